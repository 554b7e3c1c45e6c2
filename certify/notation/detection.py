"""Reading a whole text, in the notation that is named or that it shows."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from certify.groups.permutation import Group, Permutation
from certify.notation.choice import Script, choose_element, choose_group
from certify.notation.cycles import LEFT_TO_RIGHT
from certify.notation.formulas.documents import element_of_string, run_document
from certify.notation.layouts import exports
from certify.notation.layouts.tables import is_table, read_table
from certify.notation.objects import json_value
from certify.notation.plain import may_be_two_line
from certify.notation.prose import holds_points, is_latex, without_comments
from certify.notation.scripts.notebooks import code_of, is_notebook
from certify.notation.systems import LAYOUTS, PAPER, SYSTEMS, TITLES, system_of
from certify.notation.text import Text, brief
from certify.notation.values.conversions import as_element, as_group, group_of
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

T = TypeVar("T")


def group_in(text: Text, scope: Scope, name: str | None = None) -> Group:
    """The group that a text gives."""
    record = _record(text, scope)
    if is_notebook(record):
        text, record = code_of(record, scope), None
    if record is not None:
        if name is not None and not (isinstance(record, dict) and name in record):
            raise InputError(f"nothing here is called {brief(name)}")
        return as_group(record[name] if name and isinstance(record, dict) else record, scope)
    if (elements := _laid_out(text, scope)) is not None:
        if name is not None:
            raise InputError("--name picks one of the groups that a text defines, but this is a table")
        return group_of(elements)
    group = _chosen(partial(choose_group, name=name), text, scope)
    if scope.notation == "images" and (rows := re.findall(r"\(([0-9][0-9, ]*+)\)", text.string)):
        if len({len(row.replace(",", " ").split()) for row in rows}) > 1 or not group.support():
            raise InputError("these look like cycles; leave out --from images, and put image lists in [ ]")
        scope.note("round brackets hold image lists, and not cycles")
    return replace(group, defined=scope.defined())


def element_in(text: Text, scope: Scope) -> Element:
    """The one permutation that a text gives."""
    if (record := _record(text, scope)) is not None:
        return as_element(record, scope)
    if (elements := _laid_out(text, scope)) is not None:
        if len(elements) != 1:
            raise text.error(f"one permutation is needed, but there are {len(elements)}")
        return elements[0]
    _refuse_sympy_identity(text, scope)
    return _chosen(choose_element, text, scope)


def element_in_string(text: Text, scope: Scope) -> Element:
    """The permutation in a string that is part of a list or a record."""
    system = system_of(
        text.string, scope.notation if scope.notation in SYSTEMS and not scope.samples[0] else None
    )
    if system == PAPER:
        return element_of_string(text, scope)
    inner = Scope(text.string, scope.notation, scope.compose, scope.group, element_of_string)
    inner.system, inner.work_left = system, scope.work_left
    element = _chosen(choose_element, text, inner)
    scope.work_left = inner.work_left
    return element


def _chosen(choose: Callable[[Script, Scope], T], text: Text, scope: Scope) -> T:
    """One --from serves a whole command, so a text with none of that system's words may be on paper."""
    if scope.system == PAPER:
        return choose(run_document(text, scope), scope)
    from certify.notation.scripts.interpreter import run_program

    if scope.notation is None:
        scope.note(f"as {TITLES[scope.system]}")
    try:
        return choose(run_program(text, scope), scope)
    except InputError as error:
        if system_of(text.string, None) != PAPER or re.search(r"[A-Z]\w+ ?[(\[<]|;|\)\^", text.string):
            raise
        paper = Scope(
            text.string, scope.notation, scope.compose and LEFT_TO_RIGHT, scope.group, scope.read_string
        )
        try:
            return choose(run_document(text, paper), paper)
        except InputError:
            raise error from None


def _record(text: Text, scope: Scope) -> object:
    return json_value(text.string) if re.match(r'\s*+\{\s*+"', text.string) else None


def _laid_out(text: Text, scope: Scope) -> list[Element] | None:
    """The permutations in a notation that is a layout of lines. For any other, this settles the system."""
    notation = scope.notation
    if notation == "two-line" and re.search(r"[(\[][0-9\s,]++;[0-9\s,]++[)\]]|\\begin", text.string):
        return None  # both rows are in one formula
    # One --from serves a whole command, and an element beside a file is seldom laid out as the file is.
    if notation in LAYOUTS and scope.group is not None and not _is_laid_out(text, notation):
        notation = scope.notation = "separated" if notation == "dreadnaut" else None
    if notation == "dreadnaut" or (notation is None and exports.is_dreadnaut(text)):
        return _noted(exports.read_dreadnaut(text), "dreadnaut's output", scope)
    lines = without_comments(text).lines()
    if notation in (None, "meataxe"):
        exports.refuse_matrix(lines)
    if notation == "meataxe" or (notation is None and exports.from_header(lines, exports.MEATAXE)):
        return _noted(exports.read_meataxe(lines), "a MeatAxe file", scope)
    if notation == "permlib" or (notation is None and _is_permlib(lines, scope)):
        return _noted(exports.read_permlib(lines, scope.compose), "a PermLib file", scope)
    if scope.system == PAPER:  # a notebook may have said which it is
        scope.system = system_of(text.string, notation)
    if notation in LAYOUTS:
        return read_table(lines, notation, scope)
    if (
        notation in (None, "images")
        and scope.system == PAPER
        and not is_latex(text.string, notation)
        and is_table(lines)
    ):
        return read_table(lines, notation and "csv", scope)
    if notation is None and scope.system == PAPER:
        _refuse_bracketed_rows(lines)
    return None


def _noted(permutations: list[Permutation], layout: str, scope: Scope) -> list[Element]:
    if scope.notation is None:
        scope.note(f"as {layout}")
    return list(map(Element, permutations))


def _is_laid_out(text: Text, notation: str | None) -> bool:
    """Whether a second argument is laid out in the given notation too."""
    lines = without_comments(text).lines()
    if notation in ("meataxe", "permlib"):
        return bool(exports.from_header(lines, exports.MEATAXE if notation == "meataxe" else exports.PERMLIB))
    if notation == "dreadnaut":
        return exports.is_dreadnaut(text)
    may_be_two_rows = len(lines) == 2 and all(holds_points(line.string) for line in lines)
    return len(lines) > 1 and (is_table(lines) or (notation == "two-line" and may_be_two_rows))


def _is_permlib(lines: list[Text], scope: Scope) -> bool:
    body = exports.from_header(lines, exports.PERMLIB)
    return (
        bool(body)
        and body[0].string.strip() not in scope.names
        and not any("(" in line.string for line in body)
    )


def _refuse_bracketed_rows(lines: list[Text]) -> None:
    rows = [line for line in lines if "(" in line.string]
    if may_be_two_line([row.string for row in rows]) and "=" not in rows[1].string:
        raise rows[1].error(
            "this may be a cycle, or the images of the points above it; give --from cycles or --from two-line"
        )


def _refuse_sympy_identity(text: Text, scope: Scope) -> None:
    """SymPy prints the identity on the points 0 to 12 as (12)."""
    lone = re.fullmatch(r"\s*\(([0-9]{2,9})\)\s*", text.string)
    points = scope.group.support() if lone and scope.group and scope.notation is None else set()
    if lone and 0 in points and max(points) == int(lone[1]):
        if len(set(lone[1])) == len(lone[1]):
            raise InputError(
                f"{lone[0].strip()} may be a cycle of its digits or SymPy's identity; "
                "give --from compact or --from sympy"
            )
        scope.notation = "separated"
