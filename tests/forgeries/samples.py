"""False bases that would pass if a step's sample lacked one of its properties."""

from tests.forgeries.chains import schreier, sims
from tests.helpers.forging import Forgery, about, described


def padded_base(generators, base, steps, program=(), degree=10_000):
    """The claim that `base` is a base. Fixed points join it, since only a large degree calls for a sample."""
    moved = {point for each in generators for point in each.replace(")(", ",").strip("()").split(",")}
    padding = range(10_000, 10_000 + degree - len(moved))
    return about("base", generators, {"group": described(base, steps, program)}, answer=[*base, *padding])


SCHREIER_STEPS = {
    "sample-misses-an-orbit": (["(1,2)(3,4,5)"], [1], [schreier([0], 2)]),
    "sample-misses-an-image-of-the-base": (["(1,2)", "(1,3)"], [1], [schreier([0, 1], 3)]),
    "sample-is-not-closed-at-the-base": (
        ["(10,11,12)(13,14,15)", "(1,2)(10,14,12,13,16,11,15)"],
        [1, 10],
        [schreier([0], 3), schreier([0, 1], 2)],
    ),
    "sample-is-not-closed-in-another-orbit": (
        ["(0,1,2)(11,12)", "(0,3,2)(10,12,11)"],
        [0, 1],
        [schreier([2], 3), schreier([0, 1], 4)],
        [[[0, 1], [1, 1], [0, -1]]],
    ),
}


def forgeries():
    for name, parts in SCHREIER_STEPS.items():
        yield Forgery(name, padded_base(*parts), "a Schreier generator does not sift")
    yield Forgery(
        "conjugate-of-k-differs-outside-the-sample",
        padded_base(
            ["(3,4)(12,13)", "(2,3)(11,12)", "(1,2)(10,11)(13,14)"],
            [1, 2, 3],
            [schreier([0], 2), schreier([0, 1], 3), sims([0, 1, 2], [2], 4)],
        ),
        "a conjugate of K does not sift",
    )
