"""The value of an expression on paper."""

import re
from dataclasses import dataclass
from typing import Any

from lark import Token, Tree

from certify.groups.permutation import Group
from certify.notation.cycles import (
    MATRIX,
    SUPERSCRIPTS,
    from_cycles,
    from_rows,
    split_cycles,
)
from certify.notation.formulas import literals
from certify.notation.formulas.parsing import Node, parse, start
from certify.notation.limits import numbers
from certify.notation.named.families import EXAMPLES, named_group
from certify.notation.prose import EXTENSION, LIST_OR_COMMUTATOR
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values import arithmetic, functions
from certify.notation.values.conversions import (
    Quoted,
    Row,
    Several,
    as_points,
    is_row,
    kind,
    written_cycles,
)
from certify.notation.values.scope import IDENTITY, Element, Scope, Unknown
from certify.notation.values.well_known import well_known
from certify.support.errors import InputError

IDENTITY_NAMES = ("e", "id", "Id", "identity", "ε")
TO_ROUND = str.maketrans("[]{}", "()()")
PLAIN_DIGITS = str.maketrans(SUPERSCRIPTS, "0123456789", "⁻⁺")


@dataclass(frozen=True)
class Pair:
    """`key: value` inside a bracket."""

    key: object
    value: object


def evaluate(text: Text, scope: Scope) -> object:
    """The value of an expression, or the list of the values of several."""
    tree = parse(text, scope)
    with text.at():
        values = _Evaluation(text, scope).listed(tree)
    if not values:
        raise text.error("there is nothing here, where a permutation should be")
    return values[0] if len(values) == 1 else Several(values)


class _Evaluation:
    """A method for each rule and token of the grammar, with its name."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self.text, self.scope = text, scope

    def value(self, node: Node) -> Any:
        with self.text.at(start(node)):
            if isinstance(node, Token):
                return getattr(self, node.type.lower())(node)
            return getattr(self, node.data)(*node.children)

    def place(self, token: Token) -> Text:
        return self.text.part(start(token), start(token) + len(token))

    def items(self, *nodes: Node) -> list[object]:
        values: list[object] = []
        for node in nodes:
            if isinstance(node, Tree) and node.data == "span":
                first, last = map(self.value, node.children)
                step = first - values[0] if len(values) == 1 and is_row([first, *values]) else 1
                values += (points := arithmetic.span(first, last, step, self.scope))
                if points[-1:] != [last]:
                    raise self.text.error(
                        f"these dots do not lead from {brief(first)} to {brief(last)}", start(node)
                    )
            else:
                values.append(self.value(node))
        return values

    def listed(self, items: Node) -> list[object]:
        values: list[object] = self.value(items)
        if any(isinstance(each, Pair) for each in values):
            raise Unsupported("a colon cannot stand in this expression")
        return values

    def pair(self, key: Node, value: Node) -> Pair:
        return Pair(str(key) if _is(key, "NAME") else self.value(key), self.value(value))

    def number(self, token: Token) -> int:
        return numbers([token])[0]

    def string(self, token: Token) -> Quoted:
        quoted = Quoted(token[1:-1])
        quoted.place = self.place(token).part(1, len(token) - 1)
        return quoted

    def row(self, token: Token) -> Row:
        row = Row(numbers(token[1:-1].replace(",", " ").split()))
        row.place = self.place(token)
        return row

    def listing(self, token: Token) -> list[Element] | list[list[int]]:
        lists = split_cycles(token[1:-1].translate(TO_ROUND).replace("), (", ")(").replace("),(", ")("))
        return (
            [Element(from_cycles([each], None), in_cycles=True) for each in lists] if "(" in token else lists
        )

    def two_line(self, token: Token) -> Element:
        points, images = (numbers(row.replace(",", " ").split()) for row in re.split("[;/]", token[1:-1]))
        is_odd = 0 in points or sorted(points) != sorted(images) or points[0] == points[-1]
        if len(points) == len(images) == 2 and is_odd and self.scope.notation != "two-line":
            raise InputError(f"{MATRIX}; or give --from two-line, if the rows are points and their images")
        return Element(from_rows(points, images), in_cycles=True)

    def cycles(self, token: Token) -> object:
        return written_cycles(self.place(token), self.scope)

    def name(self, token: Token) -> object:
        scope = self.scope
        value = scope.names.get(token, functions.CONSTANTS.get(token))
        if isinstance(value, Unknown):
            raise type(value.error)(str(value.error))
        if value is not None:
            return value
        try:
            group = None if token in IDENTITY_NAMES else named_group(token)
        except InputError:
            if scope.group is None:
                raise
            group = None
        if group is None and token not in IDENTITY_NAMES:
            raise scope.undefined(token, f", and is no name such as {EXAMPLES}")
        if scope.group and (own := scope.group.defined.get(token)) is not None:
            scope.note(f"{token} is what GROUP's text defines it to be")
            return own if isinstance(own, Group) else Element(own)
        return IDENTITY if group is None else well_known(group, scope)

    def round(self, bracket: Token, items: Tree[Token]) -> object:
        """Brackets round one expression, a cycle that is no plain run of numbers, or a tuple."""
        self._refuse_stray_words(items)
        values = self.listed(items)
        if len(values) == 1:
            return values[0]
        if any(
            _is(node, "product") and is_row(value)
            for node, value in zip(items.children, values, strict=False)
        ):
            raise InputError("a cycle needs commas between all its points, or between none")
        if any(type(each) is int for each in values):
            return Element(from_cycles([as_points(values)], None), in_cycles=True)
        return values

    def _refuse_stray_words(self, items: Tree[Token]) -> None:
        """In what is plainly meant for a cycle, say that a word is no point, not that it is unknown."""
        nodes = [part for node in items.children for part in _factors(node)]
        is_cycle = any(_is(node, "NUMBER") for node in nodes) or (len(nodes) > 1 and not self.scope.names)
        for node in nodes if is_cycle else ():
            is_decimal = isinstance(node, Tree) and node.data == "applied" and _is(node.children[0], "NUMBER")
            if is_decimal or (_is(node, "NAME") and node not in self.scope.names):
                word = re.split(r"[\s,()]", self.text.string[start(node) : start(node) + 50])[0]
                cause = f"{brief(word)} is not a point; points are whole numbers"
                raise self.text.error(cause, start(node))

    def square(self, bracket: Token, items: Node) -> list[object]:
        values = self.listed(items)
        if len(values) == 2 and any(isinstance(each, Group) for each in values):
            raise InputError("this may be a commutator subgroup, which is not read; give its generators")
        return values

    def curly(self, bracket: Token, items: Node) -> object:
        values = self.value(items)
        if values and all(isinstance(each, Pair) for each in values):
            return _record(values)
        if any(isinstance(each, Pair) for each in values):
            raise Unsupported("either every item in braces has a key, or none has")
        return values

    def angle(self, bracket: Token, items: Node) -> object:
        values = self.listed(items)
        if re.match(r"<\s*+<", self.text.string[start(bracket) :]) and [type(x) for x in values] == [Group]:
            raise InputError("this may be a normal closure; the command normal-closure gives one")
        for pair in (each for each in values if isinstance(each, list) and len(each) == 2):
            if all(isinstance(x, Element) and (len(values) > 1 or not x.in_cycles) for x in pair):
                raise InputError(LIST_OR_COMMUTATOR)
        return values if is_row(values) else functions.call("Group", values, self.scope)

    def applied(self, head: Node, *trailers: Node) -> object:
        """A name or value, followed by arguments, indices and the numbers of generators."""
        is_call = _is(head, "NAME") and head not in self.scope.names and not _is(trailers[0], "member")
        value = (
            functions.call(str(head), self._arguments(trailers[0]), self.scope)
            if is_call
            else self.value(head)
        )
        for trailer in trailers[is_call:]:
            if isinstance(trailer, Tree) and trailer.data == "member":
                if id(value) in self.scope.well_known and head not in self.scope.names:
                    raise InputError(EXTENSION)
                items, index = functions.generators(self.scope, value), self.value(trailer.children[0])
                value = functions.entry(items, index, self.scope)
            elif self.text.string[start(trailer)] == "[" and len(indices := self._arguments(trailer)) == 1:
                value = functions.entry(value, indices[0], self.scope)
            else:
                raise Unsupported(f"this bracket cannot follow {kind(value)}")
        return value

    def _arguments(self, trailer: Node) -> list[object]:
        if isinstance(trailer, Tree):
            return self.listed(trailer.children[1])
        first, *others = split_cycles(trailer) if trailer[0] == "(" else [self.row(trailer)]
        if others:
            raise Unsupported("cycles cannot follow a function's name without a bracket or a sign")
        return list(first)

    def power(self, base: Node, *signs: Node) -> object:
        if isinstance(base, Token) and base.type == "NAME":  # a' may be a name of its own
            while signs and signs[0] == "'" and f"{base}'" in self.scope.names:
                base, signs = Token("NAME", f"{base}'", start(base)), signs[1:]
        value, exponents = self.value(base), self._exponents(signs)
        result = value
        for exponent in exponents:
            result = arithmetic.power(result, exponent, self.scope)
        if isinstance(base, Token) and base.type == "CYCLES":
            literals.refuse_unclear_power(self.place(base), exponents, result, self.scope)
        return result

    def _exponents(self, signs: tuple[Node, ...]) -> list[object]:
        exponents: list[object] = []
        stacked, remaining = False, iter(signs)
        for sign in remaining:
            if _is(sign, "CARET"):
                exponents.append(self._exponent(next(remaining)))
                if stacked and type(exponents[-1]) is int:
                    raise self.text.error("a power of a power needs brackets", start(sign))
            elif _is(sign, "PRIME"):
                exponents.append(-1)
            else:
                (size,) = numbers([str(sign).translate(PLAIN_DIGITS)])
                exponents.append(-size if str(sign).startswith("⁻") else size)
            stacked = _is(sign, "CARET") and type(exponents[-1]) is int
        return exponents

    def _exponent(self, node: Node) -> object:
        if isinstance(node, Token) and (number := literals.ONE_NUMBER.fullmatch(node)):
            return literals.bracketed_exponent(number[1])
        value = self.value(node)
        in_braces = self.text.string[start(node)] == "{" and isinstance(value, list) and len(value) == 1
        return value[0] if in_braces else value

    def signed(self, sign: Token, operand: Node) -> object:
        return arithmetic.add(0, sign, self.value(operand))

    def product(self, first: Node, *rest: Node) -> object:
        signs, values, sign = [], [self.value(first)], ""
        for node in rest:
            if _is(node, "TIMES"):
                sign = str(node)
            else:
                signs.append(sign)
                values.append(self.value(node))
                sign = ""
        for node, value in zip(
            (first, *(each for each in rest if not _is(each, "TIMES"))), values, strict=True
        ):
            if (
                isinstance(value, Group)
                and self.scope.group
                and node not in self.scope.names
                and _is(node, "NAME")
            ):
                raise self.scope.undefined(str(node))  # such as S2, which may be meant for a move
        return arithmetic.product(values, signs, self.scope)

    def sum(self, first: Node, *rest: Node) -> object:
        total = self.value(first)
        for sign, node in zip(rest[::2], rest[1::2], strict=True):
            total = arithmetic.add(total, str(sign), self.value(node))
        return total


def _is(node: Node, name: str) -> bool:
    return (node.type if isinstance(node, Token) else node.data) == name


def _factors(node: Node) -> list[Node]:
    return node.children if isinstance(node, Tree) and node.data == "product" else [node]


def _record(pairs: list[Pair]) -> dict[object, object]:
    record: dict[object, object] = {}
    for pair in pairs:
        if not isinstance(pair.key, int | str):
            raise Unsupported(f"{kind(pair.key)} cannot be a key")
        if pair.key in record:
            raise InputError(f"the key {brief(pair.key)} stands twice")
        record[pair.key] = pair.value
    return record
