"""The options that commands share, in bundles. A command takes a bundle as one parameter."""

import os
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from certify.groups.permutation import Group
from certify.notation import read_group
from certify.proofs import DETAILS
from certify.records.claims import Reader
from certify.support.errors import InputError

LOOKS_LIKE_A_PATH = re.compile(r"[^\s()\[\]<>=^*]*(/[^\s()\[\]<>=^*]*|\.[A-Za-z]\w*)")


def one_of(names: tuple[str, ...]) -> Callable[[str | None], str | None]:
    """A callback that refuses a misspelt choice before any work is done."""

    def known(name: str | None) -> str | None:
        if name is not None and name not in names:
            raise typer.BadParameter(f"{name!r} is not one of {', '.join(names)}")
        return name

    return known


def writable(path: Path | None) -> Path | None:
    """Refuse a place that cannot be written before any work is done."""
    if path is not None and (path.is_dir() or not path.absolute().parent.is_dir()):
        raise typer.BadParameter(f"cannot write {path}: it must name a file in a folder that exists")
    return path


def positive(seconds: float | None) -> float | None:
    """Refuse a time that is none."""
    if seconds is not None and not seconds > 0:
        raise typer.BadParameter("the time must be a positive number of seconds")
    return seconds


def source(argument: str) -> Path | bytes | str:
    """What an argument stands for: standard input, a file, or the text itself."""
    if argument == "-":
        return sys.stdin.buffer.read()
    if os.path.exists(argument):
        return Path(argument)
    if len(argument) < 1000 and LOOKS_LIKE_A_PATH.fullmatch(argument):
        raise InputError(f"cannot read {argument}: no such file")
    return argument


GroupArgument = Annotated[str, typer.Argument(metavar="GROUP", help="A file, - or the text itself.")]
Detail = Annotated[
    str,
    typer.Option(
        "--detail", metavar="LEVEL", callback=one_of(DETAILS), help="Of the proof: outline, normal or full."
    ),
]
Seed = Annotated[int, typer.Option("--seed", help="The same seed gives the same certificate.")]
Elementary = Annotated[bool, typer.Option("--elementary", help="Bound orders by Schreier's lemma only.")]
Templates = Annotated[
    Path | None, typer.Option("--templates", metavar="DIR", help="Templates that override a proof's wording.")
]
JUnit = Annotated[
    Path | None, typer.Option("--junit", metavar="FILE", callback=writable, help="Write JUnit XML.")
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", min=1, metavar="N", help="Processes; by default one a core.")
]
Plain = Annotated[bool, typer.Option("--plain", help="Check with the standard library's arithmetic alone.")]
TimeLimit = Annotated[
    float | None,
    typer.Option(
        "--time-limit", metavar="SECONDS", callback=positive, help="Give up a question after this long."
    ),
]


@dataclass(frozen=True)
class Reading:
    """How to read the input."""

    notation: Annotated[
        str | None,
        typer.Option("--from", metavar="NOTATION", help="Read this notation, and do not detect it."),
    ] = None
    compose: Annotated[
        str | None,
        typer.Option(
            "--compose", metavar="ORDER", help="Of overlapping cycles: left-to-right or right-to-left."
        ),
    ] = None

    def group(self, argument: str) -> Group:
        """The group that a GROUP argument gives."""
        return read_group(source(argument), notation=self.notation, compose=self.compose)

    def of_claims(self) -> Reader:
        """For the fields of claims in a file."""
        return Reader(self.notation, self.compose)

    def of_others(self) -> Reader:
        """`--from` is about GROUP, but how to read (123) holds for the other arguments too."""
        return Reader(self.notation if self.notation in ("compact", "separated") else None, self.compose)
