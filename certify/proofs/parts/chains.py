"""A verified group, with its order, stabilisers and sifting, as data for parts/chain.j2."""

from functools import partial

from certify.proofs.parts.notation import Generated, Name, Symbols, element, named, points_of
from certify.proofs.parts.quotients import giant, quotient
from certify.proofs.parts.steps import RULES, Steps
from certify.proofs.parts.wreaths import WreathArgument, order_factors
from certify.proofs.pictures import Bars
from certify.proofs.values import Number, Record, Rows
from checker.elementary.groups import Group, decimal_product
from checker.ledger import Step
from checker.rules.jordan import Quotient

PENCIL_POINTS, PENCIL_SIFTS = 32, 240  # up to these, the normal level shows every computation
MOST_BARS = 20
REDUCTIONS = ("Jordan's theorem", "wreath product")


class ChainArgument:
    """The argument of one step "stabiliser chain", which the checker records for each `Group`.

    With `abridge`, parity settles an alternating or symmetric group, and its quotient goes unmentioned.
    A factor is given `small`, since it is worked by pencil just if the whole group is.
    """

    def __init__(
        self, symbols: Symbols, group: Generated, step: Step, abridge: bool = True, small: bool | None = None
    ) -> None:
        self.group, self.top, self.step = group, group, step
        self.checked: Group = step.values["group"]
        if small is None:
            small = len(group.space.points) <= PENCIL_POINTS and sifts_in(step) <= PENCIL_SIFTS
        self.small, quotients = small, self.checked.quotients
        only = quotients[0] if abridge and len(quotients) == 1 else None
        self.giant = giant(group, only) if isinstance(only, Quotient) else None
        self.symbols = Symbols() if self.giant else symbols  # for what is said of the quotients
        self.quotients: list[Record] = []
        self.wreaths: dict[int, WreathArgument[ChainArgument]] = {}  # by position among the quotients
        for depth, each in enumerate(each for each in step.steps if each.lemma in REDUCTIONS):
            checked, letters = each.values["quotient"], self.symbols
            image = letters.generated(letters.fresh("Q"), "q", checked.space, checked.generators)
            if isinstance(checked, Quotient):
                self.quotients.append(quotient(symbols, self.top, image, each, self.checked.fixed))
            else:
                argue = partial(ChainArgument, small=small)
                self.wreaths[depth] = WreathArgument(symbols, self.top, image, each, argue)
                self.quotients.append(self.wreaths[depth].record)
            self.top = image
        changes, chain = [each.values for each in named(step.steps, "change of base")], self.checked.chain
        self.steps = Steps(
            self.symbols, self.top, changes[0]["before"] if changes else chain, step.steps, small
        )
        self.new_levels = [
            self.steps.new_level(chain, *at) for each in changes for at in enumerate(each["levels"])
        ]
        for wreath in self.wreaths.values():
            wreath.add_patterns(self.checked.fixed)

    def record(self) -> Record:
        """The data for the macros `order` and `stabiliser_order`."""
        checked, chain, steps = self.checked, self.checked.chain, self.steps
        rules = [RULES[step.lemma] for step in steps.steps]
        bars = [(steps.point(tree.root), len(tree.edges)) for tree in chain.trees]
        return Record(
            group=self.group.record(),
            order=Number(decimal_product(order_factors(checked))),
            small=self.small,
            quotients=self.quotients,
            wreaths=[each.record for each in self.wreaths.values()],
            giant=self.giant,
            top=self.top.record(),
            top_order=Number(decimal_product(chain.sizes())),
            base=points_of(chain.space, chain.base),
            sizes=[size for size in chain.sizes() if size > 1],
            lines=steps.lines,
            steps=Rows(range(len(rules)), steps.record),
            rules=[Record(rule=rule, count=rules.count(rule)) for rule in dict.fromkeys(rules)],
            last=steps.groups[-1] if rules else None,
            recovered=steps.generators_sifted(self.step.steps, steps.chain.named),
            new_levels=self.new_levels,
            levels=Rows(range(len(chain.base)), self._level),
            picture=Bars(bars[:MOST_BARS]),
            stabiliser=self._stabiliser(),
        )

    def strong(self, level: int) -> list[Name]:
        """The names of the generators of one stabiliser in the chain."""
        return list(dict.fromkeys(self.steps.by_value[each] for each in self.checked.chain.generators[level]))

    def _level(self, level: int) -> Record:
        chain = self.checked.chain
        tree = chain.trees[level]
        return Record(
            fixed=points_of(chain.space, chain.base[:level]),
            point=self.steps.point(tree.root),
            size=len(tree.edges),
            orbit=self.steps.orbit(tree),
            order=Number(decimal_product(chain.sizes()[level:])),
            generators=self.strong(level),
        )

    def _stabiliser(self) -> Record:
        checked, chain, level = self.checked, self.checked.chain, self.checked.level()
        prefix = [chain.space.points[point] for point in chain.base[:level]]
        return Record(
            points={int(point) for point in checked.fixed},
            base=[int(point) for point in prefix],
            others=sorted(int(point) for point in checked.fixed.difference(prefix)),
            sizes=[size for size in chain.sizes()[level:] if size > 1],
            generators=self.strong(level),
            top_order=Number(decimal_product(chain.sizes()[level:])),
            kernels=Rows(
                checked.quotients, lambda each: Number(decimal_product(each.factors(checked.fixed)))
            ),
            order=Number(decimal_product(checked.factors())),
        )

    def images(self, name: Name, step: Step) -> list[Record]:
        """The images of an element in each quotient, from the notes under `step`."""
        records = []
        for record, note in zip(self.quotients, named(step.steps, "image"), strict=False):
            image, space = self.symbols.fresh("q"), note.values["quotient"].space
            records.append(element(space, image, note.values["image"], of=name, map=record.map))
            name = image
        return records

    def sifting(self, name: Name, step: Step) -> Record:
        """Why an element lies in the group, from a step "sifting"."""
        images, path = self.images(name, step), named(step.steps, "member")[0].values["path"]
        sifted = self.steps.sifted([(images[-1].name if images else name, 1)], path)
        values = [step.values["element"], *(note.values["image"] for note in named(step.steps, "image"))]
        for depth, wreath in self.wreaths.items():
            images[depth].components = wreath.components([(images[depth].of, values[depth])], step.steps)
        return Record(name=name, images=images, sifted=sifted)


def sifts_in(step: Step) -> int:
    """The number of sifts and definitions under a step "stabiliser chain", with those of its factors."""
    count = sum(len(each.steps) for each in step.steps if each.lemma in RULES)
    for wreath in named(step.steps, "wreath product"):
        count += len(named(wreath.steps, "sifting")) + sum(
            map(sifts_in, named(wreath.steps, "stabiliser chain"))
        )
    return count + len(step.values["group"].chain.program.lines)
