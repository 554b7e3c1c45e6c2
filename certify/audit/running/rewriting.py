"""Rewriting GAP code so that its calls pass through recorder.g. Every line keeps its number.

    Size(G)   becomes   PERMCERT_CALL(7,Size)(G)
    x in G    becomes   PERMCERT_IN(8,x , G)

The numbers name places. Whether `Size` is GAP's own function is decided as it runs, from its value.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass


def names(text: str) -> frozenset[str]:
    """The words of a text."""
    return frozenset(text.split())


TOKEN = re.compile(
    r'#.*|"""[\s\S]*?"""|"(?:[^"\\\n]|\\[\s\S])*+"'
    r"|'(?:[^'\\\n]|\\.[^'\n]*)'|(?:[A-Za-z0-9_@]|\\[\s\S])++|:=|->|<>|<=|>=|\.\.|\S"
)
NAME = re.compile(r"[0-9]*[A-Za-z_@][A-Za-z0-9_@]*")
KEYWORDS = names(
    "and atomic break continue do elif else end false fi for function if in local mod not od or readonly "
    "readwrite rec repeat return then true until while quit QUIT IsBound Unbind TryNextMethod Info Assert"
)
# These ask nothing of a group, and are called often or look at their caller.
LEFT_ALONE = names("Length Add Append Print PrintTo AppendTo View Display Error ErrorNoReturn Where")
RELATIONS = {"in": "PERMCERT_IN", "=": "PERMCERT_EQ", "<>": "PERMCERT_NE"}
BEFORE_OPERAND = names("( [ { , ; := -> .. not and or if elif while until return then else do repeat")
AFTER_OPERAND = names(") ] } , ; : .. and or then do")
NO_OPERAND = (KEYWORDS | names("-> := < > <= >= = <>")) - names("mod rec IsBound")
SHOWN = 120  # characters of a call


@dataclass(frozen=True)
class Place:
    """Where a call stands, and how it is written."""

    file: str
    line: int
    text: str


def rewrite(code: str, file: str, places: list[Place], first_line: int = 1) -> str:
    """The code with its calls rewritten. Their places are added to `places`, and numbered from 1."""
    tokens = [token for token in TOKEN.finditer(code) if token[0][0] != "#"]
    words = [token[0] for token in tokens]
    partners = brackets(words)
    spelt, line, counted = list(words), first_line, 0
    before, after = [""] * len(words), [""] * len(words)
    for first, middle, last in calls(words, partners):
        line += code.count("\n", counted, tokens[middle].start())
        counted = tokens[middle].start()
        written = " ".join(code[tokens[first].start() : tokens[last].end()][: 10 * SHOWN].split())
        places.append(Place(file, line, written if len(written) <= SHOWN else written[:SHOWN] + "..."))
        if words[middle] in RELATIONS:
            before[first] += f" {RELATIONS[words[middle]]}({len(places)},"
            spelt[middle], after[last] = ",", after[last] + ")"
        else:
            spelt[middle] = f"PERMCERT_CALL({len(places)},{words[middle]})"
    ends = [0, *(token.end() for token in tokens)]
    pieces = (
        code[end : token.start()] + "".join(parts)
        for end, token, *parts in zip(ends, tokens, before, spelt, after, strict=False)
    )
    return "".join(pieces) + code[ends[-1] :]


def brackets(words: list[str]) -> dict[int, int]:
    """For each bracket that has a partner, the partner's position."""
    partners, opened = {}, []
    for position, word in enumerate(words):
        if word in ("(", "[", "{"):
            opened.append(position)
        elif word in (")", "]", "}") and opened:
            partners[position] = opened.pop()
            partners[partners[position]] = position
    return partners


def calls(words: list[str], partners: dict[int, int]) -> Iterator[tuple[int, int, int]]:
    """The first token, the name or operator, and the last token of each call and comparison."""
    for position, word in enumerate(words[:-1]):
        if position and words[position - 1] == ".":  # a record's component
            continue
        if word in RELATIONS:
            first, last = (operand_end(words, partners, position, step) for step in (-1, 1))
            if first is not None and last is not None:
                yield first, position, last
        elif words[position + 1] == "(" and position + 1 in partners and is_function(word):
            yield position, position, partners[position + 1]


def is_function(word: str) -> bool:
    """Whether a token before a bracket names a function that may ask something."""
    return bool(NAME.fullmatch(word)) and word not in KEYWORDS and word not in LEFT_ALONE


def operand_end(words: list[str], partners: dict[int, int], operator: int, step: int) -> int | None:
    """The far token of the operand on one side; None if it is no group or element, or is not understood."""
    stops, position = AFTER_OPERAND if step > 0 else BEFORE_OPERAND, operator + step
    while 0 <= position < len(words) and words[position] not in stops:
        if words[position] in NO_OPERAND:
            return None
        if words[position] in ("(", "[", "{", ")", "]", "}"):
            if (partners.get(position, position) - position) * step <= 0:
                return None
            position = partners[position]
        position += step
    end = position - step
    is_constant = end == operator + step and (
        words[end].isdigit() or words[end][0] in "\"'" or words[end] == "fail"
    )
    return None if end == operator or is_constant or position == len(words) else end
