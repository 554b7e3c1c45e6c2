import subprocess
import sys
from functools import partial
from math import prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from certify import InputError, LimitError
from certify.groups.permutation import Group, Permutation
from certify.notation import read_element, read_group
from certify.words.short import MAX_EFFORT, ShortWords, cheap_word
from certify.words.short.abelian import AbelianTable
from certify.words.spelling import Spelling
from tests.helpers.groups import (
    CUBE3,
    M11,
    M24,
    elements,
    generator_lists,
    multiply,
    parse,
    permutations,
    show,
)
from tests.helpers.short_words import cycle, power, scramble, spelled_length, value

PRIMES = [p for p in range(2, 100) if all(p % d for d in range(2, p))]
HUGE = "".join(cycle(range(sum(PRIMES[:i]), sum(PRIMES[: i + 1]))) for i in range(len(PRIMES)))


def solver(generators, metric="letters"):
    return ShortWords(read_group(generators), metric, 1, 0)


def distances(generators, metric):
    exponents = range(1, 7) if metric == "powers" else (1, -1)
    moves = {power(parse(text), exponent) for text in generators for exponent in exponents}
    found, rim, radius = {}, {parse("()")}, 0
    while rim:
        found |= dict.fromkeys(rim, radius)
        rim, radius = {multiply(each, move) for each in rim for move in moves} - found.keys(), radius + 1
    return found


@settings(max_examples=60)
@given(generator_lists(), permutations(range(1, 8)), st.sampled_from(["letters", "powers"]))
def test_small_groups_get_shortest_words_and_their_diameter(generators, text, metric):
    words, expected = solver(generators, metric), distances(generators, metric)
    assert words.longest() == max(expected.values())
    for element in sorted(expected, key=show)[:: 1 + len(expected) // 8]:
        assert spelled_length(words.word, generators, show(element), metric) == expected[element]
    assert (words.word(read_element(text, read_group(generators))) is None) == (parse(text) not in expected)


def test_m11_has_diameter_21_and_loads_no_heavy_library():
    script = f"""
import sys
from certify.notation import read_element, read_group
from certify.words.short import ShortWords
group = read_group({M11})
words = ShortWords(group, "letters", 4, 0)
print(words.word(read_element("(1,3,8,9)(4,10,6,5)", group)), words.word(read_element("(1,2)", group)))
print(words.longest(), {{"numba", "numpy"}} & set(sys.modules))
"""
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert output.splitlines() == ["[(0, 1), (1, -1), (0, 1)] None", "21 set()"]


def test_a_group_without_generators():
    words = ShortWords(Group.of([]), "letters", 1, 0)
    assert (words.word(Permutation()), words.word(Permutation(((1, 2),))), words.longest()) == ([], None, 0)


def test_words_keep_the_positions_of_the_users_generators():
    generators = ["()", "(1,2,3)", "(1,3,2)", "(1,2,3)", "(3,4)"]
    element = read_element(value(generators, [(2, 1), (4, 1)]), read_group(generators))
    assert solver(generators).word(element) == [(1, -1), (4, 1)]


@pytest.mark.parametrize("metric", ["letters", "powers"])
def test_a_cyclic_group_of_huge_order(metric):
    group, words = read_group([HUGE]), solver([HUGE], metric)
    assert words.word(group.generators[0] ** -(10**30)) == [(0, -(10**30))]
    assert words.longest() == (1 if metric == "powers" else prod(PRIMES) // 2)
    assert words.word(read_element("(2,3)", group)) is None


def test_commuting_generators_share_the_work():
    generators = [HUGE, value([HUGE], [(0, 10**18)])]
    target = value(generators, [(0, 12345), (1, 6789)])
    assert spelled_length(solver(generators).word, generators, target) == 12345 + 6789


@given(st.lists(st.tuples(*[st.integers(0, 11)] * 3), min_size=1, max_size=3))
@settings(max_examples=30)
def test_the_abelian_table_spells_the_members_and_nothing_else(rows):
    factors = ["(1,2,3,4)(5,6,7,8)", "(1,5)(2,6)(3,7)(4,8)(9,10)", "(11,12,13,14,15,16)"]
    generators = [value(factors, enumerate(row)) for row in rows]
    spelling = Spelling(read_group(generators), "letters")
    table, members = AbelianTable(spelling, range(len(spelling.generators))), elements(generators)
    for element in elements(factors):
        target = spelling.encode(read_element(show(element), read_group(generators)))
        word = None if target is None else table.word(target)
        assert (word is not None) == (element in members)
        assert word is None or value(generators, spelling.published(word)) == show(element)


def test_a_group_too_large_for_a_table_still_spells_near_elements_and_powers():
    generators = [cycle(range(1, 1001)), "(1,2)"]
    words = solver(generators, "powers")
    assert spelled_length(words.word, generators, value(generators, [(0, 400)]), "powers") == 1
    assert spelled_length(words.word, generators, "(500,501)", "powers") == 3
    with pytest.raises(LimitError, match="out of reach"):
        words.word(read_element(scramble(generators, 0), read_group(generators)))


@pytest.mark.parametrize(("metric", "effort"), [("turns", 1), ("letters", 0), ("letters", MAX_EFFORT + 1)])
def test_bad_options(metric, effort):
    with pytest.raises(InputError, match="must be"):
        ShortWords(read_group(M11), metric, effort, 0)


@pytest.mark.parametrize(("generators", "most"), [(M24, 16), (CUBE3, 80), ([HUGE], 300)], ids=range(3))
def test_cheap_words(generators, most):
    find = partial(cheap_word, read_group(generators))
    assert spelled_length(find, generators, scramble(generators, 0)) <= most


@pytest.mark.parametrize("text", ["(2,31)", "(1,99)"])
def test_a_non_member_has_no_cheap_word(text):
    group = read_group(CUBE3)
    assert cheap_word(group, read_element(text, group)) is None
