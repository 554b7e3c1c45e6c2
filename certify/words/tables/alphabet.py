"""The moves that tables spell their words in: small powers of the generators, as arrays."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from certify.groups.arithmetic.orbits import orbits
from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.words.spelling import Spelling
from certify.words.tables.containers import Array

MAX_MOVES = 4096
MAX_CELLS = 2**23  # images of all moves, beyond those of the generators and their inverses
MAX_EXPONENT = {False: 32, True: 512}  # in letters and in powers
APART, CANCELS = -1, -2


class Alphabet(NamedTuple):
    """The points are renumbered so that base point i has the number i."""

    action: Array  # move, point: its image
    inverse: Array
    length: Array
    merged: Array  # move, move: the move that equals their product, or APART, or CANCELS


def moves_of(spelling: Spelling) -> Word:
    """The generator and the exponent of each move."""
    count = len(spelling.generators)
    if 2 * count > MAX_MOVES:
        raise LimitError(f"a table of words takes at most {MAX_MOVES // 2} distinct generators, not {count}")
    share = min(MAX_MOVES, MAX_CELLS // spelling.domain.size) // (2 * count)
    reach = max(1, min(share, MAX_EXPONENT[spelling.powers]))
    return [
        (generator, exponent)
        for generator, order in enumerate(spelling.orders)
        for size in range(1, min(reach, order // 2) + 1)
        for exponent in ((size, -size) if 2 * size < order else (size,))
    ]


def move_signs(spelling: Spelling) -> Array:
    """For each move, a bit for each of at most two orbits: whether it is odd there."""
    domain = spelling.domain
    found = list(orbits(spelling.generators, range(domain.size)))
    orbit_of = {domain.points[point]: number for number, orbit in enumerate(found) for point in orbit}
    odd = [0] * len(found)  # a bit for each generator
    for generator, permutation in enumerate(spelling.permutations):
        for cycle in permutation.cycles:
            odd[orbit_of[cycle[0]]] ^= (len(cycle) + 1) % 2 << generator
    chosen = list(dict.fromkeys(filter(None, odd)))[:2]
    return np.array(
        [
            sum((each >> generator & exponent & 1) << bit for bit, each in enumerate(chosen))
            for generator, exponent in moves_of(spelling)
        ],
        np.uint8,
    )


def as_array(element: Any) -> Array:
    """A permutation's images, which may run on past the domain."""
    return np.asarray(memoryview(element))


def numbering(size: int, base: Sequence[int]) -> Array:
    """The new number of each point."""
    return np.argsort(np.concatenate([base, np.setdiff1d(np.arange(size), base)])).astype(np.uint32)


def alphabet_of(spelling: Spelling, base: Sequence[int]) -> Alphabet:
    """The arrays for these base points."""
    moves, domain = moves_of(spelling), spelling.domain
    index = {move: position for position, move in enumerate(moves)}
    number = numbering(domain.size, base)
    action = np.empty((len(moves), domain.size), np.uint32)
    merged = np.full((len(moves), len(moves)), APART, np.int16)
    for generator, (permutation, order) in enumerate(zip(spelling.generators, spelling.orders, strict=True)):
        own = [position for position, move in enumerate(moves) if move[0] == generator]
        exponents = np.array([moves[position][1] for position in own])
        for position, exponent in zip(own, exponents.tolist(), strict=True):
            action[position, number] = number[as_array(domain.power(permutation, exponent))[: domain.size]]
        period = min(order, 2 * len(own) + 1)  # beyond that, no sum of two exponents wraps round
        product = np.full(period, APART)
        product[exponents % period], product[0] = own, CANCELS
        merged[np.ix_(own, own)] = product[np.add.outer(exponents, exponents) % period]
    return Alphabet(
        action,
        np.array([index[g, spelling.least_exponent(g, -exponent)] for g, exponent in moves], np.uint16),
        np.array([spelling.length([move]) for move in moves], np.int64),
        merged,
    )
