"""The arithmetic of permutations of 0, ..., n - 1. They act on the right: `p[x]` is the image of x."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress
from operator import itemgetter, ne
from typing import Any

Perm = Sequence[int]  # never changed once made; two from one arithmetic are equal just if their images are


class Arithmetic:
    """The plain arithmetic: bytes up to 256 points, and then tuples.

    These methods are all that the rules ask of an arithmetic. Another must give the same results.
    """

    name = "plain Python"

    def __init__(self, degree: int) -> None:
        self.degree = degree
        self.identity = self.from_images(range(degree))

    def from_images(self, images: Iterable[int]) -> Perm:
        """The permutation with these images."""
        return bytes(images) if self.degree <= 256 else tuple(images)

    def moving(self, points: Iterable[int], images: Iterable[int]) -> Perm:
        """The permutation that takes these points to these images, and fixes the rest."""
        listed = list(self.identity)
        for point, image in zip(points, images, strict=True):
            listed[point] = image
        return self.from_images(listed)

    def product(self, first: Perm, *others: Any) -> Perm:
        """The product from left to right. `first` may hold the images of only some points, two or more."""
        for other in others:
            first = first.translate(other.ljust(256)) if type(first) is bytes else itemgetter(*first)(other)
        return first

    def inverse(self, element: Perm) -> Perm:
        """The inverse."""
        return self.moving(element, self.identity)

    def power(self, element: Perm, exponent: int) -> Perm:
        """A power. Turning each cycle makes a huge exponent cost no more than a modest one."""
        return self.from_cycles(list(cycles_of(element)), exponent)

    def from_cycles(self, cycles: list[list[int]], exponent: int = 1) -> Perm:
        """A power of the permutation with these disjoint cycles."""
        turns = {length: exponent % length for length in set(map(len, cycles))}
        turned = (cycle[turns[len(cycle)] :] + cycle[: turns[len(cycle)]] for cycle in cycles)
        return self.moving(chain.from_iterable(cycles), chain.from_iterable(turned))

    def moved(self, element: Perm) -> list[int]:
        """The points that the element moves, in order."""
        return list(compress(self.identity, map(ne, self.identity, element)))

    def orbit(self, generators: Sequence[Perm], root: int) -> set[int]:
        """The points that the generators reach from `root`."""
        points, frontier = {root}, {root}
        while frontier:
            frontier = {generator[point] for generator in generators for point in frontier} - points
            points |= frontier
        return points

    def tree(self, labels: Sequence[Perm], root: int, depth: int) -> tuple[dict[int, int], bool]:
        """Search breadth first, a label at a time, until a layer is empty or is farther than `depth`.

        Gives each point in the order found, with the position of the label that led to it,
        and whether the search ended at an empty layer.
        """
        edges, frontier = {root: -1}, [root]
        for _ in range(depth + 1):
            reached = []
            for position, label in enumerate(labels):
                for point in frontier:
                    if label[point] not in edges:
                        edges[label[point]] = position
                        reached.append(label[point])
            if not reached:
                return edges, True
            frontier = reached
        return edges, False


def cycles_of(images: Sequence[int]) -> Iterator[list[int]]:
    """The cycles longer than 1 of a permutation."""
    seen = bytearray(len(images))
    for start, point in enumerate(images):
        if point != start and not seen[start]:
            cycle = [start]
            while point != start:
                seen[point] = 1
                cycle.append(point)
                point = images[point]
            yield cycle


def is_odd(images: Sequence[int]) -> bool:
    """Whether a permutation is a product of an odd number of transpositions."""
    return sum(len(cycle) - 1 for cycle in cycles_of(images)) % 2 == 1
