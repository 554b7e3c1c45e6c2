"""Writing a word of the closure as a product of the known words."""

from itertools import groupby

from certify.groups.permutation import Word
from certify.learning.folding.graph import Graph
from certify.learning.word_search import Move, Reduced, chain, inverse, reduce, times

LONGEST_LINE = 200  # a longer product is named, which keeps an exponentially long one small
SEARCH_LETTERS = 200_000


def product(graph: Graph, forwards: bool) -> list[Word]:
    """A straight-line program for the last word of a one-state graph, whose path has folded to a loop.

    With `forwards`, a product that uses no inverse is preferred.
    """
    known = len(graph.system.words) - 1
    if forwards and (found := _search(graph, inverses=False)) is not None:
        return [_powers(found)]
    potentials = _Potentials(graph)
    last, found = potentials.tip_value(), _search(graph, inverses=True)
    if found is not None and (len(found) < len(last) or max(last, default=0) >= 2 * known):
        return [_powers(found)]
    return _program(known, [*potentials.lines, last])


def _search(graph: Graph, inverses: bool) -> Reduced | None:
    """A short product, if a small search finds one."""
    words = graph.system.words
    *known, word = (reduce(words[number]) for number in range(len(words)))
    ahead = [Move((number, 1), each, 0) for number, each in enumerate(known)]
    back = [Move((number, -1), inverse(each), 0) for number, each in enumerate(known)]
    if inverses:
        ahead = back = ahead + back
    found = chain(0, word, 0, (lambda _: ahead, lambda _: back), len(word) + 100, SEARCH_LETTERS)
    return None if found is None else reduce(2 * number + (sign < 0) for number, sign in found)


class _Potentials:
    """Replays the needed merges, keeping for each vertex v a product g with p(v) = g p(parent of v).

    p(v) is the word along the path to v. A product's letter 2i is known word i, or after those a line.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph, self.known = graph, len(graph.system.words) - 1
        offsets = graph.paths.offsets
        self.closing = {offsets[i + 1] - 1: i for i in range(self.known) if offsets[i + 1] > offsets[i]}
        self.parent: dict[int, tuple[int, Reduced]] = {}
        self.size: dict[int, int] = {}
        self.lines: dict[Reduced, int] = {}
        for merge, needed in enumerate(graph.needed_merges([0, graph.tip])):
            if needed:
                self._merge(*graph.classes.merges[2 * merge : 2 * merge + 2])

    def tip_value(self) -> Reduced:
        """The last word, as a product."""
        return times(self._find(self.graph.tip)[1], inverse(self._find(0)[1]))

    def _find(self, vertex: int) -> tuple[int, Reduced]:
        value: Reduced = ()
        while vertex in self.parent:
            vertex, step = self.parent[vertex]
            value = times(value, step)
        return vertex, value

    def _arrival(self, dart: int) -> tuple[int, Reduced]:
        """The root r where a dart arrives, and the g with p(root it leaves) letter = g p(r)."""
        origins, known = self.graph.paths.origins, self.closing.get(dart >> 1)
        root, after = self._find(origins[dart ^ 1])
        crossing = () if known is None else (2 * known + dart % 2,)
        return root, times(times(inverse(self._find(origins[dart])[1]), crossing), after)

    def _merge(self, first: int, second: int) -> None:
        arrivals = sorted(map(self._arrival, (first, second)), key=lambda each: self.size.get(each[0], 1))
        (small, to_small), (large, to_large) = arrivals
        self.parent[small] = large, self._named(times(inverse(to_small), to_large))
        self.size[large] = self.size.get(large, 1) + self.size.get(small, 1)

    def _named(self, value: Reduced) -> Reduced:
        if len(value) <= LONGEST_LINE:
            return value
        line = min(value, inverse(value))
        return (2 * self.lines.setdefault(line, self.known + len(self.lines)) + (line != value),)


def _program(known: int, lines: list[Reduced]) -> list[Word]:
    """The lines that the last one needs, numbered afresh."""
    needed = {known + len(lines) - 1}
    for position in reversed(range(known, known + len(lines))):
        if position in needed:
            needed.update(letter >> 1 for letter in lines[position - known] if letter >> 1 >= known)
    numbers = {old: new for new, old in enumerate(sorted(needed), known)}
    return [[(numbers.get(i, i), power) for i, power in _powers(lines[old - known])] for old in numbers]


def _powers(value: Reduced) -> Word:
    return [(letter >> 1, len(list(run)) * (-1 if letter & 1 else 1)) for letter, run in groupby(value)]
