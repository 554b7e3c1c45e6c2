"""Block systems, and the smaller actions that orbits and blocks give."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from certify.groups.arithmetic.elements import Element, Letters, distinct, product
from certify.groups.arithmetic.orbits import minimal_blocks, orbits
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Permutation
from certify.subgroups.subgroup import PLAIN_DEGREE, Subgroup
from certify.support.attempt import Unlucky

MISSES = 6  # random elements in a row that join no two suborbits
REFINEMENTS = 8  # points of a block that are tried for a smaller one

Blocks = list[list[int]]


class Primitive(NamedTuple):
    """Elements that fix the root, and for each other orbit of theirs a word that takes the root into it."""

    root: int
    fixing: list[Element]
    moving: list[Letters]


def finest_blocks(group: Subgroup, points: Sequence[int]) -> Blocks:
    """The finest invariant partition of the moved points and the given ones that joins the latter."""
    perms, every = [each.mapping() for each in group.generators], sorted({*group.domain.points, *points})
    number = {point: i for i, point in enumerate(every)}
    images = [[number[perm.get(x, x)] for x in every] for perm in perms]
    blocks = minimal_blocks(images, len(every), [number[x] for x in points])
    joined = {x for block in blocks for x in block}
    blocks += [[x] for x in range(len(every)) if x not in joined]
    return sorted([every[x] for x in block] for block in blocks)


def has_prime_degree(group: Subgroup) -> bool:
    """Whether the number of moved points is prime."""
    return len(list(prime_factors(group.domain.size))) == 1


def stabilising(group: Subgroup, tree: Tree) -> Iterator[Element]:
    """Elements that fix the root: Schreier generators in a small degree, and otherwise random ones."""
    if group.domain.size <= PLAIN_DEGREE:
        return (tree.fix_root([*tree.word(y), (g, 1)]) for y in tree.points for g in tree.generators)
    mixer = group.mixer
    return (tree.fix_root([(mixer.draw(), 1)]) for _ in range(100))


def examine(group: Subgroup) -> Primitive | Blocks:
    """Why a transitive group is primitive, or else a block system with small blocks."""
    domain, generators = group.domain, distinct(group.elements)
    tree, points = Tree(domain, 0, generators), range(domain.size)
    fixing: list[Element] = []
    spares: list[Element] = []
    suborbits, misses = [[x] for x in points], 0
    source = stabilising(group, tree)
    for element in source:
        joined = orbits([each.perm for each in [*fixing, element]], points)
        if len(joined) < len(suborbits):
            fixing, suborbits, misses = [*fixing, element], joined, 0
        else:
            spares, misses = [*spares, element], misses + 1
        if len(suborbits) == 2 or (misses >= MISSES and domain.size > PLAIN_DEGREE):
            break
    moving, leaders = [], [each[0] for each in sorted(suborbits[1:], key=len)]
    for point in leaders:
        mover = product(domain, tree.word(point))
        while len(orbits([each.perm for each in [*fixing, mover]], [0])[0]) < domain.size:
            if len(blocks := joining(group, point)) > 1:
                return [[domain.points[x] for x in block] for block in refined(group, blocks, leaders)]
            if not (spare := spares.pop(0) if spares else next(source, None)):
                raise Unlucky
            fixing = distinct([*fixing, spare])
        moving.append(tree.word(point))
    return Primitive(domain.points[0], fixing, moving)


def joining(group: Subgroup, point: int) -> Blocks:
    """The finest block system that joins the first point to another, by their numbers."""
    return minimal_blocks([each.perm for each in group.elements], group.domain.size, [0, point])


def refined(group: Subgroup, blocks: Blocks, leaders: list[int]) -> Blocks:
    """The finest of a few block systems inside the given one."""
    first = set(blocks[0])
    inside = islice((point for point in leaders if point in first), REFINEMENTS)
    return max((joining(group, point) for point in inside), key=len)


def block_system(group: Subgroup) -> Blocks | None:
    """Blocks of a transitive group other than the points and the whole set, if it has any."""
    found = None if has_prime_degree(group) else examine(group)
    return found if isinstance(found, list) else None


def on_blocks(group: Subgroup, blocks: Blocks) -> list[Permutation]:
    """The generators' images on the blocks, each of which goes by its first point."""
    leader = {point: block[0] for block in blocks for point in block}
    mappings = (each.mapping() for each in group.generators)
    return [
        Permutation.from_mapping({x: leader[images.get(x, x)] for x, *_ in blocks}) for images in mappings
    ]


def on_orbit(group: Subgroup, orbit: Sequence[int]) -> list[Permutation]:
    """The generators' images on an orbit."""
    kept = set(orbit)
    return [
        Permutation(tuple(cycle for cycle in each.cycles if cycle[0] in kept)) for each in group.generators
    ]


def smaller_action(group: Subgroup) -> list[Permutation] | None:
    """The generators' images on the shortest orbit or on blocks; None if the group is primitive."""
    if len(group.orbits) > 1:
        return on_orbit(group, min(group.orbits, key=len))
    blocks = block_system(group)
    return None if blocks is None else on_blocks(group, blocks)
