"""The full readers, for whatever the fast one leaves: any text, and any Python object."""

import re
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.notation.detection import element_in, group_in
from certify.notation.formulas.prose import could_be_generator
from certify.notation.formulas.typography import without_comments
from certify.notation.objects import json_value, value_of
from certify.notation.plain import plain_permutation
from certify.notation.puzzles.colourings import refuse_facelets
from certify.notation.puzzles.definitions import defined_puzzle
from certify.notation.systems import PAPER, SYSTEMS
from certify.notation.text import Text
from certify.notation.values.conversions import as_element, as_generators, as_group, is_row
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError


def group_from(content: Any, group: Group | None, notation: str | None, compose: str | None) -> Group:
    """The group in a text or an object."""
    if notation in (None, "json") and (puzzle := defined_puzzle(content)):
        return puzzle.group
    if isinstance(content, str):
        return group_in(Text(content), Scope(content, notation, compose, group))
    scope = _scope_for_objects(group, notation, compose)
    return as_group(value_of(content, scope), scope)


def element_from(content: Any, group: Group, notation: str | None, compose: str | None) -> Element:
    """The permutation in a text or an object."""
    if isinstance(content, str):
        refuse_facelets(content, group)
        return element_in(Text(content), Scope(content, notation, compose, group))
    scope = _scope_for_objects(group, notation, compose)
    return as_element(value_of(content, scope), scope)


def elements_from(content: Any, group: Group, notation: str | None, compose: str | None) -> list[Permutation]:
    """The permutations on the lines of a text, after a title if it has one, or in a list."""
    if isinstance(content, str):
        listed = json_value(content) if re.match(r'\s*+\[\s*+["\[]', content) else None
        if listed is None or is_row(listed):
            return _lines(Text(content), group, notation, compose)
        content = listed
    scope = _scope_for_objects(group, notation, compose)
    return [each.permutation for each in as_generators(value_of(content, scope), scope)]


def _lines(text: Text, group: Group, notation: str | None, compose: str | None) -> list[Permutation]:
    permutations: list[Permutation] = []
    title = None
    for line in without_comments(text, PAPER).lines():
        if notation != "images" and (plain := plain_permutation(line.string.strip())) is not None:
            permutations.append(plain)
            continue
        with line.at():
            refuse_facelets(line.string, group)
        scope = Scope(line.string, notation, compose, group)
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


def _scope_for_objects(group: Group | None, notation: str | None, compose: str | None) -> Scope:
    scope = Scope("", notation, compose, group)
    scope.system = notation if notation is not None and notation in SYSTEMS else PAPER
    return scope
