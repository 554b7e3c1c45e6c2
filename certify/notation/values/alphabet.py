"""Names as they stand in words: run together as in `RUR`, with a power as in `U2`, or `a1` for `a_1`."""

import re
import unicodedata
from collections.abc import Iterable

from certify.notation.named.families import PLAIN_NAME
from certify.notation.text import brief
from certify.support.errors import InputError

DIGITS = re.compile("[0-9]+")
LONGEST_NAME = 64  # of those that may be run together


def plain_name(name: str) -> str:
    """One spelling for a_1, a₁ and a1, and for σ and sigma."""
    name = name.translate(PLAIN_NAME)
    return name if name.isascii() else re.sub("[α-ω]", _greek, name)


def _greek(letter: re.Match[str]) -> str:
    return unicodedata.name(letter[0]).split()[-1].lower().replace("lamda", "lambda")


class Alphabet:
    """The names of the permutations that a word may use."""

    def __init__(self) -> None:
        self._names: dict[str, set[str]] = {}
        self._numbered: set[str] = set()  # the stems of names such as a1, after which a digit is no power
        self._lengths: set[int] = set()

    def add(self, name: str) -> None:
        """Learn a name."""
        if plain := plain_name(name):
            self._names.setdefault(plain, set()).add(name)
            self._lengths.add(min(len(plain), LONGEST_NAME))
            if plain[-1].isdigit():
                self._numbered |= {plain, plain.rstrip("0123456789")}

    def spell(self, word: str) -> list[str] | None:
        """The names and powers that make up a word, or None. There must be only one way."""
        plain = plain_name(word)
        if len(self._names.get(plain, ())) == 1:
            return list(self._names[plain])
        ways, last = {0: 1}, {}  # for each prefix, in how many ways it is spelt, and the end of one of them
        for start in range(len(plain)):
            for end, pieces in self._steps(plain, start) if start in ways else ():
                ways[end] = min(2, ways.get(end, 0) + ways[start])
                last[end] = start, pieces
        end = len(plain)
        if end not in last:
            return None
        if ways[end] > 1:
            raise InputError(f"{brief(word)} splits into names in two ways; put * or a space between them")
        backwards: list[str] = []
        while end:
            end, pieces = last[end]
            backwards += reversed(pieces)
        return backwards[::-1]

    def _steps(self, plain: str, start: int) -> Iterable[tuple[int, list[str]]]:
        for end in (start + length for length in self._lengths if start + length <= len(plain)):
            for name in self._names.get(plain[start:end], ()):
                if not (power := DIGITS.match(plain, end)):
                    yield end, [name]
                elif plain[start:end] not in self._numbered:
                    yield power.end(), [name, power[0]]
