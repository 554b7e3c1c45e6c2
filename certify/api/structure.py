"""Abelian, nilpotent and solvable groups, and normal subgroups."""

from typing import Any

from certify.records import reasons
from certify.records.kinds import SUBGROUP, TRUTH
from certify.records.reading import ask
from certify.records.record import STRUCTURE, Query, Usage, register, solver
from certify.records.result import Result


def abelian(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Whether the group is abelian. Both answers are exact.

    >>> abelian("(1,2), (3,4,5)").answer
    True
    """
    return ask(ABELIAN, group, seed=seed, plain=plain)


def nilpotent(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Whether the group is nilpotent."""
    return ask(NILPOTENT, group, seed=seed, plain=plain)


def solvable(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Whether the group is solvable."""
    return ask(SOLVABLE, group, seed=seed, plain=plain)


def normal(
    group: Any, subgroup: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Whether the second group is a subgroup of the first, and normal in it.

    >>> normal("(1,2), (1,2,3)", "(1,2)").answer
    False
    """
    return ask(NORMAL, group, subgroup, seed=seed, elementary=elementary, plain=plain)


def series_property(name: str, example: str, *synonyms: str) -> Query:
    """The record of a property that a series proves, and a pair of elements refutes."""
    return Query(
        name,
        (),
        TRUTH,
        solver(f"structure.{name}"),
        Usage(STRUCTURE, f"Is the group {name}?", example),
        synonyms=synonyms,
        reason=reasons.property_reason,
        elementary=False,
    )


ABELIAN = register(series_property("abelian", '"(1,2), (3,4,5)"'))
NILPOTENT = register(series_property("nilpotent", '"(1,2,3,4), (1,3)"'))
SOLVABLE = register(series_property("solvable", "S4", "soluble"))
NORMAL = register(
    Query(
        "normal",
        (SUBGROUP,),
        TRUTH,
        solver("structure.normal", "readable"),
        Usage(STRUCTURE, "Is the second group a normal subgroup of the first?", "S4 A4"),
        reason=reasons.subgroup_reason,
    )
)
