"""Cutting a program of GAP, Magma or Mathematica into statements, and taking each one's footprint."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from certify.notation.scripts.parsing import Parser
from certify.notation.scripts.syntax import BLOCKS_ARE_NOT_RUN, Footprint, Node, Statement
from certify.notation.scripts.tokens import COMMENT, STRING, Token, block_step, bracket_step, name_in, tokens
from certify.notation.scripts.vocabulary import KEYWORDS, prints
from certify.notation.systems import GAP, MAGMA, MATHEMATICA
from certify.notation.text import Text, Unsupported
from certify.support.errors import InputError, LimitError

ASSIGNMENT = re.compile(r"\s*+\w++\s*+(?:<[\w\s,]*+>\s*+)?:=")
NEW_LINE = re.compile(r"\s*+[^*^/.]|\s*+//")
TARGET = re.compile(r"(?P<plain>n(?:\.n)?=)|n<n(?:,n)*>=")  # n is a name
TAKES_A_GROUP = re.compile("Group[A-Z]|CayleyGraph$")  # in Mathematica, and only reads it
BEGINS_A_STATEMENT = (";", ";;", "do", "then", "else", "repeat", "try", "time")
BEFORE_A_TARGET = ("for", "~", "delete", "read", "readi", "catch", "random")


def statements(text: Text, language: str, equals_assigns: bool = False) -> Iterator[Statement]:
    """Each statement. A loop, a condition or a function is one statement."""
    if language == GAP:  # a backslash joins two lines anywhere but in a comment
        joins = rf"({COMMENT[GAP]}|{STRING[GAP]}|\\\\)|\\[ \t]*+\n"
        text = text.sub(joins, lambda found: found[1] or "", needs="\\")
    for words, ending in _pieces(text, language):
        start = words[0].start
        moved = [Token(kind, word, at - start) for kind, word, at in words]
        statement = _statement(text.part(start, words[-1].end), moved, language, equals_assigns)
        statement.ending = ending
        yield statement


def _pieces(text: Text, language: str) -> Iterator[tuple[list[Token], str]]:
    """A line's end serves as a semicolon in Mathematica, and where one was plainly left out."""
    words: list[Token] = []
    blocks = brackets = 0
    by_lines = language == MATHEMATICA or ";" not in text.string
    for token in tokens(text.string, language):
        last = words[-1] if words else token
        if token.kind == "newline":
            is_whole = last.kind != "sign" or last.text in (")", "]", "}", ">", "&", "++", "--")
            ends = is_whole and not (blocks or brackets or last.text in KEYWORDS[language])
            following = NEW_LINE if by_lines else ASSIGNMENT
            ends = ends and (language == MATHEMATICA or bool(following.match(text.string, token.end)))
        else:
            if by_lines and not brackets and token.kind == "run" and re.search(r"\) *\n", token.text):
                token = token._replace(kind="lines")
            ends = token.text in (";", ";;") and not (brackets if language == MATHEMATICA else blocks)
            ends = ends and not (language == MATHEMATICA and token.text == ";;")
            blocks = max(0, blocks + block_step(token, last.text, language))
            brackets = max(0, brackets + bracket_step(token))
            words += [] if ends else [token]
        if ends and words:
            yield words, token.text.strip()
            words, brackets = [], 0
    if words:
        yield words, ""


def _statement(text: Text, words: list[Token], language: str, equals_assigns: bool) -> Statement:
    first = words[0].text
    signs = ("=",) if language == MATHEMATICA else (":=", "=") if equals_assigns else (":=",)
    if language == MATHEMATICA and all(each.text[0].isupper() for each in words[1:] if each.kind == "name"):
        signs = ("=", ":=")  # with no variable in it, a delayed value is the same at any time
    target = TARGET.match("".join(_shape(each, signs) for each in words[:200]))
    length = target.end() if target else 0
    names = [name_in(each.text) for each in words[:length] if each.kind == "name"]
    footprint = _mathematica_footprint(words) if language == MATHEMATICA else _Walk(words, language).footprint
    is_block = not length and any(block_step(each, "", language) for each in words)
    expression: Node | InputError
    try:
        if is_block:
            raise Unsupported(text.placed(BLOCKS_ARE_NOT_RUN))
        expression = Parser(text, words[length or first in ("return", "print", "time") :], language).whole()
    except Unsupported as error:
        expression = error
    except LimitError:
        expression = Node("nesting", 0)
    if target and target["plain"] and len(names) == 2 and isinstance(expression, Node):
        expression = Node("field", 0, (expression,), ".".join(names))
    part_names = names[1:] if target and not target["plain"] else []
    footprint.assigned.update(names[:1] if length == 2 else part_names)
    is_last = first in ("return", "quit", "QUIT", "exit") and (first == "return" or len(words) == 1)
    return Statement(text, footprint, expression, tuple(names[:1]), tuple(part_names), "", is_block, is_last)


def _shape(token: Token, signs: tuple[str, ...]) -> str:
    if token.text in (".", ",", "<", ">"):
        return token.text
    return "=" if token.text in signs else "n" if token.kind == "name" else "?"


@dataclass
class _Frame:
    """A block, or a bracket and the function that it follows."""

    is_block: bool
    function: str = ""
    local: set[str] | None = None  # of a function's body
    begun: list[Token] = field(default_factory=list)  # the statement so far, without what is in brackets


class _Walk:
    """Takes the footprint of a statement of GAP or Magma."""

    def __init__(self, words: list[Token], language: str) -> None:
        self.language, self.frames, self.footprint = language, [_Frame(True)], Footprint()
        self.handed = self.footprint.handed = set[str]()
        blank = Token("", "", 0)
        for previous, token, following in zip([blank, *words], words, [*words[1:], blank], strict=False):
            self.note(previous, token, following)
            self.nest(previous, token)
        self.footprint.has_function |= "->" in (each.text for each in words)
        head = [each.text for each in words[:4]]
        is_function = head[1:3] in ([":=", "function"], [":=", "procedure"])
        is_function &= words[-1].text in ("end", "function", "procedure")
        self.footprint.only_defines = is_function or head[1::2] == [":=", "->"]

    def is_local(self, name: str) -> bool:
        return any(name in frame.local for frame in self.frames if frame.local)

    def assign(self, name: str) -> None:
        if all(frame.local is None for frame in self.frames):
            self.footprint.assigned.add(name)
        elif self.language == GAP and not self.is_local(name):  # Magma's functions cannot
            self.footprint.deferred.add(name)

    def note(self, previous: Token, token: Token, following: Token) -> None:
        frame, footprint = self.frames[-1], self.footprint
        begun = [each.text for each in frame.begun[:3]]
        if token.kind in ("string", "unclosed") and not prints(frame.function or "".join(begun[:1])):
            footprint.strings.append(token.text[1:-1])
        if token.text == ":=" and frame.is_block and all(each.text != ":=" for each in frame.begun):
            self.target(frame.begun)
        if token.kind != "name" or token.text in KEYWORDS[self.language] or previous.text == ".":
            return
        name = name_in(token.text)
        if frame.function in ("function", "procedure") or begun[:1] == ["local"]:
            next((each.local for each in self.frames[::-1] if each.local is not None), set()).add(name)
        elif (
            previous.text in BEFORE_A_TARGET
            or (begun[:1] == ["for"] and previous.text in (",", "->"))
            or begun[:1] == ["delete"]
            or (frame.function in ("Unbind", "exists", "forall") and previous.text == "(")
        ):
            self.assign(name)
        elif following.text == "->":
            footprint.parameters.add(name)
        if following.text[:1] == "(" or (following.text == "<" and previous.text in (":=", "(", "")):
            footprint.called.add(name)
        is_directive = self.language == MAGMA and following.kind in ("string", "name")
        is_procedure = is_directive or (self.language == GAP and following.text[:1] == "(")
        if frame.is_block and not begun and is_procedure:
            footprint.procedures.add(name)
        if following.text not in (":=", "->") and not self.is_local(name):
            footprint.mentioned.add(name)
            if following.text[:1] != "[" and (previous.text, following.text) != ("in", "do"):
                self.handed.add(name)

    def target(self, begun: list[Token]) -> None:
        names = [name_in(each.text) for each in begun if each.kind == "name"]
        if "`" in (each.text for each in begun):  # an attribute of Magma's, such as G`Order
            return
        if self.language == MAGMA or len(begun) == 1:
            for name in set(names) - KEYWORDS[self.language]:
                self.assign(name)
        else:
            self.footprint.stores = True
            self.handed.update(names)
            self.footprint.procedures.update({"!"} & {each.text for each in begun})

    def nest(self, previous: Token, token: Token) -> None:
        frame = self.frames[-1]
        step = block_step(token, previous.text, self.language)
        is_header = previous.text in ("function", "procedure") and frame.local is not None
        if token.text in BEGINS_A_STATEMENT and frame.is_block:
            frame.begun = []
        elif not is_header:
            frame.begun.append(token)
        if step > 0:
            is_function = token.text in ("function", "procedure")
            self.footprint.has_function |= is_function
            begun = [token] if token.text in ("if", "for", "while", "case") else []
            self.frames.append(_Frame(True, "", set() if is_function else None, begun))
        elif bracket_step(token) > 0:
            self.frames.append(_Frame(False, previous.text if previous.kind == "name" else ""))
        elif (step < 0 or bracket_step(token) < 0) and frame.is_block == (step < 0) and len(self.frames) > 1:
            self.frames.pop()


def _mathematica_footprint(words: list[Token]) -> Footprint:
    """Any function may assign to a name that it is given, and any name may stand for code."""
    signs = [i for i, each in enumerate(words) if each.text in ("=", ":=", "++", "--", "<<")]
    heads = ["", "", *(each.text for each in words)]
    is_safe = [not signs and heads[i + 1] == "[" and TAKES_A_GROUP.match(heads[i]) for i in range(len(words))]
    names = {each.text for each, safe in zip(words, is_safe, strict=True) if each.kind == "name" and not safe}
    footprint = Footprint(mentioned=names, has_function=True, stores=len(signs) > 1)
    footprint.called = {
        name.text for name, after in pairwise(words) if after.text == "[" and name.text in names
    }
    if signs and words[signs[0]].text in ("=", ":="):
        footprint.assigned = {each.text for each in words[: signs[0]] if each.kind == "name"}
    else:
        footprint.stores, footprint.procedures = bool(signs), {words[0].text}
    if not prints(words[0].text):
        texts = (each for each, before in zip(words, heads[1:], strict=False) if before != "->")  # no option
        footprint.strings = [each.text[1:-1] for each in texts if each.kind == "string" or each.text == "<<"]
    return footprint
