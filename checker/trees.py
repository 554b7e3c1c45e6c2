"""Schreier trees, which the checker grows for itself."""

from bisect import bisect_left
from collections.abc import Sequence

from .permutations import LOOP, Perm, Space

SHALLOW = 6


class Tree:
    """The orbit of `root` and, for each point y in it, an element u(y) that takes the root to y.

    Every label is a product of the generators, so each u(y) lies in their group. u(root) = 1.
    What a normal step leaves depends on u, so a chain's trees must stay as they are from release to release.
    """

    def __init__(self, space: Space, generators: Sequence[Perm], root: int, depth: int = SHALLOW) -> None:
        self.space, self.root, self.labels = space, root, list(generators)
        depth = 256 if space.small else depth
        cyclic, exponents = len(generators) == 1, {id(each): 1 for each in generators}
        while not self._grow(depth + (len(self.labels) - len(generators)) // 2, cyclic):
            space.ledger.hold(space.cost)
            word = self.word(next(reversed(self.edges)))  # its product is a short cut
            if cyclic:  # one power is quicker, and is charged as the product would be
                space.ledger.spend(space.cost * (len(word) - 1) + 4 * LOOP)
                exponent = sum(exponents[id(label)] for label in word)
                self.labels.append(space.turned(generators[0], exponent))
                exponents[id(self.labels[-1])] = exponent
            else:
                self.labels.append(space.product(*word))

    def _grow(self, depth: int, cyclic: bool) -> bool:
        """Search breadth first, and say whether the orbit closed within `depth` edges.

        If `cyclic`, the labels commute. A point w a then needs no later label b, since w b a came first.
        """
        edges = {self.root: -1}  # for each point, the label on the edge into it
        self.edges, self.known, frontier = edges, {self.root: self.space.identity}, [self.root]
        for distance in range(depth + 1):
            self.space.ledger.spend(LOOP * len(frontier) * (len(self.labels) + 1))
            reached = []
            for position, label in enumerate(self.labels):
                if cyclic and position and distance:  # the frontier is in the order of its labels
                    frontier = frontier[bisect_left(frontier, position, key=edges.__getitem__) :]
                for point in frontier:
                    if label[point] not in edges:
                        edges[label[point]] = position
                        reached.append(label[point])
            if not reached:
                self.space.ledger.hold(8 * len(edges))
                return True
            frontier = reached
        return False

    def back(self, point: int) -> Perm:
        """The inverse of u(point), remembered if there is room."""
        space, path = self.space, []
        while point not in self.known:
            inverse = space.inverse(self.labels[self.edges[point]])
            path.append((point, inverse))
            point = inverse[point]
        element = self.known[point]
        for point, inverse in reversed(path):
            element = inverse if element is space.identity else space.product(inverse, element)
            if space.ledger.may_cache(space.cost):
                self.known[point] = element
        return element

    def word(self, point: int) -> list[Perm]:
        """The labels on the way from the root."""
        labels = []
        while point != self.root:
            labels.append(self.labels[self.edges[point]])
            point = self.space.inverse(labels[-1])[point]
        return labels[::-1]

    def forward(self, point: int) -> Perm:
        """u(point)."""
        return self.space.product(*self.word(point) or [self.space.identity])
