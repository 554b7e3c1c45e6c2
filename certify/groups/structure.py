"""All that the solver learns of a group: normal subgroups to split off, and a chain for the rest."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import Orbits
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Permutation
from certify.groups.series.solvable import NormalStep


class Reduction(Protocol):
    """A normal subgroup of known shape, and the quotient by it. Points are the user's."""

    generators: Sequence[Element]  # of the group
    blocks: list[list[int]]  # the normal subgroup has a factor on each
    marks: list[int]  # a point of each block, which the quotient moves as the group moves the block

    def project(self, permutation: Permutation) -> Permutation | None:
        """The image in the quotient; None if that already shows the permutation to be no member."""

    def lift(self, permutation: Permutation) -> Permutation:
        """A member with this image in the quotient. The lifts of a subgroup are a subgroup."""

    def factors(self) -> list[int]:
        """Numbers whose product is the order of the normal subgroup."""

    def base(self, rest: list[int]) -> list[int]:
        """A base for the group, from one for the quotient."""

    def stabiliser(self, rest: list[Permutation], fixed: Collection[int]) -> list[Permutation]:
        """Generators for the stabiliser of `fixed`, from those in the quotient."""


def one_from_each_orbit(
    reduction: Reduction, rest: Iterable[Permutation], among: Iterable[int] | None = None
) -> list[int]:
    """The positions of blocks, perhaps from `among` some, that stand for their orbits under `rest`."""
    number, orbits = {mark: b for b, mark in enumerate(reduction.marks)}, Orbits()
    for cycle in (cycle for each in rest for cycle in each.cycles if cycle[0] in number):
        orbits.join_pairs((number[cycle[0]], number[mark]) for mark in cycle)
    return sorted(
        {orbits.least(b): b for b in reversed(range(len(number)) if among is None else [*among])}.values()
    )


@dataclass(frozen=True)
class Structure:
    """The `generators` and the `chain` are those of the quotient by all the `reductions`."""

    reductions: Sequence[Reduction]
    generators: list[Element]
    chain: Chain
    normal_steps: list[NormalStep] | None = None  # if there are any, they build the chain from `kernel`
    kernel: Chain | None = None
    proved: Chain | None = None  # if there is one, the rules prove this chain, and its order proves `chain`

    def reduce(self, permutation: Permutation) -> Permutation | None:
        """The image in the quotient; None if the permutation breaks a block."""
        image: Permutation | None = permutation
        for reduction in self.reductions:
            image = None if image is None else reduction.project(image)
        return image

    def __contains__(self, permutation: Permutation) -> bool:
        image, domain = self.reduce(permutation), self.chain.domain
        if image is None or not all(point in domain.number for point in image.support()):
            return False
        return domain.encode(image) in self.chain

    def factors(self) -> list[int]:
        """Numbers whose product is the order."""
        return [n for each in self.reductions for n in each.factors()] + list(map(len, self.chain.trees))

    def base(self) -> list[int]:
        """Points that only the identity fixes."""
        points = [self.chain.domain.points[x] for x in self.chain.base()]
        for reduction in reversed(self.reductions):
            points = reduction.base(points)
        return points

    def free_trees(self, fixed: Collection[int]) -> list[Tree]:
        """The levels of the stabiliser of the points with which the structure was made."""
        return [tree for tree in self.chain.trees if tree.domain.points[tree.root] not in fixed]

    def stabiliser(self, fixed: Collection[int]) -> list[Permutation]:
        """Generators for that stabiliser."""
        domain, trees = self.chain.domain, self.free_trees(fixed)
        if self.normal_steps is None:
            trees = trees[:1]  # here each level's generators also generate the levels below
        generators = [domain.decode(element.perm) for tree in trees for element in tree.generators]
        for reduction in reversed(self.reductions):
            generators = reduction.stabiliser(generators, fixed)
        return generators
