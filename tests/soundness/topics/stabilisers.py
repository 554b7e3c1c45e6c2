"""Changes of base, and stabilisers whose answer is bounded by copies on blocks."""

from tests.forgeries.chains import schreier
from tests.forgeries.stabilisers import NOTHING, SIGNS, TWO_SWAPS, of_signs, rebased, stabiliser, swap
from tests.helpers.forging import about, described

SQUARE = ["(1,2,3,4)", "(2,4)"]
TRIANGLES = ["(1,2,3)", "(1,4,7)(2,5,8)(3,6,9)"]


def square():
    group = described([1, 2], [schreier([1], 2), schreier([0, 1], 4)], program=[[[0, -1], [1, 1], [0, 1]]])
    return group | {"rebase": {"base": [2, 4, 3], "levels": [[0, 1], [2], [2]]}}


def certificates():
    yield "rebased", stabiliser(SQUARE, [2, 4], ["(1,3)"], square())
    yield (
        "rebased-base",
        about("base", TWO_SWAPS, {"group": rebased([6, 4, 1], [0, 1], [0], [])}, answer=[6, 4, 1]),
    )
    yield "copies", of_signs(["(3,4)", "(5,6)", "(3,4)(5,6)"], ([3, 6], swap(3)))
    yield "two-kinds", of_signs(["(3,4)", "(5,6)"], ([3], swap(3)), ([5], swap(5)))
    turning = described([1], [schreier([0], 3)])
    yield "copies-in-an-orbit", of_signs(SIGNS[::-1], ([1], swap(1)), points=(), quotient=turning)
    group = described([1], [schreier([1], 3)], jordan=[{"program": [], "cycle": 0}])
    kind = {"blocks": [4, 7], "group": described([4], [schreier([0], 3)])}
    generated = {"copies": [[kind]], "quotient": NOTHING}
    yield "alternating-copies", stabiliser(TRIANGLES, [1], ["(4,5,6)", "(7,8,9)"], group, generated)
