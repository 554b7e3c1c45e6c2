"""A false claim for each hypothesis of Sims's test on blocks."""

from tests.forgeries.chains import order, schreier, sims
from tests.helpers.forging import Forgery


def on_blocks(*arguments):
    return sims(*arguments) | {"rule": "block-double-coset"}


def forgeries():
    def above_a_swap(generators, answer, index, *suborbits):
        return order(generators, answer, [1], [schreier([0], 2), on_blocks([0, 1], [1], index, *suborbits)])

    regular, other = ["(1,2)(3,4)", "(1,3)(2,4)"], (3, [], [], [])
    yield Forgery("index-counts-points", above_a_swap(regular, 8, 4, other), "does not grow by the index")
    yield Forgery("other-block-has-no-stabiliser", above_a_swap(regular, 4, 2), "has no stabiliser")
    square = above_a_swap(["(1,2)", "(1,3)(2,4)"], 4, 2)
    yield Forgery("block-cosets-ill-defined", square, "a stabiliser conjugate does not sift")
    twisted = above_a_swap(["(1,2)(3,4)(5,6)", "(1,3)(2,4)(6,7)"], 4, 2, other)
    yield Forgery("block-cosets-not-permuted", twisted, "a coset product does not sift")
