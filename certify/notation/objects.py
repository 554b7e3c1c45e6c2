"""Python's own objects as values: lists, tuples, dicts, NumPy arrays and SymPy's permutations."""

import json
from collections.abc import Iterable, Iterator, Mapping, Set
from numbers import Integral
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.answers import answered_group
from certify.notation.cycles import are_disjoint, from_cycles, is_image_list
from certify.notation.decoding import tidy
from certify.notation.limits import MAX_DEGREE, MAX_NESTING, bounded, numbers, within
from certify.notation.sympy_objects import from_sympy
from certify.notation.text import brief
from certify.notation.values.conversions import as_name, as_points, distinctly_named, generators_of, is_row
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError


def value_of(source: Any, scope: Scope, depth: int = 0) -> object:
    """The value that an object stands for. A tuple of numbers is a cycle, and a list of them its images."""
    within(depth, MAX_NESTING, "the depth of nesting")
    if type(source) is int:
        return bounded(source)
    if isinstance(source, str):
        scope.add_to_sample(string := tidy(str(source)))
        return string
    source = from_sympy(source) or source
    if isinstance(source, Permutation):
        return Element(checked_permutation(source))
    if isinstance(source, Group):
        return checked_group(source)
    if isinstance(source, Integral) and not isinstance(source, bool):
        return bounded(int(source))
    if hasattr(source, "tolist") and hasattr(source, "dtype"):
        return value_of(source.tolist(), scope, depth + 1)
    if isinstance(source, Mapping):
        scope.spend(len(source))
        return {_key(key): value_of(value, scope, depth + 1) for key, value in source.items()}
    if isinstance(source, Set):
        return _from_set(source, scope, depth)
    if isinstance(source, Iterable) and not isinstance(source, bytes | bytearray):
        return _from_sequence(source, scope, depth)
    if isinstance(claim := getattr(source, "claim", None), dict):  # a Result
        if (answer := answered_group(claim)) is None:
            raise InputError(
                f"the answer of the query {claim['query']} is not a group; pass the result's .answer"
            )
        return value_of(answer, scope, depth + 1)
    if depth and (source is None or isinstance(source, bool | float)):
        return source
    raise InputError(f"an object of type {type(source).__name__} is neither a permutation nor a group")


def _key(key: object) -> object:
    return bounded(int(key)) if isinstance(key, Integral) and not isinstance(key, bool) else key


def _from_set(source: Set[Any], scope: Scope, depth: int) -> list[object]:
    """A set has no order of its own, and a certificate must not depend on the hash seed."""
    values = [value_of(each, scope, depth + 1) for each in source]
    if not all(isinstance(each, str | Element) for each in values):
        raise InputError("a set has no order; give a list")
    return sorted(values, key=lambda each: str(each.permutation if isinstance(each, Element) else each))


def _from_sequence(source: Iterable[Any], scope: Scope, depth: int) -> object:
    items = list(_at_most(source))
    scope.spend(len(items) // 8 + 1)
    if not depth and scope.notation is None and _may_be_image_tuples(items):
        raise InputError(
            'these tuples may be cycles or image lists; give read_group notation="cycles" or "images"'
        )
    values = [value_of(each, scope, depth + 1) for each in items]
    if isinstance(source, tuple) and is_row(values) and scope.notation != "images":
        return Element(from_cycles([as_points(values)], None), in_cycles=True)
    return values


def _at_most(source: Iterable[Any]) -> Iterator[Any]:
    for count, item in enumerate(source):
        if count > MAX_DEGREE:
            within(count, MAX_DEGREE, "the length of a list")
        yield item


def _may_be_image_tuples(items: list[Any]) -> bool:
    """Tuples that each hold all of 1 to n, and do not all begin with the least point as cycles would."""
    if not all(isinstance(each, tuple) and is_row(list(each)) and is_image_list(each) for each in items):
        return False
    return len(items) > 1 and len(set(map(len, items))) == 1 and any(each[0] != min(each) for each in items)


def checked_permutation(permutation: Permutation) -> Permutation:
    """One of our own permutations, which a caller may have put together by hand."""
    if not are_disjoint(permutation.cycles):
        raise InputError("the cycles of a Permutation must be disjoint")
    bounded(max(as_points(permutation.support()), default=0))
    return Permutation.from_cycles(permutation.cycles)


def checked_group(group: Group) -> Group:
    """One of our own groups, likewise."""
    if len(group.names) != len(group.generators):
        raise InputError("a Group needs one name for each generator")
    distinctly_named(generators_of(group))
    return Group(
        tuple(map(checked_permutation, group.generators)), tuple(map(as_name, group.names)), group.defined
    )


def json_value(string: str) -> object:
    """The value of a JSON text, or None if the text is none. The grammar then says what is wrong."""
    try:
        return json.loads(string, object_pairs_hook=_record, parse_int=_integer)
    except (json.JSONDecodeError, RecursionError):
        return None


def _integer(digits: str) -> int:
    return numbers([digits])[0]


def _record(pairs: list[tuple[str, object]]) -> dict[str, object]:
    record: dict[str, object] = {}
    for key, value in pairs:
        if key in record:
            raise InputError(f"the key {brief(key)} stands twice")
        record[key] = value
    return record
