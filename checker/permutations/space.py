"""The points that a check speaks of. Rules compute through their space, which counts the cost."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import MAX_DIGITS, MAX_POINTS, integer, require, text, within
from .arithmetic import Arithmetic, Perm

Cycles = list[list[str]]  # points stay strings here, whose hashes a forger cannot make collide

LARGE = 500  # from so many points on the caller may choose the arithmetic, and the verdict names it
SMALL_POWER = 8
POINT = "(?:0|[1-9][0-9]*+)"
CYCLE_STRING = re.compile(rf"\(\)|(?:\({POINT}(?:,{POINT})++\))++")


def read_cycles(value: Any, what: str) -> Cycles:
    """The disjoint cycles in a string such as "(1,2)(3,4,5)" or "()"."""
    require(bool(CYCLE_STRING.fullmatch(text(value, what))), f"{what} must be cycles such as (1,2)(3,4,5)")
    within(value.count(","), MAX_POINTS, "the number of points")
    cycles = [cycle.split(",") for cycle in value[1:-1].split(")(") if cycle]
    points = [point for cycle in cycles for point in cycle]
    require(len(set(points)) == len(points), f"{what} names a point twice")
    return cycles


class Space:
    """Points, numbered from 0 in increasing order, and the arithmetic of their permutations."""

    def __init__(self, points: Iterable[str], ledger: Ledger) -> None:
        self.points, self.ledger = sorted(sorted(set(points)), key=len), ledger
        degree = len(self.points)
        within(degree, MAX_POINTS, "the number of points")
        within(max(map(len, self.points), default=0), MAX_DIGITS, "the number of digits in a point")
        if degree < LARGE:
            self.arithmetic = Arithmetic(degree)
        else:
            self.arithmetic = (ledger.offered or Arithmetic)(degree)
            ledger.arithmetic = self.arithmetic.name
        self.identity, self.from_images = self.arithmetic.identity, self.arithmetic.from_images
        self.numbers = dict(zip(self.points, self.identity, strict=True))
        self.inverses: dict[int, tuple[Perm, Perm]] = {}
        self.cost = 48 if degree <= 256 else degree  # of one product, in work and in memory
        self.scan = LOOP * max(degree, 256)  # the work of a Python loop over one permutation

    def number(self, value: Any, what: str) -> int:
        """The number of a point that is written as a JSON integer."""
        point = str(integer(value, what, 0))
        require(point in self.numbers, f"{what} is not among the points in play")
        return self.numbers[point]

    def permutation(self, cycles: Cycles) -> Perm:
        """The permutation with these cycles."""
        return self.arithmetic.from_cycles([[self.numbers[point] for point in cycle] for cycle in cycles])

    def adopt(self, source: "Space", images: dict[int, int]) -> Perm:
        """The permutation with these images of some points, which are numbered as in `source`."""
        self.ledger.spend(self.cost + 2 * LOOP * len(images))
        self.ledger.hold(self.cost)
        before, after = ([self.numbers[source.points[x]] for x in each] for each in (images, images.values()))
        return self.arithmetic.moving(before, after)

    def product(self, first: Perm, *others: Perm) -> Perm:
        """The product from left to right. `first` may hold the images of only some points, two or more."""
        self.ledger.spend(min(self.cost, len(first) + 3 * LOOP) * len(others))
        return self.arithmetic.product(first, *others)

    def conjugate(self, element: Perm, by: Perm) -> Perm:
        """by^-1 element by."""
        return self.product(self.inverse(by), element, by)

    def inverse(self, element: Perm) -> Perm:
        """The inverse, which is remembered. The element is kept too, so that its id is never reused."""
        if id(element) not in self.inverses:
            self.ledger.spend(self.scan)
            self.ledger.hold(self.cost)
            self.inverses[id(element)] = element, self.arithmetic.inverse(element)
        return self.inverses[id(element)][1]

    def power(self, element: Perm, exponent: int) -> Perm:
        """A power, with any integer as its exponent."""
        if 1 <= abs(exponent) <= SMALL_POWER:
            return self.product(*[element if exponent > 0 else self.inverse(element)] * abs(exponent))
        self.ledger.spend(2 * self.scan)
        return self.arithmetic.power(element, exponent)

    def moved(self, element: Perm) -> list[int]:
        """The points that the element moves, in order."""
        self.ledger.spend(self.cost)
        return self.arithmetic.moved(element)

    def orbit(self, generators: Sequence[Perm], root: int) -> set[int]:
        """The points that the generators reach from `root`."""
        points = self.arithmetic.orbit(generators, root)
        self.ledger.spend(LOOP * len(points) * (len(generators) + 1))
        return points

    def orbits(self, generators: Sequence[Perm], points: Iterable[int]) -> Iterator[tuple[int, set[int]]]:
        """Each orbit that meets `points`, after the first of those points in it."""
        seen: set[int] = set()
        for point in points:
            if point not in seen:
                orbit = self.orbit(generators, point)
                seen |= orbit
                yield point, orbit
