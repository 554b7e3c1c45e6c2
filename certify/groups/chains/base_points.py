"""Choosing the next base point so that the checker's rules come cheap."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbits
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree

FEW_ORBITS = 16  # of a stabiliser
LONG_ORBIT = 1000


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
            if len(moved[-1]) > LONG_ORBIT and can_wait(moved[:-1], perms, chain.trees[0]):
                return moved[-1][0]
            return min(min(each) for each in moved if len(each) == len(moved[0]))
    return max(orbits(perms, range(chain.domain.size)), key=len)[0]


def enclosing(chain: Chain) -> Iterator[Tree]:
    """The trees whose orbits hold the last base point, from the innermost."""
    size = 1
    for tree in reversed(chain.trees):
        if len(tree) > size and chain.trees[-1].root in tree.edges:
            size = len(tree)
            yield tree


def can_wait(short: list[list[int]], perms: list[Perm], top: Tree) -> bool:
    """Whether the group looks abelian on the short orbits, as diagonal matrices are, and has few orbits.

    Fixing those points would leave the longest orbit to be done, with many more suborbits in it.
    """
    commute = all(a[b[x]] == b[a[x]] for a, b in combinations(perms, 2) for x, *_ in short)
    return bool(short) and commute and len(orbits(perms, top.points)) <= FEW_ORBITS
