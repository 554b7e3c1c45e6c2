"""Well-known groups. Unless a function says otherwise, the generators are those that GAP gives."""

import re
from collections.abc import Sequence

from certify.groups.permutation import Group, Permutation
from certify.notation.cycles import Cycles, split_cycles
from certify.notation.limits import MAX_DEGREE, numbers, within
from certify.notation.text import brief
from certify.support.errors import InputError
from certify.support.remarks import remark

M22 = (
    "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22)",
    "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)",
    "(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)",
)
M12 = ("(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)", "(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)")
M24 = (
    "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)",
    "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)",
    "(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)",
)
MATHIEU = {  # as MathieuGroup in GAP 4.12
    9: ("(1,4,9,8)(2,5,3,6)", "(1,6,5,2)(3,7,9,8)"),
    10: ("(1,9,6,7,5)(2,10,3,8,4)", "(1,10,7,8)(2,9,4,6)"),
    11: M12[:2],
    12: M12,
    21: (M22[1], "(1,21,5,12,20)(2,16,3,4,17)(6,18,7,19,15)(8,13,9,14,11)"),
    22: M22,
    23: M24[:2],
    24: M24,
}
SMALL = {
    "M11": ("(1,10)(2,8)(3,11)(5,7)", "(1,4,7,6)(2,11,10,9)"),  # Cohen, Murray, Pollet and Sorge, Example 1
    "Q8": ("(1,2,3,4)(5,6,7,8)", "(1,5,3,7)(2,8,4,6)"),
    "V4": ("(1,2)(3,4)", "(1,3)(2,4)"),
}
RUBIK = {
    "U": "(6,40,16,43)(7,37,15,45)(8,35,14,48)(17,22,24,19)(18,20,23,21)",
    "D": "(1,41,11,38)(2,44,10,36)(3,46,9,33)(25,27,32,30)(26,29,31,28)",
    "L": "(9,14,16,11)(10,12,15,13)(17,35,27,41)(18,34,26,42)(19,33,25,43)",
    "R": "(1,3,8,6)(2,5,7,4)(22,46,32,40)(23,47,31,39)(24,48,30,38)",
    "F": "(3,27,16,24)(5,29,13,21)(8,32,11,19)(33,35,40,38)(34,37,39,36)",
    "B": "(1,22,14,25)(4,20,12,28)(6,17,9,30)(41,46,48,43)(42,44,47,45)",
}
EXAMPLES = "S5, A8, C6, D4, M11, PSL(2,7), S3 x S4 or Rubik"
PLAIN_NAME = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "_{} ")


def named_group(name: str) -> Group | None:
    """The group with a name in capitals such as S5, M_11 or PSL(2,7), or None."""
    name = name.translate(PLAIN_NAME)
    if name in SMALL:
        return _written(SMALL[name])
    if re.fullmatch("(?i)rubik(?:'?s)?(?:cube)?", name):
        return Group(_written(list(RUBIK.values())).generators, tuple(RUBIK))
    if match := re.fullmatch("([SACZDM])([0-9]+)", name):
        (n,) = numbers([match[2]])
        family = {"S": symmetric, "A": alternating, "C": cyclic, "Z": cyclic, "D": dihedral}.get(match[1])
        if match[1] == "D" and n % 2 == 0:
            remark(f"D{n} is the group of the {n}-gon, of order {2 * n}; for the order {n}, write D{n // 2}")
        return family(first_points(n)) if family else mathieu(n)
    if match := re.fullmatch(r"([PA]?[SG]L|P?S[Pp]|PSU|L|U)(?:\(([0-9]+),|([0-9]+)\()([0-9]+)\)", name):
        from certify.notation.named.classical import classical_group

        kind = {"L": "PSL", "U": "PSU"}.get(match[1], match[1].upper())
        if len(match[1]) > 1 or match[3] or kind == "PSL":  # U(3,3) may be the whole unitary group
            return classical_group(kind, *numbers([match[2] or match[3], match[4]]))
    return None


def group_named_alone(text: str) -> Group | None:
    """The group, if the whole text is its name, which may then be in small letters."""
    name = text.strip()
    return None if len(name) > 40 or re.search(r"[0-9]\s+[0-9]", name) else named_group(name.upper())


def first_points(degree: int, first: int = 1) -> range:
    """The points of a named group."""
    if degree < 1:
        raise InputError("a named group needs at least one point")
    within(degree, MAX_DEGREE, "the degree of a named group")
    return range(first, first + degree)


def symmetric(points: Sequence[int]) -> Group:
    """All permutations of the points."""
    return _group([[points], [points[:2]]][: max(len(points) - 1, 0)])


def alternating(points: Sequence[int]) -> Group:
    """The even permutations of the points."""
    odd_many = points if len(points) % 2 else points[:-1]
    return _group([[odd_many], [points[-3:]]][: max(len(points) - 2, 0)])


def cyclic(points: Sequence[int]) -> Group:
    """The powers of the cycle through the points."""
    return _group([[points]])


def dihedral(points: Sequence[int]) -> Group:
    """The 2n symmetries of a polygon with these n corners. For n = 1 and 2 that needs 2n points."""
    n, first = len(points), points[0]
    if n < 3:
        return _group([[(first + 2 * i, first + 2 * i + 1)] for i in range(n)])
    return _group([[points], [(points[i], points[-i]) for i in range(1, (n + 1) // 2)]])


def mathieu(degree: int) -> Group:
    """A Mathieu group."""
    if degree not in MATHIEU:
        known = ", ".join(map(str, MATHIEU))
        raise InputError(f"there is no Mathieu group of degree {brief(degree)}; the degrees are {known}")
    return _written(MATHIEU[degree])


def _group(generators: Sequence[Cycles]) -> Group:
    return Group.of(Permutation.from_cycles(map(tuple, cycles)) for cycles in generators)


def _written(generators: Sequence[str]) -> Group:
    return _group([split_cycles(generator) for generator in generators])
