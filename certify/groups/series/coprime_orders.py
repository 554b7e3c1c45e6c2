"""Elements of coprime orders, which show that a group is not nilpotent or not solvable.

Two that do not commute rule out nilpotency. If the order of their product is coprime to both, they
generate a perfect group. Neither search needs a stabiliser chain.
"""

from collections.abc import Iterator, Sequence
from itertools import count
from math import gcd, lcm
from random import Random

from certify.groups.arithmetic.elements import Element, commutator, conjugate, product, subproduct
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.series.solvable import derived_length_bound

Pair = tuple[Element, Element]

SHORT_TRIES = 160  # with a few letters each, which make the most readable proofs
SHORT_DEGREE = 64
SHALLOW_TRIES = 24  # before any from deep in the derived series, whose programs are long
MIXING = 4


class Sampler:
    """Random elements with short programs, and their orders."""

    def __init__(self, generators: Sequence[Element], random: Random) -> None:
        self.generators, self.random, self.domain = generators, random, generators[0].domain

    def short(self, letters: int) -> Element:
        """A word of at most so many letters."""
        chosen = self.random.choices(self.generators, k=self.random.randint(1, letters))
        return product(self.domain, [(generator, 1) for generator in chosen])

    def mixed(self) -> Element:
        """A roughly uniform element."""
        older = newer = product(self.domain, subproduct(self.generators, self.random))
        for _ in range(self.random.randint(1, MIXING)):
            word = [(newer, 1), *subproduct(self.generators, self.random), (older, 1)]
            older, newer = newer, product(self.domain, word)
        return newer

    def deep(self) -> Element:
        """An element from a random depth of the derived series, where other primes may be common."""
        element = self.mixed()
        for _ in range(self.random.randint(1, derived_length_bound(self.domain.size))):
            deeper = commutator(element, conjugate(element, self.mixed()))
            if not self.domain.is_identity(deeper.perm):
                element = deeper
        return element

    def pairs(self) -> Iterator[tuple[Element, Element, bool]]:
        """Pairs without end, and whether each is one of the short ones that come first."""
        for done in range(SHORT_TRIES if self.domain.size <= SHORT_DEGREE else 0):
            yield self.short(1 + done // 24), self.short(1 + done // 24), True
        for _ in range(SHALLOW_TRIES):
            yield self.mixed(), self.mixed(), False
        for done in count():
            first = self.deep() if done % 4 >= 2 else self.mixed()
            yield first, self.deep() if done % 4 == 3 else self.mixed(), False


def cycle_lengths(element: Element) -> set[int]:
    """The lengths of the cycles."""
    return set(map(len, element.domain.cycles(element.perm)))


def primes_of(lengths: set[int]) -> list[int]:
    """The primes of the order of an element with these cycle lengths."""
    return sorted({prime for length in lengths for prime in prime_factors(length)})


def coprime_part(number: int, other: int) -> int:
    """The largest divisor of `number` that is coprime to `other`."""
    while (common := gcd(number, other)) > 1:
        number //= common
    return number


def power(element: Element, exponent: int) -> Element:
    """A power, with its word."""
    return product(element.domain, [(element, exponent)])


def commute(first: Element, second: Element) -> bool:
    """Whether the two products agree."""
    domain = first.domain
    return domain.equal(domain.multiply(first.perm, second.perm), domain.multiply(second.perm, first.perm))


def coprime_pair(first: Element, second: Element) -> Pair | None:
    """Powers of the two elements that have coprime orders and do not commute."""
    if commute(first, second):
        return None
    lengths, other = cycle_lengths(first), lcm(*cycle_lengths(second))
    for prime in primes_of(lengths):
        x = power(first, coprime_part(lcm(*lengths), prime))
        y = power(second, other // coprime_part(other, prime))
        if not commute(x, y):
            return x, y
    return None


def coprime_triple(first: Element, second: Element, random: Random, rounds: int) -> Pair | None:
    """Elements x and y that do not commute, such that x, y and x y have pairwise coprime orders.

    In a triple with x y z = 1, one member is to be a p-element, one a q-element, and one of order
    prime to p q. Each round gives one member its own part, and lets the next make up the product. That
    leaves alone a quotient in which the triple is good, and three rounds mend a layer of prime-power
    order below it. So a solvable normal subgroup, however large, does not spoil the chances.
    """
    lengths = [cycle_lengths(first), cycle_lengths(second)]
    choices = [(p, q) for p in primes_of(lengths[0]) for q in primes_of(lengths[1]) if p != q]
    if not choices:
        return None
    p, q = max(random.choices(choices, k=3), key=min)  # a large prime is less likely to divide an order
    x = power(first, coprime_part(lcm(*lengths[0]), p))
    y = power(second, coprime_part(lcm(*lengths[1]), q))

    def own_part(element: Element, place: int) -> Element:
        order = lcm(*cycle_lengths(element))
        rest = coprime_part(order, (p, q, p * q)[place])
        other = order // rest if place == 2 else rest
        return element if other == 1 else power(element, other * pow(other, -1, order // other))

    for turn in range(rounds):
        if commute(x, y):
            return None
        z = product(x.domain, [(y, -1), (x, -1)])
        part = own_part(z, (2 - turn) % 3)
        if part is z:
            return x, y
        x, y = part, x
    return None
