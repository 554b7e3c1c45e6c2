"""Choosing the next base point so that the checker's rules come cheap."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbits
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree

LOW_RANK = 4  # suborbits
SAMPLE_DEGREE, SAMPLE_SHARE = 10_000, 8  # on so many points, the checker seeks a sample of one in so many


def next_point(chain: Chain, generators: Sequence[Element]) -> int:
    """A point of a moved orbit inside the latest basic orbit that is still moved; mostly of a shortest.

    Short orbits make the rules cheap, and finishing one orbit first puts its kernel in the chain.
    With none to finish, the longest orbit is taken: a shorter one may be its blocks, whose kernel
    would need many generators.
    """
    perms = [generator.perm for generator in generators]
    for tree in enclosing(chain):
        suborbits = sorted(orbits(perms, tree.points), key=len)
        if moved := [each for each in suborbits if len(each) > 1]:
            if tree is chain.trees[-1] and longest_is_cheaper(chain, suborbits):
                return moved[-1][0]
            points = sorted(min(each) for each in moved if len(each) == len(moved[0]))
            return next((point for point in points if stays_in_sample(chain, point)), points[0])
    return max(orbits(perms, range(chain.domain.size)), key=len)[0]


def enclosing(chain: Chain) -> Iterator[Tree]:
    """The trees whose orbits hold the last base point, from the innermost."""
    size = 1
    for tree in reversed(chain.trees):
        if len(tree) > size and chain.trees[-1].root in tree.edges:
            size = len(tree)
            yield tree


def longest_is_cheaper(chain: Chain, suborbits: list[list[int]]) -> bool:
    """Whether the last level is primitive of low rank, and is the highest on which no sample depends.

    Sims's test is then cheap for any suborbit, and the longest leaves the least group to verify.
    Further down the ranks would grow.
    """
    trees, domain = chain.trees, chain.domain
    if domain.small or len(suborbits) > LOW_RANK or len(trees) != 2 + has_sample(chain):
        return False
    sizes = [*accumulate(map(len, suborbits))]
    return all(sizes[-1] % size for size in sizes[1:-1])


def has_sample(chain: Chain) -> bool:
    """Whether the second basic orbit is short enough to be the sample for the top level."""
    size = chain.domain.size
    return size >= SAMPLE_DEGREE and len(chain.trees) > 1 and SAMPLE_SHARE * len(chain.trees[1]) < size


def stays_in_sample(chain: Chain, point: int) -> bool:
    """False if a third base point leaves that orbit when the second base point is taken to the first."""
    trees = chain.trees
    if len(trees) != 2 or not has_sample(chain) or trees[1].root not in trees[0].edges:
        return True
    return trees[0].divide(chain.domain.identity, trees[1].root)[point] in trees[1].edges
