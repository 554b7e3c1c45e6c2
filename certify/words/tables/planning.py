"""What an effort buys, and the choice of a base by small trial tables."""

from collections.abc import Iterator
from itertools import islice
from math import isqrt
from random import Random

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.chain import Chain
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.permutation import Word
from certify.support.attempt import Attempt
from certify.support.errors import LimitError
from certify.support.progress import progress
from certify.words.short.short_elements import Sample, short_elements
from certify.words.spelling import CARE, TOO_LARGE, Spelling
from certify.words.tables.base_order import point_order
from certify.words.tables.building import Builder
from certify.words.tables.sparse_elements import sparse_words
from certify.words.tables.table import Table

WORDS = 45_000  # in a table, times 2 to the effort
MAX_WORDS = 3_000_000
SEARCH_STEPS = 12_000_000  # for one element, times 2 to the effort
SAMPLES, SAMPLE_CELLS = 3000, 10**7
TRIAL_WORDS = 30_000
TRIAL_ELEMENTS, TRIAL_STEPS = 10, 5_000_000
TRIAL_COSETS = 2500  # of all trial tables, times the effort


def search_steps(effort: int) -> int:
    """The steps for one element."""
    return SEARCH_STEPS << effort


def planned_table(spelling: Spelling, effort: int, seed: int) -> Table:
    """The table on the base, and with or without the sparse words, that did best in the trials."""
    random = Random(seed)
    samples = list(islice(short_elements(spelling), min(SAMPLES, 2 + SAMPLE_CELLS // spelling.domain.size)))
    with progress("choosing a base"):
        trials = list(_trials(spelling, samples, effort, random))
    if not trials:
        raise LimitError(TOO_LARGE)
    _, chain, sparse, trial = min(trials, key=lambda each: each[0])
    size = min(WORDS << effort, MAX_WORDS) // len(chain.trees)
    size = min(size, 2 + isqrt(chain.order() << effort))
    try:
        return Table(spelling, Builder(spelling, chain, size, random).build(sparse))
    except LimitError:
        return trial


def _chains(spelling: Spelling, samples: list[Sample], effort: int, random: Random) -> Iterator[Chain]:
    """Chains on different promising bases."""
    generators = [Element(spelling.domain, generator) for generator in spelling.generators]
    cosets, tried = 0, []
    for number in range(2 * effort):
        prefix = point_order(spelling, samples, 50 * min(number, 4), random)
        if cosets < TRIAL_COSETS * effort and prefix not in tried:
            tried.append(prefix)
            chain = complete_chain(spelling.domain, generators, Attempt(random, CARE), prefix).trimmed()
            cosets += sum(map(len, chain.trees))
            yield chain


def _trials(
    spelling: Spelling, samples: list[Sample], effort: int, random: Random
) -> Iterator[tuple[int, Chain, list[Word], Table]]:
    """Small tables, each scored by its longest word and its words for the same random elements."""
    sparse = sparse_words(spelling, samples)
    options = [sparse, []] if sparse else [sparse]
    elements: list[Perm] = []
    for chain in _chains(spelling, samples, effort, random):
        elements = elements or [chain.random_element(random) for _ in range(TRIAL_ELEMENTS)]
        size = max(16, min(250 * effort, TRIAL_WORDS // len(chain.trees)))
        results = []
        for words in options:
            try:
                table = Table(spelling, Builder(spelling, chain, size, random).build(words))
                total = sum(spelling.length(table.word(element, TRIAL_STEPS)) for element in elements)
            except LimitError:
                continue
            results.append((total + 2 * table.longest(most_merged=1), chain, words, table))
        if not results:
            return
        yield (best := min(results, key=lambda each: each[0]))
        options = [best[2]]
