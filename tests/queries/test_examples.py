"""The papers' examples, and the corners."""

import dataclasses
import doctest
import importlib
import inspect
import json
import pkgutil

import pytest
from sympy.combinatorics import Permutation, PermutationGroup

import certify
from tests.helpers.groups import CUBE3, M11, M24, TOPSPIN, elements, show

SUPERFLIP = "(2,31)(4,47)(5,39)(7,23)(10,26)(12,42)(13,34)(15,18)(20,45)(21,37)(28,44)(29,36)"


@pytest.mark.parametrize(
    ("group", "order"),
    [
        (M11, 7920),
        (M24, 244823040),
        (TOPSPIN, 2432902008176640000),
        (CUBE3, 43252003274489856000),
        (["(1,5,7)(2,6,8)", "(1,5)(3,4,8,2)"], 360),
        ([], 1),
        (["()", "()"], 1),
        (["(0,1)", "()", "(0,1)"], 2),
        (["(5,1000000000)", "(5,70000,9)"], 24),
        ([f"(1,{10**3000})"], 2),
    ],
)
@pytest.mark.parametrize("elementary", [False, True])
def test_order(group, order, elementary):
    assert int(certify.order(group, elementary=elementary)) == order


def test_m11_as_in_the_paper():
    inside = ["(1,3,8,9)(4,10,6,5)", "(3,9)(4,5)(6,10)(7,11)"]
    assert certify.subgroup(M11, inside).answer is True
    assert certify.member(M11, "(1,2)(5,8)(7,10)(9,11)").answer is True
    assert certify.member(M11, "(1,2)").answer is False
    assert certify.member(M11, "a1 a2^3 a1").claim["element"] == inside[0]
    assert certify.orbit(M11, 1).answer == list(range(1, 12))
    assert certify.tree(M11, 1).answer == {
        "orbit": [1, 10, 4, 6, 9, 11, 7, 2, 3, 5, 8],
        "parent": [None, 1, 1, 1, 10, 10, 4, 9, 11, 7, 2],
        "label": [0, 1, 2, -2, 2, -2, 2, 2, 1, 1, 1],
    }
    assert len(elements(certify.stabiliser(M11, 1).answer)) == 720
    assert len(elements(certify.stabilizer(M11, 1, 2, 3).answer)) == 8
    assert certify.base(M11).answer == [1, 2, 3, 4]


def test_members_of_m11_get_flat_words_within_its_diameter():
    for element in sorted(map(show, elements(M11)))[::200]:
        evidence = certify.member(M11, element).certificate["evidence"]
        assert evidence["program"] == []
        assert sum(abs(exponent) for _, exponent in evidence["words"][0]) <= 21


def test_the_cube():
    assert certify.member(CUBE3, SUPERFLIP).answer is True
    assert certify.member(CUBE3, "(2,31)").answer is False
    assert len(json.dumps(certify.order(CUBE3).certificate)) < 30_000


@pytest.mark.parametrize(
    ("element", "reason"),
    [("(1,12)", "orbit"), ("(12,13)", "orbit"), ("(1,2)", "parity"), ("(1,2,3)", "sifting")],
)
def test_a_nonmember_gets_the_shortest_argument(element, reason):
    assert certify.member(M11, element).certificate["evidence"]["by"] == reason


def test_a_point_that_nothing_moves():
    assert certify.orbit(M11, 0).answer == [0]
    assert certify.tree([], 5).answer == {"orbit": [5], "parent": [None], "label": [0]}
    assert len(elements(certify.stabiliser(M11, 99).answer)) == 7920
    assert certify.base([]).answer == []


def test_generators_keep_their_order_names_and_repeats():
    claim = certify.order("x = (2,1)\ne = ()\ny = (1,2)").claim
    assert (claim["generators"], claim["names"]) == (["(1,2)", "()", "(1,2)"], ["x", "e", "y"])


def test_sympy_objects_go_in_and_come_out():
    group = PermutationGroup(Permutation(0, 1, 2, 3), Permutation(3)(0, 1))
    assert certify.member(group, Permutation(1, 3))
    assert certify.stabiliser(group, 0).to_sympy().order() == 6


def test_a_result_cannot_be_changed():
    result = certify.orbit(M11, 1)
    result.answer.clear()
    result.certificate["claim"].clear()
    assert result.answer == result.certificate["claim"]["answer"] == list(range(1, 12))
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.verdict = ""


def test_a_result_is_true_as_its_answer_is():
    assert not certify.member(M11, "(1,2)")
    with pytest.raises(TypeError):
        int(certify.orbit(M11, 1))


@pytest.mark.parametrize("point", [-1, True, 1.0, "1", None, pytest.param(10**5000, id="huge")])
def test_bad_points_are_refused(point):
    with pytest.raises(certify.InputError, match="point"):
        certify.orbit(M11, point)


@pytest.mark.parametrize("topic", [each.name for each in pkgutil.iter_modules(certify.api.__path__)])
def test_docstring_examples(topic):
    module = importlib.import_module(f"certify.api.{topic}")
    outcome = doctest.testmod(module)
    assert bool(outcome.attempted) == (">>>" in inspect.getsource(module)) and not outcome.failed
