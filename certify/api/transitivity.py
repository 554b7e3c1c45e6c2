"""All the orbits, block systems, primitivity and transitivity."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.kinds import INTEGER, POINTS, TRUTH, typed_set
from certify.records.reading import ask
from certify.records.record import ACTIONS, BASICS, Answer, Query, Usage, register, solver
from certify.records.result import Result, check
from certify.records.values import as_point, listed, read_points
from certify.records.verdicts import Verdict, confirmed, refuted, shown


def orbits(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """The orbits on the moved points.

    >>> orbits("(1,5,7)(2,6), (6,8)").answer
    [[1, 5, 7], [2, 6, 8]]
    """
    return ask(ORBITS, group, seed=seed, plain=plain)


def blocks(group: Any, points: Iterable[int], *, seed: int = 0, plain: bool = False) -> Result:
    """The finest block system in which the points share a block.

    >>> blocks("(1,2,3,4,5,6)", [1, 4]).answer
    [[1, 4], [2, 5], [3, 6]]
    """
    return ask(BLOCKS, group, [as_point(each) for each in listed(points, "points")], seed=seed, plain=plain)


def primitive(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Whether the group is primitive on its moved points. An intransitive group is not."""
    return ask(PRIMITIVE, group, seed=seed, plain=plain)


def transitivity(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """The largest k for which the group is k-transitive on its moved points; 0 if it is not transitive.

    >>> transitivity("M11").answer
    4
    """
    return ask(TRANSITIVITY, group, seed=seed, elementary=elementary, plain=plain)


def judge_partition(claim: Claim, seed: int) -> Verdict:
    """The parts, and the points in each, may come in any order."""
    right, noun = solve(claim, seed), claim.query.removesuffix("s")
    parts, given = set(map(tuple, right.answer)), [tuple(sorted(part)) for part in claim.answer]
    if wrong := [part for part in given if part not in parts]:
        where = " on the moved points" if noun == "orbit" else " of the finest system that joins the points"
        return refuted(claim.answer, f"{shown(wrong[0])} is no {noun}{where}", right)
    if missing := parts.difference(given):
        return refuted(claim.answer, f"the {noun} {shown(min(missing))} is missing", right)
    if len(given) > len(parts):
        return refuted(claim.answer, f"one {noun} is listed twice", right)
    own = right.certificate
    own["claim"]["answer"] = claim.answer
    return confirmed(claim.answer, check(own))


def transitivity_reason(certificate: Json) -> str:
    """For `primitive` and `transitivity`."""
    evidence = certificate["evidence"]
    if evidence["by"] == "blocks":
        return "the group is transitive, and a proper block holds {} and {}".format(*evidence["points"])
    return {
        "orbits": "the group has more than one orbit on its moved points",
        "degree": "the group is transitive on its moved points, whose number is prime",
        "suborbits": "a block with two points has all the moved points",
        "order": "the group's order shows it to be alternating or symmetric on its moved points",
        "chain": "the basic orbits of a verified stabiliser chain show it, on the moved points",
    }[evidence["by"]]


PARTITION = Answer(
    lambda value, _: [read_points(part) for part in listed(value, "lists of points")],
    judge_partition,
    lambda result: "\n".join(map(str, result.answer)) or "[]",
    gist=lambda claim: sorted(map(sorted, claim.answer)),
)

ORBITS = register(
    Query(
        "orbits",
        (),
        PARTITION,
        solver("subgroups.transitivity.orbits"),
        Usage(BASICS, "The orbits on the moved points.", '"(1,5,7)(2,6), (6,8)"'),
        elementary=False,
    )
)
BLOCKS = register(
    Query(
        "blocks",
        (replace(POINTS, synonym=None, parse=typed_set),),
        PARTITION,
        solver("subgroups.transitivity.blocks"),
        Usage(ACTIONS, "The finest block system that joins the points.", "C6 1 4"),
        elementary=False,
    )
)
PRIMITIVE = register(
    Query(
        "primitive",
        (),
        TRUTH,
        solver("subgroups.transitivity.primitive"),
        Usage(ACTIONS, "Is the group primitive on its moved points?", "M12"),
        reason=transitivity_reason,
        elementary=False,
    )
)
TRANSITIVITY = register(
    Query(
        "transitivity",
        (),
        INTEGER,
        solver("subgroups.transitivity.transitivity"),
        Usage(ACTIONS, "The largest k for which the group is k-transitive.", "M11"),
        reason=transitivity_reason,
    )
)
