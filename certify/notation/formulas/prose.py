"""Telling a title or a remark, which may be skipped, from text that could be a generator."""

import re

from certify.notation.cycles import NAME
from certify.notation.text import sketch
from certify.notation.values.scope import Scope

FACT = re.compile("(?i)order|size|degree|index|n|date|name|title|source")  # what may follow is no generator
POINT_LIST = re.compile("(?i)base|orbit|points|domain")
HARMLESS = (
    r"\b(?:P?[SGAΓΣ]{0,2}(?:L|U|Sp)|Sym|Alt|GF|Sz|[A-Z]_?[0-9]++)\([0-9]++(?:, ?[0-9]++)?\)",  # PSL(2,7)
    r"\((?:19|20)[0-9]{2}(?:-[0-9-]++)?\)|\([0-9]++ [a-z]{3}[^()0-9]*+\)",  # a year, or (11 points)
    r"\([0-9]\)|\[[0-9]++\]|(?<![\[{])\{[0-9, ]*+\}",  # a formula's number, a citation, a set of points
    r"(?<![0-9,(\[])[0-9]{1,3}(?:,[0-9]{3})++(?![0-9,)\]])",  # thousands
)
POINTS = (
    r"[(\[<{]\s*+[\"']?[0-9]",
    r"[0-9][\s,]++[0-9]++\s*+[)\]>]",
    r"\b[0-9]++(?:[ \t,;|]++[0-9]++){2}",
    r"\([^()\s,]{1,9}(?:, ?[^()\s,]{1,3})++\)",  # letters for points
)
LETTER_CYCLES = r"(?:\(\s*+\w{1,3}+(?:[\s,]++\w{1,3}+)*+\s*+\)?\s*+)++|\("
HEADINGS = ("generators", "subgroup", "element", "elements", "targets", "permutation", "permutations")


def holds_points(string: str) -> bool:
    """Whether some of this looks like a cycle or an image list, however broken."""
    return bool(re.search("|".join(POINTS), re.sub("|".join(HARMLESS), " ", sketch(string))))


def is_sentence(string: str, scope: Scope) -> bool:
    """Whether this is mostly words that name nothing."""
    words = re.findall(rf"{NAME}(?![(\[])", string)
    foreign = [word for word in words if word not in scope.names]
    return 2 * len(foreign) > len(words) > 1 and any(len(word) > 3 and word.isalpha() for word in foreign)


def could_be_generator(string: str, scope: Scope) -> bool:
    """Whether text that cannot be read may be meant as a permutation, or as a word in a given group."""
    if holds_points(string) or re.fullmatch(LETTER_CYCLES, string):
        return True
    if scope.group is None or string.lower() in HEADINGS:
        return False
    return not is_sentence(string, scope) or bool(re.search(r"[*^]", string))
