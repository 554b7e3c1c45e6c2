"""`certify stabiliser` and `certify base`."""

from typing import Annotated

import typer

from certify.api.stabilisers import STABILISER
from certify.cli.commands.search import report
from certify.cli.options import (
    Elementary,
    GroupArgument,
    Reading,
    Seed,
)
from certify.cli.output import Output
from certify.cli.registry import command, question
from certify.records.kinds import typed_set
from certify.records.record import BASICS, Settings
from certify.records.result import derived
from certify.support.errors import InputError
from certify.support.remarks import remark


@command(BASICS, "M11 1 2", *STABILISER.synonyms)
def stabiliser(
    group: GroupArgument,
    points: Annotated[list[str], typer.Argument(metavar="POINT...", help="Non-negative integers.")],
    as_set: Annotated[
        int,
        typer.Option(
            "--set",
            count=True,
            metavar="",
            show_default=False,
            help="Keep the set of the points, and not each.",
        ),
    ] = 0,
    *,
    output: Output,
    seed: Seed = 0,
    elementary: Elementary = False,
    reading: Reading,
) -> None:
    """Generators for the stabiliser of some points."""
    if as_set > 1:
        raise InputError("--set makes all the points one set; for several, see certify help symmetries")
    if as_set:
        report(reading.group(group), [{"set": [*dict.fromkeys(typed_set(points))]}], output, seed, reading)
        return
    claim = question(STABILISER, group, [points], reading)
    if len(set(claim["points"])) > 1 and set("{[") & set("".join(points)):
        remark(
            "this is the pointwise stabiliser, which fixes each of the points; for that of the set, use --set"
        )
    output.report(STABILISER.solve(claim, Settings(seed, elementary)), STABILISER.answer.show)


@command(BASICS, "M11")
def base(
    group: GroupArgument, *, output: Output, seed: Seed = 0, elementary: Elementary = False, reading: Reading
) -> None:
    """A base, and generators for its stabilisers."""
    from certify.cli.chain_display import stabiliser_lines
    from certify.queries import stabilisers

    given = reading.group(group)
    result, checked = derived(lambda attempt: stabilisers.base(given, attempt), seed, elementary, record=True)
    output.report(result, lambda _: "\n".join([str(result.answer), *stabiliser_lines(checked)]))
