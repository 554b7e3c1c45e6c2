"""Groups too large to list, beside GAP."""

from random import Random

import pytest

import certify
from tests.helpers.search_oracle import permutation
from tests.helpers.tools import require
from tests.soundness.gap import listed, started

require("gap")
GROUPS = {
    "MathieuGroup(11)": 11,
    "PSL(3, 3)": 13,
    "WreathProduct(SymmetricGroup(4), AlternatingGroup(4))": 16,
    "WreathProductProductAction(SymmetricGroup(4), SymmetricGroup(2))": 16,
    "SylowSubgroup(SymmetricGroup(16), 2)": 16,
    "Action(AlternatingGroup(7), Combinations([1 .. 7], 2), OnSets)": 21,
}


@pytest.fixture(scope="module")
def gap():
    with started() as running:
        yield running


@pytest.mark.parametrize(("name", "degree"), GROUPS.items())
def test_orders_and_conjugacy_are_gaps(gap, name, degree):
    random, group = Random(name), gap.value(f"Texts(GeneratorsOfGroup({name}))")
    gap.take(group)
    points, others = (sorted(random.sample(range(1, degree + 1), 5)) for _ in range(2))
    sets, by = sorted([points[:2], points[2:4], points[1:3]]), permutation(random, degree)
    x, y, *conjugates = gap.value(f"Texts(Concatenation([g[1] * g[2], g[1] ^ 2], OnTuples(g, {by})))")
    found = {
        f"Stabilizer(G, {points}, OnSets)": certify.symmetries(group, {"set": points}),
        f"Stabilizer(G, {sets}, OnSetsSets)": certify.symmetries(group, {"sets": sets}),
        f"Centralizer(G, {x})": certify.centraliser(group, x),
        f"Normalizer(G, Group({y}))": certify.normaliser(group, [y]),
        f"Intersection(G, Group({listed(conjugates)}))": certify.intersection(group, conjugates),
    }
    for question, result in found.items():
        assert gap.value(f"{question} = Group({listed(result.answer)}, ())"), question
    moved = certify.transporter(group, {"set": points}, {"set": others})
    assert bool(moved) == gap.value(f"RepresentativeAction(G, {points}, {others}, OnSets) <> fail")
    assert bool(certify.conjugate(group, x, f"({x})^-1")) == gap.value(f"IsConjugate(G, {x}, ({x})^-1)")
    if degree != 16:
        sizes = sorted(map(int, certify.classes(group).claim["sizes"]))
        assert sizes == gap.value("SortedList(List(ConjugacyClassesByRandomSearch(G), Size))")
