"""The proofs that give a reason are short and complete, however the group is given."""

import re
import shutil
from random import Random

import pytest

import certify
from certify.audit import audit_claims
from certify.groups.permutation import Group, Permutation
from certify.proofs.environment import BUILT_IN
from tests.helpers.groups import M11
from tests.proofs.samples import cube_order, flat, m11_order, proof
from tests.soundness.topics.reasons import SIGNED, TETRAD

POCKET = """U = (3,20,8,22)(4,18,7,24)(9,11,12,10), R = (1,2,4,3)(11,23,16,20)(12,24,15,19),
    F = (2,14,8,12)(4,16,6,10)(17,18,20,19)"""
SKEWB = """(7,9,8)(13,17,24)(14,18,22)(15,16,23)(25,26,27), (4,6,5)(13,20,18)(14,21,16)(15,19,17)(26,28,29),
    (1,3,2)(13,23,21)(14,24,19)(15,22,20)(25,30,28), (10,12,11)(16,20,24)(17,21,22)(18,19,23)(27,29,30),
    (1,11,6)(2,12,4)(3,10,5)(19,21,20)(28,30,29), (1,8,12)(2,9,10)(3,7,11)(22,24,23)(25,27,30)"""
ORDERS = {
    "cyclic": ("(1,2,3)(4,5), (6,7,8,9,10)", 18, "lcm(2, 3, 5)"),
    "dihedral": ("D12", 30, "12 · 2 = 24"),
    "symmetric": ("S9", 35, "9! ="),
    "alternating": ("A8", 35, "8!/2 ="),
    "wreath": ("(1,2), (1,2,3), (1,4,7)(2,5,8)(3,6,9), (1,4)(2,5)(3,6)", 50, "3! · (3!)^3 ="),
    "pocket": (POCKET, 100, "7! · 3^7/3 ="),
    "cube": ("Rubik", 140, "8! · 3^8 · 12! · 2^12/12 ="),
    "skewb": (SKEWB, 160, "4! · 3^4 · 4! · 3^4 · 6!/72 ="),
}


def disguised(text, seed, *elements):
    """The group with its points relabelled and two generators multiplied by others; and the elements."""
    random, group = Random(seed), certify.read_group(text)
    points = sorted(group.support())
    by = Permutation.from_mapping(dict(zip(points, random.sample(points, len(points)), strict=True)))
    generators = list(group.generators)
    for i, j in (random.sample(range(len(generators)), 2) for _ in range(2)):
        generators[i] *= generators[j]
    others = [certify.read_group(each).generators[0] for each in elements]
    return Group.of(by**-1 * each * by for each in generators), *(by**-1 * each * by for each in others)


def is_short_and_whole(text, lines):
    return len(text.splitlines()) <= lines and "left out" not in flat(text)


@pytest.mark.parametrize("name", ORDERS)
def test_an_order_takes_few_lines_with_nothing_left_out(name):
    group, lines, formula = ORDERS[name]
    for each in (group, *disguised(group, 1), *disguised(group, 2)):
        text = certify.order(each).proof()
        assert is_short_and_whole(text, lines) and formula in flat(text)


@pytest.mark.parametrize(
    "element, reason", [("(2,31)", "parity"), ("(1,30,46)", "total twist"), ("(2,5)(31,39)", "both even")]
)
def test_an_impossible_position_of_the_cube_takes_few_lines(element, reason):
    for question in (("Rubik", element), disguised("Rubik", 1, element)):
        text = certify.member(*question).proof()
        assert is_short_and_whole(text, 40) and reason in flat(text) and "∉" in text


@pytest.mark.parametrize(
    "name, old, new, question",
    [
        ("queries/order.j2", "orders.order(reason)", "chains.order(chain)", ("order", "S4")),
        ("parts/membership.j2", "reason.invariant is defined", "false", ("member", POCKET, "(1,15,23)")),
    ],
)
def test_a_template_that_knows_only_chains_gets_one(tmp_path, name, old, new, question):
    shutil.copytree(BUILT_IN, tmp_path, dirs_exist_ok=True)
    source = (tmp_path / name).read_text()
    assert old in source
    (tmp_path / name).write_text('{% import "parts/chain.j2" as chains %}\n' + source.replace(old, new))
    result = getattr(certify, question[0])(*question[1:])
    assert "stabiliser chain" not in result.verdict + result.proof()
    assert "(stabiliser chain)" in flat(result.proof(templates=tmp_path))


@pytest.mark.parametrize("name", ["M11", "S4", "C6", "D5", "A7", "PSL(2,7)"])
def test_the_theorem_uses_the_groups_name(name):
    assert f"⟩ be {name}, where" in flat(certify.orbit(name, 1).proof())


def test_other_generators_get_no_name():
    assert " be " not in flat(certify.orbit(M11[::-1], 1).proof()).partition("Then")[0]


@pytest.mark.parametrize("made", [m11_order, cube_order, lambda: certify.order("M24").certificate])
def test_elements_are_numbered_as_they_are_met_and_each_is_defined(made):
    text = flat(proof(made()))
    for part in re.split(r"Reduction \d", text)[-1:]:
        met = list(dict.fromkeys(map(int, re.findall(r"\bs(\d+)", part))))
        assert met == sorted(met) and all(f"s{number} = " in part for number in met)


def test_equal_elements_have_one_name():
    made = m11_order()
    group = made["evidence"]["group"]
    again = made | {"evidence": {"group": group | {"program": [*group["program"], [[0, 1], [1, 4]]]}}}
    values = re.findall(r"^ +(\w+) = .* = (\(.*\))$", proof(again).partition("Step 1")[0], re.MULTILINE)
    assert values and len(set(values)) == len({value for _, value in values})
    assert proof(again) == proof(made)


def test_long_generators_come_after_the_claim_and_no_line_overruns():
    text = certify.order("PSL(2,127)").proof()
    assert "|G| = 1024128 = 2^7 · 3^2 · 7 · 127" in flat(text[:400])
    for each in (text, proof(cube_order()), proof(cube_order(), detail="full")):
        assert max(map(len, each.splitlines())) <= 88


@pytest.mark.parametrize(
    "question, phrase",
    [
        ({"query": "order", "generators": ["(1,2,3)(4,5)"]}, "the group is cyclic"),
        ({"query": "order", "generators": ["(1,2,3,4)", "(2,4)"]}, "normal cyclic subgroup of index 2"),
        ({"query": "order", "generators": SIGNED}, "indices 3!, 2^3 / 2"),
        ({"query": "member", "generators": SIGNED, "element": "(1,3,2)"}, "breaks up blocks"),
        ({"query": "member", "generators": TETRAD, "element": "(5,6,7)"}, "a twist, modulo 3,"),
        ({"query": "member", "generators": [*SIGNED, "(7,8)"], "element": "(1,2)"}, "a parity"),
    ],
)
def test_an_audit_gives_the_reason_in_a_sentence(question, phrase):
    (verdict,) = audit_claims([question | {"answer": "7" if question["query"] == "order" else True}])
    assert verdict.verdict == "refuted" and phrase in verdict.reason
