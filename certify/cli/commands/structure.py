"""`certify action` and `certify describe`."""

from pathlib import Path
from typing import Annotated

import typer

from certify.api.actions import ACTION
from certify.cli.options import Elementary, GroupArgument, Reading, Seed, positive, require_one_from_input
from certify.cli.output import Output
from certify.cli.registry import command, value_of
from certify.records.reading import posed
from certify.records.record import ACTIONS, STRUCTURE, Settings

LINE_SECONDS = 10


@command(ACTIONS, "S4 '{\"set\": [1,2]}'")
def action(
    group: GroupArgument,
    start: Annotated[str | None, typer.Argument(metavar="[OBJECT]", help=ACTION.arguments[0].help)] = None,
    subgroup: Annotated[
        str | None,
        typer.Option("--cosets", "--subgroup", metavar="SUBGROUP", help="Act on its right cosets."),
    ] = None,
    *,
    output: Output,
    seed: Seed = 0,
    elementary: Elementary = False,
    reading: Reading,
) -> None:
    """The generators' images on the orbit of an object, or on cosets."""
    require_one_from_input([group, start, subgroup])
    given, typed = reading.group(group), zip(ACTION.arguments, (start, subgroup), strict=True)
    values = [None if text is None else value_of(argument, text, given) for argument, text in typed]
    claim = posed(ACTION, given, values, reading.of_others())
    output.report(ACTION.solve(claim, Settings(seed, elementary)), ACTION.answer.show)


@command(STRUCTURE, "M11")
def describe(
    group: GroupArgument,
    save: Annotated[
        Path | None, typer.Option("--save", "-o", metavar="DIR", help="Save the certificates in this folder.")
    ] = None,
    seed: Seed = 0,
    seconds: Annotated[
        float,
        typer.Option(
            "--time-limit", metavar="SECONDS", callback=positive, help="Leave out a line that takes longer."
        ),
    ] = LINE_SECONDS,
    *,
    reading: Reading,
) -> None:
    """The order, orbits, transitivity, blocks and composition factors.

    Each line is certified. One that takes too long is left out, with a note.
    """
    from certify.cli.description import Description

    Description(reading.group(group), seed, save).show(seconds)
