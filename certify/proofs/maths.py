"""Formulas: a small part of TeX's notation, read into atoms that every format can write."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from certify.support.errors import InputError

SLOT = r"\ue000(\d+)\ue001"  # stands for a value, which is thereby never read as markup
RUN = 30  # about the most characters that are kept on one line
CYCLE_PARTS = rf".{{1,{RUN}}}$|.{{1,{RUN - 1}}}\)|.{{1,{RUN - 1}}},|.{{{RUN}}}"
GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυχψω"
} | {"varphi": "φ"}
GREEK |= {name: GREEK[name.lower()].upper() for name in ("Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi")}
GREEK |= {"Sigma": "Σ", "Phi": "Φ", "Psi": "Ψ", "Omega": "Ω"}
SIGNS = {  # by kind, each TeX spelling and its character; the first spelling of a character is written
    "relation": r"= = \ne ≠ \neq ≠ \lt < < < \gt > > > \le ≤ \leq ≤ \ge ≥ \geq ≥ \nleq ≰ \in ∈ \notin ∉"
    r" \subseteq ⊆ \unlhd ⊴ \to → \mapsto ↦ \sim ∼ \cong ≅ \equiv ≡ : :",
    "operator": r"+ + - − \cdot · \times × \cup ∪ \cap ∩ \setminus ∖",
    "open": r"( ( [ [ \lbrace { \{ { \langle ⟨",
    "close": r") ) ] ] \rbrace } \} } \rangle ⟩ ! ! ' ′",
    "comma": ", , ; ;",
    "dots": r"\dots … \ldots … \cdots ⋯ \vdots ⋮",
    "plain": r"/ / . . ? ? \emptyset ∅",
    "bar": "| |",
}
COMMANDS = {
    command: (kind, sign)
    for kind, table in SIGNS.items()
    for command, sign in zip(table.split()[::2], table.split()[1::2], strict=True)
} | {f"\\{name}": ("letter", letter) for name, letter in GREEK.items()}
TOKEN = re.compile(rf"{SLOT}|\\(text|operatorname)\{{([^{{}}\ue000]*)\}}|\\[A-Za-z]+|\\.|\d+|\S")


@dataclass(slots=True)
class Atom:
    """A sign of one of the kinds in SIGNS, or a letter, name, number, cycles, function or text."""

    kind: str
    text: str
    below: "Formula" = field(default_factory=list)
    above: "Formula" = field(default_factory=list)


Formula = list[Atom]
OPERANDS = {"letter", "name", "number", "cycles", "function", "dots", "text"}


def read_formula(source: str, value: Callable[[int], Formula]) -> Formula:
    """The atoms of `source`, with `value` giving those for each slot."""
    formula = _read_group(TOKEN.finditer(source), value, closed=False)
    opened = False
    for atom in formula:
        if atom.kind == "bar":
            atom.kind, opened = "close" if opened else "open", not opened
    return formula


def _read_group(tokens: Iterator[re.Match[str]], value: Callable[[int], Formula], closed: bool) -> Formula:
    formula: Formula = []
    for token in tokens:
        if token[0] == "}" and closed:
            return formula
        if token[0] not in ("^", "_"):
            formula += _read_item(token, tokens, value)
            continue
        script = next(tokens, None)
        if script is None or not formula:
            raise InputError(f"in a formula, {token[0]} needs something on each side")
        (formula[-1].above if token[0] == "^" else formula[-1].below).extend(
            _read_item(script, tokens, value)
        )
    if closed:
        raise InputError("in a formula, { is not closed")
    return formula


def _read_item(
    token: re.Match[str], rest: Iterator[re.Match[str]], value: Callable[[int], Formula]
) -> Formula:
    text = token[0]
    if token[1]:
        return value(int(token[1]))
    if token[2]:
        return [Atom("text" if token[2] == "text" else "function", token[3].strip())]
    if text == "{":
        return _read_group(rest, value, closed=True)
    if text in COMMANDS:
        return [Atom(*COMMANDS[text])]
    if text.isascii() and text.isalnum():
        return [Atom("number" if text.isdigit() else "letter", text)]
    if text in ("\\,", "\\ "):
        return []
    raise InputError(f"a formula cannot hold {text}; docs/how-to/templates.md lists the signs")


def all_atoms(formula: Formula) -> Iterator[Atom]:
    """The atoms, with those of the subscripts and superscripts."""
    for atom in formula:
        yield atom
        if atom.below or atom.above:
            yield from all_atoms(atom.below + atom.above)


def width(formula: Formula) -> int:
    """About how many characters the formula takes."""
    return sum(len(atom.text) + 2 * (atom.kind in ("relation", "operator")) for atom in all_atoms(formula))


def is_sign(before: Atom | None, atom: Atom) -> bool:
    """Whether an operator stands before its only operand, as in -1."""
    return atom.kind == "operator" and (before is None or before.kind not in {*OPERANDS, "close"})


def are_factors(before: Atom | None, atom: Atom) -> bool:
    """Whether two atoms end one factor of a product and begin the next."""
    if before is None or before.kind not in {*OPERANDS, "close"}:
        return False
    follows_script = atom.kind == "open" and bool(before.above or before.kind in ("close", "text", "dots"))
    return atom.kind in OPERANDS or follows_script


def split_long(atom: Atom) -> Formula:
    """A long number, cycle string or exponent as several atoms; all but the last are of the kind "part"."""
    if atom.above and len(atom.above[-1].text) > RUN:
        first, *others = split_long(atom.above[-1])
        start = split_long(Atom(atom.kind, atom.text, atom.below, [*atom.above[:-1], first]))
        return [*start, *(Atom("part", "", above=[each]) for each in others)]
    if len(atom.text) <= RUN or atom.kind not in ("cycles", "number"):
        return [atom]
    parts = re.findall(r".{1,10}" if atom.kind == "number" else CYCLE_PARTS, atom.text)
    return [*(Atom("part", part) for part in parts[:-1]), Atom(atom.kind, parts[-1], atom.below, atom.above)]


def runs(formula: Formula, length: int = 10) -> list[Formula]:
    """The formula in runs, between which a line may break. Each is about `length` wide, if it can be."""
    if width(formula) <= max(length, RUN - 6):
        return [formula]
    result: list[Formula] = [[]]
    before, used = None, 0
    for atom in (part for each in formula for part in split_long(each)):
        may_break = before and (
            before.kind in ("relation", "comma", "operator", "part") or are_factors(before, atom)
        )
        if may_break and (used >= length or used + len(atom.text) > max(length, RUN)):
            result.append([])
            used = 0
        result[-1].append(atom)
        before, used = atom, used + width([atom])
    return result
