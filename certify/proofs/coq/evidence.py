"""Verified claims and elementary evidence, in the shape that the Coq library reads.

Coq trusts none of the evidence, so a fault here can only make a file fail to compile.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce

from certify.groups.arithmetic.domain import Domain
from certify.groups.permutation import Permutation, Word
from certify.queries.envelope import Json

QUERIES = ("member", "subgroup", "orbit", "tree", "order", "base", "stabiliser")

Cycles = list[list[int]]  # as the claim writes them


class NotElementary(Exception):
    """The evidence uses a rule that the Coq library lacks."""


@dataclass(frozen=True)
class Step:
    """One level of a chain. Its `lines` are a program over the generators of the level above."""

    point: int
    lines: list[Word]
    positions: list[int]
    index: int


@dataclass
class Theorem:
    """A claim, its permutations and points, and those parts of the evidence that its query has."""

    claim: Json
    generators: list[Cycles]
    others: list[Cycles]  # the element, the subgroup's generators or the stabiliser's
    points: list[int]  # all those in play
    reason: Json = field(default_factory=dict)  # the evidence for members or for a non-member
    outsider: int = 0
    chain: list[Step] = field(default_factory=list)
    own_chain: list[Step] | None = None  # for the group of the `others`
    depths: list[int] = field(default_factory=list)  # of a tree's points


def read_cycles(text: str) -> Cycles:
    """The cycles in a string that the checker has accepted."""
    return [list(map(int, cycle.split(","))) for cycle in text[1:-1].split(")(") if cycle]


def read_claim(claim: Json) -> Theorem:
    """A theorem that has no evidence yet."""
    query = claim["query"]
    others = claim["answer"] if query == "stabiliser" else claim.get("subgroup", [])
    named = claim["answer"] if query == "base" else claim.get("points", [])
    generators = list(map(read_cycles, claim["generators"]))
    others = list(map(read_cycles, [claim["element"]] if query == "member" else others))
    moved = {point for each in generators + others for cycle in each for point in cycle}
    return Theorem(
        claim, generators, others, sorted(moved.union([claim["point"]] if "point" in claim else named))
    )


def read_theorem(claim: Json, evidence: Json) -> Theorem:
    """The theorem of a verified certificate; or raise `NotElementary`."""
    theorem = read_claim(claim)
    if "outsider" in evidence:
        theorem.outsider, evidence = evidence["outsider"], evidence["reason"]
    if evidence.get("by") in ("cyclic", "counting", "invariant"):
        raise NotElementary
    if "by" in evidence:
        theorem.reason = evidence
    if "group" in evidence:
        theorem.chain = read_chain(theorem.generators, evidence["group"])
    if evidence.get("generated"):
        theorem.own_chain = read_chain(theorem.others, evidence["generated"])
    if claim["query"] == "tree":
        theorem.depths = depths(claim["answer"])
    return theorem


def read_chain(generators: list[Cycles], group: Json) -> list[Step]:
    """The steps of an elementary group, from the top down."""
    if (
        group.keys() & {"rebase", "copies"}
        or group["jordan"]
        or any(step["rule"] != "schreier" for step in group["steps"])
    ):
        raise NotElementary
    points = base_points(generators, group)
    if len(set(points)) < len(points):  # a second step at one level has a block of several points
        raise NotElementary
    chain, above = [], list(range(len(generators)))
    for point, step in zip(reversed(points), reversed(group["steps"]), strict=True):
        lines, positions = excerpt(group["program"], len(generators), above, step["generators"])
        chain.append(Step(point, lines, positions, step["index"]))
        above = step["generators"]
    return chain


def base_points(generators: list[Cycles], group: Json) -> list[int]:
    """For each step, the first base point that its generators move."""
    domain = Domain([*group["base"], *(point for each in generators for cycle in each for point in cycle)])
    values = domain.encode_all([Permutation.from_cycles(each) for each in generators])
    for line in group["program"]:
        powers = (domain.power(values[position], exponent) for position, exponent in line)
        values.append(reduce(domain.multiply, powers, domain.identity))
    base = [domain.number[point] for point in group["base"]]
    return [
        next(domain.points[x] for x in base if any(values[each][x] != x for each in step["generators"]))
        for step in group["steps"]
    ]


def excerpt(
    program: Sequence[Word], start: int, sources: list[int], targets: list[int]
) -> tuple[list[Word], list[int]]:
    """The lines that build the targets from the sources, as a program over those, and the targets in it.

    `start` is the position of the program's first line.
    """
    renumbered = {position: i for i, position in enumerate(sources)}
    needed, waiting = set(), list(targets)
    while waiting:
        position = waiting.pop()
        if position not in renumbered and position not in needed:
            needed.add(position)
            waiting += [letter for letter, _ in program[position - start]]
    lines: list[Word] = []
    for position in sorted(needed):
        renumbered[position] = len(sources) + len(lines)
        lines.append([(renumbered[letter], exponent) for letter, exponent in program[position - start]])
    return lines, [renumbered[position] for position in targets]


def depths(tree: Json) -> list[int]:
    """How far each point of a Schreier vector is from the root."""
    children: dict[int | None, list[int]] = {}
    for point, parent in zip(tree["orbit"], tree["parent"], strict=True):
        children.setdefault(parent, []).append(point)
    reached = [(root, 0) for root in children[None]]
    for point, depth in reached:  # the list grows as it is read
        reached += [(child, depth + 1) for child in children.get(point, [])]
    depth_of = dict(reached)
    return [depth_of[point] for point in tree["orbit"]]
