"""Orders, members and outsiders of the several groups in one proof, as data for parts/subgroups/facts.j2."""

from collections.abc import Iterable, Sequence
from itertools import combinations

from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.membership import members, nonmember
from certify.proofs.parts.notation import (
    Generated,
    Name,
    Symbols,
    claimed_elements,
    claimed_group,
    element,
    named,
    word_in,
)
from certify.proofs.parts.orders import order_reason, order_steps
from certify.proofs.values import Data, Number, Permutation, Record, Rows, Symbol, Word
from checker.elementary.groups import decimal_product
from checker.ledger import Derivation, Step
from checker.permutations.arithmetic import Perm
from checker.permutations.programs import Program
from checker.permutations.space import Space


class Facts:
    """One proof's names: an element has one name, whichever groups it generates or lies in."""

    def __init__(self, derivation: Derivation) -> None:
        self.claim, self.steps = derivation.claim, derivation.steps
        self.symbols, self.group = Symbols(), claimed_group(derivation)
        self.space, self.others = self.group.space, claimed_elements(derivation)
        pairs = list(zip(self.group.elements, self.group.names, strict=True))
        self.names: dict[tuple[Space, Perm], Name] = {(self.space, g): name for g, name in reversed(pairs)}

    def data(self, **more: object) -> Data:
        """The variables of the query's template."""
        return {"group": self.group.record(), "answer": self.claim["answer"], **more}

    def name(self, space: Space, value: Perm, letter: str, plain: bool = False) -> Name:
        """The element's name; the letter's next symbol if it has none yet."""
        if (space, value) not in self.names:
            self.names[space, value] = self.symbols.plain(letter) if plain else self.symbols.fresh(letter)
        return self.names[space, value]

    def generated(
        self, symbol: str | Symbol, letter: str, values: Sequence[Perm], space: Space | None = None
    ) -> Generated:
        """A further group. Its generators without a name take the letter."""
        space = space or self.space
        symbol = self.symbols.plain(symbol) if isinstance(symbol, str) else symbol
        return Generated(symbol, [self.name(space, value, letter) for value in values], space, values)

    def defined(self, space: Space, products: Iterable[tuple[Word, Perm]]) -> Rows[Record]:
        """Products and their values, with a name for each but the identity."""
        rows = [
            (word, value, None if value == space.identity else self.name(space, value, "c"))
            for word, value in products
        ]
        return Rows(rows, lambda row: Record(word=row[0], value=Permutation(space, row[1]), name=row[2]))

    def conjugates(self, group: Generated, by: Generated, skip: Sequence[Perm] = ()) -> Rows[Record]:
        """Each generator of the group, conjugated by each of another's."""
        space, inner = group.space, dict(zip(group.elements, group.names, strict=True))
        outer = {g: name for g, name in zip(by.elements, by.names, strict=True) if g not in skip}
        return self.defined(
            space,
            (
                (Word([(a, -1), (b, 1), (a, 1)]), space.conjugate(h, g))
                for g, a in outer.items()
                for h, b in inner.items()
            ),
        )

    def commutators(self) -> Rows[Record]:
        """Those of every two generators of G."""
        space, pairs = self.space, combinations(zip(self.group.elements, self.group.names, strict=True), 2)
        return self.defined(
            space,
            (
                (
                    Word([(a, -1), (b, -1), (a, 1), (b, 1)]),
                    space.product(space.inverse(g), space.conjugate(g, h)),
                )
                for (g, a), (h, b) in pairs
            ),
        )

    def inside(self, group: Generated, step: Step) -> Record | None:
        """From a step "membership"; None if the elements are generators."""
        names = [self.names[group.space, each] for each in step.values["elements"]]
        return members(self.symbols, group, names, step.steps) if names else None

    def outside(self, group: Generated, step: Step) -> Record:
        """From a step "nonmembership"."""
        return nonmember(self.symbols, group, self.names[group.space, step.values["element"]], step.steps)

    def order(self, group: Generated, step: Step) -> Record:
        """From a step "order of a group": its `value`, the `reason`, and why some elements lie `inside`."""
        fact = Record(symbol=group.symbol, value=Number(decimal_product(step.values["order"])), inside=None)
        if sifts := named(step.steps, "sifting"):
            names = [self.names[group.space, each.values["element"]] for each in sifts]
            chain = ChainArgument(self.symbols, group, order_steps(step.steps)[0])
            fact.reason, fact.chain = None, chain.record()
            fact.siftings = [chain.sifting(name, sift) for name, sift in zip(names, sifts, strict=True)]
            return fact
        fact.reason = order_reason(self.symbols, group, order_steps(step.steps)[0])
        for membership in named(step.steps, "membership"):
            fact.inside = self.inside(group, membership)
        return fact

    def lines(
        self, letters: Sequence[Name], program: Program, kept: Iterable[int] = ()
    ) -> tuple[list[Name], Rows[Record]]:
        """A name for each element of a program, and its lines. Those that are `kept` are spoken of again."""
        names, space, kept = list(letters), program.space, set(kept)
        for position in range(program.start, len(program.elements)):
            value = program.elements[position]
            names.append(self.name(space, value, "s") if position in kept else self.symbols.fresh("s"))

        def line(position: int) -> Record:
            word = word_in(names, program.lines[position - program.start])
            return element(space, names[position], program.elements[position], word=word)

        return names, Rows(range(program.start, len(names)), line)

    def built(self, group: Generated, seeds: Sequence[Name], step: Step) -> Record:
        """From a step "products of conjugates" or "products of commutators"."""
        program, positions = step.values["program"], step.values["built"]
        names, lines = self.lines([*group.names, *seeds], program, positions)
        built = [names[position] for position in positions]
        membership = named(step.steps, "membership")[0]
        part = (
            Generated(self.symbols.plain("B"), built, group.space, program.select(positions))
            if membership.values["elements"]
            else None
        )
        return Record(
            names=built,
            lines=lines,
            direct=all(is_direct(line, step.values["known"], bool(seeds)) for line in program.lines),
            subgroup=part and part.record(),
            inside=part and self.inside(part, membership),
        )


def is_direct(line: Sequence[tuple[int, int]], known: set[int], conjugating: bool) -> bool:
    """Whether a line is plainly a conjugate of a known element, or else a commutator."""
    if len(line) == 3:
        return line[1][0] in known and line[0] == (line[2][0], -line[2][1])
    return (
        not conjugating
        and len(line) == 4
        and list(line[2:]) == [(letter, -power) for letter, power in line[:2]]
    )
