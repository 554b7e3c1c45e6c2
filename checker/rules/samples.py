"""Where a step's products are evaluated: at every point, or at a sample that is enough."""

from collections.abc import Sequence
from typing import Any

from ..elementary.chains import Chain
from ..elementary.trees import SHALLOW, Tree
from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..reading import require

LEAST_DEGREE = 10_000  # on fewer points, the search for a sample costs more than it saves
SHARE = 8  # a sample is used if it has at most one point in so many


class Everywhere:
    """Products are given as lists of factors, and evaluated at every point."""

    depth = SHALLOW  # for a tree that serves this step alone

    def __init__(self, chain: Chain) -> None:
        self.chain = chain

    def forward(self, tree: Tree, point: int) -> list[Perm]:
        """Factors of u(point)."""
        return [tree.forward(point)]

    def back(self, tree: Tree, point: int) -> list[Perm]:
        """Factors of the inverse of u(point)."""
        return [tree.back(point)]

    def require_member(self, factors: list[Perm], kind: str, level: int = 0, **values: Any) -> None:
        """Check that the product lies in H."""
        self.chain.require_member(self.chain.space.product(*factors), kind, level, **values)


class Sample(Everywhere):
    """Let H <= L = <X>. Let S be a union of H-orbits that holds the base and its images under X, and
    meets each orbit that L moves. If a step's products agree with members of H on S, they are members.

    Sims's test must also show, at every point, that z conjugates K into H.
    """

    depth = 3 * SHALLOW  # a short cut is made at every point, and would cost more than it saves

    def __init__(self, chain: Chain, points: set[int]) -> None:
        self.chain, self.points = (
            chain,
            chain.space.from_images([*chain.base, *sorted(points - set(chain.base))]),
        )

    def forward(self, tree: Tree, point: int) -> list[Perm]:
        """Factors of u(point)."""
        return tree.word(point)

    def back(self, tree: Tree, point: int) -> list[Perm]:
        """Factors of the inverse of u(point)."""
        return [*map(self.chain.space.inverse, reversed(tree.word(point)))]

    def require_member(self, factors: list[Perm], kind: str, level: int = 0, **values: Any) -> None:
        """Check that the product agrees on the sample with a member of H."""
        images, path = self.moved(self.points, factors), []
        for place, tree in enumerate(self.chain.trees[level:], level):
            if images[place] != tree.root and images[place] in tree.edges:
                path.append((tree, images[place]))
                images = self.moved(images, self.back(tree, images[place]))
        require(images == self.points, f"a {kind} does not sift through the chain")
        self.chain.space.ledger.note(kind, path=path, **values)

    def moved(self, points: Perm, factors: list[Perm]) -> Perm:
        """The images of some points under a product."""
        space = self.chain.space
        space.ledger.spend((len(points) + 4 * LOOP) * len(factors) + len(self.chain.base))
        for factor in factors:
            points = space.arithmetic.product(points, factor)
        return points


def evaluation(chain: Chain, generators: Sequence[Perm]) -> Everywhere:
    """The cheaper way to check a step from H to the group L of `generators`."""
    space, subgroup, size = chain.space, chain.generators[0], len(chain.space.points)
    if size < LEAST_DEGREE or not space.ledger.may_sample:
        return Everywhere(chain)
    space.ledger.sampled = True
    space.ledger.spend(LOOP * len(chain.base) * len(generators))
    sample: set[int] = set()
    for point in [*chain.base, *(generator[point] for generator in generators for point in chain.base)]:
        if point not in sample:
            sample |= space.orbit(subgroup, point)
        if SHARE * len(sample) > size:
            return Everywhere(chain)
    for _, orbit in space.orbits(generators, range(size)):
        if len(orbit) > 1 and sample.isdisjoint(orbit):
            sample |= min((each for _, each in space.orbits(subgroup, orbit)), key=len)
    return Sample(chain, sample) if SHARE * len(sample) <= size else Everywhere(chain)
