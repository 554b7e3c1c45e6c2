"""Gives the formulas of a proof their meaning in SymPy, and tests each relation."""

import math
import operator
import re
from fractions import Fraction
from functools import reduce

from sympy.combinatorics import Permutation, PermutationGroup

CYCLES = r"\(\)|(?:\(\d+(?:,\d+)+\))+"
SYMBOL = r"(?:«[^»]*»|[^\W\d_])(?:_\{[^{}]*\})?(?:\(\d+\))?"
TOKEN = re.compile(rf"«Stab»_\{{|«Alt»|«Sym»|{CYCLES}|\d+|{SYMBOL}|\^\{{|.")
RELATIONS = "=≠≤≥<>≰∈∉⊆⊴"
FOLLOWERS = {"", ",", ")", "]", "⟩", "⦄", "}", "|", *"+-·/×∪∩∖", *RELATIONS}


class Undefined(Exception):
    """A formula uses a symbol that has no meaning yet."""


class World:
    """The symbols that a proof has defined. `points` are those that any of its permutations moves."""

    def __init__(self, points):
        self.points = sorted(points)
        self.numbers = {point: number for number, point in enumerate(self.points)}
        self.identity = Permutation(list(range(len(self.points) + 1)))
        self.symbols, self.groups = {}, {}
        self.families, self.factor = (
            {},
            None,
        )  # the blocks of a wreath step, under each one and under its factor

    def permutation(self, text):
        images = list(range(self.identity.size))
        for written in re.findall(r"\(([\d,]+)\)", text):
            cycle = [self.numbers[int(point)] for point in written.split(",")]
            step = dict(zip(cycle, cycle[1:] + cycle[:1], strict=True))
            images = [step.get(image, image) for image in images]
        return Permutation(images)

    def group(self, items):
        """The group that permutations and groups generate."""
        each = [item.generators if isinstance(item, PermutationGroup) else [item] for item in items]
        generators = tuple(generator for some in each for generator in some) or (self.identity,)
        return self.groups.setdefault(generators, PermutationGroup(list(generators)))

    def image(self, point, element):
        return self.points[element(self.numbers[point])] if point in self.numbers else point

    def power(self, base, exponent):
        if isinstance(exponent, PermutationGroup) and not isinstance(base, int):
            return frozenset().union(*(self.power(point, exponent) for point in base))
        if isinstance(exponent, PermutationGroup):
            moved = base in self.numbers
            return frozenset(self.points[x] for x in exponent.orbit(self.numbers[base])) if moved else {base}
        if not isinstance(exponent, Permutation):
            return base**exponent
        if isinstance(base, Permutation):
            return ~exponent * base * exponent
        if isinstance(base, int):
            return self.image(base, exponent)
        return type(base)(self.image(point, exponent) for point in base)

    def stabiliser(self, group, points):
        moved = [self.numbers[point] for point in dict.fromkeys(points) if point in self.numbers]
        return group.pointwise_stabilizer(moved) if moved and not group.is_trivial else group

    def classical(self, points, alternating):
        """Alt or Sym, from a short cycle and a long one."""
        points = list(points)
        short, long = points[: 2 + alternating], points[alternating and len(points) % 2 == 0 :]
        return self.group(self.permutation(f"({','.join(map(str, each))})") for each in (short, long))

    def reduction(self, name, element):
        """The map of the lemma on blocks, from its definition there."""
        blocks, images = self.get("blocks of N" + name[1:]), list(element.array_form)
        for block in blocks:
            mapped = [self.image(point, element) for point in block]
            (target,) = [each for each in blocks if set(each) == set(mapped)]
            last = target[-2:][:: Permutation([target.index(point) for point in mapped]).signature()]
            for point, image in zip(block, [target[0], *block[1:-2], *last], strict=True):
                images[self.numbers[point]] = self.numbers[image]
        return Permutation(images)

    def target(self, block, element, family):
        """The block to which an element takes this one."""
        mapped = {self.image(point, element) for point in block}
        (found,) = [each for each in map(self.get, family) if set(each) == mapped]
        return found

    def component(self, name, element):
        """The component of the lemma on wreath products, from its definition there."""
        block = self.get("Λ" + name[1:])
        family, images = self.families["Λ" + name[1:]], list(self.identity.array_form)
        first, target = self.get(family[0]), self.target(block, element, family)
        for start, point in zip(first, block, strict=True):
            images[self.numbers[start]] = self.numbers[first[target.index(self.image(point, element))]]
        return Permutation(images)

    def on_marks(self, name, element):
        """The image of the same lemma. One block needs no mark."""
        self.get("F" + name[1:])
        family, images = self.families["F" + name[1:]], list(element.array_form)
        marks = self.get("T" + name[1:]) if len(family) > 1 else {self.get(family[0])[0]}
        for block in map(self.get, family):
            (mark,), (image,) = marks & set(block), marks & set(self.target(block, element, family))
            for point in block:
                images[self.numbers[point]] = self.numbers[image if point == mark else point]
        return Permutation(images)

    def on_lists(self, name, element):
        """An element's action on a family of lists; or its parity, total twist or turn of the pairings."""
        family = self.get("Π" + name[1:])
        lists = [[each] for each in sorted(family)] if isinstance(family, frozenset) else family
        images = [[self.image(point, element) for point in each] for each in lists]
        targets = [[set(other) for other in lists].index(set(image)) for image in images]
        if name[0] == "σ":
            return Permutation(targets).parity()
        if name[0] == "ω":
            assert len(lists) == 4 and Permutation(targets).is_even
            return max({*targets[:2]} if 0 in targets[:2] else {*targets[2:]}) - 1
        if name[0] == "τ":
            turns = [lists[target].index(image[0]) for target, image in zip(targets, images, strict=True)]
            assert images == [lists[at][by:] + lists[at][:by] for at, by in zip(targets, turns, strict=True)]
            return sum(turns)
        action = list(self.identity.array_form)
        for each, target in zip(lists, targets, strict=True):
            action[self.numbers[each[0]]] = self.numbers[lists[target][0]]
        return Permutation(action)

    def define(self, symbol, text):
        """Give a symbol its value, and note which blocks belong together."""
        self.symbols[symbol] = self.value(text)
        if text.startswith("«Alt»"):
            self.symbols[f"blocks of {symbol}"] = [self.get(x) for x in re.findall(r"\((.*?)\)", text)]
        elif symbol.startswith("F_"):
            self.factor = symbol
        elif symbol.startswith("Λ_"):
            self.families[symbol] = self.families.get(text.split("^")[0], [])
            self.families[symbol].append(symbol)
            self.families.setdefault(self.factor, self.families[symbol])

    def get(self, symbol):
        if symbol not in self.symbols:
            raise Undefined(symbol)
        return self.symbols[symbol]

    def value(self, text):
        parser = Parser(self, text)
        value = parser.sum()
        parser.take("")
        return value

    def holds(self, formula):
        """Whether a chain of relations is true. A new symbol on one side of = is defined by the other."""
        parts = re.split(f"([{RELATIONS}])", formula)
        sides, signs = parts[::2], parts[1::2]
        for position, side in enumerate(sides):
            beside = position - 1 if position else 0
            if re.fullmatch(SYMBOL, side) and side not in self.symbols and signs[beside] == "=":
                self.define(side, sides[position - 1 if position else 1])
        values = [self.value(side) for side in sides]
        return all(map(self.related, values, signs, values[1:]))

    def related(self, left, sign, right):
        if sign in "≠∉≰":
            return not self.related(left, {"≠": "=", "∉": "∈", "≰": "≤"}[sign], right)
        if sign == "∈":
            return right.contains(left) if isinstance(right, PermutationGroup) else left in right
        if isinstance(left, PermutationGroup) or isinstance(right, PermutationGroup):
            inside = all(map(right.contains, left.generators))
            if sign == "⊴":
                conjugates = (~g * h * g for g in right.generators for h in left.generators)
                return inside and all(map(left.contains, conjugates))
            return {"≤": inside, "⊆": inside, "=": inside and left.order() == right.order()}[sign]
        if sign == "⊆":
            return set(left) <= set(right)
        if isinstance(left, list) and isinstance(right, frozenset):
            left = frozenset(left)
        compare = {"=": operator.eq, "≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}
        return compare[sign](left, right)


class Parser:
    """Evaluates as it reads."""

    def __init__(self, world, text):
        self.world, self.tokens = world, ["", *reversed(TOKEN.findall(text))]

    def take(self, *expected):
        assert not expected or self.tokens[-1] in expected, f"expected {expected}, found {self.tokens[-1]!r}"
        return self.tokens.pop()

    def items(self, end):
        items = []
        while self.tokens[-1] != end:
            items.append(self.sum())
            if self.tokens[-1] != end:
                self.take(",")
        self.take(end)
        return items

    def sum(self):
        value = self.product()
        while self.tokens[-1] in ("+", "-", "∪", "∩", "∖"):
            signs = {"+": operator.add, "∪": operator.or_, "∩": operator.and_}
            value = signs.get(self.take(), operator.sub)(value, self.product())
        return value

    def product(self):
        value = self.factor()
        while self.tokens[-1] in ("·", "/", "×") or self.tokens[-1] not in FOLLOWERS:
            sign = self.take() if self.tokens[-1] in FOLLOWERS else ""
            other = self.factor()
            if sign == "×":
                value = self.world.group([value, other])
            elif isinstance(value, int) and isinstance(other, Permutation):
                value = self.world.image(value, other)
            else:
                value = Fraction(value, other) if sign == "/" else value * other
        return value

    def factor(self):
        value = self.primary()
        while self.tokens[-1] in ("^{", "!"):
            value = math.factorial(value) if self.take() == "!" else self.world.power(value, *self.items("}"))
        return value

    def primary(self):
        world, token = self.world, self.take()
        if token.isdigit():
            return int(token)
        if token == "-":
            return -self.factor()
        if re.fullmatch(CYCLES, token):
            return world.permutation(token)
        if token == "«Stab»_{":
            (group,) = self.items("}")
            return world.stabiliser(group, self.points())
        if token in ("«Alt»", "«Sym»"):
            return world.classical(self.primary(), token == "«Alt»")
        if token == "«lcm»":
            return math.lcm(*self.points())
        if re.fullmatch(r"[ρστω]_\{\d+\}", token) and token not in world.symbols:
            return world.on_lists(token, self.primary())
        if token.startswith(("φ", "π", "ψ")):
            maps = {"φ": world.reduction, "π": world.component, "ψ": world.on_marks}
            return maps[token[0]](token, self.primary())
        if token in ("(", "[", "⟨", "⦃", "|"):
            return self.bracket(token)
        assert re.fullmatch(SYMBOL, token), f"cannot read {token!r}"
        return world.get(token)

    def points(self):
        token = self.take()
        return self.items(")") if token == "(" else [int(point) for point in re.findall(r"\d+", token)]

    def bracket(self, token):
        items = self.items({"(": ")", "[": "]", "⟨": "⟩", "⦃": "⦄", "|": "|"}[token])
        if token == "⟨" or items == [self.world.identity] and token == "⦃":
            return self.world.group(items)
        if token == "[" and len(items) == 2 and isinstance(items[0], Permutation):
            return reduce(operator.mul, [~items[0], ~items[1], *items])
        if token in "[⦃":
            return items if token == "[" or items and isinstance(items[0], list) else frozenset(items)
        (item,) = items
        if token == "(":
            return item
        return int(item.order()) if isinstance(item, PermutationGroup) else len(item)
