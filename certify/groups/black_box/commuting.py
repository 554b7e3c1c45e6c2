"""Whether generators commute, in any group that can multiply and compare.

See Pak, Testing commutativity of a group and the power of randomization, section 1.
"""

from collections.abc import Callable, Sequence
from functools import reduce
from random import Random
from typing import Generic, TypeVar

T = TypeVar("T")
Subproduct = tuple[int, ...]  # increasing positions of generators


def random_subproduct(count: int, random: Random) -> Subproduct:
    """Each of `count` positions with probability 1/2."""
    return tuple(position for position in range(count) if random.getrandbits(1))


class BlackBox(Generic[T]):
    """Generators, the two operations on them, and a count of each."""

    def __init__(
        self, generators: Sequence[T], multiply: Callable[[T, T], T], equal: Callable[[T, T], object]
    ) -> None:
        self.generators, self._multiply, self._equal = generators, multiply, equal
        self.products = self.comparisons = 0

    def multiply(self, first: T, second: T) -> T:
        """The product."""
        self.products += 1
        return self._multiply(first, second)

    def value(self, subproduct: Subproduct) -> T:
        """The product of at least one generator."""
        return reduce(self.multiply, (self.generators[position] for position in subproduct))

    def commute(self, first: T, second: T) -> bool:
        """Whether the two products agree."""
        self.comparisons += 1
        return bool(self._equal(self.multiply(first, second), self.multiply(second, first)))

    def round(self, random: Random) -> tuple[Subproduct, Subproduct] | None:
        """Two subproducts that do not commute. A non-abelian group gives them at least 1 time in 4."""
        first, second = (random_subproduct(len(self.generators), random) for _ in range(2))
        if first and second and not self.commute(self.value(first), self.value(second)):
            return first, second
        return None

    def opponent(self, element: T) -> int | None:
        """The first generator that does not commute with the element."""
        return next((i for i, each in enumerate(self.generators) if not self.commute(element, each)), None)

    def opposed_generators(self, element: T) -> tuple[int, int] | None:
        """Two generators that do not commute, in O(k) products; None if the element is central."""
        first = self.opponent(element)
        second = None if first is None else self.opponent(self.generators[first])
        return None if first is None or second is None else (min(first, second), max(first, second))
