"""Beam search down the levels of a table.

A state is what remains of the element after dividing it by some table words. It fixes the base
points before its level. A word that agrees with it on several more takes it down as many levels.

The words of a level may all be even, so that an odd state pays dearly at the very end. Each level
then has a beam for each combination of signs.
"""

from typing import NamedTuple

from certify.words.tables.alphabet import Alphabet
from certify.words.tables.containers import (
    MAX_LENGTH,
    Array,
    helper,
    is_new,
    keep,
    kernel,
    pack,
    pop,
    push,
    unpack,
)
from certify.words.tables.neighbours import DIRECTIONS, next_neighbour
from certify.words.tables.word_store import WordStore, apply, saving


class Index(NamedTuple):
    """How to find a table's words. Level i has those from `first[i]` to before `first[i + 1]`."""

    first: Array
    keys: Array  # of each word: its images of the level's base point and the next few, sorted
    links: Array  # see `links_of`
    longer: Array  # of each word: the next of its level in order of length, or 0
    signs: Array  # of each word, as bits
    bits: int  # of each image in a key


class States(NamedTuple):
    """State 0 is the element itself."""

    parent: Array
    word: Array  # the divisor
    head: Array  # the last divisor that was not empty
    length: Array
    signs: Array  # of the product of the divisors
    images: Array  # of the base points


@helper
def _key(images: Array, bits: int) -> int:
    key = 0
    for position in range(63 // bits):
        key = key << bits | (images[position] if position < len(images) else 0)
    return key


@kernel
def fill_keys(images: Array, bits: int, keys: Array) -> None:
    """Pack the start of each row of images."""
    for row in range(len(images)):
        keys[row] = _key(images[row], bits)


@helper
def _place(keys: Array, key: int, low: int, high: int) -> int:
    """The first place in the range whose key is not less."""
    while low < high:
        middle = (low + high) >> 1
        if keys[middle] < key:
            low = middle + 1
        else:
            high = middle
    return low


@helper
def _descend(
    alphabet: Alphabet, store: WordStore, index: Index, states: States, state: int, level: int, beams: Array
) -> None:
    """Offer the state's quotients to the beams of the levels that they reach."""
    depth, digits = len(beams) - 1, 63 // index.bits
    low, high = index.first[level], index.first[level + 1]
    key = _key(states.images[state, level:], index.bits)
    place = _place(index.keys, key, low, high)
    for direction in DIRECTIONS:
        word, visited, shared = place + min(direction, 0), 0, min(digits, depth - level)
        while low <= word < high:
            while (index.keys[word] ^ key) >> index.bits * (digits - shared):
                shared -= 1
            if shared == 0:
                break
            length = states.length[state] + store.length[word]
            length -= saving(alphabet, store, word, states.head[state])
            if length < MAX_LENGTH:
                keep(
                    beams[level + shared, states.signs[state] ^ index.signs[word]], pack(length, state, word)
                )
            visited += 1
            word = next_neighbour(index.links, word, direction, visited)


@helper
def _divide(
    alphabet: Alphabet, store: WordStore, index: Index, states: States, triple: int, state: int, level: int
) -> None:
    """Write down the state that a triple of length, parent and word stands for."""
    _, parent, word = unpack(triple)
    for point in range(level, states.images.shape[1]):
        states.images[state, point] = states.images[parent, point]
    apply(alphabet, store, -word, states.images[state, level:])
    saved = saving(alphabet, store, word, states.head[parent])
    states.length[state] = states.length[parent] + store.length[word] - saved
    states.parent[state], states.word[state] = parent, word
    states.head[state] = word if store.length[word] else states.head[parent]
    states.signs[state] = states.signs[parent] ^ index.signs[word]


@kernel
def search(
    alphabet: Alphabet,
    store: WordStore,
    index: Index,
    states: States,
    beams: Array,
    queue: Array,
    seen: Array,
) -> None:
    """Take the shortest distinct states of each beam on, half as many as it holds. `beams[-1]` gets the ends.

    A state may also be divided by a short word that keeps it in its level. Such sidesteps wait in
    the queue one at a time, in order of length.
    """
    count, width = 1, (beams.shape[2] - 1) // 2
    for level in range(len(beams) - 1):
        empty = index.first[level]
        seen[:] = 0
        for signs in range(beams.shape[1]):
            beam = beams[level, signs]
            queue[0] = 0
            for place in range(beam[0]):
                push(queue, -beam[place + 1])
            stop = count + width
            for _ in range(4 * width):
                if queue[0] == 0 or count == stop:
                    break
                triple = pop(queue)
                _, parent, word = unpack(triple)
                if word > empty and index.longer[word]:
                    longer = index.longer[word]
                    push(queue, pack(states.length[parent] + store.length[longer], parent, longer))
                _divide(alphabet, store, index, states, triple, count, level)
                if is_new(seen, states.images[count, level:]):
                    _descend(alphabet, store, index, states, count, level, beams)
                    if word <= empty:
                        longer = index.longer[empty]
                        push(queue, pack(states.length[count] + store.length[longer], count, longer))
                    count += 1
