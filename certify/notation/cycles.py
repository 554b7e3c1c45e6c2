"""From cycles and image lists to permutations, refusing whatever is none."""

import json
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import chain

from certify.groups.permutation import Permutation
from certify.notation.limits import MAX_DIGITS, bounded, numbers
from certify.notation.text import Text, brief
from certify.support.errors import InputError

LEFT_TO_RIGHT, RIGHT_TO_LEFT = "left-to-right", "right-to-left"
CHOOSE_ORDER = f"give --compose {LEFT_TO_RIGHT} or --compose {RIGHT_TO_LEFT}"
MATRIX = (
    "this is a matrix, and only permutations are read; give the permutations that it makes of the vectors"
)
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NAME = rf"[^\W\d{SUPERSCRIPTS}][^\W{SUPERSCRIPTS}]*+"
PARTLY_COMPACT = r"\((?=[0-9 ]*\b1[0-9]\b)(?=[0-9 ]*[1-9]{3})[0-9 ]++\)"
LONG_RUN = 100
TO_SQUARE = str.maketrans("()", "[]")

Cycles = Sequence[Sequence[int]]


def split_cycles(run: str, compact: bool = False) -> list[list[int]]:
    """The points in a well-formed run of cycles. In a compact run (12) is a cycle of two points."""
    if not compact and len(run) > LONG_RUN:
        with suppress(ValueError):  # JSON's reader is the faster, if the run is spelt as it needs
            cycles: list[list[int]] = json.loads(f"[{run.replace(')(', '],[').translate(TO_SQUARE)}]")
            bounded(max(chain.from_iterable(cycles), default=0))
            return cycles
    words = [cycle.split() for cycle in run.replace(",", " ").replace("(", " ").split(")")[:-1]]
    if compact:
        words = [list(cycle[0]) if len(cycle) == 1 else cycle for cycle in words]
    if len(run) > MAX_DIGITS:
        numbers([max(chain.from_iterable(words), key=len, default="0")])
    return [list(map(int, cycle)) for cycle in words]


def are_disjoint(cycles: Cycles) -> bool:
    """Whether no point stands twice."""
    return len(set(chain.from_iterable(cycles))) == sum(map(len, cycles))


def repeated(points: Iterable[int]) -> int | None:
    """The first point that stands twice."""
    seen = set()
    for point in points:
        if point in seen:
            return point
        seen.add(point)
    return None


def product(factors: Sequence[dict[int, int]]) -> Permutation:
    """The product from left to right of maps of moved points, at the cost of their sizes alone."""
    images: dict[int, int] = {}
    for factor in reversed(factors):
        images.update({x: images.get(y, y) for x, y in factor.items()})
    return Permutation.from_mapping(images)


def from_cycles(cycles: Cycles, compose: str | None, place: Text | None = None) -> Permutation:
    """The product of cycles. `place` is their text, and without `compose` their order must not matter."""
    if are_disjoint(cycles):
        return Permutation.from_cycles(cycles)
    for i, cycle in enumerate(cycles):
        if (point := repeated(cycle)) is not None:
            cause = f"{brief(point)} stands twice in a cycle"
            raise place.error(cause, _start_of_cycle(place.string, i)) if place else InputError(cause)
    factors = [dict(zip(cycle, [*cycle[1:], *cycle[:1]], strict=True)) for cycle in cycles]
    result = product(factors[::-1] if compose == RIGHT_TO_LEFT else factors)
    if compose is None and result != product(factors[::-1]):
        point = repeated(chain.from_iterable(cycles))
        raise InputError(
            f"the cycles overlap, so the order of composition matters ({brief(point)} stands in two of "
            f"them); {CHOOSE_ORDER}, or put a comma between separate generators"
        )
    return result


def _start_of_cycle(run: str, index: int) -> int:
    return len(run) - len(run.split("(", index + 1)[-1]) - 1


def from_rows(points: Sequence[int], images: Sequence[int]) -> Permutation:
    """The permutation that takes each point to the image below it."""
    if len(points) != len(images):
        raise InputError(f"there are {len(points)} points, but {len(images)} images")
    mapping, distinct = dict(zip(points, images, strict=True)), set(images)
    if len(mapping) < len(points):
        raise InputError(f"{brief(repeated(points))} is given two images")
    if len(distinct) < len(images) > 2 and distinct == {0, 1}:
        raise InputError(MATRIX)
    if len(distinct) < len(images):
        raise InputError(f"{brief(repeated(images))} is the image of two points")
    if strays := distinct - mapping.keys():
        missing = min(mapping.keys() - distinct)
        raise InputError(
            f"{brief(min(strays))} is an image but has none itself, and no point goes to {brief(missing)}"
        )
    return Permutation.from_mapping(mapping)


def from_images(images: Sequence[int]) -> Permutation:
    """The permutation with this image list, which starts at 0 if it holds 0 and otherwise at 1."""
    first = 0 if 0 in images else 1
    return from_rows(range(first, first + len(images)), images)


def is_image_list(images: Sequence[int]) -> bool:
    """Whether these are the numbers from 0 or from 1 onwards, in some order."""
    first = 0 if 0 in images else 1
    return sorted(images) == list(range(first, first + len(images)))


def is_compact(sample: str, compose: str | None) -> bool:
    """Whether (12) in this text is a cycle of two points, and not the fixed point 12."""
    spaced = r"\(\s*+[0-9]++[\s,]++[0-9]"
    runs = re.findall(r"(?<!\w)(?:\([0-9\s,]*+\)[ \t]*+)++", sample)
    mixed = [run for run in runs if re.search(spaced, run)]
    if not mixed:
        return True
    if compose is None and any(_digits_clash(run) for run in mixed):
        return False
    raise InputError(
        "a bracket holds one number, while other cycles have commas or spaces; give --from compact to "
        "read (12) as (1,2), or --from separated to read it as the fixed point 12"
    )


def partly_compact(text: str) -> re.Match[str] | None:
    """A cycle such as (123 10), if the text may put spaces only round its points of two digits."""
    if len(text) > 10_000 or not (cycle := re.search(PARTLY_COMPACT, text)):
        return None
    inside = " ".join(re.findall(r"\(([0-9 ]*+)\)", text)).split()
    is_digits = all(len(x) < 3 or ("0" not in x and len(set(x)) == len(x)) for x in inside)
    return cycle if is_digits else None


def looks_printed_by_sympy(sample: str) -> bool:
    """SymPy prints its largest point first if that is fixed, as in (12)(3 4), and the identity as (12)."""
    return bool(re.search(r"\([0-9]++ [0-9]|\[\s*+\([0-9]++\)\]", sample))


def _digits_clash(run: str) -> bool:
    return are_disjoint(split_cycles(run)) and not are_disjoint(split_cycles(run, compact=True))
