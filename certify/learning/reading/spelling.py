"""Words as people spell them: `xy`, `x*y`, `x^-1`, `x⁻¹`, `x'`, `(x y)^3`, `[x,y]`.

factor  a name with an exponent, in the claim's spelling: `x`, `x^-1`, `x^3`
run     name characters with nothing between them: one name (`push`), or several letters (`xyx`)
"""

import re
import unicodedata
from array import array
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from itertools import chain

from certify.learning.folding.kernels import Ints
from certify.learning.folding.system import limit_letters
from certify.notation.decoding import tidy
from certify.notation.text import brief
from certify.support.errors import InputError, LimitError
from certify.support.remarks import remark

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
LOWERED = str.maketrans(RAISED + "⁻⁺", "0123456789-+", "^*{}() \t")
NAME = rf"[^\W\d{RAISED}][^\W{RAISED}]*+"
NUMBER = r"\s*+[-+]?\s*+[0-9]++"
POWER = rf"(?:\^|\*\*)\s*+(?:{NUMBER}|\{{{NUMBER}\s*\}}|\({NUMBER}\s*\))|[⁻⁺]?[{RAISED}]++|'"
TOKEN = re.compile(rf"(?:{NAME}|[)\]}}])(?:\s*+(?:{POWER}))*+|[0-9]++|[^\s*·⋅×.]")
LETTER = re.compile(r".(?:_?[0-9₀-₉]+|_.)?")
CLOSING = {"(": ")", "[": "]", "{": "}"}
PART = r"[^\[\],;=\"]*+"
GROUPING = rf"\[({PART})\]"
COMMUTATOR = re.compile(rf"\[(?=[\s(]*+[^\W\d])({PART}),(?=[\s(]*+[^\W\d])({PART})(?=[,\]])")
MOST_EXPANDED = 10**6
EMPTY = "ε"


def composed(text: str) -> str:
    """The text tidied, and with each letter and its accents as one character."""
    return tidy(text) if text.isascii() else unicodedata.normalize("NFC", tidy(text))


def with_commutators(text: str) -> str:
    """The text with each [x,y] written out, innermost first. [x,y,z] is [[x,y],z]."""
    while "[" in text and "," in text and COMMUTATOR.search(text := re.sub(GROUPING, r"(\1)", text)):
        text = COMMUTATOR.sub(
            lambda found: f"[(({found[1]})^-1({found[2]})^-1({found[1]})({found[2]}))", text
        )
        if len(text) > MOST_EXPANDED:
            raise LimitError(f"the commutators, written out, come to over {MOST_EXPANDED:,} characters")
        remark("[x,y] is taken to be x^-1 y^-1 x y")
    return text


def runs_in(words: Iterable[str]) -> set[str]:
    """The runs in these words."""
    pieces = set(chain.from_iterable(map(str.split, words)))
    return set(re.findall(NAME, " ".join(pieces))) - {EMPTY}


def letters_of(runs: Collection[str], words: Iterable[str], glued: bool) -> set[str] | None:
    """The single letters that the runs are made of, or None if each run looks like one name.

    `glued` says that some word is written close up to its state, as in `1xy`.
    """
    letters = set(chain.from_iterable(map(LETTER.findall, runs)))
    if not all(re.fullmatch(NAME, letter) and letter[0] != "_" for letter in letters):
        return None
    codes = {ord(letter[0]) for letter in letters}
    neighbours = max(codes, default=0) - min(codes, default=0) < len(codes)
    if glued or neighbours or letters <= set(runs):
        return letters
    spaced = any(re.search(rf"[^\W\d{RAISED}]{{2}}[\s*·⋅×.]+[^\W\d]", word) for word in words)
    return letters if len(runs) > len(letters) and not spaced else None


class Speller:
    """Turns words into the claim's spelling. Each run must be one of `names`, or made of them in one way."""

    def __init__(self, names: Collection[str]) -> None:
        self.names = set(names)
        self.lengths = sorted({len(name) for name in names})
        self._factors = cache(self._read_token)

    def spell(self, word: str) -> str:
        """The word as factors with spaces between them, and without brackets."""
        factors: list[str] = []
        opened: list[tuple[str, int]] = []
        if word.strip() == "1":
            remark("1 stands in the place of a word, and is taken to be the empty word")
            return ""
        for token in TOKEN.findall(with_commutators(word)):
            if token in CLOSING:
                opened.append((CLOSING[token], len(factors)))
            elif token[0] not in ")]}":
                factors += self._factors(token)
            elif opened and opened[-1][0] == token[0]:
                start = opened.pop()[1]
                if (exponent := _exponent(token[1:])) != 1:
                    factors[start:] = _power(factors[start:], exponent)
                    limit_letters(len(factors))
            else:
                raise InputError(f"the bracket {token[0]} closes nothing")
        if opened:
            raise InputError(f"a bracket is opened, and {opened[-1][0]} is missing")
        return " ".join(factors)

    def _read_token(self, token: str) -> list[str]:
        run = re.match(NAME, token)
        if run and run[0] == EMPTY:
            return []
        if not run:
            hint = (
                "a power is written x^2 or x^-1, and an unknown is a name"
                if token in "^-+⁻" or token.isdigit()
                else "it is no unknown"
            )
            raise InputError(f"cannot read '{brief(token)}' in the word: {hint}")
        *before, last = self.split(run[0])
        return before + _power([last], _exponent(token[run.end() :]))

    def split(self, run: str) -> list[str]:
        """The names that make up a run."""
        if run in self.names:
            return [run]
        ways, last = [1] + [0] * len(run), [0] * (len(run) + 1)
        for end in range(1, len(run) + 1):
            for length in self.lengths:
                if length <= end and ways[end - length] and run[end - length : end] in self.names:
                    ways[end], last[end] = min(2, ways[end] + ways[end - length]), length
        if ways[-1] != 1:
            cause = "can be read in two ways; put spaces in it" if ways[-1] else "is not among the unknowns"
            raise InputError(f"'{brief(run)}' {cause} ({brief(', '.join(sorted(self.names)))})")
        names, end = [], len(run)
        while end:
            names.append(run[end - last[end] : end])
            end -= last[end]
        return names[::-1]


def _exponent(powers: str) -> int:
    product = 1
    for power in re.findall(POWER, powers):
        product *= -1 if power == "'" else int("".join(power.translate(LOWERED).split())[:20])
        limit_letters(abs(product))
    return product


def _power(factors: list[str], exponent: int) -> list[str]:
    if len(factors) == 1:
        name, own = parts(factors[0])
        limit_letters(abs(own * exponent))
        return [factor_of(name, own * exponent)] if exponent else []
    limit_letters(len(factors) * abs(exponent))
    if exponent < 0:
        factors = [factor_of(name, -own) for name, own in map(parts, reversed(factors))]
    return factors * abs(exponent)


def parts(factor: str) -> tuple[str, int]:
    """The name and exponent of a factor."""
    name, _, exponent = factor.partition("^")
    return name, int(exponent or 1)


def factor_of(name: str, exponent: int) -> str:
    """A factor in the claim's spelling."""
    return name if exponent == 1 else f"{name}^{exponent}"


def encode(words: Iterable[str], unknowns: Sequence[str]) -> dict[str, Ints]:
    """The letters of each of these words, which are in the claim's spelling."""
    numbers, total = {name: 2 * number for number, name in enumerate(unknowns)}, 0

    @cache
    def length(factor: str) -> int:
        return abs(parts(factor)[1])

    @cache
    def letters(factor: str) -> Ints:
        name, exponent = parts(factor)
        return array("i", [numbers[name] + (exponent < 0)]) * abs(exponent)

    encoded = {}
    for word in words:
        factors = word.split()
        limit_letters(total := total + sum(map(length, factors)))
        encoded[word] = array("i", b"".join(map(letters, factors)))
    return encoded
