"""Reading graphs and their colours. docs/how-to/graphs.md describes the formats."""

import json
import os
import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Set
from contextlib import nullcontext
from dataclasses import replace
from typing import Any, TypeVar

from certify.groups.graphs import Graph
from certify.groups.permutation import Group
from certify.notation.acted_on import read_object
from certify.notation.decoding import decode, tidy
from certify.notation.graphs import dreadnaut, lists, packed
from certify.notation.objects import json_value
from certify.notation.text import Text, brief, inside
from certify.support.errors import InputError
from certify.support.files import read_bytes
from certify.support.remarks import remark

Value = TypeVar("Value")


def read_graph(source: Any, directed: bool = False, colours: Any = None) -> Graph:
    """A graph from text, a path object, the bytes of a file, a list of edges, an object or networkx.

    `directed` is for the formats that do not say. `colours` replaces any that the graph has.
    """
    graph = _read(source, lambda text: _from_text(text, directed), lambda value: _from_value(value, directed))
    if directed and not graph.directed:
        raise InputError("this graph is written as an undirected one, and cannot be read as directed")
    if colours is None:
        return graph
    if graph.colours:
        remark("the colours that are given replace the graph's own")
    with inside("colours"):
        if isinstance(colours, str) and _is_networkx(source):
            colours = _attribute(source, colours)
        return _read(
            colours, lambda text: _coloured(graph, _colour_value(text)), lambda value: _coloured(graph, value)
        )


def _read(source: Any, of_text: Callable[[str], Value], of_value: Callable[[Any], Value]) -> Value:
    """Errors name the file, if there is one."""
    is_file = isinstance(source, os.PathLike)
    content = read_bytes(source) if is_file else source
    with inside(os.fsdecode(source)) if is_file else nullcontext():
        if isinstance(content, bytes) and content.startswith(b"\x1f\x8b"):
            raise InputError("this is compressed; unpack it with gunzip first")
        if isinstance(content, str | bytes):
            return of_text(tidy(content) if isinstance(content, str) else decode(content))
        return of_value(content)


def _from_text(text: str, directed: bool) -> Graph:
    if not text.strip():
        raise InputError("there is no graph here")
    if text.strip() != "[]" and packed.is_packed(text):
        graph, name = packed.read(text)
    elif text.lstrip().startswith(("[", "{")):
        graph, name = _from_value(_json(text), directed), "JSON"
    elif lists.DIMACS.search(text):
        graph, name = lists.dimacs(text, directed), "DIMACS"
    elif re.search(r"^[^#%!]*\bn *=", text, re.MULTILINE):
        graph, name = dreadnaut.graph(text), "dreadnaut's input"
    else:
        graph, name = lists.edge_list(text, directed), "an edge list"
    kind = "directed" if graph.directed else "undirected"
    remark(f"read {name}: {len(graph.vertices):,} vertices, {len(graph.edge_object().items):,} {kind} edges")
    return graph


def _is_networkx(value: Any) -> bool:
    return all(hasattr(value, name) for name in ("nodes", "edges", "is_directed"))


def _attribute(graph: Any, name: str) -> dict[int, Any]:
    """Its value at each vertex of a networkx graph that has it."""
    values = {vertex: data[name] for vertex, data in graph.nodes(data=True) if name in data}
    if graph.nodes and not values:
        raise InputError(f"no vertex has the attribute '{brief(name)}'")
    return values


def _from_value(value: Any, directed: bool) -> Graph:
    nothing = Group.of([])
    if _is_networkx(value):
        try:
            vertices = read_object({"set": list(value.nodes)}, nothing).items
        except InputError:
            raise InputError(
                "vertices must be whole numbers from 0; networkx.convert_node_labels_to_integers gives such"
            ) from None
        packed.refuse_multiple_edges(value)
        return Graph(vertices, [(int(x), int(y)) for x, y in value.edges()], value.is_directed())
    if isinstance(value, Mapping) and isinstance(value, Set):  # networkx's edges are both
        value = list(value)
    if not isinstance(value, Mapping):
        value = {"digraph" if directed else "graph": value}
    elif not any(isinstance(key, str) for key in value):
        raise InputError("a graph is a list of edges or a networkx graph, and not a dict of neighbours")
    thing = read_object(value, nothing)
    edges, *cells = thing.items if thing.kind == "coloured" else [thing]
    if edges.kind not in ("graph", "digraph"):
        raise InputError(f'a graph is needed, and not an object with the key "{thing.kind}"')
    graph = Graph(sorted(thing.points()), edges.items, edges.kind == "digraph")
    return _coloured(graph, cells[0].items) if cells else graph


def _json(text: str) -> Any:
    if (value := json_value(text)) is not None:
        return value
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        raise Text(text).error("this begins like JSON, but is not well formed here", error.pos) from None
    except RecursionError:
        pass
    raise InputError("this JSON is nested too deeply")


def _colour_value(text: str) -> Any:
    """A list of cells in JSON, or a vertex and its colour on each line."""
    if text.lstrip().startswith("{"):
        raise InputError("give cells such as [[1,2],[3]], or a vertex and its colour on each line")
    return _json(text) if text.lstrip().startswith("[") else lists.colour_lines(text)


def _coloured(graph: Graph, value: Any) -> Graph:
    """The graph with a colour for each vertex, or with cells, which need not hold all the vertices."""
    vertices, cells = set(graph.vertices), tuple[Any, ...]()
    if isinstance(value, Mapping):
        if missing := vertices.difference(value):
            raise InputError(f"vertex {min(missing)} has no colour")
        pairs: Iterable[tuple[Any, Any]] = value.items()
    else:
        cells = read_object({"cells": value}, Group.of([])).items
        pairs = [(vertex, number) for number, cell in enumerate(cells, 1) for vertex in cell]
    colours: dict[int, Hashable] = {}
    for vertex, colour in pairs:
        if vertex not in vertices or vertex in colours:
            raise InputError(f"{brief(vertex)} {'has two colours' if vertex in colours else 'is no vertex'}")
        if not isinstance(colour, Hashable):
            raise InputError(f"the colour of vertex {vertex} must be a number or a name")
        colours[vertex] = colour
    return replace(graph, colours=colours, cells=len(cells))
