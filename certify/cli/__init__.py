"""The `certify` command."""

import gc
import importlib
import io
import os
import signal
import sys
from typing import Annotated

import typer

from certify.cli.common import note
from certify.support.errors import InputError, LimitError
from certify.support.progress import show_on_terminal
from certify.support.remarks import listening
from checker import LimitReached, Rejected

COMMAND_MODULES = (
    "queries",
    "check",
    "prove",
    "structure",
    "words",
    "coxeter",
    "learning",
    "audit",
    "corpus",
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"permcert {version('permcert')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Answers about permutation groups, each with a checked certificate and a proof.

    Exit status: 0 verified, 1 rejected or refuted, 2 bad input or usage, 3 a limit was reached.
    """


def _application(command: str | None) -> typer.Typer:
    """The application, with no more modules loaded than it takes to find `command`."""
    app = typer.Typer(
        callback=_root,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for name in COMMAND_MODULES:
        part = importlib.import_module(f"certify.cli.{name}").app
        commands = part.registered_commands
        if wanted := [each for each in commands if (each.name or each.callback.__name__) == command]:
            app.registered_commands, app.registered_groups = wanted, []
            break
        app.add_typer(part)
    return app


def run(arguments: list[str]) -> int:
    """Run one command and give its exit status."""
    try:
        with listening(lambda text: note(f"note: {text}")):
            _application(arguments[0] if arguments else None)(arguments, prog_name="certify")
    except SystemExit as stop:
        return int(stop.code or 0)
    except Rejected as error:
        note(f"REJECTED: {error}")
        return 1
    except InputError as error:
        note(f"error: {error}")
        return 2
    except (LimitError, LimitReached, MemoryError) as error:
        note(f"LIMIT REACHED: {str(error) or 'out of memory'}; nothing is claimed")
        return 3
    except KeyboardInterrupt:
        return 130
    return 0


def main() -> None:
    """The entry point."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that temporary files are removed
    gc.set_threshold(200_000)  # each collection would walk through every new permutation and JSON list
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # starting its threads costs more than they save
    show_on_terminal()
    status = run(sys.argv[1:])
    gc.freeze()  # or the interpreter would walk through everything as it exits
    sys.exit(status)
