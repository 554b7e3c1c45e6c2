"""The `certify` command."""

import gc
import io
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

import typer

from certify.cli.output import note
from certify.cli.registry import Command, all_commands, for_typer
from certify.records.record import TOPICS
from certify.support.errors import InputError, LimitError
from certify.support.progress import show_progress
from certify.support.remarks import listening
from checker import LimitReached, Rejected

HELP = ("-h", "--help", "help")
INTRODUCTION = """\
Usage: certify COMMAND [ARGS]...

Answers about permutation groups, each with a checked certificate and a proof.
A GROUP is a name such as M11, generators such as "(1,2,3), (1,2)", a file, or -.
For a command's options, run certify help COMMAND. --version prints the version."""
STATUSES = """\
Exit status: 0 verified, 1 rejected or refuted, 2 bad input or usage,
3 a limit was reached, 4 an unexpected error."""


def overview() -> str:
    """The commands by topic, each with an example."""
    commands, parts = list(all_commands()), [INTRODUCTION]
    width = max(len(each.name) for each in commands)
    for topic in TOPICS:
        rows = [
            f"  {each.name:{width}}  {each.usage.summary}\n"
            f"  {'':{width}}    certify {each.name} {each.usage.example}"
            for each in commands
            if each.usage.topic == topic
        ]
        parts += ["\n".join([f"{topic}:", *rows])] * bool(rows)
    return "\n\n".join([*parts, STATUSES])


def find(name: str) -> Command:
    """The command with this name or synonym."""
    for each in all_commands():
        if name == each.name or name in each.synonyms:
            return each
    from difflib import get_close_matches

    names = {word: each.name for each in all_commands() for word in (each.name, *each.synonyms)}
    near = dict.fromkeys(names[word] for word in get_close_matches(name.lower(), names, cutoff=0.7))
    advice = f"Did you mean {' or '.join(near)}?" if near else "certify --help lists them."
    raise InputError(f"there is no command {name[:40]!r}. {advice}")


def start(command: Command, arguments: list[str]) -> None:
    """Have Typer read the arguments, and run the command."""
    about = command.usage
    also = f"\n\nAlso spelt: {', '.join(command.synonyms)}." * bool(command.synonyms)
    epilog = f"\b\nExample: certify {command.name} {about.example}{also}"
    app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
    if isinstance(command.target, tuple):
        app.callback(help=about.summary, epilog=epilog, no_args_is_help=True)(lambda: None)
        for function in command.target:
            app.command(function.__name__)(exiting(for_typer(function)))
    else:
        function = for_typer(command.target)
        settings = {"allow_extra_args": "context" in function.__annotations__}  # a GROUP's further files
        summary = function.__doc__ or about.summary
        app.command(help=summary, epilog=epilog, context_settings=settings)(exiting(function))
    app(arguments, prog_name=f"certify {command.name}", help_option_names=["-h", "--help"])


def exiting(function: Callable[..., None]) -> Callable[..., None]:
    """Typer would end a closed pipe or an unexpected end of input with 1, which means "rejected"."""

    @wraps(function)
    def guarded(**arguments: Any) -> None:
        try:
            function(**arguments)
            sys.stdout.flush()
        except (BrokenPipeError, EOFError) as error:
            sys.exit(status_of(error))

    return guarded


def dispatch(arguments: list[str]) -> None:
    """Do what the arguments say."""
    first, *rest = arguments[arguments[:1] == ["--"] :] or [""]
    if not first:
        note(overview())
        sys.exit(2)
    if first == "--version":
        from importlib.metadata import version

        print(f"permcert {version('permcert')}")
    elif first not in HELP:
        start(find(first), rest)
    elif rest and rest[0] not in HELP:
        start(find(rest[0]), [*rest[1:], "--help"])
    else:
        print(overview(), flush=True)


def status_of(error: BaseException) -> int:
    """Say what went wrong, and give the exit status."""
    match error:
        case SystemExit():
            return int(error.code or 0)
        case KeyboardInterrupt():
            return 130
        case BrokenPipeError():
            with suppress(OSError):  # or the interpreter would complain as it flushes
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 141
        case Rejected():
            note(f"REJECTED: {error}")
            return 1
        case InputError():
            note(f"error: {error}")
            return 2
        case LimitError() | LimitReached() | MemoryError():
            note(f"LIMIT REACHED: {str(error) or 'out of memory'}; nothing is claimed")
            return 3
    if os.environ.get("PERMCERT_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    note(f"UNEXPECTED ERROR: {type(error).__name__}: {error}; nothing is claimed")
    note("Run the command again with PERMCERT_DEBUG=1 to see where it arose.")
    return 4


def run(arguments: list[str]) -> int:
    """Run one command and give its exit status."""
    said: set[str] = set()

    def say_once(text: str) -> None:
        if text not in said:
            said.add(text)
            note(f"note: {text}")

    try:
        with listening(say_once):
            dispatch(arguments)
    except BaseException as error:
        return status_of(error)
    return 0


def main() -> None:
    """The entry point."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that temporary files are removed
    gc.set_threshold(200_000)  # each collection would walk through every new permutation and JSON list
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # starting its threads costs more than they save
    show_progress(True)
    status = run(sys.argv[1:])
    gc.freeze()  # or the interpreter would walk through everything as it exits
    sys.exit(status)
