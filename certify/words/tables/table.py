"""A finished table of words, and the search for an element's word in it."""

from collections.abc import Mapping, Sequence
from math import prod
from typing import NamedTuple

import numpy as np

from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.words.spelling import Spelling
from certify.words.tables.alphabet import alphabet_of, move_signs, moves_of, numbering
from certify.words.tables.beam import Index, search
from certify.words.tables.containers import MAX_LENGTH, Array
from certify.words.tables.keys import KEY_BITS, layout_of
from certify.words.tables.neighbours import links_of
from certify.words.tables.word_store import store_of

STATE_STEPS = 1500  # what a state costs beyond its images
STATE_BYTES = 40  # likewise
NARROWING = 4  # bits, from one width to the next
MAX_BYTES = 2**29  # of the states of one search


class Contents(NamedTuple):
    """What is saved of a table. Each level's words are sorted by their base images, the empty one first."""

    base: Array  # of the whole group; there may be levels for only its first points
    counts: Array  # of the words of each level
    keys: Array  # of each word
    sizes: Array  # of each word
    moves: Array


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
        layout = layout_of(spelling, contents.base.tolist(), len(self.levels))
        self.index = Index(first, layout, contents.keys, links, longer, signs)
        size = spelling.domain.size
        self.number = numbering(size, contents.base.tolist()).astype(np.min_scalar_type(size - 1))

    def coset_lengths(self, level: int, merged: int = 1) -> Array:
        """For each list of images of `merged` base points that the level's words give, the least length."""
        words, offset = self.levels[level], self.index.layout.offset
        cosets = self.index.keys[words] >> KEY_BITS - (offset[level + merged] - offset[level])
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
            for merged in range(1, 1 + min(most_merged, self.index.layout.stop[level] - level)):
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
        held = depth * (STATE_BYTES + self.number.itemsize * depth // 2)
        return max(1, min(steps // price, MAX_BYTES // held) // self.beams)

    def word(self, element: Perm, steps: int) -> Word:
        """A word that has the element's base images, which must be those of a member."""
        return self.best([element], steps)[1]

    def best(self, elements: Sequence[Perm | Mapping[int, int]], steps: int) -> tuple[int, Word]:
        """The position of the element that gets the shortest word in one search for them all, and that word.

        Ever narrower beams try too. They cost little, and a wide one can crowd out the direct route.
        """
        base, width = self.contents.base[: len(self.levels)].tolist(), self.width(steps)
        starts = self.number[[[element[point] for point in base] for element in elements]]
        widths = {1, *(width >> shift for shift in range(0, width.bit_length(), NARROWING))}
        routes = [
            route for each in widths if (route := search(self.alphabet, self.store, self.index, starts, each))
        ]
        if not routes:
            raise LimitError(f"the flat word would be longer than {MAX_LENGTH:,}")
        _, start, words = min(routes)
        return start, self.spelling.reduced(move for word in words for move in self._moves_of(word))

    def _moves_of(self, word: int) -> Word:
        start, stop = self.store.start[word : word + 2]
        return [self.moves[move] for move in self.store.moves[start:stop].tolist()]
