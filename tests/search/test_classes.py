"""Standard forms, and groups with many classes that look alike."""

from random import Random

import pytest

import certify
from benchmarks import families as f
from certify.groups.arithmetic.random_elements import Mixer
from certify.search.forms import Forms
from certify.search.problems import Ambient
from certify.support.attempt import Attempt
from tests.helpers.rules import encoded

A5 = f.even(f.symmetric(5))


@pytest.mark.parametrize(
    "known",
    [f.mathieu11(), f.wreath(A5, f.cyclic(3)), f.linear(5), f.psl2(307)],
    ids=lambda each: each.degree,
)
def test_a_form_is_a_conjugate_that_many_conjugates_share(known):
    group, random = known.group(), Random(0)
    domain, generators = encoded(group.generators)
    forms = Forms(Ambient(domain, group.generators, Attempt(random)).sample)
    mixer = Mixer(generators, random, 50)
    for _ in range(4):
        perm, others = mixer.draw().perm, [mixer.draw() for _ in range(30)]
        found = {domain.decode(forms.of(domain.product(by.power(-1), [perm, by.perm]))) for by in others}
        assert len(found) <= 6
        for form in found:
            assert certify.conjugate(group, str(domain.decode(perm)), str(form)).answer is not None


def test_classes_that_only_the_order_of_the_blocks_tells_apart():
    """The classes of A5 wr C3 are the 45 necklaces of three classes of A5, and 5 for each turn."""
    assert len(certify.classes(f.wreath(A5, f.cyclic(3)).group()).answer) == 45 + 2 * 5


def test_on_many_points_a_centraliser_is_written_by_fewer_permutations(monkeypatch):
    def written():
        result = certify.classes(f.on_pairs(f.on_pairs(f.symmetric(8))).group())
        assert len(result.answer) == 22
        return sum(len(row["symmetries"]) for row in result.certificate["evidence"]["classes"])

    few = written()
    monkeypatch.setattr("certify.queries.search.fewer_generators", lambda found, _: found.centraliser)
    assert few < written()
