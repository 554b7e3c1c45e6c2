"""The usual names, and the audit of another system's own choices."""

import json

import pytest

import certify
from certify.audit import audit_claims

S4, A4, SQUARE = ["(1,2,3,4)", "(1,2)"], ["(1,2,3)", "(2,3,4)"], "(1,2,3,4), (1,3)"


@pytest.mark.parametrize(
    ("arguments", "thing", "order"),
    [
        (["stabiliser", "S4", "--set", "1,2"], {"set": [1, 2]}, "4"),
        (["stabilizer", "S4", "{1,", "2}", "--set"], {"set": [1, 2]}, "4"),
        (["centraliser", "S4", "a1^2"], {"element": "(1,3)(2,4)"}, "8"),
        (["centralizer", "S4", "(1,2), (3,4)"], {"elements": ["(1,2)", "(3,4)"]}, "4"),
        (["centre", SQUARE], {"elements": ["(1,2,3,4)", "(1,3)"]}, "2"),
        (["normaliser", "S4", "(1,2,3,4)"], {"subgroup": ["(1,2,3,4)"]}, "8"),
        (["symmetries", "S4", '{"tuple": [4]}'], {"tuple": [4]}, "6"),
    ],
)
def test_a_usual_name_asks_for_the_symmetries_of_its_object(cli, arguments, thing, order):
    status, out, _ = cli(*arguments, "--json")
    assert (status, json.loads(out)["object"], json.loads(out)["order"]) == (0, thing, order)


def test_elements_that_are_not_conjugate_may_generate_conjugate_groups(cli):
    assert cli("conjugate", "A4", "(1,2,3)", "(1,3,2)")[:2] == (0, "none\n")
    assert cli("conjugate", "A4", "(1,2,3)", "(1,3,2)", "--subgroups")[:2] == (0, "()\n")
    assert not certify.conjugate(A4, "(1,2,3)", "(1,3,2)")
    assert certify.conjugate(A4, "(1,2,3)", "(1,3,2)", subgroups=True)


def test_the_functions_take_what_the_commands_do():
    results = certify.centre(SQUARE), certify.centraliser(S4, "(1,2)"), certify.normaliser(S4, A4)
    assert [each.claim["order"] for each in results] == ["2", "4", "24"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["symmetries", "S4", "{1,2}"], "an object is written like"),
        (["symmetries", "S4", '{"set": [1], "set": [2]}'], "stands twice"),
        (["transporter", "S4", '{"set": [1]}', '{"tuple": [1]}'], "of one kind"),
        (["conjugate", "-", "-", "()"], "only one argument"),
    ],
)
def test_bad_input_is_named(cli, arguments, cause):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "") and cause in err


def test_a_search_past_its_budget_claims_nothing(cli, monkeypatch):
    monkeypatch.setattr("certify.search.racing.BUDGET", 1000)
    status, out, err = cli("stabiliser", "M24", "--set", "1,3,4,6,8,10,11,12,14,21,22,24")
    assert (status, out) == (3, "") and "budget" in err


PAIRS = {"query": "transporter", "generators": A4, "object": {"set": [1, 2]}, "target": {"set": [3, 4]}}
GROUPS = PAIRS | {"object": {"subgroup": ["(1,2,3)"]}, "target": {"subgroup": ["(1,4,2)"]}}
HALVES = {"query": "symmetries", "generators": A4, "object": {"sets": [[1, 2], [3, 4]]}}
CLASSES = {"query": "classes", "generators": A4}
MEMBERS = ["(2,3,4)", "()", "(1,4)(2,3)", "(2,4,3)"]


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        (PAIRS | {"answer": "(1,3)(2,4)"}, None),
        (PAIRS | {"answer": "(1,4)(2,3)"}, None),
        (PAIRS | {"answer": "(1,3,2,4)"}, "is not in the group"),
        (PAIRS | {"answer": "(1,2,3)"}, "does not take"),
        (PAIRS | {"answer": None}, "takes the object to the target"),
        (GROUPS | {"answer": "(1,2)(3,4)"}, None),
        (GROUPS | {"answer": "()"}, "does not take"),
        (GROUPS | {"target": {"subgroup": A4}, "answer": "()"}, "does not take"),
        (GROUPS | {"target": {"subgroup": A4}, "answer": "fail"}, None),
        (HALVES | {"answer": ["(1,4)(2,3)", "(1,3)(2,4)", "()"]}, None),
        (HALVES | {"answer": ["(1,2)(3,4)"]}, "order 2, not 4"),
        (HALVES | {"answer": []}, "order 1, not 4"),
        (HALVES | {"answer": ["(1,2)", "(3,4)"]}, "is not in the group"),
        ({"query": "intersection", "generators": A4, "other": ["(1,2)"], "answer": []}, None),
        (CLASSES | {"answer": MEMBERS, "sizes": [4, 1, 3, 4]}, None),
        (CLASSES | {"answer": MEMBERS, "sizes": [1, 3, 4, 4]}, "are 4, 1, 3, 4"),
        (CLASSES | {"answer": MEMBERS[:3]}, "4 classes, not 3"),
        (CLASSES | {"answer": [*MEMBERS[:3], "(1,2)"]}, "is not in the group"),
        (CLASSES | {"answer": [*MEMBERS[:3], "(1,3,2)"]}, "conjugates (2,3,4) to (1,3,2)"),
    ],
)
def test_the_audit_judges_the_choice_that_was_made(claim, reason):
    (verdict,) = audit_claims([claim])
    assert verdict.verdict == ("refuted" if reason else "confirmed")
    assert (reason or "VERIFIED") in verdict.reason
    if not reason and claim["query"] in ("transporter", "classes") and claim["answer"] != "fail":
        assert verdict.results[0].answer == claim["answer"]


@pytest.mark.parametrize(
    ("command", "second", "order"),
    [("intersection", "AlternatingGroup(4)", "12"), ("normaliser", "CyclicGroup(4)", "8")],
)
def test_sympys_numbering_serves_a_second_named_group(cli, command, second, order):
    assert (
        json.loads(cli(command, "SymmetricGroup(4)", second, "--from", "sympy", "--json")[1])["order"]
        == order
    )


def test_a_named_group_beside_one_that_moves_0_is_pointed_out(cli):
    assert "start at 1" in cli("intersection", "(0,1,2,3), (0,1)", "A4")[2]
    assert "start at 1" not in cli("intersection", "S4", "A4")[2]


def test_a_cycle_in_square_brackets_is_not_silently_the_identity(cli):
    with pytest.raises(certify.InputError, match=r"may be the cycle \(1,2,3\)"):
        certify.centraliser("S4", [[1, 2, 3]])
    assert certify.centraliser("S4", [1, 2, 3]).claim["order"] == "24"
    assert "a cycle needs round brackets" in cli("normaliser", "S4", "[[1,2,3]]")[2]


def test_an_error_says_which_of_two_arguments_is_at_fault(cli):
    assert "target: " in cli("conjugate", "S4", "(1,2)", "(1,x)")[2]
    assert "--subgroups" in cli("conjugate", "A5", "Group((1,2,3))", "Group((1,2,4))")[2]
