"""Elements that move few points. Their conjugates reach the deep levels, where products grow too long."""

from collections.abc import Iterator
from itertools import chain
from math import lcm
from typing import NamedTuple

import numpy as np

from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.permutation import Word
from certify.words.short_elements import Sample
from certify.words.spelling import Spelling, inverted
from certify.words.tables.alphabet import as_array

MAX_LENGTH = 20_000
MAX_WORDS, SPARSEST = 32, 3
POWER_CELLS, COMMUTATOR_CELLS = 500_000, 10**8


class Power(NamedTuple):
    """A power of a word whose exponents are 1 and -1. The better sorts first."""

    moved: int
    length: int
    word: Word
    exponent: int


def sparse_words(spelling: Spelling, samples: list[Sample]) -> list[Word]:
    """The sparsest word found for each orbit, and the few sparsest of all. Exponents are 1 and -1."""
    size = spelling.domain.size
    found = list(orbits(spelling.generators, range(size)))
    orbit_of = {point: orbit[0] for orbit in found for point in orbit}
    best: dict[int, Power] = {}
    by_moved: dict[int, Power] = {}
    powers = _powers(spelling, samples[: POWER_CELLS // size])
    for power, points in chain(powers, _commutators(spelling, samples, found[:MAX_WORDS])):
        if 4 * power.moved <= size and power.length <= MAX_LENGTH:
            by_moved[power.moved] = min(power, by_moved.get(power.moved, power))
            for orbit in {orbit_of[point] for point in points}:
                best[orbit] = min(power, best.get(orbit, power))
    chosen = sorted([*best.values(), *sorted(by_moved.values())[:SPARSEST]])
    words = dict.fromkeys(tuple(each.word * each.exponent) for each in chosen[:MAX_WORDS])
    return list(map(list, words))


def _powers(spelling: Spelling, samples: list[Sample]) -> Iterator[tuple[Power, list[int]]]:
    """The samples' powers of prime order, each with a point of each of its cycles."""
    for element, word in samples:
        cycles = spelling.domain.cycles(element)
        lengths = set(map(len, cycles))
        for prime in sorted({prime for length in lengths for prime in prime_factors(length)}):
            exponent = lcm(*lengths) // prime
            moved = [cycle for cycle in cycles if exponent % len(cycle)]
            power = Power(sum(map(len, moved)), exponent * len(word), word, exponent)
            yield power, [cycle[0] for cycle in moved]


def _commutators(
    spelling: Spelling, samples: list[Sample], some_orbits: list[list[int]]
) -> Iterator[tuple[Power, list[int]]]:
    """Of each generator with the generators' conjugates by samples: the sparsest that moves each orbit."""
    size, count = spelling.domain.size, len(spelling.generators)
    samples = samples[: COMMUTATOR_CELLS // (count * count * size)]
    if not samples:
        return
    kind = np.min_scalar_type(size)
    generators = np.array([as_array(each)[:size] for each in spelling.generators], kind)
    elements = [as_array(each.element)[:size].astype(kind) for each in samples]
    conjugates = np.concatenate([each[generators[:, np.argsort(each)]] for each in elements])
    for index, generator in enumerate(generators):
        differ = conjugates[:, generator] != generator[conjugates]
        moved = differ.sum(axis=1)
        for orbit in some_orbits:
            if len(rows := np.flatnonzero(differ[:, orbit].any(axis=1))):
                row = int(rows[moved[rows].argmin()])
                by = samples[row // count].word
                conjugate = [*inverted(by), (row % count, 1), *by]
                word = [*conjugate, (index, 1), *inverted(conjugate), (index, -1)]
                yield Power(int(moved[row]), len(word), word, 1), orbit[:1]
