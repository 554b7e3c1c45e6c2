"""One GAP statement at a time, for readers of GAP's logs."""

import re
from collections.abc import Callable, Mapping
from functools import partial

from certify.groups.permutation import Permutation
from certify.notation.cycles import NAME
from certify.notation.formulas.statements import statement
from certify.notation.formulas.typography import tidied
from certify.notation.limits import MAX_NESTING, within
from certify.notation.systems import GAP
from certify.notation.text import Text, Unsupported
from certify.notation.values.scope import Element, Scope

__all__ = ["Unsupported", "evaluate_gap"]


def evaluate_gap(
    source: str, names: dict[str, object], functions: Mapping[str, Callable[..., object]] | None = None
) -> object:
    """The value of an expression or of `name := expression`, which binds the name, or unbinds it on failure.

    Values are ints, bools, strings, Permutations, Groups and lists. `functions` take and give such values.
    """
    scope = Scope(source, GAP)
    scope.system = GAP
    for name in set(re.findall(NAME, source.replace("\\\n", ""))) & names.keys():
        scope.bind(name, _converted(names[name], _wrapped, scope))
    scope.functions = {name: partial(_call, function, scope) for name, function in (functions or {}).items()}
    parts = statement(tidied(Text(source), scope).strip(" \t\n;"), scope, equals_assigns=False)
    for name in parts.names:
        names.pop(name, None)
    value = _converted(scope.evaluate(parts.expression), _plain, scope)
    names.update(dict.fromkeys(parts.names, value))
    return value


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
