"""The questions about structure that are put to a SymPy group, where SymPy can answer them in a moment."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.sympy_objects import group_to_sympy, to_sympy
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.verdicts import brief

CLOSURES_UP_TO_DEGREE = 32
SEARCHES_UP_TO_DEGREE = 12  # SymPy finds centralisers and Sylow subgroups by backtracking
CLASSES_UP_TO_ORDER = 2000  # and lists every element for the classes

Question = tuple[str, str, dict[str, Any], Callable[[], Any]]  # as SymPy is asked, as a claim, and the reply


def structure_questions(theirs: Any, group: Group, member: Permutation, seed: int) -> Iterator[Question]:
    """Those that suit the group's size."""
    from sympy import primefactors

    degree, name = int(theirs.degree), brief(str(member), 60)
    yield "G.orbits()", "orbits", {}, lambda: [sorted(each) for each in theirs.orbits() if len(each) > 1]
    if degree > CLOSURES_UP_TO_DEGREE or not group.support():
        return
    cyclic = group_to_sympy([member], degree)
    yield "G.is_cyclic", "cyclic", {}, lambda: theirs.is_cyclic
    yield "G.is_perfect", "perfect", {}, lambda: theirs.is_perfect
    yield "G.derived_subgroup()", "derived", {}, theirs.derived_subgroup
    yield (
        f"G.normal_closure(<{name}>)",
        "normal-closure",
        {"subgroup": [member]},
        lambda: theirs.normal_closure(cyclic),
    )
    yield f"G.index(<{name}>)", "index", {"subgroup": [member]}, lambda: int(theirs.index(cyclic))
    if len(solve(Claim("orbit", group, point=0), seed).answer) == degree:  # SymPy counts fixed points too
        yield "G.is_primitive()", "primitive", {}, theirs.is_primitive
        yield "G.transitivity_degree", "transitivity", {}, lambda: int(theirs.transitivity_degree)
        for point in sorted({1, degree // 2}):
            yield (
                f"G.minimal_block([0, {point}])",
                "blocks",
                {"points": [0, point]},
                partial(blocks, theirs, point),
            )
    if degree > SEARCHES_UP_TO_DEGREE:
        return
    order, element = int(solve(Claim("order", group), seed)), to_sympy(member, degree)
    yield "G.center()", "symmetries", {"object": {"elements": group.generators}}, theirs.center
    yield (
        f"G.centralizer({name})",
        "symmetries",
        {"object": {"element": member}},
        lambda: theirs.centralizer(element),
    )
    for prime in primefactors(order):
        yield f"G.sylow_subgroup({prime})", "sylow", {"prime": prime}, partial(theirs.sylow_subgroup, prime)
    if order <= CLASSES_UP_TO_ORDER:
        yield (
            "G.conjugacy_classes()",
            "classes",
            {},
            lambda: [min(each, key=str) for each in theirs.conjugacy_classes()],
        )


def blocks(theirs: Any, point: int) -> list[list[int]]:
    """SymPy gives each point the label of its block."""
    labelled = defaultdict(list)
    for each, label in enumerate(theirs.minimal_block([0, point])):
        labelled[label].append(each)
    return list(labelled.values())
