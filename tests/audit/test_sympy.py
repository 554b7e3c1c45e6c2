import pytest
import sympy
from sympy.combinatorics import Permutation, PermutationGroup
from sympy.combinatorics.named_groups import AlternatingGroup, DihedralGroup, SymmetricGroup

from certify import InputError
from certify.audit import assert_sympy, audit_claims, audit_sympy

in_sympy_1_14 = pytest.mark.skipif(not sympy.__version__.startswith("1.14."), reason="a fault of SymPy 1.14")


@pytest.mark.parametrize(
    "group", [SymmetricGroup(4), AlternatingGroup(6), DihedralGroup(8), PermutationGroup(Permutation(2))]
)
def test_every_kind_of_reply_is_confirmed(group):
    asked = {each.results[0].claim["query"] for each in assert_sympy(group)}
    core = "order base abelian solvable nilpotent subgroup normal orbit member stabiliser word orbits"
    more = (
        "cyclic perfect derived normal-closure index primitive transitivity blocks symmetries sylow classes"
    )
    assert asked == set(f"{core} {more if group.order() > 1 else ''}".split())


@pytest.mark.parametrize("method", ["derived_subgroup", "center", "sylow_subgroup", "centralizer"])
def test_a_subgroup_that_is_too_small_is_refuted(method):
    faulty = type("Faulty", (PermutationGroup,), {method: lambda *_: PermutationGroup(Permutation(3))})
    refuted = audit_sympy(faulty(*DihedralGroup(4).generators)).refuted
    assert any(each.question.startswith(f"G.{method}(") for each in refuted)


def test_a_group_on_no_points():
    assert len(assert_sympy(PermutationGroup()).confirmed) == 5


@in_sympy_1_14
def test_generator_product_of_a_non_member():
    (fault,) = audit_sympy(PermutationGroup(Permutation(3)(1, 2)), elements=[Permutation(2, 3)]).refuted
    assert (fault.question, fault.claimed, fault.answer) == (
        "G.generator_product((2,3), original=True)",
        [],
        None,
    )


@in_sympy_1_14
def test_is_normal_after_is_abelian():
    with pytest.raises(AssertionError, match=r"REFUTED: <\(0,1\)>.is_normal\(G\), after is_abelian was read"):
        assert_sympy(SymmetricGroup(3), subgroups=[PermutationGroup(Permutation(0, 1))])


def test_wrong_and_missing_replies_fail_a_test():
    class Faulty(PermutationGroup):
        def orbit(self, *_):
            raise RuntimeError("no orbit")

    group = Faulty(Permutation(0, 1, 2))
    group._is_solvable = False
    report = audit_sympy(group)
    assert "G.is_solvable" in [each.question for each in report.refuted] and not report
    assert any("no orbit" in each.reason for each in report.not_audited)


def test_claims_may_hold_sympy_objects(tmp_path):
    group = DihedralGroup(5)
    order = {"query": "order", "generators": group, "answer": group.order()}
    fixing = {"query": "stabiliser", "generators": group, "points": [0], "answer": group.stabilizer(0)}
    report = audit_claims(
        [order, fixing, {"query": "orbit", "group": group, "point": 0, "answer": group.orbit(0)}]
    )
    assert report.summary() == "3 confirmed, 0 refuted, 0 not audited" and len(report.save(tmp_path)) == 3


@pytest.mark.parametrize(
    ("group", "options"),
    [("S4", {}), (SymmetricGroup(3), {"elements": "(0,1)"}), (SymmetricGroup(3), {"subgroups": ["(2,3)"]})],
)
def test_bad_arguments_are_refused(group, options):
    with pytest.raises(InputError):
        audit_sympy(group, **options)
