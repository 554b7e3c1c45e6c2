"""The command that judges other systems' answers."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from certify.cli.options import (
    Reading,
    Seed,
)
from certify.cli.output import note
from certify.cli.registry import command
from certify.records.record import CERTIFICATES


@command(CERTIFICATES, "gap.log")
def audit(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="JSON Lines of claims, a GAP log or a .tst file; or -.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print each verdict as a line of JSON.")] = False,
    save: Annotated[
        Path | None, typer.Option("--save", "-o", metavar="DIR", help="Save the certificates in this folder.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail if any line is not audited.")] = False,
    seed: Seed = 0,
    *,
    reading: Reading,
) -> None:
    """Confirm or refute other systems' answers.

    Exit status: 1 if an answer is refuted; else 2 if a claim is unreadable or nothing was audited; else 3
    if a limit was reached; else 0.
    """
    from certify.audit.files import verdicts_in
    from certify.audit.reports import Folder, Tally

    source = sys.stdin.buffer.read() if file == "-" else Path(file)
    verdicts = verdicts_in(source, seed, reading.of_claims())
    folder, tally = None if save is None else Folder(save), Tally()
    for verdict in verdicts:
        tally.add(verdict)
        saved = (
            {}
            if folder is None
            else {"certificates": list(map(str, folder.save(verdict.line, verdict.results)))}
        )
        print(json.dumps(verdict.as_json() | saved) if as_json else verdict, flush=True)
    (note if as_json else print)(str(tally))
    raise typer.Exit(tally.status(strict))
