"""`certify solve`: many questions in one process."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from certify.cli.options import (
    Elementary,
    Reading,
    Seed,
    TimeLimit,
)
from certify.cli.output import note
from certify.cli.registry import command
from certify.records.claims import Reader
from certify.records.reading import claim_in, read_claim
from certify.records.record import CERTIFICATES, TABLE, Settings
from certify.records.result import Result, serialise
from certify.records.verdicts import OutOfScope, printable, unaudited
from certify.support.errors import InputError
from certify.support.remarks import listening, remark
from certify.support.time_limit import time_limit


@command(CERTIFICATES, "questions.jsonl --save certificates")
def solve(
    file: Annotated[str, typer.Argument(metavar="FILE", help="JSON Lines of claims with no answer; or -.")],
    save: Annotated[
        Path | None, typer.Option("--save", "-o", metavar="DIR", help="Save the certificates in this folder.")
    ] = None,
    seed: Seed = 0,
    elementary: Elementary = False,
    seconds: TimeLimit = None,
    *,
    reading: Reading,
) -> None:
    """Answer a file of questions.

    Each gets one line: its verified claim, or null with the cause on standard error. Exit status: 2 if a
    question is unreadable or there is none; else 3 if a limit was reached; else 4 after an unexpected error;
    else 0.
    """
    from certify.audit.files import text_of
    from certify.audit.reports import Folder
    from certify.records.json_lines import json_lines

    lines = list(json_lines(text_of(sys.stdin.buffer.read() if file == "-" else Path(file))))
    if not lines:
        raise InputError('there is no question here; one looks like {"query": "order", "generators": "M11"}')
    folder, reader, statuses = None if save is None else Folder(save), reading.of_claims(), set()
    for line, text in lines:
        said: list[str] = []
        try:
            with listening(said.append), time_limit(seconds):
                result = answer(text, reader, Settings(seed, elementary))
            if folder is not None:
                folder.save(line, [result])
            printed, failure = serialise(result.claim), []
        except Exception as error:  # the other questions are still to be answered
            verdict = unaudited(error)
            printed, failure = "null", [verdict.reason]
            statuses.add(2 if isinstance(error, OutOfScope) else verdict.status)
        for message in [*(f"note: {each}" for each in dict.fromkeys(said)), *failure]:
            note(f"line {line}: {printable(message)}")
        print(printed, flush=True)
    raise typer.Exit(min(statuses, default=0))


def answer(text: str, reader: Reader, settings: Settings) -> Result:
    """The verified answer to one line."""
    from certify.records.json_lines import parse_line

    written = claim_in(parse_line(text))
    claim = read_claim(written, reader, answered=False)
    if written.get("answer") is not None:
        remark("the answer that is given was not judged; certify audit does that")
    return TABLE[claim.query].solve(claim, settings)
