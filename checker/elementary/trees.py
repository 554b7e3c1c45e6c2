"""Schreier trees, which the checker grows for itself."""

from collections.abc import Sequence

from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.space import Space

SHALLOW = 6


class Tree:
    """The orbit of `root` and, for each point y in it, an element u(y) that takes the root to y.

    Every label is a product of the generators, so each u(y) lies in their group. u(root) = 1.
    What a normal step leaves depends on u, so a chain's trees must stay as they are from release to release.
    """

    def __init__(self, space: Space, generators: Sequence[Perm], root: int, depth: int = SHALLOW) -> None:
        self.space, self.root, self.labels = space, root, list(generators)
        self.known = {root: space.identity}
        depth = 256 if len(space.points) <= 256 else depth
        while not self._grow(depth + (len(self.labels) - len(generators)) // 2):
            space.ledger.hold(space.cost)
            self.labels.append(self.forward(next(reversed(self.edges))))  # a short cut to the farthest point
        space.ledger.hold(8 * len(self.edges))

    def _grow(self, depth: int) -> bool:
        """Find the label on the edge into each point, and say whether the orbit closed within `depth`."""
        self.edges, closed = self.space.arithmetic.tree(self.labels, self.root, depth)
        self.space.ledger.spend(LOOP * len(self.edges) * (len(self.labels) + 1))
        return closed

    def word(self, point: int) -> list[Perm]:
        """The labels on the way from the root."""
        labels = []
        while point != self.root:
            labels.append(self.labels[self.edges[point]])
            point = self.space.inverse(labels[-1])[point]
        return labels[::-1]

    def multiply(self, images: Perm, point: int) -> Perm:
        """`images` times u(point)."""
        return self.space.product(images, *self.word(point))

    def divide(self, images: Perm, point: int) -> Perm:
        """`images` times the inverse of u(point). That is not worth forming for the images of a sample."""
        if len(images) == len(self.space.points):
            return self.space.product(images, self.back(point))
        return self.space.product(images, *map(self.space.inverse, reversed(self.word(point))))

    def forward(self, point: int) -> Perm:
        """u(point)."""
        return self.multiply(self.space.identity, point)

    def back(self, point: int) -> Perm:
        """The inverse of u(point), remembered if there is room."""
        if point in self.known:
            return self.known[point]
        inverse = self.space.inverse(self.labels[self.edges[point]])
        element = self.space.product(inverse, self.back(inverse[point]))
        if self.space.ledger.may_cache(self.space.cost):
            self.known[point] = element
        return element
