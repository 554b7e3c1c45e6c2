"""A strategy's base and graphs, and what refinement does along that base.

docs/spec/rules-search.md says what the checker derives at each level. The solver derives no more.
"""

from collections import Counter
from collections.abc import Generator, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any, Literal, NamedTuple, TypeVar

from certify.groups.arithmetic.domain import Perm
from certify.groups.chains.trees import Tree
from certify.search.cells import Arcs, Cells, Counting, Numbers, Trace
from certify.search.problems import Ambient, Shape
from certify.search.sampling import MAX_ARCS, Sample, orbital
from certify.support.attempt import Unlucky

Outcome = TypeVar("Outcome")
Work = Generator[
    int, None, Outcome
]  # yields the effort of each piece of work, so that several can take turns

GRAPHS_AT_TOP, GRAPHS_BELOW = 32, 3
ARCS_TRIED = 4  # of a subgroup, from its first base points and from its latest
PROBES = 24


class Strategy(NamedTuple):
    """Whether to use the groups' stabilisers, and their orbital graphs; and the cell of each base point."""

    stabilisers: bool
    graphs: bool
    cell: Literal["smallest", "largest", "probed"]


@dataclass
class Level:
    """The refinement once `point` is isolated. The first level has no such point."""

    point: int = -1
    cell: int = 0  # which held the point
    trees: list[Tree] = field(default_factory=list)  # in each group, at the point
    samples: list[Sample] = field(default_factory=list)  # each group's stabiliser of the points so far
    orbits: list[Numbers] = field(default_factory=list)
    trace: Trace = field(default_factory=list)
    # Then come further graphs: of a group, with an arc; or of the subgroup, with two positions in the base.
    graphs: list[tuple[int, int, int, Arcs | None, Trace]] = field(default_factory=list)


class Node(NamedTuple):
    """Images for the first base points. The cells themselves are shared, and `cells` is their number here."""

    images: tuple[int, ...]
    cells: int
    graphs: list[Counting]
    backs: list[Perm]  # in each group, a member that takes the images back to the base points
    subgroup: list[tuple[Any, Sample]]  # a tree at each image, after None, and the stabiliser so far


class Path:
    """The levels of a search for the object `source`, and the nodes in which the base is its own image."""

    def __init__(self, groups: Sequence[Ambient], source: Shape, strategy: Strategy, random: Random) -> None:
        self.groups, self.source, self.strategy, self.random = groups, source, strategy, random
        self.domain, self.cells = source.domain, Cells(source.size)
        self.levels: list[Level] = []
        self.nodes: list[Node] = []

    def build(self) -> Work[None]:
        """Add levels until every point is isolated."""
        samples = [group.sample for group in self.groups]
        self.levels.append(Level(samples=samples, orbits=[*map(orbit_numbers, samples)]))
        yield from self.add_node(self.root(self.source, self.cells))
        cells, wide, known = self.cells, set[int](), 0
        while not cells.discrete():
            if (isolated := self.isolated_but_moved()) is not None:
                yield from self.descend(isolated)
                continue
            wide.update(range(known, known := len(cells.members)))
            wide = {
                c
                for c in wide
                if len(cells.members[c]) > 1 and next(iter(cells.members[c])) < self.domain.size
            }
            yield len(wide) // 4
            sign = -1 if self.strategy.cell == "largest" else 1
            points = cells.members[min(wide, key=lambda c: (sign * len(cells.members[c]), -c))]
            point = min(points)
            if self.strategy.cell == "probed":
                scores = {}
                for point in self.random.sample(sorted(points), min(len(points), PROBES)):
                    yield from self.descend(point)
                    scores[point] = len(cells.members)
                    del self.levels[-1], self.nodes[-1]
                    cells.undo(known)
                point = max(scores, key=scores.__getitem__)
            yield from self.descend(point)

    def isolated_but_moved(self) -> int | None:
        """A point whose image is settled, though a group does not know it yet. Its level has one case."""
        colour, members = self.cells.colour, self.cells.members
        samples = self.levels[-1].samples if self.strategy.stabilisers else []
        moved = (point for sample in samples for orbit in sample.orbits if len(orbit) > 1 for point in orbit)
        return next((point for point in moved if len(members[colour[point]]) == 1), None)

    def descend(self, point: int) -> Work[None]:
        """Add the level for a base point."""
        level = Level(point, self.cells.colour[point])
        for sample in self.levels[-1].samples if self.strategy.stabilisers else []:
            yield sample.effort
            tree, below = sample.fix(point)
            level.trees.append(tree)
            level.samples.append(below)
            level.orbits.append(orbit_numbers(below))
        self.levels.append(level)
        yield from self.add_node(self.child(self.nodes[-1], point, self.cells))

    def add_node(self, node: Node | None) -> Work[None]:
        """Choose the last level's graphs: those that split a cell, or all if no later level can have any."""
        if node is None:  # it has filled the level's trace, and had none to differ from
            raise Unlucky
        level, cells, depth = self.levels[-1], self.cells, len(node.images)
        offers: list[tuple[int, int, int, Arcs | None]] = []
        for which, sample in enumerate(
            level.samples if self.strategy.graphs and not cells.discrete() else []
        ):
            for found in (
                ()
                if self.groups[which].symmetric
                else sample.orbitals(GRAPHS_BELOW if depth else GRAPHS_AT_TOP)
            ):
                if isinstance(found, int):
                    yield found
                else:
                    offers.append((which, *found))
        starts = [i for i, (tree, _) in enumerate(node.subgroup[1:depth]) if len(tree) > 1]
        for i in dict.fromkeys(starts[:ARCS_TRIED] + starts[-ARCS_TRIED:]):
            offers += [(len(self.groups), i, j, None) for j in dict.fromkeys((depth - 1, i + 1))]
        kept = (
            {each[:3] for earlier in self.levels for each in earlier.graphs if each[3] is None}
            if starts
            else ()
        )
        for which, x, y, arcs in offers:
            if (
                cells.discrete()
                or arcs is None
                and ((which, x, y) in kept or arc_count(node, x, y) > MAX_ARCS)
            ):
                continue
            graphs, trace = [*node.graphs, arcs.count if arcs else subgroup_graph(node, x, y, cells)], Trace()
            cells.refine([], graphs, trace, range(len(cells.members)))
            if len(cells.members) > node.cells or (arcs and not self.strategy.stabilisers):
                level.graphs.append((which, x, y, arcs, trace))
                node = node._replace(cells=len(cells.members), graphs=graphs)
        self.nodes.append(node)
        yield spent(cells)

    def root(self, shape: Shape, cells: Cells) -> Node | None:
        """The node with no images, for the source or a target; None if its refinement differs."""
        subgroup = [(None, shape.subgroup.sample)] if shape.subgroup else []
        node = Node((), 0, shape.graphs, [self.domain.identity] * len(self.groups), subgroup)
        return self.refined(node, shape.colourings, cells)

    def child(self, node: Node, point: int, cells: Cells) -> Node | None:
        """The node in which the next base point goes to `point`; None if its refinement differs."""
        cells.undo(node.cells)
        trees, subgroup = self.levels[len(node.images) + 1].trees, node.subgroup
        backs = [tree.divide(back, back[point]) for tree, back in zip(trees, node.backs, strict=False)]
        cells.effort += 10 + len(backs) * (4 + self.domain.size // 64)
        if subgroup:
            cells.effort += subgroup[-1][1].effort
            subgroup = [*subgroup, subgroup[-1][1].fix(point)]
        return self.refined(Node((*node.images, point), 0, node.graphs, backs, subgroup), [{point: 1}], cells)

    def refined(self, node: Node, colourings: list[Numbers], cells: Cells) -> Node | None:
        """Refine as the node's level did."""
        level, graphs, anew = self.levels[len(node.images)], node.graphs, not node.images
        forwards = [*map(self.domain.inverse, node.backs)]
        colourings = colourings + [
            {forward[x]: number for x, number in orbits.items()}
            for forward, orbits in zip(forwards, level.orbits, strict=True)
        ]
        if node.subgroup and (anew or node.subgroup[-1][1] is not node.subgroup[-2][1]):
            sample = node.subgroup[-1][1]
            colourings.append({x: len(orbit) for x, orbit in sample.orbit_of.items()})
            if joined := same_orbit(sample):
                graphs, anew = [*graphs, joined.count], True
        if not cells.refine(colourings, graphs, level.trace, range(len(cells.members) if anew else 0)):
            return None
        for which, x, y, arcs, trace in level.graphs:
            added = (
                arcs.carried(forwards[which], node.backs[which])
                if arcs
                else subgroup_graph(node, x, y, cells)
            )
            graphs = [*graphs, added]
            if not cells.refine([], graphs, trace, range(len(cells.members))):
                return None
        return Node(node.images, len(cells.members), graphs, node.backs, node.subgroup)

    def evidence(self) -> dict[str, Any]:
        """What the checker needs in order to make the same levels."""
        points = self.domain.points
        base = [points[level.point] for level in self.levels[1:]]
        graphs = [
            [depth, which, *((points[x], points[y]) if arcs else (base[x], base[y]))]
            for depth, level in enumerate(self.levels)
            for which, x, y, arcs, _ in level.graphs
        ]
        return {"base": base, "stabilisers": self.strategy.stabilisers and bool(base), "graphs": graphs}


def spent(cells: Cells) -> int:
    """The effort since this was last asked."""
    effort, cells.effort = cells.effort, 0
    return effort


def orbit_numbers(sample: Sample) -> Numbers:
    """A number for each orbit but the longest."""
    return {point: orbit[0] for orbit in sample.orbits[1:] for point in orbit}


def same_orbit(sample: Sample) -> Arcs | None:
    """The graph that joins the points of each orbit that its length does not tell from the others."""
    lengths, size = Counter(map(len, sample.orbits)), sample.domain.size
    tied = {length for length, count in lengths.items() if length > 1 and count > 1}
    return (
        Arcs([o if len(o) in tied else [] for o in map(sample.orbit_of.__getitem__, range(size))])
        if tied
        else None
    )


def arc_count(node: Node, i: int, j: int) -> int:
    """The number of arcs of `subgroup_graph`."""
    tree, below = node.subgroup[i + 1]
    return len(tree) * len(below.orbit_of[node.images[j]])


def subgroup_graph(node: Node, i: int, j: int, cells: Cells) -> Counting:
    """The orbital graph from image i to image j, of the subgroup's stabiliser of the images before i."""
    tree, below = node.subgroup[i + 1]
    cells.effort += below.domain.size + arc_count(node, i, j) // 16
    return orbital(tree, below.orbit_of[node.images[j]]).count
