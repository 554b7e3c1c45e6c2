"""Searches whose graphs are dense, or which have more cases than a proof keeps."""

import checker
from tests.helpers.searches import RINGS_SYMMETRIES, S7, TWO_RINGS, apart, cyclic, plan, symmetries

P = 29
TURN = f"({','.join(map(str, range(P)))})"
PALEY = [[x, y] for x in range(P) for y in range(x) if pow(x - y, P // 2, P) == 1]


def test_a_dense_graph_is_counted_by_bits():
    group = [TURN], cyclic(0, P)
    valid = symmetries(group, {"graph": PALEY}, [TURN], P, plan([0, 1, 2]))
    assert checker.verify(valid).statement.endswith("of order 29")


def test_only_the_first_cases_are_noted(monkeypatch):
    monkeypatch.setattr("checker.search.cases.NOTED", 2)
    rings = {"coloured": {"digraph": TWO_RINGS, "cells": []}}
    ring = {"coloured": {"digraph": [[x, x % 7 + 1] for x in range(1, 8)], "cells": []}}
    step = checker.verify(apart(S7, ring, rings, plan([1]), RINGS_SYMMETRIES[:1]), record=True).steps[-1]
    assert step.values["search"].tried == 6 and sum(each.lemma == "case" for each in step.steps) == 2
