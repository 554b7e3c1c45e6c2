"""A certificate holds generators and no name. If they are those that a name stands for, the proof uses it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from certify.notation.named.families import named_group
from certify.support.errors import InputError, LimitError
from certify.support.remarks import listening

LARGEST_DEGREE = 20_000


def usual_name(generators: Sequence[str]) -> str | None:
    """The name, such as M11, that is read as just these generators."""
    degree = len({point for each in generators[:6] for point in re.findall(r"\d+", each)})
    if not 0 < len(generators) <= 6 or not 1 < degree <= LARGEST_DEGREE:
        return None
    for name in candidates(degree):
        with listening(None), suppress(InputError, LimitError):
            if (group := named_group(name)) and list(map(str, group.generators)) == list(generators):
                return "the group of Rubik’s cube" if name == "Rubik" else name
    return None


def candidates(degree: int) -> Iterator[str]:
    """The names that could stand for a group of this degree."""
    yield from (f"{family}{degree}" for family in "CSADM")
    yield from {4: ["V4"], 8: ["Q8"], 48: ["Rubik"]}.get(degree, [])
    for dimension in range(2, degree.bit_length() + 1):
        q = int((degree - 1) ** (1 / (dimension - 1)) + 1e-9)
        if q > 1 and q**dimension - 1 == degree * (q - 1):
            yield from (f"{family}({dimension},{q})" for family in ("PSL", "PGL"))
