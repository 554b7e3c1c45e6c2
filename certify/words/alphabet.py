"""The moves of a group in a metric."""

from collections.abc import Iterable, Iterator

import numpy as np

from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.words.spelling import Spelling
from certify.words.symmetries import symmetries, turned


class Alphabet:
    """The distinct values of the words of length 1. Letter i is `syllables[i]`, and acts as `moves[i]`."""

    def __init__(self, spelling: Spelling, memory: int) -> None:
        self.spelling, size = spelling, spelling.domain.size
        self.dtype = np.min_scalar_type(size - 1)
        count = sum(order - 1 if spelling.powers else 2 for order in spelling.orders)
        if 3 * count * size * self.dtype.itemsize > memory:
            raise LimitError(f"the words of length 1, on {size} points, are too many for the memory allowed")
        letters: dict[bytes, int] = {}
        self.letter_of: dict[tuple[int, int], int] = {}
        self.syllables: Word = []
        for syllable, move in self._powers():
            self.letter_of[syllable] = letters.setdefault(move, len(letters))
            if len(letters) > len(self.syllables):
                self.syllables.append(syllable)
        self.moves = np.frombuffer(bytearray().join(letters), self.dtype).reshape(len(letters), size)
        self.inverses = [self.letter_of[g, spelling.least_exponent(g, -e)] for g, e in self.syllables]

    def _powers(self) -> Iterator[tuple[tuple[int, int], bytes]]:
        """Each generator to the exponents 1, -1, 2, -2, ... as far as they count as one."""
        spelling, size = self.spelling, self.spelling.domain.size
        for index, (generator, order) in enumerate(zip(spelling.generators, spelling.orders, strict=True)):
            power = step = np.fromiter(generator, self.dtype, size)
            for exponent in range(1, order // 2 + 1 if spelling.powers else 2):
                yield (index, exponent), power.tobytes()
                if 2 * exponent < order:
                    yield (index, -exponent), np.argsort(power).astype(self.dtype).tobytes()
                power = step[power]

    def symmetries(self) -> list[bytes]:
        """Permutations of the letters, as tables for `translate`, that generate those of all relabellings."""
        images = (turned(self.spelling, each, self.syllables) for each in symmetries(self.spelling))
        return [bytes(map(self.letter_of.__getitem__, each)).ljust(256, b"\0") for each in images]

    def inverted(self, letters: list[int]) -> list[int]:
        """The letters of the inverse word."""
        return [self.inverses[letter] for letter in reversed(letters)]

    def spelled(self, letters: Iterable[int]) -> Word:
        """The reduced word that the letters make."""
        return self.spelling.reduced(self.syllables[letter] for letter in letters)
