"""Colour refinement. It treats all vertices alike, so it commutes with any renaming of them."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from copy import copy
from itertools import chain
from typing import Any

from ..ledger import LOOP, Ledger
from ..permutations.arithmetic import Perm

Name = tuple[Any, ...]  # says where a colouring or a graph comes from
Colouring = tuple[Name, Mapping[int, int]]  # a number for some of the vertices
Tally = tuple[Name, dict[tuple[int, int], int]]  # how many vertices of each cell were given each number


class Digraph:
    """`rows[x]` holds the ends of the arcs from x, each once."""

    def __init__(self, name: Name, rows: Sequence[Collection[int]], ledger: Ledger) -> None:
        self.name, self.rows, self.ledger = name, rows, ledger
        self.columns: list[int] = []  # for each vertex, a bit for the start of each arc into it
        self.frame: tuple[Perm, Perm] | None = None

    def moved(self, element: Perm, inverse: Perm) -> "Digraph":
        """The image of the graph under a permutation."""
        image = copy(self)
        image.frame = element, inverse
        return image

    def counts(self, cell: list[int]) -> Mapping[int, int]:
        """For each vertex with arcs from the cell, their number."""
        if self.frame is None:
            return self._counts(cell)
        element, inverse = self.frame
        found = self._counts([inverse[x] for x in cell if x < len(self.rows)])  # and no vertex of a set
        return {element[y]: count for y, count in found.items()}

    def _counts(self, cell: list[int]) -> Mapping[int, int]:
        size, rows = len(self.rows), [self.rows[x] for x in cell]
        arcs, by_bits = sum(map(len, rows)), size * (4 + size // 512)
        self.ledger.spend(4 * min(arcs, by_bits) + LOOP * len(cell))
        if arcs <= by_bits:
            return Counter(chain.from_iterable(rows))
        if not self.columns:
            self.ledger.hold(size * size // 60)
            self.ledger.spend(sum(map(len, self.rows)) * (LOOP + size // 512))
            self.columns += [0] * size
            for x, row in enumerate(self.rows):
                bit = 1 << x
                for y in row:
                    self.columns[y] |= bit
        bits = sum(1 << x for x in cell)
        return {y: count for y, column in enumerate(self.columns) if (count := (column & bits).bit_count())}


class Partition:
    """Numbered cells of vertices. `lists[c]` holds those of the cell c, and perhaps some that have left."""

    def __init__(self, size: int, ledger: Ledger) -> None:
        self.cell_of, self.sizes, self.lists, self.ledger = [0] * size, [size], [[*range(size)]], ledger

    def copy(self) -> "Partition":
        """The same cells, to be split further."""
        self.ledger.spend(len(self.cell_of) + 16 * LOOP)
        other = Partition(0, self.ledger)
        other.cell_of, other.sizes, other.lists = self.cell_of[:], self.sizes[:], self.lists[:]
        return other

    def cell(self, number: int) -> list[int]:
        """The vertices of a cell."""
        if len(self.lists[number]) > self.sizes[number]:
            self.ledger.spend(4 * len(self.lists[number]))
            self.lists[number] = [x for x in self.lists[number] if self.cell_of[x] == number]
        return self.lists[number]

    def refine(self, colourings: list[Colouring], graphs: list[Digraph], anew: bool) -> Iterator[Tally]:
        """Split by the colourings, and then by the number of arcs from each cell, until nothing splits.

        Gives a tally before each split. Unless `anew`, the graphs split nothing before the colourings did.
        """
        waiting = dict.fromkeys(range(len(self.sizes)) if anew else ())
        for name, numbers in colourings:
            yield from self._split(name, numbers, waiting)
        while waiting and len(self.sizes) < len(self.cell_of):
            number, _ = waiting.popitem()
            cell = self.cell(number)
            for graph in graphs:
                yield from self._split((graph.name, number), graph.counts(cell), waiting)

    def _split(self, name: Name, numbers: Mapping[int, int], waiting: dict[int, None]) -> Iterator[Tally]:
        """Part the vertices of each cell by their numbers. Those without one stay where they are."""
        self.ledger.spend(2 * LOOP * (len(numbers) + 16))
        cell_of, sizes = self.cell_of, self.sizes
        parts: dict[tuple[int, int], list[int]] = {}
        for x, number in numbers.items():
            parts.setdefault((cell_of[x], number), []).append(x)
        yield name, {label: len(part) for label, part in parts.items()}
        for (old, _), part in sorted(parts.items()):
            if len(part) < sizes[old]:
                new = len(sizes)
                for x in part:
                    cell_of[x] = new
                sizes[old] -= len(part)
                sizes.append(len(part))
                self.lists.append(part)
                # The arcs from one part follow from those from the other and from the whole.
                waiting[new if old in waiting or sizes[new] <= sizes[old] else old] = None
