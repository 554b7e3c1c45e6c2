"""The checker's arithmetic in NumPy. A verdict that names it rests on this file, so it uses no solver code.

A permutation is an array of the standard library, whose items are Python integers as the rules expect.
NumPy works on views of those arrays.
"""

from array import array
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.permutations.arithmetic import Arithmetic, Perm

SQUARING = 2**32  # a larger exponent is left to the plain method, whose cost does not grow with it
WIDE = 32  # so many points in a layer of a search repay the cost of calling NumPy


class Images(array):  # type: ignore[type-arg]
    """The images of the points, as C integers. Never changed once made."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(self.tobytes())


def view(element: Any) -> NDArray[np.intc]:
    """The same memory, as a NumPy array."""
    return np.frombuffer(element, np.intc)


def copy(images: NDArray[np.intc]) -> Perm:
    """The permutation with these images."""
    element = Images("i")
    element.frombytes(images.data.cast("B"))
    return element


class NumpyArithmetic(Arithmetic):
    """Each method gives what the plain one gives."""

    name = "NumPy"

    def from_images(self, images: Iterable[int]) -> Perm:
        """The permutation with these images."""
        return Images("i", list(images))

    def moving(self, points: Iterable[int], images: Iterable[int]) -> Perm:
        """The permutation that takes these points to these images, and fixes the rest."""
        element = copy(view(self.identity))
        view(element)[np.fromiter(points, np.intp)] = np.fromiter(images, np.intc)
        return element

    def product(self, first: Perm, *others: Perm) -> Perm:
        """The product from left to right. `first` may hold the images of only some points."""
        if len(first) < self.degree:
            images = view(first)
            for other in others:
                images = view(other).take(images)
            return copy(images)
        *earlier, last = first, *others
        images = view(last)
        for other in reversed(earlier):  # so each look-up is in the array that is in the cache
            images = images.take(view(other), mode="wrap")  # nothing wraps, but this mode tests least
        return copy(images)

    def inverse(self, element: Perm) -> Perm:
        """The inverse."""
        inverse = copy(view(element))
        view(inverse)[view(element).astype(np.intp)] = view(self.identity)
        return inverse

    def power(self, element: Perm, exponent: int) -> Perm:
        """A power, by repeated squaring."""
        if not 0 < abs(exponent) < SQUARING:
            return super().power(element, exponent)
        value = factor = element if exponent > 0 else self.inverse(element)
        for digit in f"{abs(exponent):b}"[1:]:
            value = self.product(value, value, factor) if digit == "1" else self.product(value, value)
        return value

    def moved(self, element: Perm) -> list[int]:
        """The points that the element moves, in order."""
        points: list[int] = np.flatnonzero(view(element) != view(self.identity)).tolist()
        return points

    def orbit(self, generators: Sequence[Perm], root: int) -> set[int]:
        """The points that the generators reach from `root`."""
        points, frontier = {root}, {root}
        while 0 < len(frontier) < WIDE:
            frontier = {generator[point] for generator in generators for point in frontier} - points
            points |= frontier
        if not frontier:
            return points
        unseen, layer = np.ones(self.degree, bool), np.array(list(frontier))  # these lead back to the rest
        while len(layer):
            layer = np.concatenate([newly_reached(layer, generator, unseen) for generator in generators])
        return set(np.flatnonzero(~unseen).tolist())

    def tree(self, labels: Sequence[Perm], root: int, depth: int) -> tuple[dict[int, int], bool]:
        """Search breadth first, a label at a time."""
        unseen, layer, edges = np.ones(self.degree, bool), np.array([root]), {root: -1}
        unseen[root] = False
        for _ in range(depth + 1):
            reached = [newly_reached(layer, label, unseen) for label in labels]
            if not any(map(len, reached)):
                return edges, True
            for position, points in enumerate(reached):
                edges.update(zip(points.tolist(), repeat(position)))
            layer = np.concatenate(reached)
        return edges, False


def newly_reached(layer: NDArray[Any], element: Perm, unseen: NDArray[np.bool_]) -> NDArray[np.intc]:
    """The unseen images of distinct points, which are distinct too. They now count as seen."""
    images = view(element).take(layer)
    images = images[unseen.take(images)]
    unseen[images] = False
    return images
