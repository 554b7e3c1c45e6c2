"""Guessing which blocks of a group could carry the factor of a wreath step."""

from typing import NamedTuple

from certify.groups.arithmetic.elements import Element, product
from certify.groups.arithmetic.orbits import minimal_blocks, orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.actions import Restriction
from certify.groups.chains.trees import Tree
from certify.groups.layers.blocks import Blocks
from certify.groups.series.solvable import looks_solvable

SAMPLE = 20  # random elements that stand for the stabiliser of a point


class Guess(NamedTuple):
    """Blocks, and whether the group that acts within one looks solvable."""

    blocks: Blocks
    solvable: bool


def likely_blocks(tree: Tree, mixer: Mixer) -> Guess | None:
    """The least likely blocks whose group is not solvable, or else the largest. The first holds the root.

    In a wreath product, each suborbit outside the root's block is a union of blocks. So the shortest
    suborbits lie inside.
    """
    domain, perms = tree.domain, [each.perm for each in tree.generators]
    keeping = [tree.fix_root([(mixer.draw(), 1)]) for _ in range(SAMPLE)]  # they keep the block
    suborbits = sorted(orbits([each.perm for each in keeping], tree.points), key=len)
    number = {x: i for i, suborbit in enumerate(suborbits) for x in suborbit}
    block, guess = {tree.root}, None
    for point, *_ in suborbits:
        if point in block:
            continue
        system = minimal_blocks(perms, domain.size, [point, *block])
        if len(system) == 1:
            break
        block = set(next(each for each in system if point in each))
        keeping.append(product(domain, tree.word(point)))
        if all(each[0] in block or len({number[x] for x in each}) == 1 for each in system):
            points = [*block, *partners(tree, keeping, len(system))]
            action = Restriction(keeping, points, always=True)
            solvable = looks_solvable([*map(action.element, keeping)], action.domain, mixer.random)
            guess = Guess(Blocks(tree.generators, points), solvable)
            if not solvable:
                break
    return guess


def partners(tree: Tree, keeping: list[Element], count: int) -> list[int]:
    """In each other orbit that has one, a block with the same stabiliser, whose index is `count`."""
    others = (point for point in range(tree.domain.size) if point not in tree.edges)
    points = []
    for orbit in orbits([each.perm for each in tree.generators], others):
        parts = orbits([each.perm for each in keeping], orbit)
        points += next((part for part in parts if len(part) * count == len(orbit)), [])
    return points
