"""Objects as data for parts/search/objects.j2."""

from collections.abc import Sequence
from typing import Any

from certify.proofs.parts.notation import Generated, Symbols, points_of
from certify.proofs.pictures import Edge, Graph, Node
from certify.proofs.values import Permutation, Record, Rows, Symbol
from checker.permutations.space import Space
from checker.search.objects import Object

DRAWN_VERTICES, DRAWN_EDGES = 20, 40


def described(space: Space, thing: Object) -> Record:
    """The parts of an object, each with its items in increasing order."""
    elements = iter(thing.permutations(space))

    def part(role: str, items: Any) -> Record:
        if role == "element":
            return Record(role=role, value=Permutation(space, next(elements)))
        listed = sorted(sorted(item) if isinstance(item, frozenset) else list(item) for item in items)
        if role == "set":
            return Record(role=role, members=points_of(space, [point for (point,) in listed]))
        return Record(role=role, members=Rows(listed, lambda item: points_of(space, item)))

    return Record(kind=thing.kind, parts=[*map(part, thing.roles, thing.parts)])


def introduced(symbols: Symbols, letter: str, space: Space, thing: Object) -> tuple[Record, Generated | None]:
    """An object under a letter, with its picture if it is a small graph; and a subgroup as a group."""
    record, group = described(space, thing), None
    if thing.kind == "subgroup":
        group = symbols.generated(Symbol(letter), letter.lower(), space, thing.permutations(space))
    vars(record).update(symbol=Symbol(letter), group=group and group.record(), picture=picture(space, thing))
    return record, group


def picture(space: Space, thing: Object) -> Graph | None:
    """A small graph. The vertices of a coloured graph's first cell are marked, if it has just two."""
    if thing.roles[:1] not in (("graph",), ("digraph",)):
        return None
    edges: Sequence[Any] = sorted(
        sorted(edge) if isinstance(edge, frozenset) else edge for edge in thing.parts[0]
    )
    vertices = sorted({x for part in thing.parts for item in part for x in item})
    if not edges or len(edges) > DRAWN_EDGES or len(vertices) > DRAWN_VERTICES:
        return None
    nodes = [
        Node(x, int(space.points[x]), len(thing.parts) == 3 and (x,) in thing.parts[1]) for x in vertices
    ]
    return Graph(
        nodes, [Edge(edge[0], edge[-1], None, directed=thing.roles[0] == "digraph") for edge in edges]
    )
