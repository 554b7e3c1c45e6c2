"""False claims about states that were not observed."""

from tests.forgeries.learning import contradictory, follows, learnt, trace
from tests.helpers.forging import Forgery, changed

SEEN_LATER = ["1 x = ?a", "1 x = 2", "2 x = 1"]


def solved(equations, places, used, merges=()):
    found = learnt(equations, "solved", {"x": "(1,2)"}, {"trace": trace(used, merges)}, unobserved=places)
    return changed(found, "claim.answer.places", places)


def opened(equations, cycles, places, forced, used=(), merges=()):
    """The claim states what the action shows."""
    evidence = {"trace": trace(used, merges), "action": {"x": cycles}, "places": places}
    own = {"forced": {"x": forced}, "missing": {"x": [state for state in "12" if state not in forced]}}
    own["unobserved"] = {name: place if place in ("1", "2") else None for name, place in places.items()}
    return changed(learnt(equations, "open", {}, evidence, **own), "claim.answer.places", {})


def in_conflict(*arguments, **options):
    return changed(contradictory(*arguments, **options), "claim.answer.places", {})


def forgeries():
    true, unforced = solved(SEEN_LATER, {"?a": "2"}, [1, 2, 3], [0, 2]), "does not force the places"
    yield Forgery("the wrong state", solved(SEEN_LATER, {"?a": "1"}, [1, 2, 3], [0, 2]), "does not hold")
    yield Forgery("places in a list", changed(true, "claim.answer.places", []), "needs a place")
    stated = changed(in_conflict(["?a = 1", "?a = 2"], []), "claim.unobserved", {})
    yield Forgery("places in a contradiction", stated, "unknown key")
    yield Forgery("no merge shows the state", changed(true, "evidence.trace.merges", []), unforced)
    free = solved(["1 x = 2", "2 x = 1", "?a x = ?b"], {"?a": "1", "?b": "2"}, [1, 2, 3])
    yield Forgery("one of two solutions", free, unforced)
    yield Forgery("misstated beside the solution", changed(true, "claim.unobserved.?a", "1"), "misstated")
    seen = learnt(SEEN_LATER[1:], "solved", {"x": "(1,2)"}, {"trace": trace([1, 2])}, unobserved={})
    yield Forgery("nothing is unobserved", seen, "unknown key")
    yield Forgery("no place", changed(true, "claim.answer.places", {}), "needs a place")
    yield Forgery(
        "a place for a state", changed(true, "claim.answer.places", {"?a": "2", "1": "2"}), "a place"
    )
    yield Forgery("a name for a place", changed(true, "claim.answer.places.?a", "?a"), "must be a point")
    outside = solved(["1 x = 2", "2 x = 1", "?a x = ?a"], {"?a": "3"}, [1, 2, 3])
    yield Forgery("a place that is no state", outside, "no state")
    yield Forgery("a question mark alone", solved(["1 x = ?"], {"?": "2"}, [1]), "no equation between states")

    yield Forgery(
        "a guess called forced", opened(["?a x = ?b"], "(1,3,2,4)", {"?a": "1", "?b": "3"}, {}), unforced
    )
    hidden = opened(SEEN_LATER[:2], "(1,2,3)", {"?a": "2"}, {"1": "2"}, [1, 2], [0, 2])
    yield Forgery("a forced state called free", changed(hidden, "claim.unobserved.?a", None), "misstated")
    yield Forgery(
        "places with no solution", changed(hidden, "claim.answer.places", {"?a": "2"}), "needs cycles"
    )
    yield Forgery(
        "nothing is open",
        opened(SEEN_LATER, "(1,2)", {"?a": "2"}, {"1": "2", "2": "1"}, [1, 2, 3], [0, 2]),
        "no image is missing",
    )

    yield Forgery("two names for one state", in_conflict(["1 x = ?a", "1 x = ?b"], [0, 2]), "no two states")
    yield Forgery("a name for a state", in_conflict(["1 x = ?a", "1 x = 2"], [0, 2]), "no two states")
    blamed = in_conflict(["?a = 1", "?a = 2"], [], suspects=[2], action={"x": "()", "y": "()"})
    yield Forgery("suspects without places", blamed, "needs a place")
    yield Forgery(
        "another name", follows(["1 x = ?a"], "1 x = ?b", True, {"trace": trace([1], [0, 2])}), "its end"
    )
    apart = {"action": {"x": "()"}, "places": {"?a": "4"}}
    yield Forgery(
        "refuted off the states", follows(["?a x = ?a"], "?a = 1", False, apart), "refuted must say"
    )
