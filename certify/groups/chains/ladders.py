"""Ladders of subgroups from the stabiliser of a point up to the group, through ever larger blocks."""

from dataclasses import dataclass

from certify.groups.arithmetic.elements import Element, product
from certify.groups.arithmetic.orbits import orbit
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree

CANDIDATES = 3  # points that are tried for each rung
FEW = 8  # with fewer suborbits, only the shortest is tried
MAX_CLIMBS = 12
# A climb costs about as much as the checker spends on so many suborbits, or on so many blocks.
SUBORBITS_A_CLIMB, BLOCKS_A_CLIMB = 30, 100


@dataclass(frozen=True)
class Rung:
    """One more generator, and the block that the base point then reaches."""

    further: list[Element]  # which, with the stabiliser, are enough to generate the rung
    generators: list[Element]
    block: set[int]


def best_ladder(tree: Tree, below: Chain, suborbits: list[list[int]]) -> list[Rung]:
    """A ladder whose last rung is short, since that costs most. `suborbits` come shortest first.

    A climb may end in a small maximal subgroup, so the next one starts outside that subgroup's block.
    """

    def last_block(ladder: list[Rung]) -> set[int]:
        return ladder[-2].block if len(ladder) > 1 else {tree.root}

    subgroup, next_point = (below.trees[0].generators, below.trees[0].root) if below.trees else ([], -1)
    points = [next_point if next_point in each else each[0] for each in suborbits]
    best = ladder = climb(tree, subgroup, points)
    for climbs in range(1, min(MAX_CLIMBS, len(suborbits) // SUBORBITS_A_CLIMB)):
        if len(tree) // len(last_block(best)) < climbs * BLOCKS_A_CLIMB:
            break
        tried = last_block(ladder).union(points[:CANDIDATES])
        points.sort(key=tried.__contains__)
        ladder = climb(tree, subgroup, points)
        best = max(best, ladder, key=lambda each: len(last_block(each)))
    return best


def climb(tree: Tree, subgroup: list[Element], points: list[int]) -> list[Rung]:
    """Each rung adds the first of a few points that leaves a proper block, if one does."""
    rungs, earlier = list[Rung](), list[Element]()
    generators, block = subgroup, {tree.root}
    while len(block) < len(tree):
        options = []
        for point in [point for point in points if point not in block][:CANDIDATES]:
            further = product(tree.domain, tree.word_back(point))
            larger = [*generators, further]
            options.append(Rung([further], larger, orbit([each.perm for each in larger], tree.root)))
            if len(options[-1].block) < len(tree) or len(points) < FEW:
                break
        rung = min(options, key=lambda rung: len(rung.block))
        generators, block = rung.generators, rung.block
        if earlier and orbit([each.perm for each in subgroup + rung.further], tree.root) == block:
            earlier = []
        rungs.append(Rung(earlier := earlier + rung.further, generators, block))
    return [*rungs[:-1], Rung(rungs[-1].further, tree.generators, block)]
