"""Short elements as whole permutations: they suggest a base, and give elements that move few points."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.words.spelling import Spelling


class Sample(NamedTuple):
    """An element and a word for it, whose exponents are 1 and -1."""

    element: Perm
    word: Word


def short_elements(spelling: Spelling) -> Iterator[Sample]:
    """The group's elements, breadth first, from the identity."""
    domain = spelling.domain
    letters = [
        Sample(domain.power(generator, sign), [(index, sign)])
        for index, generator in enumerate(spelling.generators)
        for sign in (1, -1)
    ]
    seen, waiting = {bytes(domain.identity)}, deque([Sample(domain.identity, [])])
    yield waiting[0]
    while waiting:
        start = waiting.popleft()
        for letter in letters:
            element = domain.multiply(start.element, letter.element)
            if (key := bytes(element)) not in seen:
                seen.add(key)
                waiting.append(Sample(element, start.word + letter.word))
                yield waiting[-1]
