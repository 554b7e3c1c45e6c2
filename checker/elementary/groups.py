"""A verified description of a group: its order, its stabilisers and a test for membership."""

import decimal
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from ..permutations.arithmetic import Perm
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import Rejected, array, at, choice, fields, integer, require
from ..tables import REDUCTIONS, STEPS, rule
from .chains import Chain

EXACT = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])


def decimal_product(factors: Sequence[int]) -> str:
    """A product in decimal. Python's int would be slow to print it, and stops at 4,300 digits."""
    numbers = [decimal.Decimal(factor) for factor in [1, *factors]]
    while len(numbers) > 1:
        numbers = [*map(EXACT.multiply, numbers[::2], [*numbers[1::2], decimal.Decimal(1)])]
    return str(numbers[0])


class Group:
    """The group of `generators`: normal subgroups split off, then a complete chain for the rest.

    `fixed` are the points whose stabiliser is wanted. A `factor` is the group on a block of a wreath step.
    """

    def __init__(
        self,
        space: Space,
        generators: Sequence[Perm],
        evidence: Any,
        fixed: Iterable[int] = (),
        factor: bool = False,
    ):
        keys = "jordan program base steps" + " rebase" * (type(evidence) is dict and "rebase" in evidence)
        jordan, lines, base, steps, *rebase = fields(evidence, keys, "the group")
        self.fixed, self.ledger = {space.points[point] for point in fixed}, space.ledger
        self.quotients: list[Any] = []
        with self.ledger.step("stabiliser chain", group=self, space=space, generators=generators):
            for each in array(jordan, "jordan"):
                if type(each) is dict and "factor" in each:
                    require(not factor, "a factor has a wreath step of its own")
                    self.quotients.append(
                        rule(REDUCTIONS["wreath"])(
                            space, generators, each, self.fixed, partial(Group, factor=True)
                        )
                    )
                else:
                    self.quotients.append(rule(REDUCTIONS["jordan"])(space, generators, each, self.fixed))
                space, generators = self.quotients[-1].space, self.quotients[-1].generators
            points = [space.number(point, "a base point") for point in array(base, "base")]
            self.ledger.expect(space.cost * foreseen_products(array(steps, "steps"), len(points)))
            self.chain = Chain(Program(space, generators, lines), points)
            for position, step in enumerate(steps):
                with at(f"step {position}"):
                    rule(STEPS[step["rule"]])(self.chain, step)
            for position, generator in enumerate(generators):
                self.chain.require_member(generator, "generator", generator=position)
            if rebase:
                self.chain = rule("rules.base_change.change_base")(self.chain, *rebase)

    def reduce(self, element: Perm) -> Perm | None:
        """An element that is in the chain's group just if `element` is in G; None if it breaks a block."""
        for quotient in self.quotients:
            if not quotient.admits(element):
                self.ledger.note("breaks blocks", quotient=quotient, element=element)
                return None
            element = quotient.image(element)
            self.ledger.note("image", quotient=quotient, image=element)
        return element

    def contains(self, element: Perm) -> bool:
        """Whether the element lies in G."""
        image = self.reduce(element)
        if image is None:
            return False
        rest, path = self.chain.sift(image)
        self.ledger.note("member", path=path, rest=rest)
        return rest == self.chain.space.identity

    def require_member(self, element: Perm) -> None:
        """Check that the element lies in G."""
        with self.ledger.step("sifting", element=element, group=self):
            image = self.reduce(element)
            if image is None:
                raise Rejected("an element does not permute the blocks as a member would")
            self.chain.require_member(image, "member")

    def level(self) -> int:
        """The level of the chain whose group is the stabiliser of the fixed points."""
        chain, numbers = self.chain, self.chain.space.numbers
        points = {numbers[point] for point in self.fixed if point in numbers}
        level = next((i for i, point in enumerate(chain.base) if point not in points), len(chain.base))
        stays = all(generator[point] == point for generator in chain.generators[level] for point in points)
        require(stays, "the base does not begin with enough of the points to fix them all")
        return level

    def factors(self) -> list[int]:
        """Numbers whose product is the order of the stabiliser of the fixed points; of G, with none."""
        split_off = [factor for quotient in self.quotients for factor in quotient.factors(self.fixed)]
        return split_off + self.chain.sizes()[self.level() :]


def foreseen_products(steps: list[Any], levels: int) -> int:
    """About how many products the steps call for, so that hopeless work is refused before it starts."""
    products = 0
    for done, step in enumerate(steps):
        with at(f"step {done}"):
            if choice(step, "rule", STEPS, "the step") == "schreier":
                count = integer(step.get("index"), "index", 2)
                products += (
                    count * len(array(step.get("generators"), "generators")) * min(done + 3, levels + 3)
                )
    return products
