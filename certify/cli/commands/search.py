"""The usual names for symmetries and transporters."""

from typing import Annotated, Any

import typer

from certify.api.search import SYMMETRIES, TRANSPORTER, commuting_with
from certify.cli.options import GroupArgument, Reading, Seed, require_one_from_input
from certify.cli.output import Output
from certify.cli.registry import command, value_of
from certify.groups.permutation import Group
from certify.records.kinds import SUBGROUP
from certify.records.reading import posed
from certify.records.record import SYMMETRIES as TOPIC
from certify.records.record import Settings
from certify.support.errors import InputError
from certify.support.remarks import remark

SOURCE = "A file, - or the text itself."


def report(group: Group, objects: list[Any], output: Output, seed: int, reading: Reading) -> None:
    """Answer with the symmetries of one object, or with a transporter between two."""
    query = SYMMETRIES if len(objects) == 1 else TRANSPORTER
    claim = posed(query, group, objects, reading.of_others())
    if unmoved := claim["object"].points() - group.support():
        remark(f"GROUP, the first argument, does not move the point {min(unmoved)}; the answer lies in GROUP")
    output.report(query.solve(claim, Settings(seed)), query.answer.show)


def arguments(reading: Reading, group: str, *typed: str) -> tuple[Group, list[Any]]:
    """The group, and what the other arguments stand for."""
    require_one_from_input([group, *typed])
    given = reading.group(group)
    return given, [value_of(SUBGROUP, each, given) for each in typed]


@command(TOPIC, "M11 a1", "centralizer")
def centraliser(
    group: GroupArgument,
    elements: Annotated[
        str, typer.Argument(metavar="ELEMENTS", help=f"One permutation or several. {SOURCE}")
    ],
    *,
    output: Output,
    seed: Seed = 0,
    reading: Reading,
) -> None:
    """The members that commute with some permutations."""
    given, (value,) = arguments(reading, group, elements)
    report(given, [commuting_with(value, given, reading.of_others())], output, seed, reading)


@command(TOPIC, "Rubik", "center")
def centre(group: GroupArgument, *, output: Output, seed: Seed = 0, reading: Reading) -> None:
    """The members that commute with all."""
    given = reading.group(group)
    report(given, [{"elements": given.generators}], output, seed, reading)


@command(TOPIC, "S11 M11", "normalizer")
def normaliser(
    group: GroupArgument,
    subgroup: Annotated[str, typer.Argument(metavar="SUBGROUP", help=SOURCE)],
    *,
    output: Output,
    seed: Seed = 0,
    reading: Reading,
) -> None:
    """The members that conjugate a group to itself."""
    given, (value,) = arguments(reading, group, subgroup)
    report(given, [{"subgroup": value}], output, seed, reading)


@command(TOPIC, "A5 '(1,2,3,4,5)' '(1,3,5,2,4)'")
def conjugate(
    group: GroupArgument,
    first: Annotated[str, typer.Argument(metavar="FIRST", help=SOURCE)],
    second: Annotated[str, typer.Argument(metavar="SECOND", help=SOURCE)],
    subgroups: Annotated[
        bool, typer.Option("--subgroups", help="FIRST and SECOND are groups, and not permutations.")
    ] = False,
    *,
    output: Output,
    seed: Seed = 0,
    reading: Reading,
) -> None:
    """A member that conjugates one element to another."""
    given, values = arguments(reading, group, first, second)
    objects = [{"subgroup" if subgroups else "element": each} for each in values]
    try:
        report(given, objects, output, seed, reading)
    except InputError as error:
        hint = "; for two groups, give --subgroups" * str(error).endswith("not a group")
        raise InputError(f"{error}{hint}") from None
