"""Going through the statements of a text, to find what it defines."""

import re
from dataclasses import dataclass, field, replace

from certify.groups.permutation import Group
from certify.notation.cycles import NAME
from certify.notation.formulas.prose import FACT, POINT_LIST, could_be_generator, holds_points, is_sentence
from certify.notation.formulas.statements import Statement, statements
from certify.notation.formulas.typography import tidied
from certify.notation.limits import MAX_SKIPPED, within
from certify.notation.scripts.effects import Unread
from certify.notation.systems import PAPER, SEMICOLON_SYSTEMS
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values.conversions import as_element, as_group, generators_of, group_of, is_row, renamed
from certify.notation.values.scope import Element, Scope, Unknown
from certify.support.errors import InputError

ROUNDS = 4  # on paper, how far definitions may rest on later ones
ASKS_FOR_GENERATORS = re.compile(rf"Generators(?:OfGroup)?\( *({NAME}) *\)|({NAME})\.(?:gens\(\)|generators)")


@dataclass(frozen=True)
class Definition:
    """A value that a text gives, or an Unknown. An `incidental` one was only printed or passed to a query."""

    place: Text
    value: object
    name: str | None = None
    uses: frozenset[str] = frozenset()  # the names in its statement
    incidental: bool = False
    may_be_group: bool = False  # of an Unknown


@dataclass
class Script:
    """What a text defines, what in it could not be read, and the name that stands alone at its end."""

    definitions: list[Definition] = field(default_factory=list)
    errors: list[InputError] = field(default_factory=list)
    defined: set[str] = field(default_factory=set)
    closing_name: str | None = None


def run(text: Text, scope: Scope) -> Script:
    """Evaluate each statement."""
    found, script = statements(text, scope), Script()
    if scope.system == PAPER:
        _run_paper(found, script, scope)
    else:
        _run_program(found, script, scope, scope.system not in SEMICOLON_SYSTEMS or ":=" not in text.string)
    last = found[-1].expression.string if found and not found[-1].names else None
    if last in script.defined and f"${last}$" not in text.string:  # in LaTeX it would end a sentence
        script.closing_name = last
    return script


def _run_paper(found: list[Statement], script: Script, scope: Scope) -> None:
    """Titles and remarks are skipped. A name may come before its definition, as in G = <a> where a = ..."""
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
            except InputError as error:
                if not _must_be_read(found[i], scope):
                    script.errors.append(error)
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
    script.definitions = [each for i in sorted(done) for each in done[i]]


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


def _run_program(found: list[Statement], script: Script, scope: Scope, equals_assigns: bool) -> None:
    """A statement that is not understood is passed over, and spoils whatever it may have changed."""
    for statement in found:
        scope.built.clear()
        try:
            if statement.in_block:
                cause = "loops, conditions and functions are not run; give the generators themselves"
                raise Unsupported(statement.whole.strip().placed(cause))
            script.definitions += _define(statement, script, scope)
        except Unsupported as error:
            script.errors.append(error)
            within(len(script.errors), MAX_SKIPPED, "the number of unreadable statements")
            definitions = _from_reply(statement, script, scope)
            script.definitions += definitions or _pass_over(statement, error, script, scope, equals_assigns)


def _define(statement: Statement, script: Script, scope: Scope) -> list[Definition]:
    text = statement.expression
    if not statement.names and (not text.string if statement.label else text.string in script.defined):
        return []
    with text.at():
        return _bind(statement, scope.evaluate(text), script, scope)


def _bind(statement: Statement, value: object, script: Script, scope: Scope) -> list[Definition]:
    if statement.generator_names and not statement.names:
        return _unpack(statement, value, script, scope)
    names = statement.names
    if scope.system == PAPER and (heading := names[0] if names else statement.label):
        if is_row(value) and POINT_LIST.fullmatch(heading):
            return []
        if is_row(value) or (names and type(value) is int and value == 1 and not FACT.fullmatch(heading)):
            value = as_element(value, scope)
        if not names and isinstance(value, Element) and statement.label_is_name():
            names = (heading,)
    if statement.generator_names and isinstance(value, Group):
        value = group_of(renamed(generators_of(value), list(statement.generator_names)))
        for generator in generators_of(value):
            scope.bind(str(generator.name), generator)
    for name in names:
        if scope.system == PAPER and name in script.defined and _differ(scope.names[name], value):
            raise statement.whole.strip().error(f"the name {brief(name)} is given to two permutations")
        scope.bind(name, value)
        script.defined.add(name)
    uses = frozenset(re.findall(NAME, statement.expression.string) if isinstance(value, list) else ())
    first = names[0] if names else None
    return [Definition(statement.whole.strip(), scope.names[first] if first else value, first, uses)]


def _unpack(statement: Statement, values: object, script: Script, scope: Scope) -> list[Definition]:
    """Python's a, b = x, y."""
    names = statement.generator_names
    if not isinstance(values, list) or len(values) != len(names):
        raise Unsupported(f"{len(names)} names need as many values")
    singles = (replace(statement, names=(name,), generator_names=()) for name in names)
    return [each for pair in zip(singles, values, strict=True) for each in _bind(*pair, script, scope)]


def _differ(earlier: object, value: object) -> bool:
    """Whether a name that stood for permutations now stands for something else."""
    if isinstance(earlier, Element):
        return not isinstance(value, Element) or earlier.permutation != value.permutation
    return isinstance(earlier, list | Group) and earlier is not value and not isinstance(value, Group)


def _pass_over(
    statement: Statement, error: InputError, script: Script, scope: Scope, equals_assigns: bool
) -> list[Definition]:
    unread, place = Unread(statement.whole.string, error, scope.names), statement.whole.strip()
    unknown = Definition(place, Unknown(error), uses=frozenset(re.findall(NAME, unread.code)))
    gives_group, definitions = unread.may_give_group(), []
    for name in unread.spoilt(equals_assigns):
        may_be_group = gives_group or isinstance(scope.names.get(name), Group)
        if not unread.is_query() or name in script.defined:
            definitions.append(replace(unknown, name=name, may_be_group=may_be_group))
        scope.bind(name, unknown.value)
        script.defined.add(name)
    if unread.is_query():
        return definitions + [Definition(place, group, incidental=True) for group in scope.built[-1:]]
    may_matter = holds_points(unread.code) or (gives_group and not is_sentence(unread.code, scope))
    return definitions or ([unknown] if may_matter else [])


def _from_reply(statement: Statement, script: Script, scope: Scope) -> list[Definition]:
    """What the system printed stands in for a value that only the system could compute."""
    if statement.printed is None or statement.in_block:
        return []
    try:
        value = scope.evaluate(tidied(statement.printed, scope))
    except InputError:
        return []
    items = value if isinstance(value, list) and value else [value]
    if not isinstance(value, Group) and not all(isinstance(each, Element) for each in items):
        return []
    asked = ASKS_FOR_GENERATORS.fullmatch(statement.expression.string)
    if asked and not statement.names:
        statement, value = replace(statement, names=(asked[1] or asked[2],)), as_group(value, scope)
    return [replace(each, incidental=not statement.names) for each in _bind(statement, value, script, scope)]
