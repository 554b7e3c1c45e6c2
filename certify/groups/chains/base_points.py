"""Choosing the next base point so that the checker's rules come cheap."""

from collections.abc import Iterator, Sequence

from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbit_lengths
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree


def next_point(chain: Chain, generators: Sequence[Element]) -> int:
    """A point of a moved orbit inside the latest basic orbit that is still moved, and of a shortest.

    Short orbits make the rules cheap, and finishing one orbit first puts its kernel in the chain.
    With none to finish, the longest orbit is taken: a shorter one may be its blocks, whose kernel
    would need many generators. But orbits of two points come first, since until they are fixed each
    may cost every level a generator.
    """
    perms = [generator.perm for generator in generators]
    for tree in enclosing(chain):
        lengths = orbit_lengths(chain.domain, perms, tree.points)
        if moved := [(length, point) for point, length in lengths.items() if length > 1]:
            return min(moved)[1]
    lengths = orbit_lengths(chain.domain, perms, range(chain.domain.size))
    return max(lengths, key=lambda point: (lengths[point] == 2, lengths[point]))


def enclosing(chain: Chain) -> Iterator[Tree]:
    """The trees whose orbits hold the last base point, from the innermost."""
    size = 1
    for tree in reversed(chain.trees):
        if len(tree) > size and chain.trees[-1].root in tree.edges:
            size = len(tree)
            yield tree
