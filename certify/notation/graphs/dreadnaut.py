"""A graph as it is typed into nauty's dreadnaut. Any command that might change it is refused."""

import re

from certify.groups.graphs import Graph
from certify.notation.limits import MAX_DEGREE, within
from certify.notation.text import Text

COMMENT = re.compile(r'![^\n]*|"[^"]*"')
COMMAND = re.compile(
    r"[\s,;]*(?:n *=? *(?P<n>\d{1,9})|\$ *=? *(?P<origin>\d{1,9})|(?P<restore>\$\$)|(?P<d>[+-]?d)|(?P<g>g)"
    r"|f *=? *(?P<f>\[[\d\s,:|]*\]|\d{1,9})|(?P<x>x)|A[ndst]|[+-]?[acmp]|[lwyKV*] *=? *\d+|[boqtvzT@&?]|\Z)"
)
NEIGHBOUR = re.compile(r"[\s,]*(?:(\d{1,9})\s*(:?)|([;.]))")


def graph(string: str) -> Graph:
    """The one graph of the input, with the colours of its command f."""
    text, position = Text(string), 0
    string = COMMENT.sub(lambda found: " " * len(found[0]), string)
    size, origins, directed, ran = -1, [0, 0], False, False
    vertices, edges, colours, cells = None, list[tuple[int, int]](), dict[int, int](), 0
    while string[position:].strip():
        found = COMMAND.match(string, position)
        kind = found and found.lastgroup
        if not found or (vertices is not None and kind in ("n", "d", "g")) or (ran and kind == "f"):
            start = len(string) - len(string[position:].lstrip())
            raise text.error("one graph is read, and this command of dreadnaut's might change it", start)
        position, ran = found.end(), ran or kind == "x"
        if kind == "n":
            size = int(found["n"])
            within(size, MAX_DEGREE, "the number of vertices")
        elif kind in ("origin", "restore"):
            origins = [origins[1], int(found["origin"])] if kind == "origin" else origins[::-1]
        elif kind == "d":
            directed = found["d"] != "-d"
        elif kind == "g" and size >= 0:
            vertices = range(origins[1], origins[1] + size)
            edges, position = _edges(text, string, position, vertices, directed)
        elif kind == "f" and vertices is not None and vertices.start == origins[1]:
            colours, cells = _cells(text, found, vertices), found["f"].count("|") + 1
        elif kind in ("f", "g"):
            raise text.error("n must come before g, and g before f, under one origin", found.start(kind))
    if vertices is None:
        raise text.error("the command g, which gives the edges, is missing")
    return Graph(vertices, edges, directed, colours, cells)


def _edges(
    text: Text, string: str, position: int, vertices: range, directed: bool
) -> tuple[list[tuple[int, int]], int]:
    """The edges after a command g, and where they end."""
    edges, current = [], vertices.start
    while current in vertices:
        found = NEIGHBOUR.match(string, position)
        if not found:
            raise text.error("a neighbour, a ; or the . that ends the graph is needed", position)
        if found[1] and (
            int(found[1]) not in vertices or not (found[2] or directed or int(found[1]) != current)
        ):
            raise text.error(
                f"{found[1]} is no vertex, or makes a loop without the command d", found.start(1)
            )
        position = found.end()
        if found[3]:
            current = current + 1 if found[3] == ";" else -1
        elif found[2]:
            current = int(found[1])
        else:
            edges.append((current, int(found[1])))
    return edges, position


def _cells(text: Text, found: re.Match[str], vertices: range) -> dict[int, int]:
    """The cells of a command f, such as [1:3 | 4]. Any other vertices form one more."""
    colours: dict[int, int] = {}
    for number, cell in enumerate(found["f"].split("|"), 1):
        for first, last in re.findall(r"(\d{1,9})(?:\s*:\s*(\d{1,9}))?", cell):
            for vertex in range(int(first), int(last or first) + 1):
                if vertex not in vertices or colours.setdefault(vertex, number) != number:
                    raise text.error(f"{vertex} is no vertex, or has two colours", found.start("f"))
    return colours
