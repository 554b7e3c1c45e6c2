"""The full readers, for whatever the fast one leaves: any text, and any Python object."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.detection import element_in, element_in_string, group_in
from certify.notation.objects import json_value, value_of
from certify.notation.plain import plain_permutation
from certify.notation.prose import could_be_generator, other_kind, without_comments
from certify.notation.puzzles.colourings import refuse_facelets
from certify.notation.puzzles.definitions import defined_puzzle
from certify.notation.systems import PAPER
from certify.notation.text import Text
from certify.notation.values.conversions import as_element, as_generators, as_group, is_row
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError
from certify.support.remarks import remark


def group_from(
    content: Any, group: Group | None, notation: str | None, compose: str | None, name: str | None = None
) -> Group:
    """The group in a text or an object."""
    if name is None and notation in (None, "json") and (puzzle := defined_puzzle(content)):
        return puzzle.group
    with _reading(content, group, notation, compose) as scope:
        if isinstance(content, str):
            return group_in(Text(content), scope, name)
        if name is not None:
            raise InputError("a name picks one of the groups that a text defines, but this is no text")
        return as_group(value_of(content, scope), scope)


def element_from(content: Any, group: Group, notation: str | None, compose: str | None) -> Element:
    """The permutation in a text or an object."""
    with _reading(content, group, notation, compose) as scope:
        if isinstance(content, str):
            refuse_facelets(content, group)
            return element_in(Text(content), scope)
        return as_element(value_of(content, scope), scope)


def elements_from(content: Any, group: Group, notation: str | None, compose: str | None) -> list[Permutation]:
    """The permutations on the lines of a text, after a title if it has one, or in a list."""
    if isinstance(content, str):
        listed = json_value(content) if re.match(r'\s*+\[\s*+["\[]', content) else None
        if listed is None or is_row(listed):
            return _lines(Text(content), group, notation, compose)
        content = listed
    with _reading(content, group, notation, compose) as scope:
        return [each.permutation for each in as_generators(value_of(content, scope), scope)]


def _lines(text: Text, group: Group, notation: str | None, compose: str | None) -> list[Permutation]:
    permutations: list[Permutation] = []
    title = None
    for line in without_comments(text).lines():
        if notation != "images" and (plain := plain_permutation(line.string.strip())) is not None:
            permutations.append(plain)
            continue
        with line.at():
            refuse_facelets(line.string, group)
        scope = Scope(line.string, notation, compose, group, element_in_string)
        try:
            with line.at():
                permutations.append(element_in(line, scope).permutation)
        except InputError as error:
            if permutations or could_be_generator(line.string.strip(" :"), scope):
                raise
            title = title or error
    if not permutations:
        raise title or InputError("there is no permutation here")
    return permutations


@contextmanager
def _reading(content: Any, group: Group | None, notation: str | None, compose: str | None) -> Iterator[Scope]:
    """A scope, whose choices are told in one line once the reading has succeeded."""
    scope = Scope(content if isinstance(content, str) else "", notation, compose, group, element_in_string)
    try:
        yield scope
    except InputError as error:
        cause = other_kind(Text(content)) if isinstance(content, str) else None
        is_elsewhere = scope.system != PAPER and str(cause).partition(",")[0] != str(error).partition(",")[0]
        raise (error if cause is None or is_elsewhere else cause) from None
    if scope.notes:
        notes = "; ".join(sorted(scope.notes, key=lambda each: not each.startswith("as ")))
        remark(f"read {notes}" if notes.startswith("as ") else notes)
