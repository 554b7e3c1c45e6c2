"""Orders by a normal cyclic subgroup and by counting, and non-members by an invariant."""

from tests.helpers.reasons import counted, cyclic, layer, outside, step

SIGNED = ["(1,2)(3,4)", "(1,3)(2,4)", "(1,3,5)(2,4,6)"]  # the Weyl group D3
PLACES, FLIPS = layer([[1, 2], [3, 4], [5, 6]]), layer([1, 2], [3, 4], [5, 6], cyclic=True)
TETRAD = ["(1,2,3)(5,6,7)", "(1,2)(3,4)"]
FOUR, THREE = layer([1, 2, 3, 4]), layer([5, 6, 7], cyclic=True)


def certificates():
    yield "cyclic", cyclic(["(1,2,3)(4,5)"], 6)
    mirrors = {"program": [[[0, 1], [1, 1]], [[1, 1]]], "words": [[[0, 1], [1, 1]], [[1, 1]]]}
    yield "dihedral", cyclic(["(1,2)(3,4)", "(2,4)"], 8, -1, 2, **mirrors)
    yield "quaternion", cyclic(["(1,2,3,4)(5,6,7,8)", "(1,5,3,7)(2,8,4,6)"], 8, -1, 2, 2)
    yield "affine", cyclic(["(5,1,2,3,4)", "(1,2,4,3)"], 20, 2, 4)
    yield "symmetric", counted(["(1,2,3,4)", "(1,2)"], 24, step(FOUR, cycle=1, total=1))
    flips = step(FLIPS, link=0, weights=[0], modulus=2)
    yield "flips", counted(SIGNED, 24, step(PLACES, cycle=1, total=1), flips)
    halves, within = layer([[1, 2, 3], [4, 5, 6]]), layer([1, 2, 3], [4, 5, 6])
    steps = step(halves, total=2), step(within, 1, 1, 1, [0])
    yield "wreath", counted(["(1,2,3)", "(1,2)", "(1,4)(2,5)(3,6)"], 72, *steps)
    yield (
        "in-step",
        counted(["(1,2,3)(4,5,6)"], 3, step(layer([[1, 4], [2, 5], [3, 6]], cyclic=True), total=0)),
    )
    steps = step(FOUR, cycle=0, modulus=2), step(THREE, weights=[1], modulus=3)
    yield "pairings", counted(TETRAD, 12, *steps)
    signs = step(layer([1, 2]), total=0), step(layer([3, 4, 5, 6], cyclic=True), None, None, 1, [1], 2)
    yield "half-turn", counted(["(1,2)(3,4,5,6)"], 4, *signs, program=[[[0, 2]]])
    tops = step(layer([[1, 2, 5, 6], [3, 4, 7, 8]]), total=1)
    low = step(layer([1, 2], [3, 4], cyclic=True), None, 0, 0, [0])
    high = step(layer([5, 6], [7, 8], cyclic=True), None, 2, 2, [0, 0])
    yield "shared-places", counted(["(1,2)", "(1,3)(2,4)(5,7)(6,8)", "(5,6)"], 32, tops, low, high)
    yield "flipped", outside(SIGNED, "(1,2)", 2, (FLIPS, 1))
    yield "broken-piece", outside(SIGNED, "(1,3,2)", 1, (PLACES, 0))
    yield "twisted", outside(TETRAD, "(5,6,7)", 3, (FOUR, 1), (THREE, 1))
