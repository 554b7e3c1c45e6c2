"""Telling comments, titles and other kinds of input from text that could be a generator."""

import re

from certify.notation.cycles import MATRIX, NAME
from certify.notation.systems import LATEX
from certify.notation.text import BLANK_LINES, Text, sketch
from certify.notation.values.scope import Scope
from certify.support.errors import InputError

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
STRING = r""""[^"\n]*+"|'(?<![\w)\]}']')[^'\n]*+'"""
COMMENT = r"#.*|//.*|/\*(?:(?!/\*)[\s\S])*?\*/|%(?<!\\%).*|```[a-z]*$|`"

SEMIDIRECT = "this is a semidirect product, which its factors do not determine; give its generators"
LIST_OR_COMMUTATOR = "[a,b] may be a list or a commutator; write Comm(a,b), or drop the brackets"
EXTENSION = "this is an extension, which its factors do not determine; give its generators"
GROUP = r"(?:\b[A-Z][A-Za-z]{0,3}_?\{?[0-9₀-₉]*+\}?(?:\([0-9, ]++\))?|\b[0-9]++)(?:\^\{?[0-9+]++\}?|[²³⁴-⁹])?"
OTHER_KINDS = {  # of input that is not read, each with its sign
    r"\busing Oscar|\bjulia>|\b(?:cperm|permutation_group|symmetric_group)\(|@perm": (
        "this is Oscar or other Julia code, which is not read; give the generators as cycles"
    ),
    r"(?:(?<![\w)])<|⟨|\\langle|\b(?:FP)?Group *+<)[\w\s,\\{}]++(?:\||\\mid|:)|\bFreeGroup\(": (
        "this is a presentation, and presentations are not read; give permutations that generate the group"
    ),
    r"\bMatrix(?:Group)? *+[<(]|\bZ\([0-9]++\)\^": MATRIX,
    r"\\begin\{\w*matrix\}(?:[^\\]*+\\\\){2}\s*+-?[0-9]": MATRIX,
    r"[⋊⋉]|\\[rl]times": SEMIDIRECT,
    rf"(?m:^|= *+)[( ]*+(?:{GROUP}[ ()x×]*+)++:[ (]*+{GROUP}[ ()x×]*+(?:$|\n|{GROUP})": SEMIDIRECT,
    rf"\A\s*+(?=.*[A-Z]){GROUP}\.{GROUP}\s*+\Z": EXTENSION,
}


def other_kind(text: Text) -> InputError | None:
    """For a text that could not be read, the error that says what it is, if that can be told."""
    code = without_comments(text.part(0, 20_000))
    found = ((re.search(sign, code.string), cause) for sign, cause in OTHER_KINDS.items())
    return next((code.error(cause, sign.start()) for sign, cause in found if sign), None)


def is_latex(string: str, notation: str | None) -> bool:
    """Whether a text on paper is to be read as LaTeX."""
    return notation == "latex" or bool(re.search(LATEX, sketch(string)))


def without_comments(text: Text) -> Text:
    """The text with no comments or blank lines, and with lines that end in a backslash joined to the next."""
    text = text.sub(rf"{COMMENT}|({STRING})", lambda found: found[1] or "")
    return text.sub(r"\\(?<!\\\\)[ \t]*+\n(?:> )?", "").sub(BLANK_LINES, "\n")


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
