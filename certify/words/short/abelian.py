"""Words in generators that commute, whatever their orders: a word is a vector of exponents."""

from collections.abc import Sequence
from itertools import combinations, permutations
from typing import NamedTuple

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.words.spelling import Spelling

Vector = list[int]

REDUCTION_STEPS = 3_000_000  # products of two entries, spent on shortening the relations


class Spelled(NamedTuple):
    """An element and its exponents."""

    element: Perm
    exponents: Vector


def all_commute(spelling: Spelling) -> bool:
    """Whether the group is abelian."""
    domain = spelling.domain
    return all(
        domain.equal(domain.multiply(first, second), domain.multiply(second, first))
        for first, second in combinations(spelling.generators, 2)
    )


class AbelianTable:
    """A chain for the group of the `chosen` generators, which must commute.

    Each level lists its orbit so that the position of a point, read in mixed radix, gives the
    exponents of the level's factors that lead to it.
    """

    def __init__(self, spelling: Spelling, chosen: Sequence[int]) -> None:
        self.spelling, self.chosen, self.domain = spelling, chosen, spelling.domain
        self.levels: list[tuple[int, dict[int, int], list[tuple[Spelled, int]]]] = []
        rest = [Spelled(spelling.generators[i], [int(i == j) for j in chosen]) for i in chosen]
        for point in range(self.domain.size):
            if any(each.element[point] != point for each in rest):
                self.levels.append((point, {point: 0}, []))
                rest = [self._absorb(each) for each in rest]
        self.relations = [] if spelling.powers else _shortened([each.exponents for each in rest])

    def _absorb(self, factor: Spelled) -> Spelled:
        """Close the last orbit under the factor, and give what remains of it in the stabiliser."""
        point, orbit, factors = self.levels[-1]
        layer, index = list(orbit), 1
        while factor.element[layer[0]] not in orbit:
            layer, index = [factor.element[each] for each in layer], index + 1
            orbit.update({each: position for position, each in enumerate(layer, len(orbit))})
        power = self._times(factor, factor, index - 1)
        remainder = self._strip(power, orbit[power.element[point]], factors)
        if index > 1:
            factors.append((factor, index))
        return remainder

    def _times(self, first: Spelled, second: Spelled, exponent: int) -> Spelled:
        if not exponent:
            return first
        element = self.domain.multiply(first.element, self.domain.power(second.element, exponent))
        return Spelled(element, _plus(first.exponents, second.exponents, exponent))

    def _strip(self, spelled: Spelled, position: int, factors: list[tuple[Spelled, int]]) -> Spelled:
        for factor, index in factors:
            position, digit = divmod(position, index)
            spelled = self._times(spelled, factor, -digit)
        return spelled

    def word(self, element: Perm) -> Word | None:
        """A word with one power of each generator at most; None if there is none."""
        rest = Spelled(element, [0] * len(self.chosen))
        for point, orbit, factors in self.levels:
            if rest.element[point] not in orbit:
                return None
            rest = self._strip(rest, orbit[rest.element[point]], factors)
        if not self.domain.is_identity(rest.element):
            return None
        exponents, before = [-each for each in rest.exponents], None
        while exponents != before:
            before = exponents
            for relation in self.relations:
                exponents = _nearest(exponents, relation)
        return self.spelling.reduced(zip(self.chosen, exponents, strict=True))

    def longest(self) -> int:
        """A bound on the length of every word."""
        if self.spelling.powers:
            return len(self.chosen)
        return sum(self.spelling.orders[generator] // 2 for generator in self.chosen)


def _plus(first: Vector, second: Vector, times: int) -> Vector:
    return [a + times * b for a, b in zip(first, second, strict=True)]


def _nearest(vector: Vector, relation: Vector) -> Vector:
    """The vector less the multiple of the relation that leaves it shortest; itself, on a tie."""
    along, square = sum(a * b for a, b in zip(vector, relation, strict=True)), sum(b * b for b in relation)
    if 2 * abs(along) <= square:
        return vector
    return _plus(vector, relation, -((2 * along + square) // (2 * square)))


def _shortened(relations: list[Vector]) -> list[Vector]:
    """A basis of the same lattice, with each vector reduced by each other as far as the steps allow."""
    for _ in range(REDUCTION_STEPS // max(1, len(relations)) ** 3):
        before = list(relations)
        for i, j in permutations(range(len(relations)), 2):
            relations[i] = _nearest(relations[i], relations[j])
        if relations == before:
            break
    return relations


def single_power(spelling: Spelling, element: Perm) -> Word | None:
    """The shortest way to write the element as a power of one generator, if it is one."""
    domain = spelling.domain
    words = [
        AbelianTable(spelling, [index]).word(element)
        for index, generator in enumerate(spelling.generators)
        if domain.equal(domain.multiply(generator, element), domain.multiply(element, generator))
    ]
    return min((word for word in words if word is not None), key=spelling.length, default=None)
