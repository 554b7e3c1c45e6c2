"""A false claim for each hypothesis of the wreath step."""

from tests.forgeries.chains import order, schreier
from tests.forgeries.queries import member
from tests.helpers.forging import Forgery, about, described, wreath

C3_WR_C2 = ["(1,2,3)", "(1,4)(2,5)(3,6)"]
S3_WR_C2 = ["(1,2,3)", "(2,3)", "(1,4)(2,5)(3,6)"]
C2, C3 = described([1], [schreier([0], 2)]), described([1], [schreier([0], 3)])
S3 = described([1, 2], [schreier([1], 2), schreier([0, 1], 3)])


def swapped(step, mark=1, swap=1):
    """The step, under a quotient of order 2."""
    return described([mark], [schreier([swap], 2)], jordan=[step])


def forgeries():
    yield from orders()
    yield from members()
    yield from stabilisers()


def orders():
    def alone(generators, answer, step):
        return order(generators, answer, [], [], jordan=[step])

    def under_a_swap(generators, answer, step):
        return about("order", generators, {"group": swapped(step)}, answer=str(answer))

    breaks = "a generator breaks a block"
    yield Forgery("empty-factor", alone(["()", "(1,2)"], 1, wreath([0], C2)), "the factor moves no point")
    overlapping = under_a_swap(["(1,2)", "(1,3)"], 8, wreath([0], C2))
    yield Forgery("blocks-overlap", overlapping, "the blocks overlap")
    yield Forgery("block-half-outside", alone(["(1,2)", "(2,3)"], 2, wreath([0], C2)), breaks)
    split = under_a_swap(["(1,2)", "(1,3)(2,4)", "(2,4)"], 8, wreath([0], C2))
    yield Forgery("block-across-two", split, breaks)
    yield Forgery("first-component-outside", alone(["(2,3)", "(1,2,3)"], 3, wreath([1], C3)), breaks)
    yield Forgery("last-component-outside", under_a_swap([*C3_WR_C2, "(5,6)"], 18, wreath([0], C3)), breaks)
    twisted = under_a_swap(["(1,2,3)", "(1,4,2,5)(3,6)"], 18, wreath([0], C3))
    yield Forgery("twist-on-the-way-back", twisted, breaks)
    alternating = described([], [], jordan=[{"program": [], "cycle": 0}])
    yield Forgery("odd-component", alone(["(1,2,3)", "(2,3)"], 3, wreath([0], alternating)), breaks)
    blocks = described([1], [schreier([1], 2)], jordan=[{"program": [], "cycle": 0}])
    broken = alone([*C3_WR_C2, "(3,4)"], 18, wreath([0, 1], blocks))
    yield Forgery("component-breaks-the-factors-blocks", broken, breaks)
    diagonal = under_a_swap(["(1,2)(3,4)", "(1,3)(2,4)"], 8, wreath([0], C2))
    yield Forgery("diagonal-taken-for-a-factor", diagonal, breaks)
    small = alone(["(1,2,3)", "(2,3)"], 3, wreath([0, 1], C3))
    yield Forgery("factor-too-small", small, "group 0: stabiliser chain: a generator does not sift")
    yield Forgery("quotient-ignored", alone(C3_WR_C2, 9, wreath([0], C3)), "a generator does not sift")
    yield Forgery("one-copy-counted", under_a_swap(C3_WR_C2, 6, wreath([0], C3)), "gives the order 18")
    nested = wreath([0], described([], [], jordan=[wreath([0], C2)]))
    yield Forgery("wreath-step-in-a-factor", alone(["(1,2)"], 4, nested), "a wreath step of its own")
    yield Forgery("step-of-neither-kind", alone(["(1,2)"], 1, 7), "a Jordan step must be an object")
    yield Forgery("no-group", alone(["(1,2)"], 1, wreath([0])), "groups must have length 1")


def members():
    def claim(element, answer, **more):
        return member(C3_WR_C2, element, answer, by="sifting", group=swapped(wreath([0], C3)), **more)

    breaks = "an element does not permute the blocks"
    yield Forgery("member-splits-a-block", claim("(3,6)", True), breaks)
    yield Forgery("member-takes-a-block-outside", claim("(4,7)(5,8)(6,9)", True), breaks)
    yield Forgery("member-takes-one-point-outside", claim("(1,7)", True), breaks)
    yield Forgery("member-with-a-foreign-component", claim("(4,5)", True), breaks)
    yield Forgery("member-moves-other-points", claim("(1,2,3)(7,8)", True), "a member does not sift")
    yield Forgery("member-refused", claim("(4,6,5)", False, witness=[]), "the inverse of the witness")


def stabilisers():
    def base(points, *groups, mark=1):
        return about("base", S3_WR_C2, {"group": swapped(wreath([0, 1], *groups), mark, 2)}, answer=points)

    def stabiliser(points, answer, group, generated):
        evidence = {"group": group, "generated": generated}
        return about("stabiliser", C3_WR_C2, evidence, points=points, answer=answer)

    yield Forgery("base-misses-the-last-block", base([1, 2], S3, S3), "is not trivial")
    yield Forgery("base-short-in-the-first-block", base([1, 4, 5], S3, S3), "is not trivial")
    yield Forgery("one-group-for-two-patterns", base([1, 2, 4], S3), "groups must have length 2")
    yield Forgery("group-for-another-pattern", base([1, 2, 6], S3, S3), "does not begin with enough")
    on_two = described([2], [schreier([0], 3)])
    small = stabiliser([2], [], swapped(wreath([0], on_two, C3), 2), described([], []))
    yield Forgery("other-copies-ignored", small, "generates too small a group")
    plain = stabiliser([1], [], swapped(wreath([0], C3, C3)), None)
    yield Forgery("copies-not-listed", plain, "own group must be described")
    unmarked = stabiliser([2], [], swapped(wreath([0], on_two, C3)), described([], []))
    yield Forgery("mark-outside-the-fixed-points", unmarked, "not among the points in play")
    own = {"element": [[1, 2]], "metric": "letters", "length": None, "shortest": False, "answer": None}
    unreachable = about("word", C3_WR_C2, {"by": "sifting", "group": swapped(wreath([0], C3, C3))}, **own)
    yield Forgery("images-sifted-after-a-wreath-step", unreachable, "images cannot be sifted")
