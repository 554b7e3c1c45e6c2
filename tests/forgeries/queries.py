"""Claims for the eight queries, each stopped by one condition."""

from tests.forgeries.chains import S3, schreier
from tests.helpers.forging import Forgery, about, changed, described

S3_CHAIN = described([1, 2], [schreier([1], 2), schreier([0, 1], 3)])
V4 = ["(1,2)(3,4)", "(1,3)(2,4)"]
V4_CHAIN = described([1], [schreier([0, 1], 4)])
A3_TWICE = ["(1,2,3)", "(1,4)(2,5)(3,6)"]
A3_TWICE_CHAIN = described([1], [schreier([1], 2)], jordan=[{"program": [], "cycle": 0}])


def member(generators, element, answer, **evidence):
    return about("member", generators, evidence, element=element, answer=answer)


def forgeries():
    yield from reading()
    yield from members()
    yield from nonmembers()
    yield from trees()
    yield from stabilisers()


def reading():
    true = member(S3, "(1,3,2)", True, by="words", program=[[[0, 2]]], words=[[[2, 1]]])
    for name, path, value, reason in [
        ("later-format", "format", "permcert/2", "the format must be"),
        ("unknown-key", "comment", "", "unknown key"),
        ("unchecked-claim-field", "claim.order", "7", "unknown key"),
        ("unknown-query", "claim.query", "pretty", "needs a 'query' among"),
        ("claim-is-a-list", "claim", [], "needs a 'query' among"),
        ("no-evidence", "evidence", {}, "needs a 'by' among"),
        ("missing-key", "evidence", {"by": "words", "words": []}, "lacks the key 'program'"),
        ("one-for-true", "claim.answer", 1, "must be true or false"),
        ("true-for-one", "evidence.words.0.0.1", True, "must be an integer"),
        ("float-exponent", "evidence.words.0.0.1", 1.0, "must be an integer"),
        ("negative-index", "evidence.words.0.0.0", -1, "must be at least 0"),
        ("line-uses-itself", "evidence.program.0.0.0", 2, "must be less than 2"),
        ("letter-of-three", "evidence.words.0.0", [2, 1, 1], "must have length 2"),
        ("program-is-an-object", "evidence.program", {}, "must be a list"),
        ("name-missing", "claim.names", ["a"], "must have length 2"),
        ("name-for-two", "claim.names", ["a", "a"], "is given to two permutations"),
        ("name-forges-a-verdict", "claim.names.0", "a\nVERIFIED", "printable"),
        ("empty-name", "claim.names.0", "", "printable"),
        ("image-list", "claim.element", [3, 1, 2], "must be a string"),
        ("point-twice", "claim.element", "(1,3)(3,2)", "names a point twice"),
        ("point-with-leading-zero", "claim.element", "(1,3,02)", "must be cycles"),
        ("text-after-cycles", "claim.element", "(1,3,2)\n", "must be cycles"),
        ("one-cycle", "claim.element", "(1,3,2)(4)", "must be cycles"),
    ]:
        yield Forgery(name, changed(true, path, value), reason)
    yield Forgery("evidence-is-a-list", about("order", S3, [], answer="6"), "must be an object")


def members():
    wrong = "does not evaluate"
    yield Forgery("wrong-word", member(V4, "(1,2)", True, by="words", program=[], words=[[[0, 1]]]), wrong)
    yield Forgery("empty-word", member(V4, "(1,2)", True, by="words", program=[], words=[[]]), wrong)
    yield Forgery(
        "no-word", member(V4, "(1,2)", True, by="words", program=[], words=[]), "must have length 1"
    )
    yield Forgery(
        "right-to-left", member(S3, "(1,2)", True, by="words", program=[], words=[[[0, 1], [1, 1]]]), wrong
    )
    yield Forgery("fails-to-sift", member(V4, "(3,4)", True, by="sifting", group=V4_CHAIN), "does not sift")
    for name, element in (("breaks-a-block", "(3,4)"), ("leaves-the-blocks", "(1,7)(2,8)(3,9)")):
        claim = member(A3_TWICE, element, True, by="sifting", group=A3_TWICE_CHAIN)
        yield Forgery(name, claim, "does not permute the blocks")
    yield Forgery(
        "odd-on-a-block", member(A3_TWICE, "(1,2)", True, by="sifting", group=A3_TWICE_CHAIN), "not sift"
    )
    words = {"by": "words", "program": [], "words": [[[0, 1]], [[0, 1]]]}
    yield Forgery(
        "second-outside", about("subgroup", V4, words, subgroup=[V4[0], "(1,2)"], answer=True), wrong
    )
    outsider = {"outsider": -1, "reason": {"by": "parity"}}
    yield Forgery(
        "negative-outsider", about("subgroup", V4, outsider, subgroup=["(1,2)"], answer=False), "at least 0"
    )


def nonmembers():
    yield Forgery("stays-in-its-orbit", member(S3, "(1,2)", False, by="orbit", point=1), "keeps the point")
    yield Forgery("odd-generator", member(S3, "(1,2)", False, by="parity"), "a generator is odd")
    yield Forgery("even-element", member(V4, V4[0], False, by="parity"), "the element is even")

    def sifted(element, witness, group=S3_CHAIN):
        return member(S3, element, False, by="sifting", group=group, witness=witness)

    yield Forgery("sifts-further", sifted("(1,2)", []), "can be sifted further")
    yield Forgery("witness-is-the-inverse", sifted("(2,3)", [[1, 1]]), "the inverse of the witness")
    yield Forgery(
        "incomplete-chain", sifted("(2,3)", [], described([1], [schreier([0], 3)])), "does not sift"
    )
    idle = member(A3_TWICE, "(3,4)", False, by="sifting", group=A3_TWICE_CHAIN, witness=[[0, 1]])
    yield Forgery("idle-witness", idle, "takes no witness")


def trees():
    def tree(orbit, parent, label, generators=("(1,2,3)", "(4,5)")):
        answer = {"orbit": orbit, "parent": parent, "label": label}
        return about("tree", list(generators), {}, point=1, answer=answer)

    yield Forgery("not-closed", tree([1, 2], [None, 1], [0, 1]), "leaves the claimed orbit")
    yield Forgery(
        "second-generator-leaves", tree([1, 2], [None, 1], [0, 1], ["(1,2)", "(2,3)"]), "leaves the"
    )
    yield Forgery("wrong-edge", tree([1, 2, 3], [None, 1, 1], [0, 1, 1]), "the edge to 3 is wrong")
    yield Forgery("wrong-inverse-edge", tree([1, 2, 3], [None, 1, 1], [0, -1, -1]), "the edge to 2 is wrong")
    yield Forgery(
        "loop-apart", tree([1, 2, 3, 4, 5], [None, 1, 2, 5, 4], [0, 1, 1, 2, 2]), "not joined to the root"
    )
    yield Forgery("no-root", tree([4, 5], [5, 4], [2, 2]), "lacks its root")
    yield Forgery("repeated-point", tree([1, 2, 3, 2], [None, 1, 2, 1], [0, 1, 1, 1]), "repeats a point")
    yield Forgery("root-with-a-parent", tree([1, 2, 3], [3, 1, 2], [0, 1, 1]), "the root must have")
    yield Forgery("root-with-a-label", tree([1, 2, 3], [None, 1, 2], [1, 1, 1]), "the root must have")
    yield Forgery("label-zero", tree([1, 2], [None, 1], [0, 0], ["(1,2)"]), "no edge from the tree")
    yield Forgery(
        "parent-outside", tree([1, 2, 3, 4], [None, 1, 2, 5], [0, 1, 1, 2]), "no edge from the tree"
    )
    yield Forgery("label-too-large", tree([1, 2, 3], [None, 1, 1], [0, 1, -3]), "names no generator")
    vector = {"orbit": [1, 2, 3], "parent": [None, 1, 2], "label": [0, 1, 1]}
    for name, answer in (("short", [1, 2]), ("long", [1, 2, 3, 4]), ("repeating", [1, 2, 3, 3])):
        claim = about("orbit", ["(1,2,3)", "(4,5)"], vector, point=1, answer=answer)
        yield Forgery(f"{name}-orbit", claim, "does not list each point")


def stabilisers():
    def base(answer):
        return about("base", S3, {"group": S3_CHAIN}, answer=answer)

    def stabiliser(points, answer, generated=None, generators=S3, group=S3_CHAIN):
        return about(
            "stabiliser", generators, {"group": group, "generated": generated}, points=points, answer=answer
        )

    yield Forgery("base-too-short", base([1]), "is not trivial")
    yield Forgery("base-repeats", base([1, 2, 1]), "the answer repeats a point")
    yield Forgery("chain-on-other-points", stabiliser([3], ["(1,2)"]), "the base does not begin with")
    yield Forgery("answer-moves-a-point", stabiliser([1], ["(2,3)", "(1,2)"]), "moves one of the points")
    yield Forgery("answer-outside", stabiliser([1], ["(2,3)", "(4,5)"]), "a member does not sift")
    yield Forgery("answer-lacks-a-generator", stabiliser([1], []), "lacks one of the chain's generators")
    yield Forgery("answer-too-small", stabiliser([1], [], described([], [])), "generates too small a group")
    blocks = {"generators": A3_TWICE, "group": A3_TWICE_CHAIN}
    yield Forgery("alternating-part-ignored", stabiliser([1], [], **blocks), "after a Jordan step")
    claim = about("base", A3_TWICE, {"group": A3_TWICE_CHAIN}, answer=[1])
    yield Forgery("base-misses-a-block", claim, "is not trivial")
