"""Automorphisms and isomorphisms of graphs: symmetries and transporters in a symmetric group."""

from typing import Any

from certify.api.search import SYMMETRIES, TRANSPORTER
from certify.records.claims import Claim
from certify.records.record import Settings
from certify.records.result import Result
from certify.support.errors import InputError
from certify.support.plain import plainly


def automorphisms(
    graph: Any, *, colours: Any = None, directed: bool = False, seed: int = 0, plain: bool = False
) -> Result:
    """Generators for all the automorphisms of a graph. The claim has the group's `order`.

    >>> automorphisms([(1, 2), (2, 3)]).answer
    ['(1,3)']
    """
    claim = about_graphs([graph], [colours], directed)
    with plainly(plain):
        return SYMMETRIES.solve(claim, Settings(seed))


def isomorphic(
    first: Any,
    second: Any,
    *,
    colours: Any = None,
    directed: bool = False,
    seed: int = 0,
    plain: bool = False,
) -> Result:
    """A permutation that takes one graph to the other, or None.

    `colours` is a pair, with those of each graph; or, for networkx, the name of an attribute.
    """
    pair = [colours] * 2 if colours is None or isinstance(colours, str) else colours
    if not isinstance(pair, list | tuple) or len(pair) != 2:
        raise InputError("colours must be a pair, with those of each graph")
    claim = about_graphs([first, second], list(pair), directed)
    with plainly(plain):
        return TRANSPORTER.solve(claim, Settings(seed))


def about_graphs(sources: list[Any], colours: list[Any], directed: bool) -> Claim:
    """The question of one graph's automorphisms, or of an isomorphism between two."""
    from certify.groups.graphs import as_question
    from certify.notation.graphs import read_graph

    group, objects = as_question(*map(read_graph, sources, [directed] * 2, colours))
    own = dict(zip(("object", "target"), objects, strict=False))
    return Claim("symmetries" if len(objects) == 1 else "transporter", group, **own)
