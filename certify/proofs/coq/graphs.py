"""Claims about graphs: symmetries and transporters in the symmetric group on the vertices."""

from math import factorial, prod
from random import Random
from typing import NamedTuple

from certify.groups.analysis import analyse
from certify.groups.permutation import Permutation
from certify.proofs.coq.theorems import Theorem
from certify.queries.envelope import Json
from certify.support.attempt import Attempt
from certify.support.errors import InputError


class Graph(NamedTuple):
    """Edges or arcs, and the points of each colour, as the claim writes them."""

    directed: bool
    pairs: list[list[int]]
    cells: list[list[int]]


def read_graph(value: Json) -> Graph | None:
    """An object of a claim, if it is a graph."""
    parts = value.get("coloured", value)
    if pairs := parts.keys() & {"graph", "digraph"}:
        return Graph("digraph" in parts, parts[pairs.pop()], parts.get("cells", []))
    return None


def graphs_of(theorem: Theorem) -> list[Graph]:
    """The object and the target, those that the claim has and that are graphs."""
    values = (theorem.claim[key] for key in ("object", "target") if key in theorem.claim)
    return [graph for graph in map(read_graph, values) if graph is not None]


def vertices_of(theorem: Theorem) -> list[int]:
    """The points that the group moves or the graphs name, in increasing order."""
    lists = [cycle for each in theorem.generators for cycle in each]
    return sorted(set[int]().union(*lists, *(each for g in graphs_of(theorem) for each in g.pairs + g.cells)))


def require_graphs(theorem: Theorem) -> None:
    """Refuse a search of any other kind, since its claim is not the theorem that would be written."""
    if len({graph.directed for graph in graphs_of(theorem)}) == 1:
        group = analyse(list(map(Permutation.from_cycles, theorem.generators)), Attempt(Random(0)))
        if prod(group.factors()) == factorial(len(vertices_of(theorem))):
            return
    raise InputError(
        f"Coq proofs cover the query {theorem.claim['query']!r} only for graphs of one kind, "
        "in the symmetric group on their vertices"
    )
