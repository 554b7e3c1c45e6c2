"""The graph of a system, folded."""

from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress
from operator import ne
from typing import Any, NamedTuple

from certify.learning.folding import kernels
from certify.learning.folding.compiling import run, scratch
from certify.learning.folding.kernels import NONE, Classes, Forest, Ints, Paths
from certify.learning.folding.system import System

UNHASHED_LETTERS = 6  # up to here, a full table takes no more memory than a hashed one


class Trace(NamedTuple):
    """The equations that a conclusion needs, and its merges: two darts each, counted along those."""

    equations: list[int]
    merges: list[int]

    def within(self, numbers: Sequence[int]) -> "Trace":
        """The same trace in a larger system, where the equations have these numbers."""
        return Trace([numbers[equation] for equation in self.equations], self.merges)


class Edge(NamedTuple):
    """An edge of the folded graph, between two roots, and a dart that gave rise to it."""

    source: int
    unknown: int
    target: int
    dart: int


class Graph:
    """A path for each equation, folded until two states meet or nothing more can be merged.

    With `stop_when_solved` the last equations may be left out; `refutes` evaluates them far faster.
    An equation whose end is NONE asks where its word leads, and says nothing.
    """

    def __init__(self, system: System, stop_when_solved: bool = False) -> None:
        self.system = system
        offsets, letters = system.words.offsets, system.words.letters
        self.states, self.size = len(system.states), len(letters)
        self.named = self.states + system.unobserved
        self.paths = Paths(self.states, self.named, offsets, letters, self._filled(2 * self.size))
        self.absurd = self._run(kernels.lay_out, self.paths, system.starts, system.ends)
        self.classes = self._separate_classes()
        complete = 2 * self.states * len(system.unknowns) + (not stop_when_solved)
        taken, self.merges, *self.met = self._run(kernels.fold, self.paths, self.classes, complete)
        self.vertices = self.named + (taken + 1) // 2
        self.contradictory = self.absurd != NONE or self.met[0] != NONE

    def _run(self, kernel: Callable[..., Any], *arguments: Any) -> Any:
        return run(self.size, kernel, *arguments)

    def _filled(self, length: int, value: int = 0) -> Ints:
        return scratch(self.size, length, value)

    def _separate_classes(self) -> Classes:
        vertices, darts, letters = self.named + self.size, 2 * self.size, 2 * len(self.system.unknowns)
        hashed = letters > UNHASHED_LETTERS
        return Classes(
            parent=self._filled(vertices, NONE),
            size=self._filled(vertices, 1),
            first=self._filled(vertices, NONE),
            following=self._filled(darts),
            hashed=hashed,
            stride=letters + hashed,
            buckets=self._filled(1 << darts.bit_length() if hashed else vertices * letters, NONE),
            owner=self._filled(darts * hashed),
            chain=self._filled(darts * hashed),
            merges=self._filled(darts + 2),
        )

    def root(self, vertex: int) -> int:
        """The name of a vertex's class."""
        return int(kernels.find(self.classes.parent, vertex))

    @property
    def tip(self) -> int:
        """The vertex where the last path stops."""
        return int(self.paths.origins[-1] if self.paths.offsets[-2] < self.size else self.system.starts[-1])

    @cached_property
    def _edge_columns(self) -> list[Ints]:
        darts, sources, targets = (self._filled(self.vertices - self.named) for _ in range(3))
        count = self._run(kernels.list_edges, self.paths, self.classes, darts, sources, targets)
        return [column[:count] for column in (darts, sources, targets)]

    @property
    def edge_count(self) -> int:
        """How many edges the folded graph has."""
        return len(self._edge_columns[0])

    def edges(self) -> Iterator[Edge]:
        """The edges of the folded graph, by their sources."""
        for dart, source, target in zip(*self._edge_columns, strict=True):
            yield Edge(source, self.paths.letters[dart >> 1] >> 1, target, dart)

    @cached_property
    def forced(self) -> list[Edge]:
        """The edges that join two states."""
        from_states = range(bisect_right(self._edge_columns[1], self.states - 1))
        return [edge for _, edge in zip(from_states, self.edges(), strict=False) if edge.target < self.states]

    @property
    def solved(self) -> bool:
        """Whether each state has an edge to a state for each unknown."""
        return not self.contradictory and len(self.forced) == self.states * len(self.system.unknowns)

    @cached_property
    def table(self) -> Ints:
        """At `2 * unknowns * state + letter`, the forced image, or NONE."""
        width = 2 * len(self.system.unknowns)
        table = self._filled(width * self.states, NONE)
        for source, unknown, target, _ in self.forced:
            table[width * source + 2 * unknown] = target
            table[width * target + 2 * unknown + 1] = source
        return table

    def refutes(self, system: System) -> list[int]:
        """The equations of a system whose words the forced images take to another state than their end."""
        words, points, width = system.words, system.starts[:], 2 * len(system.unknowns)
        run(len(words.letters), kernels.walk, self.table, width, words.offsets, words.letters, points)
        if points == system.ends:
            return []
        wrong = compress(range(len(points)), map(ne, points, system.ends))
        return [number for number in wrong if points[number] != NONE]

    def trace_of_contradiction(self) -> Trace:
        """Why two states are one."""
        return self.trace(self.met) if self.absurd == NONE else Trace([self.absurd], [])

    def trace_of_images(self, unobserved: Iterable[int] = ()) -> Trace:
        """Why the forced edges join their states, and why these vertices are the states that they are."""
        origins = self.paths.origins
        goals = [
            vertex
            for edge in self.forced
            for vertex in (edge.source, origins[edge.dart], edge.target, origins[edge.dart ^ 1])
        ]
        goals += [x for each in unobserved if self.root(each) < self.states for x in (each, self.root(each))]
        return self.trace(goals, (edge.dart for edge in self.forced))

    def trace(self, goals: Sequence[int], darts: Iterable[int] = ()) -> Trace:
        """The merges that join each pair of vertices in `goals`. The paths of `darts` count as used."""
        needed = self.needed_merges(goals)
        kept, edges, used = (
            self._filled(2 * sum(needed)),
            self._filled(self.size),
            self._filled(len(self.system.words)),
        )
        for dart in darts:
            edges[dart >> 1] = 1
        self._run(kernels.keep_needed, self.paths, self.classes.merges, needed, kept, edges, used)
        return Trace(list(compress(range(len(used)), used)), kept.tolist())

    def needed_merges(self, goals: Sequence[int]) -> Ints:
        """For each merge, 1 if joining the pairs of vertices in `goals` rests on it, and otherwise 0."""
        vertices = self.vertices
        forest = Forest(
            link=self._filled(vertices),
            rank=self._filled(vertices, vertices),
            degree=self._filled(vertices),
            top=self._filled(vertices, NONE),
            needed=self._filled(self.merges),
            waiting=self._filled(self.merges),
        )
        self._run(kernels.root_forest, self.paths, self.classes.merges, forest)
        self._run(kernels.mark_needed, self.paths, self.classes.merges, forest, array("i", goals))
        return forest.needed
