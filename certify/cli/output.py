"""What a command does with a verified answer."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, get_args

import typer

from certify.cli.options import Detail, Files, Templates, one_of, writable
from certify.proofs import FORMATS
from certify.records.result import Result, serialise
from certify.support.errors import InputError
from certify.support.files import is_stream

PROOF_SUFFIXES = {".md": "markdown", ".tex": "latex", ".html": "html", ".htm": "html", ".v": "coq"}
GENERATORS = re.compile(r"<(\([^<>]*)>")
CYCLES = re.compile(r"(?:\([0-9,]*(?:\)|\.\.\.))+")
CERTIFICATE_START = re.compile(rb'\x1f\x8b|\{\s*"format":\s*"permcert/')
SHORT = 24  # characters of a permutation on a terminal


def note(message: str) -> None:
    """A line on standard error."""
    print(message, file=sys.stderr)


def for_certificate(path: Path | None) -> Path | None:
    """Warn of a name that promises a proof."""
    if path is not None and path.suffix.lower() in (*PROOF_SUFFIXES, ".pdf"):
        note(
            f"warning: -o saves the certificate, which is JSON, although {path.name} is named like a proof. "
            "For a proof add --proof FORMAT, or run certify prove on the certificate."
        )
    return writable(path)


Certificate = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="CERT", callback=for_certificate, help="Save the certificate (.gz: gzip)."
    ),
]


def refuse_overwriting(given: dict[str, Any], annotations: dict[str, Any]) -> None:
    """No output may replace another, or a file that the command reads; but one certificate may another."""
    callbacks = {name: getattr(get_args(annotations[name])[-1], "callback", None) for name in given}
    outputs = {
        name: path
        for name, path in given.items()
        if callbacks[name] in (writable, for_certificate) and path and not is_stream(path)
    }
    if len({path.resolve() for path in outputs.values()}) < len(outputs):
        raise InputError("one output would overwrite another; give each a name of its own")
    inputs = [given[name] for name in given if callbacks[name] is None]
    for name, path in outputs.items():
        is_read = path.is_file() and any(map(path.samefile, files_among(inputs)))
        if is_read and not (callbacks[name] is for_certificate and holds_certificate(path)):
            raise InputError(f"the output would overwrite {path}, which is read here; give it another name")


def files_among(values: list[Any]) -> Iterator[str | Path]:
    """The files that some arguments name."""
    for value in values:
        if isinstance(value, list | Files):
            yield from files_among(value if isinstance(value, list) else value.paths)
        elif isinstance(value, str | Path) and os.path.isfile(
            file := "/dev/stdin" if value == "-" else value
        ):
            yield file


def holds_certificate(path: Path) -> bool:
    """Whether a file begins as a saved certificate does."""
    with path.open("rb") as file:
        return bool(CERTIFICATE_START.match(file.read(100)))


@dataclass(frozen=True)
class Output:
    """Where the certificate goes, and what is printed."""

    path: Certificate = None
    as_json: Annotated[bool, typer.Option("--json", help="Print the verified claim alone.")] = False
    proof: Annotated[
        str | None,
        typer.Option(
            "--proof",
            metavar="FORMAT",
            callback=one_of(FORMATS),
            help=f"Print a proof: {', '.join(FORMATS)}.",
        ),
    ] = None
    detail: Detail = "normal"
    templates: Templates = None

    def __post_init__(self) -> None:
        if self.as_json and self.proof:
            raise InputError("--json and --proof both write to standard output; give one of them")
        if self.templates and not self.proof:
            raise InputError("--templates words a proof; ask for one with --proof FORMAT")

    def report(self, result: Result, show: Callable[[Result], str]) -> None:
        """Save the certificate, then print the claim, the proof, or the answer as `show` words it."""
        if self.path is not None:
            result.save(self.path)
        if self.as_json:
            print(serialise(result.claim), flush=True)
        elif self.proof:
            print(
                result.proof(self.proof, detail=self.detail, templates=self.templates).rstrip("\n"),
                flush=True,
            )
        else:
            print(show(result), flush=True)
            note(shortened(result.verdict) if sys.stderr.isatty() else result.verdict)


def shortened(verdict: str) -> str:
    """A verdict for a terminal: the statement with its long permutations cut, and without the lemmas."""

    def cut(cycles: re.Match[str]) -> str:
        return cycles[0] if len(cycles[0]) <= SHORT + 3 else cycles[0][:SHORT].rpartition(",")[0] + ",..."

    def first_few(group: re.Match[str]) -> str:
        generators = group[1].split(", ")
        kept = generators[:2] if len(group[1]) > 3 * SHORT else generators
        is_cut = len(kept) < len(generators)
        return f"<{', '.join(kept)}{', ...' * is_cut}>"

    statement, _, lemmas = verdict.rpartition(" By: ")
    return GENERATORS.sub(first_few, CYCLES.sub(cut, statement)) + lemmas.partition(".")[2]
