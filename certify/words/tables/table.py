"""A finished table of words, and the search for an element's word in it."""

from contextlib import suppress
from functools import reduce
from math import prod
from typing import NamedTuple

import numpy as np

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.words.spelling import Spelling
from certify.words.tables.alphabet import alphabet_of, move_signs, moves_of, numbering
from certify.words.tables.beam import Index, States, fill_keys, search
from certify.words.tables.containers import INDEX_BITS, MAX_INDEX, MAX_LENGTH, Array, empty_set
from certify.words.tables.neighbours import links_of
from certify.words.tables.word_store import store_of

STATE_STEPS = 1500  # what a state costs beyond its images
NARROWING = 4  # bits, from one width to the next
CONJUGATES = 24
MAX_IMAGES = 2**26  # of all states


class Contents(NamedTuple):
    """What is saved of a table. Each level's words are sorted by their base images, the empty one first."""

    base: Array
    counts: Array  # of the words of each level
    keys: Array  # of each word
    sizes: Array  # of each word
    moves: Array


def key_bits(spelling: Spelling) -> int:
    """The bits that a key spends on each image."""
    return (spelling.domain.size - 1).bit_length()


def keys_of(images: Array, bits: int) -> Array:
    """The key of each row of base images."""
    keys = np.empty(len(images), np.int64)
    fill_keys(images, bits, keys)
    return keys


def _has_costly_sign(signs: Array, lengths: Array) -> bool:
    """Whether all words of some sign are longer than the average."""
    return any(lengths[signs == sign].min() > lengths.mean() for sign in np.flatnonzero(np.bincount(signs)))


class Table:
    """For each level of a stabiliser chain, many short words, with one at least for each coset."""

    def __init__(self, spelling: Spelling, contents: Contents) -> None:
        self.spelling, self.contents, self.moves = spelling, contents, moves_of(spelling)
        self.alphabet = alphabet_of(spelling, contents.base.tolist())
        self.store = store_of(self.alphabet, contents.moves, contents.sizes)
        first = np.concatenate([[0], np.cumsum(contents.counts)])
        self.levels = [slice(*pair) for pair in zip(first, first[1:], strict=False)]
        longer = np.zeros(first[-1], np.int32)
        for level in self.levels:
            lengths = self.store.length[level]
            order = level.start + np.argsort(lengths.astype(np.min_scalar_type(lengths.max())), kind="stable")
            longer[order[:-1]] = order[1:]
        so_far = np.bitwise_xor.accumulate(np.insert(move_signs(spelling)[contents.moves], 0, 0))
        signs = so_far[self.store.start[1:]] ^ so_far[self.store.start[:-1]]
        signs *= any(_has_costly_sign(signs[level], self.store.length[level]) for level in self.levels)
        self.beams = 1 << int(signs.max()).bit_length()  # of each level
        links = links_of(self.store.length)
        self.index = Index(first, contents.keys, links, longer, signs, key_bits(spelling))

    def coset_lengths(self, level: int, merged: int = 1) -> Array:
        """For each list of images of `merged` base points that the level's words give, the least length."""
        words, bits = self.levels[level], self.index.bits
        cosets = self.index.keys[words] >> bits * (63 // bits - merged)
        return np.minimum.reduceat(self.store.length[words], np.flatnonzero(np.diff(cosets, prepend=-1)))

    def orbit_sizes(self) -> list[int]:
        """The number of images of each base point."""
        return [len(self.coset_lengths(level)) for level in range(len(self.levels))]

    def longest(self, most_merged: int = 63) -> int:
        """The sum over the levels of each one's longest entry. No word that `word` gives is longer.

        Levels merge into one where the first has a word for every coset of them all.
        """
        sizes = self.orbit_sizes()
        bounds = [0] * (len(sizes) + 1)
        for level in reversed(range(len(sizes))):
            options = []
            for merged in range(1, 1 + min(most_merged, 63 // self.index.bits, len(sizes) - level)):
                lengths = self.coset_lengths(level, merged)
                if len(lengths) < prod(sizes[level : level + merged]):
                    break
                options.append(int(lengths.max()) + max(bounds[level + merged :]))  # a word may fix more
            bounds[level] = min(options)
        return bounds[0]

    def width(self, steps: int) -> int:
        """The width of the beams of a search that takes about so many steps."""
        depth = len(self.levels)
        sizes = [int(self.contents.sizes[level].mean()) for level in self.levels]
        price = sum(STATE_STEPS + (size + 4) * (depth - level) for level, size in enumerate(sizes))
        return max(1, min(steps // price, MAX_INDEX // (depth + 1), MAX_IMAGES // depth**2) // self.beams)

    def word(self, element: Perm, steps: int) -> Word:
        """A word that has the element's base images, which must be those of a member.

        Ever narrower beams try too. They cost little, and a wide one can crowd out the direct route.
        """
        base, width = self.contents.base, self.width(steps)
        images = numbering(self.spelling.domain.size, base.tolist())[[element[point] for point in base]]
        widths = {1, *(width >> shift for shift in range(0, width.bit_length(), NARROWING))}
        routes = [route for each in widths if (route := self._route(images, each))]
        if not routes:
            raise LimitError(f"the flat word would be longer than {MAX_LENGTH:,}")
        return self.spelling.reduced(move for word in min(routes)[1] for move in self._moves_of(word))

    def word_by_conjugates(self, element: Perm, steps: int) -> Word:
        """`word`, unless a narrow search does better on a conjugate. It often does if few points move."""
        spelling, words = self.spelling, [self.word(element, steps)]
        for generator, exponent in self.moves[: min(CONJUGATES, self.width(steps) // 16)]:
            move, back = [(generator, exponent)], [(generator, -exponent)]
            conjugate = reduce(
                spelling.domain.multiply, [spelling.value(back), element, spelling.value(move)]
            )
            with suppress(LimitError):
                words.append(spelling.reduced(move + self.word(conjugate, steps >> 2 * NARROWING) + back))
        return min(words, key=spelling.length)

    def _moves_of(self, word: int) -> Word:
        start, stop = self.store.start[word : word + 2]
        return [self.moves[move] for move in self.store.moves[start:stop].tolist()]

    def _route(self, images: Array, width: int) -> tuple[int, list[int]] | None:
        """The length and the factors of the best product that one search finds."""
        depth, most = len(images), len(images) * self.beams * width + 2
        parent, word, head, length, signs = np.zeros((5, most), np.int32)
        states = States(parent, word, head, length, signs, np.empty((most, depth), np.uint32))
        states.images[0] = images
        beams, queue = (
            np.zeros((depth + 1, self.beams, 2 * width + 1), np.int64),
            np.zeros(3 * width + 2, np.int64),
        )
        beams[0, 0, 0] = 1  # one triple, (0, 0, 0): the element, divided by the empty word
        search(self.alphabet, self.store, self.index, states, beams, queue, empty_set(self.beams * width))
        ends = np.concatenate([beam[1 : beam[0] + 1] for beam in beams[-1]])
        if not len(ends):
            return None
        best = -int(ends.max())
        state, divisors = best >> INDEX_BITS & MAX_INDEX, [best & MAX_INDEX]
        while state:
            divisors.append(int(word[state]))
            state = int(parent[state])
        return best >> 2 * INDEX_BITS, divisors
