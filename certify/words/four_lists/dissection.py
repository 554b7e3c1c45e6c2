"""Seven or eleven lists in the memory of one: the dissection of Dinur, Dunkelman, Keller and Shamir.

A product is a row of positions, one in each list. For lists of size S, seven take time S^4 and eleven S^7.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from threading import Event

import numpy as np

from certify.words.four_lists.kernels import Array
from certify.words.four_lists.lists import WordList

STORED = {2: 1, 3: 1, 4: 2, 7: 3, 11: 4}  # of so many lists, the first ones whose products are stored


class Dissection:
    """`orbits` has the possible images of each point that is followed. `steps` counts the products made."""

    def __init__(self, orbits: Sequence[list[int]], capacity: int, stop: Event) -> None:
        self.orbits, self.capacity, self.stop, self.steps = orbits, capacity, stop, 0
        self.weights = np.random.RandomState(0).randint(2**64, size=len(orbits), dtype=np.uint64)

    def guessed(self, lists: Sequence[WordList], points: int) -> Sequence[list[int]]:
        """The orbits of so many first points that the stored products with the same images about fit."""
        products, count = math.prod(map(len, lists[: STORED[len(lists)]])), 0
        while count < points and products > max(2 * self.capacity, *map(len, lists)):
            products, count = products // len(self.orbits[count]), count + 1
        return self.orbits[:count]

    def products(self, lists: Sequence[WordList], start: Array, end: Array) -> Iterator[Array]:
        """In batches, all products that take `start` to `end`; and others only if two hashes clash."""
        if len(lists) == 1:
            self.steps += len(lists[0])
            yield np.flatnonzero((lists[0].rows[:, start] == end).all(axis=1))[:, None]
            return
        for guess in itertools.product(*self.guessed(lists, len(start))):
            if self.stop.is_set():
                return
            yield from self.through(lists, start, np.array(guess, np.intp), end)

    def through(self, lists: Sequence[WordList], start: Array, guess: Array, end: Array) -> Iterator[Array]:
        """Those of the products whose stored part gives the first points the images `guess`."""
        cut, count = STORED[len(lists)], len(guess)
        for heads in self._gathered(self.products(lists[:cut], start[:count], guess)):
            states = start
            for each, chosen in zip(lists, heads.T, strict=False):
                states = each.rows[chosen[:, None], states]
            order = np.argsort(keys := self._keys(states), kind="stable")
            heads, keys = heads[order], keys[order]
            for tails in self._gathered(self.products(lists[cut:], guess, end[:count])):
                states = end
                for each, chosen in zip(lists[::-1], tails.T[::-1], strict=False):
                    states = each.columns[states, chosen[:, None]]
                yield from self._joined(heads, keys, tails, self._keys(states))

    def _keys(self, states: Array) -> Array:
        self.steps += len(states)
        keys: Array = states.astype(np.uint64) @ self.weights[: states.shape[1]]
        return keys

    def _gathered(self, batches: Iterator[Array]) -> Iterator[Array]:
        """The same products, in batches that are not empty and about fill the capacity."""
        held, count = list[Array](), 0
        for batch in filter(len, batches):
            held.append(batch)
            count += len(batch)
            if count >= self.capacity:
                yield np.concatenate(held)
                held, count = [], 0
        if held:
            yield np.concatenate(held)

    def _joined(self, heads: Array, keys: Array, tails: Array, wanted: Array) -> Iterator[Array]:
        """Each head beside each tail with its key."""
        stops = keys.searchsorted(wanted, "right")
        ends = np.cumsum(stops - keys.searchsorted(wanted))
        for first in range(0, ends[-1], self.capacity):
            pairs = np.arange(first, min(first + self.capacity, ends[-1]))
            tail = ends.searchsorted(pairs, "right")
            yield np.hstack([heads[stops[tail] - ends[tail] + pairs], tails[tail]])
