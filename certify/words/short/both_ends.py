"""Shortest words, by breadth-first search from both ends."""

from collections.abc import Callable, Sequence
from typing import Any

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.words.spelling import Spelling, inverted

Key = Sequence[int]  # the images of the chosen points, or the colours of all


def _images(key: Key, generator: Perm) -> Key:
    return tuple([generator[point] for point in key])


def _colours(key: Key, inverse: Perm) -> Key:
    return tuple([key[point] for point in inverse])


def _few_colours(key: bytes, inverse: bytes) -> Key:
    return inverse[: len(key)].translate(key.ljust(256))


class Ball:
    """The products of `start` with all words up to some length, told apart by their keys."""

    def __init__(self, spelling: Spelling, start: Key, are_colours: bool = False) -> None:
        domain = spelling.domain
        self.apply: Callable[[Any, Any], Key] = bytes.translate if domain.small else _images
        self.price = 1 if domain.small else 2 + len(start) // 8  # of one product, in steps
        self.rim: list[Key] = [bytes(start) if domain.small else tuple(start)]
        self.parents: dict[Key, tuple[Key, int, int] | None] = {self.rim[0]: None}
        # A stride is a generator, a direction, and how often it may repeat at the cost of one.
        self.strides: list[tuple[int, Perm, int, int]] = []
        for index, (generator, order) in enumerate(zip(spelling.generators, spelling.orders, strict=True)):
            self.strides.append((index, generator, 1, order - 1 if spelling.powers else 1))
            if order > 2 and not spelling.powers:
                self.strides.append((index, domain.inverse(generator), -1, 1))
        self.powers = spelling.powers
        if are_colours:  # each point takes the colour of the point that is moved to it
            self.apply = _few_colours if domain.small else _colours
            self.strides = [(i, domain.inverse(perm), sign, most) for i, perm, sign, most in self.strides]

    def next_cost(self) -> int:
        """The most steps that the next `widen` takes."""
        steps = len(self.rim) * sum(repeats for *_, repeats in self.strides)
        if self.powers:
            arrivals = (self.parents[key] for key in self.rim)
            steps -= sum(self.strides[arrival[1]][3] for arrival in arrivals if arrival)
        return steps * self.price

    def widen(self, other: "Ball | None" = None) -> Key | None:
        """Add the words that are one longer, but stop at a key that `other` holds, and return it."""
        parents, apply, goals = self.parents, self.apply, other.parents if other else {}
        rim, self.rim = self.rim, []
        for start in rim:
            arrival = parents[start]
            for index, generator, sign, repeats in self.strides:
                if self.powers and arrival and arrival[1] == index:
                    continue
                key = start
                for exponent in range(1, repeats + 1):
                    key = apply(key, generator)
                    if key not in parents:
                        parents[key] = (start, index, sign * exponent)
                        if key in goals:
                            return key
                        self.rim.append(key)
        return None

    def word(self, key: Key) -> Word:
        """The word that leads from the start to this key."""
        word = []
        while arrival := self.parents[key]:
            key, index, exponent = arrival
            word.append((index, exponent))
        return word[::-1]


def meet(spelling: Spelling, element: Perm, points: Sequence[int], steps: int) -> Word | None:
    """A shortest word for the element, or None if `steps` are too few or `points` are too few to tell."""
    if spelling.domain.is_identity(element):
        return []
    near, far = Ball(spelling, points), Ball(spelling, [element[point] for point in points])
    while near.rim and far.rim:
        ball, other = (near, far) if len(near.rim) <= len(far.rim) else (far, near)
        steps -= ball.next_cost()
        if steps < 0:
            break
        if (key := ball.widen(other)) is not None:
            word = spelling.reduced(near.word(key) + inverted(far.word(key)))
            return word if spelling.spells(word, element) else None
    return None


def diameter(spelling: Spelling, base: Sequence[int], steps: int) -> int | None:
    """The length of the longest shortest word, or None if `steps` are too few to list the group."""
    ball, radius = Ball(spelling, base), -1
    while ball.rim:
        steps -= ball.next_cost()
        if steps < 0:
            return None
        ball.widen()
        radius += 1
    return radius


def telling_points(spelling: Spelling, element: Perm) -> list[int]:
    """Points whose images tell most short words apart, where no base is known: all, at small degree."""
    domain = spelling.domain
    if domain.small:
        return list(range(domain.size))
    moved = [point for point in range(domain.size) if element[point] != point]
    points = {domain.number[each.cycles[0][0]] for each in spelling.permutations}
    for pool in (moved, range(domain.size)):
        points.update(pool[:: 1 + len(pool) // 12])
    return sorted(points)
