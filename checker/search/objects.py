"""The objects on which a group acts: sets, colourings, designs, graphs and permutations."""

from collections.abc import Collection
from typing import Any, NamedTuple

from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.space import Space, read_cycles
from ..reading import array, fields, require

Part = frozenset[Any]  # of items, each a tuple or a frozenset of points

KINDS = ("set", "tuple", "cells", "sets", "graph", "digraph", "element", "elements", "subgroup", "coloured")


class Object(NamedTuple):
    """Parts in order, each a set, sets, a graph, a digraph or an element as its role says.

    An element is the digraph of its moved points, so that to move it is to conjugate it. Objects are
    equal just if these values are; but a subgroup's parts are its generators, and others may do as well.
    """

    kind: str
    roles: tuple[str, ...]
    parts: tuple[Part, ...]

    def image(self, space: Space, element: Perm) -> "Object":
        """The object with each point replaced by its image."""
        space.ledger.spend(sum(4 * len(part) + 4 * LOOP for part in self.parts))
        moved, parts = set(space.moved(element)), []
        for part in self.parts:
            items = [item for item in part if not moved.isdisjoint(item)]
            space.ledger.spend(2 * LOOP * sum(map(len, items)) + sum(map(len, part)))
            parts.append(part.difference(items).union(type(i)([element[x] for x in i]) for i in items))
        return self._replace(parts=tuple(parts))

    def permutations(self, space: Space) -> list[Perm]:
        """The parts that are elements, as permutations."""
        maps = [dict(part) for role, part in zip(self.roles, self.parts, strict=True) if role == "element"]
        space.ledger.spend(len(maps) * space.scan)
        return [space.from_images([images.get(x, x) for x in space.identity]) for images in maps]


def pieces(value: Any) -> list[tuple[str, Any]]:
    """The role of each part of an object, and what is written for it."""
    kind = next(iter(value)) if type(value) is dict and len(value) == 1 else None
    require(kind in KINDS, f"an object has one key, among: {', '.join(KINDS)}")
    content = value[kind]
    if kind == "coloured":
        role = "digraph" if type(content) is dict and "digraph" in content else "graph"
        edges, cells = fields(content, f"{role} cells", "a coloured graph")
        return pieces({role: edges}) + pieces({"cells": cells})
    if kind == "element":
        return [("element", content)]
    items = array(content, f"the {kind}")
    if kind in ("elements", "subgroup"):
        return [("element", item) for item in items]
    if kind in ("tuple", "cells"):
        return [("set", [[x] for x in ([i] if kind == "tuple" else array(i, "a cell"))]) for i in items]
    if kind == "set":
        return [("set", [[x] for x in items])]
    return [(str(kind), [array(i, "a set") if kind == "sets" else array(i, "an edge", 2) for i in items])]


def named_in(values: Collection[Any]) -> tuple[list[Any], list[Any]]:
    """The permutations and the points that some objects name, for the `Setting` of their claim."""
    found = [piece for value in values for piece in pieces(value)]
    points = [x for role, items in found if role != "element" for item in items for x in item]
    return [string for role, string in found if role == "element"], points


def read_object(space: Space, value: Any) -> Object:
    """An object whose points the claim has put in play. A repeat within a set changes nothing."""
    roles, parts = [], []
    for role, items in pieces(value):
        roles.append(role)
        if role == "element":
            element = space.permutation(read_cycles(items, "a permutation"))
            parts.append(frozenset[Any]((x, element[x]) for x in space.moved(element)))
        else:
            shape = frozenset if role in ("sets", "graph") else tuple
            parts.append(frozenset(shape([space.numbers[str(x)] for x in item]) for item in items))
    return Object(next(iter(value)), tuple(roles), tuple(parts))
