"""Colour refinement that can be undone."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, takewhile
from typing import Any

from certify.groups.arithmetic.domain import Perm

Numbers = Mapping[int, int]  # a number for some of the vertices
Counting = Callable[[Collection[int]], Numbers]  # how many arcs lead from a cell to each vertex
Trace = list[int]  # a hash of each split; a collision costs the solver time, and the checker uses none

DENSE = 40  # arcs from a cell to each vertex, beyond which a matrix is quicker
MATRIX = range(257, 6000)  # the degrees at which NumPy is loaded anyway, and a matrix is small


class Arcs:
    """A digraph, by the ends of the arcs from each vertex."""

    def __init__(self, rows: Sequence[Collection[int]]) -> None:
        self.rows = rows

    @cached_property
    def matrix(self) -> Any:
        """The adjacency matrix."""
        import numpy as np

        matrix = np.zeros((len(self.rows), len(self.rows)), np.uint8)
        for x, row in enumerate(self.rows):
            matrix[x, list(row)] = 1
        return matrix

    def count(self, cell: Collection[int]) -> Numbers:
        """How many arcs lead from the cell to each vertex."""
        rows = self.rows
        first = next(iter(cell))
        if first >= len(rows):  # a further vertex, which stands for a set
            return {}
        if len(cell) == 1:
            return dict.fromkeys(rows[first], 1)
        if len(rows) in MATRIX and len(cell) * len(rows[first]) > DENSE * len(rows):
            sums = self.matrix[list(cell)].sum(axis=0, dtype="uint16")
            (ends,) = sums.nonzero()
            return dict(zip(ends.tolist(), sums[ends].tolist(), strict=True))
        return Counter(chain.from_iterable(map(rows.__getitem__, cell)))

    def carried(self, forward: Perm, back: Perm) -> Counting:
        """`count` for the image of the graph under a permutation."""

        def count(cell: Collection[int]) -> Numbers:
            inside = [back[x] for x in cell if x < len(self.rows)]
            return {forward[y]: number for y, number in self.count(inside).items()} if inside else {}

        return count


class Cells:
    """A partition whose cells are numbered in the order in which they were split off."""

    def __init__(self, size: int) -> None:
        self.colour, self.members, self.parents = [0] * size, [set(range(size))], [0]
        self.effort = 0  # about the microseconds spent

    def discrete(self) -> bool:
        """Whether each vertex is alone."""
        return len(self.members) >= len(self.colour)

    def undo(self, count: int) -> None:
        """Go back to when there were `count` cells."""
        colour, members = self.colour, self.members
        while len(members) > count:
            cell, parent = members.pop(), self.parents.pop()
            members[parent] |= cell
            for vertex in cell:
                colour[vertex] = parent

    def counts(self, graph: Counting) -> Iterator[Numbers]:
        """The colourings by which a further graph comes in: its arcs from each cell, new ones too."""
        for cell in takewhile(lambda _: not self.discrete(), self.members):
            self.effort += len(cell)
            yield graph(cell)

    def refine(self, colourings: Iterable[Numbers], graphs: Sequence[Counting], trace: Trace) -> bool:
        """Split by the colourings, and then by the graphs, which must split nothing before that.

        An empty trace is filled. One that is full is followed, and the work stops with False if it differs.
        """
        colour, members, pending, queued = self.colour, self.members, list[int](), set[int]()
        following = bool(trace)

        def consequences() -> Iterator[Numbers]:
            while pending and not self.discrete():
                queued.remove(splitter := pending.pop())
                self.effort += len(members[splitter]) * len(graphs)
                yield from [count(members[splitter]) for count in graphs]

        for done, numbers in enumerate(chain(colourings, consequences())):
            classes = defaultdict(list)
            self.effort += 4 + len(numbers) // 3
            for vertex, number in numbers.items():
                classes[colour[vertex], number].append(vertex)
            labels = sorted(classes)
            summary = hash((*labels, *[len(classes[label]) for label in labels]))
            if not following:
                trace.append(summary)
            elif trace[done : done + 1] != [summary]:
                return False
            for label in labels:
                parent, part = label[0], classes[label]
                if len(part) < len(rest := members[parent]):
                    rest.difference_update(part)
                    number = len(members)
                    for vertex in part:
                        colour[vertex] = number
                    members.append(set(part))
                    self.parents.append(parent)
                    pending.append(parent if len(rest) < len(part) and parent not in queued else number)
                    queued.add(pending[-1])
        return True
