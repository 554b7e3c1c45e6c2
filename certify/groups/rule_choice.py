"""Choosing, for each level of a chain, the rules that the checker will get through soonest.

Costs are in the checker's unit, the look-up of one image. A level's group is reached from the
stabiliser below it by a ladder of subgroups, each rung the stabiliser of a larger block.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf
from random import Random

from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbit_lengths, orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.actions import Restriction
from certify.groups.chains.chain import Chain
from certify.groups.chains.ladders import Rung, best_ladder
from certify.groups.chains.schreier_sims import PLAIN_DEGREE, WARM_UP
from certify.groups.chains.trees import Tree
from certify.groups.series.solvable import NormalStep, SolvableTower, looks_solvable

CHEAP = 40_000  # a level that costs less is not worth planning
COSTLY = 3_000_000  # a level that costs more is worth a search for normal steps
VERY_COSTLY = 10**8  # and a last rung that costs more is worth Sims's test on blocks
SETTING_UP = 300  # products that the orbits for one of the other steps are worth
LINE_OF_EVIDENCE = 60_000  # what a level of a suborbit's chain is worth, in size and in solving time
REMEMBERED = 10**7  # a transversal with more images is taken to be multiplied out at each use


@dataclass(frozen=True)
class Schreier:
    """Schreier's lemma, for the group of `generators`."""

    generators: list[Element]
    index: int


@dataclass(frozen=True)
class DoubleCosets:
    """Sims's test, from the group of the chain `below` to that of `generators`, with orbit `points`.

    If that chain begins at the `root`, the test is on blocks.
    """

    generators: list[Element]
    further: list[Element]
    points: Sequence[int]
    root: int
    below: Chain


@dataclass(frozen=True)
class NormalSteps:
    """A solvable section."""

    steps: list[NormalStep]


Rule = Schreier | DoubleCosets | NormalSteps


def plan(chain: Chain, random: Random, elementary: bool) -> list[Rule]:
    """Rules for a chain without trivial levels, from the bottom up."""
    rules: list[Rule] = []
    level = 0
    while level < len(chain.trees):
        tree = chain.trees[level]
        planner = LevelPlanner(tree, Chain(chain.domain, chain.trees[level + 1 :]), random)
        chosen, covered = ([planner.elementary], 1) if elementary else planner.choose()
        rules += reversed(chosen)
        level += covered
    return rules[::-1]


class LevelPlanner:
    """The choices for one level."""

    def __init__(self, tree: Tree, below: Chain, random: Random) -> None:
        self.tree, self.below, self.random, self.domain = tree, below, random, tree.domain
        self.subgroup = below.trees[0].generators if below.trees else []
        self.elementary = Schreier(tree.generators, len(tree))
        long = (each for each in [tree, tree, *below.trees] if len(each) * self.domain.cost > REMEMBERED)
        self.sift = self.domain.cost * (
            len(below.trees) + 8 + sum(len(each).bit_length() // 2 for each in long)
        )

    def choose(self) -> tuple[list[Rule], int]:
        """The rules, lowest first, and how many levels they cover."""
        best: list[Rule] = [self.elementary]
        least: float = self.schreier_cost(self.elementary)
        if least < CHEAP or self.domain.size <= PLAIN_DEGREE:
            return best, 1
        suborbits = sorted(orbits([each.perm for each in self.subgroup], self.tree.points), key=len)
        ladder = best_ladder(self.tree, self.below, suborbits)
        last = self.on_blocks(ladder)

        def above(height: int) -> tuple[list[Rule], float]:
            ending = last if height < len(ladder) else None
            steps = self.block_steps(ladder[:-1] if ending else ladder, height)
            cost = sum(map(self.schreier_cost, steps))
            return ([*steps, ending[0]], cost + ending[1]) if ending else ([*steps], cost)

        for height in range(len(ladder) + 1):
            upper, cost = above(height)
            cost += self.double_coset_cost(ladder[:height], suborbits, least - cost)
            if cost < least:
                least, best = cost, [*self.double_cosets(ladder[:height]), *upper]
        if least + SETTING_UP * self.domain.cost > COSTLY:
            for height in range(len(ladder), 0, -1):
                upper, cost = above(height)
                steps = min(len(ladder[height - 1].block).bit_length() - 1, height)
                own = min(steps * (len(self.subgroup) + 1) * self.sift, least / 2)
                if cost + own < least and (found := self.section(ladder[height - 1])):
                    return [found[0], *upper], found[1]
        return best, 1

    def on_blocks(self, ladder: list[Rung]) -> tuple[DoubleCosets, float] | None:
        """Sims's test for the last rung, and its cost, if Schreier's lemma there is costly and dearer."""
        limit = sum(map(self.schreier_cost, self.block_steps(ladder, len(ladder) - 1)))
        if len(ladder) < 2 or limit < VERY_COSTLY:
            return None
        planner, rungs = self.from_block(ladder)
        suborbits = orbits([each.perm for each in planner.subgroup], self.tree.points)
        cost = planner.double_coset_cost(rungs, suborbits, limit)
        return (planner.double_cosets(rungs)[0], cost) if cost < limit else None

    def from_block(self, ladder: list[Rung]) -> tuple["LevelPlanner", list[Rung]]:
        """The planner that starts from the last rung but one, and its ladder of one rung."""
        below = Chain(
            self.domain, [Tree(self.domain, self.tree.root, ladder[-2].generators), *self.below.trees]
        )
        return LevelPlanner(self.tree, below, self.random), [
            replace(ladder[-1], further=ladder[-1].further[-1:])
        ]

    def schreier_cost(self, rule: Schreier) -> int:
        """The cost of Schreier's lemma."""
        return rule.index * len(rule.generators) * self.sift

    def block_steps(self, ladder: list[Rung], height: int) -> list[Schreier]:
        """Schreier's lemma for the rungs above the first `height`; a rung of index 2 is stepped over."""
        steps, size = [], len(ladder[height - 1].block) if height else 1
        for rung in ladder[height:]:
            if len(rung.block) > 2 * size or rung is ladder[-1]:
                steps.append(Schreier(rung.generators, len(rung.block) // size))
                size = len(rung.block)
        return steps

    def double_cosets(self, rungs: list[Rung]) -> list[DoubleCosets]:
        """Sims's test for these rungs at once."""
        if not rungs:
            return []
        points = [point for point in self.tree.points if point in rungs[-1].block]
        return [DoubleCosets(rungs[-1].generators, rungs[-1].further, points, self.tree.root, self.below)]

    def double_coset_cost(self, rungs: list[Rung], suborbits: list[list[int]], limit: float) -> float:
        """The cost of Sims's test for these rungs."""
        if not rungs:
            return 0
        block, trees = rungs[-1].block, self.below.trees
        inside = [each for each in suborbits if each[0] in block]
        chains = sum(len(each) > 1 and trees[0].root not in each for each in inside)
        fixed = chains * (len(trees) + len(trees) ** 2 // 8) * (LINE_OF_EVIDENCE + 150 * self.domain.cost)
        sifts = len(inside) * len(self.subgroup) + len(rungs[-1].generators)
        sift = 3 * self.sift // 2  # its products are longer
        if fixed + sifts * sift > limit:
            return inf
        for further in rungs[-1].further:
            fixing = self.stabiliser(further.power(-1)[self.tree.root])
            sifts += len(orbit_lengths(self.domain, [each.perm for each in fixing], block))
        return fixed + sifts * sift

    def stabiliser(self, point: int) -> list[Element]:
        """Likely generators for the stabiliser of a point in the group below."""
        trees = self.below.trees
        if trees and point == trees[0].root:
            return trees[1].generators if trees[1:] else []
        if all(each.perm[point] == point for each in self.subgroup):
            return self.subgroup
        tree = Tree(self.domain, point, self.subgroup)
        mixer = Mixer(tree.label_elements(), self.random, WARM_UP)
        return [tree.fix_root([(mixer.draw(), 1)]) for _ in range(len(self.subgroup) + 1)]

    def section(self, rung: Rung) -> tuple[NormalSteps, int] | None:
        """Normal steps up to a rung from the kernel on its block, and how many levels they replace."""
        trees = [self.tree, *self.below.trees]
        count = next((i for i, tree in enumerate(trees) if tree.root not in rung.block), len(trees))
        kernel = Chain(self.domain, trees[count:])
        fixing = kernel.trees[0].generators if kernel.trees else []
        if any(each.perm[point] != point for each in fixing for point in rung.block):
            return None
        block = Restriction(rung.generators, [self.tree.root], always=True)
        generators = [*map(block.element, rung.generators)]
        if not looks_solvable(generators, block.domain, self.random):
            return None
        tower = SolvableTower(
            generators, Chain(block.domain), [block.point(tree.root) for tree in trees[:count]]
        )
        if not tower.climb():
            return None
        # What is left after sifting often commutes with the other steps, which spares the checker its sifts.
        rests = (kernel.residue(each)[0] for each in block.lifted([element for element, _ in tower.steps]))
        return NormalSteps(
            [(rest, index) for rest, (_, index) in zip(rests, tower.steps, strict=True)]
        ), count
