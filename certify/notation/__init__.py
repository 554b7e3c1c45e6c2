"""Reading groups and elements as people write them. docs/how-to/input.md describes the notations."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

from certify.groups.permutation import Group, Permutation, Word
from certify.notation.decoding import decode, tidy
from certify.notation.named.families import group_named_alone
from certify.notation.plain import plain_group, plain_list, plain_permutation
from certify.notation.systems import LAYOUTS, NOTATIONS, check_options
from certify.notation.text import Text, inside
from certify.support.files import read_bytes
from certify.support.remarks import remark

__all__ = [
    "NOTATIONS",
    "element_word",
    "read_element",
    "read_elements",
    "read_group",
    "read_pattern",
    "read_subgroup",
]

PLAIN_NOTATIONS = (None, "cycles", "compact", "separated")  # those in which the fast reader is right


def read_group(
    source: Any, *, notation: str | None = None, compose: str | None = None, name: str | None = None
) -> Group:
    """A group from text, a path object or a list of them, the bytes of a file, lists or SymPy objects.

    `name` picks one of the groups that a text defines.
    """
    if isinstance(source, list | tuple) and source and all(isinstance(each, os.PathLike) for each in source):
        return _of_several_files(source, notation, compose, name)
    return _group(source, None, notation, compose, name)


def read_subgroup(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> Group:
    """A second group, whose generators may be words in the first one's."""
    return _group(source, group, notation, compose)


def read_element(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> Permutation:
    """One permutation, which may be a word in the group's generators."""
    return _element(source, group, notation, compose)[0]


def element_word(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> Word | None:
    """The element as (position, exponent) pairs, if it is written as a short word in the generators."""
    return _element(source, group, notation, compose)[1]


def read_elements(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> list[Permutation]:
    """The permutations in a text, one a line, or in a list."""
    check_options(notation, compose)
    with opened(source) as content:
        from certify.notation.reading import elements_from

        return elements_from(content, group, notation, compose)


def read_pattern(
    source: Any, group: Group, *, notation: str | None = None, compose: str | None = None
) -> dict[int, int] | None:
    """The images that a target such as <2,1,?,?> states, or None if it leaves nothing open."""
    check_options(notation, compose)
    with opened(source) as content:
        if isinstance(content, str) and "?" not in content:
            return None
        from certify.notation.patterns import pattern_from

        return pattern_from(content, group)


@contextmanager
def opened(source: Any) -> Iterator[Any]:
    """The tidied text of a source that has one, or the source itself. Errors inside name the file."""
    is_file = isinstance(source, os.PathLike)
    content = read_bytes(source) if is_file else source
    with inside(os.fsdecode(source)) if is_file else nullcontext():
        if isinstance(content, bytes | bytearray | str):
            content = tidy(content) if isinstance(content, str) else decode(bytes(content))
            if "\0" in content:
                raise Text(content).error("this is binary data, and not text", content.index("\0"))
        yield content


def _of_several_files(
    paths: Sequence[Any], notation: str | None, compose: str | None, name: str | None
) -> Group:
    """The generators of each file in turn. They keep their names, unless two files use the same one."""
    groups = [_group(path, None, notation, compose, name) for path in paths]
    if len(groups) > 1 and len({0 in group.support() for group in groups}) > 1:
        remark("some of these files move a point 0 and others do not; each keeps its own numbers")
    generators = tuple(each for group in groups for each in group.generators)
    names = tuple(each for group in groups for each in group.names)
    return Group(generators, names) if len(set(names)) == len(names) else Group.of(generators)


def _group(
    source: Any, group: Group | None, notation: str | None, compose: str | None, name: str | None = None
) -> Group:
    check_options(notation, compose)
    with opened(source) as content:
        if notation in PLAIN_NOTATIONS and name is None:
            if isinstance(content, list) and (generators := plain_list(content)) is not None:
                return Group.of(generators)
            if isinstance(content, str) and (plain := plain_group(content)) is not None:
                return plain
        if (
            isinstance(content, str)
            and group is None
            and notation in (None, *LAYOUTS)
            and name is None
            and (named := group_named_alone(content))
        ):
            return named
        from certify.notation.reading import group_from

        found = group_from(content, group, notation, compose, name)
        _compare_origins(found.generators, group)
        return found


def _element(
    source: Any, group: Group, notation: str | None, compose: str | None
) -> tuple[Permutation, Word | None]:
    check_options(notation, compose)
    with opened(source) as content:
        is_plain = notation in PLAIN_NOTATIONS and isinstance(content, str)
        if is_plain and (permutation := plain_permutation(content.strip())) is not None:
            return permutation, None
        from certify.notation.reading import element_from

        element = element_from(content, group, notation, compose)
        _compare_origins([element.permutation], group)
        return element.permutation, None if element.word is None else list(element.word)


def _compare_origins(permutations: Sequence[Permutation], group: Group | None) -> None:
    """Two systems' texts may number the same points differently."""
    if group and any(0 in each.support() for each in permutations) and min(group.support(), default=0) == 1:
        remark("GROUP's points start at 1, but what is read beside it moves the point 0")
