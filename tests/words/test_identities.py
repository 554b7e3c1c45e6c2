from collections import Counter
from itertools import permutations

import pytest

import certify
from certify.words.alphabet import Alphabet
from certify.words.identities.listing import some_products
from certify.words.spelling import Spelling
from tests.helpers.groups import CUBE2, CUBE3, M11, multiply, parse
from tests.words.oracle import inverse, moves, value


def lengths_of(result):
    size = len if result.claim["metric"] == "powers" else lambda word: sum(abs(e) for _, e in word)
    return Counter(map(size, result.answer))


def classes_by_definition(generators, metric, longest):
    """The count at each length from 3 on, found by trying every word and every relabelling."""
    letters, ends = moves(generators, metric), moves(generators, "letters")
    points = sorted({point for letter in letters for point, _ in letter})
    relabellings = []
    for images in permutations(points):
        new = dict(zip(points, images, strict=True))
        table = {letter: frozenset((new[x], new[y]) for x, y in letter) for letter in letters}
        if {table[end] for end in ends} == ends and table not in relabellings:
            relabellings.append(table)
    wasteful = {(letter, inverse(letter)) for letter in letters}
    if metric == "powers":
        wasteful = {
            (a, b) for each in generators for a in moves([each], metric) for b in moves([each], metric)
        }
    exchanges, counts, words = {}, Counter(), [((), frozenset())]

    def neighbours(word):
        yield word[1:] + word[:1]
        yield tuple(map(inverse, reversed(word)))
        yield from (tuple(table[letter] for letter in word) for table in relabellings)
        for size in range(len(word)):
            yield from (other + word[size:] for other in exchanges.get(word[:size], ()))

    for length in range(1, longest + 1):
        words = [((*w, x), multiply(g, x)) for w, g in words for x in letters if (*w[-1:], x) not in wasteful]
        waiting, listed = {word for word, product in words if not product and length > 2}, []
        while waiting:
            found = rim = {waiting.pop()}
            while rim := {new for word in rim for new in neighbours(word)} - found:
                found = found | rim
            waiting -= found
            if not any(word[:size] in wasteful for word in found for size in range(length)):
                counts[length] += 1
                listed += found
        for word in listed:
            wasteful.add(word[: length // 2 + 1])
            if length % 2 == 0:
                other = tuple(map(inverse, reversed(word[length // 2 :])))
                exchanges.setdefault(word[: length // 2], set()).add(other)
    return counts


@pytest.mark.parametrize(
    ("generators", "metric", "longest"),
    [
        (["(1,2,3,4,5)", "(1,2)"], "letters", 10),
        (["(1,2,3,4,5)", "(1,2)"], "powers", 8),
        (["(1,2,3,4)", "(3,4,5,6)"], "letters", 8),
        (["(1,2,3)", "(1,2,4)", "(1,2,5)"], "letters", 6),
        (["(1,2)", "(1,3)", "(1,4)", "(1,5)"], "letters", 8),
        (["(1,2,3)", "(3,4,5)(1,2)"], "powers", 6),
    ],
)
def test_the_counts_are_those_of_the_definition(generators, metric, longest, request):
    plain = certify.identities(generators, longest, metric=metric)
    found = {length: count for length, count in lengths_of(plain).items() if length > 2}
    assert found == classes_by_definition(generators, metric, longest)
    assert found and all(value(generators, word) == "()" for word in plain.answer)
    request.getfixturevalue("four_lists")
    assert certify.identities(generators, longest, metric=metric).answer == plain.answer


def test_the_symmetric_group_gives_its_coxeter_relations():
    found = certify.identities(["(1,2)", "(2,3)", "(3,4)"], 10).answer
    spelt = ["".join(name[1] * exponent for name, exponent in word) for word in found]
    assert spelt == ["11", "22", "1313", "121212"]  # and their mirror images


def test_repeated_and_trivial_generators_are_identities():
    found = certify.identities(["(1,2,3)", "()", "(1,3,2)", "(1,2,3)"], 5).answer
    assert found == [[["a2", 1]], [["a1", 1], ["a3", 1]], [["a1", -1], ["a4", 1]], [["a1", 3]]]
    assert certify.identities(["()"], 10**9).answer == [[["a1", 1]]]


def test_a_generator_that_is_a_power_of_another():
    generators = ["(1,2,3,4,5,6)", "(1,3,5)(2,4,6)"]
    assert [["a1", -2], ["a2", 1]] in certify.identities(generators, 2, metric="powers").answer


def test_the_cube_has_48_symmetries_and_few_short_identities():
    alphabet = Alphabet(Spelling(certify.read_group(CUBE3), "powers"), 2**20)
    assert len(some_products(alphabet.symmetries(), 18)) == 48
    assert lengths_of(certify.identities(CUBE3, 10, metric="powers")) == {1: 1, 4: 3, 8: 1, 10: 8}


def test_a_large_degree_gives_the_same_identities():
    far = [text + "".join(f"({300 + 2 * i},{301 + 2 * i})" for i in range(150)) for text in CUBE2]
    assert len(parse(far[0])) > 256
    assert certify.identities(far, 10).answer == certify.identities(CUBE2, 10).answer


def test_too_many_identities_are_a_limit():
    with pytest.raises(certify.LimitError, match="memory"):
        certify.identities(M11, 200, memory="1M")
