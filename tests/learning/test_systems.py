import json
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.learning.folding import compiling, graph
from tests.helpers.equations import PAPER, images_of, planted, random_word, solutions, walk, written

STATES = st.integers(1, 3)
WORDS = st.lists(st.tuples(st.sampled_from("xy"), st.sampled_from((1, -1))), max_size=4)
EQUATIONS = st.tuples(STATES, WORDS, STATES)
SYSTEMS = st.lists(EQUATIONS, min_size=1, max_size=7) | st.builds(
    lambda seed, count: planted(Random(seed), 3, count, 3)[1], st.integers(), st.integers(1, 12)
)


def learn(equations, states=3, **options):
    return certify.learn(written(equations), states=states, unknowns="x,y", **options)


def test_the_six_equations_of_the_paper_are_solved():
    permutations = {"x": "(1,3)", "y": "(1,2,3)"}
    assert certify.learn(PAPER).answer == {"status": "solved", "permutations": permutations}


def test_a_seventh_is_contradictory():
    claim = certify.learn([*PAPER, "1 y y y = 2"]).claim
    assert claim["answer"] == {"status": "contradictory", "permutations": {}}
    assert 7 in claim["conflict"]


def test_the_first_three_force_nothing():
    claim = certify.learn(PAPER[:3]).claim
    assert claim["answer"] == {"status": "open", "permutations": {}}
    assert claim["forced"] == {"x": {}, "y": {}}


def test_the_first_five_leave_one_image_although_they_have_one_solution():
    claim = certify.learn(PAPER[:5]).claim
    assert claim["answer"]["status"] == "open"
    assert claim["missing"] == {"x": ["2"], "y": []}


def test_the_misprint_is_open_although_it_has_no_solution():
    result = certify.learn([*PAPER[:3], "3 y x = 1", *PAPER[4:]], complete=True)
    assert result.answer == {"status": "open", "permutations": {}}


@settings(max_examples=200)
@given(SYSTEMS)
def test_each_status_agrees_with_brute_force(equations):
    claim, truth = learn(equations, complete=True).claim, solutions(equations, 3)
    status, permutations = claim["answer"].values()
    assert images_of(permutations, 3) in truth if truth else permutations == {}
    if status == "solved":
        assert len(truth) == 1
    if status == "contradictory":
        assert solutions([equations[number - 1] for number in claim["conflict"]], 3) == []
    for name, images in claim.get("forced", {}).items():
        assert all(each[name][int(x)] == int(y) for x, y in images.items() for each in truth)


@given(SYSTEMS, st.randoms(use_true_random=False))
def test_the_order_of_equations_changes_nothing(equations, random):
    first, second = (
        learn(each, complete=True).claim for each in (equations, random.sample(equations, len(equations)))
    )
    for key in ("answer", "forced", "missing"):
        assert first.get(key) == second.get(key)


@settings(max_examples=200)
@given(SYSTEMS, EQUATIONS)
def test_implication_agrees_with_brute_force(equations, question):
    result = certify.follows(written(equations), written([question])[0], states=3, unknowns="x,y")
    start, word, end = question
    always = all(walk(each, start, word) == end for each in solutions(equations, 3))
    assert always == (result.answer or not result.claim["refuted"])


def test_what_cannot_be_derived_is_not_said_to_fail_in_a_solution():
    result = certify.follows(PAPER[:5], "2 x = 2")
    assert result.answer is False
    assert "cannot be derived" in result.verdict


def test_everything_follows_from_a_contradiction():
    assert "which is contradictory" in certify.follows("1 x = 2, 1 x = 3", "7 z = 1").verdict


@given(SYSTEMS)
def test_no_equation_of_a_small_conflict_is_idle(equations):
    conflict = [equations[number - 1] for number in learn(equations).claim.get("conflict", [])]
    for idle in range(len(conflict)):
        assert learn(conflict[:idle] + conflict[idle + 1 :]).answer["status"] != "contradictory"


@pytest.mark.parametrize("wrong", [[3], [1990], [10, 500, 1500]])
def test_wrong_observations_among_many_are_named(wrong):
    _, equations = planted(Random(1), 40, 2000, 7)
    for line in wrong:
        start, word, end = equations[line - 1]
        equations[line - 1] = start, word, end % 40 + 1
    claim = learn(equations, 40).claim
    assert claim["suspects"] == wrong
    assert set(wrong) & set(claim["conflict"])
    assert len(claim["conflict"]) < 30


def test_suspects_are_found_when_the_other_equations_are_open():
    _, equations = planted(Random(2), 10, 300, 5)
    start, word, end = equations[0]
    assert learn([(start, word, end % 10 + 1), *equations[1:]], states=12).claim["suspects"] == [1]


def test_noise_has_no_suspects():
    random = Random(3)
    noise = [(random.randint(1, 20), random_word(random, 5), random.randint(1, 20)) for _ in range(600)]
    assert learn(noise, 20).claim["suspects"] == []


def test_a_trace_leaves_out_what_the_conclusion_does_not_need():
    trace = certify.learn(["5 x y = 6", "1 x = 2", "5 x = 7", "1 x = 3"]).certificate["evidence"]["trace"]
    assert trace == {"equations": [2, 4], "merges": [0, 2]}


@pytest.mark.parametrize(("text", "status"), [("1 = 1", "solved"), ("1 = 2", "contradictory")])
def test_a_system_without_unknowns(text, status):
    assert certify.learn(text).answer == {"status": status, "permutations": {}}


def test_a_verdict_numbers_the_equations_as_the_claim_does():
    assert "{(2) 1 x = 2, (4) 1 x = 3}" in certify.learn("\n1 x = 2\n\n1 x = 3").verdict


def test_no_certificate_depends_on_the_order_of_keys():
    closure = certify.closure("v = y x, u = x^2", "y x^-1")
    for result in closure, certify.learn(PAPER[:5], unknowns="y,x", complete=True):
        assert certify.check(json.dumps(result.certificate, sort_keys=True)).answer == result.answer


def test_a_long_word_needs_no_recursion():
    assert certify.learn("1 x^5000 = 1, 1 x^5001 = 2, 2 x^2 = 2").answer["permutations"] == {"x": "(1,2)"}


def test_completion_finds_a_solution_below_the_threshold():
    _, equations = planted(Random(4), 12, 30, 5)
    answer = learn(equations, 12, complete=True).answer
    images = images_of(answer["permutations"], 12)
    assert answer["status"] == "open"
    assert all(walk(images, start, word) == end for start, word, end in equations)


def test_completion_keeps_to_its_budget():
    with pytest.raises(certify.LimitError, match="budget of 5 steps"):
        certify.learn(PAPER[:3], complete=True, budget=5)


@given(SYSTEMS)
def test_a_hashed_table_gives_the_same_certificate(equations):
    expected = learn(equations).certificate
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(graph, "UNHASHED_LETTERS", 0)
        assert learn(equations).certificate == expected


def test_compiled_kernels_give_the_same_certificates(monkeypatch):
    _, equations = planted(Random(5), 30, 600, 7)
    systems = [equations, equations[:50], [(1, equations[0][1], 31), (1, [], 1), *equations]]
    plain = [learn(each, 31 if len(each) > 600 else 30).certificate for each in systems]
    monkeypatch.setattr(compiling, "COMPILED_FROM", 0)
    assert [learn(each, 31 if len(each) > 600 else 30).certificate for each in systems] == plain
    assert [each["claim"]["answer"]["status"] for each in plain] == ["solved", "open", "contradictory"]
