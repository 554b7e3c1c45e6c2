"""Reading a word in adjacent transpositions: `1 2 1`, `x1 x2 x1`, `(s_1 s_2)^3` or `(1,2)(2,3)`."""

import os
import re
from collections.abc import Iterable, Mapping, Set
from contextlib import nullcontext
from numbers import Integral
from typing import Any

import numpy as np

from certify.notation.decoding import decode, tidy
from certify.notation.limits import MAX_DEGREE, MAX_NESTING, numbers, within
from certify.notation.text import Text, brief, inside
from certify.support.errors import InputError, LimitError
from certify.support.files import read_bytes
from certify.words.coxeter import Indices

MAX_LETTERS = 10**7

NAME = r"(?:\\?[A-Za-zσ]+)"
NUMBER = "[0-9]+"
COMMENT = r"\#(?!N/A|[A-Z/0]+[!?]).*"  # a spreadsheet's error is none
TOKEN = re.compile(
    rf"""(?P<gap>[\s,;*·⋅$"]+|{COMMENT}|```.*|\\cdot\b|\\[,; ])
    |(?P<name>{NAME})(?:[_.]?(?P<index>{NUMBER})|_?\{{(?P<braced>{NUMBER})\}}|\[(?P<item>{NUMBER})\])
    |(?P<bare>{NUMBER})
    |\(\s*(?P<point>{NUMBER})\s*,\s*(?P<other>{NUMBER})\s*\)
    |(?P<open>[(\[])|(?P<close>[)\]])|(?P<identity>(?:e|id)\b)""",
    re.VERBOSE,
)
POWER = re.compile(rf"\s*(?:\^|\*\*)\s*(?:([-+]?{NUMBER})|\{{([-+]?{NUMBER})\}}|\(([-+]?{NUMBER})\))")
SMALL_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "01234567890123456789-")
BUT_DIGITS = bytes(each if chr(each) in "0123456789" else 32 for each in range(256))


def read_letters(source: Any, degree: int | None) -> Indices:
    """The index of each letter, from text, a path object, a file's bytes or a list of integers."""
    is_file = isinstance(source, os.PathLike)
    content = read_bytes(source) if is_file else source
    with inside(os.fsdecode(source)) if is_file else nullcontext():
        if isinstance(content, str):
            return _from_text(tidy(content), degree)
        if not isinstance(content, bytes | bytearray):
            return np.array(_from_list(content, degree), np.intp)
        text = decode(bytes(content))
        if not re.search(r"^[^\S\n]*[^\s#]", text, re.MULTILINE):
            raise InputError("there is no word here; write the empty word as ()")
        return _from_text(text, degree)


def _checked(index: int, degree: int | None) -> int:
    if index < 1:
        raise InputError(f"letters are numbered from 1, as x1 = (1,2), so there is no x{brief(index)}")
    if degree is not None and index >= degree:
        raise InputError(f"S_{degree} has no letter x{brief(index)}: xi = (i,i+1) needs i less than {degree}")
    within(index + 1, MAX_DEGREE, "the degree")
    return index


def _in_range(least: int, greatest: int, degree: int | None) -> bool:
    return least >= 1 and greatest < (degree or MAX_DEGREE)


def _from_list(items: Any, degree: int | None) -> list[int]:
    if not isinstance(items, Iterable) or isinstance(items, Set | Mapping):
        raise InputError(f"a word must be text or a list of integers, not {type(items).__name__}")
    letters = list(items)
    within(len(letters), MAX_LETTERS, "the number of letters")
    if set(map(type, letters)) == {int} and _in_range(min(letters), max(letters), degree):
        return letters
    for position, item in enumerate(letters):
        if isinstance(item, bool) or not isinstance(item, Integral):
            raise InputError(f"letter {position + 1} must be an integer, not {brief(repr(item))}")
        try:
            letters[position] = _checked(max(-(10**18), min(int(item), 10**18)), degree)
        except (InputError, LimitError) as error:
            raise type(error)(f"letter {position + 1}: {error}") from None
    return letters


def _from_text(string: str, degree: int | None) -> Indices:
    text = Text(string)
    if not string.isascii():
        text = text.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"^{power[0]}")
        text = Text(text.string.translate(SMALL_DIGITS), text)
    letters = _plain(text.string)
    if letters is None or not _in_range(letters.min(), letters.max(), degree):
        return np.array(Reader(text, degree).read(), np.intp)
    within(len(letters), MAX_LETTERS, "the number of letters")
    return letters


def _plain(string: str) -> Indices | None:
    """The letters of a word that spells each as it does the first, read at once; None for any other text."""
    body = re.sub(rf"\A(?:\s*{COMMENT})*", "", string, count=1).strip()
    body = body[1:-1].strip() if body[:1] + body[-1:] == "[]" and body[1:].lstrip()[:1].isdigit() else body
    first = TOKEN.match(body)
    if not first or not (first["name"] or first["bare"] or first["point"]):
        return None
    letter = "[0-9]{1,9}+".join(map(re.escape, re.split(NUMBER, first[0]))) + r"\b" * bool(first["bare"])
    if not re.fullmatch(rf"(?:{letter}\s*+[,*]?+\s*+)++", body, re.ASCII):
        return None
    found = np.fromstring(body.encode().translate(BUT_DIGITS), np.intp, sep=" ")
    if not first["point"]:
        return found
    return np.minimum(found[::2], found[1::2]) if (abs(found[::2] - found[1::2]) == 1).all() else None


class Reader:
    """One pass over the text, with a stack of the open brackets."""

    def __init__(self, text: Text, degree: int | None) -> None:
        self.text, self.degree = text, degree
        self.letters: list[int] = []
        self.opened: list[tuple[str, int, int]] = []  # the bracket, its offset, and the letters before it
        self.name: str | None = None

    def read(self) -> list[int]:
        """The letters."""
        string, offset = self.text.string, 0
        while offset < len(string):
            token = TOKEN.match(string, offset)
            if token is None:
                found = brief(string[offset : offset + 20].split()[0])
                raise self.text.error(f"expected a letter such as x1 or 1, and found {found}", offset)
            try:
                offset = token.end() if token["gap"] else self._factor(token)
            except (InputError, LimitError) as error:
                raise type(error)(self.text.placed(error, offset)) from None
            if token["gap"] and token["gap"][0] not in "#`":
                self._check_gap(token)
        if self.opened:
            raise self.text.error(f"this {self.opened[-1][0]} is never closed", self.opened[-1][1])
        return self.letters

    def _check_gap(self, gap: re.Match[str]) -> None:
        if "**" in gap[0]:
            raise self.text.error("a power must follow a letter or a bracket", gap.start())
        if gap[0].count(",") > (gap.start() > 0):
            raise self.text.error("a letter is missing before a comma", gap.start() + gap[0].rindex(","))

    def _factor(self, token: re.Match[str]) -> int:
        """Take in a token and any power of it, and give the offset after them."""
        start = len(self.letters)
        if token["open"]:
            self.opened.append((token["open"], token.start(), start))
            within(len(self.opened), MAX_NESTING, "the nesting")
            return token.end()
        if token["close"]:
            if not self.opened or self.opened[-1][0] + token["close"] not in ("()", "[]"):
                raise InputError(f"this {token['close']} closes nothing")
            bracket, offset, start = self.opened.pop()
            if bracket == "[" and self.name and "," in self.text.string[offset : token.start()]:
                raise InputError("named letters in [ , ] could be a commutator; leave out the brackets")
        elif not token["identity"]:
            self.letters.append(_checked(self._index(token), self.degree))
        power = POWER.match(self.text.string, token.end())
        if power:
            self._raise(start, power[1] or power[2] or power[3])
        within(len(self.letters), MAX_LETTERS, "the number of letters")
        return (power or token).end()

    def _index(self, token: re.Match[str]) -> int:
        if token["point"]:
            low, high = sorted(numbers([token["point"], token["other"]]))
            if high != low + 1:
                raise InputError(f"{brief(token[0])} is not an adjacent transposition")
            return low
        if token["bare"] and self.opened and self.opened[-1][0] == "(":
            raise InputError("numbers in parentheses could be a cycle; write (x1 x2), or (1,2) for x1")
        name = token["name"] or ""
        if self.name not in (None, name):
            raise InputError(f"{brief(token[0])} is named differently from the letters before it")
        self.name = name
        return numbers([token["bare"] or token["index"] or token["braced"] or token["item"]])[0]

    def _raise(self, start: int, exponent: str) -> None:
        """Replace the letters from `start` on by a power of them. Each letter is its own inverse."""
        (times,), letters = numbers([exponent.lstrip("+-")]), self.letters[start:]
        within(start + times * len(letters), MAX_LETTERS, "the number of letters")
        self.letters[start:] = (letters[::-1] if exponent[0] == "-" else letters) * (times if letters else 0)
