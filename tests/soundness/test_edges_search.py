"""Searches whose graphs are dense, or which have more cases than a proof keeps."""

from collections import Counter

import pytest

import checker
from checker.ledger import Ledger
from checker.search.refinement import Digraph
from tests.helpers.searches import RINGS_SYMMETRIES, S7, TRIVIAL, TWO_RINGS, apart, plan, symmetries


def test_a_dense_graph_gives_the_same_counts_by_bits():
    rows = [[y for y in range(600) if (x * x + 3 * y) % 7 < 2] for x in range(600)]
    graph = Digraph(("dense",), rows, ledger := Ledger(False))
    for cell in [5, 6], [*range(0, 400, 3)], [*range(4, 600, 7)]:
        assert graph.counts(cell) == Counter(y for x in cell for y in rows[x])
    assert (ledger.work, ledger.cells) == (1778955, 6000)


def test_only_the_first_cases_are_noted(monkeypatch):
    monkeypatch.setattr("checker.search.cases.NOTED", 2)
    rings = {"coloured": {"digraph": TWO_RINGS, "cells": []}}
    ring = {"coloured": {"digraph": [[x, x % 7 + 1] for x in range(1, 8)], "cells": []}}
    step = checker.verify(apart(S7, ring, rings, plan([1]), RINGS_SYMMETRIES[:1]), record=True).steps[-1]
    assert step.values["search"].tried == 6 and sum(each.lemma == "case" for each in step.steps) == 2


POINTS = {"set": [*range(500)]}


def test_what_a_search_keeps_counts_against_the_memory(monkeypatch):
    monkeypatch.setattr("checker.ledger.MAX_CELLS", 10**6)
    for certificate in [
        symmetries(([], TRIVIAL), POINTS, [], 1, plan([0] * 100, True)),
        symmetries(([], TRIVIAL), POINTS, [], 1, plan([], graphs=[[0, 0, 1, 2]] * 100)),
        symmetries(([], TRIVIAL), {"elements": [f"({x},{x + 250})" for x in range(250)]}, [], 1, plan([])),
        apart(([f"({x},{x + 250})" for x in range(250)], None), {"set": [*range(250)]}, POINTS),
    ]:
        with pytest.raises(checker.LimitReached, match="memory"):
            checker.verify(certificate)
