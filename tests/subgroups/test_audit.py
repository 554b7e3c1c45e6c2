"""The audit judges the other system's own choice."""

import pytest

from certify.audit import audit_claims
from tests.helpers.subgroups import A4, KLEIN, S3, S4

SIGN, PAIRS = ["()", "(1,2)"], [{"set": [1, 3]}, {"set": [1, 2]}, {"set": [3, 2]}]
SERIES = [S4[::-1], A4, KLEIN, ["(1,4)(2,3)"], ["()"]]
MAP = {"generators": S3, "images": SIGN}
ON_PAIRS = {"generators": S3, "object": {"set": [1, 2]}}
ON_COSETS = {"generators": S3, "subgroup": ["(1,2)"]}


def numbered(images, numbering):
    return {"images": images, "numbering": numbering}


@pytest.mark.parametrize(
    "query, own, answer, fault",
    [
        ("orbits", {"generators": ["(1,2)(3,4)"]}, [[4, 3], [2, 1]], None),
        ("orbits", {"generators": ["(1,2)(3,4)"]}, [[1, 2]], "the orbit [3, 4] is missing"),
        ("orbits", {"generators": ["(1,2)"]}, [[1, 2], [3]], "[3] is no orbit on the moved points"),
        ("orbits", {"generators": ["(1,2)"]}, [[1, 2], [1, 2]], "listed twice"),
        ("blocks", {"generators": "C4", "points": [1, 3]}, [[1, 2, 3, 4]], "is no block"),
        ("primitive", {"generators": "C4"}, True, "a proper block holds 1 and 3"),
        ("transitivity", {}, 3, "alternating or symmetric"),
        ("cyclic", {"generators": KLEIN}, True, "different subgroups"),
        ("perfect", {}, True, "is not in the derived subgroup"),
        ("simple", {}, True, "is a normal subgroup"),
        ("equal", {"other": A4}, True, "is not in the other group"),
        ("index", {"subgroup": A4}, 2, None),
        ("derived", {}, ["(1,2,4)", "(1,3)(2,4)"], None),
        ("derived", {}, KLEIN, "order 4, not 12"),
        ("sylow", {"prime": 3}, ["(1,4,2)"], None),
        ("sylow", {"prime": 2}, KLEIN, "order 4, but a Sylow 2-subgroup has order 8"),
        ("sylow", {"prime": 3}, ["(3,4,5)"], "is not in the group"),
        ("sylow", {"prime": 3, "order": 9}, ["(1,2,3)"], "has order 3, not 9"),
        ("homomorphism", {"images": SIGN}, True, "is the identity, but not so for the images"),
        ("kernel", MAP, ["(1,3,2)"], None),
        ("preimage", MAP | {"element": "(1,2)"}, "(2,3)", None),
        ("preimage", MAP | {"element": "(1,3)"}, None, None),
        ("preimage", MAP | {"element": "(1,3)"}, "(1,3)", "is not in the image"),
        ("preimage", MAP | {"element": "(1,2)"}, None, "has this image"),
        ("preimage", MAP | {"element": "(1,2)"}, "(1,2,3)", "its image is ()"),
        ("preimage", MAP | {"element": "(1,2)"}, "(4,5)", "is not in the group"),
        ("action", ON_PAIRS, numbered(["(1,2,3)", "(1,3)"], PAIRS), None),
        ("action", ON_PAIRS, numbered(["(1,2,3)", "(1,2)"], PAIRS), "does not move the objects"),
        ("action", ON_PAIRS, numbered(["(1,2)", "(1,2)"], PAIRS[:2]), "there are 3 to number"),
        ("action", ON_PAIRS, numbered(["(1,2,4)", "(1,2)"], PAIRS), "not among the numbers"),
        ("action", ON_PAIRS, ["(1,3,2)", "(1,2)"], None),
        ("action", ON_PAIRS, ["(1,2)", "(2,3)"], "no numbering"),
        ("action", ON_COSETS, numbered(S3, ["(1,3)", "(2,3)", "(1,2)"]), None),
        ("action", ON_COSETS, numbered(S3, ["(1,2)", "(2,3)", "(1,3)"]), "does not move coset"),
        ("action", ON_COSETS, numbered(S3, ["(1,3)", "(2,3)", "(4,5)"]), "is not in the group"),
        ("action", ON_COSETS, S3, None),
        ("composition", {}, SERIES, None),
        ("composition", {"factors": [2, 3, 2, 2]}, SERIES, None),
        ("composition", {"factors": [2, 2, 2, 3]}, SERIES, None),
        ("composition", {"factors": [3, 2, 2, 2]}, SERIES, "of this series have the orders 2, 3, 2, 2"),
        ("composition", {"factors": [2, 3, 4]}, SERIES, "the factors have the orders"),
        ("composition", {}, [S4, A4, KLEIN, []], "has 5 terms, not 4"),
        ("composition", {}, [S4, A4, KLEIN, KLEIN, []], "term 4 equals the one before"),
        ("composition", {}, [S4, ["(1,2,3,4)", "(1,3)"], *SERIES[2:]], "term 2 is not normal"),
        ("composition", {}, [A4, *SERIES[1:]], "the first term is not the group"),
        ("composition", {}, [S4, *SERIES[:-1]], "the last term is not the trivial group"),
    ],
)
def test_verdicts(query, own, answer, fault):
    (verdict,) = audit_claims([{"query": query, "generators": S4, **own, "answer": answer}]).verdicts
    assert verdict.verdict == ("refuted" if fault else "confirmed"), verdict.reason
    assert (fault or "VERIFIED") in verdict.reason and verdict.results
