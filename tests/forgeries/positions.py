"""False claims about positions."""

from tests.helpers.forging import Forgery, about, changed

RING = ["(1,2,3,4)"]
SWAPS = ["(1,3)(2,4)", "(1,2)(3,4)"]  # of two dominoes, and of the halves of both
DOMINOES = [[1, 2], [3, 4]]
SINGLES = [[1], [2], [3], [4]]


def solved(generators, state, goal, answer, evidence=None, shortest=False):
    own = {"points": list(range(1, len(state) + 1)), "state": state, "goal": goal, "metric": "letters"}
    own["length"] = None if answer is None else sum(abs(exponent) for _, exponent in answer)
    return about("word", generators, evidence or {}, **own, shortest=shortest, answer=answer)


def far(generators, state, goal, bound, evidence=None):
    own = {"points": list(range(1, len(state) + 1)), "state": state, "goal": goal, "metric": "letters"}
    return about("word-within", generators, evidence or {}, **own, max_length=bound, answer=False)


def by_pieces(generators, state, goal, pieces, reason=None):
    return solved(generators, state, goal, None, {"by": "pieces", "pieces": pieces, "reason": reason})


def by_transporter(generators, state, goal):
    return solved(generators, state, goal, None, {"by": "transporter", "reason": {"by": "orbit"}})


def forgeries():
    true, missed = solved(RING, "ABBB", "BABB", [["a1", 1]]), "does not reach the goal"
    yield Forgery("colours carried backwards", solved(RING, "ABBB", "BABB", [["a1", -1]]), missed)
    yield Forgery("a fixed point changes colour", solved(RING, "ABBBC", "BABBD", [["a1", 1]]), missed)
    yield Forgery("the points in another order", changed(true, "claim.points", [2, 1, 3, 4]), missed)
    yield Forgery("a point twice", changed(true, "claim.points", [1, 2, 3, 3]), "the points repeat")
    yield Forgery("a moved point left out", solved(RING, "ABB", "BAB", [["a1", 1]]), "has no colour")
    yield Forgery("a short goal", changed(true, "claim.goal", "BAB"), "must have length 4")
    yield Forgery("1 and true as colours", solved(RING, [1] * 4, [True] * 4, []), "must be a string")
    yield Forgery(
        "an object for a colouring", solved(RING, dict.fromkeys("ABCD"), "ABCD", []), "must be a list"
    )
    yield Forgery("an element as well", changed(true, "claim.element", "()"), "unknown key")

    shorter = "a short enough word is not ruled out"
    yield Forgery("the inverse is shorter", solved(RING, "ABBB", "BBBA", [["a1", 3]], None, True), shorter)
    yield Forgery("like pieces allow less", solved(RING, "ABAB", "BABA", [["a1", 3]], None, True), shorter)
    yield Forgery("solved within the maximum", far(RING, "ABBB", "BBAB", 2), shorter)
    for goal in ("BAC", "ACB"):
        yield Forgery(f"one swap makes {goal}", far(["(1,2)", "(2,3)"], "ABC", goal, 1), shorter)
    yield Forgery("solved already", far(RING, "ABAB", "ABAB", 0), "the empty word")
    yield Forgery("a bound from some points", far(RING, "ABBB", "BBAB", 1, {"points": [1]}), "unknown key")
    yield Forgery("a bound on other colours", far(RING, "ABBB", "CBBB", 1), "different counts")
    long_ring = [f"({','.join(map(str, range(1, 301)))})"]
    yield Forgery("shorter at a large degree", far(long_ring, "A" + "B" * 299, "B" * 298 + "AB", 2), shorter)

    odd = {"by": "parity"}
    yield Forgery("pieces that break up", by_pieces(RING, "AABB", "BAAB", DOMINOES), "keep the pieces")
    for place, pieces in ("first", [[1, 2], [3]]), ("last", [[3], [1, 2]]):
        yield Forgery(
            f"the {place} piece breaks up", by_pieces(["(2,3)"], "ABC", "ACB", pieces), "keep the pieces"
        )
    yield Forgery("a point on no piece", by_pieces(SWAPS, "ABCD", "BADC", [[1, 2], [3]]), "each point once")
    twice = [*DOMINOES, [1, 2]]
    yield Forgery("a point on two pieces", by_pieces(SWAPS, "ABCD", "BADC", twice), "each point once")
    yield Forgery("labels that agree", by_pieces(SWAPS, "ABCD", "BADC", DOMINOES), "the same labels")
    alike = by_pieces(["(1,2,3)"], "AAB", "AAB", SINGLES[:3], odd)
    yield Forgery("like pieces leave a choice", alike, "do not give one permutation")
    yield Forgery("a label is lost", by_pieces(SWAPS, "AACD", "ABCD", SINGLES, odd), "do not give one")
    yield Forgery("the permutation is a member", by_pieces(SWAPS, "ABCD", "BADC", SINGLES, odd), "is even")
    yield Forgery("a transporter exists", by_transporter(RING, "AABB", "BAAB"), "in the object's orbit")
    yield Forgery("no reason", solved(RING, "AABB", "BAAB", None, odd), "'by' among")
