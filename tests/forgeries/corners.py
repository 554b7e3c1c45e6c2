"""Forgeries that mutation testing called for: each fault is in a first or last place, or past a bound."""

from tests.forgeries.chains import S3, normal, order, schreier
from tests.forgeries.coxeter import certificate as coxeter
from tests.forgeries.learning import closure, contradictory, learnt, solved, trace
from tests.helpers.forging import Forgery, about, changed, described, wreath

V4 = ["(1,2)", "(3,4)"]


def forgeries():
    for family in (reading, groups, words, equations):
        yield from (Forgery(*each) for each in family())


def reading():
    true = order(["(1,2)", "()"], 2, [1], [schreier([0], 2)])
    odd = about("member", ["()"], {"by": "parity", "point": 1}, element="(1,2)", answer=False)
    alone = {"orbit": [1], "parent": [None], "label": [0]}
    yield "last-name-unprintable", changed(true, "claim.names.1", "\n"), "printable"
    yield "last-key-missing", {"format": "permcert/1", "claim": true["claim"]}, "lacks the key 'evidence'"
    yield "group-is-a-number", changed(true, "evidence.group", 1), "must be an object"
    yield "a-way-beside-a-group", changed(true, "evidence.by", "cyclic"), "unknown key 'by'"
    fixing = about("stabiliser", ["()"], {"group": described([], []), "generated": 1}, points=[], answer=[])
    yield "generated-is-a-number", fixing, "must be an object"
    yield "query-is-a-list", changed(true, "claim.query", []), "needs a 'query' among"
    yield "more-evidence-for-parity", odd, "unknown key"
    yield "evidence-for-a-tree", about("tree", ["()"], alone, point=1, answer=alone), "unknown key"
    yield "root-leaves-the-orbit", about("orbit", V4, alone, point=1, answer=[1]), "leaves the claimed orbit"


def groups():
    for name, top in (("first", [1, 0]), ("last", [0, 1])):
        chain = {"group": described([1, 3], [schreier([1], 2), schreier(top, 2)])}
        yield f"{name}-generator-moves-a-point", about("base", V4, chain, answer=[3]), "does not begin with"
    evidence = {"by": "sifting", "group": described([], [], jordan=[{"program": [], "cycle": 0}])}
    for name, element in (("first", "(1,4)"), ("last", "(3,4)")):
        member = about("member", ["(1,2,3)"], evidence, element=element, answer=True)
        yield f"{name}-point-leaves-its-block", member, "does not permute the blocks"
    last = about("member", ["(2,3,4)"], evidence, element="(1,2)", answer=True)
    yield "last-moved-point-alone-leaves-its-block", last, "does not permute the blocks"
    evidence = {
        "by": "sifting",
        "group": described([], [], jordan=[wreath([0], described([2], [normal(0, 2)]))]),
    }
    last = about("member", ["(2,3)"], evidence, element="(1,2)", answer=True)
    yield "last-moved-point-alone-leaves-a-factor", last, "does not permute the blocks"
    for name, pair, base in (("first", ["(1,2)", "(2,3)"], [3, 1]), ("last", ["(2,3)", "(1,2)"], [1, 3])):
        steps = [normal(0, 2), normal(1, 2)]
        yield (
            f"only-the-{name}-moved-point-is-shared",
            order(pair, 4, base, steps),
            "a conjugate does not sift",
        )
    evidence = {"group": described([1, 2], [schreier([1], 2), schreier([0, 1], 3)]), "generated": None}
    moving = about("stabiliser", S3, evidence, points=[1, 2], answer=["(2,3)"])
    yield "answer-moves-one-point-of-two", moving, "moves one of the points"
    abelian = about("abelian", ["(1,2)"], {"by": "commuting", "central": []}, answer=True)
    yield "last-generator-joins-orbits", abelian, "smaller orbits"


def words():
    own = {"element": [[1, 3]], "metric": "letters"}
    word = about("word", V4, {}, **own, length=0, shortest=False, answer=[])
    yield "first-image-wrong", word, "does not give the element"
    yield "last-letter-unknown", changed(word, "claim.answer", [["b", 1]]), "not a generator's name"
    far = about("word-within", V4, {"points": [2, 1]}, **own, max_length=1, answer=False)
    yield "first-point-has-no-image", far, "gives a point no image"
    yield "letter-far-past-the-degree", coxeter(3, [4, 4], []), "the word needs letters"


def equations():
    swap = solved(["1 x = 2", "2 x = 1"], "(1,2)", [1, 2])
    yield "first-state-misspelt", changed(swap, "claim.states", ["?", "1", "2"]), "has a bad name"
    yield "dart-far-past-the-last", contradictory(["1 x = 2", "1 x = 3"], [0, 9]), "no such dart"
    two = learnt([], "solved", {"x": "()", "y": "(1,9)"}, {"trace": trace([])}, "1", "xy")
    yield "one-unknown-leaves-the-states", two, "moves a point that is no state"
    known = changed(closure(["x"], "x", True, [[[0, 1]]]), "claim.known", [["w", "x"], ["\n", "y"]])
    yield "one-known-name-unprintable", known, "printable"
