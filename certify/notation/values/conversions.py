"""Taking a value as a permutation or as a group, whether it came from text or from Python.

A value is an int, a bool, a string, an Element, a Group, or a list or dict of values.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import is_dataclass, replace
from itertools import count
from typing import Any, TypeGuard

from certify.groups.permutation import Group
from certify.notation.answers import answered_group
from certify.notation.cycles import (
    MATRIX,
    are_disjoint,
    from_cycles,
    from_images,
    from_rows,
    is_image_list,
    split_cycles,
)
from certify.notation.limits import MAX_NESTING, numbers, within
from certify.notation.plain import plain_permutation
from certify.notation.text import Text, Unsupported, brief, inside, is_placed
from certify.notation.values.scope import IDENTITY, Builtin, Element, Scope
from certify.support.errors import InputError
from certify.support.remarks import remark

GENERATOR_KEYS = ("generators", "gens")
PERMUTATION_KEYS = ("permutation", "perm", "cycles", "images")
LONG_NUMBER_ALONE = re.compile(r"\(\s*+[0-9]{2,}+\s*+\)")


class Row(list[int]):
    """A list of numbers that knows where it was written."""

    place: Text


class Several(list[object]):
    """Expressions with commas between them and no bracket round them."""


class Quoted(str):
    """A string that knows where it was written."""

    place: Text


def is_row(value: object) -> TypeGuard[list[int]]:
    """Whether this is a list of numbers, and not empty."""
    return isinstance(value, list) and bool(value) and all(type(each) is int for each in value)


def kind(value: object) -> str:
    """What a value is, for a message."""
    if type(value) is int:
        return f"the number {brief(value)}"
    kinds = {Element: "a permutation", Group: "a group", list: "a list", dict: "a record", str: "a string"}
    if found := next((words for each, words in kinds.items() if isinstance(value, each)), None):
        return found
    is_internal = is_dataclass(value) and not isinstance(value, Builtin)
    return "a value that is not known in full" if is_internal else brief(value)


def as_number(value: object) -> int:
    """An integer."""
    if type(value) is not int:
        raise Unsupported(f"a number is needed here, not {kind(value)}")
    return value


def as_points(value: object) -> list[int]:
    """A list of non-negative integers."""
    if not isinstance(value, list):
        raise InputError(f"a list of points is needed here, not {kind(value)}")
    for each in value:
        if type(each) is not int or each < 0:
            shown = brief(each) if isinstance(each, int | float | str) else kind(each)
            raise InputError(f"{shown} is not a point; points are whole numbers from 0")
    return value


def as_element(value: object, scope: Scope) -> Element:
    """The one permutation that a value stands for."""
    if isinstance(value, Element):
        return value
    if isinstance(value, str):
        return _from_string(value, scope)
    if isinstance(value, list):
        scope.spend(len(value))
        with _place_of(value):
            return _from_list(value, scope)
    if isinstance(value, dict):
        return _from_record(value, scope)
    if type(value) is int and value == 1:
        return IDENTITY
    if type(value) is int and value > 9 and scope.notation == "images":
        return Element(from_images(numbers(list(str(value)))))
    hint = ""
    if type(value) is int and 9 < value < 10**10:  # beside a group, the flag would change that group too
        hint = f"; if each digit is an image, write [{','.join(str(value))}]"
        hint += ", or give --from images if there are no cycles" * (scope.group is None)
    raise InputError(f"a permutation is needed here, not {kind(value)}{hint}")


def _place_of(value: object) -> AbstractContextManager[None]:
    return value.place.at() if isinstance(value, Row | Quoted) else nullcontext()


def _from_string(string: str, scope: Scope) -> Element:
    if scope.notation != "images" and (permutation := plain_permutation(string)) is not None:
        return Element(permutation, in_cycles=True)
    if scope.read_string is None:
        raise Unsupported("a permutation is needed here, not a string")
    scope.spend(100 + len(string))
    return scope.read_string(string.place if isinstance(string, Quoted) else Text(string), scope)


def written_cycles(run: Text, scope: Scope) -> Element:
    """The permutation in a run of cycles."""
    cycles = cycles_of(run, scope)
    if scope.notation == "images" and len(cycles) == 1:
        return Element(from_images(cycles[0]))
    return Element(from_cycles(cycles, scope.compose, run), in_cycles=True)


def cycles_of(run: Text, scope: Scope) -> list[list[int]]:
    """The points of each cycle in a run."""
    return split_cycles(run.string, bool(LONG_NUMBER_ALONE.search(run.string)) and scope.compact)


def is_matrix(value: object) -> bool:
    """Whether this is a square of numbers."""
    rows = value if isinstance(value, list) else []
    return len(rows) > 1 and all(is_row(row) and len(row) == len(rows) for row in rows)


def _are_image_lists(value: object) -> bool:
    rows = value if isinstance(value, list) else []
    return len(rows) > 1 and all(
        is_row(row) and len(row) == len(rows[0]) and is_image_list(row) for row in rows
    )


def _from_list(items: list[Any], scope: Scope) -> Element:
    if not items:
        return IDENTITY
    if any(isinstance(each, int | float) for each in items) or type(_whole(items[0])) is int:
        permutation = from_images(as_points(items if is_row(items) else list(map(_whole, items))))
        if len(items) > 1 and not permutation.cycles:
            scope.note(
                "a list in order is taken for the images of the identity, and not for a set or a cycle"
            )
        return Element(permutation)
    if all(isinstance(each, list) and len(each) == 2 and isinstance(each[0], str) for each in items):
        return scope.multiply([_letter(name, exponent, scope) for name, exponent in items])
    if is_matrix(items) and not are_disjoint(items):
        raise InputError(MATRIX)
    if _are_image_lists(items):
        raise InputError("one permutation is needed here, but these are the image lists of several")
    cycles: list[Sequence[int]] = []
    for each in items:
        if isinstance(each, Element) and not each.in_cycles:
            raise InputError(
                "one permutation is needed here, not a list of them; write a commutator out, or as Comm(a,b)"
            )
        cycles += each.permutation.cycles if isinstance(each, Element) else [as_points(each)]
        scope.spend(sum(map(len, each.permutation.cycles)) if isinstance(each, Element) else len(each))
    return Element(from_cycles(cycles, scope.compose))


def _letter(name: str, exponent: object, scope: Scope) -> Element:
    generator = scope.names.get(name)
    if not isinstance(generator, Element):
        raise Unsupported(f"{brief(name)} is not the name of a generator")
    if type(exponent) is not int:
        raise InputError(f"the exponent of {brief(name)} must be a whole number, not {kind(exponent)}")
    return scope.power(generator, exponent)


def _from_record(record: dict[Any, Any], scope: Scope) -> Element:
    """A map from points to images, or a record such as {"name": "a", "cycles": "(1,2)"}."""
    keys = [key for key in record if key != "name"]
    if len(keys) == 1 and keys[0] in PERMUTATION_KEYS and not isinstance(record[keys[0]], dict):
        name = as_name(record["name"]) if "name" in record else None
        return replace(as_element(record[keys[0]], scope), name=name)
    scope.spend(len(record))
    return Element(from_rows(as_points(list(map(_whole, record))), as_points(list(record.values()))))


def _whole(value: object) -> object:
    """The integer for "12" or 12.0, as JSON and spreadsheets have them; anything else as it is."""
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return int(value)
    return numbers([value])[0] if isinstance(value, str) and value.isascii() and value.isdigit() else value


def as_name(name: object) -> str:
    """A name that the checker will accept."""
    if not isinstance(name, str) or not name.strip() or not name.isprintable():
        raise InputError(f"a generator's name must be printable text, which '{brief(name)}' is not")
    return str(name)


def generators_of(group: Group) -> list[Element]:
    """A group's generators, with their names."""
    return [Element(each, name) for each, name in zip(group.generators, group.names, strict=True)]


def as_generators(value: object, scope: Scope, depth: int = 0) -> list[Element]:
    """The generators in a group, a list or a record, or a single one."""
    within(depth, MAX_NESTING, "the depth of nesting")
    if isinstance(value, Group):
        scope.spend(10 * len(value.generators))
        return generators_of(value)
    if isinstance(value, dict) and not is_row(list(value.values())):
        return _named_generators(value, scope, depth)
    if not isinstance(value, list) or is_row(value):
        return [as_element(value, scope)]
    scope.spend(10 * len(value))
    if len(value) == 1 and is_row(row := value[0]) and len(row) > 1 and row[0] == min(row):
        scope.note("the inner list is taken for images; a cycle needs round brackets")
    generators = []
    for i, each in enumerate(value):
        with _item(f"generator {i + 1}", each):
            generators += as_generators(each, scope) if isinstance(each, Group) else [as_element(each, scope)]
    return distinctly_named(generators) if all(isinstance(each, str) for each in value) else generators


@contextmanager
def _item(which: str, value: object) -> Iterator[None]:
    """Say which item an error is about, unless it has a place in the user's text."""
    try:
        yield
    except InputError as error:
        if is_placed(error) and type(value) is not str:
            raise
        with inside(which):
            raise


def _named_generators(record: dict[Any, Any], scope: Scope, depth: int) -> list[Element]:
    if isinstance(record.get("claim"), dict):
        return as_generators(record["claim"], scope, depth + 1)
    if (answer := answered_group(record, stabilisers=False)) is not None:
        remark(f"this is a claim for the query {record['query']}; the group in its answer is taken")
        return as_generators(answer, scope, depth + 1)
    if answered_group(record) is not None:
        remark("this claim's own group is taken; for the stabiliser, use the command's plain output")
    key = next((key for key in GENERATOR_KEYS if key in record), None)
    others = [each for each in record if each not in ("name", "names") and type(record[each]) is not int]
    if key is None and len(others) == 1 and isinstance(listed := record[others[0]], list):
        is_strings = bool(listed) and all(isinstance(each, str) and "(" in each for each in listed)
        if is_strings or _are_image_lists(listed) or "names" in record:
            key = others[0]
            scope.note(f"the generators are those under {brief(key)}")
    if key:
        generators = as_generators(record[key], scope, depth + 1)
        return generators if record.get("names") is None else renamed(generators, record["names"])
    generators = []
    for name, value in record.items():
        with _item(f"generator {brief(name)}", value):
            generators.append(replace(as_element(value, scope), name=as_name(name)))
    return generators


def renamed(generators: list[Element], names: object) -> list[Element]:
    """The generators under these names, one each."""
    if not isinstance(names, list) or len(names) != len(generators):
        raise InputError(f"there must be a list of {len(generators)} names, one for each generator")
    named = [replace(each, name=as_name(name)) for each, name in zip(generators, names, strict=True)]
    return distinctly_named(named)


def distinctly_named(generators: list[Element]) -> list[Element]:
    """The generators, if no name among them stands for two permutations."""
    meaning = {each.name: each.permutation for each in generators}
    for each in generators:
        if each.name is not None and meaning[each.name] != each.permutation:
            raise InputError(f"the name {brief(each.name)} is given to two permutations")
    return generators


def group_of(generators: Sequence[Element]) -> Group:
    """The group. The i-th generator is called ai if it has no name of its own, or the next name not taken."""
    meaning = {each.name: each.permutation for each in reversed(generators)}
    names, spare = [], 0
    for i, each in enumerate(generators):
        name = each.name
        if name is None or meaning[name] != each.permutation:
            spare = next(k for k in count(max(i, spare) + 1) if f"a{k}" not in meaning)
            name = f"a{spare}"
        names.append(name)
    return Group(tuple(each.permutation for each in generators), tuple(names))


def as_group(value: object, scope: Scope) -> Group:
    """The group that a value is or generates."""
    return value if isinstance(value, Group) else group_of(as_generators(value, scope))
