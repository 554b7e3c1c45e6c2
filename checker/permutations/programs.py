"""Straight-line programs: each line is a word in the generators and the earlier lines."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..ledger import LOOP
from ..reading import Word, array, at, index, read_word
from .arithmetic import Perm
from .space import Space


class Program:
    """The generators and then the value of each line. All lie in the group of the generators."""

    def __init__(self, space: Space, generators: Sequence[Perm], lines: Any) -> None:
        self.space, self.elements, self.start = space, list(generators), len(generators)
        self.lines: list[Word] = []
        with at("program"):
            for line in array(lines, "the program"):
                self.lines.append(read_word(line, self.start + len(self.lines)))
        space.ledger.hold(len(self.lines) * space.cost)
        space.ledger.expect(sum(map(self.cost, self.lines)))
        for line in self.lines:
            self.elements.append(self._value(line))
        space.ledger.note("program", program=self)

    def cost(self, word: Word) -> int:
        """About the work of evaluating a word."""
        return sum(min(abs(power) or 2 * LOOP, 2 * LOOP) for _, power in word) * self.space.cost

    def evaluate(self, word: Word) -> Perm:
        """The value of a word in the elements."""
        self.space.ledger.expect(self.cost(word))
        return self._value(word)

    def _value(self, word: Word) -> Perm:
        space, value = self.space, self.space.identity
        for position, power in reversed(word):  # so each look-up is in the permutation that was made last
            factor = self.elements[position] if power == 1 else space.power(self.elements[position], power)
            value = factor if value is space.identity else space.product(factor, value)
        return value

    def positions(self, value: Any, what: str) -> list[int]:
        """A list of positions of elements, without its repeats."""
        return [*{index(item, len(self.elements), f"an index in {what}"): 0 for item in array(value, what)}]

    def select(self, positions: Iterable[int]) -> list[Perm]:
        """The elements at these positions."""
        return [self.elements[position] for position in positions]

    def derives(self, sources: Iterable[int], targets: Iterable[int]) -> bool:
        """Whether the lines build each target from the sources alone, which puts it in their group."""
        known, waiting = set(sources), list(targets)
        while waiting:
            position = waiting.pop()
            if position not in known:
                if position < self.start:
                    return False
                line = self.lines[position - self.start]
                self.space.ledger.spend(LOOP * (len(line) + 1))
                known.add(position)
                waiting += [letter for letter, _ in line]
        return True
