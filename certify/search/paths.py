"""A strategy's base and graphs, and what refinement does along that base.

docs/spec/rules-search.md says what the checker derives at each level. The solver derives no more.
"""

from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, takewhile
from operator import mul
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
HASHED = 64  # on fewer points, refining costs little more than a hash
ORBITAL, COSET = 1, 2  # the evidence's numbers for a subgroup's graphs
COSET_DEGREE = 16


class Strategy(NamedTuple):
    """Whether to use the groups' stabilisers, and their orbital graphs; and the cell of each base point."""

    stabilisers: bool
    graphs: bool
    cell: Literal["smallest", "largest", "probed"]


class Graph(NamedTuple):
    """An orbital graph of a group, with the arc (x, y). For a subgroup, x and y are positions in the base."""

    which: int
    x: int
    y: int
    arcs: Arcs | None  # a subgroup's differ from node to node
    trace: Trace


@dataclass
class Level:
    """The refinement once `point` is isolated. The first level has no such point."""

    point: int = -1
    cell: int = 0  # which held the point
    trees: list[Tree] = field(default_factory=list)  # in each group, at the point
    samples: list[Sample] = field(default_factory=list)  # each group's stabiliser of the points so far
    orbits: list[Numbers] = field(default_factory=list)
    trace: Trace = field(default_factory=list)
    graphs: list[Graph] = field(default_factory=list)  # which are brought in afterwards, one by one
    overlaps: list[int] = field(default_factory=list)  # in each group, at the base's own node

    def overlaps_agree(self, backs: list[Perm], cells: Cells) -> bool:
        """Compare a hash of how the orbits' images meet the cells. Most nodes fail this, at little cost."""
        found = [
            sum(map(mul, cells.colour, map(sample.weights.__getitem__, back[: sample.domain.size])))
            for sample, back in zip(self.samples, backs, strict=True)
        ]
        self.overlaps = self.overlaps or found
        return found == self.overlaps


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
            wide = {c for c in wide if len(cells.members[c]) > 1 and self.first(c) < self.domain.size}
            yield len(wide) // 4
            sign, near = -1 if self.strategy.cell == "largest" else 1, self.near()
            among = near and [c for c in wide if self.first(c) in near] or wide
            points = cells.members[min(among, key=lambda c: (sign * len(cells.members[c]), -c))]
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

    def first(self, cell: int) -> int:
        """Any vertex of a cell."""
        return next(iter(self.cells.members[cell]))

    def near(self) -> set[int]:
        """The basic orbits of a subgroup so far. A further point in one tells where members of it go."""
        return {point for tree, _ in self.nodes[-1].subgroup[1:] for point in tree.points}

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
            tree, below = sample.fixed(point)
            level.trees.append(tree)
            level.samples.append(below)
            level.orbits.append(orbit_numbers(below))
        self.levels.append(level)
        yield from self.add_node(self.child(self.nodes[-1], point, self.cells))

    def add_node(self, node: Node | None) -> Work[None]:
        """Choose the last level's graphs: those that split a cell, or all if no later level can have any."""
        if node is None:  # it has filled the level's trace, and had none to differ from
            raise Unlucky
        level, cells = self.levels[-1], self.cells
        offers = [] if cells.discrete() else [*(yield from self.group_graphs()), *self.subgroup_graphs(node)]
        for offer in takewhile(lambda _: not cells.discrete(), offers):
            graphs = [*node.graphs, offer.arcs.count if offer.arcs else subgroup_graph(node, offer, cells)]
            cells.refine(cells.counts(graphs[-1]), graphs, offer.trace)
            is_last_chance = not self.strategy.stabilisers if offer.arcs else offer.which == COSET
            if len(cells.members) > node.cells or is_last_chance:
                level.graphs.append(offer)
                node = node._replace(cells=len(cells.members), graphs=graphs)
        self.nodes.append(node)
        yield spent(cells)

    def group_graphs(self) -> Work[list[Graph]]:
        """Some orbital graphs of the last level's stabilisers."""
        offers, most = [], GRAPHS_BELOW if self.nodes else GRAPHS_AT_TOP
        for which, sample in enumerate(self.levels[-1].samples):
            if self.strategy.graphs and not self.groups[which].symmetric:
                for found in sample.orbitals(most):
                    if isinstance(found, int):
                        yield found
                    else:
                        offers.append(Graph(which, *found, []))
        return offers

    def subgroup_graphs(self, node: Node) -> Iterator[Graph]:
        """Some graphs of a subgroup that are not yet in use, most of them to the latest base point."""
        last = len(node.images) - 1
        starts = [i for i, (tree, _) in enumerate(node.subgroup[1:-1]) if len(tree) > 1]
        used = [each[:3] for level in self.levels for each in level.graphs if not each.arcs] if starts else []
        for i in dict.fromkeys(starts[:ARCS_TRIED] + starts[-ARCS_TRIED:]):
            tree, below = node.subgroup[i + 1]
            is_sparse = sum(len(orbit) ** 2 for orbit in below.orbits) <= COSET_DEGREE * self.domain.size
            if is_sparse and node.images[last] in tree.edges:
                yield Graph(COSET, i, last, None, [])
            for j in dict.fromkeys((last, i + 1)):
                if (ORBITAL, i, j) not in used and len(tree) * len(
                    below.orbit_of[node.images[j]]
                ) <= MAX_ARCS:
                    yield Graph(ORBITAL, i, j, None, [])

    def root(self, shape: Shape, cells: Cells) -> Node | None:
        """The node with no images, for the source or a target; None if its refinement differs."""
        subgroup = [(None, shape.subgroup.sample)] if shape.subgroup else []
        node = Node((), 0, shape.graphs, [self.domain.identity] * len(self.groups), subgroup)
        return self.refined(node, shape.colourings, cells)

    def child(self, node: Node, point: int, cells: Cells) -> Node | None:
        """The node in which the next base point goes to `point`; None if its refinement differs."""
        cells.undo(node.cells)
        level, subgroup = self.levels[len(node.images) + 1], node.subgroup
        backs = [tree.divide(back, back[point]) for tree, back in zip(level.trees, node.backs, strict=False)]
        cells.effort += 10 + len(backs) * (4 + self.domain.size // 64)
        if self.domain.size > HASHED and not level.overlaps_agree(backs, cells):
            cells.effort += 4 + len(level.orbits[-1]) // 3  # the checker takes no such short cut
            return None
        if subgroup:
            cells.effort += subgroup[-1][1].effort
            subgroup = [*subgroup, subgroup[-1][1].fix(point)]
        return self.refined(Node((*node.images, point), 0, node.graphs, backs, subgroup), [{point: 1}], cells)

    def refined(self, node: Node, colourings: list[Numbers], cells: Cells) -> Node | None:
        """Refine as the node's level did."""
        level, graphs = self.levels[len(node.images)], node.graphs
        known = len(graphs) if node.images else 0  # so many graphs split nothing as yet
        forwards = [*map(self.domain.inverse, node.backs)]
        colourings = colourings + [
            {forward[x]: number for x, number in orbits.items()}
            for forward, orbits in zip(forwards, level.orbits, strict=True)
        ]
        if node.subgroup and (not node.images or node.subgroup[-1][1] is not node.subgroup[-2][1]):
            sample = node.subgroup[-1][1]
            colourings.append({x: len(orbit) for x, orbit in sample.orbit_of.items()})
            if joined := same_orbit(sample):
                graphs = [*graphs, joined.count]
        if not cells.refine(chain(colourings[::-1], *map(cells.counts, graphs[known:])), graphs, level.trace):
            return None
        for graph in level.graphs:
            if graph.arcs:
                graphs = [*graphs, graph.arcs.carried(forwards[graph.which], node.backs[graph.which])]
            else:
                graphs = [*graphs, subgroup_graph(node, graph, cells)]
            if not cells.refine(cells.counts(graphs[-1]), graphs, graph.trace):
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


def subgroup_graph(node: Node, graph: Graph, cells: Cells) -> Counting:
    """A graph of the subgroup's stabiliser of the images before the one at which its arc starts."""
    (tree, below), end = node.subgroup[graph.x + 1], node.images[graph.y]
    domain, ends = below.domain, below.orbit_of[end]
    cells.effort += domain.size + len(tree) * len(ends) // 16
    if graph.which == ORBITAL:
        return orbital(tree, ends).count
    if end not in tree.edges:
        return Arcs([]).count
    member = domain.inverse(tree.divide(domain.identity, end))
    return Arcs([[member[x] for x in below.orbit_of[point]] for point in range(domain.size)]).count
