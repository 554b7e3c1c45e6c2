"""Orbits and block systems."""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element

WIDE = 80  # a longer frontier is moved by NumPy
MANY = 2000  # points, whose orbits are found all at once


class Orbits:
    """The orbits of a growing group, each known by its least point."""

    def __init__(self) -> None:
        self.above: dict[int, int] = {}

    def least(self, point: int) -> int:
        """The least point of the orbit."""
        above = self.above
        while point in above:
            above[point] = point = above.get(above[point], above[point])
        return point

    def join(self, element: Element, points: Iterable[int] | None = None) -> bool:
        """Join some points, or all, to their images, and say whether that was news."""
        points = element.moved() if points is None else [*points]
        return self.join_pairs(zip(points, map(element.perm.__getitem__, points), strict=True))

    def join_pairs(self, pairs: Iterable[tuple[int, int]]) -> bool:
        """Join the two points of each pair, and say whether that was news."""
        before = len(self.above)
        for first, second in pairs:
            x, y = self.least(first), self.least(second)
            if x != y:
                self.above[max(x, y)] = min(x, y)
        return len(self.above) > before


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
                    inner, last = wide_layers(generators, frontier, seen)
                    orbit += inner + last
                    start += len(inner)
                    continue
                for point in frontier:
                    for generator in generators:
                        image = generator[point]
                        if not seen[image]:
                            seen[image] = True
                            orbit.append(image)
            found.append(orbit)
    return found


def wide_layers(
    generators: Sequence[Any], frontier: list[int], seen: bytearray
) -> tuple[list[int], list[int]]:
    """Search on by NumPy while the frontier is wide. Gives the new points: those done, and the frontier."""
    import numpy as np

    marks, layers = np.frombuffer(seen, np.bool_), [np.array(frontier)]
    while len(layers[-1]) > WIDE:
        reached = []
        for generator in generators:
            images = generator.obj.take(layers[-1])
            reached.append(images[~marks.take(images)].astype(np.intp))
            marks[reached[-1]] = True
        layers.append(np.concatenate(reached))
    return np.concatenate(layers[:-1])[len(frontier) :].tolist(), layers[-1].tolist()


def orbit_lengths(domain: Domain, generators: Sequence[Perm], points: Collection[int]) -> dict[int, int]:
    """The least point of each orbit in an invariant set, and the orbit's length."""
    if len(points) < max(MANY, domain.size // 16):
        return {min(each): len(each) for each in orbits(generators, points)}
    import numpy as np

    lengths = np.bincount(np.asarray(domain.least_points(generators))[np.asarray(domain.some_images(points))])
    return dict(zip(lengths.nonzero()[0].tolist(), lengths[lengths > 0].tolist(), strict=True))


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
