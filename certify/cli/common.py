"""Arguments, options and output that the commands share."""

import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from certify.groups.permutation import Group
from certify.notation import read_group
from certify.proofs import DETAILS, FORMATS
from certify.records.result import Result, serialise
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


GroupArgument = Annotated[str, typer.Argument(metavar="GROUP", help="A file, - or the text itself.")]
Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="CERT", callback=writable, help="Save the certificate (.gz: gzip)."
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the verified claim alone.")]
Proof = Annotated[
    str | None,
    typer.Option(
        "--proof",
        metavar="FORMAT",
        callback=one_of(FORMATS),
        help=f"Print a proof: {', '.join(FORMATS)}.",
    ),
]
Detail = Annotated[
    str,
    typer.Option(
        "--detail", metavar="LEVEL", callback=one_of(DETAILS), help="Of the proof: outline, normal or full."
    ),
]
Seed = Annotated[int, typer.Option("--seed", help="The same seed gives the same certificate.")]
Elementary = Annotated[bool, typer.Option("--elementary", help="Bound orders by Schreier's lemma only.")]
From = Annotated[
    str | None, typer.Option("--from", metavar="NOTATION", help="Read this notation, and do not detect it.")
]
Compose = Annotated[
    str | None,
    typer.Option("--compose", metavar="ORDER", help="Of overlapping cycles: left-to-right or right-to-left."),
]


def source(argument: str) -> Path | bytes | str:
    """What an argument stands for: standard input, a file, or the text itself."""
    if argument == "-":
        return sys.stdin.buffer.read()
    if os.path.exists(argument):
        return Path(argument)
    if len(argument) < 1000 and LOOKS_LIKE_A_PATH.fullmatch(argument):
        raise InputError(f"cannot read {argument}: no such file")
    return argument


def group_from(argument: str, notation: str | None, compose: str | None) -> Group:
    """The group that a GROUP argument gives."""
    return read_group(source(argument), notation=notation, compose=compose)


def element_notation(notation: str | None) -> str | None:
    """`--from` is about GROUP, but how to read (123) holds for the other arguments too."""
    return notation if notation in ("compact", "separated") else None


def note(message: str) -> None:
    """A remark on standard error."""
    print(message, file=sys.stderr)


def report(
    result: Result,
    show: Callable[[Any], str],
    output: Path | None,
    as_json: bool,
    proof: str | None,
    detail: str = "normal",
) -> None:
    """Save the certificate, then print the claim, the proof, or the answer as `show` words it."""
    if output is not None:
        result.save(output)
    if as_json and proof:
        raise InputError("--json and --proof both write to standard output; give one of them")
    if as_json:
        print(serialise(result.claim))
    elif proof:
        print(result.proof(proof, detail=detail).rstrip("\n"))
    else:
        print(show(result._claim["answer"]), flush=True)  # `answer` would copy it
        note(result.verdict)


def yes_or_no(answer: bool) -> str:
    """A truth value as the claim spells it."""
    return "true" if answer else "false"
