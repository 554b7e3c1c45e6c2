"""A false claim for each hypothesis of a change of base, and of a lower bound by copies on blocks."""

from tests.forgeries.chains import schreier
from tests.helpers.forging import Forgery, about, described, wreath

TWO_SWAPS = ["(1,2)(3,4)", "(5,6)"]
SIGNS = ["(1,2)", "(1,3,5)(2,4,6)"]
NOTHING = described([], [])


def swap(point, position=0):
    return described([point], [schreier([position], 2)])


def rebased(base, *levels):
    """The group of TWO_SWAPS, with a change of base."""
    group = described([1, 5], [schreier([1], 2), schreier([0, 1], 2)])
    return group | {"rebase": {"base": base, "levels": list(levels)}}


def stabiliser(generators, points, answer, group, generated=None):
    return about(
        "stabiliser", generators, {"group": group, "generated": generated}, points=points, answer=answer
    )


def of_signs(answer, *kinds, points=(1,), quotient=NOTHING):
    """A stabiliser in the group of SIGNS. Each kind is a list of points and a group."""
    group = described([1], [schreier([1], 3)], jordan=[wreath([0], *[swap(1)] * (1 + len(points)))])
    copies = [[{"blocks": blocks, "group": own} for blocks, own in kinds]]
    return stabiliser(SIGNS, list(points), answer, group, {"copies": copies, "quotient": quotient})


def forgeries():
    def base(answer, *levels):
        return about("base", TWO_SWAPS, {"group": rebased(answer, *levels)}, answer=answer)

    unrelated = stabiliser(TWO_SWAPS, [], TWO_SWAPS[:1], rebased([1, 5], [0], [1]))
    yield Forgery("level-outside-the-one-above", unrelated, "a level is not built from the one above")
    yield Forgery("level-moves-an-earlier-point", base([1, 3], [0, 1], [0]), "a level moves an earlier point")
    yield Forgery("new-base-too-short", base([1], [0, 1]), "the orbit lengths do not multiply to the order")
    yield Forgery("new-base-without-levels", base([1]), "levels must have length 1")

    yield Forgery("copy-missing", of_signs(["(3,4)"], ([3], swap(3))), "is not shown to generate enough")
    yield Forgery("block-counted-twice", of_signs(["(3,4)"], ([3, 4], swap(3))), "is counted twice")
    twice = of_signs(["(3,4)"], ([3], swap(3)), ([3], swap(3)))
    yield Forgery("block-in-two-kinds", twice, "is counted twice")
    yield Forgery("bare-block-in-a-kind", of_signs(["(3,4)"], ([3, 5], swap(3))), "have different generators")
    diagonal = of_signs(["(3,4)(5,6)"], ([3, 5], swap(3)))
    yield Forgery("diagonal-taken-for-copies", diagonal, "an index in generators")
    yield Forgery("kind-of-no-block", of_signs(["(3,4)"], ([], swap(3))), "must name blocks by their points")
    yield Forgery("quotient-unproved", of_signs(["(1,2)"], ([1], swap(1)), points=()), "to generate enough")

    generators, symmetric = ["(1,2,3)", "(2,3)", "(4,5)"], [schreier([1], 2), schreier([0, 1], 3)]
    steps = [schreier([2], 2), schreier([1, 2], 2)]
    group = described([2, 4], steps, jordan=[{"program": [], "cycle": 0}])

    def of_triangle(blocks):
        kind = {"blocks": blocks, "group": described([1, 2], symmetric)}
        return stabiliser(generators, [], generators[:2], group, {"copies": [[kind]], "quotient": swap(2, 1)})

    yield Forgery("odd-element-counted-in-the-kernel", of_triangle([1]), "an index in generators")
    yield Forgery("kind-outside-the-blocks", of_triangle([1, 4]), "must name blocks by their points")
