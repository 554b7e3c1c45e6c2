"""Graphs, and the questions about a symmetric group that their automorphisms and isomorphisms are."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation
from certify.support.errors import InputError


@dataclass(frozen=True)
class Graph:
    """A graph on the user's own vertex numbers. A vertex that `colours` leaves out has the colour 0."""

    vertices: Sequence[int]
    edges: Sequence[tuple[int, int]]
    directed: bool = False
    colours: Mapping[int, Hashable] = field(default_factory=dict)

    def edge_object(self) -> Object:
        """Each edge once, in increasing order."""
        pairs = {(x, y) if self.directed or x <= y else (y, x) for x, y in self.edges}
        return Object("digraph" if self.directed else "graph", tuple(sorted(pairs)))


def as_question(*graphs: Graph) -> tuple[Group, list[Object]]:
    """The symmetric group on all the vertices, and an object for each graph.

    With colours, or different vertices, the objects are coloured graphs whose cells correspond.
    """
    if len({graph.directed for graph in graphs}) > 1:
        raise InputError("one graph is directed and the other is not")
    points = sorted(set[int]().union(*(graph.vertices for graph in graphs)))
    cycles = dict.fromkeys([tuple(points), tuple(points[:2])])
    group = Group.of(Permutation.from_cycles([cycle]) for cycle in cycles)
    cells: dict[Hashable, list[list[int]]] = defaultdict(lambda: [[] for _ in graphs])
    for position, graph in enumerate(graphs):
        for vertex in sorted(graph.vertices):
            cells[graph.colours.get(vertex, 0)][position].append(vertex)
    objects = [graph.edge_object() for graph in graphs]
    if len(cells) > 1 or any(len(graph.vertices) < len(points) for graph in graphs):
        colourings = (Object("cells", tuple(map(tuple, own))) for own in zip(*cells.values(), strict=True))
        objects = [Object("coloured", pair) for pair in zip(objects, colourings, strict=True)]
    return group, objects
