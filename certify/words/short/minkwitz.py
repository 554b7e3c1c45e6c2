"""Minkwitz's table in plain Python, built for one element within a few steps. It needs no chain."""

from itertools import islice
from typing import NamedTuple

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.words.short_elements import short_elements
from certify.words.spelling import Spelling, inverted

WORDS_PER_ROUND = 400
MAX_LENGTH = 400  # of an entry
PREFIXES = 800


class Entry(NamedTuple):
    """An element, its inverse and its word."""

    length: int
    element: Perm
    inverse: Perm
    word: Word


class QuickTable:
    """For each base point, the shortest word seen that fixes the earlier ones and takes it to each image."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling, self.domain = spelling, spelling.domain
        self.identity = self.entry([], self.domain.identity)
        self.levels = [(point, {point: self.identity}) for point in _base_order(spelling)]
        self.fresh: set[tuple[int, int]] = set()
        self.limit, self.steps = 8, 0

    def entry(self, word: Word, element: Perm) -> Entry:
        """The entry for a word whose value is the element."""
        word = self.spelling.reduced(word)
        return Entry(self.spelling.length(word), element, self.domain.inverse(element), word)

    def offer(self, first: Entry, second: Entry, start: int) -> None:
        """Sift a product from level `start`, until it fills or shortens an entry or grows too long."""
        element, length = self.domain.multiply(first.element, second.element), first.length + second.length
        used: list[Entry] = []
        for level in range(start, len(self.levels)):
            point, row = self.levels[level]
            if element[point] == point:
                continue
            self.steps += 1
            known = row.get(element[point])
            if known is None or length < known.length:
                word = first.word + second.word + [each for old in used for each in inverted(old.word)]
                self._store(level, self.entry(word, element))
                return
            element, length = self.domain.multiply(element, known.inverse), length + known.length
            used.append(known)
            if length > self.limit or element == self.identity.element:
                return

    def _store(self, level: int, entry: Entry) -> None:
        point, row = self.levels[level]
        self.steps += entry.length
        for each in (entry, Entry(entry.length, entry.inverse, entry.element, inverted(entry.word))):
            image = each.element[point]
            if image not in row or each.length < row[image].length:
                row[image] = each
                self.fresh.add((level, image))

    def improve(self, steps: int) -> None:
        """Offer the products of two entries of a row, of which one at least has changed."""
        fresh, self.fresh = self.fresh, set()
        for level, image in sorted(fresh):
            row = self.levels[level][1]
            for other in list(row.values())[1:]:
                if self.steps > steps:
                    return
                self.offer(row[image], other, level)
                self.offer(other, row[image], level)

    def fill(self, steps: int) -> None:
        """Extend each row by the entries below it."""
        below: list[Entry] = []
        for level, (point, row) in reversed(list(enumerate(self.levels))):
            below += list(row.values())[1:]
            for known in list(row.values()) if len(row) > 1 and self.steps <= steps else []:
                self.steps += len(below) // 8
                for entry in below:
                    if entry.element[known.element[point]] not in row:
                        self.offer(known, entry, level)

    def sift(self, element: Perm) -> list[Entry] | None:
        """The entries whose product, last first, is the element; None if one is missing."""
        used = []
        for point, row in self.levels:
            if element[point] != point:
                if (known := row.get(element[point])) is None:
                    return None
                element = self.domain.multiply(element, known.inverse)
                used.append(known)
        return used

    def word(self, element: Perm, prefixes: list[Entry]) -> Word | None:
        """The shortest word that sifting finds after any of the prefixes."""
        routes = []
        for prefix in prefixes:
            if (used := self.sift(self.domain.multiply(prefix.inverse, element))) is not None:
                routes.append([prefix, *reversed(used)])
        routes.sort(key=lambda route: sum(entry.length for entry in route))
        words = [
            self.spelling.reduced(each for entry in route for each in entry.word) for route in routes[:20]
        ]
        return min(words, key=self.spelling.length, default=None)


def _base_order(spelling: Spelling) -> list[int]:
    """All points, each next one moved by the fewest generators that fix those before it."""
    supports = [{spelling.domain.number[point] for point in each.support()} for each in spelling.permutations]
    movers = {
        point: {index for index, support in enumerate(supports) if point in support}
        for point in range(spelling.domain.size)
    }
    order: list[int] = []
    lost: set[int] = set()
    while movers:
        order.append(min(movers, key=lambda point: (len(movers[point] - lost), len(movers[point]))))
        lost |= movers.pop(order[-1])
    return order


def quick_word(spelling: Spelling, element: Perm, steps: int) -> Word | None:
    """A word for the element, or None if the table that `steps` build has a gap on its way."""
    if not spelling.domain.small:
        return None
    table = QuickTable(spelling)
    samples, entries = short_elements(spelling), []
    while table.steps <= steps and table.limit <= MAX_LENGTH:
        for sample in islice(samples, WORDS_PER_ROUND):
            table.steps += 8
            entries.append(table.entry(sample.word, sample.element))
            table.offer(entries[-1], table.identity, 0)
        table.improve(steps)
        table.fill(steps)
        table.limit += table.limit // 4
    return table.word(element, entries[:PREFIXES])
