"""The wreath step against enumeration, with the solver made to use it on small groups."""

from collections import Counter
from random import Random

import pytest

import certify
from benchmarks import families as f
from certify.groups import analysis
from certify.groups.permutation import Permutation
from checker.rules import wreath
from tests.helpers.forging import about, changed
from tests.helpers.groups import elements, multiply, parse, show
from tests.helpers.rules import wreath_steps_on_small_groups
from tests.helpers.solving import chains_only
from tests.rules.test_against_enumeration import accepted
from tests.soundness.oracle import is_true

C2, C3, S3, SQUARE = f.cyclic(2), f.cyclic(3), f.symmetric(3), f.dihedral(4)
SMALL = [
    f.wreath(C2, S3),
    f.wreath(C3, C2),
    f.wreath(S3, C2),
    f.wreath(SQUARE, C2),
    f.wreath(C3, C3),
    f.direct(S3, SQUARE),
    f.direct(f.wreath(C2, C2), C3),
    f.wreath(f.direct(C2, C2), C2),
]


@pytest.fixture(autouse=True, params=[8, 0], ids=["points go out of play", "points stay"])
def on_small_groups(request, monkeypatch):
    monkeypatch.setattr(analysis, "SHARE", request.param)
    monkeypatch.setattr(wreath, "SHARE", request.param)
    with wreath_steps_on_small_groups(), chains_only():
        yield


@pytest.mark.parametrize("known", SMALL)
def test_the_solvers_answers_are_true(known):
    random, points = Random(known.order), range(1, known.degree + 1)
    for seed in range(4):
        group, fixed = known.group(seed), random.sample(points, random.randint(1, 3))
        for result in (certify.order(group), certify.base(group), certify.stabiliser(group, fixed)):
            assert "wreath product" in result.verdict
            assert is_true(result.certificate["claim"])


def near_members(generators, random):
    """Members times a permutation of up to three points, and whether each is still a member."""
    members = elements(generators)
    listed, points = sorted(members, key=show), sorted({x for each in generators for x, _ in parse(each)})
    for _ in range(150):
        some = random.sample(points, 3)
        element = multiply(random.choice(listed), parse(show(zip(some, random.sample(some, 3), strict=True))))
        yield show(element), element in members


@pytest.mark.parametrize("known", SMALL)
def test_just_the_members_sift(known):
    true = certify.order(known.group()).certificate
    generators, evidence = true["claim"]["generators"], {"by": "sifting", **true["evidence"]}
    outcomes = Counter(
        (inside, accepted(about("member", generators, evidence, element=element, answer=True)))
        for element, inside in near_members(generators, Random(known.order))
    )
    assert set(outcomes) == {(True, True), (False, False)}


@pytest.mark.parametrize("known", SMALL)
def test_a_generator_from_outside_never_passes(known):
    """With one generator more, the factor or the quotient is a proper subgroup just if the group grows."""
    true = certify.order([*known.group().generators, Permutation()]).certificate
    outcomes = Counter(
        (inside, accepted(changed(true, "claim.generators.-1", element)))
        for element, inside in near_members(true["claim"]["generators"], Random(known.order))
    )
    assert outcomes[False, True] == 0
    assert outcomes[False, False] >= 30 and outcomes[True, True] >= 3


@pytest.mark.parametrize("known", SMALL)
def test_evidence_for_one_set_of_points_proves_nothing_false_of_another(known):
    random, points, outcomes = Random(known.order), range(1, known.degree + 1), Counter()
    true = certify.base(known.group()).certificate
    for _ in range(200):
        claimed = changed(true, "claim.answer", random.sample(points, random.randint(1, known.degree)))
        outcomes[is_true(claimed["claim"]), accepted(claimed)] += 1
    assert outcomes[False, True] == 0
    assert outcomes[False, False] >= 30 and outcomes[True, True] >= 3
