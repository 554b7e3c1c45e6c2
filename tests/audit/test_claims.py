import json
import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.audit import audit_claims, audit_file
from certify.records import judging
from certify.records.reasons import order_reason
from tests.helpers.groups import CUBE3, M11, elements, generator_lists, parse, show
from tests.proofs.cases import wreaths

S3, S4 = ["(1,2)", "(1,2,3)"], ["(1,2,3,4)", "(1,2)"]
ELEVEN = "(1,11,3,2,8,9,10,6,7,5,4)"  # a1 a2^3 in M11
TREE = {"orbit": [3, 1, 2], "parent": [1, None, 3], "label": [-2, 0, -2]}
LONG = [f"({','.join(map(str, range(1, 202)))})", "(1,2,3)"]
M11_WREATH = [*M11, show((x, (x + 10) % 110 + 1) for x in range(1, 111))]


def claim(query, generators, answer, **own):
    return {"query": query, "generators": generators, **own, "answer": answer}


def verdict_on(written):
    (verdict,) = audit_file(json.dumps(written)).verdicts
    return verdict


RIGHT = [
    claim("order", S4, 24),
    claim("Order", "M11", "7,920", source="a paper"),
    claim("order", [], "1"),
    claim("member", [[2, 1, 3]], "False", element="(2 3)"),
    claim("member", S4, True, element="r^2 s", names=["r", "s"]),
    claim("subgroup", ["(1,2)"], True, subgroup=["()"]),
    claim("normal", S3, False, subgroup=["(1,2)"]),
    claim("soluble", ["()"], True),
    claim("orbit", S3, [3, 1, 2], point=2),
    claim("orbit", S3, [9], point=9),
    claim("tree", S3, TREE, point=1),
    claim("base", S4, [4, 9, 2, 2, 3, 1]),
    claim("base", ["()"], []),
    claim("base", LONG, list(range(201, 2, -1))),
    claim("stabilizer", S4, ["(2,4)", "()", "(3,4)", "(2,4)"], point=1),
    claim("stabiliser", S3, [], points=[1, 2]),
    claim("stabiliser", S3, ["(1,3)", "(2,3)"], points=[]),
    claim("word", M11, [["a1", 3], ["a2", -1]], element=ELEVEN),
    claim("word", M11, "a1*a2^3", element=ELEVEN, length=4),
    claim("word", M11, ["a1", ["a2", 3]], element=ELEVEN, length=2),
    claim("word", M11, [["a1", 1], ["a2", -1]], element=ELEVEN, metric="letters", length=2, shortest=True),
    claim("word", S3, [["a1", 1]], element=[[1, 2]], metric="letters", length=1, shortest=False),
    claim("word", ["(1,2)"], None, element="(2,3)"),
    claim("word", LONG, None, element="(1,2)"),
]
WRONG = [  # with the right answer, and a part of the reason
    (claim("order", S4, "12"), "24", "indices"),
    (claim("order", LONG, -1), str(math.factorial(201) // 2), "Jordan"),
    (claim("order", M11_WREATH, 1), str(7920**10 * 10), "wreath or direct factors, and a verified chain"),
    (claim("member", M11, True, element="(1,2)"), False, "it is odd"),
    (claim("member", M11, True, element="(1,2,3)"), False, "does not sift"),
    (claim("member", S3, False, element="(1,2)"), True, "is the product a1"),
    (claim("subgroup", ["(1,2)"], False, subgroup=["()"]), True, "is the identity"),
    (claim("normal", S3, True, subgroup=["(1,2)"]), False, "(1,2)^(1,2,3) = (2,3) is not in the subgroup"),
    (claim("normal", ["(1,2)"], True, subgroup=["(3,4)"]), False, "(3,4) is not in the group"),
    (claim("normal", S3, False, subgroup=["(1,2,3)"]), True, "their conjugates"),
    (claim("abelian", S3, True), False, "(1,2) and (1,2,3) do not commute"),
    (claim("nilpotent", S3, True), False, "coprime orders 2 and 3"),
    (claim("solvable", S3, False), True, "cyclic factors of orders 3, 2"),
    (claim("solvable", M11, True), False, "their product have the coprime orders"),
    (claim("orbit", S3, [1, 2, 2], point=1), [1, 2, 3], "3 lies in the orbit"),
    (claim("orbit", S3, [1, 2, 3, 4], point=1), [1, 2, 3], "no element takes 1 to 4"),
    (claim("tree", S3, TREE | {"label": [2, 0, -2]}, point=1), ..., "the edge to 3 is wrong"),
    (claim("base", S3, [1, 1]), [1, 2], "(2,3) lies in the group"),
    (claim("stabiliser", S3, ["(1,2)"], points=[1]), ["(2,3)"], "moves 1"),
    (claim("stabiliser", S3, ["(2,4)"], points=[1]), ["(2,3)"], "(2,4) is not in the group"),
    (claim("stabiliser", S4, ["(2,3,4)"], points=[1]), ..., "order 3, not 6"),
    (claim("word", ["(1,2)"], [], element="(2,3)"), None, "the word gives ()"),
    (claim("word", S3, None, element="(1,2)"), [["a1", 1]], "has the word"),
    (claim("word", LONG, None, element="(4,5,6)"), True, "is a member"),
    (claim("word", M11, [["a2", 3], ["a1", 1]], element=ELEVEN), [["a1", 1], ["a2", 3]], "right to left"),
    (
        claim("word", M11, [["a1", 1], ["a2", 3]], element=ELEVEN, length=2, metric="letters"),
        ...,
        "is 4, not 2",
    ),
    (
        claim("word", M11, [["a1", 1], ["a2", 3]], element=ELEVEN, shortest=True),
        ...,
        "length 2, not 4, in letters",
    ),
]
UNAUDITED = [  # with a part of the reason, and the exit status that the line calls for
    (claim("centraliser", S3, []), "is none of", 0),
    (claim("word", S3, [], element="()", metric="slices"), "neither letters nor powers", 0),
    (claim("order", S3, 6, transitive=False), "the field 'transitive'", 2),
    (claim("order", S3, True), "decimal digits", 2),
    (claim("order", CUBE3, 4.3252003274489856e19), "rounded", 2),
    (claim("order", ["(1,2"], 2), "generators: ", 2),
    (claim("order", S3, 6, names=["a"]), "1 names for 2", 2),
    (claim("order", S3, 6, names=["a", "a"]), "two permutations", 2),
    (claim("abelian", S3, 0), "true or false", 2),
    (claim("member", S3, True), "'element' is missing", 2),
    (claim("orbit", S3, [1, 2.5], point=1), "not a point", 2),
    (claim("tree", S3, [], point=1), "a tree is an object", 2),
    (claim("word", S3, [["b", 1]], element="()"), "the names are a1, a2", 2),
    (claim("word", S3, None, element="(1,4)", length=3), "no length", 2),
    (claim("word", S3, [], element=[[1, 2]]), "write cycles as a string", 2),
    ({"generators": S3}, '"query"', 2),
]


@pytest.mark.parametrize("written", RIGHT)
def test_any_right_answer_is_confirmed_by_a_certificate(written):
    verdict = verdict_on(written)
    assert verdict.verdict == "confirmed"
    assert certify.check(verdict.results[0].certificate).verdict == verdict.reason


@pytest.mark.parametrize(("written", "right", "reason"), WRONG)
def test_a_refutation_gives_the_right_answer_and_the_reason(written, right, reason):
    verdict = verdict_on(written)
    assert verdict.verdict == "refuted" and reason in verdict.reason
    assert right is ... or verdict.answer == right
    assert verdict_on(verdict.results[0].certificate).verdict == "confirmed"


@pytest.mark.parametrize(("written", "reason", "status"), UNAUDITED)
def test_what_is_not_understood_is_not_audited(written, reason, status):
    verdict = verdict_on(written)
    assert (verdict.verdict, verdict.status, verdict.results) == ("not audited", status, ())
    assert reason in verdict.reason


def test_the_certificate_is_of_the_users_own_claim():
    for written in claim("base", S4, [4, 2, 3]), claim("stabiliser", S4, ["(3,4)", "(2,4)"], points=[1]):
        assert verdict_on(written).results[0].answer == written["answer"]


def test_a_rejected_attempt_refutes_nothing(monkeypatch):
    monkeypatch.setattr(judging, "first_try", lambda *_: None)
    claims = [each for each in RIGHT if each["query"][:4] in ("base", "stab")]
    assert len(audit_claims(claims).confirmed) == len(claims) > 5


def test_shortest_beyond_the_checkers_budget_is_not_confirmed(monkeypatch):
    monkeypatch.setattr("checker.words.flat.MAX_STEPS", 1)
    verdict = verdict_on(claim("word", M11, [["a1", 1], ["a2", -1]], element=ELEVEN, shortest=True))
    assert (verdict.verdict, verdict.status) == ("not audited", 3)


def test_an_order_too_long_for_int():
    generators, digits = [f"({','.join(map(str, range(2000)))})", "(0,1)"], str(Decimal(math.factorial(2000)))
    assert audit_file(json.dumps(claim("order", generators, 0)).replace(": 0}", f": {digits}}}"))


@settings(max_examples=60)
@given(generator_lists(range(1, 6)), generator_lists(range(2, 6)), st.lists(st.integers(1, 6), max_size=4))
def test_bases_and_stabilisers_are_judged_by_their_definitions(generators, others, points):
    def stabiliser(fixed):
        return {each for each in elements(generators) if not dict(each).keys() & set(fixed)}

    claims = [claim("base", generators, points), claim("stabiliser", generators, others, points=[1])]
    truths = [stabiliser(points) == {parse("()")}, stabiliser([1]) == elements(others)]
    assert [each.verdict for each in audit_claims(claims)] == [["refuted", "confirmed"][x] for x in truths]


def test_the_reason_for_an_order_names_both_kinds_of_reduction():
    reason = order_reason({"evidence": {"group": wreaths.jordan_first()}})
    assert "wreath" in reason and "Jordan" in reason


@pytest.mark.parametrize(("plain", "arithmetic"), [(False, "NumPy."), (True, "plain Python.")])
def test_an_audit_can_be_held_to_the_plain_arithmetic(plain, arithmetic):
    written = claim("order", "C600", 600)
    for report in audit_claims([written], plain=plain), audit_file(json.dumps(written), plain=plain):
        assert report.verdicts[0].reason.endswith(arithmetic)
