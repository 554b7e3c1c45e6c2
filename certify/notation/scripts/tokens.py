"""The words of a program, with comments and strings as its own language has them."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from certify.notation.systems import GAP, MAGMA, MATHEMATICA, PYTHON

QUOTED = r'"(?:[^"\\\n]++|\\[\s\S])*+"'
LONG_QUOTED = r'"(?:[^"\\]++|\\[\s\S])*+"'
POINTS = r"\s*+[0-9]++(?:\s*+,\s*+[0-9]++)*+\s*+"
CYCLE = rf"\((?:{POINTS}|(?:\s*+[0-9]++)*+\s*+)\)"
NUMBERS = r"(?:0|[1-9][0-9]{0,20}+)(?:,\s*+(?:0|[1-9][0-9]{0,20}+))"
LISTING = {  # a long list of numbers, or of lists of them, is one token, so that it is read at JSON's speed
    MATHEMATICA: rf"\{{\{{{NUMBERS}*+\}}(?:,\s*+\{{{NUMBERS}*+\}}){{20,}}+\}}",
    PYTHON: rf"\[(?:{NUMBERS}{{20,}}+|\({NUMBERS}++\)(?:,\s*+\({NUMBERS}++\)){{20,}}+"
    rf"|\[{NUMBERS}*+\](?:,\s*+\[{NUMBERS}*+\]){{20,}}+)\]",
}
COMMENT = {
    GAP: r"#.*|(?m:^)[ \t]*+\?.*|`",  # a line that begins with ? asks for help
    MAGMA: r"//.*|/\*[\s\S]*?\*/|\\\n",
    MATHEMATICA: r"\(\*",  # these nest, so their end is found by counting
    PYTHON: r"#.*|\\\n",
}
STRING = {
    GAP: rf'"""[\s\S]*?"""|{QUOTED}|' + r"'(?:[^\\\n]|\\[0-9][0-9a-fA-Fx]{2,3}|\\.)'",
    MAGMA: LONG_QUOTED,
    MATHEMATICA: LONG_QUOTED,
    PYTHON: "|".join(
        rf"{mark}{{3}}(?:[^\\]|\\[\s\S])*?{mark}{{3}}|(?!{mark}{{3}})" + QUOTED.replace('"', mark)
        for mark in "\"'"
    ),
}
OPENERS = {
    GAP: frozenset(["function", "if", "do", "repeat"]),
    MAGMA: frozenset(["function", "procedure", "if", "for", "while", "repeat", "case", "try"]),
}
BLOCK_ENDS = {GAP: frozenset(["end", "fi", "od", "until"]), MAGMA: frozenset(["end", "until"])}


class Token(NamedTuple):
    """A `run` is cycles side by side, a `row` a list of numbers, and `unclosed` a quote that has no end."""

    kind: str
    text: str
    start: int

    @property
    def end(self) -> int:
        """Where the next character stands."""
        return self.start + len(self.text)


@cache
def _lexicon(language: str) -> re.Pattern[str]:
    kinds = {
        "comment": COMMENT[language],
        "string": STRING[language],
        "unclosed": {PYTHON: "[\"']", MAGMA: r'"|/\*'}.get(language, '"'),
        "run": rf"{CYCLE}(?:\s*+{CYCLE})*+" if language in OPENERS else rf"(?:{CYCLE})++",
        "listing": LISTING.get(language, "(?!)"),
        "row": rf"\{{{POINTS}\}}" if language == MATHEMATICA else rf"\[{POINTS}\]",
        "number": r"[0-9]++(?![\w@])",
        "name": r"(?:[\w@]|\\[^\s(\[])++" if language == GAP else r"[\w$]++",
        "newline": r"\n",
        "sign": r";;|\.\.|->|<>|<<|\+\+|--|=[=!]=|[:=<>!]=|\S",
    }
    if language == MAGMA:
        kinds["name"] += r"|'\w++'"
    return re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in kinds.items()))


def tokens(string: str, language: str) -> Iterator[Token]:
    """The tokens, without the comments."""
    position, search = 0, _lexicon(language).search
    while found := search(string, position):
        position = found.end()
        if found.lastgroup != "comment":
            yield Token(str(found.lastgroup), found[0], found.start())
        elif language == MATHEMATICA:
            position = _end_of_nested_comment(string, position)


def _end_of_nested_comment(string: str, position: int) -> int:
    depth = 1
    for mark in re.compile(r"\(\*|\*\)").finditer(string, position):
        depth += 1 if mark[0] == "(*" else -1
        if not depth:
            return mark.end()
    return len(string)


def name_in(word: str) -> str:
    """The name, without GAP's backslashes and Magma's quotes. To GAP \\b is a backspace, and \\a is a."""
    return re.sub(r"\\(?![bnrt])|'", "", word)


def block_step(token: Token, previous: str, language: str) -> int:
    """1 if the token opens a loop, a condition or a function, -1 if it closes one, and otherwise 0."""
    if token.kind != "name" or language not in OPENERS or (language == MAGMA and previous == "end"):
        return 0
    return (token.text in OPENERS[language]) - (token.text in BLOCK_ENDS[language])


def bracket_step(token: Token) -> int:
    """Likewise for brackets."""
    return (token.text in ("(", "[", "{")) - (token.text in (")", "]", "}"))
