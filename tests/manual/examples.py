"""Run the examples of a page. `python -m tests.manual.examples [PAGE...]` renews those that are out of date.

An example follows `$ ` in a `console` fence, or `>>> ` in a `python` fence, and its output stands under it.
A page's examples run in order, in an empty folder of their own. Other fences are not run.

- `...` in the output stands for any text.
- Standard error, with the verdict and notes, may be left out whole, unless the example fails.
- `$ cat FILE` makes the file from the lines under it, if there is none. `$ echo $?` shows the last status.
- A fence under `<!-- needs gap -->` or `<!-- needs sympy 1.14 -->` runs only with that program or release.
- A command starts one of `PROGRAMS`, or the one that it needs. Put slow ones in an `sh` fence.
"""

import code
import doctest
import io
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from certify.cli import run
from tests.helpers.output import without_progress

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PROGRAMS = {"certify", "python", "cat", "echo", "head", "ls", "mkdir", "sed"}

FENCE = re.compile(r"(?ms)^(?:<!-- needs (?P<needs>[^\n]*) -->\n)?```(?P<language>\w*)\n(?P<body>.*?)^```$")
QUOTED = r"""'[^']*'|"[^"]*"|\\\n"""
EXAMPLE = {
    "console": re.compile(rf"(?m)^\$ (?P<source>(?:{QUOTED}|[^\n#])*).*\n(?P<shown>(?:(?!\$ ).*\n)*)"),
    "python": re.compile(r"(?m)^>>> (?P<source>.*(?:\n\.\.\. .*)*)\n(?P<shown>(?:(?!>>> ).*\n)*)"),
}


@dataclass
class Outdated:
    """An example whose output is not the one shown, which lies at `span` in the page."""

    source: str
    shown: str
    printed: str
    span: tuple[int, int]


class Terminal(io.StringIO):
    """One of the two streams that a screen shows."""

    def __init__(self, screen):
        super().__init__()
        self.screen = screen

    def write(self, text):
        self.screen.write(text)
        return super().write(text)

    def isatty(self):
        return True


class Reader(code.InteractiveInterpreter):
    """Someone who types a page's examples. `status` is that of the last one."""

    status = 0

    def type_python(self, source):
        self.status = 0
        self.runsource(source.replace("\n... ", "\n") + "\n")

    def showtraceback(self):
        self.status = 1
        super().showtraceback()

    def showsyntaxerror(self, *arguments, **options):
        self.status = 1
        super().showsyntaxerror(*arguments, **options)

    def type_command(self, source, shown, needs):
        program, *arguments = shlex.split(source.replace("\\\n", ""))
        if program not in PROGRAMS | {needs}:
            raise ValueError(f"an example may not run {program}")
        if program == "cat" and not Path(arguments[0]).exists():
            Path(arguments[0]).write_text(shown, "utf-8")
        if program == "certify" and not re.search(r"[|<>&;*$]", re.sub(QUOTED, "", source)):
            self.status = run(arguments)  # a new process would cost more than most examples do
            return
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(
            ["sh", "-c", f"(exit {self.status}); {source}"],
            env=os.environ | {"PATH": path},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
        )
        sys.stdout.write(done.stdout)
        sys.stderr.write(without_progress(done.stderr))
        self.status = done.returncode


def is_at_hand(needs):
    name, _, release = needs.partition(" ")
    if release:
        return f"{version(name)}.".startswith(f"{release}.")
    return bool(shutil.which(name) or os.environ.get("PERMCERT_REQUIRE_TOOLS"))


def matches(shown, printed):
    shown, printed = (re.sub(r"(?m) +$", "", text).rstrip() for text in (shown, printed))
    return doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS)


def outdated(text):
    """The examples in a page's text that print something else than it shows."""
    reader, found = Reader(), []
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for fence in FENCE.finditer(text):
            if fence["language"] not in EXAMPLE or (fence["needs"] and not is_at_hand(fence["needs"])):
                continue
            for example in EXAMPLE[fence["language"]].finditer(text, *fence.span("body")):
                source, shown, screen = example["source"], example["shown"], io.StringIO()
                with redirect_stdout(Terminal(screen)) as output, redirect_stderr(Terminal(screen)):
                    if fence["language"] == "python":
                        reader.type_python(source)
                    else:
                        reader.type_command(source, shown, fence["needs"])
                both = screen.getvalue()
                least = both if reader.status else output.getvalue()
                if not matches(shown, least) and not matches(shown, both):
                    printed = both if re.search(r"(?m)^(VERIFIED|note:)", shown) else least
                    found.append(Outdated(source, shown, printed, example.span("shown")))
    return found


def renewed(text):
    """The text, with what each outdated example prints now."""
    for example in reversed(outdated(text)):
        start, end = example.span
        text = text[:start] + "".join(f"{line}\n" for line in example.printed.splitlines()) + text[end:]
    return text


if __name__ == "__main__":
    for page in map(Path, sys.argv[1:] or PAGES):
        before = page.read_text("utf-8")
        if (after := renewed(before)) != before:
            page.write_text(after, "utf-8")
            print(f"renewed {page}: read the change before you commit it")
