"""The command that judges other systems' answers."""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from certify.cli.options import Jobs, JUnit, Reading, Seed, TimeLimit, source, writable
from certify.cli.output import note
from certify.cli.registry import command
from certify.records.record import CERTIFICATES
from certify.records.verdicts import Verdict
from certify.support.errors import InputError
from certify.support.files import read_bytes, write_atomically
from certify.support.time_limit import time_limit


@command(CERTIFICATES, "--run script.g")
def audit(
    file: Annotated[
        str,
        typer.Argument(
            metavar="FILE",
            help="JSON Lines of claims, a GAP log or a .tst file; with --run, a script too; or -.",
        ),
    ],
    *,
    run: Annotated[
        bool, typer.Option("--run", help="EXECUTE the file in GAP, and judge each call that it makes.")
    ] = False,
    gap: Annotated[
        str | None, typer.Option("--gap", metavar="PROGRAM", help="For --run; by default gap on the PATH.")
    ] = None,
    graph: Annotated[
        str | None,
        typer.Option("--graph", metavar="GRAPH", help="FILE is dreadnaut's output for this graph."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print each verdict as a line of JSON.")] = False,
    save: Annotated[
        Path | None, typer.Option("--save", "-o", metavar="DIR", help="Save the certificates in this folder.")
    ] = None,
    junit: JUnit = None,
    html: Annotated[
        Path | None,
        typer.Option("--html", metavar="FILE", callback=writable, help="Write a report with the proofs."),
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail if any line is not audited.")] = False,
    jobs: Jobs = None,
    seed: Seed = 0,
    seconds: TimeLimit = None,
    reading: Reading,
) -> None:
    """Confirm or refute other systems' answers.

    Exit status: 1 if an answer is refuted; else 2 if a claim is unreadable, a script fails or nothing was
    audited; else 3 if a limit was reached; else 0.
    """
    from certify.audit.documents import as_junit, as_page
    from certify.audit.files import verdicts_in
    from certify.audit.reports import Folder, Tally

    if gap is not None and not run:
        raise InputError("--gap names the program for --run, without which nothing is run")
    if graph is not None and (run or graph == file == "-"):
        raise InputError("--graph goes with dreadnaut's output, and only one of them can be standard input")
    name, content = ("standard input", sys.stdin.buffer.read()) if file == "-" else (file, read_bytes(file))
    folder, tally, kept = None if save is None else Folder(save), Tally(), list[Verdict]()
    unaudited, interrupted = Counter[str](), False
    if run:
        from certify.audit.running.judging import Run

        ran = Run(name, content, gap, sys.stderr if as_json else sys.stdout, seconds)
        verdicts, unaudited = ran.verdicts(seed, jobs), ran.unaudited
    elif graph is not None:
        from certify.audit import dreadnaut

        with time_limit(seconds):
            verdicts = iter(dreadnaut.verdicts(content, source(graph), seed))
    else:
        verdicts = verdicts_in(content, seed, reading.of_claims(), jobs, seconds)
    try:
        for verdict in verdicts:
            tally.add(verdict)
            kept += [verdict] * bool(junit or html)
            paths = [] if folder is None else folder.save(verdict.line, verdict.results)
            saved = {} if folder is None else {"certificates": list(map(str, paths))}
            print(json.dumps(verdict.as_json() | saved) if as_json else verdict, flush=True)
    except KeyboardInterrupt:
        interrupted = True
    summary = [str(tally) + "; interrupted before the rest" * interrupted]
    if +unaudited:
        counts = ", ".join(f"{function} {count}" for function, count in (+unaudited).most_common())
        summary.insert(0, f"Calls that were not audited: {counts}")
    (note if as_json else print)("\n".join(summary))
    if junit:
        write_atomically(junit, as_junit(name, kept))
    if html:
        write_atomically(html, as_page(name, kept, summary[::-1]))
    raise typer.Exit(130 if interrupted or 130 in tally.statuses else tally.status(strict))
