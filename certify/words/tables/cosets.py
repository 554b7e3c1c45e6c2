"""Cosets of a subgroup H that permutes like pieces, as lists of images that a table can follow.

The orbits of H are *cells*, and H holds every member that keeps each cell. So a coset H g is known by
where g takes the cells. The images of a cell join the domain as new points, and the cells lead the base.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import comb

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.orbits import orbits
from certify.groups.permutation import Group, Permutation
from certify.words.spelling import Spelling

Cell = frozenset[int]

MOST_IMAGES = 20_000  # of one cell; a cell with more is cut into parts, which a word must then keep apart
MOST_POINTS = 2**16


class Cosets:
    """`spelling` is the group on the old points and the new. `points` has the number there of each cell."""

    def __init__(self, plain: Spelling, like: Sequence[Perm]) -> None:
        self.plain, self.like = plain, like
        size = plain.domain.size
        self.numbers: dict[Cell, int] = {frozenset([point]): point for point in range(size)}
        self.orbits = set(map(frozenset, orbits(like, range(size))))
        self.points: dict[Cell, int] = {}
        self.is_cut = False
        for orbit in orbits(plain.generators, range(size)):
            inside = set(orbit)
            cells = sorted(
                (sorted(cell) for cell in self.orbits if cell <= inside), key=lambda x: (len(x), x)
            )
            for cell in cells if len(cells) > 1 else []:
                if (
                    not self._add(frozenset(cell)) and cell is not cells[-1]
                ):  # the last follows from the others
                    self._add_in_parts(cell, len(orbit))
        images = (
            {number: self.numbers[image(cell, generator)] for cell, number in self.numbers.items()}
            for generator in plain.generators
        )
        self.spelling = Spelling(Group.of(map(Permutation.from_mapping, images)), plain.metric)

    def _add(self, cell: Cell) -> bool:
        """Number the images of a cell, unless they are too many."""
        if cell not in self.numbers:
            room = min(MOST_IMAGES, MOST_POINTS - len(self.numbers))
            found = list(islice(self._images(cell), max(0, room) + 1))
            if len(found) > room:
                return False
            self.numbers.update({each: number for number, each in enumerate(found, len(self.numbers))})
        self.points[cell] = self.numbers[cell]
        return True

    def _images(self, cell: Cell) -> Iterator[Cell]:
        queue, seen = [cell], {cell}
        for each in queue:  # the list grows as it is read
            yield each
            for generator in self.plain.generators:
                if (reached := image(each, generator)) not in seen:
                    seen.add(reached)
                    queue.append(reached)

    def _add_in_parts(self, cell: list[int], among: int) -> None:
        self.is_cut, size = True, 1
        while size < len(cell) and comb(among, size + 1) <= MOST_IMAGES:
            size += 1
        for start in range(0, len(cell), size):
            if not self._add(frozenset(part := cell[start : start + size])):
                self.points.update({frozenset([point]): point for point in part})

    def images(self, element: Perm) -> dict[int, int]:
        """Where a member of the plain group takes the points that stand for cells."""
        return {point: self.numbers[image(cell, element)] for cell, point in self.points.items()}

    def are_kept(self, relabelling: Perm) -> bool:
        """Whether a relabelling of the group takes H to itself."""
        return all(image(cell, relabelling) in self.orbits for cell in self.orbits)

    def same(self, first: Perm, second: Perm) -> bool:
        """Whether two members lie in one coset."""
        return all(image(cell, first) == image(cell, second) for cell in self.orbits)


def image(cell: Cell, element: Perm) -> Cell:
    """Where an element takes a set of points."""
    return frozenset([element[point] for point in cell])
