"""The value of a program's expression. Whatever is not provided for here is `Unsupported`."""

import json
from typing import Any

from certify.groups.permutation import Group
from certify.notation.cycles import LEFT_TO_RIGHT, are_disjoint, from_cycles, split_cycles
from certify.notation.limits import numbers
from certify.notation.scripts.syntax import Node
from certify.notation.scripts.tokens import name_in
from certify.notation.systems import GAP, LANGUAGE, MAGMA, MATHEMATICA, PYTHON, SYMPY
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values import arithmetic, functions
from certify.notation.values.conversions import Quoted, Row, as_points, is_row, kind, written_cycles
from certify.notation.values.functions import Unordered
from certify.notation.values.scope import IDENTITY, Builtin, Element, Scope, Unknown
from certify.support.errors import InputError, LimitError

TO_SQUARE = str.maketrans("(){}", "[][]")
MODULES = ("sympy", "sage", "combinatorics")


def evaluate(node: Node, text: Text, scope: Scope) -> object:
    """The value of a node that points into `text`."""
    return _Evaluation(text, scope).value(node)


class _Evaluation:
    """A method for each kind of node that has more to it than its parts' values."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self.text, self.scope, self.language = text, scope, LANGUAGE[scope.system]

    def value(self, node: Node) -> Any:
        if node.kind == "number":
            return numbers([node.text])[0]
        with self.text.at(node.at):
            method = getattr(self, f"of_{node.kind}", None)
            return method(node) if method else self.operation(node.kind, list(map(self.value, node.parts)))

    def values(self, nodes: tuple[Node, ...]) -> list[Any]:
        """The items in a bracket."""
        values: list[Any] = []
        for node in nodes:
            value = self.value(node)
            values += value if node.kind in ("star", "range") else [] if node.kind == "universe" else [value]
        return values

    def operation(self, sign: str, operands: list[Any]) -> object:
        scope, language = self.scope, self.language
        match sign, *operands:
            case ("brackets" | "universe", value) | ("star", list() | tuple() as value):
                return value
            case ("+", list(), list()) | ("cat", list(), list()) if (
                language in (PYTHON, MAGMA)[sign == "cat"]
            ):
                return functions.concatenation(scope, *operands)
            case "+" | "-", left, right:
                return arithmetic.add(left, sign, right)
            case "range", *first, last:
                step = arithmetic.add(first[1], "-", first[0]) if len(first) == 2 else 1
                return arithmetic.span(first[0], last, step, scope)
            case "index", items, index:
                return functions.entry(items, index, scope)
            case "pair", Element() as first, Element() as second:
                return scope.commutator(first, second)
            case "pair", *points if is_row(points):
                return Element(from_cycles([as_points(points)], None))
            case "!", parent, value:
                return functions.coerce(parent, value, scope)
            case "~", Element() as element:
                return scope.power(element, -1)
            case "^", Element(), _ if language == MATHEMATICA:
                pass
            case "^", _, int():
                return arithmetic.power(operands[0], operands[1], scope)
            case "^" | "xor", base, Element() as by if (sign == "xor") == (scope.system == SYMPY):
                scope.check_settings()
                return arithmetic.power(base, by, scope)
            case ("=" | "<>" | "in" | "not", *_) if sign in scope.functions:
                return scope.functions[sign](operands)
        raise Unsupported(f"this {'expression' if sign == 'other' else f'use of {sign}'} is not understood")

    def of_string(self, node: Node) -> Quoted:
        quoted = Quoted(node.text[1:-1])
        is_literal = self.text.string.startswith(quoted, node.at + 1)
        quoted.place = self.text.part(node.at + 1, node.at + 1 + len(quoted)) if is_literal else Text(quoted)
        return quoted

    def of_row(self, node: Node) -> Row:
        row = Row(numbers(node.text[1:-1].replace(",", " ").split()))
        row.place = self.text.part(node.at, node.at + len(node.text))
        return row

    def of_listing(self, node: Node) -> object:
        try:
            items = json.loads(node.text.translate(TO_SQUARE))
        except ValueError:
            raise Unsupported("this list is not understood") from None
        return list(map(tuple, items)) if "(" in node.text else items

    def of_list(self, node: Node) -> list[object]:
        return self.values(node.parts)

    def of_set(self, node: Node) -> Unordered:
        return Unordered(self.values(node.parts))

    def of_tuple(self, node: Node) -> tuple[object, ...]:
        return tuple(self.values(node.parts))

    def of_run(self, node: Node) -> object:
        if self.language != PYTHON and node.text.strip("( \n)").isdigit() and node.text.count("(") == 1:
            return numbers([node.text.strip("( \n)")])[0]
        run = self.text.part(node.at, node.at + len(node.text))
        element = written_cycles(run if run.string == node.text else Text(node.text), self.scope)
        if self.scope.system == GAP and self.scope.compose is None:
            moved = len(element.permutation.support())
            if moved != node.text.count(",") + node.text.count("(") and not are_disjoint(
                split_cycles(node.text)
            ):
                raise InputError(
                    "the cycles overlap, which GAP does not allow; give --compose to multiply them"
                )
        return element

    def of_cycles(self, node: Node) -> Element:
        cycles = [list(self.value(each)) for each in node.parts]
        if not all(is_row(each) and len(each) > 1 and min(each) > 0 for each in cycles):
            raise Unsupported("a cycle needs two or more positive numbers")
        if not are_disjoint(cycles):
            raise Unsupported("a point stands twice in these cycles, which GAP does not allow")
        return Element(from_cycles(cycles, None), in_cycles=True)

    def of_builtin(self, node: Node) -> Builtin:
        return Builtin(node.text)

    def of_field(self, node: Node) -> dict[str, object]:
        """The value of `record.field := value`, where the record is one of the system's own."""
        record, field = node.text.split(".")
        if record in self.scope.names:
            raise Unsupported("a change to part of a value is not followed")
        return {field: self.value(node.parts[0])}

    def of_name(self, node: Node) -> object:
        name = name_in(node.text)
        value = self.scope.names.get(name, functions.CONSTANTS.get(name))
        if isinstance(value, Unknown):
            raise type(value.error)(str(value.error))
        if value is None and (name in MODULES or functions.is_known(name, self.scope)):
            return Builtin(name)
        if value is None:
            raise self.scope.undefined(name)
        return value

    def of_member(self, node: Node, arguments: tuple[Node, ...] | None = None) -> object:
        owner = self.value(node.parts[0])
        if isinstance(owner, Builtin) and owner.name in MODULES:
            member = Builtin(owner.name if node.text.islower() else node.text)
            return member if arguments is None else self.call(node.text, [], arguments)
        if isinstance(owner, dict) and node.text in owner and arguments is None:
            return owner[node.text]
        if node.text.isdigit() and arguments is None:
            return functions.entry(functions.generators(self.scope, owner), int(node.text[:20]), self.scope)
        return self.call(f".{node.text}", [owner], arguments or ())

    def of_call(self, node: Node) -> object:
        head, arguments = node.parts[0], node.parts[1:]
        if head.kind == "member":
            return self.of_member(head, arguments)
        is_free = head.kind == "name" and name_in(head.text) not in self.scope.names
        function = Builtin(head.text) if is_free else self.value(head)
        if isinstance(function, Builtin):
            return self.call(function.name, [], arguments)
        if self.language == PYTHON and isinstance(function, Element):
            return self.applied(function, self.cycles_in(arguments))
        if isinstance(function, Group) and self.scope.system != SYMPY and self.language == PYTHON:
            return self.call("PermutationGroupElement", [], (*arguments, head))
        raise Unsupported(f"this bracket cannot follow {kind(function)}")

    def cycles_in(self, arguments: tuple[Node, ...]) -> list[list[int]]:
        if [each.kind for each in arguments] == ["applied"]:
            return split_cycles(arguments[0].text)
        return [self.values(arguments)]

    def applied(self, element: Element, cycles: list[list[int]], free: int = 0) -> Element:
        """SymPy multiplies by each further cycle in turn, but p(3) is the image of 3."""
        if self.scope.system != SYMPY or not all(len(each) > 1 for each in cycles[free:]):
            raise Unsupported("this bracket cannot follow a permutation")
        self.scope.check_settings()
        later = Element(from_cycles(list(map(as_points, cycles)), LEFT_TO_RIGHT))
        return self.scope.multiply([element, later]) if element.permutation.cycles else later

    def call(self, name: str, given: list[object], arguments: tuple[Node, ...]) -> object:
        if [each.kind for each in arguments] == ["applied"] and name in ("Permutation", "Perm", "Cycle"):
            cycles = self.cycles_in(arguments)  # only the first may be a single point, but for a Cycle
            return self.applied(IDENTITY, cycles, len(cycles) if name == "Cycle" else 1)
        keywords = {each.text: self.value(each.parts[0]) for each in arguments if each.kind == "keyword"}
        values = given + self.values(tuple(each for each in arguments if each.kind != "keyword"))
        if name == "rec" and self.language == GAP and not values:
            return keywords
        return functions.call(name, values, self.scope, keywords)

    def of_product(self, node: Node) -> object:
        values = [self.value(node.parts[0]), *(self.value(each.parts[0]) for each in node.parts[1:])]
        if not is_row(values):
            self.scope.check_settings()
            if self.language == MATHEMATICA:
                raise Unsupported("Mathematica multiplies permutations only by PermutationProduct")
        return arithmetic.product(values, [each.text for each in node.parts[1:]], self.scope)

    def of_nesting(self, node: Node) -> object:
        raise LimitError("the depth of nesting is over the limit")

    def of_applied(self, node: Node) -> object:
        raise Unsupported(f"the cycles {brief(node.text)} cannot follow this without a bracket or a sign")
