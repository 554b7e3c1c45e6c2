"""Graphs with an edge on each line: DIMACS, and plain edge lists."""

import re
from collections.abc import Iterator

from certify.groups.graphs import Graph
from certify.notation.limits import MAX_DEGREE, within
from certify.notation.text import brief
from certify.support.errors import InputError

DIMACS = re.compile(r"^[ \t]*p[ \t]+[a-z]+[ \t]+[0-9]", re.MULTILINE)
COMMENT = re.compile(r"%|#(?![A-Z][A-Z/0]+[!?]|N/A)")  # and no spreadsheet's error, such as #REF!
NUMBER = re.compile(r"[0-9]{1,4000}")
HEADINGS = [
    "source target",
    "from to",
    "u v",
    "src dst",
    "tail head",
    "vertex colour",
    "vertex color",
    "node color",
]


def rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """The fields of each line that has some, after its number, without comments and column headings."""
    first = True
    for number, line in enumerate(text.split("\n"), 1):
        if fields := re.findall(r"[^\s,;\"]+", COMMENT.split(line)[0]):
            if not (first and " ".join(fields).lower() in HEADINGS):
                yield number, fields
            first = False


def whole_numbers(line: int, fields: list[str], count: int, what: str) -> list[int]:
    """The fields of a line that must hold just so many numbers."""
    fields = [field.removesuffix(".0") for field in fields]
    if len(fields) != count or not all(map(NUMBER.fullmatch, fields)):
        raise InputError(f"line {line}: {what} is needed, not {brief(' '.join(fields))}")
    return [*map(int, fields)]


def edge_list(text: str, directed: bool) -> Graph:
    """Two vertices a line. networkx writes {} after an edge that has no data."""
    edges: dict[tuple[int, int], int] = {}
    for line, fields in rows(text):
        if fields[2:] not in ([], ["{}"]) and all(map(NUMBER.fullmatch, fields[:2])):
            raise InputError(
                f"line {line}: an edge has two vertex numbers and no more; weights are not supported"
            )
        x, y = whole_numbers(
            line,
            fields[:2] if fields[2:] == ["{}"] else fields,
            2,
            "an edge of two vertex numbers, on a line of its own or in a list such as [[1,2],[2,3]],",
        )
        if edges.setdefault((x, y), line) != line:
            raise InputError(f"line {line}: the edge {x} {y} stands twice; multiple edges are not supported")
    if not edges:
        raise InputError("there is no graph here")
    (size, count), *rest = edges
    if count == len(rest) and size >= max(map(max, rest), default=2):
        raise InputError(
            f"line {edges[size, count]}: {size} {count} may be an edge, or count the vertices and edges; "
            "move the line if it is an edge, and otherwise remove it or use DIMACS"
        )
    return Graph(sorted({x for edge in edges for x in edge}), list(edges), directed)


def dimacs(text: str, directed: bool) -> Graph:
    """A line `p edge N E`, colours `n VERTEX COLOUR` as bliss has them, and edges `e X Y`, on 1 to N."""
    size, count, edges, colours = -1, 0, list[tuple[int, int]](), dict[int, int]()
    for line, written in enumerate(text.split("\n"), 1):
        kind, *fields = written.split() or ["c"]
        if kind == "p" and size < 0 and fields[:1] in (["edge"], ["edges"], ["col"]):
            size, count = whole_numbers(line, fields[1:], 2, "p edge N E")
            within(size, MAX_DEGREE, "the number of vertices")
        elif kind in ("e", "n") and size >= 0:
            x, y = whole_numbers(line, fields, 2, "a pair of numbers")
            if not 1 <= x <= size or (kind == "e" and not 1 <= y <= size):
                raise InputError(f"line {line}: the vertices are numbered from 1 to {size}")
            if kind == "e":
                edges.append((x, y))
            elif colours.setdefault(x, y) != y:
                raise InputError(f"line {line}: vertex {x} has two colours")
        elif kind[0] != "c":
            raise InputError(f"line {line}: DIMACS has one line 'p edge N E', and then lines n or e")
    graph = Graph(range(1, size + 1), edges, directed, colours)
    if count not in (len(edges), len(graph.edge_object().items)):
        raise InputError(f"the line 'p' promises {count:,} edges, and there are {len(edges):,}")
    return graph


def colour_lines(text: str) -> dict[int, int | str]:
    """A vertex and its colour on each line. A colour is a number or a word."""
    colours: dict[int, int | str] = {}
    for line, fields in rows(text):
        if len(fields) != 2 or not NUMBER.fullmatch(fields[0]):
            raise InputError(
                f"line {line}: a vertex and its colour are needed, not {brief(' '.join(fields))}"
            )
        colour = int(fields[1]) if NUMBER.fullmatch(fields[1]) else fields[1]
        if colours.setdefault(int(fields[0]), colour) != colour:
            raise InputError(f"line {line}: vertex {fields[0]} has two colours")
    return colours
