"""Searches whose graphs are dense, or which have more cases than a proof keeps."""

from collections import Counter

import checker
from checker.ledger import Ledger
from checker.search.refinement import Digraph
from tests.helpers.searches import RINGS_SYMMETRIES, S7, TWO_RINGS, apart, plan


def test_a_dense_graph_gives_the_same_counts_by_bits():
    rows = [[y for y in range(600) if (x * x + 3 * y) % 7 < 2] for x in range(600)]
    graph = Digraph(("dense",), rows, ledger := Ledger(False))
    for cell in [5, 6], [*range(0, 400, 3)], [*range(7, 600, 7)]:
        assert graph.counts(cell) == Counter(y for x in cell for y in rows[x])
    assert (ledger.work, ledger.cells) == (1778939, 6000)


def test_only_the_first_cases_are_noted(monkeypatch):
    monkeypatch.setattr("checker.search.cases.NOTED", 2)
    rings = {"coloured": {"digraph": TWO_RINGS, "cells": []}}
    ring = {"coloured": {"digraph": [[x, x % 7 + 1] for x in range(1, 8)], "cells": []}}
    step = checker.verify(apart(S7, ring, rings, plan([1]), RINGS_SYMMETRIES[:1]), record=True).steps[-1]
    assert step.values["search"].tried == 6 and sum(each.lemma == "case" for each in step.steps) == 2
