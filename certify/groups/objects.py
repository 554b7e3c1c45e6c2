"""The objects on which a group acts, on the user's own points."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from certify.groups.permutation import Permutation

OF_POINTS = ("set", "tuple")
OF_LISTS = ("cells", "sets", "graph", "digraph")
OF_PERMUTATIONS = ("element", "elements", "subgroup")
KINDS = (*OF_POINTS, *OF_LISTS, *OF_PERMUTATIONS, "coloured")


@dataclass(frozen=True)
class Object:
    """`items` are points, tuples of points or permutations, in the order in which they were given.

    A coloured graph has two items, which are objects: the graph and its cells.
    """

    kind: str
    items: tuple[Any, ...]

    def points(self) -> set[int]:
        """The points that it names."""
        if self.kind in OF_POINTS:
            return set(self.items)
        if self.kind in OF_LISTS:
            return set[int]().union(*self.items)
        return set[int]().union(*(i.points() if self.kind == "coloured" else i.support() for i in self.items))

    def image(self, images: Mapping[int, int]) -> "Object":
        """The image under a permutation, given as its `mapping()`. Permutations are conjugated."""
        items: list[Any]
        if self.kind in OF_POINTS:
            items = [images.get(x, x) for x in self.items]
        elif self.kind in OF_LISTS:
            items = [tuple([images.get(x, x) for x in item]) for item in self.items]
        elif self.kind == "coloured":
            items = [item.image(images) for item in self.items]
        else:
            cycles = ([[images.get(x, x) for x in cycle] for cycle in item.cycles] for item in self.items)
            items = [*map(Permutation.from_cycles, cycles)]
        return Object(self.kind, tuple(items))

    def key(self) -> Any:
        """A hashable value, the same just for equal objects; for a subgroup, just for equal generators."""
        if self.kind in ("set", "digraph"):
            return frozenset(self.items)
        if self.kind in ("sets", "graph"):
            return frozenset(map(frozenset, self.items))
        if self.kind == "cells":
            return tuple(map(frozenset, self.items))
        return tuple(item.key() for item in self.items) if self.kind == "coloured" else self.items

    def to_json(self) -> dict[str, Any]:
        """The object as a claim spells it."""
        if self.kind == "coloured":
            return {self.kind: self.items[0].to_json() | self.items[1].to_json()}
        if self.kind == "element":
            return {self.kind: str(self.items[0])}
        spell: Any = int if self.kind in OF_POINTS else list if self.kind in OF_LISTS else str
        return {self.kind: [*map(spell, self.items)]}
