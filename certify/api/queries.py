"""The eight queries. A group is text, a path object, a list of permutations or a SymPy group."""

import operator
from collections.abc import Iterable
from typing import Any

from certify.groups.permutation import Group
from certify.notation import element_word, read_element, read_group, read_subgroup
from certify.records.result import Result, certified
from certify.support.errors import InputError

__all__ = ["base", "member", "orbit", "order", "stabiliser", "stabilizer", "subgroup", "tree"]

MAX_POINT = 10**4000


def member(group: Any, element: Any, *, seed: int = 0, elementary: bool = False) -> Result:
    """Whether `element`, a permutation or a word in the generators, lies in the group.

    >>> member("(1,2,3), (2,3,4)", "(1,2)").answer
    False
    """
    return written_member(read_group(group), element, seed, elementary)


def written_member(given: Group, element: Any, seed: int, elementary: bool, **reading: str | None) -> Result:
    """`member`, with options for reading the element. A word that it is written as serves as the proof."""
    from certify.queries import membership

    target, word = read_element(element, given, **reading), element_word(element, given, **reading)
    return certified(lambda attempt: membership.member(given, target, attempt, word), seed, elementary)


def subgroup(group: Any, subgroup: Any, *, seed: int = 0, elementary: bool = False) -> Result:
    """Whether the second group is a subgroup of the first."""
    from certify.queries import membership

    given = read_group(group)
    generators = read_subgroup(subgroup, given).generators
    return certified(lambda attempt: membership.subgroup(given, generators, attempt), seed, elementary)


def orbit(group: Any, point: int, *, seed: int = 0) -> Result:
    """The orbit of a point, in increasing order.

    >>> orbit("(1,5,7)(2,6,8), (1,5)(3,4,8,2)", 3).answer
    [2, 3, 4, 6, 8]
    """
    from certify.queries import orbits

    given, root = read_group(group), as_point(point)
    return certified(lambda _: orbits.orbit(given, root), seed)


def tree(group: Any, point: int, *, seed: int = 0) -> Result:
    """A Schreier tree at a point: its `orbit`, and each point's `parent` and `label`."""
    from certify.queries import orbits

    given, root = read_group(group), as_point(point)
    return certified(lambda _: orbits.tree(given, root), seed)


def stabiliser(
    group: Any, points: int | Iterable[int], *more: int, seed: int = 0, elementary: bool = False
) -> Result:
    """Generators for the pointwise stabiliser of a point, or of several."""
    from certify.queries import stabilisers

    given = read_group(group)
    listed = list(points) if isinstance(points, Iterable) and not isinstance(points, str) else [points]
    fixed = [as_point(point) for point in [*listed, *more]]
    return certified(lambda attempt: stabilisers.stabiliser(given, fixed, attempt), seed, elementary)


stabilizer = stabiliser


def base(group: Any, *, seed: int = 0, elementary: bool = False) -> Result:
    """Points that only the identity fixes. The proof gives the generators of each stabiliser."""
    from certify.queries import stabilisers

    given = read_group(group)
    return certified(lambda attempt: stabilisers.base(given, attempt), seed, elementary)


def order(group: Any, *, seed: int = 0, elementary: bool = False) -> Result:
    """The order, as a decimal string.

    >>> order("(1,10)(2,8)(3,11)(5,7), (1,4,7,6)(2,11,10,9)").answer
    '7920'
    """
    from certify.queries import stabilisers

    given = read_group(group)
    return certified(lambda attempt: stabilisers.order(given, attempt), seed, elementary)


def as_point(value: Any) -> int:
    """A non-negative integer of any integer type."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{value!r} is not a point: points are non-negative integers")
    point = operator.index(value)
    if abs(point) >= MAX_POINT:
        raise InputError("a point may have at most 4,000 digits")
    if point < 0:
        raise InputError(f"{point} is not a point: points are non-negative integers")
    return point
