"""Words held in flat arrays. No permutation is stored, so the degree hardly matters.

A word is known by its index, and its inverse by the negative of that. Word 0 is empty. The word
after the last one is the draft, which `commit` keeps.
"""

from typing import NamedTuple

import numpy as np

from certify.support.errors import LimitError
from certify.words.spelling import TOO_LARGE
from certify.words.tables.alphabet import APART, CANCELS, Alphabet
from certify.words.tables.containers import MAX_INDEX, MAX_LENGTH, Array, helper, kernel, pack, unpack

MAX_MOVES_HELD = 2**27


class WordStore(NamedTuple):
    """Word i is `moves[start[i] : start[i + 1]]`."""

    moves: Array
    start: Array
    length: Array
    used: Array  # one cell: the number of words


def new_store(alphabet: Alphabet) -> WordStore:
    """A store with the empty word, and then move m as word m + 1."""
    count = len(alphabet.length)
    start, length = np.zeros((2, MAX_INDEX + 1), np.int64)
    store = WordStore(np.empty(MAX_MOVES_HELD, np.uint16), start, length, np.array([count + 1]))
    store.moves[:count] = np.arange(count)
    start[1 : count + 2] = np.arange(count + 1)
    length[1 : count + 1] = alphabet.length
    return store


@helper
def size_of(store: WordStore, word: int) -> int:
    """The number of moves."""
    size: int = store.start[abs(word) + 1] - store.start[abs(word)]
    return size


@helper
def move_at(alphabet: Alphabet, store: WordStore, word: int, position: int) -> int:
    """One move of a word or an inverse."""
    if word < 0:
        return alphabet.inverse[store.moves[store.start[1 - word] - 1 - position]]  # type: ignore[no-any-return]
    return store.moves[store.start[word] + position]  # type: ignore[no-any-return]


@helper
def image_of(alphabet: Alphabet, store: WordStore, word: int, point: int) -> int:
    """Where the word takes one point."""
    for position in range(size_of(store, word)):
        point = alphabet.action[move_at(alphabet, store, word, position), point]
    return point


@helper
def apply(alphabet: Alphabet, store: WordStore, word: int, points: Array) -> None:
    """Replace each point by its image."""
    for position in range(size_of(store, word)):
        action = alphabet.action[move_at(alphabet, store, word, position)]
        for index in range(len(points)):
            points[index] = action[points[index]]


@helper
def saving(alphabet: Alphabet, store: WordStore, first: int, second: int) -> int:
    """How much length the product of two words loses where they meet."""
    saved, size = 0, size_of(store, first)
    for position in range(min(size, size_of(store, second))):
        left = move_at(alphabet, store, first, size - 1 - position)
        right = move_at(alphabet, store, second, position)
        merged = alphabet.merged[left, right]
        if merged != APART:
            saved += alphabet.length[left] + alphabet.length[right]
        if merged != CANCELS:
            return saved if merged == APART else saved - alphabet.length[merged]
    return saved


@helper
def quotient(alphabet: Alphabet, store: WordStore, first: int, second: int) -> int:
    """A triple that stands for the first word times the inverse of the second, with its length."""
    length = store.length[first] + store.length[second] - saving(alphabet, store, first, -second)
    return pack(min(length, MAX_LENGTH), first, second)


@helper
def extend(alphabet: Alphabet, store: WordStore, word: int) -> None:
    """Multiply the draft by a word, merging moves where they meet."""
    last = store.used[0]
    begin, end, length = store.start[last], store.start[last + 1], store.length[last]
    if end + size_of(store, word) > len(store.moves):
        raise LimitError(TOO_LARGE)
    for position in range(size_of(store, word)):
        move = np.int64(move_at(alphabet, store, word, position))
        if end > begin and alphabet.merged[store.moves[end - 1], move] != APART:
            end -= 1
            length -= alphabet.length[store.moves[end]]
            move = alphabet.merged[store.moves[end], move]
        if move != CANCELS:
            store.moves[end] = move
            end += 1
            length += alphabet.length[move]
    store.start[last + 1], store.length[last] = end, length


@helper
def draft(alphabet: Alphabet, store: WordStore, first: int, second: int) -> int:
    """Begin a new draft with the product of two words, and give its index."""
    last: int = store.used[0]
    store.start[last + 1], store.length[last] = store.start[last], 0
    extend(alphabet, store, first)
    extend(alphabet, store, second)
    return last


@helper
def commit(store: WordStore) -> None:
    """Keep the draft."""
    if store.used[0] + 2 >= len(store.start) or store.length[store.used[0]] >= MAX_LENGTH:
        raise LimitError(TOO_LARGE)
    store.used[0] += 1


@helper
def store_quotient(alphabet: Alphabet, store: WordStore, triple: int) -> int:
    """The index of a quotient's word, which is added if it is new."""
    _, word, divisor = unpack(triple)
    if divisor:
        word = draft(alphabet, store, word, -divisor)
        commit(store)
    return word


@kernel
def store_quotients(alphabet: Alphabet, store: WordStore, triples: Array) -> None:
    """Replace each quotient by the index of its word."""
    for index in range(len(triples)):
        triples[index] = store_quotient(alphabet, store, triples[index])


@kernel
def apply_all(alphabet: Alphabet, store: WordStore, words: Array, points: Array) -> None:
    """Apply each word to its row of points."""
    for index in range(len(words)):
        apply(alphabet, store, words[index], points[index])


def images(alphabet: Alphabet, store: WordStore, words: Array, first: int, stop: int) -> Array:
    """A row for each word: the images of the points from `first` to before `stop`."""
    points = np.tile(np.arange(first, stop, dtype=np.uint32), (len(words), 1))
    apply_all(alphabet, store, words, points)
    return points


def add_word(alphabet: Alphabet, store: WordStore, moves: list[int]) -> int:
    """Put a word in the store as it is, and give its index."""
    last = int(store.used[0])
    store.start[last + 1] = store.start[last] + len(moves)
    store.moves[store.start[last] : store.start[last + 1]] = moves
    store.length[last] = alphabet.length[moves].sum()
    store.used[0] += 1
    return last


def store_of(alphabet: Alphabet, moves: Array, sizes: Array) -> WordStore:
    """The store whose words have these sizes, and together these moves. It has no room for a draft."""
    start = np.concatenate([[0], np.cumsum(sizes, dtype=np.int64)])
    store = WordStore(moves, start, np.zeros(len(sizes), np.int64), np.array([len(sizes)]))
    _measure(alphabet, store)
    return store


@kernel
def _measure(alphabet: Alphabet, store: WordStore) -> None:
    for word in range(store.used[0]):
        for position in range(store.start[word], store.start[word + 1]):
            store.length[word] += alphabet.length[store.moves[position]]


def copied(store: WordStore, words: Array) -> tuple[Array, Array]:
    """The moves of these words end to end, and their sizes."""
    sizes = store.start[words + 1] - store.start[words]
    shifts = store.start[words] - (np.cumsum(sizes) - sizes)
    return store.moves[np.repeat(shifts, sizes) + np.arange(sizes.sum())], sizes
