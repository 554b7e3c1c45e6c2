"""Searching the missing images of an open system, by guessing which state a vertex is and folding on."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from itertools import islice

from certify.learning.actions import Images, Model, close_paths
from certify.learning.folding.graph import Graph
from certify.support.errors import LimitError

VERTICES_COMPARED = 50
STATES_COMPARED = 50


def complete(
    graph: Graph, budget: int, unobserved: Mapping[str, int], apart: tuple[int, int] | None = None
) -> Model | None:
    """A solution on the states alone, or None if there is none. It keeps the two roots `apart` so.

    A step is one look at a vertex or an edge; over `budget` of them raise `LimitError`.
    """
    roots = {name: graph.root(vertex) for name, vertex in unobserved.items()}
    search = _Search(graph, budget, roots.values(), apart)
    choices: list[tuple[int, int, Iterator[int]]] = []
    while (vertex := search.most_constrained()) is not None:
        choices.append((len(search.trail), vertex, search.candidates(vertex)))
        while choices:
            mark, vertex, states = choices[-1]
            search.undo(mark)
            if (state := next(states, None)) is not None:
                search.merge(vertex, state)
                break
            choices.pop()
        else:
            return None
    return Model(search.images(), {name: search.find(search.numbers[root]) for name, root in roots.items()})


def _renumbered(graph: Graph, unobserved: Iterable[int]) -> tuple[list[dict[int, int]], dict[int, int]]:
    """Each root's neighbours by letter, and its number. Neither depends on the order of the equations."""
    darts: dict[int, dict[int, int]] = defaultdict(dict)
    for source, unknown, target, _ in graph.edges():
        darts[source][2 * unknown], darts[target][2 * unknown + 1] = target, source
    roots = list(dict.fromkeys([*range(graph.states), *unobserved]))
    numbers = {root: number for number, root in enumerate(roots)}
    for root in roots:  # the list grows as it is read
        for _, end in sorted(darts[root].items()):
            if end not in numbers:
                numbers[end] = len(roots)
                roots.append(end)
    return [{letter: numbers[end] for letter, end in sorted(darts[root].items())} for root in roots], numbers


class _Search:
    """A folded graph in which merges can be undone."""

    def __init__(
        self, graph: Graph, budget: int, unobserved: Iterable[int], apart: tuple[int, int] | None
    ) -> None:
        self.states, self.unknowns = graph.states, len(graph.system.unknowns)
        self.budget, self.steps = budget, 0
        self._spend(graph.edge_count)
        self.darts, self.numbers = _renumbered(graph, unobserved)
        self.apart = apart and (self.numbers[apart[0]], self.numbers[apart[1]])
        self.loose = sorted(range(self.states, len(self.darts)), key=lambda vertex: -len(self.darts[vertex]))
        self.placed = 0  # the loose vertices before this position are roots no longer
        self.parent: dict[int, int] = {}
        self.trail: list[Callable[[], object]] = []

    def _spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self.budget:
            raise LimitError(f"no solution was found within the budget of {self.budget:,} steps")

    def find(self, vertex: int) -> int:
        while vertex in self.parent:
            self.steps += 1
            vertex = self.parent[vertex]
        return vertex

    def undo(self, mark: int) -> None:
        while len(self.trail) > mark:
            self.trail.pop()()

    def merge(self, one: int, other: int) -> bool:
        """Merge two vertices and fold. False, with the folding half done, if that is contradictory."""
        waiting = [(one, other)]
        while waiting:
            kept, gone = sorted(map(self.find, waiting.pop()))
            if kept == gone:
                continue
            self._spend(1 + len(self.darts[gone]))
            if gone < self.states:
                return False
            self.parent[gone] = kept
            self.trail.append(partial(self.parent.pop, gone))
            for letter, end in self.darts[gone].items():
                if letter in self.darts[kept]:
                    waiting.append((end, self.darts[kept][letter]))
                else:
                    self.darts[kept][letter] = end
                    self.trail.append(partial(self.darts[kept].pop, letter))
        return self.apart is None or self.find(self.apart[0]) != self.find(self.apart[1])

    def most_constrained(self) -> int | None:
        """Of the first roots that are no states, the one with most edges to states, if there is any."""
        self.trail.append(partial(setattr, self, "placed", self.placed))
        while self.placed < len(self.loose) and self.loose[self.placed] in self.parent:
            self.placed += 1
        window = self.loose[self.placed : self.placed + VERTICES_COMPARED]
        self._spend(len(window))
        return max((vertex for vertex in window if vertex not in self.parent), key=self._ties, default=None)

    def _ties(self, vertex: int) -> tuple[int, int]:
        ends = self.darts[vertex].values()
        return sum(self.find(end) < self.states for end in ends), len(ends)

    def candidates(self, vertex: int) -> Iterator[int]:
        """The states that a vertex can be. A right guess tends to fold much, so those that do come first."""
        trials = self._trials(vertex)
        while batch := sorted(islice(trials, STATES_COMPARED)):
            yield from (state for _, state in batch)

    def _trials(self, vertex: int) -> Iterator[tuple[int, int]]:
        mark, blank_tried = len(self.trail), False
        for state in range(self.states):
            self._spend(1)
            blank = not self.darts[state] and state not in (self.apart or ())
            if not (blank and blank_tried):  # states without edges are all alike
                blank_tried, before = blank_tried or blank, len(self.parent)
                fits, merged = self.merge(vertex, state), len(self.parent) - before
                self.undo(mark)
                if fits:
                    yield -merged, state

    def images(self) -> Images:
        images: Images = [{} for _ in range(self.unknowns)]
        for state in range(self.states):
            for letter, end in self.darts[state].items():
                if letter % 2 == 0:
                    images[letter // 2][state] = self.find(end)
        for each in images:
            close_paths(each)
        return images
