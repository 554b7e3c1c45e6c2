"""From what a template prints to the document's tree. Values travel in slots, outside the text."""

import re
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from certify.proofs.document import Block, Lines, Maths, Paragraph, Prose, Styled, Table
from certify.proofs.maths import SLOT, Atom, Formula, all_atoms, read_formula
from certify.proofs.values import Number, Permutation, Symbol, Word, opening
from certify.support.errors import InputError

INLINE = re.compile(rf"{SLOT}|\$([^$]+)\$|\*\*(.+?)\*\*|\*(.+?)\*|`([^`]+)`|(\$)")
BREAK = re.compile(r"\$\$([^$]+)\$\$|\n\s*\n|\ue002(\d+)\ue001")


@dataclass(frozen=True)
class Limits:
    """How much of a long value or list one level of detail shows."""

    points: int
    letters: int
    digits: int
    items: int
    rows: int


ENDLESS, CELL_DIGITS = 10**12, 24
LIMITS = {
    "outline": Limits(points=48, letters=48, digits=100, items=24, rows=8),
    "normal": Limits(points=300, letters=1000, digits=3000, items=300, rows=48),
    "full": Limits(ENDLESS, ENDLESS, ENDLESS, ENDLESS, ENDLESS),
}


@dataclass
class Listing:
    """The markup of each row that is shown; one may be a gap, which says how many are not."""

    rows: list[str]
    gap: int | None


class Reader:
    """Holds the values that templates have printed, and reads the markup around them."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.slots: list[Any] = []
        self.letters: list[Atom] = []  # with the names, since their spelling is settled last
        self.shortened = False

    def slot(self, value: Any) -> Markup:
        """What stands for a value in a template's output."""
        self.slots.append(value)
        opener = "\ue002" if isinstance(value, Block | Listing) else "\ue000"
        return Markup(f"{opener}{len(self.slots) - 1}\ue001")

    def blocks(self, source: str) -> list[Block]:
        """Paragraphs, displayed formulas, and the blocks in slots."""
        parts, blocks = BREAK.split(source), list[Block]()
        for text, display, number in zip(parts[::3], [*parts[1::3], None], [*parts[2::3], None], strict=True):
            if content := self.prose(text):
                blocks.append(Paragraph(content))
            if display:
                formula, stop = display.strip().rstrip(".,;"), re.findall(r"[.,;]$", display.strip())
                blocks.append(Lines([[Maths(self.formula(formula)), *stop]]))
            elif number and not isinstance(block := self.slots[int(number)], Listing):
                blocks.append(block)
            elif number and block.rows:
                last = blocks[-1] if blocks else None
                if not isinstance(last, Lines):  # lists with no words between them are one
                    blocks.append(last := Lines([]))
                last.lines += map(self.prose, block.rows)
        return blocks

    def table(self, source: str) -> Table:
        """A header and listings, with & between the cells of each row."""
        limits = self.limits
        if limits.digits < ENDLESS:
            self.limits = replace(limits, digits=CELL_DIGITS)
        table = self._table(*re.split(r"\ue002(\d+)\ue001", source))
        self.limits = limits
        return table

    def _table(self, header: str, *rest: str) -> Table:
        rows = [[self.prose(cell) for cell in header.split("&")]]
        for listing in (self.slots[int(number)] for number in rest[::2]):
            if not isinstance(listing, Listing):
                raise InputError("a table holds only its header and calls of each()")
            for position, row in enumerate(listing.rows):
                cells = ["$\\vdots$"] * len(rows[0]) if position == listing.gap else row.split("&")
                if len(cells) != len(rows[0]):
                    raise InputError(f"a table's row has {len(cells)} cells and its header {len(rows[0])}")
                rows.append([self.prose(cell) for cell in cells])
        return Table(rows)

    def prose(self, source: str) -> Prose:
        """Words, with formulas, emphasis and values among them."""
        if "\ue002" in source:
            raise InputError("a block, such as a table or a figure, stands where only words can")
        source, start = re.sub(r" (?=[.,;:](?: |$))", "", " ".join(source.split())), 0
        content: Prose = []
        for match in INLINE.finditer(source):
            content += [source[start : match.start()], self._inline(match)]
            start = match.end()
        return [item for item in [*content, source[start:]] if item]

    def _inline(self, match: re.Match[str]) -> str | Maths | Styled:
        number, formula, strong, emphasis, code, stray = match.groups()
        if stray:
            raise InputError("a $ opens a formula that no $ closes")
        if formula:
            return Maths(self.formula(formula))
        if not number:
            style = "strong" if strong else "emphasis" if emphasis else "code"
            return Styled(style, self.prose(strong or emphasis or code))
        value = self.slots[int(number)]
        if isinstance(value, Styled):
            return value
        if isinstance(value, Number | Symbol | Word | Permutation) or type(value) is int and value > 10**20:
            return Maths(self.formula(match[0]))
        return "".join(each if each.isprintable() else "\ufffd" for each in str(value))

    def formula(self, source: str) -> Formula:
        """The atoms of a formula."""
        return self.noted(read_formula(source, lambda number: self.atoms(self.slots[number])))

    def noted(self, formula: Formula) -> Formula:
        """The formula, once its letters and names are on the list of those to be spelt."""
        self.letters += [atom for atom in all_atoms(formula) if atom.kind in ("letter", "name")]
        return formula

    def atoms(self, value: Any) -> Formula:
        """A value as part of a formula, cut short if the level of detail asks for that."""
        if isinstance(value, str):
            return [Atom("name", value)]
        if isinstance(value, Number) or type(value) is int:
            return self._number(str(value))
        if isinstance(value, Symbol):
            below = [] if value.index is None else self.atoms(value.index)
            argument = [] if value.argument is None else self.atoms(value.argument)
            return [Atom("letter", value.letter, below), *(argument and bracketed(argument))]
        if isinstance(value, Word):
            return self._word(value)
        if isinstance(value, Permutation):
            return self._permutation(value)
        if isinstance(value, tuple):
            return self._points(value)
        raise InputError(f"a formula cannot hold a value of the type {type(value).__name__}")

    def _number(self, digits: str) -> Formula:
        if digits.startswith("-"):
            return [Atom("operator", "−"), *self._number(digits[1:])]
        if len(digits) <= self.limits.digits:
            return [Atom("number", digits)]
        self.shortened = True
        kept = min(10, self.limits.digits // 4)
        return [Atom("number", digits[: 2 * kept]), Atom("dots", "…"), Atom("number", digits[-kept:])]

    def _points(self, points: tuple[int, ...]) -> Formula:
        if len(points) <= self.limits.items:
            return [Atom("cycles", f"[{','.join(map(str, points))}]")]
        self.shortened = True
        return [Atom("cycles", f"[{','.join(map(str, points[:6]))},"), Atom("dots", "…"), Atom("close", "]")]

    def _word(self, word: Word) -> Formula:
        if len(word.letters) > self.limits.letters:
            self.shortened = True
            start, end = word.letters[: min(40, self.limits.letters // 2)], word.letters[-4:]
            return [*self._word(Word(start)), Atom("dots", "⋯"), *self._word(Word(end))]
        formula: Formula = []
        for base, exponent in word.letters:
            formula += self.atoms(base)
            if exponent != 1:
                formula[-1].above = self.atoms(exponent)
        return formula or [Atom("cycles", "()")]

    def _permutation(self, permutation: Permutation) -> Formula:
        if permutation.moved <= self.limits.points:
            return [Atom("cycles", str(permutation))]
        self.shortened = True
        start = opening(permutation, min(24, self.limits.points // 4))
        end = [Atom("dots", "…"), Atom("close", ")")] if start.endswith(",") else []
        return [Atom("cycles", start), *end, Atom("dots", "⋯")]


def bracketed(formula: Formula) -> Formula:
    """The formula in round brackets."""
    return [Atom("open", "("), *formula, Atom("close", ")")]
