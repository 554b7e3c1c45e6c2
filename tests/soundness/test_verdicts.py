"""The checker on the frozen corpus, with no solver. With test_edges.py, this covers each of its branches."""

import pytest

from tests.soundness import snapshot


@pytest.mark.parametrize("file", sorted({name.partition(": ")[0] for name in snapshot.cases()}))
def test_each_case_has_its_verdict_its_steps_and_its_cost(file):
    names = [name for name in snapshot.cases() if name.startswith(f"{file}: ")]
    for name in names:
        snapshot.check(name)
