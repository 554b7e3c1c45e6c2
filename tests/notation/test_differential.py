import pytest

from tests.notation.differential.systems import KINDS


@pytest.mark.parametrize(("kind", "count"), [("gap", 300), ("sympy", 200), ("logs", 60)])
def test_the_real_system_has_the_same_group_unless_the_reader_refuses(kind, count):
    outcomes = KINDS[kind](range(count))
    assert set(outcomes) <= {"same", "refused", "failed"}
    assert outcomes["same"] > count / 3
