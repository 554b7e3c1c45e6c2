"""Graphs, and the questions about a symmetric group that their automorphisms and isomorphisms are."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation
from certify.support.errors import InputError
from certify.support.remarks import remark


@dataclass(frozen=True)
class Graph:
    """A graph on the user's own vertex numbers. A vertex that `colours` leaves out has the colour 0.

    If the colours have no names, but came as a list of so many `cells`, they are numbered from 1.
    """

    vertices: Sequence[int]
    edges: Sequence[tuple[int, int]]
    directed: bool = False
    colours: Mapping[int, Hashable] = field(default_factory=dict)
    cells: int = 0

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
    for position, colours in enumerate(corresponding_colours(graphs)):
        for vertex, colour in colours.items():
            cells[colour][position].append(vertex)
    objects = [graph.edge_object() for graph in graphs]
    if len(cells) > 1 or any(len(graph.vertices) < len(points) for graph in graphs):
        colourings = (Object("cells", tuple(map(tuple, own))) for own in zip(*cells.values(), strict=True))
        objects = [Object("coloured", pair) for pair in zip(objects, colourings, strict=True)]
    return group, objects


def corresponding_colours(graphs: Sequence[Graph]) -> list[dict[int, Hashable]]:
    """A colour for each vertex. Named colours correspond by name, and cells by their place in the list."""
    found = [{x: graph.colours.get(x, 0) for x in sorted(graph.vertices)} for graph in graphs]
    if not any(graph.cells for graph in graphs):
        return found
    used = {frozenset(colours.values()) for colours in found}
    if any(graph.colours and not graph.cells for graph in graphs):
        if len(used) > 1:
            raise InputError(
                "one graph has named colours and the other has cells, so it is not known which correspond; "
                "give the colours of both in one way"
            )
        remark(
            "the cells are taken for the colours 1, 2, ... in turn, and the other vertices for the colour 0"
        )
    elif not all(0 in each for each in used):  # one list spells out the last cell that the other leaves out
        pairs = zip(graphs, found, strict=True)
        return [{x: colour or graph.cells + 1 for x, colour in own.items()} for graph, own in pairs]
    return found
