"""Pointwise stabilisers, known by random elements. A search can so choose its base as it goes."""

from collections.abc import Callable, Iterator
from functools import cached_property

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbits
from certify.groups.chains.trees import Tree
from certify.search.cells import Arcs, Cells
from certify.support.attempt import Unlucky

SEARCHED_ORBITS = 24  # orbital graphs are sought from so many orbits
MAX_ARCS = 3_000_000


class Sample:
    """A group, by enough random elements that they very probably have its orbits, and a source of more."""

    def __init__(self, domain: Domain, elements: list[Perm], draw: Callable[[], Perm]) -> None:
        self.domain, self.elements, self.draw = domain, elements, draw
        self.effort = 20 + len(elements) * (8 + domain.size) // 16  # of finding the orbits
        self.below: dict[int, tuple[Tree, Sample]] = {}

    @cached_property
    def orbits(self) -> list[list[int]]:
        """The orbits, the longest first."""
        return sorted(orbits(self.elements, range(self.domain.size)), key=len, reverse=True)

    @cached_property
    def orbit_of(self) -> dict[int, list[int]]:
        """The orbit of each point."""
        return {point: orbit for orbit in self.orbits for point in orbit}

    @cached_property
    def weights(self) -> list[int]:
        """For each point, a hash of its orbit."""
        return [pow(self.orbit_of[point][0] + 2, 5, 32749) for point in range(self.domain.size)]

    def fix(self, point: int) -> tuple[Tree, "Sample"]:
        """A tree at the point, and its stabiliser. Elements that the tree uses are random no longer."""
        length, used = len(self.orbit_of[point]), 0
        while len(orbits(self.elements[:used], [point])[0]) < length:
            used += 1 + (used < 2 < length)
        tree = Tree(self.domain, point, [Element(self.domain, each) for each in self.elements[:used]])
        if length == 1:
            return tree, self

        def draw() -> Perm:
            element = self.draw()
            if element[point] not in tree.edges:
                raise Unlucky
            return tree.divide(element, element[point])

        kept = [tree.divide(each, each[point]) for each in self.elements[used:]]
        return tree, Sample(self.domain, kept + [draw() for _ in self.elements[:used]], draw)

    def fixed(self, point: int) -> tuple[Tree, "Sample"]:
        """`fix`, remembered on few points, where many searches in one group can then share the work."""
        if self.domain.small and point not in self.below:
            self.below[point] = self.fix(point)
        return self.below.get(point) or self.fix(point)

    def orbitals(self, most: int) -> Iterator[int | tuple[int, int, Arcs]]:
        """Sparse orbital graphs, each with one of its arcs, that tell what the earlier ones do not.

        Before each piece of work comes its effort.
        """
        found: list[Arcs] = []
        for orbit in [each for each in self.orbits if len(each) > 1][:SEARCHED_ORBITS]:
            yield 2 * self.effort
            tree, below = self.fix(orbit[0])
            longest = {self.orbit_of[each[0]][0]: each for each in reversed(below.orbits)}
            cells = None
            for ends in reversed(below.orbits):
                arcs, end = len(orbit) * len(ends), ends[0]
                if end == tree.root or ends is longest[self.orbit_of[end][0]] or arcs > MAX_ARCS:
                    continue
                if cells is None:
                    cells, seen = Cells(self.domain.size), {x: each[0] for x, each in self.orbit_of.items()}
                    cells.refine([seen | {tree.root: -1}], [each.count for each in found], [])
                    yield cells.effort
                if len(cells.members[cells.colour[end]]) > len(ends):
                    yield arcs // 4
                    found.append(orbital(tree, ends))
                    yield tree.root, end, found[-1]
                    if len(found) == most:
                        return
                    cells = None


def orbital(tree: Tree, ends: list[int]) -> Arcs:
    """The orbital graph with arcs from the tree's root to `ends`, an orbit of the root's stabiliser."""
    rows: list[list[int]] = [[]] * tree.domain.size
    rows[tree.root] = ends
    labels = [list(perm) for perm in tree.perms]
    for point in tree.points[1:]:
        label = tree.edges[point]
        rows[point] = [*map(labels[label].__getitem__, rows[labels[label ^ 1][point]])]
    return Arcs(rows)
