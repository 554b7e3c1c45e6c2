"""Permutations of a finite set of points. They act on the right: `p[x]` is the image of x."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial, reduce
from operator import itemgetter
from typing import Any

from .ledger import Ledger
from .reading import MAX_DIGITS, integer, require, text, within

Perm = Sequence[int]  # 256 bytes up to that many points, then a tuple, and `Compact` from LARGE points on
Cycles = list[list[str]]  # points stay strings here, whose hashes a forger cannot make collide

MAX_POINTS = 2 * 10**6
LARGE = 2**17  # tuples are quicker on 100,000 points, and arrays on 200,000
CHUNK = 4096  # so many points pass through all the factors of a large product together
SMALL_POWER = 8
LOOP = 16  # the work of one turn of a Python loop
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


class Compact(array):  # type: ignore[type-arg]
    """Images as machine integers, which fit the cache where int objects do not. Never changed once made."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(self.tobytes())


class Space:
    """The points that a check speaks of, numbered from 0 in increasing order, and their arithmetic."""

    def __init__(self, points: Iterable[str], ledger: Ledger) -> None:
        self.points = sorted(sorted(set(points)), key=len)
        within(len(self.points), MAX_POINTS, "the number of points")
        within(max(map(len, self.points), default=0), MAX_DIGITS, "the number of digits in a point")
        self.ledger = ledger
        self.small, self.large = len(self.points) <= 256, len(self.points) >= LARGE
        self.pack: Callable[[Iterable[int]], Perm] = bytes if self.small else tuple
        self.multiply: Callable[[Any, Any], Perm] = bytes.translate if self.small else self._gather
        self.draft: Callable[[Perm], Any] = list  # a copy to write in
        if self.large:
            self.pack = self.draft = partial(Compact, "I")
            self.multiply = self._gather_chunks
        self.identity: Perm = self.pack(range(max(256, len(self.points))))
        self.numbers = dict(zip(self.points, self.identity, strict=False))
        self.inverses: dict[int, tuple[Perm, Perm]] = {}
        self.cost = 48 if self.small else len(self.points)  # of one product, in work and in memory
        self.scan = LOOP * len(self.identity)  # the work of a Python loop over one permutation

    @staticmethod
    def _gather(first: Perm, second: Perm) -> Perm:
        images: Perm = itemgetter(*first)(second)
        return images

    @staticmethod
    def _gather_chunks(first: Any, *others: Perm) -> Perm:
        images = Compact("I", first)
        for start in range(0, len(first) - 1, CHUNK):
            part = slice(start, start + CHUNK + 1)  # parts overlap, since `_gather` needs two points
            images[part] = array("I", reduce(Space._gather, others, first[part].tolist()))
        return images

    def number(self, value: Any, what: str) -> int:
        """The number of a point that is written as a JSON integer."""
        point = str(integer(value, what, 0))
        require(point in self.numbers, f"{what} is not among the points in play")
        return self.numbers[point]

    def permutation(self, cycles: Cycles) -> Perm:
        """The permutation with these cycles."""
        images = self.draft(self.identity)
        for cycle in cycles:
            numbers = [self.numbers[point] for point in cycle]
            for point, image in zip(numbers, numbers[1:] + numbers[:1], strict=True):
                images[point] = image
        return self.pack(images)

    def padded(self, images: Sequence[int]) -> Perm:
        """The permutation with these images of the points."""
        return self.pack([*images, *self.identity[len(images) :]])

    def product(self, first: Perm, *others: Perm) -> Perm:
        """The product from left to right."""
        self.ledger.spend(self.cost * len(others) + 4 * LOOP)
        if self.large and others:
            return self._gather_chunks(first, *others)
        for other in others:
            first = self.multiply(first, other)
        return first

    def inverse(self, element: Perm) -> Perm:
        """The inverse, which is remembered. The element is kept too, so that its id is never reused."""
        if id(element) not in self.inverses:
            self.ledger.spend(self.scan)
            self.ledger.hold(2 * self.cost)
            self.inverses[id(element)] = element, self._invert(element)
        return self.inverses[id(element)][1]

    def _invert(self, element: Perm) -> Perm:
        if self.small:
            return bytes.maketrans(bytes(element), bytes(self.identity))
        images = self.draft(self.identity)
        for point, image in zip(self.identity, element, strict=True):
            images[image] = point
        return self.pack(images)

    def power(self, element: Perm, exponent: int) -> Perm:
        """A power. Turning each cycle makes a huge exponent cost no more than a modest one."""
        if 1 <= abs(exponent) <= SMALL_POWER:
            return self.product(*[element if exponent > 0 else self.inverse(element)] * abs(exponent))
        self.ledger.spend(2 * self.scan)
        return self.turned(element, exponent)

    def turned(self, element: Perm, exponent: int) -> Perm:
        """A power, for which the caller has been charged."""
        images, cycles = self.draft(self.identity), list(cycles_of(element))
        turns = {length: exponent % length for length in set(map(len, cycles))}
        for cycle in cycles:
            turn = turns[len(cycle)]
            for point, image in zip(cycle, cycle[turn:] + cycle[:turn], strict=True):
                images[point] = image
        return self.pack(images)

    def orbit(self, generators: Sequence[Perm], root: int) -> set[int]:
        """The points that the generators reach from `root`."""
        points, frontier = {root}, {root}
        while frontier:
            self.ledger.spend(LOOP * len(frontier) * (len(generators) + 1))
            frontier = {generator[point] for generator in generators for point in frontier} - points
            points |= frontier
        return points

    def orbits(self, generators: Sequence[Perm], points: Iterable[int]) -> Iterator[tuple[int, set[int]]]:
        """Each orbit that meets `points`, after the first of those points in it."""
        seen: set[int] = set()
        for point in points:
            if point not in seen:
                orbit = self.orbit(generators, point)
                seen |= orbit
                yield point, orbit
