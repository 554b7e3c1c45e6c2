"""A sample of the sweep."""

import pytest

import certify
from tests.helpers.subgroups import KLEIN, S4
from tests.helpers.tools import require
from tests.soundness.gap import started
from tests.soundness.sweep_subgroups import PRELUDE, condition, findings

require("gap")


@pytest.fixture(scope="module")
def gap():
    with started() as running:
        yield running


@pytest.mark.parametrize(
    "kind, degree, number", [("Transitive", 12, 269), ("Transitive", 10, 37), ("Primitive", 16, 11)]
)
def test_gap_agrees(gap, kind, degree, number):
    assert {found for _, found in findings(gap, f"{kind}Group({degree},{number})", degree, number)} == {
        "agreed"
    }


def test_gap_denies_wrong_answers(gap):
    gap.run(PRELUDE)
    gap.take(S4)
    gap.run("P := MovedPoints(G);;")
    for result, wrong in [
        (certify.derived(S4), KLEIN),
        (certify.sylow(S4, 2), KLEIN),
        (certify.composition(S4), [S4, KLEIN, []]),
        (certify.preimage(S4, S4, "(1,2)"), "(1,3)"),
        (certify.simple(S4), True),
    ]:
        assert gap.value(condition(result.claim)) and not gap.value(
            condition(result.claim | {"answer": wrong})
        )
