"""What an effort buys, and the choice of a base by small trial tables."""

from collections.abc import Iterator
from itertools import islice
from math import isqrt, prod
from random import Random

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.chain import Chain
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.permutation import Word
from certify.support.attempt import Attempt
from certify.support.errors import LimitError
from certify.support.progress import progress
from certify.words.short_elements import short_elements
from certify.words.spelling import CARE, TOO_LARGE, Spelling
from certify.words.tables.base_order import point_order
from certify.words.tables.building import Builder
from certify.words.tables.cosets import Cosets
from certify.words.tables.sparse_elements import sparse_words
from certify.words.tables.table import Table

WORDS = 45_000  # in a table, times 2 to the effort
MAX_WORDS = 3_000_000
SEARCH_STEPS = 5_000_000  # for one search, times 2.5 to the effort
SAMPLES, SAMPLE_CELLS = 3000, 10**7
TRIAL_WORDS = 30_000
TRIAL_ELEMENTS, TRIAL_STEPS = 10, 5_000_000
TRIAL_COSETS = 2500  # of all trial tables, times the effort


def search_steps(effort: int) -> int:
    """The steps for one search."""
    return int(SEARCH_STEPS * 5**effort) >> effort


def planned_table(plain: Spelling, effort: int, seed: int, cosets: Cosets | None = None) -> Table:
    """The table on the base, and with or without the sparse words, that did best in the trials."""
    planner = Planner(plain, effort, Random(seed), cosets)
    with progress("choosing a base"):
        best = min(planner.trials(), key=lambda each: each[0], default=None)
    if best is None:
        raise LimitError(TOO_LARGE)
    _, chain, sparse, trial = best
    size = min(WORDS << effort, MAX_WORDS) // len(trial.levels)
    try:
        return planner.table(chain, min(size, 2 + isqrt(prod(trial.orbit_sizes()) << effort)), sparse)
    except LimitError:
        return trial


class Planner:
    """Tables for a group, or for the `cosets` of a subgroup of it."""

    def __init__(self, plain: Spelling, effort: int, random: Random, cosets: Cosets | None) -> None:
        self.plain, self.effort, self.random = plain, effort, random
        self.spelling, self.cells = (cosets.spelling, cosets.points) if cosets else (plain, {})
        self.samples = list(
            islice(short_elements(plain), min(SAMPLES, 2 + SAMPLE_CELLS // plain.domain.size))
        )

    def levels(self, chain: Chain) -> int:
        """The number of a chain's levels that a table needs."""
        return len(set(chain.base()).intersection(self.cells.values()) or chain.trees)

    def table(self, chain: Chain, size: int, sparse: list[Word]) -> Table:
        """A table with so many words in each level."""
        builder = Builder(self.spelling, chain, size, self.random, self.levels(chain))
        return Table(self.spelling, builder.build(sparse))

    def prefix(self, noise: int) -> list[int]:
        """A promising start for a base. It has the point of every cell."""
        order = point_order(self.plain, self.samples, noise, self.random, list(self.cells))
        points = list(self.cells.values())
        return list(dict.fromkeys([*(points[each] for each in order), *points])) if points else order

    def chains(self) -> Iterator[Chain]:
        """Chains on different promising bases."""
        domain = self.spelling.domain
        generators = [Element(domain, generator) for generator in self.spelling.generators]
        cosets, tried = 0, []
        for number in range(2 * self.effort):
            prefix = self.prefix(50 * min(number, 4))
            if cosets < TRIAL_COSETS * self.effort and prefix not in tried:
                tried.append(prefix)
                chain = complete_chain(domain, generators, Attempt(self.random, CARE), prefix).trimmed()
                cosets += sum(min(len(tree), self.plain.domain.size) for tree in chain.trees)
                yield chain

    def trials(self) -> Iterator[tuple[int, Chain, list[Word], Table]]:
        """Small tables, each scored by its longest word and its words for the same random elements."""
        sparse = sparse_words(self.plain, self.samples)
        options = [sparse, []] if sparse else [sparse]
        elements: list[Perm] = []
        for chain in self.chains():
            elements = elements or [chain.random_element(self.random) for _ in range(TRIAL_ELEMENTS)]
            size = max(16, min(250 * self.effort, TRIAL_WORDS // self.levels(chain)))
            results = []
            for words in options:
                try:
                    table = self.table(chain, size, words)
                    total = sum(self.plain.length(table.word(element, TRIAL_STEPS)) for element in elements)
                except LimitError:
                    continue
                results.append((total + 2 * table.longest(most_merged=1), chain, words, table))
            if not results:
                return
            yield (best := min(results, key=lambda each: each[0]))
            options = [best[2]]
