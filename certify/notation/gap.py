"""One GAP statement at a time, for readers of GAP's logs."""

from collections.abc import Callable, Mapping
from functools import partial

from certify.groups.permutation import Permutation
from certify.notation.limits import MAX_NESTING, within
from certify.notation.scripts.evaluation import evaluate
from certify.notation.scripts.statements import statements
from certify.notation.scripts.syntax import Statement
from certify.notation.systems import GAP
from certify.notation.text import Text, Unsupported
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

Functions = Mapping[str, Callable[..., object]]

__all__ = ["Unsupported", "evaluate_gap", "value_of"]


def evaluate_gap(source: str, names: dict[str, object], functions: Functions | None = None) -> object:
    """The value of an expression or of `name := expression`, which binds the name, or else unbinds it."""
    found = list(statements(Text(source), GAP))
    if len(found) != 1:
        raise Unsupported("one statement is needed here")
    given = dict(names)
    for name in found[0].names:
        names.pop(name, None)
    value = value_of(found[0], given, functions or {})
    names.update(dict.fromkeys(found[0].names, value))
    return value


def value_of(statement: Statement, names: Mapping[str, object], functions: Functions) -> object:
    """Values are ints, bools, strings, Permutations, Groups and lists. `functions` take and give such values.

    The signs `=`, `<>`, `in` and `not` are known only as far as `functions` has them.
    """
    if isinstance(statement.expression, InputError):
        raise statement.expression
    scope = Scope(statement.text.string, GAP)
    scope.system = GAP
    for name in statement.footprint.mentioned & names.keys():
        scope.bind(name, _converted(names[name], _wrapped, scope))
    scope.functions = {name: partial(_call, function, scope) for name, function in functions.items()}
    return _converted(evaluate(statement.expression, statement.text, scope), _plain, scope)


def _call(function: Callable[..., object], scope: Scope, arguments: list[object]) -> object:
    return _converted(function(*(_converted(each, _plain, scope) for each in arguments)), _wrapped, scope)


def _converted(value: object, convert: Callable[[object], object], scope: Scope, depth: int = 0) -> object:
    within(depth, MAX_NESTING, "the depth of nesting")
    if not isinstance(value, list):
        return convert(value)
    scope.spend(2 * len(value))
    return [_converted(each, convert, scope, depth + 1) for each in value]


def _wrapped(value: object) -> object:
    return Element(value) if isinstance(value, Permutation) else value


def _plain(value: object) -> object:
    return (
        value.permutation if isinstance(value, Element) else str(value) if isinstance(value, str) else value
    )
