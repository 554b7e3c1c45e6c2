"""The search lemma: a member of G that takes S to T lies in one of the cases that the checker tries.

The *base* is a list of points. A *case* gives images to the first j of them, and its *solutions* are
the members of all the groups that take S to T and those points to those images. Each case has a
partition, and a solution takes each cell of the base's own case, for S, to the cell with its number.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from math import factorial, prod
from typing import Any, NamedTuple

from ..elementary.groups import Group
from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.space import Space
from ..reading import array, boolean, fields, index, require
from .invariants import (
    SET,
    Invariants,
    Sized,
    coset,
    of_object,
    orbital,
    orbits,
    stabilisers,
    unordered_orbits,
)
from .objects import Object
from .refinement import Digraph, Partition, Tally

NOTED = 300  # so many cases are kept for a proof, and the others are counted


class Known:
    """A group with its verified order and a test for membership."""

    def __init__(self, space: Space, generators: Sequence[Perm], evidence: Any) -> None:
        self.space, self.group = space, Group(space, generators, evidence)
        factors = self.group.factors()
        space.ledger.spend(len(factors) ** 2)
        self.sized = Sized(generators, prod(factors))
        self.moved = set[int]().union(*map(space.moved, generators))
        self.symmetric = len(factors) + 1 >= len(self.moved) and self.sized.order == factorial(
            len(self.moved)
        )

    def __contains__(self, element: Perm) -> bool:
        return (
            self.moved.issuperset(self.space.moved(element))
            if self.symmetric
            else self.group.contains(element)
        )

    def require_member(self, element: Perm) -> None:
        """Check that the element lies in the group, and leave the steps for a proof."""
        if self.symmetric:
            require(element in self, "a symmetry moves a point that the group fixes")
        else:
            self.group.require_member(element)


class Side(NamedTuple):
    """S or T. If it is a subgroup, that comes with it."""

    thing: Object
    subgroup: Known | None = None

    def goes_to(self, space: Space, other: "Side", element: Perm) -> bool:
        """Whether the element takes this object to the other."""
        image = self.thing.image(space, element)
        if self.subgroup is None or other.subgroup is None:
            return image == other.thing
        same_order = self.subgroup.sized.order == other.subgroup.sized.order
        return same_order and all(conjugate in other.subgroup for conjugate in image.permutations(space))


class Case(NamedTuple):
    """Images for the first base points, and what they imply."""

    images: tuple[int, ...]
    partition: Partition
    graphs: list[Digraph]
    frames: list[tuple[Perm, Perm]]  # in each group, a member that gives those images, and its inverse
    subgroups: list[Sized]  # in a subgroup T, the stabiliser of the first i images, for each i
    symmetries: list[dict[int, int]]  # members of the groups that fix T and the images, where they move


class Search:
    """The base's own cases, with which all others are compared."""

    def __init__(self, space: Space, groups: list[Known], source: Side, evidence: Any) -> None:
        base, deep, graphs = fields(evidence, "base stabilisers graphs", "the search")
        self.space, self.groups, self.source, self.tried = space, groups, source, 0
        self.base = [space.number(point, "a base point") for point in array(base, "base")]
        self.depth = len(self.base) if boolean(deep, "stabilisers") else 0
        levels = len(groups) * (self.depth + 1) + len(self.base) * (source.subgroup is not None)
        space.ledger.hold(SET * len(space.points) * (levels + len(array(graphs, "graphs"))))
        self.chains = [
            stabilisers(space, each.sized, self.base) if self.depth else ([], [each.sized]) for each in groups
        ]
        self.orbits = [[orbits(space, level.generators) for level in chain] for _, chain in self.chains]
        self.orbitals: dict[tuple[int, int], list[Any]] = {}
        for each in graphs:
            self.read_graph(*array(each, "a graph", 4))
        self.own: list[Case] = []
        self.tallies: list[list[Tally]] = []
        for level in range(len(self.base) + 1):
            case, tallies = (
                self.extend(self.own[-1], self.base[level - 1]) if level else self.start(source, [])
            )
            self.own.append(case)
            self.tallies.append([])
            for tally in tallies:
                space.ledger.hold(16 * len(tally[1]) + 32)
                self.tallies[-1].append(tally)
            space.ledger.hold(3 * len(case.partition.cell_of) + level)
        last = self.own[-1].partition
        require(len(last.sizes) >= len(last.cell_of), "the base does not isolate every point")

    def read_graph(self, level: Any, which: Any, start: Any, end: Any) -> None:
        """An orbital graph of a group's stabiliser; or, for a subgroup S, two base points that give one."""
        x, y = (self.space.number(point, "an end of an arc") for point in (start, end))
        which = index(which, 3 if self.source.subgroup else len(self.groups), "a graph's group")
        graph: Any
        if which < len(self.groups):
            level = index(level, self.depth + 1, "a graph's level")
            generators = self.chains[which][1][level].generators
            graph = orbital(self.space, generators, x, y, ("orbital", level, which, x, y))
        else:
            level = index(level, len(self.base) + 1, "a graph's level")
            self.space.ledger.spend(LOOP * len(self.base))
            known = y in self.base[:level] and x in self.base[: self.base.index(y)]
            require(known, "the images of an arc's ends are not yet known")
            graph = self.base.index(x), self.base.index(y)
        self.orbitals.setdefault((level, which), []).append(graph)

    def start(self, side: Side, symmetries: list[dict[int, int]]) -> tuple[Case, Iterator[Tally]]:
        """The case with no images. Its partition is refined as the tallies are read."""
        space, subgroups = self.space, [side.subgroup.sized] if side.subgroup else []
        size, invariants = (len(space.points), ([], [])) if subgroups else of_object(space, side.thing)
        frames = [(space.identity, space.identity)] * len(self.groups)
        return self.refined(
            Case((), Partition(size, space.ledger), [], frames, subgroups, symmetries), invariants
        )

    def extend(self, case: Case, point: int) -> tuple[Case, Iterator[Tally]]:
        """The case in which the next base point goes to `point`, which lies in the corresponding cell."""
        space, level, frames, subgroups = self.space, len(case.images), [], case.subgroups
        if level < self.depth:
            for (trees, _), (element, inverse) in zip(self.chains, case.frames, strict=True):
                word, back = trees[level].word(inverse[point]), trees[level].back(inverse[point])
                frames.append((space.product(*word, element), space.product(inverse, back)))
        if subgroups:
            subgroups = [*subgroups, stabilisers(space, subgroups[-1], [point])[1][1]]
        space.ledger.spend(4 * len(case.symmetries) + level)
        symmetries = [each for each in case.symmetries if point not in each]
        child = Case((*case.images, point), case.partition.copy(), case.graphs, frames, subgroups, symmetries)
        return self.refined(child, ([(("point",), {point: 1})], []))

    def refined(self, case: Case, invariants: Invariants) -> tuple[Case, Iterator[Tally]]:
        """A solution is h g, where g is the frame and h fixes the base points so far. So it moves that
        stabiliser's orbits and orbital graphs as g does. It also conjugates S's stabilisers to T's."""
        space, level, (colourings, graphs) = self.space, len(case.images), invariants
        for which, (element, inverse) in enumerate(case.frames):
            listed = enumerate(self.orbits[which][level][1:])  # the points of the longest are the rest
            colourings.append(
                (("orbits", level, which), {element[x]: i for i, orbit in listed for x in orbit})
            )
            graphs += [graph.moved(element, inverse) for graph in self.orbitals.get((level, which), [])]
        if case.subgroups:
            if not level or case.subgroups[-1].order < case.subgroups[-2].order:
                lengths, joined = unordered_orbits(space, case.subgroups[-1].generators, level)
                colourings, graphs = colourings + lengths, graphs + joined
            for i, j in self.orbitals.get((level, 1), []):
                generators = case.subgroups[i].generators
                graphs.append(orbital(space, generators, case.images[i], case.images[j], ("arc", i, j)))
            for i, j in self.orbitals.get((level, 2), []):
                group, fixing = case.subgroups[i : i + 2]
                graphs.append(coset(space, group, fixing, case.images[i], case.images[j], ("coset", i, j)))
        case = case._replace(graphs=case.graphs + graphs)
        return case, case.partition.refine(colourings, case.graphs, anew=bool(graphs))

    def choices(self, case: Case) -> dict[int, set[int]]:
        """The possible images of the next base point, in the orbits of the case's symmetries."""
        level = len(case.images)
        cell = set(case.partition.cell(self.own[level].partition.cell_of[self.base[level]]))
        images: dict[int, list[int]] = {point: [] for point in cell}
        for each in case.symmetries:
            self.space.ledger.spend(LOOP * (min(len(each), len(cell)) + 2))
            for point in each.keys() & cell:
                images[point].append(each[point])
        self.space.ledger.spend(8 * LOOP * len(cell))
        found: dict[int, set[int]] = {}
        for least in sorted(cell):
            if least in images:
                found[least], frontier = set(), {least}
                while frontier:
                    found[least] |= frontier
                    frontier = {image for point in frontier for image in images.pop(point)} - found[least]
        return found

    def refute(self, target: Side, first: tuple[Case, Iterator[Tally]]) -> None:
        """Check that a case has no solution. If it had one, then so would the case for the least point
        of some orbit of images: multiply the solution by a symmetry."""
        space, waiting, (case, tallies) = self.space, list[tuple[Case, int]](), first
        while True:
            pairs = zip_longest(self.tallies[len(case.images)], tallies)
            differing, leaf, choices = next((i for i, (a, b) in enumerate(pairs) if a != b), None), None, {}
            if differing is None and len(case.images) < len(self.base):
                choices = self.choices(case)
                waiting += [(case, point) for point in reversed(choices)]
            elif differing is None:
                own = self.own[-1].partition.cell_of[: len(space.points)]
                leaf = space.from_images([case.partition.cell(number)[0] for number in own])
                solves = self.source.goes_to(space, target, leaf) and all(
                    leaf in each for each in self.groups
                )
                require(not solves, "a case that should have no solution has one")
            self.tried += 1
            if self.tried <= NOTED:
                space.ledger.note("case", images=case.images, differing=differing, leaf=leaf, choices=choices)
            if not waiting:
                return
            case, tallies = self.extend(*waiting.pop())

    def separate(self, target: Side, symmetries: list[dict[int, int]]) -> None:
        """Check that there is no solution at all. A permutation changes no order and no number of parts."""
        shapes = [
            each.subgroup.sized.order if each.subgroup else each.thing.roles for each in (self.source, target)
        ]
        if shapes[0] == shapes[1]:
            self.refute(target, self.start(target, symmetries))

    def orbit_lengths(self, symmetries: list[dict[int, int]]) -> list[int]:
        """If no solution for S and S takes a base point out of its orbit under the symmetries that fix
        the earlier ones, they generate all solutions, whose number is the product of these lengths."""
        lengths = []
        for own, point in zip(self.own, self.base, strict=False):
            case = own._replace(symmetries=symmetries)
            choices = self.choices(case)
            self.space.ledger.note("level", point=point, choices=choices)
            for least, orbit in choices.items():
                if point in orbit:
                    lengths.append(len(orbit))
                else:
                    self.refute(self.source, self.extend(case, least))
            symmetries = [each for each in symmetries if point not in each]
        return lengths
