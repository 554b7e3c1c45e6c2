"""Image lists without brackets: CSV files, pasted spreadsheets, and two-line notation."""

import csv
import re
from dataclasses import dataclass, replace
from functools import cached_property

from certify.notation.cycles import from_images, from_rows, is_image_list
from certify.notation.limits import numbers
from certify.notation.prose import holds_points
from certify.notation.text import Text, brief, sketch
from certify.notation.values.conversions import as_name, distinctly_named
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

NUMBER = re.compile(r"([0-9]++)(?:\.0+)?")
TWO_NUMBERS = r"(?<![\w.:/-])[0-9]++(?:\.0+)?\"?[ \t]*+[ \t,;|]?[ \t]*+\"?(?<![0-9])[0-9]++(?![\w:/-])"
LAYOUTS = {"csv": "row", "columns": "column", "two-line": "pair of rows"}
POINT_HEADINGS = ("point", "points", "i", "x", "from")
NAME_HEADINGS = ("", "name", "names", "generator", "gen", "label", "index", "no", "move", "permutation")


@dataclass(frozen=True)
class Line:
    """A row of a table."""

    place: Text
    cells: list[str]

    def numbers(self, start: int = 0) -> list[int]:
        """The points in the cells from `start` on."""
        digits = self._digits[start:]
        if "" in digits:
            cell = self.cells[start + digits.index("")]
            cause = f"{brief(cell)} is not a point" if cell else "a cell in the middle of the row is empty"
            raise self.place.error(cause, max(self.place.string.find(cell), 0))
        with self.place.at():
            return numbers(digits)

    @cached_property
    def _digits(self) -> list[str]:
        """The whole number in each cell, or nothing."""
        if _is_digits("".join(self.cells)):
            return self.cells
        return [number[1] if (number := NUMBER.fullmatch(cell)) else "" for cell in self.cells]

    def count(self) -> int:
        """How many cells hold a number."""
        return len(self.cells) - self._digits.count("")

    def is_labelled(self) -> bool:
        """Whether the first cell is a name."""
        return not NUMBER.fullmatch(self.cells[0])


def _is_digits(string: str) -> bool:
    return string.isascii() and string.isdigit()


def is_table(lines: list[Text]) -> bool:
    """Whether all that could be a generator is rows of bare numbers."""
    strings = [sketch(line.string) for line in lines if not line.string.startswith("sep=")]
    if any(re.search(r"[(\[<{⎛]\s*+[\"']?[0-9]", string) and holds_points(string) for string in strings):
        return False
    if len(strings) == 1 and re.search(r"[A-Za-z]}? ?\([0-9]++, ?[0-9]++\)", strings[0]):  # such as GL(3,2)
        return False
    if any(re.search(r"=|\.\.\.|…|^\s*[(\[<{]\s*[)\]]?\s*$", string) for string in strings):
        return False
    is_column = sum(1 for string in strings if string.strip().isdigit()) > 1
    return is_column or any(re.search(TWO_NUMBERS, string) for string in strings)


def read_table(lines: list[Text], notation: str | None, scope: Scope) -> list[Element]:
    """A permutation for each row, each column, or each pair of rows."""
    heading, rows = _heading_and_rows(_cells(lines))
    if notation is None:
        notation = _layout(heading, rows)
        scope.note(f"as a table, with a permutation in each {LAYOUTS[notation]}")
    if notation == "two-line":
        return _pairs(rows)
    return (_columns if notation == "columns" else _rows)(heading, rows)


def _layout(heading: Line | None, rows: list[Line]) -> str:
    if all(len(row.cells) == 1 for row in rows):
        return "columns"
    if heading is not None and not any(row.is_labelled() for row in rows):
        return _rows_or_columns(heading, rows)
    return "two-line" if _are_pairs(rows) else "csv"


def _cells(lines: list[Text]) -> list[Line]:
    lines = [line for line in lines if not line.string.startswith("sep=")]
    sample = "".join(line.string for line in lines if re.search(TWO_NUMBERS, line.string))
    delimiter = (
        max("\t;|", key=sample.count) if re.search("[\t;|]", sample) else "," if "," in sample else None
    )
    table = [Line(line, cells) for line in lines if (cells := _split(line, delimiter))]
    blank = min(
        (next(i for i, cell in enumerate(line.cells) if cell) for line in table if line.count() > 1),
        default=0,
    )
    return [line if any(line.cells[:blank]) else replace(line, cells=line.cells[blank:]) for line in table]


def _split(line: Text, delimiter: str | None) -> list[str]:
    string = re.sub(r"[()\[\]]", "", line.string) if not re.search(r"[^\W\d]", line.string) else line.string
    if delimiter is None:
        cells = string.replace('"', " ").split()
    elif '"' in string and len(string) < csv.field_size_limit():
        cells = next(csv.reader([string], delimiter=delimiter, skipinitialspace=True))
    else:
        cells = string.replace('"', "").split(delimiter)
    cells = [part for cell in cells for part in _numbers_or_whole(cell.strip())]
    while cells and not cells[-1].strip("-:"):
        cells.pop()
    return cells


def _numbers_or_whole(cell: str) -> list[str]:
    """The parts of a cell such as `2 3 1` or `a: 2`. Any other cell stays whole."""
    if cell.isdigit():
        return [cell]
    if match := re.fullmatch(r"(?:([^\W\d]\w*+'?):? ++)?((?:[0-9]++[ ,]++)++[0-9]++)", cell):
        return [*filter(None, [match[1]]), *match[2].replace(",", " ").split()]
    if match := re.fullmatch(r"([^\W\d]\w*+'?): *+([0-9]++)", cell):
        return [match[1], match[2]]
    return [cell]


def _heading_and_rows(table: list[Line]) -> tuple[Line | None, list[Line]]:
    """Titles and remarks are lines of words, which have too few numbers and cells to be a row."""
    least = min(2, max((line.count() for line in table), default=0))
    is_row = [line.count() >= max(least, 1) and 2 * line.count() >= len(line.cells) for line in table]
    if not any(is_row):
        raise InputError("there is no row of numbers here")
    first = is_row.index(True)
    width = len(table[first].cells)
    for line, fits in list(zip(table, is_row, strict=True))[first:]:
        if not fits and (
            not line.is_labelled()
            or (len(line.cells) >= width and all(len(cell) < 4 for cell in line.cells[1:]) and width > 1)
        ):
            line.numbers(line.is_labelled())
            raise line.place.error("this row is too short")
    for line, fits in zip(table, is_row, strict=True):
        if not fits and holds_points(line.place.string):
            raise line.place.error("this line may hold a generator, but is no row of the table")
    heading = table[first - 1] if first and len(table[first - 1].cells) == width else None
    return heading, [line for line, fits in zip(table, is_row, strict=True) if fits]


def _rows(heading: Line | None, rows: list[Line]) -> list[Element]:
    points = None
    if len(rows) > 1 and _names_the_points(rows[0]):
        heading, *rows = rows
        points = heading.numbers(1)
    has_names = heading is not None and heading.cells[0].lower() in NAME_HEADINGS
    elements = []
    for row in rows:
        images = row.numbers(has_names or row.is_labelled())
        with row.place.at():
            if points and len(images) != len(points):
                raise InputError(f"there are {len(points)} points, but {len(images)} images")
            # Columns that are only numbered from 0 may hold images from 1, and the other way round.
            is_renumbered = (
                points and points == sorted(points) and is_image_list(points) and is_image_list(images)
            )
            permutation = from_rows(points, images) if points and not is_renumbered else from_images(images)
            label = row.cells[0].rstrip(":") if row.is_labelled() else ""
            elements.append(Element(permutation, as_name(label) if label else None))
    with rows[-1].place.at():
        return distinctly_named(elements)


def _names_the_points(row: Line) -> bool:
    label = row.cells[0].lower().rstrip(":")
    if not row.is_labelled():
        return False
    points = row.numbers(1)
    if label in ("point", "points", "from", "name", ""):
        return True
    is_heading = label in (*NAME_HEADINGS, "i") or (len(label) > 3 and label != "identity")
    return points == sorted(points) and (is_heading or not is_image_list(points))


def _columns(heading: Line | None, rows: list[Line]) -> list[Element]:
    table = [row.numbers() for row in rows]
    for row in rows:
        if len(row.cells) != len(table[0]):
            raise row.place.error(f"this row has {len(row.cells)} cells, and the first has {len(table[0])}")
    columns = [list(column) for column in zip(*table, strict=True)]
    names: list[str | None] = [None] * len(columns)
    has_points = len(columns) > 1 and columns[0] == sorted(columns[0])
    if heading is not None:
        has_points = len(columns) > 1 and (
            has_points or heading.cells[0].lower() in ("point", "points", "from")
        )
        names = [cell if cell.isprintable() and cell else None for cell in heading.cells]
    with rows[0].place.at():
        if has_points:
            permutations = [from_rows(columns[0], column) for column in columns[1:]]
        else:
            permutations = list(map(from_images, columns))
        return distinctly_named(list(map(Element, permutations, names[has_points:])))


def _rows_or_columns(heading: Line, rows: list[Line]) -> str:
    try:
        _columns(heading, rows)
    except InputError:
        if heading.cells[0].lower() in POINT_HEADINGS:
            raise
        return "csv"
    if heading.cells[0].lower() in POINT_HEADINGS or not all(is_image_list(row.numbers()) for row in rows):
        return "columns"
    raise heading.place.error(
        "both the rows and the columns are permutations; give --from csv for the rows, or --from columns"
    )


def _are_pairs(rows: list[Line]) -> bool:
    if len(rows) % 2 or any(row.is_labelled() for row in rows):
        return False
    return all(row.numbers() == sorted(row.numbers()) for row in rows[::2])


def _pairs(rows: list[Line]) -> list[Element]:
    if len(rows) % 2:
        raise rows[-1].place.error("this row of points has no row of images below it")
    elements = []
    for points, images in zip(rows[::2], rows[1::2], strict=True):
        top, bottom = (row.numbers(row.is_labelled()) for row in (points, images))
        with images.place.at():
            is_renumbered = top == sorted(top) and is_image_list(top) and is_image_list(bottom)
            elements.append(Element(from_images(bottom) if is_renumbered else from_rows(top, bottom)))
    return elements
