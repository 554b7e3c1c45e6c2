"""The commands for regression corpora."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from certify.cli.options import Jobs, JUnit
from certify.cli.output import note
from certify.cli.registry import WRITTEN, Command
from certify.records.record import CERTIFICATES, Usage
from certify.support.errors import InputError
from certify.support.files import read_bytes, write_atomically

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The corpus.")]


def check(
    folder: Folder,
    solve: Annotated[bool, typer.Option("--solve", help="Also solve again, and compare answers.")] = False,
    report: JUnit = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
) -> None:
    """Verify the stored certificates, and see each forgery rejected for its reason.

    Exit status: 1 if a case fails; else 2 if one is unreadable or there is none; else 3 if a limit was
    reached; else 0.
    """
    from certify.corpus.folders import entries_in
    from certify.corpus.reports import as_junit, exit_status, summary
    from certify.corpus.running import run_entries

    outcomes = run_entries(entries_in(folder), solve, scheduler, jobs)
    for outcome in outcomes:
        if outcome.status:
            print(outcome)
    print(summary(outcomes))
    if report is not None:
        write_atomically(report, as_junit(outcomes))
    raise typer.Exit(exit_status(outcomes))


def add(
    folder: Folder,
    file: Annotated[str, typer.Argument(metavar="FILE", help="A certificate, or a claim in JSON; or -.")],
    name: Annotated[
        str | None, typer.Option("--name", metavar="NAME", help="Of the case; by default the file's.")
    ] = None,
    origin: Annotated[
        str | None, typer.Option("--origin", metavar="TEXT", help="Where the case and its answer come from.")
    ] = None,
    expect: Annotated[
        str | None, typer.Option("--expect", metavar="ANSWER", help="The answer from another source.")
    ] = None,
    forgery: Annotated[bool, typer.Option("--forgery", help="The certificate must be rejected.")] = False,
    reason: Annotated[
        str | None, typer.Option("--reason", metavar="TEXT", help="A part of the forgery's rejection.")
    ] = None,
) -> None:
    """Store a new case, if it passes."""
    from certify.corpus.adding import forged_case, genuine_case, store
    from certify.corpus.judging import Failure

    if (expect if forgery else reason) is not None:
        raise InputError("--reason goes with --forgery, and --expect goes without it")
    data = sys.stdin.buffer.read() if file == "-" else read_bytes(file)
    try:
        case = forged_case(data, reason) if forgery else genuine_case(data, expect)
        path = store(case, folder, file, name, origin)
    except Failure as error:
        note(f"FAILED: {error}; nothing was added")
        raise typer.Exit(1) from None
    print(path)


WRITTEN.append(
    Command(
        "corpus", Usage(CERTIFICATES, "Run a regression corpus, or add to one.", "check corpus"), (check, add)
    )
)
