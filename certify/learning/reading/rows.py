"""Finding the start, word and end of each equation, in text, in a table or in a list."""

import csv
import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, islice
from typing import Any

from certify.learning.folding.kernels import Ints
from certify.learning.reading.sources import without_comment
from certify.learning.reading.spelling import NAME, RAISED, composed, with_commutators
from certify.notation.text import brief
from certify.support.errors import InputError

Row = tuple[int, list[str]]  # of a table: its line and its cells

STATE = rf"[0-9]++|\?\w++|{NAME}(?:-[^\W{RAISED}]++)*+"
EQUATION = re.compile(rf"\s*+({STATE})(?:\s*+\^)?([^=,;#:>]*+)==?\s*+({STATE})\s*+\.?\s*+")
PLAIN = re.compile(r"^([0-9]++)([^=,;#:>\n^][^=,;#:>\n]*+)= *+([0-9]++)$", re.MULTILINE)
BLOCK = 256  # lines that are read together, if all of them are plain
DECLARATION = re.compile(r"\s*(states|unknowns)\s*:(.*)", re.IGNORECASE)
WHOLE_NUMBER = re.compile(r"0*([0-9]{1,999})(?:\.0+)?")
ARROW = re.compile("-+>|=>|[→↦⟶]")
UNNAMED = "a state that was not observed needs a name, such as ?a"
HEADINGS = (
    "start from source before initial begin state input i",
    "word operation operations action actions move moves sequence path label w",
    "end to target result after final next finish destination output j",
)


class Column:
    """Strings, each held once, as a large file repeats them often. `codes` has one for each row."""

    def __init__(self) -> None:
        self.distinct: dict[str, int] = defaultdict(count().__next__)
        self.codes: Ints = array("i")

    def extend(self, strings: Iterable[str]) -> None:
        """More rows."""
        self.codes.extend(map(self.distinct.__getitem__, strings))

    def first_row(self, string: str) -> int:
        """Where a string first stands."""
        return int(self.codes.index(self.distinct[string]))


class Rows:
    """Equations as they were written, in columns, and the `states:` and `unknowns:` lines among them."""

    def __init__(self) -> None:
        self.lines: Ints = array("i")
        self.starts, self.words, self.ends = Column(), Column(), Column()
        self.declared: list[tuple[str, str]] = []
        self.glued = False  # whether some word is written close up to its state
        self.notes: list[str] = []

    def extend(self, lines: Iterable[int], equations: Sequence[Sequence[str]]) -> None:
        """More equations, each a start, a word and an end."""
        self.lines.extend(lines)
        for column, strings in zip(
            (self.starts, self.words, self.ends), zip(*equations, strict=True), strict=False
        ):
            column.extend(strings)

    def add(self, line: int, start: str, word: str, end: str) -> None:
        """One more equation."""
        self.lines.append(line)
        for column, string in (self.starts, start), (self.words, word), (self.ends, end):
            column.codes.append(column.distinct[string])


def rows_of(content: Any) -> Rows:
    """The equations in a text, or in a list of equations and of triples."""
    rows = Rows()
    if isinstance(content, str):
        lines = content.split("\n")
        if delimiter := _delimiter(lines):
            _read_table(rows, lines, delimiter)
        else:
            for done in range(0, len(lines), BLOCK):
                _read_block(rows, done + 1, lines[done : done + BLOCK])
    elif isinstance(content, Iterable):
        for number, item in enumerate(content, 1):
            if isinstance(item, str):
                _read_lines(rows, [(number, composed(item))])
            else:
                _read_triple(rows, number, item)
    else:
        raise InputError(f"the equations must be text, a path or a list, not {brief(content)}")
    return rows


def state_name(cell: str) -> str:
    """A state as the claim spells it: a number without leading zeros, or a name without spaces."""
    if number := WHOLE_NUMBER.fullmatch(cell):
        return number[1]
    name = "_".join(cell.split())
    if name == "?":
        raise InputError(UNNAMED)
    if not re.fullmatch(r"\w[\w-]{0,998}|\?\w{1,998}", name):
        raise InputError(f"'{brief(cell)}' is no state: a state is a whole number from 0 up, or a name")
    return name


def _read_block(rows: Rows, first: int, lines: list[str]) -> None:
    found = PLAIN.findall("\n".join(lines))
    if len(found) < len(lines):
        _read_lines(rows, enumerate(lines, first))
    else:
        rows.extend(range(first, first + len(lines)), found)
        rows.glued = rows.glued or any(map(str.isalpha, {word[0] for _, word, _ in found}))


def _read_lines(rows: Rows, lines: Iterable[tuple[int, str]]) -> None:
    for number, line in lines:
        if match := EQUATION.fullmatch(line):
            _add_match(rows, number, match)
        elif not _is_aside(rows, line):
            line = ARROW.sub("=", with_commutators(without_comment(line)))
            for piece in filter(str.strip, re.split("[,;]", line)):
                if not (match := EQUATION.fullmatch(piece)):
                    raise InputError(f"line {number}: {_fault(piece)}")
                _add_match(rows, number, match)


def _add_match(rows: Rows, number: int, match: re.Match[str]) -> None:
    start, word, end = match.groups()
    if not word.strip() and start != end and not start.isdigit() and start[0] != "?":
        raise InputError(
            f"line {number}: '{brief(match[0])}' has no word. Put a space after a named state; "
            "the empty word is ()"
        )
    rows.glued = rows.glued or (word[:1].isalpha() and match.end(1) == match.start(2))
    rows.add(number, start, word, end)


def _is_aside(rows: Rows, line: str) -> bool:
    """Whether a line is blank, a comment, or a declaration, which is then kept."""
    line = without_comment(line)
    if declaration := ":" in line and DECLARATION.fullmatch(line):
        rows.declared.append((declaration[1].lower(), declaration[2]))
        return True
    return not line.strip()


def _fault(piece: str) -> str:
    left, sign, right = piece.replace("==", "=").partition("=")
    if not sign:
        cause = "it has no ="
    elif "=" in right:
        cause = "it has more than one =; put a comma between two equations"
    elif re.search(r"\?(?!\w)", piece):
        cause = UNNAMED
    elif not re.match(STATE, left.strip()):
        cause = "it must begin with a state, which is a whole number from 0 up or a name"
    elif not re.fullmatch(STATE, right.strip()):
        cause = "one state must stand after ="
    else:
        cause = "its word has a sign that cannot be read"
    return f"'{brief(piece)}' is no equation such as 2 y^-1 x = 3: {cause}"


def _delimiter(lines: list[str]) -> str | None:
    """The sign between the cells, if the text begins like a table."""
    bare = (re.sub(r"\[.*?\]", "x", without_comment(line)) for line in lines)
    first = list(islice((line for line in bare if line.strip() and not DECLARATION.fullmatch(line)), 10))
    if any(EQUATION.match(ARROW.sub("=", line)) for line in first if not line.startswith("sep=")):
        return None
    sign = max("\t;|,", key=lambda sign: sum(line.count(sign) >= 2 for line in first))
    return sign if any(line.count(sign) >= 2 for line in first) else None


def _read_table(rows: Rows, lines: list[str], delimiter: str) -> None:
    filled = _table_rows(rows, lines, delimiter)
    top = next(((number, cells) for number, cells in filled if sum(map(bool, cells)) > 1), None)
    if top is None:
        return
    columns = _columns(top[1])
    if columns is None:
        below = list(islice(filled, 1000))
        filled = chain([] if _is_heading(rows, top, below) else [top], below, filled)
    start, word, end = columns or (0, 1, 2)
    for number, cells in filled:
        if len(cells) <= max(start, word, end) or (columns is None and any(cells[3:])):
            raise InputError(
                f"line {number}: expected a start, a word and an end, and found {len(cells)} cells"
            )
        rows.add(number, cells[start], cells[word], cells[end])


def _table_rows(rows: Rows, lines: list[str], delimiter: str) -> Iterator[Row]:
    """The line and the cells of each row that holds something."""
    kept = ("" if line.startswith("sep=") or _is_aside(rows, line) else line for line in lines)
    reader = csv.reader(map(with_commutators, kept), delimiter=delimiter, skipinitialspace=True)
    try:
        for row in reader:
            if any(cells := list(map(str.strip, row))):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"line {reader.line_num}: {error}") from None


def _columns(cells: list[str]) -> list[int] | None:
    """The positions of start, word and end, if these cells are headings that name them."""
    headings = [re.split(r"[\W_]+", cell.strip().lower()) for cell in cells]
    columns: dict[int, int] = {}
    for role in (2, 1, 0):  # "end state" must be taken before "state" is looked for
        found = [i for name in HEADINGS[role].split() for i, words in enumerate(headings) if name in words]
        if not (found := [i for i in found if i not in columns.values()]):
            return None
        columns[role] = found[0]
    return [columns[role] for role in range(3)]


def _is_heading(rows: Rows, top: Row, below: list[Row]) -> bool:
    """Whether a first row has names above columns of numbers. If its states never come again, say so."""
    number, first = top[0], set(top[1][:3:2])
    later = {cell for _, cells in below for cell in cells[:3:2]}
    if not later or first & later or any(cell.isdigit() or cell[:1] == "?" for cell in first):
        return False
    heading = all(cell.isdigit() or cell[:1] == "?" for cell in later)
    meaning = "the headings of start, word and end" if heading else "an equation, and not headings"
    rows.notes.append(f"took line {number} to be {meaning}")
    return heading


def _read_triple(rows: Rows, number: int, item: Any) -> None:
    triple = list(item) if isinstance(item, Iterable) else []
    if len(triple) != 3 or not isinstance(triple[1], str) or any(cell is None for cell in triple):
        raise InputError(
            f"line {number}: {brief(item)} is neither an equation nor (start, word as text, end)"
        )
    rows.add(number, composed(str(triple[0])), composed(triple[1]), composed(str(triple[2])))
