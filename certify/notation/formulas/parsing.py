"""From the text of one expression to its tree, with syntax errors in plain words."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from certify.notation.formulas.literals import ONE_NUMBER
from certify.notation.limits import MAX_NESTING, within
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values.scope import Element, Scope
from certify.support.errors import InputError

Node = Tree[Token] | Token

CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
POINTS_SO_FAR = re.compile(r"\(\s*+(?:[0-9]++[\s,]*+)++")
WORD = re.compile(r"[^\s,()]+|.")
LONG_CYCLE = 200  # characters; a fault in a longer one is reported without parsing it point by point


@cache
def grammar() -> Lark:
    """The parser."""
    source = Path(__file__).with_name("expressions.lark").read_text(encoding="utf-8")
    return Lark(source, parser="lalr", lexer="basic", maybe_placeholders=False)


def parse(text: Text, scope: Scope) -> Tree[Token]:
    """The tree of an expression, or of several with commas between them."""
    parser: Any = grammar().parse_interactive(text.string)
    tokens = _Tokens(text, scope)
    try:
        for token in tokens.classified(parser.lexer_thread.lex(parser.parser_state)):
            parser.feed_token(token)
        if tokens.open:
            raise tokens.not_closed()
        tree: Tree[Token] = parser.feed_eof()
    except UnexpectedCharacters as error:
        raise tokens.unexpected(error.pos_in_stream or 0, error.char) from None
    except UnexpectedToken as error:
        if error.token.type == "$END":
            cause = f"something must follow {brief(tokens.last)}"
            raise Unsupported(text.placed(cause, start(tokens.last))) from None
        raise tokens.unexpected(start(error.token), error.token) from None
    return tree


def start(node: Node) -> int:
    """Where a node begins in its text."""
    while isinstance(node, Tree):
        if not node.children:
            return 0
        node = node.children[0]
    return node.start_pos or 0


class _Tokens:
    """Settles the kind of each token from those before it, and keeps track of the open brackets."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self.text, self.scope = text, scope
        self.open: list[Token] = []
        self.last = self.before_last = Token("", "", 0)

    def classified(self, tokens: Iterable[Token]) -> Iterator[Token]:
        for raw in tokens:
            for token in self._split(raw):
                token.type = self._kind(token)
                self._track(token)
                self.before_last, self.last = self.last, token
                yield token

    def _split(self, token: Token) -> list[Token]:
        """Names that were run together, and the (2) of a^(2)(1,3), become tokens of their own."""
        if token.type == "CYCLES" and self.last.type == "CARET" and (first := ONE_NUMBER.match(token)):
            rest = token[first.end() :].lstrip()
            later = [Token("CYCLES", rest, start(token) + len(token) - len(rest))] if rest else []
            return [Token("CYCLES", first[0], start(token)), *later]
        if token.type != "NAME" or token in self.scope.names:
            return [token]
        with self.text.at(start(token)):
            pieces = self.scope.alphabet.spell(token) or [token]
        return [
            Token("NAME" if piece in self.scope.names or piece is token else "SUFFIX", piece, start(token))
            for piece in pieces
        ]

    def _kind(self, token: Token) -> str:
        if token.type in ("CYCLES", "ROW") and self._applies(token[0]):
            return "APPLIED"
        if token.type.startswith("OPEN") and self._applies(token):
            return "APPLY"
        if token.type == "NUMBER" and self.last == ")" and self.text.string[start(token) - 1] == ")":
            return "SUFFIX"
        return token.type

    def _applies(self, bracket: str) -> bool:
        """Whether this bracket holds arguments or an index, and is not the next factor of a product."""
        is_function = self.last.type == "NAME" and not isinstance(self.scope.names.get(self.last), Element)
        return is_function and bracket in "(["

    def _track(self, token: Token) -> None:
        if token in CLOSERS:
            self.open.append(token)
            with self.text.at(start(token)):
                within(len(self.open), MAX_NESTING, "the depth of nesting")
            points = POINTS_SO_FAR.match(self.text.string, start(token))
            if points and len(points[0]) > LONG_CYCLE and token.type != "APPLY":
                raise self._broken_cycle(points)
        elif token in CLOSERS.values():
            if self.open and CLOSERS[self.open[-1]] == token:
                self.open.pop()
            elif token != ">":
                stray = f"this {token} closes no bracket"
                raise self.not_closed() if self.open else self.text.error(stray, start(token))

    def _broken_cycle(self, points: re.Match[str]) -> InputError:
        following = WORD.match(self.text.string, points.end())
        if following is None or following[0] == "(":
            return self.not_closed()
        if following[0] == ")":
            return self.text.error("a comma or a point is missing in this cycle", points.start())
        return self.text.error(f"{brief(following[0])} is not a point", points.end())

    def not_closed(self) -> InputError:
        """The error for the last bracket that was opened."""
        bracket = self.open[-1]
        is_cycle = bracket.type == "OPEN_ROUND" and POINTS_SO_FAR.match(self.text.string, start(bracket))
        message = self.text.placed(
            f"the {'cycle' if is_cycle else f'bracket {bracket}'} is not closed", start(bracket)
        )
        return InputError(message)

    def unexpected(self, offset: int, found: str) -> InputError:
        """The error for a sign that cannot stand where it does."""
        if self.open and self.open[-1].type == "OPEN_ROUND":
            points = POINTS_SO_FAR.match(self.text.string, start(self.open[-1]))
            if points and found == ",":
                return self.text.error("a point is missing before this comma", offset)
            if points and points.end() == offset:
                return self._broken_cycle(points)
        if found == "?":
            return Unsupported(self.text.placed("only the target of `certify word` may hold a ?", offset))
        return Unsupported(self.text.placed(f"{brief(found)} cannot stand here", offset))
