"""Orders, stabilisers and bases."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from certify.groups.permutation import Group
from certify.notation import read_group
from certify.queries.envelope import Json
from certify.records import judging, reasons
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.kinds import DECIMAL, GENERATORS, POINTS, alone
from certify.records.reading import ask
from certify.records.record import BASICS, Answer, Query, Usage, register, solver
from certify.records.result import Result, certified
from certify.records.values import as_point, read_points
from certify.records.verdicts import Verdict, brief, confirmed, refuted
from certify.support.attempt import Attempt


def order(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """The order, as a decimal string.

    >>> order("(1,10)(2,8)(3,11)(5,7), (1,4,7,6)(2,11,10,9)").answer
    '7920'
    """
    return ask(ORDER, group, seed=seed, elementary=elementary, plain=plain)


def stabiliser(
    group: Any,
    points: int | Iterable[int],
    *more: int,
    seed: int = 0,
    elementary: bool = False,
    plain: bool = False,
) -> Result:
    """Generators for the pointwise stabiliser of a point, or of several."""
    given = list(points) if isinstance(points, Iterable) and not isinstance(points, str) else [points]
    fixed = [as_point(point) for point in [*given, *more]]
    return ask(STABILISER, group, fixed, seed=seed, elementary=elementary, plain=plain)


stabilizer = stabiliser


def base(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Points that only the identity fixes. The proof gives the generators of each stabiliser."""
    return ask(BASE, group, seed=seed, elementary=elementary, plain=plain)


def judge_base(claim: Claim, seed: int) -> Verdict:
    """Points are a base just if their stabiliser is trivial."""
    from certify.queries import stabilisers

    points = tuple(dict.fromkeys(claim.answer))

    def own(attempt: Attempt) -> Json:
        return stabilisers.base(claim.group, attempt, points)

    if result := judging.first_try(own, seed):
        return confirmed(claim.answer, result)
    stabiliser = solve(Claim("stabiliser", claim.group, points=points), seed)
    if fixing := [each for each in stabiliser.answer if each != "()"]:
        reason = f"{brief(fixing[0])} lies in the group and fixes each of these points"
        return refuted(claim.answer, reason, solve(claim, seed), stabiliser)
    return confirmed(claim.answer, certified(own, seed))


def judge_stabiliser(claim: Claim, seed: int) -> Verdict:
    """Generators are right if they fix the points, lie in the group, and give the stabiliser's order."""
    from certify.queries import stabilisers

    claimed, fixed = [str(each) for each in claim.answer], set(claim["points"])
    for generator in claim.answer:
        if moved := fixed.intersection(generator.support()):
            return refuted(claimed, f"{brief(str(generator))} moves {min(moved)}", solve(claim, seed))

    def own(attempt: Attempt) -> Json:
        return stabilisers.stabiliser(claim.group, claim["points"], attempt, claim.answer)

    if result := judging.first_try(own, seed):
        return confirmed(claimed, result)
    right, inside = solve(claim, seed), solve(Claim("subgroup", claim.group, subgroup=claim.answer), seed)
    if not inside:
        return refuted(claimed, reason_for(inside), right, inside)
    part, whole = (solve(Claim("order", G), seed) for G in (Group.of(claim.answer), read_group(right.answer)))
    if part.answer != whole.answer:
        reason = f"these generate a group of order {brief(part.answer)}, not {brief(whole.answer)}"
        return refuted(claimed, reason, right, part, whole)
    return confirmed(claimed, certified(own, seed))


ORDER = register(
    Query(
        "order",
        (),
        DECIMAL,
        solver("stabilisers.order"),
        Usage(BASICS, "The order of the group.", "M11"),
        synonyms=("size",),
        reason=reasons.order_reason,
    )
)
STABILISER = register(
    Query(
        "stabiliser",
        (POINTS,),
        replace(GENERATORS, judge=judge_stabiliser, findings={}),
        solver("stabilisers.stabiliser"),
        synonyms=("stabilizer",),
    )
)
BASE = register(Query("base", (), Answer(alone(read_points), judge_base), solver("stabilisers.base")))
