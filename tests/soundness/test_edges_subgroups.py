"""Work that a small certificate could make large is charged before it is done."""

import pytest

import checker
from tests.helpers.forging import about


def cycle(length):
    return f"({','.join(map(str, range(1, length + 1)))})"


def test_points_that_are_shifted_by_a_long_one():
    evidence = {"by": "relation", "word": [[0, 1]], "power": 2}
    certificate = about("homomorphism", [f"(1,{10**3998})"], evidence, images=[cycle(200_000)], answer=False)
    with pytest.raises(checker.LimitReached):
        checker.verify(certificate)


def test_comparing_a_generator_that_is_repeated(monkeypatch):
    monkeypatch.setattr("checker.ledger.MAX_WORK", 10**6)
    evidence = {"inside": [None, None], "terms": [], "reasons": [], "base": []}
    certificate = about("composition", [cycle(1000)], evidence, answer=[[cycle(1000)] * 1000], factors=[])
    with pytest.raises(checker.LimitReached):
        checker.verify(certificate)
