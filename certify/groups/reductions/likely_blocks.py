"""Guessing which blocks of a group could carry the factor of a wreath step."""

from typing import NamedTuple

from certify.groups.arithmetic.elements import Element, product
from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.actions import Restriction
from certify.groups.chains.blocks import Blocks, Suborbits
from certify.groups.chains.trees import Tree
from certify.groups.series.solvable import looks_solvable


class Guess(NamedTuple):
    """Blocks, and whether the group that acts within one looks solvable."""

    blocks: Blocks
    solvable: bool


def likely_blocks(tree: Tree, mixer: Mixer) -> Guess | None:
    """The least likely blocks whose group is not solvable, or else the largest. The first holds the root."""
    suborbits, guess = Suborbits(tree, mixer), None
    number = {x: i for i, suborbit in enumerate(suborbits.lists) for x in suborbit}
    keeping = [*suborbits.fixing]  # they keep the block
    for point, system in suborbits.block_systems():
        if len(system) == 1:
            break
        keeping.append(product(tree.domain, tree.word(point)))
        block = set(system[0])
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
