from random import Random

import pytest

import certify
from certify.audit import audit_claims
from certify.words import goals
from certify.words.tables import cosets, planning
from tests.helpers.short_words import cycle
from tests.soundness.enumeration import distance

RING = "r = (1,2,3,4,5), s = (1,2)"
TOPSPIN = [cycle(range(1, 21)), "(1,4)(2,3)"]


@pytest.mark.parametrize("seed", range(25))
def test_answers_agree_with_enumeration(seed):
    random = Random(seed)
    generators = [cycle(random.sample(range(1, 8), random.randint(2, 5))) for _ in range(2)]
    goal = random.choices("ABCDEFG"[: random.randint(2, 7)], k=7)
    for state in (
        random.sample(goal, 7),
        certify.word(generators, scramble="a1 a2 a1^2 a2", goal=goal).claim["state"],
    ):
        ask = {"state": state, "goal": goal, "metric": random.choice(["letters", "powers"])}
        claim = certify.word(generators, **ask, shortest=True).claim
        assert claim["length"] == distance(claim) and claim["shortest"] == (claim["answer"] is not None)
        if claim["length"]:
            assert certify.word(generators, **ask, max_length=claim["length"] - 1).answer is False


@pytest.mark.parametrize("most_images", [20_000, 100], ids=["whole cells", "cells in parts"])
def test_a_table_uses_the_freedom_among_like_pieces(monkeypatch, tmp_path, most_images):
    monkeypatch.setenv("PERMCERT_CACHE", str(tmp_path))
    monkeypatch.setattr(goals, "WIDEST_LAYER", 0)
    monkeypatch.setattr(cosets, "MOST_IMAGES", most_images)
    for name, value in {"WORDS": 4000, "TRIAL_WORDS": 1000, "SAMPLES": 500}.items():
        monkeypatch.setattr(planning, name, value)
    goal = "AABBCCDDEEFFGGHHIIJJ" if most_images > 100 else "A" * 7 + "B" * 6 + "C" * 7
    states = ["".join(Random(seed).sample(goal, 20)) for seed in range(3)]
    results = certify.words_for(TOPSPIN, states=states, goal=goal, effort=1)
    assert (
        sum(each.claim["length"] for each in results) < 3 * 85
    )  # a permutation takes about 110 at this effort
    assert len(list(tmp_path.glob("words/*"))) == 1


def test_a_complete_search_that_is_out_of_reach(monkeypatch):
    monkeypatch.setattr(goals, "WIDEST_COMPLETE_LAYER", 100)
    with pytest.raises(certify.LimitError, match="with like pieces"):
        certify.word(TOPSPIN, state="AB" * 10, goal="A" * 10 + "B" * 10, shortest=True)


@pytest.mark.parametrize(
    ("group", "state", "points"),
    [
        ("(0,1,2)", "ABC", [0, 1, 2]),
        ("(2,5,9)", "A B C", [2, 5, 9]),
        ("(1,3)", "red,tan,red", [1, 2, 3]),
        ("(1,2)", '["a b", 7, "c"]', [1, 2, 3]),
        ("(1,2,3,4)", "# a comment\n#.\n.#", [1, 2, 3, 4]),
    ],
)
def test_which_points_the_colours_belong_to(group, state, points):
    assert certify.word(group, state=state, goal=state).claim["points"] == points


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"state": "AABBB", "goal": "AAABB"}, "the state has 2 of A, not 3; 3 of B, not 2"),
        ({"state": "AABB", "goal": "AABB"}, "points 1 to 5 need a colour each, but there are 4"),
        ({"state": "red red tan", "goal": "red tan red"}, "but there are 3"),
        ({"state": "AABBBB", "goal": "AABBB"}, "the state has 6 colours, but the goal has 5"),
        ({"state": "AABBB"}, "give a goal"),
        ({"scramble": "r"}, "give a goal"),
        ({"scramble": "(1,9)", "goal": "AABBB"}, "point 9, which has no colour"),
        ({"state": 5, "goal": "AABBB"}, "text or a list"),
        ({"state": [None] * 5, "goal": "AABBB"}, "a name or a whole number"),
        ({"state": "AABBB\nABABB", "goal": "AABBB"}, "one colouring is needed"),
        ({"element": "r", "state": "AABBB"}, "just one of"),
        ({"element": "r", "goal": "AABBB"}, "just one of"),
    ],
)
def test_bad_input(arguments, cause):
    with pytest.raises(certify.InputError, match=cause):
        certify.word(RING, **arguments)


def test_an_audit_judges_positions():
    claim = {"query": "word", "generators": RING, "state": "AABBB", "goal": "BAABB"}
    answers = ["r", "s r", "r^-1", None]
    verdicts = audit_claims([claim | {"answer": each} for each in answers])
    assert [each.verdict for each in verdicts.verdicts] == ["confirmed", "confirmed", "refuted", "refuted"]
    verified = certify.word("(1,2,3,4)", state="AABB", goal="ABAB").claim
    assert [each.verdict for each in audit_claims([verified]).verdicts] == ["confirmed"]
