"""Kernels that find short words for one level: the stabiliser of the base points before it."""

import numpy as np

from certify.words.tables.alphabet import Alphabet
from certify.words.tables.containers import NOTHING, Array, helper, is_new, kernel, pack, pop, push, unpack
from certify.words.tables.word_store import (
    WordStore,
    apply,
    commit,
    draft,
    extend,
    image_of,
    quotient,
    saving,
    size_of,
    store_quotient,
)

OVERHEAD = 200  # of one candidate, in steps; a step is one image looked up
HOPEFUL = 32  # so many factors are tried early, in case much of them cancels


@helper
def _fixes(alphabet: Alphabet, store: WordStore, word: int, move: int, level: int) -> bool:
    """Whether the word's conjugate by the move fixes the base points before `level`, as the word does."""
    for point in range(level):
        before = alphabet.action[alphabet.inverse[move], point]
        if before >= level and image_of(alphabet, store, word, before) != before:
            return False
    return True


@helper
def _is_new_word(
    alphabet: Alphabet, store: WordStore, word: int, level: int, points: Array, seen: Array
) -> bool:
    for index in range(len(points)):
        points[index] = level + index
    apply(alphabet, store, word, points)
    return is_new(seen, points)


@kernel
def grow(
    alphabet: Alphabet,
    store: WordStore,
    seeds: Array,
    levels: tuple[int, int],
    factors: int,
    steps: int,
    seen: Array,
    ball: Array,
) -> int:
    """Fill `ball` with the shortest distinct words that the sorted `seeds` lead to, and give their number.

    A word leads to its inverse, to its conjugates that stay in the level, and to its products with
    the first `factors` words that were not themselves products. Each move and each factor is a
    stream that runs along the ball; the queue holds the next length of each stream, and products
    whose turn has not come.
    """
    level, depth = levels
    points = np.empty(depth - level, np.uint32)
    moves = len(alphabet.length)
    factor = np.zeros(moves + factors, np.int64)
    extra = np.zeros(moves + factors, np.int64)  # the least length that a stream adds
    queue = np.zeros(4 * len(ball) + len(factor), np.int64)
    parked = np.zeros(len(factor), np.int64)  # streams that have reached the end of the ball
    waiting = 0
    for move in range(moves):
        if alphabet.length[move] == 1:
            factor[move], extra[move], parked[waiting] = move + 1, 2, move
            waiting += 1
    ball[0] = 0
    _is_new_word(alphabet, store, ball[0], level, points, seen)
    size, streams, taken = 1, moves, 0
    while size + 1 < len(ball) and steps > 0 and (queue[0] or taken < len(seeds)):
        steps -= OVERHEAD
        product = False
        if queue[0] == 0 or (taken < len(seeds) and unpack(seeds[taken])[0] < unpack(queue[1])[0]):
            _, first, second = unpack(seeds[taken])
            word = draft(alphabet, store, first, -second)
            taken += 1
        else:
            due, place, stream = unpack(pop(queue))
            deferred, stream = stream & 1, stream >> 1
            if not deferred and place + 1 < size:
                push(queue, pack(store.length[ball[place + 1]] + extra[stream], place + 1, 2 * stream))
            elif not deferred:
                parked[waiting] = stream
                waiting += 1
            product = stream >= moves
            if product:
                length = unpack(quotient(alphabet, store, ball[place], factor[stream]))[0]
                if length > due:
                    if queue[0] + len(factor) < len(queue):
                        push(queue, pack(length, place, 2 * stream + 1))
                    continue
                word = draft(alphabet, store, ball[place], -factor[stream])
            else:
                steps -= 8 * size_of(store, ball[place]) + level
                if not _fixes(alphabet, store, ball[place], stream, level):
                    continue
                word = draft(alphabet, store, -factor[stream], ball[place])
                extend(alphabet, store, factor[stream])
        for _ in range(2):
            steps -= size_of(store, word) * (len(points) + 8)
            if not _is_new_word(alphabet, store, word, level, points, seen):
                break
            commit(store)
            ball[size] = word
            if not product and streams < len(factor):
                factor[streams], extra[streams] = word, store.length[word]
                if streams < moves + HOPEFUL:
                    extra[streams] = max(1, extra[streams] - saving(alphabet, store, word, word))
                push(queue, pack(store.length[ball[1]] + extra[streams], 1, 2 * streams))
                streams += 1
            while waiting:
                waiting -= 1
                push(queue, pack(store.length[word] + extra[parked[waiting]], size, 2 * parked[waiting]))
            size += 1
            word = draft(alphabet, store, -word, ball[0])
    return size


@kernel
def fill(alphabet: Alphabet, store: WordStore, level: int, known: Array, factors: Array, row: Array) -> None:
    """Minkwitz's filling step, as Dijkstra's search of the base point's orbit.

    `row` gets a word for each image that a `known` word, followed by inverses of `factors`, reaches.
    """
    best = np.full(len(row), NOTHING)
    queue = np.zeros(len(known) + len(row) * min(len(factors), 16) + 2, np.int64)
    row[:] = -1
    for word in known:
        point, triple = image_of(alphabet, store, word, level), pack(store.length[word], word, 0)
        if triple < best[point]:
            best[point] = triple
            push(queue, triple)
    while queue[0]:
        triple = pop(queue)
        _, first, second = unpack(triple)
        point = image_of(alphabet, store, -second, image_of(alphabet, store, first, level))
        if row[point] < 0:
            row[point] = store_quotient(alphabet, store, triple)
            for factor in factors:
                image = image_of(alphabet, store, -factor, point)
                triple = quotient(alphabet, store, row[point], factor)
                if row[image] < 0 and triple < best[image]:
                    best[image] = triple
                    push(queue, triple)


@kernel
def sift(
    alphabet: Alphabet, store: WordStore, rows: Array, products: Array, limit: int, found: Array
) -> None:
    """Sift each product of words through all rows but the last, and put in `found` what betters that row.

    As in Minkwitz's method, a word is dropped once it is longer than `limit`.
    """
    level = len(rows) - 1
    for product in products:
        word = draft(alphabet, store, product[0], product[1])
        for factor in product[2:]:
            extend(alphabet, store, factor)
        for point in range(level):
            if store.length[word] <= limit:
                extend(alphabet, store, -rows[point, image_of(alphabet, store, word, point)])
        if store.length[word] > limit:
            continue
        image = image_of(alphabet, store, word, level)
        rival = rows[level, image] if found[image] < 0 else found[image]
        if rival < 0 or store.length[word] < store.length[rival]:
            commit(store)
            found[image] = word
