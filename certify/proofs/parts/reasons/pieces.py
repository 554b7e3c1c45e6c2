"""Layers of pieces and their invariants, as data for parts/reasons/pieces.j2."""

from collections.abc import Sequence

from certify.proofs.parts.notation import Generated, Name, Symbols
from certify.proofs.values import Permutation, Record, Rows, Symbol
from checker.ledger import Step
from checker.permutations.arithmetic import Perm
from checker.rules.pieces import Layer, Relation

Lists = tuple[tuple[int, ...], ...]


class Layers:
    """Gives each layer its notation. A piece is called by its first point.

    A family Π of lists of points has the maps ρ (the action on them), σ (its parity), τ (the total twist)
    and ω (the turn of the pairings), with the same index. A layer's blocks are often the pieces of an
    earlier one, and are then not listed again.
    """

    def __init__(self, symbols: Symbols, group: Generated) -> None:
        self.symbols, self.group, self.space = symbols, group, group.space
        self.generators = dict(zip(group.names, group.elements, strict=True))
        self.moved = {point for each in group.elements for point in group.space.moved(each)}
        self.families: dict[Lists, Symbol] = {}
        self.records: dict[Layer, Record] = {}

    def points(self, numbers: Sequence[int]) -> tuple[int, ...]:
        """The user's points."""
        return tuple(int(self.space.points[number]) for number in numbers)

    def family(self, lists: Lists, in_any_order: bool = False) -> Record:
        """Lists of points, with their symbol and maps. It is `new` where it is first met."""
        known = (each for each in self.families if each == lists or in_any_order and {*each} == {*lists})
        symbol = self.families.get(next(known, lists))
        new, symbol = not symbol, symbol or self.families.setdefault(lists, self.symbols.fresh("Π"))
        maps = {"action": "ρ", "parity": "σ", "twist": "τ", "pairings": "ω"}
        single = all(len(each) == 1 for each in lists)
        return Record(
            symbol=symbol,
            lists=[each[0] for each in lists] if single else lists,
            single=single,
            new=new,
            **{key: Symbol(letter, symbol.index) for key, letter in maps.items()},
        )

    def introduce(self, layer: Layer, signed: bool = False) -> Record:
        """A layer's record. Unless it is `mapped`, an element stands for its own action on the pieces."""
        names = self.points([piece[0] for piece in layer.pieces])
        single = len(layer.owner) == len(layer.pieces)
        mapped = not single or not layer.cyclic and (signed or not self.moved <= layer.owner.keys())
        blocks = tuple(names[start : start + layer.size] for start in range(0, len(names), layer.size))
        whole = layer.count == 1 and not layer.cyclic
        record = self.records[layer] = Record(
            cyclic=layer.cyclic,
            count=layer.count,
            size=layer.size,
            single=single,
            mapped=mapped,
            pieces=self.family(tuple(map(self.points, layer.pieces))) if mapped or whole else None,
            blocks=self.family(blocks, True) if layer.cyclic or layer.count > 1 else None,
        )
        moving = {name: each for name, each in self.generators.items() if self.value(layer, each).moved}
        record.images = Rows(moving.items(), lambda it: Record(name=it[0], value=self.value(layer, it[1])))
        record.others = len(moving) < len(self.generators)
        return record

    def value(self, layer: Layer, element: Perm) -> Permutation:
        """An element's action on the pieces, by their first points."""
        images = list(self.space.identity)
        for piece in layer.pieces:
            images[piece[0]] = layer.pieces[layer.owner[element[piece[0]]]][0]
        return Permutation(self.space, images)

    def relation(self, relation: Relation) -> Record:
        """A relation among layers that have been introduced, with its sum for each generator."""
        terms = [
            Record(layer=self.records[layer], weight=weight, kind=kind(layer, relation))
            for layer, weight in weights(relation).items()
        ]
        return Record(
            modulus=relation.modulus,
            terms=terms,
            signs=relation.modulus == 2 and all(term.kind == "parity" for term in terms),
            sums=Rows(self.generators.items(), lambda each: self.sum(relation, *each)),
        )

    def sum(self, relation: Relation, name: Name, element: Perm) -> Record:
        """The relation's sum for one element: for each term, numbers that add up to its invariant."""
        parts, total = [], 0
        for layer, weight in weights(relation).items():
            action = layer.action(element)
            if layer.cyclic:
                numbers = [turn for turn in layer.turns(action) if turn] or [0]
            else:
                numbers = [layer.invariant(action, 1, 3 if kind(layer, relation) == "pairings" else 2)]
            value = self.value(layer, element)
            parts.append(Record(layer=self.records[layer], weight=weight, numbers=numbers, value=value))
            total += weight * sum(numbers)
        return Record(name=name, parts=parts, total=total)

    def breach(self, layer: Layer, element: Perm) -> Record:
        """A piece, or else a block, whose image shows that the element does not keep the layer."""
        record, whole = self.records[layer], set(map(frozenset, layer.pieces))
        for piece in layer.pieces:
            if frozenset(image := [element[point] for point in piece]) not in whole:
                return Record(piece=True, list=self.points(piece), image=self.points(image))
        action, size = [layer.owner[element[piece[0]]] for piece in layer.pieces], layer.size
        blocks = [action[start : start + size] for start in range(0, len(action), size)]
        at = next(at for at, block in enumerate(blocks) if not is_block(block, layer))
        names = self.points([layer.pieces[piece][0] for piece in blocks[at]])
        return Record(piece=False, list=record.blocks.lists[at], image=names)


def is_block(pieces: list[int], layer: Layer) -> bool:
    """Whether these pieces are a block of the layer; in their cyclic order, if it has one."""
    turn = pieces.index(min(pieces))
    start = pieces[turn] - pieces[turn] % layer.size
    return (pieces[turn:] + pieces[:turn] if layer.cyclic else sorted(pieces)) == [
        *range(start, start + layer.size)
    ]


def weights(relation: Relation) -> dict[Layer, int]:
    """The layers that count in a relation, with their least weights."""
    return {layer: weight % relation.modulus for layer, weight in relation.terms if weight % relation.modulus}


def kind(layer: Layer, relation: Relation) -> str:
    """Which of a layer's invariants the relation uses."""
    if layer.cyclic:
        return "twist"
    return "pairings" if (relation.modulus, len(layer.pieces)) == (3, 4) else "parity"


def invariant(symbols: Symbols, group: Generated, name: Name, step: Step) -> Record:
    """From a step "invariant": the `layers`, and a `breach` of the first or a `relation` and its `sum`."""
    layers, relation, element = Layers(symbols, group), step.values["relation"], step.values["element"]
    if broken := step.values["broken"]:
        return Record(layers=[layers.introduce(broken[0])], breach=layers.breach(broken[0], element))
    return Record(
        layers=[layers.introduce(layer, signed=True) for layer in weights(relation)],
        breach=None,
        relation=layers.relation(relation),
        sum=layers.sum(relation, name, element),
    )
