"""Schreier trees."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Any

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element, Letters, inverted, product
from certify.groups.arithmetic.orbits import WIDE

DEPTH = 10  # a deeper tree gets a further label, as a short cut
MANY = 12  # generators
UNREACHED = -2


class WideEdges(Mapping[int, int]):
    """The edges of a large tree, as a label for every point of the domain."""

    def __init__(self, labels: Sequence[int], points: Sequence[int]) -> None:
        self.labels, self.points = labels, points

    def __contains__(self, point: Any) -> bool:
        return bool(self.labels[point] != UNREACHED)

    def __getitem__(self, point: int) -> int:
        if (label := self.labels[point]) == UNREACHED:
            raise KeyError(point)
        return label

    def __iter__(self) -> Iterator[int]:
        return iter(self.points)

    def __len__(self) -> int:
        return len(self.points)


class Tree:
    """The orbit of `root` under `generators`, with a short word u(y) from the root to each point y."""

    def __init__(self, domain: Domain, root: int, generators: Sequence[Element]) -> None:
        self.domain, self.root, self.generators = domain, root, list(generators)
        self.labels: Letters = []
        self.perms: list[Perm] = []  # of the labels; those at 2i and 2i + 1 are inverses
        for generator in generators:
            self._add_label(generator)
        depth = DEPTH
        while not self._grow(depth):
            self._add_label(product(domain, self.word(self.points[-1])))
            depth += 1

    def _add_label(self, element: Element) -> None:
        self.labels += [(element, 1), (element, -1)]
        self.perms += [element.perm, element.power(-1)]

    def _grow(self, depth: int) -> bool:
        edges, points, start = {self.root: -1}, [self.root], 0
        self.edges: Mapping[int, int] = edges  # the label that leads to each point
        self.points: Sequence[int] = points
        for distance in range(depth + 1):
            frontier, start = points[start:], len(points)
            if len(frontier) > WIDE and not self.domain.small:
                return self._grow_wide(frontier, depth - distance)
            for label, perm in enumerate(self.perms):
                for point in frontier:
                    image = perm[point]
                    if image not in edges:
                        edges[image] = label
                        points.append(image)
            if start == len(points):
                return True
        return False

    def _grow_wide(self, frontier: Any, depth: int) -> bool:
        """Go on with the same search, by NumPy."""
        import numpy as np

        labels, layers = np.full(self.domain.size, UNREACHED, np.int32), [np.array(self.points)]
        labels[layers[0]], frontier = list(self.edges.values()), np.array(frontier)
        for _ in range(depth + 1):
            reached = []
            for label, perm in enumerate(self.perms):
                images = np.asarray(perm).take(frontier)
                reached.append(images[labels.take(images) == UNREACHED])
                labels[reached[-1]] = label
            layers.append(frontier := np.concatenate(reached))
            if not len(frontier):
                break
        self.points = np.concatenate(layers).data
        self.edges = WideEdges(labels.data, self.points)
        return not len(frontier)

    def label_elements(self) -> list[Element]:
        """The generators and the short cuts."""
        return [label for label, _ in self.labels[::2]]

    def __len__(self) -> int:
        return len(self.points)

    def with_generator(self, element: Element) -> "Tree":
        """The tree for one generator more. Among many, one that keeps the orbit is not worth a search."""
        generators, perm = [*self.generators, element], element.perm
        if len(generators) <= MANY or any(perm[point] not in self.edges for point in self.points):
            return Tree(self.domain, self.root, generators)
        tree = copy(self)
        tree.generators, tree.labels, tree.perms = generators, list(self.labels), list(self.perms)
        tree._add_label(element)
        return tree

    def word(self, point: int) -> Letters:
        """The word for u(point)."""
        return inverted(self.word_back(point))

    def word_back(self, point: int) -> Letters:
        """The word for the inverse of u(point)."""
        letters = []
        while point != self.root:
            label = self.edges[point] ^ 1
            letters.append(self.labels[label])
            point = self.perms[label][point]
        return letters

    def steps_back(self, point: int) -> list[Perm]:
        """The permutations in that word."""
        steps = []
        while point != self.root:
            steps.append(step := self.perms[self.edges[point] ^ 1])
            point = step[point]
        return steps

    def divide(self, perm: Perm, point: int) -> Perm:
        """`perm` times the inverse of u(point)."""
        if not self.domain.small:
            return self.domain.product(perm, self.steps_back(point))
        while point != self.root:  # on few points, the calls would cost more than the products
            step = self.perms[self.edges[point] ^ 1]
            perm, point = self.domain.multiply(perm, step), step[point]
        return perm

    def fix_root(self, letters: Letters) -> Element:
        """The word, divided by the u(y) that makes it fix the root."""
        point = self.root
        for element, exponent in letters:
            point = element.power(exponent)[point]
        return product(self.domain, letters + self.word_back(point))
