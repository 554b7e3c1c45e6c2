"""Equations with states that were not observed. tests/soundness/free_groups.py judges them."""

import certify
from tests.forgeries.learning import follows, trace
from tests.forgeries.unobserved import SEEN_LATER, in_conflict, opened, solved


def certificates():
    yield "seen later", solved(SEEN_LATER, {"?a": "2"}, [1, 2, 3], [0, 2])
    yield "never seen", opened(["1 x = ?a"], "(1,3)(2,4)", {"?a": "3"}, {})
    yield "seen in an open system", opened(["?a = 1"], "(1,3)(2,4)", {"?a": "1"}, {}, [1])
    swapped = ["1 x = 2", "2 x = 1", "?a x = ?b"]
    yield (
        "only the states are open",
        opened(swapped, "(1,2)(3,4)", {"?a": "3", "?b": "4"}, {"1": "2", "2": "1"}, [1, 2]),
    )
    yield "seen as two states", in_conflict(["?a = 1", "?a = 2"], [])
    yield "which state", follows(SEEN_LATER[:2], "?a = 2", True, {"trace": trace([1, 2], [0, 2])})
    yield (
        "not that state",
        follows(["1 x = ?a"], "?a = 2", False, {"action": {"x": "()"}, "places": {"?a": "1"}}),
    )


def random_system(random):
    names = ["1", "2", "3", "?a", "?b"]
    words = ["x", "x", "y", "x^-1", "x y", "y y", "()"]
    return [
        f"{random.choice(names)} {random.choice(words)} = {random.choice(names)}"
        for _ in range(random.randint(1, 6))
    ]


def fresh(random):
    yield certify.learn(random_system(random), states=3, unknowns="x,y", complete=True).certificate
