"""Going through the lines of a text on paper, to find what it defines."""

import re
from dataclasses import replace

from certify.groups.permutation import Group
from certify.notation.choice import Definition, Script
from certify.notation.cycles import NAME
from certify.notation.formulas.statements import Statement, single_statement, statements
from certify.notation.limits import MAX_SKIPPED, within
from certify.notation.named.products import named_product
from certify.notation.plain import plain_permutation
from certify.notation.prose import FACT, POINT_LIST, SEMIDIRECT, could_be_generator, holds_points, is_sentence
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values.conversions import as_element, is_row
from certify.notation.values.scope import Element, Scope, Unknown
from certify.notation.values.well_known import well_known
from certify.support.errors import InputError, LimitError

ROUNDS = 4  # how far definitions may rest on later ones
PHRASE = re.compile(r"(?:\b(?:of|in|by|and|wr|x)|[0-9×]|^[:.])$")
FACTOR = re.compile(r"(?<!\S)[A-Za-z]{1,4}_?[0-9₀-₉]+$")


def run_document(text: Text, scope: Scope) -> Script:
    """Titles and remarks are skipped. A name may come before its definition, as in G = <a> where a = ..."""
    found, script = statements(text, scope), Script()
    for statement in found:
        for name in statement.names:  # until then it must not pass for a well-known name, such as S1 or e
            early = Unsupported(f"{brief(name)} is used in its own definition, or has none that can be read")
            scope.names.setdefault(name, Unknown(early))
    done: dict[int, list[Definition]] = {}
    failures: dict[int, InputError] = {}
    waiting = list(range(len(found)))
    for _ in range(ROUNDS):
        failures = {}
        for i in waiting:
            try:
                done[i] = _define(found[i], script, scope)
            except (InputError, LimitError) as error:
                if not _must_be_read(found[i], scope) and (isinstance(error, InputError) or len(found) > 1):
                    script.errors.append(error)
                    script.skipped.append(found[i].whole.strip())
                elif isinstance(error, Unsupported):
                    failures[i] = error
                else:
                    raise
                within(len(failures) + len(script.errors), MAX_SKIPPED, "the number of unreadable lines")
        if len(failures) == len(waiting):
            break
        waiting = list(failures)
    if failures:
        raise _first_cause(found, failures, scope)
    for i, definitions in sorted(done.items()):
        heading = (
            found[i - 1] if i and not found[i].label and not found[i - 1].expression.string else found[i]
        )
        if any(isinstance(each.value, Group) and id(each.value) in scope.well_known for each in definitions):
            _refuse_semidirect(heading, script)
            _refuse_part_of_a_phrase(found, i)
        if found[i].label and not found[i].label_is_name():
            scope.note(f"took '{brief(found[i].label)}' for a heading")
        script.definitions += definitions
    last = found[-1].expression.string if found and not found[-1].names and not found[-1].label else None
    if last in script.defined and f"${last}$" not in text.string:  # in LaTeX it would end a sentence
        script.closing_name = last
    return script


def element_of_string(text: Text, scope: Scope) -> Element:
    """The permutation in a string that holds just one, and perhaps its name."""
    single = single_statement(text, scope)
    if single.label and not single.label_is_name():
        raise single.whole.error(f"{brief(single.label)} cannot stand before a permutation")
    with single.expression.at():
        value = _value(single.expression, scope)
        if isinstance(value, str):
            raise InputError("a permutation is needed here, not a string inside a string")
        element = as_element(value, scope)
    return replace(element, name=single.names[0]) if single.names else element


def _value(text: Text, scope: Scope) -> object:
    if scope.notation != "images" and (permutation := plain_permutation(text.string)) is not None:
        return Element(permutation, in_cycles=True)
    if not scope.names.keys() & re.findall(NAME, text.string[:200]) and (group := named_product(text.string)):
        return well_known(group, scope)
    from certify.notation.formulas.evaluation import evaluate  # which imports Lark

    return evaluate(text, scope)


def _refuse_semidirect(statement: Statement, script: Script) -> None:
    """Before a group, only a word or two with a colon and a space, as in `Group: M11`, is a label."""
    label, whole = statement.label or "", statement.whole.strip()
    is_tight = len(label) < 4 and not re.match(rf"{re.escape(label)}:(?:\s|$)", whole.string)
    if label and not statement.names and (is_tight or FACTOR.search(label) or label in script.defined):
        raise whole.error(SEMIDIRECT)


def _refuse_part_of_a_phrase(found: list[Statement], i: int) -> None:
    """In "the double cover of $A_5$" or "$2^4$:$A_5$", the group that is named is not the one meant."""
    before = found[i - 1].whole.strip() if i and not found[i].names else None
    is_beside = (
        before and before.position()[0] == found[i].whole.position()[0] and PHRASE.search(before.string)
    )
    if before and is_beside and not any(holds_points(each.whole.string) for each in found):
        raise before.error("this names a group only as part of another; give the generators")


def _must_be_read(statement: Statement, scope: Scope) -> bool:
    heading = statement.names[0] if statement.names else statement.label
    if heading and FACT.fullmatch(heading):
        return holds_points(statement.whole.string)
    return (
        bool(statement.names)
        or holds_points(statement.label or "")
        or could_be_generator(statement.expression.string, scope)
    )


def _first_cause(found: list[Statement], failures: dict[int, InputError], scope: Scope) -> InputError:
    """The error of a statement that did not fail only because another did."""
    i = next((i for i, error in failures.items() if "own definition" not in str(error)), min(failures))
    if not found[i].names and is_sentence(found[i].expression.string, scope):
        cause = "this line may hold a generator, but also words; put the generators on lines of their own"
        return found[i].whole.strip().error(f"{cause}, and # before a remark")
    return failures[i]


def _define(statement: Statement, script: Script, scope: Scope) -> list[Definition]:
    text, names = statement.expression, statement.names
    if statement.label and text.string in script.defined and isinstance(scope.names[text.string], Group):
        _refuse_semidirect(statement, script)
    if not names and (not text.string if statement.label else text.string in script.defined):
        return []
    with text.at():
        value = _value(text, scope)
        if heading := names[0] if names else statement.label:
            if is_row(value) and POINT_LIST.fullmatch(heading):
                return []
            if is_row(value) or (names and type(value) is int and value == 1 and not FACT.fullmatch(heading)):
                value = as_element(value, scope)
            if not names and isinstance(value, Element) and statement.label_is_name():
                names = (heading,)
    for name in names:
        if name in script.defined and _differ(scope.names[name], value):
            raise statement.whole.strip().error(f"the name {brief(name)} is given to two permutations")
        scope.bind(name, value)
        script.defined.add(name)
    uses = frozenset(re.findall(NAME, text.string) if isinstance(value, list) else ())
    first = names[0] if names else None
    return [Definition(statement.whole.strip(), scope.names[first] if first else value, first, uses)]


def _differ(earlier: object, value: object) -> bool:
    """Whether a name that stood for permutations now stands for something else."""
    if isinstance(earlier, Element):
        return not isinstance(value, Element) or earlier.permutation != value.permutation
    return isinstance(earlier, list | Group) and earlier is not value and not isinstance(value, Group)
