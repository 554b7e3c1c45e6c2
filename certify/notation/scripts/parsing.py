"""The expressions of GAP, Magma and Mathematica, by each language's own precedence."""

from certify.notation.limits import MAX_NESTING, within
from certify.notation.scripts.syntax import Node
from certify.notation.scripts.tokens import Token
from certify.notation.scripts.vocabulary import KEYWORDS
from certify.notation.systems import GAP, MAGMA, MATHEMATICA
from certify.notation.text import Text, Unsupported, brief
from certify.support.errors import InputError

NOT, COMPARISON, SUM, PRODUCT, CAT, SIGN, POWER, COERCION = range(1, 9)
ARITHMETIC = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
BINDING = {
    GAP: ARITHMETIC | dict.fromkeys(["=", "<>", "in"], COMPARISON),
    MAGMA: ARITHMETIC | {"cat": CAT, "!": COERCION},
    MATHEMATICA: ARITHMETIC,
}
CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}


class Parser:
    """Anything that it does not know is `Unsupported`."""

    def __init__(self, text: Text, tokens: list[Token], language: str) -> None:
        self.text, self.language = text, language
        self.waiting = [Token("end", "", tokens[-1].start if tokens else 0), *reversed(tokens)]
        self.depth = 0

    def whole(self) -> Node:
        """The expression that all the tokens make."""
        node = self.expression()
        self.expect("", node)
        return node

    def take(self, *texts: str) -> bool:
        """Whether the next token is one of these, which is then used up."""
        return self.waiting[-1].text in texts and bool(self.waiting.pop())

    def expect(self, text: str, last: Node) -> None:
        """Use up a token that must follow `last`."""
        token = self.waiting[-1]
        if text == "," and (
            token.kind == "run" or (token.kind == "name" and token.text not in KEYWORDS[self.language])
        ):
            raise Unsupported(self.text.placed("a comma or a * is missing between two values", last.at))
        if not self.take(text):
            raise self.unexpected(token)

    def unexpected(self, token: Token) -> InputError:
        """The error for a token that cannot stand where it does."""
        cause = f"{brief(token.text)} cannot stand here" if token.text else "the statement is cut short"
        if token.kind == "lines":
            cause = "the cycles on these lines may be one permutation or several; end each with a semicolon"
        return Unsupported(self.text.placed(cause, token.start))

    def expression(self, least: int = 0) -> Node:
        """An operand, and all that binds to it more strongly than `least`."""
        self.depth += 1
        with self.text.at(self.waiting[-1].start):
            within(self.depth, 4 * MAX_NESTING, "the depth of nesting")
        left, factors, last = self.operand(least), [], 0
        while (binding := BINDING[self.language].get(self.waiting[-1].text, 0)) > least:
            sign = self.waiting.pop()
            if binding == last and binding in (COMPARISON, POWER):  # GAP lets neither follow its like
                raise Unsupported(self.text.placed(f"a second {sign.text} needs brackets", sign.start))
            from_the_right = binding >= POWER and self.language != GAP
            right, last = self.expression(binding - from_the_right), binding
            if binding == PRODUCT:  # kept flat, as a word may be long
                factors.append(Node("factor", sign.start, (right,), sign.text))
            else:
                left, factors = Node(sign.text, left.at, (_product(left, factors), right)), []
        self.depth -= 1
        return _product(left, factors)

    def operand(self, least: int) -> Node:
        """A value with its signs in front, and its arguments, indices and members behind."""
        token = self.waiting[-1]
        if self.take("-", "+"):
            zero = Node("number", token.start, (), "0")
            return Node(token.text, token.start, (zero, self.expression(max(SIGN, least))))
        if self.language == GAP and self.take("not"):
            return Node("not", token.start, (self.expression(NOT),))
        node = self.atom()
        while longer := self.trailer(node):
            node = longer
        return node

    def atom(self) -> Node:
        """A literal, a name, or something in brackets."""
        if self.language != MATHEMATICA:
            self.take("\\")  # Magma's mark of a literal
        if (token := self.waiting.pop()).kind == "end":
            raise self.unexpected(token)
        if token.kind == "run" and self.language != MATHEMATICA:
            return self.cycles(_split(token) if self.waiting[-1].text == "(" else [], token)
        if token.kind in ("name", "number", "string", "row", "listing"):
            return Node(token.kind, token.start, (), token.text)
        if token.text == "(":
            items = self.items(")")
            if len(items) == 1:
                return Node("brackets", token.start, items)
            return self.cycles([Node("tuple", token.start, items)], token)
        if token.text == ("{" if self.language == MATHEMATICA else "["):
            return Node("list", token.start, self.items(CLOSERS[token.text]))
        if token.text == "{" and self.language == MAGMA:
            return Node("set", token.start, self.items("}"))
        raise self.unexpected(token)

    def cycles(self, cycles: list[Node], first: Token) -> Node:
        """Cycles side by side are one value in GAP, even if their points are computed."""
        if not cycles:
            return Node("run", first.start, (), first.text)
        if self.language != GAP:
            if len(cycles) > 1 or self.waiting[-1].text[:1] == "(":
                raise self.unexpected(self.waiting[-1])
            return Node("pair", first.start, cycles[0].parts)
        while (token := self.waiting[-1]).text[:1] == "(":
            self.waiting.pop()
            cycles += _split(token) if token.kind == "run" else [Node("tuple", token.start, self.items(")"))]
        return Node("cycles", first.start, tuple(cycles))

    def trailer(self, node: Node) -> Node | None:
        """The node with the next arguments, index or member, if one follows."""
        token, is_name = self.waiting[-1], node.kind == "name"
        if self.language == MATHEMATICA:
            if token.text != "[":
                return None
            self.waiting.pop()
            if not self.take("["):
                return Node("call", node.at, (node, *self.items("]")))
            node = Node("index", node.at, (node, *self.items("]")))
            self.expect("]", node)
            return node
        if self.take("."):
            return Node("member", node.at, (node,), self.atom().text)
        if token.kind == "row" or token.text == "[":
            index = self.atom()
            return Node("index", node.at, (node, *(_split(token)[0].parts if index.text else index.parts)))
        if is_name and token.kind == "run" and token.text.count("(") == 1 and not _is_spaced(token.text):
            return Node("call", node.at, (node, *_split(self.waiting.pop())[0].parts))
        if is_name and self.take("("):
            return Node("call", node.at, (node, *self.items(")")))
        if is_name and self.language == MAGMA and self.take("<"):
            parent = self.expression()
            self.expect("|", parent)
            return Node("call", node.at, (node, parent, *self.items(">")))
        return None

    def items(self, closer: str) -> tuple[Node, ...]:
        """What stands before a closing bracket: values, a range, or the fields of a record."""
        items: list[Node] = []
        while not self.take(closer):
            item = self.expression()
            if self.language == MAGMA and not items and closer != ">" and self.take("|"):
                items.append(Node("universe", item.at, (item,)))
                continue
            if item.kind == "name" and closer in ")>" and self.take(":="):
                item = Node("keyword", item.at, (self.expression(),), item.text)
            elif closer in "]}" and self.language != MATHEMATICA and self.take(".."):
                if len(items) > (self.language == GAP):
                    raise self.unexpected(Token("sign", "..", item.at))
                last = self.expression()
                self.expect(closer, last)
                return (Node("range", item.at, (*items, item, last)),)
            items.append(item)
            has_options = closer == ">" and self.waiting[-3:-2] and self.waiting[-3].text == ":="
            if self.waiting[-1].text != closer and not (has_options and self.take(":")):
                self.expect(",", item)
        return tuple(items)


def _product(first: Node, factors: list[Node]) -> Node:
    return Node("product", first.at, (first, *factors)) if factors else first


def _is_spaced(cycle: str) -> bool:
    return "," not in cycle and len(cycle[1:-1].split()) > 1


def _split(token: Token) -> list[Node]:
    """The brackets of a run or a row, each with its numbers."""
    brackets = token.text.replace(",", " ").replace("(", " ").strip("[]").split(")")
    return [
        Node("tuple", token.start, tuple(Node("number", token.start, (), word) for word in each.split()))
        for each in brackets[: -1 if token.kind == "run" else None]
    ]
