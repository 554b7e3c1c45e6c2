"""Going through the statements of a program or a session, to find what it defines."""

import re
from collections.abc import Iterator
from dataclasses import replace

from certify.groups.permutation import Group
from certify.notation.choice import Definition, Script
from certify.notation.limits import MAX_SKIPPED, within
from certify.notation.prose import holds_points
from certify.notation.scripts import python, sessions, statements
from certify.notation.scripts.effects import Effects
from certify.notation.scripts.evaluation import evaluate
from certify.notation.scripts.syntax import Statement
from certify.notation.scripts.vocabulary import GIVES_A_GROUP, QUERY, prints
from certify.notation.systems import GAP, LANGUAGE, PYTHON, SEMICOLON_LANGUAGES
from certify.notation.text import Text, Unsupported
from certify.notation.values import functions
from certify.notation.values.conversions import as_group, generators_of, group_of, renamed
from certify.notation.values.scope import Builtin, Element, Scope, Unknown
from certify.support.errors import InputError, LimitError

TITLE = re.compile(r"\s*+(?![\w.]*+ ?[(\[<{])[^\sa-z\"'#/%@(\[{<>][^;=\n]*+\n(?=\s*+\S)")
ORNAMENT = r"^[ \t]*+(?:```[a-z]*+|[-=*_~+─—]{3,}+(?:[ \t][-=*_~+─— \t]*+)?)[ \t]*+$"
ASKS_FOR_GENERATORS = re.compile(r"Generators(?:OfGroup)?\( *(\w+) *\)|(\w+)\.(?:gens\(\)|generators)")


def run_program(text: Text, scope: Scope) -> Script:
    """Evaluate each statement. One that is not understood makes unknown whatever it may have changed."""
    program = _Program(scope, ":=" not in text.string)
    try:
        for statement, reply in program.statements(_without_titles(text, scope).sub(ORNAMENT, "")):
            program.follow(statement, reply)
    except (RecursionError, MemoryError):  # Python's parser gives either
        raise LimitError("the depth of nesting is over the limit") from None
    return program.script


def _without_titles(text: Text, scope: Scope) -> Text:
    start = 0
    while (title := TITLE.match(text.string, start)) and not holds_points(title[0]):
        if title[0].count("(") != title[0].count(")") or scope.names.keys() & re.findall(r"\w+", title[0]):
            break
        start = title.end()
    return text.part(start)


class _Program:
    def __init__(self, scope: Scope, equals_assigns: bool) -> None:
        self.scope, self.language, self.script = scope, LANGUAGE[scope.system], Script()
        self.equals_assigns = equals_assigns
        self.effects = Effects(scope.names, self.language, functions.known_in(scope.system))

    def parsed(self, text: Text) -> list[Statement]:
        if self.language == PYTHON:
            return list(python.statements(text, self.scope.system))
        return list(statements.statements(text, self.language, self.equals_assigns))

    def statements(self, text: Text) -> Iterator[tuple[Statement, Text | None]]:
        """Each statement that is run, with what the system printed for it if that can be told."""
        if not sessions.is_session(text, self.language):
            for statement in self.parsed(text):
                yield statement, None
                if statement.is_last:
                    return
            return
        for exchange in sessions.exchanges(text, self.language):
            found = self.parsed(exchange.typed) if exchange.prompt or "=" in exchange.typed.string else []
            for statement in found:
                if exchange.doubt:
                    statement.expression = Unsupported(statement.text.placed(exchange.doubt))
                is_shown = statement.ending != ";;" and not (self.language != GAP and statement.names)
                is_clear = len(found) == 1 and is_shown and exchange.printed_lines and not exchange.doubt
                if is_clear and not (statement.is_block or statement.footprint.strings):
                    statement.footprint.procedures -= statement.footprint.called  # it gave a value
                yield statement, exchange.printed if is_clear and not statement.is_block else None

    def follow(self, statement: Statement, reply: Text | None) -> None:
        script, node = self.script, statement.expression
        script.closing_name = None
        self.scope.built.clear()
        try:
            if isinstance(node, InputError):
                raise node
            if node.kind == "name" and node.text in script.defined and not statement.names:
                script.closing_name = node.text
            else:
                self.bind(statement, evaluate(node, statement.text, self.scope))
        except Unsupported as error:
            self.pass_over(statement, error, reply)

    def bind(self, statement: Statement, value: object, incidental: bool = False) -> None:
        scope, names, parts = self.scope, statement.names, statement.part_names
        if parts and not names:
            if not isinstance(value, list | tuple) or len(value) != len(parts):
                raise Unsupported(statement.text.placed(f"{len(parts)} names need as many values"))
            for name, each in zip(parts, value, strict=True):
                self.bind(replace(statement, names=(name,), part_names=()), each)
            return
        if parts:
            value = self.with_names(statement, value)
        for name in names:
            scope.bind(name, value)
        if isinstance(value, Builtin) and scope.setting and scope.setting.string.endswith("import *"):
            scope.setting = None  # whatever another module brought, the library's words are back
        if not isinstance(value, Builtin):
            self.script.defined.update(names)
            value = scope.names[names[0]] if names else value
            if not isinstance(statement.expression, InputError) and statement.expression.kind == "field":
                (value,) = value.values() if isinstance(value, dict) else [value]
            uses = frozenset(statement.footprint.mentioned if isinstance(value, list) else ())
            value = functions.with_cycles(value, scope)
            self.script.definitions.append(
                Definition(statement.text, value, (*names, None)[0], uses, incidental)
            )

    def with_names(self, statement: Statement, group: object) -> object:
        """G<a,b> names the first generators, in the order that the system keeps them in."""
        names = list(statement.part_names)
        try:
            with statement.text.at():
                generators = functions.generators(self.scope, group)
                generators[: len(names)] = renamed(generators[: len(names)], names)
        except Unsupported as error:
            self.scope.names.update(dict.fromkeys(names, Unknown(error)))
            return group
        named = group_of(generators)
        for name, generator in zip(names, generators_of(named), strict=False):
            self.scope.bind(name, generator)
        return named

    def pass_over(self, statement: Statement, error: InputError, reply: Text | None) -> None:
        script, scope, footprint, place = self.script, self.scope, statement.footprint, statement.text
        script.errors.append(error)
        within(len(script.errors), MAX_SKIPPED, "the number of unreadable statements")
        foreign = footprint.called - self.effects.functions
        is_query = bool(foreign) and all(map(QUERY.fullmatch, foreign))
        gives_group = not is_query and any(map(GIVES_A_GROUP.search, footprint.called))
        unknown = Definition(place, Unknown(error), uses=frozenset(footprint.mentioned))
        is_word = not footprint.called and any(
            isinstance(scope.names.get(x), Element) for x in footprint.mentioned
        )
        is_word |= scope.group is not None
        before, built = dict(scope.names), scope.built[-1:]
        reach = self.effects.reach(footprint)
        if self.language not in SEMICOLON_LANGUAGES and self.effects.changes_anything(reach):
            scope.setting = scope.setting or place
        changed = self.effects.forget(footprint, reach, lambda name: Unknown(_blamed(statement, error, name)))
        for name in changed:
            is_group = isinstance(before.get(name), Group) or (
                name in footprint.assigned
                and gives_group
                and not statement.is_block
                and not footprint.only_defines
            )
            if name in script.defined or not (is_query or footprint.only_defines):
                was_group = any(each.may_be_group for each in script.definitions if each.name == name)
                definition = replace(unknown, value=scope.names[name], name=name)
                script.definitions.append(replace(definition, may_be_group=is_group or was_group))
                script.defined.add(name)
        if self.from_reply(statement, reply):
            return
        if not is_query or statement.names:
            script.skipped.append(place)
        if is_query and not statement.is_block:
            script.definitions += [Definition(place, group, incidental=True) for group in built]
        elif not (changed or is_query) and (gives_group or is_word or holds_points(place.string)):
            script.definitions.append(unknown)

    def from_reply(self, statement: Statement, reply: Text | None) -> bool:
        """What the system printed stands in for a value that only the system could compute."""
        if reply is None or any(map(prints, statement.footprint.called - {"print"})):
            return False
        try:
            (printed,) = self.parsed(reply)
            if (
                isinstance(printed.expression, InputError)
                or printed.footprint.mentioned & self.script.defined
            ):
                return False
            value = evaluate(printed.expression, printed.text, self.scope)
        except ValueError:
            return False
        shown = functions.with_cycles(value, self.scope)
        items = shown if isinstance(shown, list) and shown else [shown]
        if not isinstance(value, Group) and not all(isinstance(each, Element) for each in items):
            return False
        if asked := ASKS_FOR_GENERATORS.fullmatch(statement.text.string):
            statement, value = replace(statement, names=(asked[1] or asked[2],)), as_group(shown, self.scope)
        self.bind(statement, value, incidental=not statement.names)
        self.scope.note(f"took the value that the system printed on line {reply.position()[0]}")
        return True


def _blamed(statement: Statement, error: InputError, name: str) -> InputError:
    """The error for a name, which in a block has the place of the first line that holds the name."""
    line = re.search(
        rf"(?m)\S.*(?<!\w){re.escape(name)}(?!\w)|(?<!\w){re.escape(name)}(?!\w)",
        statement.text.string[:5000],
    )
    if statement.is_block and line:
        return Unsupported(statement.text.placed(str(error).partition(": ")[2], line.start()))
    if name in statement.footprint.assigned:
        return error
    return Unsupported(f"{error} (line {statement.text.position()[0]} may have changed {name})")
