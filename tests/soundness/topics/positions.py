"""Words that take one colouring to another. tests/soundness/enumeration.py judges them."""

import certify
from tests.forgeries.positions import DOMINOES, RING, SINGLES, SWAPS, by_pieces, by_transporter, far, solved


def certificates():
    yield "one turn", solved(RING, "ABBB", "BABB", [["a1", 1]])
    yield "named colours", solved(RING, ["red", "tan"] * 2, ["tan", "red"] * 2, [["a1", 1]], None, True)
    yield "too far", far(RING, "ABBB", "BBAB", 1)
    yield "no such piece", by_pieces(SWAPS, "ACBD", "ABCD", DOMINOES)
    yield "the wrong orbit", by_pieces(["(1,2)", "(3,4)"], "AABB", "ABAB", SINGLES)
    yield "an odd permutation", by_pieces(SWAPS, "BACD", "ABCD", DOMINOES, {"by": "parity"})
    yield "another necklace", by_transporter(RING, "AABB", "ABAB")
    yield "other colours", by_transporter(RING, "CAAB", "BAAD")


def fresh(random):
    for _ in range(3):
        generators = [random.sample(range(1, 7), 6) for _ in range(random.randint(1, 2))]
        goal = random.choices("ABCDE"[: random.randint(2, 5)], k=6)
        options = random.choice([{}, {"shortest": True}, {"max_length": 1}])
        yield certify.word(generators, state=random.sample(goal, 6), goal=goal, **options).certificate
