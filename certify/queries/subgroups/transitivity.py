"""Orbits, blocks, primitivity and transitivity."""

from collections.abc import Sequence
from dataclasses import replace
from math import factorial

from certify.groups.arithmetic.elements import Program
from certify.groups.permutation import Group
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.subgroups.facts import counted
from certify.subgroups.primitivity import Primitive, examine, finest_blocks, has_prime_degree
from certify.subgroups.subgroup import Subgroup
from certify.support.attempt import Attempt


def orbits(group: Group, attempt: Attempt) -> Json:
    """A certificate for the orbits on the moved points."""
    return about(group, "orbits", {}, answer=Subgroup(group.generators, attempt).orbits)


def blocks(group: Group, points: Sequence[int], attempt: Attempt) -> Json:
    """A certificate for the finest block system that joins the points."""
    answer = finest_blocks(Subgroup(group.generators, attempt), points)
    return about(group, "blocks", {}, points=list(points), answer=answer)


def primitivity(group: Subgroup) -> tuple[bool, Json]:
    """Whether the group is primitive, and the evidence."""
    if len(group.orbits) > 1:
        return False, {"by": "orbits"}
    if not group.orbits or has_prime_degree(group):
        return True, {"by": "degree"}
    found = examine(group)
    if not isinstance(found, Primitive):
        return False, {"by": "blocks", "points": found[0][:2]}
    program = Program(group.elements)
    fixing, moving = program.indices(found.fixing), [program.word(word) for word in found.moving]
    evidence = {"program": program.lines, "point": found.root, "fixing": fixing, "moving": moving}
    return True, {"by": "suborbits", **evidence}


def primitive(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is primitive, or is not."""
    answer, evidence = primitivity(Subgroup(group.generators, attempt))
    return about(group, "primitive", evidence, answer=answer)


def transitivity(group: Group, attempt: Attempt) -> Json:
    """A certificate for the largest k such that the group is k-transitive."""
    whole = Subgroup(group.generators, attempt)
    is_primitive, evidence = primitivity(whole)
    degree = whole.domain.size
    if not is_primitive:
        answer = int(evidence["by"] == "blocks")
    elif degree <= whole.order.bit_length() + 2 and 2 * whole.order >= factorial(degree):
        answer = degree if whole.order == factorial(degree) else degree - 2
        evidence = {"by": "order", "group": counted(whole)}
    else:
        if whole.structure.reductions:
            whole = Subgroup(group.generators, replace(attempt, elementary=True))
        sizes = [*map(len, whole.structure.chain.trees), 1]
        answer = next(k for k, size in enumerate(sizes) if size != degree - k)
        evidence = {"by": "chain", "group": Description(whole.structure, whole.attempt).evidence}
    return about(group, "transitivity", evidence, answer=answer)
