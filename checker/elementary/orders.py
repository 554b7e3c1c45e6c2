"""The order of a group, from a chain or from a shorter argument."""

from collections.abc import Sequence
from typing import Any

from ..permutations.arithmetic import Perm
from ..permutations.space import Space
from ..reading import fields
from ..tables import ORDERS, rule
from .groups import Group


def verified_order(space: Space, generators: Sequence[Perm], evidence: Any) -> list[int]:
    """Numbers whose product is the order of the group of the generators."""
    if type(evidence) is dict and "group" not in evidence and evidence.get("by") in tuple(ORDERS):
        return list(rule(ORDERS[evidence["by"]])(space, generators, evidence))
    return Group(space, generators, fields(evidence, "group", "the evidence")[0]).factors()
