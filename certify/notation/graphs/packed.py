"""The formats graph6, sparse6 and digraph6. networkx unpacks the first two, once they prove whole."""

import re
from typing import Any

from certify.groups.graphs import Graph
from certify.notation.limits import MAX_DEGREE, within
from certify.support.errors import InputError

LINE = re.compile(r"(?:>>(?:graph6|sparse6|digraph6)<<)?([:&;]?)([?-~]+)")
NAMES = {"": "graph6", ":": "sparse6", "&": "digraph6"}


def is_packed(text: str) -> bool:
    """Whether each line is in one of these formats, none of which has a digit or a space."""
    return all(LINE.fullmatch(line.strip()) for line in text.split("\n") if line.strip())


def read(text: str) -> tuple[Graph, str]:
    """The one graph in the text, and the name of its format."""
    first, *others = [LINE.findall(line)[0] for line in text.split()]
    if others:
        raise InputError(f"there are {1 + len(others)} lines here, and each would be a graph; give just one")
    mark, data = first
    if mark not in NAMES:
        raise InputError("incremental sparse6 is not supported")
    start, width = (2, 6) if data.startswith("~~") else (1, 3) if data.startswith("~") else (0, 1)
    size, body = int(bits(data[start : start + width]) or "0", 2), data[start + width :]
    if mark == ":" and size <= 1 and body:
        raise InputError("nauty and networkx read sparse6 on one vertex differently; give a loop as [[0,0]]")
    needed = {"": (size * (size - 1) // 2 + 5) // 6, "&": (size * size + 5) // 6}.get(mark, len(body))
    if len(data) != start + width + needed:
        raise InputError(
            f"this is no file's name; as {NAMES[mark]} on {size:,} vertices it should have "
            f"{start + width + needed:,} characters, and has {len(data):,}"
        )
    within(size, MAX_DEGREE, "the number of vertices")
    if mark == "&":
        ones = re.finditer("1", bits(body)[: size * size])
        return Graph(range(size), [divmod(one.start(), size) for one in ones], True), NAMES[mark]
    import networkx

    graph = (networkx.from_sparse6_bytes if mark else networkx.from_graph6_bytes)((mark + data).encode())
    refuse_multiple_edges(graph)
    return Graph(range(size), list(graph.edges)), NAMES[mark]


def refuse_multiple_edges(graph: Any) -> None:
    """Of a networkx graph."""
    for x, y in graph.edges() if graph.is_multigraph() else ():
        if graph.number_of_edges(x, y) > 1:
            raise InputError(f"the edge {x} {y} stands twice; multiple edges are not supported")


def bits(data: str) -> str:
    """Six binary digits for each character."""
    return "".join(f"{ord(character) - 63:06b}" for character in data)
