"""A group's generators as the letters of words."""

from collections.abc import Iterable
from functools import lru_cache
from math import lcm

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.permutation import Group, Permutation, Word

CARE = 2  # chains are built as after so many failed attempts, with four times the usual testing
TOO_LARGE = "a table of flat words is out of reach for this group; `certify member` gives a short program"


class Spelling:
    """The generators that words use: no identity, and none that repeats or inverts an earlier one.

    Words inside this package number these generators; `published` gives the user's positions.
    """

    def __init__(self, group: Group, metric: str) -> None:
        self.metric, self.powers = metric, metric == "powers"
        self.domain = Domain(group.support())
        self.positions: list[int] = []
        seen = {Permutation()}
        for position, generator in enumerate(group.generators):
            if generator not in seen:
                seen.update((generator, Permutation.from_cycles(cycle[::-1] for cycle in generator.cycles)))
                self.positions.append(position)
        self.permutations = [group.generators[position] for position in self.positions]
        self.generators = self.domain.encode_all(self.permutations)
        self.orders = [lcm(*map(len, each.cycles)) for each in self.permutations]

    def encode(self, element: Permutation) -> Perm | None:
        """The element on the group's points; None if it moves any other."""
        inside = all(point in self.domain.number for point in element.support())
        return self.domain.encode(element) if inside else None

    def least_exponent(self, generator: int, exponent: int) -> int:
        """The exponent nearest 0 that gives the same power; the positive one of two."""
        order = self.orders[generator]
        exponent %= order
        return exponent if 2 * exponent <= order else exponent - order

    def reduced(self, syllables: Iterable[tuple[int, int]]) -> Word:
        """The same element, with neighbouring powers of one generator merged."""
        word: Word = []
        for generator, exponent in syllables:
            if word and word[-1][0] == generator:
                exponent += word.pop()[1]
            if exponent := self.least_exponent(generator, exponent):
                word.append((generator, exponent))
        return word

    def length(self, word: Word) -> int:
        """The length of a reduced word in the metric."""
        return len(word) if self.powers else sum(abs(exponent) for _, exponent in word)

    def value(self, word: Word) -> Perm:
        """The element that a word spells."""
        product: Perm = self.domain.identity
        power = lru_cache(64)(
            lambda generator, exponent: self.domain.power(self.generators[generator], exponent)
        )
        for syllable in word:
            product = self.domain.multiply(product, power(*syllable))
        return product

    def spells(self, word: Word, element: Perm) -> bool:
        """Whether the word's value is the element."""
        return self.domain.equal(self.value(word), element)

    def published(self, word: Word) -> Word:
        """The word in the user's own positions."""
        return [(self.positions[generator], exponent) for generator, exponent in word]


def inverted(word: Word) -> Word:
    """The word of the inverse."""
    return [(generator, -exponent) for generator, exponent in reversed(word)]
