from itertools import combinations
from random import Random

import numpy as np
import pytest
from hypothesis import given, settings

from certify.groups.arithmetic.elements import Element
from certify.groups.chains.schreier_sims import complete_chain
from certify.notation import read_element, read_group
from certify.support.attempt import Attempt
from certify.words.short import ShortWords
from certify.words.spelling import Spelling
from certify.words.tables import cache, planning
from certify.words.tables.building import Builder
from certify.words.tables.table import Table
from tests.helpers.groups import CUBE3, TOPSPIN, generator_lists, show
from tests.helpers.short_words import cycle, scramble, spelled_length

S14 = [cycle(range(1, 15)), "(1,2,4)(3,9)"]
OTHERS = {
    "two-copies-past-256-points": [
        "".join(cycle(range(13 * i, 13 * i + 13)) for i in range(21)),
        "".join(cycle([13 * i, 13 * i + 1]) for i in range(21)),
    ],
    "300-generators": [cycle(pair) for pair in combinations(range(25), 2)],
    "adjacent-transpositions": ["()", *(cycle([i, i + 1]) for i in range(16)), "(0,1)"],
    "long-cycle": [cycle(range(100, 250)), *S14],
}


@pytest.fixture(autouse=True)
def small_tables(monkeypatch, tmp_path):
    monkeypatch.setenv("PERMCERT_CACHE", str(tmp_path))
    monkeypatch.setattr(planning, "WORDS", 8000)
    monkeypatch.setattr(planning, "TRIAL_WORDS", 3000)
    monkeypatch.setattr(planning, "SAMPLES", 1000)
    monkeypatch.setattr(planning, "SEARCH_STEPS", 5_000_000)


def solver(generators, metric="letters", effort=1, seed=0):
    return ShortWords(read_group(generators), metric, effort, seed)


def word_in_s14(**options):
    return solver(S14, **options).word(read_element("(1,7,3,12,5,9,14,2)(4,11,8)(6,13)", read_group(S14)))


@settings(max_examples=40)
@given(generator_lists(range(1, 10)))
def test_the_smallest_table_spells_every_member_within_its_longest_word(generators):
    for metric in ("letters", "powers"):
        spelling, random = Spelling(read_group(generators), metric), Random(0)
        elements = [Element(spelling.domain, each) for each in spelling.generators]
        chain = complete_chain(spelling.domain, elements, Attempt(random)).trimmed()
        if chain.trees:
            table = Table(spelling, Builder(spelling, chain, 12, random).build([]))
            assert table.orbit_sizes() == list(map(len, chain.trees))
            for element in (chain.random_element(random) for _ in range(20)):
                word = table.word(element, 0)
                assert spelling.spells(word, element)
                assert spelling.length(word) <= table.longest() <= table.longest(most_merged=1)


@pytest.mark.parametrize(("metric", "most"), [("letters", 45), ("powers", 40)])
def test_the_cube(metric, most):
    words = solver(CUBE3, metric)
    lengths = [spelled_length(words.word, CUBE3, scramble(CUBE3, seed), metric) for seed in range(4)]
    assert max(lengths) <= most <= words.longest() <= 144
    assert words.word(read_element("(2,31)", read_group(CUBE3))) is None


def test_topspin():
    words = solver(TOPSPIN)
    assert spelled_length(words.word, TOPSPIN, "(1,2)") <= 43
    assert spelled_length(words.word, TOPSPIN, "(5,6)") <= 47
    assert spelled_length(words.word, TOPSPIN, scramble(TOPSPIN, 0, 2000)) <= 150
    assert words.longest() <= 400


@pytest.mark.parametrize("metric", ["letters", "powers"])
@pytest.mark.parametrize("name", OTHERS)
def test_other_shapes_of_group(name, metric):
    words = solver(OTHERS[name], metric)
    assert (
        spelled_length(words.word, OTHERS[name], scramble(OTHERS[name], 1), metric) <= words.table().longest()
    )


def test_adjacent_transpositions_reverse_by_the_shortest_word():
    generators = OTHERS["adjacent-transpositions"]
    assert spelled_length(solver(generators).word, generators, show({i: 16 - i for i in range(17)})) == 136


def test_more_effort_gives_shorter_words():
    targets = [scramble(CUBE3, seed) for seed in range(5)]
    totals = [
        sum(spelled_length(words.word, CUBE3, text) for text in targets)
        for words in (solver(CUBE3, effort=1), solver(CUBE3, effort=2))
    ]
    assert totals[1] < totals[0]


def test_a_warm_cache_builds_nothing_and_changes_nothing(monkeypatch):
    cold = word_in_s14()
    monkeypatch.delattr(planning, "planned_table")
    assert word_in_s14() == cold


def test_each_metric_effort_and_seed_has_its_own_file():
    letters, powers, other = (
        Spelling(read_group(g), m) for g, m in [(S14, ""), (S14, "powers"), (CUBE3, "")]
    )
    keys = [(letters, 1, 0), (letters, 2, 0), (letters, 1, -1), (powers, 1, 0), (other, 1, 0)]
    assert len({cache.table_path(*key) for key in keys}) == len(keys)


def test_a_damaged_file_is_rebuilt(tmp_path):
    word = word_in_s14()
    (path,) = tmp_path.glob("words/*")
    data = path.read_bytes()
    for damaged in (b"", data[: len(data) // 2], data[:-1] + bytes([data[-1] ^ 1])):
        path.write_bytes(damaged)
        assert word_in_s14() == word
        assert path.read_bytes() == data


def test_wrong_contents_under_a_right_checksum_are_not_used(tmp_path):
    words = solver(S14)
    good, word = words.table().contents, word_in_s14()
    (path,) = tmp_path.glob("words/*")
    for fields in (
        {"base": good.base + 14},
        {"counts": good.counts + 1},
        {"counts": good.counts[::-1]},
        {"keys": -good.keys},
        {"keys": good.keys[::-1]},
        {"keys": np.zeros_like(good.keys)},
        {"sizes": good.sizes * 2},
        {"sizes": good.sizes[:5], "moves": good.moves[:0]},
        {"moves": good.moves + 1000},
    ):
        cache.save(path, good._replace(**fields))
        assert cache.load(path, Spelling(read_group(S14), "letters"), 87178291200) is None
    cache.save(path, good._replace(moves=good.moves[::-1]))
    assert word_in_s14() == word


def test_a_cache_that_cannot_be_written_is_ignored(monkeypatch, tmp_path):
    word = word_in_s14()
    (tmp_path / "file").touch()
    monkeypatch.setenv("PERMCERT_CACHE", str(tmp_path / "file"))
    assert word_in_s14() == word


def test_the_oldest_table_makes_room(monkeypatch, tmp_path):
    word_in_s14()
    (old,) = tmp_path.glob("words/*")
    monkeypatch.setattr(cache, "MAX_BYTES", old.stat().st_size + 1)
    word_in_s14(seed=1)
    (new,) = tmp_path.glob("words/*")
    assert new != old
