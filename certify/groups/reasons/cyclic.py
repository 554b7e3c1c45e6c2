"""Finding a normal cyclic subgroup <r> that only its own elements centralise, under a cyclic quotient."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice
from math import gcd, lcm
from random import Random

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element, commutator, conjugate, product, subproduct

TRIES = 40  # words that are tried for r, and for s
LARGE_TRIES = 8  # the same, where a product is dear


@dataclass(frozen=True)
class Metacyclic:
    """s^-1 r s = r^multiplier and s^index = r^power. Each generator is r^i s^j, for its `exponents`."""

    r: Element
    s: Element
    multiplier: int
    index: int
    power: int
    exponents: list[tuple[int, int]]


class Powers:
    """The powers of one element."""

    def __init__(self, element: Element) -> None:
        self.element = element
        self.cycles = {len(cycle): cycle for cycle in element.domain.cycles(element.perm)}
        self.order = lcm(*self.cycles)

    def exponent(self, perm: Perm) -> int | None:
        """The exponent nearest to 0 that gives the permutation, if one does."""
        exponent, period = 0, 1
        for length, cycle in self.cycles.items():
            if perm[cycle[0]] not in cycle:
                return None
            common = gcd(period, length)
            behind = (cycle.index(perm[cycle[0]]) - exponent) // common
            exponent += period * (behind * pow(period // common, -1, length // common) % (length // common))
            period = lcm(period, length)
        exponent -= self.order * (2 * exponent > self.order)
        return exponent if self.element.domain.equal(self.element.power(exponent), perm) else None

    def multiplier(self, by: Element) -> int | None:
        """The power to which conjugation takes the element, if it takes it to one."""
        return self.exponent(conjugate(self.element, by).perm)


def find_metacyclic(generators: Sequence[Element], order: int) -> Metacyclic | None:
    """Such a description of a group whose order is known."""
    domain, random = generators[0].domain, Random(0)
    mixed = product(domain, [(each, 1) for each in generators])
    other = product(domain, [(each, 1) for each in (*generators[::2], mixed, generators[-1])])
    first = commutator(mixed, other)  # were there such a description, this would be a power of r
    if not all(domain.is_identity(commutator(first, conjugate(first, by)).perm) for by in (mixed, other)):
        return None
    tries = TRIES if domain.small else LARGE_TRIES
    for r in islice(short_words(generators, random), tries):
        powers = Powers(r)
        index, rest = divmod(order, powers.order)
        if rest or index >= max(2, powers.order):
            continue
        multipliers = set(map(powers.multiplier, generators)) if index > 1 else set()
        if None in multipliers or multipliers == {1}:
            continue
        for s in islice(short_words(generators, random), tries) if index > 1 else [product(domain, [])]:
            if found := described(generators, powers, s, index):
                return found
    return None


def short_words(generators: Sequence[Element], random: Random) -> Iterator[Element]:
    """The generators, their product, products of two, and then random words."""
    domain = generators[0].domain
    pairs = ([(a, 1), (b, 1)] for a, b in islice(combinations(generators, 2), 6))
    for word in chain(([(each, 1)] for each in generators[:6]), pairs, [[(each, 1) for each in generators]]):
        yield product(domain, word)
    while True:
        word = subproduct(generators, random)
        yield product(
            domain, [(each, random.choice((1, 1, -1, 2))) for each, _ in word[: len(generators) + 1]]
        )


def described(generators: Sequence[Element], powers: Powers, s: Element, index: int) -> Metacyclic | None:
    """The description by r and s, if the multiplier of s has the order `index`."""
    n, multiplier, domain = powers.order, powers.multiplier(s) or 1, s.domain
    logarithm: dict[int, int] = {}
    residue = 1 % n
    while residue not in logarithm and len(logarithm) < index:
        logarithm[residue], residue = len(logarithm), residue * multiplier % n
    power = powers.exponent(s.power(index))
    if len(logarithm) < index or power is None or gcd(multiplier, n) > 1:
        return None
    exponents = []
    for generator in generators:
        j = logarithm.get((powers.multiplier(generator) or 1) % n, 0)
        if (i := powers.exponent(domain.multiply(generator.perm, s.power(-j)))) is None:
            return None
        exponents.append((i, j))
    return Metacyclic(powers.element, s, multiplier, index, power, exponents)
