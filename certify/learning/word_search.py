"""Searching for a few equations that, one after another, lead from one word to another."""

from collections.abc import Callable, Iterable
from heapq import heappop, heappush
from typing import NamedTuple

Reduced = tuple[int, ...]  # letters, none next to its inverse
Factor = tuple[int, int]  # an equation's number, and 1 or -1


class Move(NamedTuple):
    """An equation, read forwards or backwards from some state."""

    factor: Factor
    word: Reduced
    end: int


Moves = Callable[[int], Iterable[Move]]
Reached = dict[Reduced, tuple[Reduced, Factor] | None]


def reduce(letters: Iterable[int]) -> Reduced:
    """A word with each letter cancelled against an inverse next to it."""
    stack: list[int] = []
    for letter in letters:
        if stack and stack[-1] == letter ^ 1:
            stack.pop()
        else:
            stack.append(letter)
    return tuple(stack)


def inverse(word: Reduced) -> Reduced:
    """The inverse of a word."""
    return tuple([letter ^ 1 for letter in reversed(word)])


def times(left: Reduced, right: Reduced) -> Reduced:
    """The product of two words."""
    cancelled, most = 0, min(len(left), len(right))
    while cancelled < most and left[-1 - cancelled] == right[cancelled] ^ 1:
        cancelled += 1
    return left[: len(left) - cancelled] + right[cancelled:]


def chain(
    start: int, word: Reduced, end: int, moves: tuple[Moves, Moves], step_cost: int, letters: int
) -> list[Factor] | None:
    """Equations that lead from `start` to `end` and spell `word`, if handling so many letters finds some.

    The search grows from both ends, by the first moves and by the second, which are their reverses.
    It prefers words near the middle of `word`, and counts each equation as `step_cost` letters away.
    """
    middle = len(word) // 2
    sources = inverse(word[:middle]), word[middle:]
    reached: tuple[Reached, Reached] = {sources[0]: None}, {sources[1]: None}
    queues = [(0, 0, sources[0], start)], [(0, 0, sources[1], end)]
    while letters > 0 and any(queues):
        side = int(not queues[0] or (bool(queues[1]) and len(reached[1]) < len(reached[0])))
        _, cost, here, state = heappop(queues[side])
        for move in moves[side](state):
            there = times(here, move.word)
            letters -= len(here) + len(move.word) + 10
            if there not in reached[side]:
                reached[side][there] = here, move.factor
                heappush(queues[side], (len(there) + cost, cost + step_cost, there, move.end))
            if there in reached[1 - side]:
                backwards = [(number, -sign) for number, sign in _way_back(reached[1], there)]
                return _way_back(reached[0], there)[::-1] + backwards
    return None


def _way_back(reached: Reached, word: Reduced) -> list[Factor]:
    factors = []
    while step := reached[word]:
        word, factor = step
        factors.append(factor)
    return factors
