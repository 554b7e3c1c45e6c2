"""Building a table from the top level down."""

from collections.abc import Sequence
from random import Random

import numpy as np

from certify.groups.chains.chain import Chain
from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.support.progress import progress
from certify.words.spelling import TOO_LARGE, Spelling
from certify.words.tables.alphabet import alphabet_of, moves_of
from certify.words.tables.containers import INDEX_BITS, MAX_LENGTH, NOTHING, Array, empty_set
from certify.words.tables.growing import fill, grow, sift
from certify.words.tables.keys import keys_of, layout_of
from certify.words.tables.neighbours import links_of
from certify.words.tables.quotients import collide, no_pending
from certify.words.tables.table import Contents
from certify.words.tables.word_store import add_word, copied, images, new_store, store_quotients

STEPS_PER_WORD = 8000
SPARSE_WORDS, SPARSE_STEPS = 200_000, 3 * 10**9
FACTORS = 2000
PENDING = 3  # quotients kept for each level, for each word that it may hold
FILL_STEPS = 600_000
SIFTS = 64
IMPROVING_ROUNDS = 2


class Builder:
    """Each level grows from quotients of the words of the levels above it.

    With `levels`, only so many are built: the table then serves the cosets of the next stabiliser.
    """

    def __init__(self, spelling: Spelling, chain: Chain, size: int, random: Random, levels: int = 0) -> None:
        self.spelling, self.chain, self.size, self.random = spelling, chain, size, random
        self.depth = len(chain.trees)
        self.levels = levels or self.depth
        self.layout = layout_of(spelling, chain.base(), self.levels)
        self.alphabet = alphabet_of(spelling, chain.base())
        self.store = new_store(self.alphabet)
        self.pending = no_pending(self.depth, spelling.domain.size, PENDING * size)
        self.rows = np.full((self.depth, spelling.domain.size), -1)
        self.moves = np.arange(1, self.store.used[0])

    def build(self, sparse: Sequence[Word]) -> Contents:
        """The table, with the conjugates of the `sparse` words among its sources."""
        for word in sparse:
            self.hand_down(self.conjugates(word, len(sparse)), 0)
        parts = []
        with progress("table of words", self.levels) as task:
            for task.done in range(self.levels):
                parts.append(self.level(task.done))
        all_moves, sizes, keys = (np.concatenate(each) for each in zip(*parts, strict=True))
        counts = np.array([len(part[1]) for part in parts])
        return Contents(np.array(self.chain.base()), counts, keys, sizes.astype(np.uint32), all_moves)

    def conjugates(self, word: Word, shares: int) -> Array:
        """Short conjugates of a word: enough, if it is a 2-cycle or a 3-cycle, to fill a whole table."""
        index = {move: position for position, move in enumerate(moves_of(self.spelling))}
        moves = [index[each, self.spelling.least_exponent(each, exponent)] for each, exponent in word]
        seeds = self.triples(np.array([add_word(self.alphabet, self.store, moves)]))
        size = min(max(self.size, 4 * sum(map(len, self.chain.trees))), SPARSE_WORDS // shares)
        return self.ball(0, seeds, 0, size, SPARSE_STEPS // shares)

    def level(self, level: int) -> tuple[Array, Array, Array]:
        """The moves, sizes and keys of one level's words."""
        ball = self.ball(level, self.seeds(level), FACTORS, self.size, STEPS_PER_WORD * self.size)
        words, points = self.hand_down(np.union1d(ball, self.transversal(level, ball)), level)
        return *copied(self.store, words), keys_of(self.layout, level, points)

    def triples(self, words: Array) -> Array:
        """Words as sorted quotients by the empty word."""
        return np.sort((self.store.length[words] << INDEX_BITS | words) << INDEX_BITS)

    def moves_within(self, level: int) -> Array:
        """The words of one move that lie in the level."""
        return np.compress((self.alphabet.action[:, :level] == np.arange(level)).all(axis=1), self.moves)

    def seeds(self, level: int) -> Array:
        """The shortest moves and pending quotients that lie in the level."""
        waiting = [-heap[1 : heap[0] + 1] for heap in self.pending.shortest[level:]] if level else []
        seeds = np.concatenate([self.triples(self.moves_within(level)), *waiting])
        most = 2 * PENDING * self.size
        return np.sort(np.partition(seeds, most)[:most] if len(seeds) > most else seeds)

    def ball(self, level: int, seeds: Array, factors: int, size: int, steps: int) -> Array:
        """The shortest words that the seeds lead to."""
        ball, levels, seen = np.empty(size, np.int64), (level, self.depth), empty_set(size)
        return ball[: grow(self.alphabet, self.store, seeds, levels, factors, steps, seen, ball)]

    def transversal(self, level: int, ball: Array) -> Array:
        """A word for each image of the level's base point."""
        row, orbit = self.rows[level], len(self.chain.trees[level])
        many = max(8, FILL_STEPS // (orbit * (20 + int(self.store.length[ball[-1]]))))
        own = np.sort(self.pending.best[level][self.pending.best[level] < NOTHING])
        below = self.pending.best[level + 1 :].min(axis=1)
        below = np.sort(below[below < NOTHING])[:many]
        for triples in (own, below):
            store_quotients(self.alphabet, self.store, triples)
        known = np.concatenate([ball, own])
        factors = np.concatenate([self.moves_within(level), ball[1:many], own[:many], below])
        fill(self.alphabet, self.store, level, known, factors, row)
        self.complete(level, factors)
        return np.compress(row >= 0, row)

    def complete(self, level: int, factors: Array) -> None:
        """Sift random products until the level's row is full, and a few more that may shorten it."""
        row, orbit = self.rows[level], len(self.chain.trees[level])
        length, rounds = 2, 0
        while len(known := row[row >= 0]) < orbit or rounds < IMPROVING_ROUNDS:
            limit = MAX_LENGTH - 1 if len(known) < orbit else int(self.store.length[known].max())
            if len(better := self.sifted(level, length, limit)):
                factors = np.concatenate([factors, better[:2]])
                fill(self.alphabet, self.store, level, np.concatenate([known, better]), factors, row)
            if len(known) == np.count_nonzero(row >= 0) < orbit:
                length *= 2
            rounds += 1

    def sifted(self, level: int, length: int, limit: int) -> Array:
        """Words that fill or shorten the level's row, shortest first, from random products of `length` words.

        The rows above are full, so a uniform element sifts to a uniform element of this level.
        """
        if length > 2**14:
            raise LimitError(TOO_LARGE)
        above = self.rows[:level]
        sources = [self.moves, above[above > 0] if level else self.moves]
        draws = np.frombuffer(self.random.randbytes(4 * SIFTS * length), "<u4").reshape(SIFTS, length)
        products = np.where(draws & 1, *(source[(draws >> 1) % len(source)] for source in sources))
        found = np.full(self.rows.shape[1], -1)
        sift(self.alphabet, self.store, self.rows[: level + 1], products, limit, found)
        found = found[found >= 0]
        return found[np.argsort(self.store.length[found], kind="stable")]

    def hand_down(self, words: Array, level: int) -> tuple[Array, Array]:
        """Hand these words' quotients down. Gives them sorted by their base images, and those."""
        points = images(self.alphabet, self.store, words, level, self.depth)
        rows = points.astype(np.min_scalar_type(self.spelling.domain.size).newbyteorder(">"))
        order = np.argsort(rows.view(f"S{rows[0].nbytes}").ravel(), kind="stable")
        words, points = words[order], points[order]
        links = links_of(self.store.length[words])
        collide(self.alphabet, self.store, words, points, links, self.pending)
        return words, points
