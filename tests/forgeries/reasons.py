"""A false claim for each hypothesis of the rules for cyclic subgroups, counting and invariants."""

from tests.helpers.forging import Forgery, changed
from tests.helpers.reasons import counted, cyclic, layer, outside, step

SQUARE = ["(1,2,3,4)", "(2,4)"]
C3_WR_C2 = ["(1,2,3)", "(1,4)(2,5)(3,6)"]
HALVES, THIRDS = layer([[1, 2, 3], [4, 5, 6]]), layer([1, 2, 3], [4, 5, 6], cyclic=True)
SWAP = step(HALVES, total=1)


def forgeries():
    for family in (cyclic_subgroups, layers, upper_bounds, lower_bounds, outsiders):
        for name, certificate, reason in family():
            yield Forgery(name, certificate, reason)


def cyclic_subgroups():
    yield "wrong-order", cyclic(["(1,2,3)(4,5)"], 5), "the argument gives the order 6"
    yield "not-normal", cyclic(["(1,2,3,4)", "(1,2)"], 8, -1, 2), "s does not take r to that power"
    yield "power-outside", cyclic(["(1,2,3)", "(1,2)(4,5,6,7)"], 6, -1, 2), "the power of s is not"
    yield "index-too-large", cyclic(SQUARE, 16, -1, 4), "a smaller power of s commutes"
    yield "trivial-subgroup", cyclic(["()", "()"], 2, 0, 2), "a smaller power of s commutes"
    yield "index-zero", cyclic(["(1,2)"], 0, index=0), "the index must be at least 1"
    part = {"program": [[[0, 1]], []], "words": [[[0, 1]], []]}
    yield "generator-outside", cyclic(SQUARE, 4, **part), "does not give its generator"
    yield "generator-left-out", cyclic(SQUARE, 4, **part | {"words": [[[0, 1]]]}), "words must have length 2"
    yield "unknown-argument", changed(cyclic(["(1,2)"], 1), "evidence.by", "eye"), "lacks the key 'group'"


def layers():
    def alone(generators, order, of, **witnesses):
        return counted(generators, order, step(of, **witnesses))

    keeps = "a generator does not keep the pieces and blocks"
    yield "no-blocks", alone(["(1,2)"], 1, layer()), "the blocks must have one size"
    yield "uneven-blocks", alone(["(1,2)", "(3,4,5)"], 4, layer([1, 2], [3, 4, 5])), "must have one size"
    yield "empty-piece", alone(["(1,2)"], 6, layer([1, 2, []]), cycle=0, total=0), "a piece is empty"
    yield "repeated-piece", alone(["(1,2)"], 6, layer([1, 2, 2]), cycle=0, total=0), "repeat a point"
    yield "point-leaves", alone(["(1,2)", "(2,3)"], 2, layer([1, 2]), total=0), keeps
    yield "piece-broken", alone(["(1,3)(2,4)", "(2,4)"], 2, layer([[1, 2], [3, 4]]), total=0), keeps
    yield "cyclic-order-broken", alone(SQUARE, 4, layer([1, 2, 3, 4], cyclic=True), total=0), keeps
    yield "block-broken", outside(["(2,3)", "(1,2)(3,4)"], "(1,4)", 1, (layer([1, 2], [3, 4]), 0)), keeps


def upper_bounds():
    turned = step(THIRDS, link=0, total=0)
    yield "blocks-not-fixed", counted(C3_WR_C2, 9, turned), "no earlier layer holds the blocks in place"
    flips = step(layer([1, 2], [3, 4], cyclic=True), None, 0, 0, [0])
    together = counted(
        ["(1,2)", "(1,3)(2,4)", "(5,6)"], 4, step(layer([[1, 2, 3, 4], [5, 6]]), modulus=2), flips
    )
    yield "blocks-in-one-piece", together, "no earlier layer holds"
    apart = counted(["(1,2)", "(1,3)(2,4)", "(5,6)"], 8, step(layer([5, 6]), total=2), flips)
    yield "blocks-elsewhere", apart, "no earlier layer holds"
    yield "points-not-fixed", counted(C3_WR_C2, 2, SWAP), "a point could move"
    yield "orbit-left-out", counted(["(1,2)", "(3,4)"], 2, step(layer([1, 2]), total=0)), "a point could move"
    halved = step(layer([1, 2, 3]), cycle=0, modulus=2)
    yield "odd-generator", counted(["(1,2,3)", "(1,2)"], 3, halved), "a generator breaks the relation"
    # The twist is 0 or 1 for each generator, and equals its sign; but not so for their products.
    tied = step(layer([3, 4, 5], cyclic=True), weights=[2], modulus=3)
    first = step(layer([1, 2]), total=0)
    yield "no-homomorphism", counted(["(1,2)(3,4,5)"], 2, first, tied), "a weight does not suit the modulus"
    four = step(layer([1, 2, 3, 4]), cycle=0, total=0)
    tied = step(layer([5, 6, 7], cyclic=True), weights=[2], modulus=3)
    odd = counted(["(1,2)", "(2,3)(5,6,7)", "(3,4)"], 24, four, tied)
    yield "odd-pairings", odd, "the four pieces are permuted oddly"


def lower_bounds():
    square = step(layer([1, 2, 3, 4]), cycle=0, total=0)
    yield "long-cycle", counted(SQUARE, 24, square), "not a 2-cycle or a 3-cycle"
    square = step(layer([1, 2, 3, 4]), cycle=1, total=0)
    yield "cycle-does-not-link", counted(SQUARE, 24, square), "do not link up each block"
    even = step(layer([1, 2, 3]), cycle=0, total=0)
    yield "no-odd-element", counted(["(1,2,3)"], 6, even), "does not give every total"
    twice = [step(layer([1, 2]), total=0), step(layer([3, 4]), total=0, weights=[0])]
    yield "witness-moves-earlier", counted(["(1,2)(3,4)"], 4, *twice), "moves a piece of an earlier layer"
    turned = step(THIRDS, link=0, total=0, weights=[0])
    alike = ["(1,2,3)(4,5,6)", C3_WR_C2[1]]
    yield "turns-alike", counted(alike, 18, SWAP, turned), "neither one block nor two oppositely"
    yield "no-link", counted(alike, 18, SWAP, step(THIRDS, total=0, weights=[0])), "neither one block"
    quarters = layer([1, 2, 3, 4], [5, 6, 7, 8], cyclic=True)
    steps = step(layer([[1, 2, 3, 4], [5, 6, 7, 8]]), total=1), step(quarters, None, 0, 0, [0], 2)
    halves = counted(["(1,3)(2,4)", "(1,5)(2,6)(3,7)(4,8)"], 16, *steps)
    yield "half-turns", halves, "does not give every turn"
    flips = step(layer([1, 2], [3, 4], [5, 6], [7, 8], cyclic=True), None, 0, None, [0], 2)
    ring = step(layer([[1, 2], [3, 4], [5, 6], [7, 8]], cyclic=True), total=1)
    opposite = counted(["(1,2)(5,6)", "(1,3,5,7)(2,4,6,8)"], 32, ring, flips)
    yield "turn-does-not-link", opposite, "do not link up the blocks"


def outsiders():
    three = layer([1, 2, 3])
    yield "keeps-the-relation", outside(["(1,2,3)"], "(1,3,2)", 2, (three, 1)), "the element keeps the layers"
    yield (
        "no-relation",
        outside(["(1,2,3)", "(1,2)"], "(2,3)", 2, (three, 1)),
        "a generator breaks the relation",
    )
    signs = (layer([1, 2]), 1), (layer([3, 4]), 1), (layer([5, 6]), 2)
    product = outside(["(1,2)(5,6)", "(3,4)(5,6)"], "(1,2)(3,4)", 3, *signs)
    yield "signs-modulo-3", product, "a weight does not suit the modulus"
    yield "modulus-zero", outside(["(1,2,3)"], "(1,2,3)", 0, (three, 1)), "the modulus must be at least 1"
