"""Permutations and groups on the user's own points."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain

Word = list[tuple[int, int]]  # the position of an element, from 0, and its exponent


@dataclass(frozen=True)
class Permutation:
    """Disjoint cycles longer than 1, each from its least point, in the order of those points."""

    cycles: tuple[tuple[int, ...], ...] = ()

    @staticmethod
    def from_cycles(cycles: Iterable[Sequence[int]]) -> "Permutation":
        """The permutation with these cycles, which must be disjoint."""
        turned = []
        for cycle in cycles:
            if len(cycle) > 1:
                start = cycle.index(min(cycle))
                turned.append((*cycle[start:], *cycle[:start]))
        return Permutation(tuple(sorted(turned)))

    @staticmethod
    def from_mapping(images: Mapping[int, int]) -> "Permutation":
        """The permutation with these images, which must be a bijection of the keys."""
        waiting, cycles = dict(images), []
        while waiting:
            start, point = waiting.popitem()
            cycle = [start]
            while point != start:
                cycle.append(point)
                point = waiting.pop(point)
            cycles.append(cycle)
        return Permutation.from_cycles(cycles)

    def mapping(self) -> dict[int, int]:
        """The image of each moved point."""
        return {x: y for cycle in self.cycles for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True)}

    def support(self) -> list[int]:
        """The moved points."""
        return [*chain.from_iterable(self.cycles)]

    def is_odd(self) -> bool:
        """Whether this is a product of an odd number of transpositions."""
        return sum(len(cycle) - 1 for cycle in self.cycles) % 2 == 1

    def __mul__(self, other: "Permutation") -> "Permutation":
        first, second = self.mapping(), other.mapping()
        return Permutation.from_mapping(second | {x: second.get(y, y) for x, y in first.items()})

    def __pow__(self, exponent: int) -> "Permutation":
        images: dict[int, int] = {}
        for cycle in self.cycles:
            turn = exponent % len(cycle)
            images.update(zip(cycle, cycle[turn:] + cycle[:turn], strict=True))
        return Permutation.from_mapping(images)

    def __str__(self) -> str:
        return "".join(f"({','.join(map(str, cycle))})" for cycle in self.cycles) or "()"


@dataclass(frozen=True)
class Group:
    """Generators in the user's order, identities and repeats included, and a name for each."""

    generators: tuple[Permutation, ...]
    names: tuple[str, ...]
    # Internal: the permutations and groups to which its text gave names, so that those are not misread later.
    defined: Mapping[str, "Permutation | Group"] = field(default_factory=dict, compare=False, repr=False)

    @staticmethod
    def of(generators: Iterable[Permutation]) -> "Group":
        """The group with these generators, named a1, a2, ..."""
        listed = tuple(generators)
        return Group(listed, tuple(f"a{i + 1}" for i in range(len(listed))))

    def support(self) -> set[int]:
        """The points that some generator moves."""
        return {point for generator in self.generators for cycle in generator.cycles for point in cycle}
