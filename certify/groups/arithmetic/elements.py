"""Group elements that remember how they were made, and the programs that those words form."""

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_
from random import Random

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.permutation import Word


class Element:
    """A permutation, and its word in other elements. A user's generator has no word."""

    __slots__ = ("_inverse", "_moved", "_support", "domain", "perm", "word")

    def __init__(self, domain: Domain, perm: Perm, word: "Letters | None" = None) -> None:
        self.domain, self.perm, self.word = domain, perm, word
        self._inverse: Perm | None = None
        self._moved: list[int] | None = None
        self._support: int | None = None

    def support(self) -> int:
        """The mask of the points that it moves."""
        if self._support is None:
            self._support = self.domain.support(self.perm)
        return self._support

    def moved(self) -> list[int]:
        """The points that it moves."""
        if self._moved is None:
            self._moved = self.domain.moved(self.perm)
        return self._moved

    def power(self, exponent: int) -> Perm:
        """The permutation of a power."""
        if exponent == 1:
            return self.perm
        if exponent > 0:
            return self.domain.power(self.perm, exponent)
        if self._inverse is None:
            self._inverse = self.domain.inverse(self.perm)
        return self._inverse if exponent == -1 else self.domain.power(self._inverse, -exponent)


Letters = list[tuple[Element, int]]


def reduced(letters: Iterable[tuple[Element, int]]) -> Letters:
    """The same word with neighbouring powers of an element merged."""
    word: Letters = []
    for element, exponent in letters:
        if word and word[-1][0] is element:
            exponent += word.pop()[1]
        if exponent:
            word.append((element, exponent))
    return word


def inverted(letters: Letters) -> Letters:
    """The inverse word."""
    return [(element, -exponent) for element, exponent in reversed(letters)]


def product(domain: Domain, letters: Letters) -> Element:
    """The element that a word gives."""
    word = reduced(letters)
    if len(word) == 1 and word[0][1] == 1:
        return word[0][0]
    perm, multiply = word[-1][0].power(word[-1][1]) if word else domain.identity, domain.multiply
    for element, exponent in word[-2::-1]:  # from the right, as in `Domain.product`
        perm = multiply(element.perm if exponent == 1 else element.power(exponent), perm)
    return Element(domain, perm, word)


def conjugate(element: Element, by: Element) -> Element:
    """by^-1 element by."""
    return product(element.domain, [(by, -1), (element, 1), (by, 1)])


def commutator(first: Element, second: Element) -> Element:
    """first^-1 second^-1 first second."""
    return product(first.domain, [(first, -1), (second, -1), (first, 1), (second, 1)])


def subproduct(elements: Sequence[Element], random: Random) -> Letters:
    """A random word that lies outside any one proper subgroup at least half of the time."""
    word = [(element, 1) for element in elements if random.getrandbits(1)]
    if len(word) > 2:
        random.shuffle(word)
    if elements:  # two more letters, since few generators have few subproducts
        word += [(elements[int(random.random() * len(elements))], 1) for _ in range(2)]
    return word


def distinct(elements: Iterable[Element]) -> list[Element]:
    """The elements without identities and repeats."""
    seen: dict[bytes, Element] = {}
    for element in elements:
        if not element.domain.is_identity(element.perm):
            seen.setdefault(bytes(element.perm), element)
    return list(seen.values())


def joint_support(elements: Iterable[Element]) -> int:
    """The mask of the points that some element moves."""
    return reduce(or_, map(Element.support, elements), 0)


class Program:
    """A straight-line program over `generators`, with lines for just the elements that are asked for."""

    def __init__(self, generators: Sequence[Element]) -> None:
        self.positions = {generator: i for i, generator in enumerate(generators)}
        self.start = len(generators)
        self.lines: list[Word] = []

    def position(self, element: Element) -> int:
        """Where the element stands, after any lines that it needs have been added."""
        waiting = [element]
        while waiting:
            last = waiting[-1]
            word = last.word or []
            if last in self.positions:
                waiting.pop()
            elif missing := [letter for letter, _ in word if letter not in self.positions]:
                waiting += reversed(missing)
            elif len(word) == 1 and word[0][1] == 1:
                self.positions[last] = self.positions[word[0][0]]
            else:
                self.positions[last] = self.start + len(self.lines)
                self.lines.append([(self.positions[letter], exponent) for letter, exponent in word])
        return self.positions[element]

    def indices(self, elements: Iterable[Element]) -> list[int]:
        """Where each element stands."""
        return [self.position(element) for element in elements]

    def word(self, letters: Letters) -> Word:
        """A word, by positions."""
        return [(self.position(element), exponent) for element, exponent in reduced(letters)]
