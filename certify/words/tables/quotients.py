"""Minkwitz's improving step: two words that agree on base points have a quotient that fixes them."""

from typing import NamedTuple

import numpy as np

from certify.words.tables.alphabet import Alphabet
from certify.words.tables.containers import NOTHING, Array, admits, fingerprint, helper, keep, kernel, unpack
from certify.words.tables.neighbours import DIRECTIONS, next_neighbour
from certify.words.tables.word_store import WordStore, apply, image_of, quotient


class Pending(NamedTuple):
    """Quotients that wait for the level of the first base point that they move."""

    shortest: Array  # a heap for each level
    best: Array  # level, point: the shortest that takes the level's base point there
    recent: Array  # fingerprints, so that one short element does not crowd out all others
    scratch: Array


def no_pending(depth: int, degree: int, size: int) -> Pending:
    """Room for `size` quotients at each level."""
    return Pending(
        np.zeros((depth, size + 1), np.int64),
        np.full((depth, degree), NOTHING),
        np.zeros(8 << size.bit_length(), np.int64),
        np.zeros(depth + 1, np.uint32),
    )


@helper
def _offer(alphabet: Alphabet, store: WordStore, pending: Pending, triple: int, images: Array) -> None:
    """Keep a quotient, given its first word's images of the base points from the quotient's level on."""
    length, _, divisor = unpack(triple)
    level = len(pending.best) - len(images)
    image = image_of(alphabet, store, -divisor, images[0])
    pending.best[level, image] = min(pending.best[level, image], triple)
    if admits(pending.shortest[level], triple):
        points = pending.scratch[: len(images) + 1]
        for index in range(len(images)):
            points[index] = images[index]
        apply(alphabet, store, -divisor, points[:-1])
        points[-1] = length
        mark = fingerprint(points)
        place = mark >> 20 & len(pending.recent) - 1
        if pending.recent[place] != mark:
            pending.recent[place] = mark
            keep(pending.shortest[level], triple)


@kernel
def collide(
    alphabet: Alphabet, store: WordStore, words: Array, images: Array, links: Array, pending: Pending
) -> None:
    """Keep the quotients of neighbours among `words`, which are sorted by their last base `images`."""
    for place in range(len(words)):
        for direction in DIRECTIONS:
            other, visited = place + direction, 0
            while 0 <= other < len(words) and images[other, 0] == images[place, 0]:
                first, second = words[place], words[other]
                if (store.length[second], second) < (store.length[first], first):
                    shared = 1
                    while shared < images.shape[1] and images[other, shared] == images[place, shared]:
                        shared += 1
                    if shared < images.shape[1]:
                        triple = quotient(alphabet, store, first, second)
                        _offer(alphabet, store, pending, triple, images[place, shared:])
                visited += 1
                other = next_neighbour(links, other, direction, visited)
