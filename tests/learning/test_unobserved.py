from random import Random

import pytest

import certify
from certify.learning.folding import compiling
from tests.helpers.equations import planted, written
from tests.soundness.free_groups import equations, solutions
from tests.soundness.oracle import is_true
from tests.soundness.topics.unobserved import random_system


def test_claims_agree_with_enumeration():
    statuses = set()
    for seed in range(150):
        system = random_system(random := Random(seed))
        claim = certify.learn(system, states=3, unknowns="x,y", complete=True).claim
        assert is_true(claim), system
        assert bool(claim["answer"]["permutations"]) == bool(solutions(claim, equations(claim))), system
        statuses.add((claim["answer"]["status"], any(claim.get("unobserved", {}).values())))
        question = (
            f"{random.choice(system).split()[0]} {random.choice(['x', 'y x', ''])} = {system[0].split()[-1]}"
        )
        assert is_true(
            certify.follows(system, question.replace("  ", " () "), states=3, unknowns="x,y").claim
        )
    assert statuses >= {("open", True), ("open", False), ("contradictory", False)}


def test_a_planted_system_with_hidden_ends(monkeypatch):
    seen = [line.rsplit(" ", 1) for line in written(planted(Random(0), 8, 200, 5)[1])]
    system = [f"{left} {end if i % 10 else f'?n{i}'}" for i, (left, end) in enumerate(seen)]
    result = certify.learn(system)
    assert result.answer["status"] == "solved"
    assert result.claim["unobserved"] == {f"?n{i}": seen[i][1] for i in range(0, 200, 10)}
    monkeypatch.setattr(compiling, "COMPILED_FROM", 0)
    assert certify.learn(system).certificate == result.certificate


def test_a_table_may_have_them():
    assert certify.learn("from,word,to\n1,x,?a\n?a,y,3\n2,y,3").claim["unobserved"] == {"?a": "2"}
    assert certify.learn("?a,y,3\n2,y,3\n1,x,2").claim["unobserved"] == {"?a": "2"}


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: certify.learn("1 x = ?"), "line 1.*needs a name, such as"),
        (lambda: certify.learn([(1, "x", "?")]), "line 1.*needs a name, such as"),
        (lambda: certify.learn("1 x = ?a", states="1,?a"), "does not belong in the list"),
        (lambda: certify.follows("1 x = ?a", "?b = 1"), r"the question: \?b stands in none"),
    ],
)
def test_bad_input(ask, cause):
    with pytest.raises(certify.InputError, match=cause):
        ask()
