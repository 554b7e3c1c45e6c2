"""The fast reader, for disjoint cycles. It gives None for anything else, which the grammar then reads."""

import re
from collections.abc import Iterable

from certify.groups.permutation import Group, Permutation
from certify.notation.cycles import NAME, are_disjoint, partly_compact, split_cycles
from certify.notation.limits import MAX_DIGITS

POINT = rf"[0-9]{{1,{MAX_DIGITS}}}+"
RUN = re.compile(rf"(?:\( *+(?:{POINT}(?:(?: *+, *+{POINT})++|(?: ++{POINT})++) *+)?\) *+)++")
LABEL = re.compile(rf"({NAME}) *+= *+")


def plain_permutation(string: str) -> Permutation | None:
    """The permutation in a string such as "(1,2)(3,4,5)"."""
    if " " in string and partly_compact(string):
        return None
    if RUN.fullmatch(string) and are_disjoint(cycles := split_cycles(string)):
        return Permutation.from_cycles(cycles)
    return None


def plain_list(strings: Iterable[object]) -> list[Permutation] | None:
    """The permutations in a list of such strings."""
    permutations = []
    for string in strings:
        if not isinstance(string, str) or (permutation := plain_permutation(string)) is None:
            return None
        permutations.append(permutation)
    return permutations


def plain_group(text: str) -> Group | None:
    """The group in lines of cycles, of which none has a name or each has its own."""
    lines = [line for whole in text.split("\n") if (line := whole.partition("#")[0].rstrip())]
    if not lines:
        return None
    if not LABEL.match(lines[0]):
        generators = None if may_be_two_line(lines) else plain_list(lines)
        return None if generators is None else Group.of(generators)
    runs = {label[1]: line[label.end() :] for line in lines if (label := LABEL.match(line))}
    generators = plain_list(runs.values()) if len(runs) == len(lines) else None
    return None if generators is None else Group(tuple(generators), tuple(runs))


def may_be_two_line(rows: list[str]) -> bool:
    """Whether these are pairs such as (1 2 3) over (2 3 1), where a second cycle would begin with 1 too."""
    if len(rows) % 2 or not rows or not all(re.fullmatch(r"[^(),]*+\([0-9 \t]++\)\s*+", row) for row in rows):
        return False
    cycles = [row[row.index("(") :].strip("() \t").split() for row in rows]
    return all(
        len(top) > 2 and top[0] != bottom[0] and top == sorted(bottom, key=lambda point: (len(point), point))
        for top, bottom in zip(cycles[::2], cycles[1::2], strict=True)
    )
