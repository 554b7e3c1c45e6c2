"""The files that dreadnaut, MeatAxe and PermLib write."""

import re

from certify.groups.permutation import Permutation
from certify.notation.cycles import from_cycles, from_images, from_rows, is_image_list, split_cycles
from certify.notation.limits import numbers
from certify.notation.plain import RUN
from certify.notation.prose import holds_points
from certify.notation.text import BLANK_LINES, Text, brief
from certify.support.errors import InputError

MEATAXE = re.compile(
    r"\s*+(?:12 ++[0-9]++ ++([0-9]++) ++([0-9]++)|.{0,30}?\bpermutation ++degree=([0-9]++).*)\s*+"
)
MATRIX_HEADER = re.compile(r"\s*+(?:[1-6] ++[0-9]++ ++([0-9]++) ++([0-9]++)|matrix ++field=.*)\s*+")
PERMLIB = re.compile(r"\s*+n([0-9]++)\s*+")


def from_header(lines: list[Text], header: re.Pattern[str]) -> list[Text]:
    """The lines from the header on, if only titles stand before it, and otherwise none."""
    for i, line in enumerate(lines[:20]):
        if header.fullmatch(line.string.replace("\t", " ")):
            return lines[i:]
        if holds_points(line.string):
            break
    return []


def refuse_matrix(lines: list[Text]) -> None:
    """MeatAxe gives a matrix's mode, field, rows and columns, and then its entries with no spaces."""
    header = MATRIX_HEADER.fullmatch(lines[0].string) if len(lines) > 1 else None
    if header and (
        not header[1]
        or not is_image_list(numbers(lines[0].string.split()))
        or " " not in lines[1].string.strip()
    ):
        words = " ".join(line.string for line in lines[1:]).split()
        if not header[1] or numbers([header[1]])[0] * numbers([header[2]])[0] in (
            len(words),
            len("".join(words)),
        ):
            raise lines[0].error("this is a matrix in MeatAxe's format, and only permutations are read")


def _points(line: Text, separators: str = "") -> list[int]:
    if stray := re.search(rf"[^0-9\s{separators}][^\s,]*", line.string):
        raise line.error(f"{brief(stray[0])} is not a point", stray.start())
    with line.at():
        return numbers(re.findall("[0-9]+", line.string))


def read_meataxe(lines: list[Text]) -> list[Permutation]:
    """Each header `12 1 degree count` or `permutation degree=n` is followed by images of 1, 2, ..."""
    remaining = iter(from_header(lines, MEATAXE))
    permutations = []
    for line in remaining:
        if not (header := MEATAXE.fullmatch(line.string.replace("\t", " "))):
            raise line.error("there are more numbers than the header announces")
        with line.at():
            degree, count = numbers([header[1] or header[3], header[2] or "1"])
            images: list[int] = []
            while len(images) < degree * count and (row := next(remaining, None)):
                images += _points(row)
            if len(images) != degree * count or not images:
                raise InputError(
                    f"the header announces {brief(count)} times {brief(degree)} images; {len(images)} follow"
                )
            points = range(1, degree + 1)
            permutations += [from_rows(points, images[i : i + degree]) for i in range(0, len(images), degree)]
    if not permutations:
        raise InputError("there is no MeatAxe header, such as `12 1 24 2` or `permutation degree=24`")
    return permutations


def read_permlib(lines: list[Text], compose: str | None) -> list[Permutation]:
    """After the line n<degree>, a generator a line, with commas between cycles and spaces between points."""
    lines = from_header(lines, PERMLIB)
    if not lines:
        raise InputError("a PermLib file begins with its degree, as in n24")
    (degree,) = _points(lines[0], "n")
    permutations = []
    for line in lines[1:]:
        if line is lines[1] and re.fullmatch(
            r"\s*+B[0-9,\s]*+", line.string
        ):  # a base, which the group does not depend on
            continue
        if (stray := next((x for x in _points(line, ",") if not 1 <= x <= degree), None)) is not None:
            raise line.error(f"{brief(stray)} is not among the points 1 to {brief(degree)}")
        with line.at():
            cycles = [numbers(cycle.split()) for cycle in line.string.split(",")]
            if (
                any(len(cycle) == 1 for cycle in cycles)
                and all(len(cycle) < 2 for cycle in cycles)
                and len(cycles) > 1
            ):
                raise InputError(
                    "in a PermLib file spaces separate points and commas cycles; "
                    "give --from csv for image lists"
                )
            permutations.append(from_cycles(cycles, compose))
    return permutations


def is_dreadnaut(text: Text) -> bool:
    """Whether the text has a line of dreadnaut's own."""
    return "grpsize=" in text.string or bool(re.search(r"level [0-9]+: .{0,99}\bindex [0-9]", text.string))


def read_dreadnaut(text: Text) -> list[Permutation]:
    """The automorphisms that nauty or Traces printed. An indented line goes on with the one before."""
    summaries = list(re.finditer(r"grpsize=[^;\n]*(?:; ([0-9]{1,9}) gens?)?", text.string))
    if len(summaries) > 1:
        raise text.error("this is the end of a second run; give one run's output", summaries[1].start())
    end = summaries[0].start() if summaries else len(text.string)
    listing = (
        text.part(0, end).sub(r"^(?:> ?)++|^Gen\S* #[0-9]+: *+", "").sub(r"#.*", "").sub(BLANK_LINES, "\n")
    )
    first = re.search(r"^ *+(?=[(0-9])", listing.string, re.MULTILINE)
    lines = listing.sub(rf"\n {{{len(first[0]) + 2 if first else 2},}}+(?=[(0-9])", " ").lines()
    permutations = [
        _automorphism(line.strip()) for line in lines if re.match(r"\s*+\(\s*+[0-9)]", line.string)
    ]
    if not permutations:  # the option p prints image lists
        rows = [line for line in lines if re.fullmatch(r"[0-9\s]+", line.string)]
        permutations = [_image_row(row) for row in rows]
    if summaries and summaries[0][1] and int(summaries[0][1]) != len(permutations):
        cause = f"dreadnaut found {summaries[0][1]} generators, but the text has {len(permutations)}"
        raise text.error(cause, summaries[0].start(1))
    if late := re.search(r"^\s*+\(\s*+[0-9]++ [0-9]", text.string[end:], re.MULTILINE):
        raise text.error("cycles stand after the end of dreadnaut's run", end + late.start())
    if not summaries and not permutations:
        raise InputError("there is no output of dreadnaut here")
    return permutations


def _automorphism(line: Text) -> Permutation:
    _points(line, "(),")
    if not RUN.fullmatch(line.string):
        raise line.error("the cycle is not closed", line.string.rfind("("))
    with line.at():
        return from_cycles(split_cycles(line.string), None, line)


def _image_row(line: Text) -> Permutation:
    with line.at():
        return from_images(_points(line))
