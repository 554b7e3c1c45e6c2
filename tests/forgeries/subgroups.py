"""Forged certificates about actions, subgroups, homomorphisms and simplicity."""

from functools import cache

from tests.helpers import subgroups as make
from tests.helpers.forging import Forgery, about, changed, described
from tests.helpers.subgroups import A4, A5, A6, C4, COMMUTATOR, D8, KLEIN, PSL25, S3, S4, S5
from tests.soundness.topics.subgroups import certificates

SIFT, WORD = "does not sift", "does not evaluate"
PRIME, ALTERNATING = {"by": "prime"}, {"by": "alternating"}
SIGN = ["()", "(1,2)"]


def forgeries():
    return [Forgery(*each) for each in listed()]


@cache
def listed():
    families = (
        about_orbits,
        about_subgroups,
        about_closures,
        about_maps,
        about_actions,
        about_simplicity,
        about_series,
        about_corners,
    )
    return [each for family in families for each in family()]


def primitive(generators, evidence, answer=True):
    return about("primitive", generators, evidence, answer=answer)


def transitivity(generators, answer, by, **more):
    return about("transitivity", generators, {"by": by, **more}, answer=answer)


def about_orbits():
    two = ["(1,2)(3,4,5)"]
    for name, answer in [
        ("joined", [[1, 2, 3, 4, 5]]),
        ("split", [[1, 2], [3], [4, 5]]),
        ("missing", [[3, 4, 5]]),
        ("twice", [[1, 2], [1, 2], [3, 4, 5]]),
    ]:
        yield f"orbits-{name}", about("orbits", two, {}, answer=answer), "does not list the orbits"
    for name, answer in [
        ("coarse", [[1, 2, 3, 4]]),
        ("fine", [[1, 3], [2], [4]]),
        ("other", [[1, 2], [3, 4]]),
    ]:
        yield (
            f"blocks-{name}",
            about("blocks", D8, {}, points=[1, 3], answer=answer),
            "does not list the blocks",
        )
    yield "one-orbit", primitive(S3, {"by": "orbits"}, False), "the group is transitive"
    yield "one-block", primitive(S4, {"by": "blocks", "points": [1, 2]}, False), "blocks are trivial"
    yield "small-blocks", primitive(S4, {"by": "blocks", "points": [1, 1]}, False), "blocks are trivial"
    yield "composite-degree", primitive(D8, {"by": "degree"}), "the degree is not prime"
    yield "prime-but-intransitive", primitive(two, {"by": "degree"}), "not transitive"
    moving = [[[0, 1]], [[0, 2]]]
    yield "point-is-moved", primitive(C4, make.suborbits(1, [0], moving[:1])), "moves the point"
    square = ["(1,2,3,4)", "(2,4)"]
    yield "short-orbit", primitive(square, make.suborbits(1, [1], moving)), "a subgroup is not transitive"
    yield "suborbit-left-out", primitive(square, make.suborbits(1, [1], moving[:1])), "is left out"
    yield "intransitive-blocks", transitivity(two, 1, "blocks", points=[1, 2]), "not transitive"
    yield "too-transitive", transitivity(A4, 3, "chain", group=make.chain(A4)), "the transitivity is 2"
    yield "too-little", transitivity(S3, 2, "chain", group=make.chain(S3)), "the transitivity is 3"
    yield "not-a-giant", transitivity(D8, 2, "order", group=make.counted(D8)), "neither n! nor n!/2"
    jordan = described([], [], jordan=[{"program": [], "cycle": 0}])
    yield "chain-of-a-quotient", transitivity(A4, 0, "chain", group=jordan), "that of a quotient"


def not_cyclic(generators, pair, outsider):
    return about("cyclic", generators, {"by": "orders", "pair": pair, "outside": outsider}, answer=False)


def about_subgroups():
    yield "other-is-larger", make.equal(["(1,2,3)"], S3), WORD
    yield "other-is-smaller", make.equal(S3, ["(1,2,3)"]), WORD
    needless = changed(make.equal(S3, S3), "evidence.inside.0", make.inside(S3, ["(1,3)"]))
    yield "needless-evidence", needless, "where none is needed"
    for among in ("generators", "other"):
        evidence = {"among": among, "outside": make.outside(0, 1)}
        yield f"among-{among}", about("equal", S3, evidence, other=S3[::-1], answer=False), "in its orbit"
    yield "index-of-an-outsider", make.index(A4, ["(1,2)"], "6"), SIFT
    yield "wrong-index", make.index(S4, KLEIN, "4"), "give the index 6"
    by_words = {"order": make.counted(A4), "members": make.inside(A4, ["(1,2)"])}
    yield "outsider-by-words", changed(make.index(A4, ["(1,2)"], "6"), "evidence.group", by_words), WORD
    yield "composite-prime", make.sylow(C4, 4, C4), "not prime"
    yield "prime-one", make.sylow(C4, 1, []), "not prime"
    yield "sylow-outside", make.sylow(A4, 2, C4), SIFT
    yield "sylow-too-small", make.sylow(S4, 2, KLEIN), "not the p-part"
    yield "sylow-too-large", make.sylow(S3, 3, S3), "not the p-part"
    yield "sylow-order", make.sylow(S3, 3, ["(1,2,3)"], "9"), "order is 3"
    yield (
        "not-a-power",
        about("cyclic", KLEIN, {"generator": [[0, 1]], "powers": [1, 1]}, answer=True),
        "not that power",
    )
    six, letters = ["(1,2)", "(3,4,5)"], [[[0, 1]], [[1, 1]]]
    commuting = {"by": "commutator", "pair": {"program": [], "pair": letters}}
    yield "cyclic-pair-commutes", about("cyclic", six, commuting, answer=False), "commute"
    yield "order-does-not-divide", not_cyclic(six, letters, make.outside(0, 3)), "does not divide"
    yield "a-power-after-all", not_cyclic(C4, [[[0, 1]], [[0, 2]]], make.outside(0, 1)), "in its orbit"


def about_closures():
    swap, turned = ["(1,2)(3,4)"], [make.conjugate(2, 0)]
    four = [*swap, "(1,4)(2,3)"]
    unbuilt = "not shown to lie in the normal subgroup"
    yield (
        "closure-of-an-outsider",
        make.normal_closure(["(1,2,3)"], ["(1,2)"], S3, [make.conjugate(1, 0)], [1, 2]),
        WORD,
    )
    yield "a-generator-is-no-seed", make.normal_closure(S4, swap, S4, [], [0, 1]), unbuilt
    yield "a-commutator-is-no-conjugate", make.normal_closure(S3, [], ["(1,2,3)"], [COMMUTATOR], [2]), unbuilt
    uneven = [[[0, -1], [2, 1], [0, 2]]]
    yield "exponents-differ", make.normal_closure(S4, swap, S4, uneven, [3]), unbuilt
    yield "closure-too-large", make.normal_closure(S4, swap, A4, turned, [2, 3]), WORD
    yield "closure-lacks-the-subgroup", make.normal_closure(S4, swap, [], [], []), SIFT
    yield "closure-not-normal", make.normal_closure(S4, swap, swap, [], [2]), SIFT
    yield "closure-order", make.normal_closure(S4, swap, four, turned, [2, 3], "8"), "order is 4"
    yield "square-is-no-commutator", make.derived(C4, ["(1,3)(2,4)"], [[[0, 2]]], [1]), unbuilt
    yield "derived-too-large", make.derived(S3, S3, [COMMUTATOR], [2]), WORD
    yield "derived-lacks-a-commutator", make.derived(S3, [], [], []), SIFT
    yield "derived-not-normal", make.derived(S4, make.commutators(S4), [COMMUTATOR], [2]), SIFT
    yield "derived-order", make.derived(S3, ["(1,2,3)"], [COMMUTATOR], [2], "6"), "order is 3"
    yield "not-so-perfect", about("perfect", S3, make.built(S3, [COMMUTATOR], [2], S3), answer=True), WORD
    yield "quotient-not-abelian", make.not_perfect(A5, [], make.outside(0, 1)), WORD
    yield "commutator-alone", make.not_perfect(A5, make.commutators(A5), make.outside(0, 4)), WORD
    yield "whole-group", make.not_perfect(A5, A5, make.outside(0, 1)), "in its orbit"
    yield "point-out-of-play", make.not_perfect(A5, ["(1,9)"], make.outside()), "not in play"


def about_maps():
    wrong, larger = ["(1,2)", "(1,2)"], "the graph is larger than the group"
    yield "no-homomorphism", make.homomorphism(S3, wrong), larger
    yield "two-images", make.homomorphism(["(1,2)", "(1,2)"], SIGN), larger
    yield (
        "an-image-too-few",
        changed(make.homomorphism(S3, SIGN), "claim.images", ["()"]),
        "must have length 2",
    )
    yield "a-homomorphism", make.homomorphism(S3, SIGN, False), "has the order of the group"
    yield "no-relation", make.broken(S3, SIGN, [[1, 1]], 1), "is not the identity"
    yield "relation-holds", make.broken(S3, SIGN, [[1, 1]], 2), "satisfy the relation"
    yield "kernel-of-no-homomorphism", make.kernel(S3, wrong, ["(1,2,3)"]), larger
    yield "not-in-the-kernel", make.kernel(KLEIN, SIGN, KLEIN[1:]), SIFT
    yield "kernel-outside", make.kernel(KLEIN, SIGN, ["(5,6)"]), SIFT
    yield "kernel-too-small", make.kernel(S4, ["(1,2)", "(1,2)"], KLEIN), "the kernel is larger"
    yield "kernel-order", make.kernel(S3, SIGN, ["(1,2,3)"], "6"), "order is 3"
    yield "preimage-of-no-homomorphism", make.preimage(S3, wrong, "(1,2)", "(1,2)"), larger
    yield "wrong-preimage", make.preimage(S3, SIGN, "(1,2)", "(1,2,3)"), SIFT
    yield "preimage-of-an-outsider", make.preimage(S3, SIGN, "(1,3)", "(1,3)"), SIFT
    yield "preimage-on-the-images", make.preimage(S3, SIGN, "()", "(1,2)(11,12)"), SIFT
    yield "there-is-a-preimage", make.preimage(S3, SIGN, "(1,2)", None, make.outside(0, 1)), "in its orbit"
    yield "both-ways", make.preimage(S3, SIGN, "(1,2)", "(1,2)", make.outside()), "evidence against"


def about_actions():
    swap, one = ["(1,2)"], [[1], [2]]
    yield "object-twice", make.on_orbit(swap, "set", [1, 2], swap, [[1, 2], [2, 1]]), "repeats an object"
    same = [["(1,2,3)"], ["(1,3,2)"]]
    yield "subgroup-twice", make.on_orbit(swap, "subgroup", same[0], swap, same), "repeats an object"
    yield "another-orbit", make.on_orbit(swap, "set", [3], swap, one), "lacks the object"
    yield "two-orbits", make.on_orbit(swap, "set", [1], swap, [*one, [3]]), "not transitive"
    yield (
        "wrong-images",
        make.on_orbit(["(1,2,3)"], "set", [1], ["(1,3,2)"], [*one, [3]]),
        "does not move the objects",
    )
    yield "part-of-an-orbit", make.on_orbit(["(1,2,3)"], "set", [1], swap, one), "does not move the objects"
    yield "number-too-large", make.on_orbit(swap, "set", [1], ["(1,2)(3,4)"], one), "not in play"
    yield "cosets-of-an-outsider", make.on_cosets(swap, ["(3,4)"], ["()"], ["()"]), SIFT
    yield "leader-outside", make.on_cosets(swap, [], swap, ["(3,4)", "(1,2)(3,4)"]), SIFT
    yield "cosets-move-otherwise", make.on_cosets(S3, ["(1,2,3)"], ["()", "()"], SIGN), SIFT
    yield "coset-twice", make.on_cosets(swap, swap, swap, SIGN), "there are 1 cosets"


def about_simplicity():
    five, three = ["(1,2,3,4,5)"], ["(1,2,3)"]
    yield "trivial-normal-subgroup", make.not_simple(A5, ["()"], make.outside(0, 1)), "is trivial"
    klein = ["(1,2)(3,4)", "(1,3)(2,4)"]
    fixed = make.not_simple(["(1,2,3)(5,6,7)(4,8,9)"], ["(1,2,3)"], make.outside(0, 5))
    yield "normal-but-outside", fixed, WORD
    yield "subgroup-not-normal", make.not_simple(A5, klein, make.outside(0, 4)), WORD
    yield "normal-but-whole", make.not_simple(A5, A5, make.outside(0, 1)), "in its orbit"
    yield "trivial-with-evidence", about("simple", [], PRIME, answer=False), "unknown key"
    yield "trivial-is-not-simple", make.simple([], PRIME), "not prime"
    yield "order-is-not-prime", make.simple(C4, PRIME), "not prime"
    yield "alternating-of-four", make.simple(A4, ALTERNATING), "less than 5"
    yield "symmetric-is-not-alternating", make.simple(S5, ALTERNATING), "not n!/2"
    yield "no-order", make.simple(S5, ALTERNATING, with_order=False), "needs a 'by' among: closures"
    six = ["(1,2,3)(4,5,6)", "(1,4)(2,6)(3,5)"]
    yield "imprimitive", make.simple(six, make.by_closures(six, 2, six[1:])), "degree is not prime"
    yield "composite-order", make.simple(S5, make.by_closures(S5, 6, ["(1,2)(3,4,5)"])), "number is not prime"
    yield "no-element", make.simple(S5, make.by_closures(S5, 5, [])), "other than the identity"
    yield "identity", make.simple(S5, make.by_closures(S5, 5, ["()"])), "other than the identity"
    yield "another-order", make.simple(S5, make.by_closures(S5, 5, ["(1,2)"])), "order is not p"
    frobenius = [*five, "(2,3,5,4)"]
    yield "element-outside", make.simple(frobenius, make.by_closures(frobenius, 5, ["(1,2,3,5,4)"])), WORD
    yield "closure-is-proper", make.simple(S5, make.by_closures(S5, 5, five)), WORD
    for name, with_order in (("prime-divides-the-stabiliser", True), ("prime-below-the-degree", False)):
        yield (
            name,
            make.simple(S5, make.by_closures(S5, 2, ["(1,2)"]), with_order),
            "divides that of a point's",
        )
    primitive = make.two_transitive(A4)
    yield (
        "sylow-of-the-stabiliser",
        make.simple(A4, make.by_closures(A4, 3, three, (), primitive)),
        "divides that",
    )
    primitive = make.two_transitive(S4)
    yield "not-a-p-group", make.simple(S4, make.by_closures(S4, 2, ["(1,2)"], S4, primitive)), "not a p-group"
    reason = make.by_closures(S4, 2, ["(1,2)"], ["(3,4)"], primitive)
    yield "central-element-left-out", make.simple(S4, reason), "central element"
    both = ["(1,2,3,4,5)(6,7)", "(1,2,3)"]
    yield (
        "image-with-a-kernel",
        make.simple(both, make.by_image(both, A5, ALTERNATING)),
        "the kernel is larger",
    )
    cyclic = ["(1,2,3,4,5)(6,7,8,9)", "(1,2,3,4,5)(6,7,8,9)"]
    yield "no-image", make.simple(PSL25, make.by_image(PSL25, A5, ALTERNATING)), "the graph is larger"
    yield "image-not-simple", make.simple(cyclic, make.by_image(cyclic, cyclic, ALTERNATING)), "not n!/2"
    reason = make.by_closures(A6, 3, ["(1,2,3)", "(4,5,6)"], (), make.two_transitive(A6))
    yield "diagonal-left-out", make.simple(A6, reason), "central element"


def about_series():
    three, tower = ["(1,2,3)"], [S3, ["(1,2,3)"], []]
    yield "another-group", make.series(S4, tower, ["2", "3"], base=[1, 2]), WORD
    yield "larger-group", make.series(three, tower, ["2", "3"], base=[1, 2]), WORD
    yield "factor-missing", make.series(S3, tower, ["2"], base=[1, 2]), "must have length 2"
    yield "too-many-reasons", make.series(S3, tower, ["2", "3"], [PRIME] * 3), "more reasons than factors"
    yield "term-outside", make.series(C4, [C4, ["(5,6)"], []], ["2", "2"], [PRIME], [5]), SIFT
    yield "term-not-normal", make.series(S3, [S3, ["(1,2)"], []], ["3", "2"], [PRIME], [1]), SIFT
    yield "wrong-factor", make.series(S3, tower, ["5", "3"], [PRIME], [1]), "its order is 2"
    yield "composite-factor", make.series(S3, [S3, []], ["6"], [PRIME]), "not prime"
    yield "repeated-term", make.series(three, [three, three, []], ["1", "3"], [PRIME], [1]), "not prime"
    yield "ends-too-soon", make.series(S3, tower[:2], ["2"], [PRIME], [1]), "not nested"
    yield "tower-not-nested", make.series(S3, [S3, ["(1,2)"], []], ["2", "3"], base=[1, 2]), "not nested"
    yield "tower-composite", make.series(C4, [C4, []], ["4"], base=[1]), "not prime"
    yield "tower-leading-zero", make.series(three, [three, []], ["03"], base=[1]), "not prime"
    yield "tower-not-normal", make.series(S3, [S3[::-1], ["(1,2)"], []], ["3", "2"], base=[3, 1]), SIFT
    yield "tower-wrong-factor", make.series(C4, [C4, []], ["2"], base=[1]), SIFT
    yield "not-the-quotient", make.series(A5, [A5, A5, []], ["1", "60"], [ALTERNATING] * 2), "needs an image"
    both = ["(1,2,3,4,5)", "(1,2,3)", "(6,7)", "(8,9)"]
    reason = make.by_image(both, [*A5, "()", "()"], ALTERNATING)
    yield (
        "kernel-is-larger",
        make.series(both, [both, ["(6,7)"], []], ["120", "2"], [reason], [6]),
        "kernel is larger",
    )


def about_corners():
    valid = dict(certificates())
    for name in ("orbits", "blocks", "intransitive", "prime-degree", "on-sets"):
        yield f"{name}-with-more", changed(valid[name], "evidence.more", 1), "unknown key"
    for name in ("prime-order", "alternating-is-simple"):
        yield f"{name}-with-more", changed(valid[name], "evidence.reason.more", 1), "unknown key"
    yield "count-is-a-number", changed(valid["index"], "evidence.group", 24), "must be an object"
    yield "first-point-out-of-play", changed(valid["imperfect"], "evidence.normal", ["(9,1)"]), "not in play"
    yield (
        "one-total-is-not-zero",
        make.derived(S3, S3, [make.conjugate(1, 0), COMMUTATOR], [2, 3]),
        "not shown to lie",
    )
    yield (
        "one-of-two-moves-the-point",
        primitive(["(1,2,3,4)", "(2,4)"], make.suborbits(1, [0, 1], [[[0, 1]]])),
        "moves the point",
    )
    yield "new-last-term", changed(valid["tower"], "claim.answer.2", ["(1,3)"]), "not nested"
    yield (
        "far-too-many-reasons",
        changed(valid["tower"], "evidence.reasons", [PRIME] * 4),
        "more reasons than factors",
    )
