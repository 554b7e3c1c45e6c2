"""A group that is given by generators, and what has been found out about it so far."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from math import lcm, prod

from certify.groups.analysis import analyse
from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, distinct
from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.permutation import Permutation
from certify.groups.structure import Structure
from certify.support.attempt import Attempt

PLAIN_DEGREE = 32  # up to here, short words and few elements matter more than speed
SHORT_WORDS = 200
WARM_UP = 30


class Subgroup:
    """Each property is found when it is first asked for. Only the checker makes them certain."""

    def __init__(self, generators: Iterable[Permutation], attempt: Attempt) -> None:
        self.generators, self.attempt = tuple(generators), attempt

    def generated(self, generators: Iterable[Permutation]) -> "Subgroup":
        """Another group in the same attempt, without identities or repeats among its generators."""
        return Subgroup((each for each in dict.fromkeys(generators) if each.cycles), self.attempt)

    @cached_property
    def structure(self) -> Structure:
        """What gives its order and tests membership."""
        return analyse(self.generators, self.attempt)

    @cached_property
    def order(self) -> int:
        """The number of its elements."""
        return prod(self.structure.factors())

    def __contains__(self, permutation: Permutation) -> bool:
        return not permutation.cycles or permutation in self.generators or permutation in self.structure

    def holds(self, permutations: Iterable[Permutation]) -> bool:
        """Whether they are all members."""
        return all(each in self for each in permutations)

    @cached_property
    def domain(self) -> Domain:
        """The moved points."""
        return Domain(point for each in self.generators for point in each.support())

    @cached_property
    def elements(self) -> list[Element]:
        """The generators, as the letters of words."""
        return [Element(self.domain, perm) for perm in self.domain.encode_all(self.generators)]

    @cached_property
    def orbits(self) -> list[list[int]]:
        """The orbits on the moved points, each in increasing order."""
        found = orbits([each.perm for each in self.elements], range(self.domain.size))
        return [[self.domain.points[x] for x in sorted(orbit)] for orbit in found]

    def stabiliser(self, point: int) -> "Subgroup":
        """The elements that fix the point."""
        return self.generated(analyse(self.generators, self.attempt, [point]).stabiliser({point}))

    @cached_property
    def mixer(self) -> Mixer:
        """A source of random elements of a group other than 1."""
        generators = distinct(self.elements)
        return Mixer(generators, self.attempt.random, WARM_UP + 2 * self.domain.size.bit_length())

    def short_words(self) -> Iterator[Element]:
        """The elements other than 1, by the length of their words in the generators."""
        domain, generators = self.domain, distinct(self.elements)
        found, seen = [Element(domain, domain.identity, [])], {bytes(domain.identity)}
        for element in found:  # the list grows as it is read
            for generator in generators:
                if bytes(perm := domain.multiply(element.perm, generator.perm)) not in seen:
                    seen.add(bytes(perm))
                    found.append(Element(domain, perm, [*(element.word or []), (generator, 1)]))
                    yield found[-1]

    def samples(self, plain: bool = False) -> Iterator[Permutation]:
        """Random elements without end. If `plain`, those with short words come first in a small degree."""
        if plain and self.domain.size <= PLAIN_DEGREE:
            yield from (self.domain.decode(each.perm) for each in islice(self.short_words(), SHORT_WORDS))
        while True:
            yield self.domain.decode(self.mixer.draw().perm)

    def of_order(self, prime: int, plain: bool = False) -> Iterator[Permutation]:
        """Elements whose order is the prime. At least one sample in n has such a power, in degree n."""
        for sample in islice(self.samples(plain), SHORT_WORDS + 40 * self.domain.size):
            if (order := order_of(sample)) % prime == 0:
                yield sample ** (order // prime)


def order_of(permutation: Permutation) -> int:
    """The order of an element."""
    return lcm(*{len(cycle) for cycle in permutation.cycles})


def part_of(number: int, prime: int) -> int:
    """The largest power of the prime that divides the number."""
    part = 1
    while number % prime == 0:
        part, number = part * prime, number // prime
    return part


def alternating_degree(order: int) -> int | None:
    """The m for which the order is m!/2, if there is one."""
    degree, size = 3, 3
    while size < order:
        degree, size = degree + 1, size * (degree + 1)
    return degree if size == order else None


def relabelled(permutation: Permutation, labels: dict[int, int]) -> Permutation:
    """The same cycles on other points."""
    return Permutation.from_cycles([labels[x] for x in cycle] for cycle in permutation.cycles)
