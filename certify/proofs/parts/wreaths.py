"""A wreath step, with its factor, blocks and components, as data for parts/wreath.j2."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, Protocol, TypeVar

from certify.proofs.parts.notation import Generated, Name, Symbols, element, named, points_of
from certify.proofs.parts.quotients import image_of
from certify.proofs.values import Number, Record, Rows, Symbol
from checker.elementary.groups import Group, decimal_product
from checker.ledger import Step
from checker.permutations.arithmetic import Perm
from checker.rules.wreath import Wreath

Places = tuple[int, ...]


class FactorArgument(Protocol):
    """What a wreath step needs of the argument for its factor."""

    def record(self) -> Record:
        """The factor's chain."""

    def sifting(self, name: Name, step: Step) -> Record:
        """Why an element lies in the factor."""


Factor = TypeVar("Factor", bound=FactorArgument)


class WreathArgument(Generic[Factor]):
    """The argument of one step "wreath product", which takes the generators of `group` to those of `image`.

    `argue` gives the argument for one of the factor's chains. The first of them gives its order and members.
    """

    def __init__(
        self,
        symbols: Symbols,
        group: Generated,
        image: Generated,
        step: Step,
        argue: Callable[[Symbols, Generated, Step], Factor],
    ) -> None:
        self.symbols, self.argue, self.chains = symbols, argue, named(step.steps, "stabiliser chain")
        self.checked: Wreath = step.values["quotient"]
        checked, number = self.checked, image.symbol.index
        names, lines = symbols.program(group, step.values["program"])
        chosen = [names[position] for position in step.values["named"]]
        self.group = Generated(Symbol("F", number), chosen, checked.inner, step.values["factor"])
        self.blocks = [symbols.fresh("Λ") for _ in checked.blocks]
        pair = len(checked.blocks[0]) == 2  # the factor is then a swap, and its chain is not shown
        self.factor = argue(Symbols() if pair else symbols, self.group, self.chains[0])
        self.record = Record(
            kind="wreath",
            group=group.record(),
            lines=lines,
            factor=self.factor.record(),
            blocks=self._blocks(group),
            length=len(checked.blocks[0]),
            components=self.components(zip(group.names, group.elements, strict=True), step.steps),
            marks=Record(name=Symbol("T", number), points=points_of(group.space, checked.marks)),
            map=Symbol("ψ", number),
            image=image.record(),
            images=Rows(range(len(group.names)), lambda at: image_of(group, image, at)),
        )

    def _blocks(self, group: Generated) -> Rows[Record]:
        """Each block, with the earlier block and the generator that give it."""
        blocks, owner = self.checked.blocks, self.checked.owner
        origins: dict[int, tuple[Symbol | None, Name | None]] = {0: (None, None)}
        for source, block in zip(self.blocks, blocks, strict=True):
            for name, generator in zip(group.names, group.elements, strict=True):
                origins.setdefault(owner[generator[block[0]]], (source, name))

        def row(at: int) -> Record:
            source, by = origins[at]
            return Record(
                name=self.blocks[at], points=points_of(group.space, blocks[at]), source=source, by=by
            )

        return Rows(range(len(blocks)), row)

    def component(self, name: Name, of: Name, block: int, value: Perm) -> Record:
        """The component of an element at a block."""
        return element(self.checked.inner, name, value, of=of, map=Symbol("π", self.blocks[block].index))

    def components(self, elements: Iterable[tuple[Name, Perm]], steps: Sequence[Step]) -> Record:
        """The components other than the identity, with a sift for each that is no generator of the factor."""
        checked, siftings = self.checked, []
        names = dict(zip(self.group.elements[::-1], self.group.names[::-1], strict=True))
        for step in named(steps, "sifting"):
            value = step.values["element"]
            if step.values["group"] is self.chains[0].values["group"] and value not in names:
                names[value] = self.symbols.fresh("d")
                siftings.append(self.factor.sifting(names[value], step))
        unmoved = list(range(len(checked.blocks[0])))
        found = [
            (name, at, places)
            for name, each in dict(elements).items()
            for at, block in enumerate(checked.blocks)
            if (places := [checked.place[each[point]] for point in block]) != unmoved
        ]

        def row(each: tuple[Name, int, list[int]]) -> Record:
            value = checked.inner.from_images(each[2])
            return self.component(names[value], each[0], each[1], value)

        return Record(rows=Rows(found, row), siftings=siftings)

    def add_patterns(self, fixed: set[str]) -> None:
        """Complete the record with each pattern's stabiliser. Its chain comes after the quotient's."""
        checked = self.checked
        blocks: dict[Places, list[Symbol]] = {pattern: [] for pattern in checked.groups}
        for name, pattern in zip(self.blocks, checked.patterns(fixed), strict=True):
            blocks[pattern].append(name)
        self.record.fixed_order = Number(decimal_product(checked.factors(fixed)))
        self.record.patterns = [
            self._pattern(pattern, names, step)
            for (pattern, names), step in zip(blocks.items(), self.chains, strict=True)
        ]

    def _pattern(self, pattern: Places, blocks: list[Symbol], step: Step) -> Record:
        """A pattern has a `chain` only if counting the points left does not give its stabiliser's order."""
        left, chain, first = self.record.length - len(pattern), None, step is self.chains[0]
        if pattern and left > 1 and not self.record.factor.giant:
            chain = self.record.factor if first else self.argue(self.symbols, self.group, step).record()
        return Record(
            points=points_of(self.checked.inner, pattern),
            blocks=blocks,
            left=left,
            chain=chain,
            first=first,
            order=Number(decimal_product(step.values["group"].factors())),
        )


def order_factors(group: Group) -> list[int]:
    """Numbers whose product is the order of the whole group, whichever points it was described for."""
    factors = group.chain.sizes()
    for each in group.quotients:
        if isinstance(each, Wreath):
            factors += order_factors(next(iter(each.groups.values()))) * len(each.blocks)
        else:
            factors += each.factors(set())
    return factors
