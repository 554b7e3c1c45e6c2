"""Orbits and block systems."""

from collections.abc import Iterable, Sequence
from typing import Any

from certify.groups.arithmetic.domain import Perm

WIDE = 80  # a longer frontier is moved by NumPy


def orbit(generators: Sequence[Perm], root: int) -> set[int]:
    """The points that the generators reach from `root`."""
    return set(orbits(generators, [root])[0])


def orbits(generators: Sequence[Perm], points: Iterable[int]) -> list[list[int]]:
    """The orbits that meet `points`, each from the first of those points in it."""
    if not generators:
        return [[point] for point in dict.fromkeys(points)]
    seen, found = bytearray(len(generators[0])), []
    arrays = isinstance(generators[0], memoryview)
    for root in points:
        if not seen[root]:
            seen[root] = True
            orbit, start = [root], 0
            while start < len(orbit):
                frontier, start = orbit[start:], len(orbit)
                if arrays and len(frontier) > WIDE:
                    orbit += wide_layer(generators, frontier, seen)
                    continue
                for point in frontier:
                    for generator in generators:
                        image = generator[point]
                        if not seen[image]:
                            seen[image] = True
                            orbit.append(image)
            found.append(orbit)
    return found


def wide_layer(generators: Sequence[Any], frontier: list[int], seen: bytearray) -> list[int]:
    """The images of the frontier under the generators of a large domain that are new. They become seen."""
    import numpy as np

    points, marks, reached = np.array(frontier), np.frombuffer(seen, np.bool_), []
    for generator in generators:
        images = generator.obj.take(points)
        reached.append(images[~marks.take(images)])
        marks[reached[-1]] = True
    return list(np.concatenate(reached).tolist())


def minimal_blocks(generators: Sequence[Perm], size: int, points: Sequence[int]) -> list[list[int]]:
    """The classes larger than a point of the finest invariant partition that joins `points` (Atkinson)."""
    parent = list(range(size))

    def find(point: int) -> int:
        while parent[point] != point:
            parent[point] = point = parent[parent[point]]
        return point

    pairs, joined = [(points[0], point) for point in points[1:]], []
    while pairs:
        x, y = pairs.pop()
        first, second = find(x), find(y)
        if first != second:
            parent[second] = first
            joined += [first, second]
            pairs += [(g[x], g[y]) for g in generators if g[x] != x or g[y] != y]
    classes: dict[int, list[int]] = {}
    for point in sorted(set(joined)):
        classes.setdefault(find(point), []).append(point)
    return list(classes.values())
