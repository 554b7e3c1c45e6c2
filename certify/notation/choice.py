"""Which of the things that a text defines is the group, or the element, that is meant."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from certify.groups.permutation import Group
from certify.notation.cycles import MATRIX, are_disjoint, is_image_list
from certify.notation.prose import FACT, LIST_OR_COMMUTATOR, could_be_generator
from certify.notation.systems import LANGUAGE, PAPER, SEMICOLON_LANGUAGES
from certify.notation.text import Text, brief
from certify.notation.values.conversions import (
    Several,
    as_element,
    as_generators,
    as_group,
    distinctly_named,
    group_of,
    is_matrix,
    is_row,
)
from certify.notation.values.scope import Element, Scope, Unknown
from certify.support.errors import InputError, LimitError


@dataclass(frozen=True)
class Definition:
    """A value that a text gives, or an Unknown. An `incidental` one was only printed or passed to a query."""

    place: Text
    value: object
    name: str | None = None
    uses: frozenset[str] = frozenset()  # the names in its statement
    incidental: bool = False
    may_be_group: bool = False  # of an Unknown

    def title(self) -> str:
        """What to call it in a message."""
        return brief(self.name or f"the one on line {self.place.position()[0]}")


@dataclass
class Script:
    """What a text defines, what in it could not be read, and the name that stands alone at its end."""

    definitions: list[Definition] = field(default_factory=list)
    errors: list[InputError | LimitError] = field(default_factory=list)
    skipped: list[Text] = field(default_factory=list)
    defined: set[str] = field(default_factory=set)
    closing_name: str | None = None


def choose_group(script: Script, scope: Scope, name: str | None = None) -> Group:
    """The group that is named or defined; or else the list of generators; or else every permutation."""
    group = _named(script, scope, name) or _only_group(script, scope)
    _note_skipped(script, scope)
    return group


def _named(script: Script, scope: Scope, name: str | None) -> Group | None:
    """The group with the name that was asked for, or that closes the text."""
    last = {each.name: each for each in script.definitions if each.name}
    if name is not None and name not in last:
        groups = [each.title() for each in last.values() if isinstance(each.value, Group | list)]
        raise InputError(f"nothing here is called {brief(name)}; the groups and lists are: {_listed(groups)}")
    chosen = last.get(name or script.closing_name or "")
    if chosen is None or not (name or isinstance(chosen.value, Group | list) or chosen.may_be_group):
        return None
    if name is None and sum(isinstance(each.value, Group | list) for each in last.values()) > 1:
        scope.note(f"the group is {chosen.title()}, whose name ends the text")
    return _as_group(_known([chosen])[0], scope)


def _way_to_choose(scope: Scope, are_named: bool) -> str:
    """--name is about a command's first group."""
    way = (
        "choose one with --name"
        if scope.group is None
        else "end the text with a statement that is just its name"
    )
    return way if are_named else f"give the one that you mean a name, and {way}"


def _listed(names: list[str]) -> str:
    names = [*names[:20], f"{len(names) - 20} more"] if len(names) > 21 else names or ["none"]
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _note_skipped(script: Script, scope: Scope) -> None:
    if lines := list(dict.fromkeys(str(each.position()[0]) for each in script.skipped)):
        scope.note(f"passed over what was not understood on line{'s' * (len(lines) > 1)} {_listed(lines)}")


def _as_group(definition: Definition, scope: Scope) -> Group:
    value = definition.value
    with definition.place.at():
        if LANGUAGE[scope.system] in SEMICOLON_LANGUAGES and is_matrix(value):
            raise InputError(MATRIX)
        if isinstance(value, Several) and all(id(each) in scope.well_known for each in value):
            raise InputError("these are several groups; write x between them for their direct product")
        pair = (
            value if type(value) is list and len(value) == 2 and scope.group and not definition.name else []
        )
        is_words = all(isinstance(x, Element) for x in pair) and not all(x.in_cycles for x in pair)
        if is_words and scope.system == PAPER:
            raise InputError(LIST_OR_COMMUTATOR)
        return as_group(value, scope)


def _only_group(script: Script, scope: Scope) -> Group:
    stated = [each for each in script.definitions if not each.incidental]
    incidental = [each for each in script.definitions if each.incidental]
    current = _current(stated)
    loose = [each for each in stated if _is_loose(each, scope)]
    groups = [each for each in current if isinstance(each.value, Group) or each.may_be_group]
    chosen = [each for each in groups if not _is_background(each, scope)] or _lists(current, scope)
    if not chosen:
        _known(loose)
        chosen = [each for each in incidental if isinstance(each.value, Group)]
    if chosen:
        _refuse_strays(chosen[0], loose, scope)
        if scope.system != PAPER or len(groups) > len(chosen):
            what = "group" if isinstance(chosen[0].value, Group) else "list of generators"
            scope.note(f"the {what} is {chosen[0].title()}")
        return _only(chosen, scope)
    if loose and (named := [each for each in groups if each.name]):
        raise named[0].place.error(
            "this group may be the one meant, or only hold the permutations; "
            f"{_way_to_choose(scope, True)}, or define the group that they generate"
        )
    return _generated(loose, scope) if loose else _only(groups or incidental or _last_resort(script), scope)


def choose_element(script: Script, scope: Scope) -> Element:
    """The one permutation in a text, or the one whose name closes it."""
    if script.closing_name and isinstance(value := scope.names[script.closing_name], Element):
        return value
    if not script.definitions and not script.errors:
        raise InputError("there is no permutation here; the identity is written ()")
    found = [
        each for each in script.definitions if _is_loose(each, scope) or isinstance(each.value, list | dict)
    ]
    first, *others = _known([each for each in found if not each.incidental] or found or _last_resort(script))
    if others or (isinstance(first.value, Several) and not is_row(first.value)):
        raise (others or [first])[0].place.error("one permutation is needed, but there are several")
    _note_skipped(script, scope)
    with first.place.at():
        return as_element(first.value, scope)


def _known(definitions: list[Definition]) -> list[Definition]:
    """The definitions, if each could be read."""
    for each in definitions:
        if isinstance(each.value, Unknown):
            raise each.value.error
    return definitions


def _current(definitions: list[Definition]) -> list[Definition]:
    """Without those whose name was later given to something else."""
    last = {each.name: each for each in definitions}
    return [each for each in definitions if each.name is None or last[each.name] is each]


def _is_background(definition: Definition, scope: Scope) -> bool:
    """A well-known group that only holds the permutations, or whose name is only a title."""
    key = id(definition.value)
    return key in scope.well_known and (key in scope.ambient or scope.system == PAPER)


def _is_loose(definition: Definition, scope: Scope) -> bool:
    """Whether this is, or may be, one or more generators outside any list."""
    value = definition.value
    if is_row(value):
        return scope.system == PAPER or (is_image_list(value) and value != sorted(value))
    if isinstance(value, Several):
        return definition.name is None and not all(id(each) in scope.well_known for each in value)
    if isinstance(value, str):
        return could_be_generator(value, scope)
    if type(value) is int:
        return (
            scope.system == PAPER and not FACT.fullmatch(definition.name or "") and _is_one_line(value, scope)
        )
    return isinstance(value, Element | Unknown)


def _is_one_line(number: int, scope: Scope) -> bool:
    """Whether a number such as 231 may be an image list."""
    if not 9 < number < 10**10:
        return False
    digits = list(map(int, str(number)))
    return scope.notation == "images" or (len(digits) > 2 and 0 not in digits and is_image_list(digits))


def _lists(current: list[Definition], scope: Scope) -> list[Definition]:
    """The lists of generators that are no part of another, unless an unread statement may have used them."""
    lists = [each for each in current if _is_list(each, scope)]
    parts = {name for each in lists for name in each.uses if name != each.name}
    names = {each.name for each in lists}
    if lists:
        _known([each for each in current if each.name is None or not names.isdisjoint(each.uses)])
    return [each for each in lists if each.name not in parts]


def _is_list(definition: Definition, scope: Scope) -> bool:
    value = definition.value
    if not isinstance(value, list | dict) or is_row(value):
        return False
    if definition.name is None and scope.system == PAPER:
        return not isinstance(value, Several)
    if isinstance(value, dict):
        return scope.system == PAPER or "generators" in value
    if isinstance(value, Several) and definition.name is None:
        return False
    scope.spend(sum(len(each) if isinstance(each, list) else 1 for each in value))
    are_point_sets = all(is_row(each) and each == sorted(each) for each in value)  # such as orbits
    return not are_point_sets and all(_may_be_permutation(each, scope) for each in value)


def _may_be_permutation(value: object, scope: Scope) -> bool:
    if is_row(value):
        return is_image_list(value) or scope.system == PAPER
    if isinstance(value, list):
        scope.spend(sum(len(each) for each in value if isinstance(each, list)))
        return all(isinstance(each, Element) for each in value) or (
            all(map(is_row, value)) and are_disjoint(value)
        )
    return isinstance(value, Element) or (isinstance(value, str) and could_be_generator(value, scope))


def _refuse_strays(chosen: Definition, loose: list[Definition], scope: Scope) -> None:
    """On paper, a permutation may be a generator if it has no name, or stands beside b = (1,2), (3,4)."""
    is_vague = isinstance(chosen.value, Several) and not chosen.uses
    for each in loose if scope.system == PAPER else ():
        if each.name is None or is_vague:
            raise each.place.error(
                "this permutation may be a generator, but the text also gives a group or a list of generators"
            )


def _only(candidates: Sequence[Definition], scope: Scope) -> Group:
    distinct: dict[object, Definition] = {}
    for each in candidates:
        key = each.value if isinstance(each.value, Unknown) else _as_group(each, scope).generators
        distinct.setdefault(key, each)
    first, *others = distinct.values()
    if others:
        titles = _listed([each.title() for each in distinct.values()])
        advice = _way_to_choose(scope, all(each.name for each in distinct.values()))
        raise others[0].place.error(
            f"there is more than one group or list of generators ({titles}); {advice}"
        )
    return _as_group(_known([first])[0], scope)


def _generated(loose: list[Definition], scope: Scope) -> Group:
    rows = [each for each in loose if is_row(each.value)]
    if scope.system != PAPER and 0 < len(rows) < len(loose):
        raise rows[0].place.error(
            "this list may or may not be a generator; define the group, to say which are"
        )
    if len(loose) > 1 and (scope.system != PAPER or "as LaTeX" in scope.notes):
        scope.note("no group is defined, so every permutation is a generator")
    generators: list[Element] = []
    for each in loose:
        with each.place.at():
            found = as_generators(each.value, scope)
        generators += [replace(found[0], name=each.name)] if each.name else found
    with loose[-1].place.at():
        return group_of(distinctly_named(generators))


def _last_resort(script: Script) -> list[Definition]:
    """With nothing better in a text, its last value is taken, and is likely to be refused."""
    if script.errors:
        raise script.errors[0]
    if not script.definitions:
        raise InputError("there are no generators here; the trivial group is written ()")
    return script.definitions[-1:]
