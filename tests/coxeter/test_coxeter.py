import json
import re
from itertools import combinations, permutations, product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from certify import InputError, LimitError
from certify.api.coxeter import coxeter
from certify.words import coxeter as solver
from tests.forgeries.coxeter import certificate
from tests.helpers.groups import multiply, parse

words = st.integers(1, 9).flatmap(lambda most: st.lists(st.integers(1, most), max_size=40))


def value(word):
    element = parse("()")
    for i in word:
        element = multiply(element, parse(f"({i},{i + 1})"))
    return element


def normal_forms(degree):
    runs = [[list(range(k, k - size, -1)) for size in range(k + 1)] for k in range(1, degree)]
    return [sum(choice, []) for choice in product(*runs)]


@given(words)
def test_the_normal_form_is_equal_and_has_a_letter_for_each_inversion(word):
    answer, images = coxeter(word, derivation=True).answer, dict(value(word))
    inversions = sum(images.get(p, p) > images.get(q, q) for p, q in combinations(range(1, 11), 2))
    assert value(answer["normal_form"]) == value(word)
    assert answer["length"] == len(answer["normal_form"]) == inversions
    assert answer["identity"] == (not images)


@pytest.mark.parametrize("degree", [2, 3, 40, 50_000])
def test_words_that_fill_several_blocks(degree):
    word = Random(degree).choices(range(1, degree), k=(2 << solver.BLOCK_BITS) + 7)
    points = list(range(degree + 1))
    for i in word:
        points[i : i + 2] = points[i + 1], points[i]
    inversions = sum(p > q for i, p in enumerate(points) for q in points[i : i + 50])
    assert coxeter(word).answer["length"] == inversions


def test_each_element_of_s5_has_the_normal_form_of_the_definition():
    forms = normal_forms(5)
    assert len(set(map(value, forms))) == len(list(permutations(range(5))))
    for form in forms:
        assert coxeter([3, 2, 2, 3, *form]).answer["normal_form"] == form


def test_the_checker_accepts_the_normal_forms_and_no_other_word():
    accepted = []
    for word in (list(each) for size in range(7) for each in product((1, 2, 3), repeat=size)):
        try:
            accepted.append(checker.verify(certificate(4, word, word)).claim["word"])
        except checker.Rejected:
            continue
    assert sorted(accepted) == sorted(normal_forms(4))


def test_a_derivation_may_apply_relations_anywhere_and_both_ways():
    steps = [["cancel", 5], ["braid", 0], ["braid", 0], ["commute", 2], ["commute", 2], ["cancel", 3]]
    derivation = checker.verify(certificate(5, [1, 2, 1, 4, 4, 3, 3], [1, 2, 1], steps))
    assert derivation.lemmas == ("counting inversions", "normal form", "Coxeter relations")


def test_a_long_word_times_its_reverse_is_the_identity():
    half = Random(0).choices(range(1, 3000), k=30_000)
    assert coxeter(" ".join(map(str, half + half[::-1]))).answer["identity"]


def test_limits(monkeypatch):
    monkeypatch.setattr(solver, "MAX_STEPS", 5)
    with pytest.raises(LimitError, match="over 5 steps"):
        coxeter("(x1 x2)^30", derivation=True)
    with pytest.raises(LimitError, match="the degree"):
        coxeter("x1", degree=10**9)
    with pytest.raises(checker.LimitReached, match="the degree"):
        checker.verify(certificate(10**12, [], []))


def test_the_checker_charges_for_steps_that_lie_far_apart_before_replaying_any(monkeypatch):
    monkeypatch.setattr("checker.ledger.MAX_WORK", 10**6)
    word = [3, 1] * 1000
    with pytest.raises(checker.LimitReached, match="work"):
        checker.verify(certificate(4, word, [], [["cancel", 0], ["cancel", 1998]] * 50))


@pytest.mark.parametrize("degree", [0, -1, 2.0, True, "3"])
def test_a_degree_must_be_a_positive_integer(degree):
    with pytest.raises(InputError, match="positive integer"):
        coxeter("()", degree=degree)


def test_the_command_prints_the_answer_and_then_the_derivation(cli):
    status, output, verdict = cli("coxeter", "x2 x1 x2 x1", "--derivation")
    assert status == 0
    assert output.splitlines() == [
        "identity: false",
        "length: 2",
        "normal form: x1 x2",
        "derivation: 2 steps",
        "  braid at letter 1: x2 x1 x2 = x1 x2 x1, giving x1 x2 x1 x1",
        "  cancel at letter 3: x1 x1 = (), giving x1 x2",
    ]
    assert verdict.startswith("VERIFIED: in S_3, x2 x1 x2 x1 is not the identity")


def test_the_command_saves_a_certificate_that_checks(cli, tmp_path):
    (tmp_path / "word.txt").write_text("(s1*s2)^3\n")
    saved = tmp_path / "word.json"
    status, output, _ = cli("coxeter", tmp_path / "word.txt", "--degree", 9, "--json", "-o", saved)
    answer = {"identity": True, "length": 0, "normal_form": []}
    assert status == 0
    assert json.loads(output) == {"query": "coxeter", "degree": 9, "word": [1, 2] * 3, "answer": answer}
    assert re.search("VERIFIED: in S_9, .* is the identity", cli("check", saved)[1])


def test_the_command_refuses_the_letter_that_wraps_round(cli):
    status, output, error = cli("coxeter", "x1 x3", "--degree", 3)
    assert (status, output) == (2, "")
    assert "line 1, column 4: S_3 has no letter x3" in error
