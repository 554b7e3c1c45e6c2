"""A seeded sample of the long runs, and checks that their judges can say no."""

import ast
import json
from pathlib import Path
from random import Random

import pytest

import checker
from tests.helpers.forging import changed
from tests.soundness import history, topics
from tests.soundness.changes import forged, genuine, of_topics, places, replaced, stored
from tests.soundness.mutations import Trial
from tests.soundness.oracle import fate, is_true
from tests.soundness.samples import random_certificates


def test_the_originals_have_every_query_and_rule():
    assert {each["claim"]["query"] for each in genuine()} == set(checker.QUERIES)
    lemmas = {lemma for each in genuine() for lemma in checker.verify(each).lemmas}
    assert lemmas >= {"Schreier's lemma", "Sims's double-coset test", "normal step", "Jordan's theorem"}
    assert lemmas >= {
        "Coxeter relations",
        "folding",
        "meeting in the middle",
        "partial sifting",
        "wreath product",
    }


def test_no_change_or_splice_lets_a_false_claim_pass():
    trial = Trial()
    trial.run([*genuine(), *random_certificates(Random(0), 1)], forged(), 40, seed=0)
    for kind in ("changed", "spliced"):
        assert trial.fates["valid", kind, "rejected"] > 1000
        assert trial.fates["valid", kind, "accepted and true"] > 50


def test_a_number_in_another_type_is_always_rejected():
    for certificate in genuine()[::4]:
        for path, value in places(certificate):
            if type(value) in (int, bool):
                other = (
                    int(value) if type(value) is bool else bool(value) if value in (0, 1) else float(value)
                )
                assert fate(replaced(certificate, path, other)) == "rejected", (certificate, path)


def test_a_file_that_is_cut_anywhere_is_rejected():
    for text in map(json.dumps, genuine()[::40]):
        assert {fate(text[:length]) for length in range(len(text))} == {"rejected"}


@pytest.mark.parametrize("forgery", list(history.forgeries()), ids=lambda forgery: forgery.name)
def test_no_fault_of_other_checkers(forgery):
    with pytest.raises(checker.Rejected, match=forgery.reason):
        checker.verify(forgery.certificate)


def test_each_error_that_the_checker_builds_is_raised():
    for path in Path(checker.__file__).parent.rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text())))
        calls = [node for node in nodes if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)]
        built = {call for call in calls if call.func.id in ("Rejected", "LimitReached")}
        assert built == {node.exc for node in nodes if isinstance(node, ast.Raise) and node.exc}, path
        assert not any(isinstance(node, ast.Assert) for node in nodes), path


def test_the_oracle_agrees_with_gap_and_denies_the_opposite():
    denied = set()
    for certificate in [
        case["certificate"] for case in stored("small-groups", "other-queries")
    ] + of_topics():
        claim = certificate["claim"]
        assert is_true(claim)
        for path, wrong in wrong_answers(claim):
            assert not is_true(changed(claim, path, wrong)), (claim, path)
            denied.add(claim["query"])
    assert denied == set(checker.QUERIES)


def wrong_answers(claim):
    query, answer = claim["query"], claim["answer"]
    for more in topics.defined("wrong_answers").values():
        yield from more(claim)
    if isinstance(answer, bool):
        yield "answer", not answer
    elif query == "order":
        yield "answer", f"{answer}0"
    elif query in ("orbit", "base", "stabiliser") and answer and answer != ["()"]:
        yield "answer", []
    elif query == "tree" and answer["label"][1:]:
        yield "answer.parent.1", answer["orbit"][1]
    elif query == "word" and answer:
        yield "answer", answer[1:]
    elif query == "identities":
        yield "answer.0", [["a1", 1]]
    elif query == "coxeter":
        yield "answer.length", answer["length"] + 2
    elif query == "learn":
        yield "equations", ["1 x = 1"]
    elif query == "protocol":
        yield "answer", "secure" if answer == "attack" else "attack"


def test_a_false_claim_that_passed_would_be_noticed(monkeypatch):
    monkeypatch.setattr("checker.elementary.chains.require", lambda condition, failure: None)
    with pytest.raises(AssertionError, match="a false claim passes"):
        fate(next(each.certificate for each in history.forgeries() if each.name == "no-steps"))
