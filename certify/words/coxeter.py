"""Words in the adjacent transpositions x_i = (i, i+1): normal forms, and derivations by the relations."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from certify.support.errors import LimitError

MAX_STEPS = 1_000_000
BLOCK_BITS = 14  # a block of letters has a fixed length, which keeps the time linear and the work in cache

Indices = NDArray[np.intp]
Step = tuple[str, int]  # a relation, and the number of letters before the place where it applies


def normal_form(word: Indices, degree: int) -> Indices:
    """The equal word u_1 u_2 ..., where u_k = x_k x_(k-1) ... takes point k + 1 past smaller ones."""
    points, passed = np.arange(degree + 1), np.zeros(degree + 1, np.intp)
    for start in range(0, len(word), 1 << BLOCK_BITS):
        left, right = _exchanged(word[start : start + (1 << BLOCK_BITS)], points)
        np.add.at(passed, np.maximum(left, right), np.sign(right - left))
    before = passed.cumsum() - passed
    letters: Indices = np.repeat(before + np.arange(-1, degree), passed) - np.arange(passed.sum())
    return letters


def _exchanged(letters: Indices, points: Indices) -> tuple[Indices, Indices]:
    """Apply the letters to `points`, the point at each place. Gives the two points that each one meets.

    Letter t has the entries 2t and 2t + 1, one for each of its places. What comes to an entry left
    the last letter at that place, which it had entered by the other one.
    """
    shift, count = BLOCK_BITS + 1, 2 * len(letters)
    places = np.column_stack([letters, letters + 1]).ravel()
    keys = np.sort(places << shift | np.arange(count))
    place, entry = keys >> shift, keys & (1 << shift) - 1
    again = place[1:] == place[:-1]
    origin = np.arange(count)
    origin[entry[1:]] = np.where(again, entry[:-1] ^ 1, entry[1:])
    while not np.array_equal(earlier := origin.take(origin), origin):
        origin = earlier
    met, last = points.take(places.take(origin)), np.append(~again, True)
    points[place[last]] = met.take(entry[last] ^ 1)
    return met[::2], met[1::2]


def derivation(word: list[int]) -> list[Step]:
    """Single uses of the relations that turn the word into its normal form."""
    steps = list(islice(_steps(word), MAX_STEPS + 1))
    if len(steps) > MAX_STEPS:
        raise LimitError(f"the derivation has over {MAX_STEPS:,} steps; the normal form alone needs none")
    return steps


def _steps(word: list[int]) -> Iterator[Step]:
    """Each letter in turn travels left through the normal form of those before it, a run at a time."""
    runs: list[range] = []
    length = 0
    for letter in word:
        place, run = length, len(runs) - 1
        while run >= 0 and letter <= runs[run][0] and not 0 <= runs[run][-1] - letter <= 1:
            yield from _through(runs[run], letter, place)
            letter -= letter > runs[run][-1]
            place, run = place - len(runs[run]), run - 1
        length += 1
        if run < 0 or letter > runs[run][0]:
            runs.insert(run + 1, range(letter, letter - 1, -1))
        elif letter < runs[run][-1]:
            runs[run] = range(runs[run][0], letter - 1, -1)
        else:
            yield "cancel", place - 1
            runs[run : run + 1] = [runs[run][:-1]] if len(runs[run]) > 1 else []
            length -= 2


def _through(run: range, letter: int, place: int) -> Iterator[Step]:
    """Take the letter at `place` to the front of the run before it. If it braids, it comes out one less."""
    start = place - len(run)
    if letter in run:
        braid = start + run.index(letter)
        yield from (("commute", each) for each in range(place - 1, braid + 1, -1))
        yield "braid", braid
        place = braid
    yield from (("commute", each) for each in range(place - 1, start - 1, -1))
