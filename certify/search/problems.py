"""Groups and objects on numbered points, as a search needs them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from math import factorial, prod
from typing import Any

from certify.groups.analysis import analyse
from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.objects import Object
from certify.groups.permutation import Permutation
from certify.search.cells import Arcs, Counting, Numbers
from certify.search.sampling import Sample
from certify.support.attempt import Attempt

SAMPLE = 16  # random elements, and as many more as the degree has bits; each halves the chance of a miss
WARM_UP = 60


class Ambient:
    """A group, with its structure."""

    def __init__(self, domain: Domain, generators: Sequence[Permutation], attempt: Attempt) -> None:
        self.domain, self.generators, self.attempt = domain, generators, attempt
        self.structure = analyse(generators, attempt, points=domain.points)
        self.order = prod(self.structure.factors())
        self.moved = {domain.number[point] for each in generators for point in each.support()}
        self.symmetric = self.order.bit_length() + 1 >= len(self.moved) and self.order == factorial(
            len(self.moved)
        )

    def __contains__(self, perm: Perm) -> bool:
        if self.symmetric:
            return len(self.moved) == self.domain.size or self.moved.issuperset(self.domain.moved(perm))
        if self.structure.reductions:
            return self.domain.decode(perm) in self.structure
        return perm in self.structure.chain

    @cached_property
    def sample(self) -> Sample:
        """The group, by random elements."""
        domain, attempt = self.domain, self.attempt
        elements = [Element(domain, perm) for perm in domain.encode_all(self.generators or [Permutation()])]
        mixer = Mixer(elements, attempt.random, WARM_UP << attempt.failures)
        count = (SAMPLE + domain.size.bit_length()) * (1 + attempt.failures)
        return Sample(domain, [mixer.draw().perm for _ in range(count)], lambda: mixer.draw().perm)


class Shape:
    """An object as colourings and graphs of vertices: the points, and then one for each of some sets.

    `parts` are sets of tuples or of frozensets. A transporter takes each to the target's part in its place.
    """

    def __init__(self, domain: Domain, thing: Object, attempt: Attempt) -> None:
        self.domain, self.thing, self.size = domain, thing, domain.size
        self.colourings: list[Numbers] = []
        self.graphs: list[Counting] = []
        self.parts: list[set[Any]] = []
        self.subgroup = Ambient(domain, thing.items, attempt) if thing.kind == "subgroup" else None
        for piece in thing.items if thing.kind == "coloured" else [] if self.subgroup else [thing]:
            self._add(piece.kind, piece.items)

    def _add(self, kind: str, items: Sequence[Any]) -> None:
        number = self.domain.number.__getitem__
        if kind in ("set", "tuple", "cells"):
            for cell in [items] if kind == "set" else zip(items) if kind == "tuple" else items:
                self.parts.append(set(zip(map(number, cell))))
                self.colourings.append(dict.fromkeys(map(number, cell), 1))
        elif kind in ("element", "elements"):
            for element in items:
                self.parts.append({(number(x), number(y)) for x, y in element.mapping().items()})
                self.colourings.append({number(x): len(cycle) for cycle in element.cycles for x in cycle})
                self._join(self.parts[-1])
        elif kind == "sets":
            self.parts.append({frozenset(map(number, item)) for item in items})
            self.colourings.append({self.size + i: len(item) for i, item in enumerate(items)})
            arcs = [(self.size + i, number(x)) for i, item in enumerate(items) for x in item]
            self.size += len(items)
            self._join(arcs + [(y, x) for x, y in arcs])
        else:
            there = {(number(x), number(y)) for x, y in items}
            back = {(y, x) for x, y in there}
            self.parts.append(there | back if kind == "graph" else there)
            for each in [self.parts[-1]] if kind == "graph" else [there, back]:
                self.colourings.append(Counter(x for x, _ in each))
                self._join(each)

    def _join(self, arcs: Iterable[tuple[int, int]]) -> None:
        rows: list[list[int]] = [[] for _ in range(self.size)]
        for x, y in arcs:
            rows[x].append(y)
        self.graphs.append(Arcs(rows).count)

    def outline(self) -> Any:
        """What no permutation changes, and what two objects must share before they are refined."""
        if self.subgroup:
            return self.subgroup.order
        return len(self.graphs), [len(part) for part in self.parts]

    @cached_property
    def items_at(self) -> dict[int, list[tuple[set[Any], Any]]]:
        """For each point, the items that hold it, each after its part."""
        found = defaultdict(list)
        for part in self.parts:
            for item in part:
                for point in item:
                    found[point].append((part, item))
        return found

    def kept_by(self, images: Mapping[int, int]) -> bool:
        """Whether a permutation that moves few points preserves the parts."""
        near = (pair for point in images for pair in self.items_at[point])
        return all(type(item)([images.get(x, x) for x in item]) in part for part, item in near)

    def goes_to(self, target: "Shape", perm: Perm) -> bool:
        """Whether a permutation takes this object to one with the same outline."""
        domain, image = self.domain, perm.__getitem__
        if self.subgroup and target.subgroup:
            inverse, elements = domain.inverse(perm), domain.encode_all(self.subgroup.generators)
            return all(
                domain.multiply(domain.multiply(inverse, u), perm) in target.subgroup for u in elements
            )
        pairs = zip(self.parts, target.parts, strict=True)
        return all(type(item)(map(image, item)) in goal for part, goal in pairs for item in part)


def domain_of(generators: Iterable[Permutation], *things: Object) -> Domain:
    """The points in play."""
    return Domain(set[int]().union(*(each.support() for each in generators), *(t.points() for t in things)))
