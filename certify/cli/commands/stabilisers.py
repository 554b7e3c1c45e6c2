"""`certify stabiliser` and `certify base`."""

from typing import Annotated

import typer

from certify.api.search import SYMMETRIES
from certify.api.stabilisers import STABILISER
from certify.cli.options import (
    Elementary,
    GroupArgument,
    Reading,
    Seed,
)
from certify.cli.output import Output
from certify.cli.registry import command, question
from certify.records.reading import posed
from certify.records.record import BASICS, Settings
from certify.records.result import derived
from certify.support.remarks import remark


@command(BASICS, "M11 1 2", *STABILISER.synonyms)
def stabiliser(
    group: GroupArgument,
    points: Annotated[list[str], typer.Argument(metavar="POINT...", help="Non-negative integers.")],
    as_set: Annotated[bool, typer.Option("--set", help="Keep the set of the points, and not each.")] = False,
    *,
    output: Output,
    seed: Seed = 0,
    elementary: Elementary = False,
    reading: Reading,
) -> None:
    """Generators for the stabiliser of some points."""
    claim = question(STABILISER, group, [points], reading)
    if as_set:
        claim = posed(
            SYMMETRIES, claim.group, [{"set": [*dict.fromkeys(claim["points"])]}], reading.of_others()
        )
        output.report(SYMMETRIES.solve(claim, Settings(seed, elementary)), SYMMETRIES.answer.show)
        return
    if len(set(claim["points"])) > 1 and "{" in "".join(points):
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
