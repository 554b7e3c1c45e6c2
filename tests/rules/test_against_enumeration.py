"""Each rule passes every true order that it applies to, and no proper subgroup of a stabiliser."""

from collections import Counter
from contextlib import suppress
from itertools import compress
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from certify.support.attempt import Unlucky
from checker.rules import samples
from tests.forgeries.chains import order, schreier
from tests.helpers.forging import changed
from tests.helpers.groups import elements, generator_lists, parse, show
from tests.helpers.rules import RULES, order_by, order_with_sampled_stabiliser


def accepted(certificate):
    try:
        checker.verify(certificate)
    except checker.Rejected:
        return False
    return True


def random_generators(random):
    """Two permutations that often keep a partition, so that the groups are not all giants."""
    size = random.choice([1, 1, 2, 3])
    count = random.randint(2, 6 // size) + (size == 1)

    def one():
        blocks = random.sample(range(count), count)
        return show(enumerate(size * b + i for b in blocks for i in random.sample(range(size), size)))

    return [one(), one()]


def always_sample(monkeypatch):
    monkeypatch.setattr("checker.elementary.chains.SAMPLED", 0)
    monkeypatch.setattr(samples, "SHARE", 1)


@pytest.fixture(params=["at every point", "on a sample"])
def evaluation(request, monkeypatch):
    if request.param == "on a sample":
        always_sample(monkeypatch)


@pytest.mark.parametrize("rule", RULES)
def test_true_orders_pass(rule, evaluation):
    random, applied = Random(rule), 0
    for _ in range(60):
        generators = random_generators(random)
        if certificate := order_by(rule, generators):
            assert checker.verify(certificate).claim["answer"] == str(len(elements(generators)))
            applied += 1
    assert applied >= 15


@pytest.mark.parametrize("rule", ["schreier", "blocks", "double-coset", "block-double-coset", "normal"])
def test_a_proper_subgroup_of_the_stabiliser_never_passes(rule, evaluation):
    random, outcomes = Random(rule), Counter()
    for _ in range(80):
        generators = random_generators(random)
        true_order = str(len(elements(generators)))
        for _ in range(4 if true_order != "1" else 0):
            with suppress(Unlucky):  # on blocks, the solver may itself notice that the chain falls short
                certificate = order_with_sampled_stabiliser(rule, generators, random)
                outcomes[certificate["claim"]["answer"] == true_order, accepted(certificate)] += 1
    assert outcomes[False, True] == 0
    assert outcomes[False, False] >= 50 and outcomes[True, True] >= 10
    assert rule == "normal" or outcomes[True, False] == 0


@pytest.mark.parametrize("rule", ["schreier", "blocks", "double-coset"])
def test_a_sample_notices_what_happens_far_from_the_base(rule, monkeypatch):
    """True certificates, whose generators are then made to move further points at random."""
    random, certificates = Random(rule), []
    for generators in (random_generators(random) for _ in range(40)):
        true = order_by(rule, generators)
        for size in [2, 2, 2, 3, 3, 4, 4, 5] * 2:
            far = [
                show(zip(range(10, 15), random.sample(range(10, 10 + size), size), strict=False))
                for _ in "ab"
            ]
            wider = [
                (near + more).replace("()", "") or "()" for near, more in zip(generators, far, strict=True)
            ]
            certificates.append(changed(true, "claim.generators", wider))
    verdicts = list(map(accepted, certificates))
    always_sample(monkeypatch)
    assert list(map(accepted, certificates)) == verdicts
    assert min(verdicts.count(True), verdicts.count(False)) >= 50
    for certificate in compress(certificates, verdicts):
        assert certificate["claim"]["answer"] == str(len(elements(certificate["claim"]["generators"])))


@settings(max_examples=60)
@given(
    generator_lists(range(6), most=2),
    st.sampled_from(["(0,1)", "(0,1,2)", "(3,5,4)", "(0,1)(2,3)", "(0,1,2,3,4)"]),
)
def test_a_jordan_step_passes_no_order_but_the_true_one(others, cycle):
    generators = [cycle, *others]
    true_order, moved = len(elements(generators)), {point for each in generators for point, _ in parse(each)}
    chains = [([], [])] + [([x], [schreier(list(range(len(generators))), 2)]) for x in moved]
    for base, steps in chains:
        claim = order(generators, 0, base, steps, jordan=[{"program": [], "cycle": 0}])
        for answer in (3, 6, 12, 18, 24, 60, 120, 360, 720):
            assert answer == true_order or not accepted(changed(claim, "claim.answer", str(answer)))
