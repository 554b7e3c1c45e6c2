"""The solver on groups that take each of its ways, and against enumeration."""

from collections import Counter
from math import factorial
from random import Random

import pytest

import certify
from benchmarks import families
from certify.subgroups.names import simple_name
from tests.helpers.groups import CUBE3, M11, M24
from tests.helpers.subgroups import A5
from tests.soundness.oracle import is_true
from tests.soundness.topics.subgroups import questions

A5_SQUARED = [*A5, "(6,7,8,9,10)", "(6,7,8)"]
AGL32 = ["(1,2)(3,4)(5,6)(7,8)", "(2,3,5,4,7,8,6)", "(2,4)(6,8)"]


def factors(group):
    return Counter(map(int, certify.composition(group).claim["factors"]))


@pytest.mark.parametrize("seed", range(4))
def test_each_answer_is_true_by_enumeration(seed):
    for query, arguments, options in questions(Random(seed)):
        assert is_true(getattr(certify, query)(*arguments, **options).claim)


@pytest.mark.parametrize("trivial", [[], ["()", "()"]])
def test_the_trivial_group(trivial):
    queries = ("orbits", "transitivity", "primitive", "cyclic", "perfect", "simple", "derived", "composition")
    results = [getattr(certify, query)(trivial) for query in queries]
    assert [each.answer for each in results] == [[], 0, True, True, True, False, [], [[]]]
    results += [
        certify.sylow(trivial, 2),
        certify.kernel(trivial, trivial),
        certify.action(trivial, subgroup=[]),
    ]
    results += [certify.preimage(trivial, trivial, "(1,2)"), certify.action(trivial, {"set": []})]
    assert all(is_true(each.claim) and "∎" in each.proof() for each in results)


@pytest.mark.parametrize(
    "group",
    [
        M24,  # every prime of the degree divides the stabiliser's order
        "A40",
        certify.action(A5, subgroup=[]),
        certify.action("A7", {"set": [1, 2]}),
        ["(1,2,3,4,5)(6,7,8,9,10)", "(1,2,3)(6,7,8)", "()"],
        ["(1,2,3)(4,5,6)"],
    ],
)
def test_a_simple_group_in_any_action(group):
    assert certify.simple(group).answer is True


def test_an_alternating_group_on_pairs_is_proved_on_its_points():
    result = certify.simple(certify.action("A16", {"set": [1, 2]}))
    assert result.answer is True and result.certificate["evidence"]["reason"]["reason"] == {
        "by": "alternating"
    }


def test_perfect_primitive_groups_that_are_not_simple():
    both_sides = certify.action(A5_SQUARED, subgroup=["(1,2,3,4,5)(6,7,8,9,10)", "(1,2,3)(6,7,8)"])
    for group, expected in ((AGL32, {168: 1, 2: 3}), (both_sides, {60: 2})):
        assert certify.perfect(group) and certify.primitive(group) and not certify.simple(group)
        assert factors(group) == expected


def test_composition_factors():
    assert factors(CUBE3) == {2: 12, 3: 7, 20160: 1, factorial(12) // 2: 1}
    assert factors(families.sylow(2, 5).group(1)) == {2: 31}
    assert factors("C360") == {2: 3, 3: 2, 5: 1}


@pytest.mark.parametrize(
    "known",
    [
        families.symmetric(27),
        families.wreath(families.symmetric(9), families.symmetric(3)),
        families.wreath(families.mathieu11(), families.cyclic(6)),
        families.linear(5),
    ],
)
def test_sylow_subgroups(known):
    for prime in (2, 3, 5):
        order = int(certify.sylow(known.group(1), prime).claim["order"])
        assert known.order % order == 0 and known.order // order % prime and prime**99 % order == 0


def test_sylow_subgroups_whose_centre_is_hard_to_hit(monkeypatch):
    even = certify.derived(families.wreath(families.symmetric(4), families.symmetric(8)).group(1))
    assert certify.sylow(even, 2).claim["order"] == str(2**29)
    monkeypatch.setattr("certify.subgroups.centralisers.NODES", 0)  # so that the full search takes over
    assert certify.sylow(AGL32, 2).claim["order"] == "64"


def test_large_symmetric_groups_need_no_long_chain():
    assert certify.transitivity("A300").answer == 298
    assert certify.derived("S300").claim["order"] == str(factorial(300) // 2)
    assert certify.kernel("S300", ["(1,2)", "(1,2)"]).claim["order"] == str(factorial(300) // 2)


def test_a_map_can_fail_where_no_short_relation_shows_it(monkeypatch):
    monkeypatch.setattr("certify.queries.subgroups.homomorphisms.WORDS", 0)
    result = certify.homomorphism(M11, ["(1,2)", "()"])
    assert result.answer is False and result.certificate["evidence"]["by"] == "orders"


@pytest.mark.parametrize("group", ["A5", A5, ["(1,2,4,3,5)", "(2,5)(3,4)", "(1,3,2)"], M11])
def test_the_proof_of_simplicity_suits_a_lecture(group):
    text = certify.simple(group).proof()
    assert len(text.splitlines()) <= 60 and "left out" not in text and "Lemma" not in text


@pytest.mark.parametrize(
    "order, name",
    [
        (7, "C7"),
        (360, "A6"),
        (168, "PSL(2,7)"),
        (6048, "PSU(3,3)"),
        (25920, "PSp(4,3)"),
        (29120, "Sz(8)"),
        (1451520, "PSp(6,2)"),
        (4245696, "G2(3)"),
        (174182400, "O+(8,2)"),
        (197406720, "O-(8,2)"),
        (211341312, "3D4(2)"),
        (4585351680, "PSp(6,3) or O(7,3)"),
        (10073444472, "Ree(27)"),
        (366440137299948128422802227200, "PSL(10,2)"),
    ],
)
def test_names_of_simple_groups(order, name):
    assert simple_name(order) == name


def test_the_two_simple_groups_of_order_20160_are_told_apart(cli):
    assert "20160: A8*" in cli("composition", "A8")[1]
    assert "20160: PSL(3,4)*" in cli("composition", ",".join(certify.stabiliser(M24, [1, 2, 3]).answer))[1]


def test_an_elementary_series_takes_no_normal_step():
    assert "normal step" in certify.composition("S4").verdict
    assert "normal step" not in certify.composition("S4", elementary=True).verdict
