"""Beam search down the levels of a table.

state      what remains of a start after dividing it by some table words; it fixes the base points before
           its level, and a word that agrees with it on several more takes it down as many levels
candidate  a state and a word, with the length so far, in one integer that sorts by that length
pool       the best candidates that have been offered to a level; many turn out to be the same state
sidestep   dividing a state by a short word that keeps it in its level

The words of a level may all be even, so that an odd state pays dearly at the very end. Each level
then has a pool for each combination of signs.
"""

from typing import NamedTuple

import numpy as np

from certify.words.tables.alphabet import Alphabet
from certify.words.tables.containers import (
    INDEX_BITS,
    MAX_INDEX,
    MAX_LENGTH,
    Array,
    empty_set,
    helper,
    is_new,
    keep,
    kernel,
    pop,
    push,
)
from certify.words.tables.keys import Layout, key_of, unused_bits
from certify.words.tables.neighbours import DIRECTIONS, NEAREST
from certify.words.tables.word_store import WordStore, apply, saving

CANDIDATES = 8  # in a full pool, for each state that a level takes
SAMPLE = 16  # candidates, whose median decides which half of a full pool stays
MOST_OFFERS = 64  # by one state in one direction, before it looks only at shorter words
CANCELLING = 2  # a near word may be so much too long, since its end may cancel


class Index(NamedTuple):
    """How to find a table's words. Level i has those from `first[i]` to before `first[i + 1]`."""

    first: Array
    layout: Layout
    keys: Array  # of each word, sorted within each level
    links: Array  # see `links_of`
    longer: Array  # of each word: the next of its level in order of length, or 0
    signs: Array  # of each word, as bits


class States(NamedTuple):
    """The first states are the starts."""

    facts: Array  # a row for each state, with the columns below
    images: Array  # of the base points from each state's level on, end to end
    shift: int  # of the length in a candidate


PARENT, WORD, HEAD, SIGNS, END = range(5)  # HEAD is the last word that was not empty; END is in `images`


class Pools(NamedTuple):
    """Level i uses row i of `candidates`, counted in a circle."""

    candidates: Array  # row, signs, place
    filled: Array  # level, signs
    limit: Array  # level, signs: only a lesser candidate is taken
    sample: Array


@helper
def _place(keys: Array, key: int, low: int, high: int) -> int:
    """The first place in the range whose key is not less."""
    size = high - low
    while size > 1:
        low += (keys[np.uint64(low + (size >> 1) - 1)] < key) * (size >> 1)
        size -= size >> 1
    place: int = low + (keys[low] < key)
    return place


@helper
def _offer(pools: Pools, level: int, signs: int, candidate: int) -> None:
    """Add to a pool. A full one drops about its worse half, and takes no such candidate again."""
    pool, count = pools.candidates[level % len(pools.candidates), signs], pools.filled[level, signs] + 1
    pool[count - 1] = candidate
    if count == len(pool):
        pools.sample[0] = count = 0
        for draw in range(SAMPLE):
            keep(pools.sample, pool[draw * len(pool) // SAMPLE])
        pools.limit[level, signs] = limit = 1 - pools.sample[1]
        for each in pool:
            pool[count] = each
            count += each < limit
    pools.filled[level, signs] = count


@helper
def _descend(
    alphabet: Alphabet,
    store: WordStore,
    index: Index,
    states: States,
    pools: Pools,
    level: int,
    state: int,
    length: int,
    key: int,
) -> None:
    """Offer the state's quotients to the pools of the levels that they reach.

    Going outwards from the key, words reach less and less far. So after one that is too long for
    its pool, only a shorter one is of use.
    """
    low, high = index.first[level], index.first[level + 1]
    place, head, own = (
        _place(index.keys, key, low, high),
        states.facts[state, HEAD],
        states.facts[state, SIGNS],
    )
    for direction in DIRECTIONS:
        word, visited, reached = place + min(direction, 0), 0, index.layout.stop[level]
        while low <= word < high:
            while (index.keys[word] ^ key) >> unused_bits(index.layout, level, reached):
                reached -= 1
            if reached == level:
                break
            signs, total = own ^ index.signs[word], length + store.length[word]
            limit, taken = pools.limit[reached, signs], False
            if total - CANCELLING <= limit >> states.shift:
                total -= saving(alphabet, store, word, head)
                candidate = total << states.shift | state << INDEX_BITS | word
                taken = total <= limit >> states.shift and candidate < limit
                if taken:
                    _offer(pools, reached, signs, candidate)
            visited += 1
            if visited < (MOST_OFFERS if taken else NEAREST):
                word += direction
            else:
                word = index.links[word, (direction + 1) // 2]


@kernel
def advance(
    alphabet: Alphabet,
    store: WordStore,
    index: Index,
    states: States,
    pools: Pools,
    level: int,
    candidates: Array,
    numbers: tuple[int, int],
    queue: Array,
    seen: Array,
) -> int:
    """Make the best distinct states of the sorted `candidates` and their sidesteps, and descend from each.

    They get the first of the range of `numbers`, and the next free one is returned. Sidesteps wait in
    the queue, one for each state at a time.
    """
    (state, stop), facts, shift = numbers, states.facts, states.shift
    empty, size, best = index.first[level], len(index.first) - 1 - level, pools.limit[-1, 0] >> shift
    queue[0] = used = 0
    for _ in range(CANDIDATES * (stop - state)):
        if queue[0] and (used == len(candidates) or queue[1] >> shift < candidates[used] >> shift):
            candidate = pop(queue)
        elif used < len(candidates):
            candidate, used = candidates[used], used + 1
        else:
            break
        length, word = candidate >> shift, candidate & MAX_INDEX
        parent = (candidate ^ length << shift) >> INDEX_BITS
        if state == stop or length >= best:
            break
        end, source = facts[state - 1, END] + size, facts[parent, END]
        images = states.images[end - size : end]
        for point in range(size):
            images[point] = states.images[source - size + point]
        apply(alphabet, store, -word, images)
        if word > empty and index.longer[word]:
            more = store.length[index.longer[word]] - store.length[word]
            push(queue, candidate + (more << shift) + index.longer[word] - word)
        if not is_new(seen, images):
            continue
        facts[state, PARENT], facts[state, WORD], facts[state, END] = parent, word, end
        facts[state, HEAD] = word if store.length[word] else facts[parent, HEAD]
        facts[state, SIGNS] = facts[parent, SIGNS] ^ index.signs[word]
        _descend(
            alphabet, store, index, states, pools, level, state, length, key_of(index.layout, level, images)
        )
        if word <= empty:
            shortest = index.longer[empty]
            push(queue, length + store.length[shortest] << shift | state << INDEX_BITS | shortest)
        state += 1
    return state


class Route(NamedTuple):
    """The product of these table words is the start with this number."""

    length: int
    start: int
    words: list[int]


def search(alphabet: Alphabet, store: WordStore, index: Index, starts: Array, width: int) -> Route | None:
    """The best route that is found with `width` states for each pool. `starts` has rows of base images."""
    (count, depth), kinds = starts.shape, 1 << int(index.signs.max()).bit_length()
    most = count + depth * kinds * width + 1
    images = np.empty(starts.size + (kinds * width * (depth + 1) // 2 + 2) * depth, starts.dtype)
    states = States(np.zeros((most, 5), np.int32), images, INDEX_BITS + most.bit_length())
    images[: starts.size] = starts.ravel()
    states.facts[:count, END] = depth * np.arange(1, count + 1)
    rows = 1 + int((index.layout.stop - np.arange(depth)).max())
    pools = Pools(
        np.empty((rows, kinds, max(SAMPLE, CANDIDATES * width, count)), np.int64),
        np.zeros((depth + 1, kinds), np.int64),
        np.full((depth + 1, kinds), min(MAX_LENGTH, (1 << 61 - states.shift) - 1) << states.shift),
        np.zeros(SAMPLE // 2 + 1, np.int64),
    )
    pools.candidates[0, 0, :count], pools.filled[0, 0] = np.arange(count) << INDEX_BITS, count
    queue, seen, state = np.empty(width + 2, np.int64), empty_set(kinds * width), count

    def pool(level: int, signs: int) -> Array:
        return np.sort(pools.candidates[level % rows, signs, : pools.filled[level, signs]])

    for level in range(depth):
        seen[:] = 0
        for signs in range(kinds):
            numbers = state, state + width
            state = advance(
                alphabet, store, index, states, pools, level, pool(level, signs), numbers, queue, seen
            )
        ends = [int(end) for signs in range(kinds) for end in pool(depth, signs)[:1]]
        if ends:
            np.minimum(pools.limit, min(ends), out=pools.limit)
    if not ends:
        return None
    length, rest = divmod(min(ends), 1 << states.shift)
    state, words = rest >> INDEX_BITS, [rest & MAX_INDEX]
    while state >= count:
        words.append(int(states.facts[state, WORD]))
        state = int(states.facts[state, PARENT])
    return Route(length, state, words)
