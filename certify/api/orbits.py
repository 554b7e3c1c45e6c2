"""The orbit of a point, and a Schreier tree for it."""

from collections.abc import Mapping
from typing import Any

from certify.queries.envelope import about
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.kinds import POINT, alone
from certify.records.reading import ask
from certify.records.record import BASICS, Answer, Query, Usage, register, solver
from certify.records.result import Result, check
from certify.records.values import as_point, listed, read_integer, read_point, read_points
from certify.records.verdicts import Verdict, confirmed, refuted
from certify.support.errors import InputError
from checker import Rejected


def orbit(group: Any, point: int, *, seed: int = 0, plain: bool = False) -> Result:
    """The orbit of a point, in increasing order.

    >>> orbit("(1,5,7)(2,6,8), (1,5)(3,4,8,2)", 3).answer
    [2, 3, 4, 6, 8]
    """
    return ask(ORBIT, group, as_point(point), seed=seed, plain=plain)


def tree(group: Any, point: int, *, seed: int = 0, plain: bool = False) -> Result:
    """A Schreier tree at a point: its `orbit`, and each point's `parent` and `label`."""
    return ask(TREE, group, as_point(point), seed=seed, plain=plain)


def judge_orbit(claim: Claim, seed: int) -> Verdict:
    """An orbit, as a set."""
    right = solve(claim, seed)
    points, listed = set(right.answer), set(claim.answer)
    if points == listed:
        own = right.certificate
        own["claim"]["answer"] = list(dict.fromkeys(claim.answer))
        return confirmed(claim.answer, check(own))
    if listed - points:
        return refuted(claim.answer, f"no element takes {claim['point']} to {min(listed - points)}", right)
    return refuted(claim.answer, f"{min(points - listed)} lies in the orbit, and is missing", right)


def judge_tree(claim: Claim, seed: int) -> Verdict:
    """A tree is its own evidence, so no chance enters into its rejection."""
    try:
        own = check(about(claim.group, "tree", {}, point=claim["point"], answer=claim.answer))
    except Rejected as error:
        return refuted(claim.answer, str(error).removeprefix("orbit closure: "), solve(claim, seed))
    return confirmed(claim.answer, own)


def read_tree(value: Any) -> dict[str, list[int | None]]:
    """A Schreier vector."""
    if not isinstance(value, Mapping) or set(value) != {"orbit", "parent", "label"}:
        raise InputError('a tree is an object with the lists "orbit", "parent" and "label"')
    parents = [None if each is None else read_point(each) for each in listed(value["parent"], "points")]
    labels = [0 if each is None else read_integer(each) for each in listed(value["label"], "labels")]
    return {"orbit": [*read_points(value["orbit"])], "parent": parents, "label": [*labels]}


def show_tree(result: Result) -> str:
    """A row for each point."""
    claim = result.claim
    (root, *children), (_, *parents), (_, *labels) = (
        claim["answer"][key] for key in ("orbit", "parent", "label")
    )
    rows = [("point", "parent", "label"), (str(root), "-", "-")]
    for child, parent, label in zip(children, parents, labels, strict=True):
        rows.append((str(child), str(parent), claim["names"][abs(label) - 1] + ("^-1" if label < 0 else "")))
    width = max(len(cell) for row in rows for cell in row[:2])
    return "\n".join(f"{child:>{width}}  {parent:>{width}}  {label}" for child, parent, label in rows)


ORBIT = register(
    Query(
        "orbit",
        (POINT,),
        Answer(alone(read_points), judge_orbit),
        solver("orbits.orbit"),
        Usage(BASICS, "The orbit of a point.", '"(1,5,7)(2,6), (3,4,2)" 3'),
    )
)
TREE = register(
    Query(
        "tree",
        (POINT,),
        Answer(alone(read_tree), judge_tree, show_tree),
        solver("orbits.tree"),
        Usage(BASICS, "A Schreier tree for the orbit of a point.", "M11 1"),
    )
)
