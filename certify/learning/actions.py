"""Permutations that extend a folded graph."""

from collections.abc import Mapping
from itertools import count
from typing import NamedTuple

from certify.learning.folding.graph import Graph
from certify.learning.folding.system import System

Images = list[dict[int, int]]  # for each unknown; the points from the number of states on are no states


class Model(NamedTuple):
    """Permutations, and the point that each unobserved state is."""

    images: Images
    places: Mapping[str, int]


def action_of(graph: Graph, apart: bool = False) -> Images:
    """Permutations of the roots that have the graph's edges. With `apart`, no other edge joins states."""
    images: Images = [{} for _ in graph.system.unknowns]
    for source, unknown, target, _ in graph.edges():
        images[unknown][source] = target
    for partial in images:
        if apart:
            _lead_away(partial, graph.states, first_spare=graph.named + graph.size)
        close_paths(partial)
    return images


def _lead_away(partial: dict[int, int], states: int, first_spare: int) -> None:
    """Send each state that has no image to a new point."""
    missing = [state for state in range(states) if state not in partial]
    partial.update(zip(missing, count(first_spare), strict=False))


def close_paths(partial: dict[int, int]) -> None:
    """Make a partial injection a permutation, by sending the end of each path to its start."""
    targets = set(partial.values())
    for start in [point for point in partial if point not in targets]:
        end = start
        while end in partial:
            end = partial[end]
        partial[end] = start


def in_cycles(system: System, images: Images) -> dict[str, str]:
    """Each permutation as cycles."""
    return written(system, Model(images, {}))[0]


def written(system: System, model: Model) -> tuple[dict[str, str], dict[str, str]]:
    """Each permutation as cycles, and each place. Points that are no states get the next free numbers."""
    (images, places), names = model, dict(enumerate(system.states))
    last = max((int(state) for state in system.states if state.isascii() and state.isdigit()), default=0)
    others = sorted(
        {point for each in [*images, places.values()] for point in each if point >= len(system.states)}
    )
    names.update(zip(others, map(str, count(last + 1)), strict=False))
    cycles = {name: _cycles(each, names) for name, each in zip(system.unknowns, images, strict=True)}
    return cycles, {name: names[point] for name, point in places.items()}


def _cycles(images: dict[int, int], names: dict[int, str]) -> str:
    waiting, cycles = dict(images), []
    for point in sorted(images):
        cycle = []
        while point in waiting:
            cycle.append(names[point])
            point = waiting.pop(point)
        if len(cycle) > 1:
            cycles.append(f"({','.join(cycle)})")
    return "".join(cycles) or "()"
