"""Replaying a merge trace. Merged vertices stand for one point, wherever the equations hold."""

from typing import Any

from ..ledger import LOOP
from ..reading import array, fields, integer, require
from .equations import Equation, Letters, System


class Folding:
    """A path for each equation that the trace uses, and then one for the question, which ends nowhere.

    The states are the first vertices, then the unobserved ones, and each edge leads to a vertex of its own.
    Edge k is walked forwards as dart 2k and backwards as dart 2k + 1. A class is named by its least vertex.
    """

    def __init__(self, system: System, trace: Any, question: Equation | None = None) -> None:
        used, merges = fields(trace, "equations merges", "the trace")
        self.system, self.parent = system, [*system.states.values(), *system.unobserved.values()]
        self.origins: list[int] = []
        self.letters: list[int] = []
        self.met: tuple[int, int] | None = None  # the first two states to be merged
        self.used = [integer(number, "an equation's number") for number in array(used, "the equations used")]
        with system.ledger.step("folding", folding=self, question=question, merges=merges):
            require(all(number in system.equations for number in self.used), "no such equation")
            for start, word, end in map(system.equations.__getitem__, self.used):
                self.join(self.add_path(start, word), system.vertex(end))
            self.tip = self.add_path(*question[:2]) if question else 0
            require(len(array(merges, "merges")) % 2 == 0, "a merge needs two darts")
            system.ledger.spend(8 * LOOP * len(merges))
            require(all(type(d) is int and 0 <= d < len(self.letters) for d in merges), "no such dart")
            for first, second in zip(merges[::2], merges[1::2], strict=True):
                self.merge(first, second)

    def add_path(self, start: str, word: Letters) -> int:
        """Spell the word from the start, through new vertices, and give the last."""
        self.system.ledger.hold(2 * LOOP * len(word))
        vertex = self.system.vertex(start)
        for letter in word:
            self.origins += (vertex, vertex := len(self.parent))
            self.letters += (letter, letter ^ 1)
            self.parent.append(vertex)
        return vertex

    def find(self, vertex: int) -> int:
        """The name of the vertex's class."""
        parent = self.parent
        while parent[vertex] != vertex:
            parent[vertex] = parent[parent[vertex]]
            vertex = parent[vertex]
        return vertex

    def join(self, one: int, other: int) -> None:
        """Make two classes one."""
        low, high = sorted((self.find(one), self.find(other)))
        if low < high < len(self.system.states):
            self.met = self.met or (low, high)
        self.parent[high] = low

    def merge(self, first: int, second: int) -> None:
        """Two darts that leave one class with one letter arrive in one class."""
        require(self.letters[first] == self.letters[second], "a merge has two different letters")
        require(self.find(self.origins[first]) == self.find(self.origins[second]), "a merge has two origins")
        self.join(self.origins[first ^ 1], self.origins[second ^ 1])

    def identified(self) -> dict[str, str | None]:
        """For each unobserved state, the state in its class, if there is one."""
        states = dict(enumerate(self.system.states))
        return {name: states.get(self.find(vertex)) for name, vertex in self.system.unobserved.items()}

    def forced(self) -> dict[str, dict[str, str]]:
        """For each unknown, the images shown by edges that join two states."""
        states, unknowns = list(self.system.states), list(self.system.unknowns)
        images: dict[str, dict[str, str]] = {name: {} for name in unknowns}
        roots = list(map(self.find, self.origins))
        for dart, letter in enumerate(self.letters):
            if letter % 2 == 0 and roots[dart] < len(states) and roots[dart ^ 1] < len(states):
                images[unknowns[letter // 2]][states[roots[dart]]] = states[roots[dart ^ 1]]
        return images
