"""Reading the objects that a group acts on, such as {"set": [1, 2]}."""

from collections import Counter
from collections.abc import Iterable, Mapping, Set
from numbers import Integral
from typing import Any

from certify.groups.objects import KINDS, OF_POINTS, Object
from certify.groups.permutation import Group
from certify.notation import read_element, read_subgroup
from certify.support.errors import InputError

LARGEST_POINT = 10**4000 - 1


def read_object(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> Object:
    """An object from a dict with one key. Its permutations may be words in the group's generators."""
    if not isinstance(source, Mapping) or len(source) != 1 or next(iter(source)) not in KINDS:
        raise InputError(f'an object has one key, as {{"set": [1, 2]}} has, among: {", ".join(KINDS)}')
    ((kind, content),) = source.items()
    if kind == "element":
        return Object(kind, (read_element(content, group, notation=notation, compose=compose),))
    if kind in ("elements", "subgroup"):
        empty = isinstance(content, list | tuple) and not content
        read = () if empty else read_subgroup(content, group, notation=notation, compose=compose).generators
        return Object(kind, read)
    if kind == "coloured":
        keys = set(content) if isinstance(content, Mapping) else set()
        if keys not in ({"graph", "cells"}, {"digraph", "cells"}):
            raise InputError('a coloured graph has the keys "graph" or "digraph", and "cells"')
        return Object(kind, tuple(read_object({key: content[key]}, group) for key in sorted(keys)[::-1]))
    if kind in OF_POINTS:
        return Object(kind, _points(content, f"the {kind}", ordered=kind == "tuple"))
    return Object(kind, _lists(kind, content))


def _lists(kind: str, content: Any) -> tuple[tuple[int, ...], ...]:
    """The cells, sets or edges. One that stands twice might be meant to count twice, and is refused."""
    noun = {"cells": "cell", "sets": "set"}.get(kind, "edge")
    items, seen = [], set()
    for place, each in enumerate(_listed(content, f"the {kind}", ordered=kind == "cells"), 1):
        what = f"{noun} {place} of the {kind}"
        is_pair = noun == "edge" and (kind == "digraph" or not isinstance(each, Set))
        item = _points(each, what, ordered=is_pair)
        if noun == "edge" and len(item) != 2:
            raise InputError(f"{what} must have two ends, not {len(item)}")
        key = frozenset(item) if kind == "sets" else item
        if key in seen and kind != "cells":
            raise InputError(f"{what} repeats an earlier one; each may stand only once")
        seen.add(key)
        items.append(item)
    return tuple(sorted(items) if isinstance(content, Set) else items)


def _points(content: Any, what: str, ordered: bool) -> tuple[int, ...]:
    """A tuple of points, or a set of them, which names none twice."""
    listed = _listed(content, what, ordered)
    for each in listed:
        is_whole = type(each) is int or (isinstance(each, Integral) and not isinstance(each, bool))
        if not is_whole or each < 0:
            raise InputError(f"{what} holds {each!r:.40}, which is no point; points are whole numbers from 0")
        if each > LARGEST_POINT:
            raise InputError(f"{what} holds a point of over 4,000 digits")
    points = tuple(map(int, sorted(listed) if isinstance(content, Set) else listed))
    if not ordered and len(set(points)) < len(points):
        raise InputError(f"{what} names the point {Counter(points).most_common(1)[0][0]} twice")
    return points


def _listed(content: Any, what: str, ordered: bool) -> list[Any]:
    if isinstance(content, str | bytes | Mapping) or not isinstance(content, Iterable):
        raise InputError(f"{what} must be a list, not {content!r:.40}")
    if ordered and isinstance(content, Set):
        raise InputError(f"{what} has an order, and a Python set has none; give a list")
    return list(content)
