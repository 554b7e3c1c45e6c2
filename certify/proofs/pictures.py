"""Graphs and bar charts as data, and their drawings."""

import cmath
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from certify.proofs.drawing import Arrow, Box, Drawing, Label, Point, frame_alike
from certify.proofs.layout import ROW, STRIDE, Places, spring_places, tree_places
from certify.proofs.maths import Formula, width

MOST_NODES = 48
RADIUS = 13
Typeset = Callable[[Any], Formula]


@dataclass(frozen=True)
class Node:
    """A node, shown as a dot if its label is None. Its key keeps it near its place from frame to frame."""

    key: Hashable
    label: Any = None
    marked: bool = False


@dataclass(frozen=True)
class Edge:
    """An arrow, or a line if it is not `directed`, between the nodes with these keys."""

    source: Hashable
    target: Hashable
    label: Any  # or None
    marked: bool = False
    directed: bool = True


@dataclass(frozen=True)
class Graph:
    """A directed graph. A `tree` lists its root first, and its edges lead away from the root."""

    nodes: Sequence[Node]
    edges: Sequence[Edge]
    tree: bool = False


@dataclass(frozen=True)
class Bars:
    """A bar for each label and count."""

    bars: Sequence[tuple[Any, int]]


def draw(frames: Sequence[Graph | Bars], typeset: Typeset) -> list[Drawing]:
    """A drawing of each frame, all of one size; or none at all, if a graph is too large to read."""
    if any(isinstance(frame, Graph) and not 0 < len(frame.nodes) <= MOST_NODES for frame in frames):
        return []
    drawings, places = [], Places()
    for frame in frames:
        if isinstance(frame, Bars):
            drawings.append(draw_bars(frame, typeset))
            continue
        keys, links = [node.key for node in frame.nodes], [(each.source, each.target) for each in frame.edges]
        places = tree_places(keys, links) if frame.tree else spring_places(keys, links, places)
        drawings.append(draw_graph(frame, places, typeset))
    frame_alike(drawings)
    return drawings


def draw_bars(chart: Bars, typeset: Typeset) -> Drawing:
    """Bars from left to right, each between its label and its count."""
    labels = [typeset(label) for label, _ in chart.bars]
    drawing, longest = Drawing(), max((count for _, count in chart.bars), default=0) or 1
    for row, (label, (_, count)) in enumerate(zip(labels, chart.bars, strict=True)):
        start, length = 22j * row, max(2, 240 * count / longest)
        drawing.boxes.append(Box(start + length / 2, complex(length, 14), round=False, marked=True))
        drawing.labels += [Label(start - 8, label, "end"), Label(start + length + 8, typeset(count), "start")]
    return drawing


def draw_graph(graph: Graph, at: Places, typeset: Typeset) -> Drawing:
    """Nodes at their places, and arrows that bend to keep clear of each other."""
    labels = {node.key: [] if node.label is None else typeset(node.label) for node in graph.nodes}
    sizes = {key: complex(max(2 * RADIUS, 8 * width(each) + 10), 2 * RADIUS) for key, each in labels.items()}
    sizes |= {key: 10 + 10j for key, label in labels.items() if not label}
    drawing = Drawing()
    for node in graph.nodes:
        drawing.boxes.append(Box(at[node.key], sizes[node.key], round=True, marked=node.marked))
        drawing.labels.append(Label(at[node.key], labels[node.key]))
    for edge, (control, aims, side) in zip(graph.edges, courses(graph, at), strict=True):
        start = at[edge.source] + rim(sizes[edge.source], aims[0])
        end = at[edge.target] + rim(sizes[edge.target], aims[1])
        drawing.arrows.append(Arrow(start, control, end, edge.marked, edge.directed))
        label = [] if edge.label is None else typeset(edge.label)
        level = graph.tree and not side.real
        place = end - 8 - 3 * width(label) if level else (start + 2 * control + end) / 4
        drawing.labels.append(
            Label(place + complex(side.real * (5 + 3.5 * width(label)), side.imag * 12), label)
        )
    return drawing


def courses(graph: Graph, at: Places) -> Iterator[tuple[Point, tuple[Point, Point], Point]]:
    """For each edge: its control point, its directions from its two nodes, and the side for its label."""
    order = {key: number for number, key in enumerate(at)}
    pairs = [frozenset((edge.source, edge.target)) for edge in graph.edges]
    total, drawn = Counter(pairs), Counter[frozenset[Hashable]]()
    for edge, pair in zip(graph.edges, pairs, strict=True):
        start, end = at[edge.source], at[edge.target]
        if graph.tree and (end - start).real == STRIDE:  # it arrives level, beside its label
            control, side = complex(start.real + STRIDE / 5, end.imag), 1j if end.imag > start.imag else -1j
        elif graph.tree:
            control, side = complex(end.real, start.imag + ROW / 4), 1 + 0j
        elif len(pair) == 1:
            side = cmath.rect(1, cmath.phase(start - 1j) + 1.3 * drawn[pair])
            control = start + side * 76
        else:
            across = (
                (end - start)
                / (abs(end - start) or 1)
                * (-1j if order[edge.source] < order[edge.target] else 1j)
            )
            spread = 46 * (drawn[pair] - (total[pair] - 1) / 2)
            bend = spread if total[pair] > 1 else detour(start, end, across, at.values())
            control, side = (start + end) / 2 + across * bend, across * (-1 if bend < 0 else 1)
        drawn[pair] += 1
        aims = (side * (1 + 1.4j), side * (1 - 1.4j)) if len(pair) == 1 else (control - start, control - end)
        yield control, aims, side


def detour(start: Point, end: Point, across: Point, nodes: Iterable[Point]) -> float:
    """How far an arrow must bend towards `across` to pass a node that is in its way."""
    for node in nodes:
        aside = ((node - start) / across).real
        if start != end and 0.1 < ((node - start) / (end - start)).real < 0.9 and abs(aside) < RADIUS + 4:
            return -64 if aside > 0 else 64
    return 0


def rim(size: Point, aim: Point) -> Point:
    """From the centre of a node of this size to its edge, in the direction `aim`."""
    return aim / (abs(complex(2 * aim.real / size.real, 2 * aim.imag / size.imag)) or 1)
