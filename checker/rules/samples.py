"""A sample of the points, on which it is enough to evaluate the products of a step."""

from collections.abc import Sequence

from ..elementary.chains import Chain
from ..permutations.arithmetic import Perm

SHARE = 8  # a sample is used if it has under one point in so many


def sample(chain: Chain, generators: Sequence[Perm]) -> Perm:
    """Let H <= L = <X>. Let S be a union of H-orbits that holds the base and its images under X, and
    meets each orbit that L moves. If a step's products agree with members of H on S, they are members.
    Sims's test must also show, at every point, that z conjugates K into H.

    Gives such an S, with the base first; or all the points in order, if S would not be small.
    """
    space, subgroup, size = chain.space, chain.generators[0], len(chain.space.points)
    space.ledger.sampled = True
    needed = [*chain.base, *(generator[point] for generator in generators for point in chain.base)]
    points: set[int] = set()
    for _, orbit in space.orbits(subgroup, needed):
        points |= orbit
        if SHARE * len(points) >= size:
            return space.identity
    for _, orbit in space.orbits(generators, range(size)):
        if len(orbit) > 1 and points.isdisjoint(orbit):
            points |= min((each for _, each in space.orbits(subgroup, sorted(orbit))), key=len)
            if SHARE * len(points) >= size:
                return space.identity
    return space.from_images([*chain.base, *sorted(points.difference(chain.base))])
