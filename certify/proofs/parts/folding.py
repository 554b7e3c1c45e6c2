"""A merge trace as a chain of equalities, and as pictures."""

from itertools import accumulate
from typing import Any

from certify.proofs.parts.equations import equation_of, point, word_of
from certify.proofs.pictures import MOST_NODES, Bars, Edge, Graph, Node
from certify.proofs.values import Record, Rows, Symbol
from checker.learning.folding import Folding
from checker.ledger import Step

BARS = 10


class Replay:
    """The merges that the checker accepted, with the name that each class had at the time."""

    def __init__(self, step: Step) -> None:
        folding: Folding = step.values["folding"]
        self.folding, self.question, darts = folding, step.values["question"], step.values["merges"]
        self.states, self.unknowns = list(folding.system.states), list(folding.system.unknowns)
        self.named = self.states + list(folding.system.unobserved)
        self.merges = list(zip(darts[::2], darts[1::2], strict=True))
        self.equations = [folding.system.equations[number] for number in folding.used]
        self.offsets = list(accumulate((len(word) for _, word, _ in self.equations), initial=0))
        # The checker gives a path's last edge a vertex of its own. Here it is the end state from the start.
        first = list(range(len(folding.parent)))
        for (_, word, end), offset in zip(self.equations, self.offsets[1:], strict=True):
            if word:
                first[len(self.named) + offset - 1] = folding.system.vertex(end)
        self.origins = [first[vertex] for vertex in folding.origins]
        self.tip = first[folding.tip]
        self.numbers = list(
            accumulate(int(same == vertex >= len(self.named)) for vertex, same in enumerate(first))
        )
        self.arrivals, self.identified = self._replay()

    def _replay(self) -> tuple[list[tuple[int, int]], list[int]]:
        """The two classes that each merge joins, and how many vertices are states after so many merges."""
        parent, size = list(range(len(self.numbers))), [1] * len(self.numbers)
        arrivals, identified = [], [0]

        def find(vertex: int) -> int:
            while parent[vertex] != vertex:
                parent[vertex] = parent[parent[vertex]]
                vertex = parent[vertex]
            return vertex

        for start, word, end in self.equations:
            if not word and "?" in start + end:
                low, high = sorted(find(self.folding.system.vertex(side)) for side in (start, end))
                parent[high] = low
        self.starts = list(map(find, self.origins))
        for first, second in self.merges:
            arrivals.append((find(self.origins[first ^ 1]), find(self.origins[second ^ 1])))
            low, high = sorted(arrivals[-1])
            identified.append(identified[-1] + size[high] * (low < len(self.states) <= high))
            parent[high], size[low] = low, size[low] + size[high] * (low < high)
        return arrivals, identified

    def name(self, vertex: int) -> Any:
        """A state, or the symbol for a point on the way."""
        return point(self.named[vertex]) if vertex < len(self.named) else Symbol("v", self.numbers[vertex])

    def record(self) -> Record:
        """The data for parts/folding.j2."""
        frames, met = self._frames(), self.folding.met
        marks = sorted({len(self.merges) * bar // BARS for bar in range(1, BARS + 1)})
        return Record(
            paths=Rows(range(len(self.equations)), self._path),
            question=Rows(range(self.offsets[-1], len(self.origins) // 2), lambda edge: self._dart(2 * edge)),
            tip=self.name(self.tip),
            points=self.numbers[-1] if self.numbers else 0,
            merges=Rows(range(len(self.merges)), self._merge),
            images=Rows(self._shown_images(), self._image),
            met=met and [self.name(state) for state in met],
            frames=frames,
            summary=None
            if frames or not self.merges
            else Bars([(mark, self.identified[mark]) for mark in marks]),
        )

    def _dart(self, dart: int) -> Record:
        word = word_of((self.folding.letters[dart],), self.unknowns)
        return Record(start=self.name(self.origins[dart]), word=word, end=self.name(self.origins[dart ^ 1]))

    def _path(self, path: int) -> Record:
        equation = equation_of(self.equations[path], self.unknowns, self.folding.used[path])
        edges = Rows(range(*self.offsets[path : path + 2]), lambda edge: self._dart(2 * edge))
        return Record(number=equation.number, edges=edges or [equation])

    def _merge(self, merge: int) -> Record:
        first, second = map(self._dart, self.merges[merge])
        return Record(first=first, second=second, names=[self.name(root) for root in self.arrivals[merge]])

    def _shown_images(self) -> list[int]:
        """For each image that the trace forces, the first dart that shows it."""
        darts: dict[tuple[int, int], int] = {}
        roots = list(map(self.folding.find, self.folding.origins))
        for dart, letter in enumerate(self.folding.letters):
            if letter % 2 == 0 and max(roots[dart], roots[dart ^ 1]) < len(self.states):
                darts.setdefault((letter, roots[dart]), dart)
        return [darts[key] for key in sorted(darts)]

    def _image(self, dart: int) -> Record:
        start, end = (self.name(self.folding.find(self.origins[each])) for each in (dart, dart ^ 1))
        return Record(start=start, step=self._dart(dart), end=end)

    def _frames(self) -> list[Record]:
        """The graph before each merge, with its two edges marked, and after the last. None if it is large."""
        if not self.merges or len(self.origins) > 4 * MOST_NODES or len(set(self.origins)) > MOST_NODES:
            return []
        roots, frames = self.starts, []
        for merge, darts in enumerate(self.merges):
            picture = self._picture(roots, {dart // 2 for dart in darts})
            frames.append(Record(picture=picture, number=merge + 1, merge=self._merge(merge)))
            low, high = sorted(self.arrivals[merge])
            roots = [low if root == high else root for root in roots]
        return [*frames, Record(picture=self._picture(roots, set()), number=None, merge=None)]

    def _picture(self, roots: list[int], marked: set[int]) -> Graph:
        edges: dict[tuple[int, int, int], bool] = {}
        for edge, letter in enumerate(self.folding.letters[::2]):
            forwards = 2 * edge + letter % 2
            key = roots[forwards], roots[forwards ^ 1], letter // 2
            edges[key] = edges.get(key, False) or edge in marked
        nodes = [Node(root, self.name(root), marked=root < len(self.states)) for root in sorted(set(roots))]
        return Graph(nodes, [Edge(*key[:2], self.unknowns[key[2]], marked) for key, marked in edges.items()])
