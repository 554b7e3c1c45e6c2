"""Orders and non-members with a short reason: by hand for each wording, and as the solver finds them."""

import certify
from tests.helpers.reasons import counted, cyclic, layer, outside, step
from tests.proofs.readback import Case
from tests.soundness.topics.reasons import FLIPS, PLACES, SIGNED, certificates

RING = ["(1,2)(3,4)", "(1,3,5,7)(2,4,6,8)"]


def by_hand():
    yield from certificates()
    yield "needless-s", cyclic(["(1,2,3,4)", "(1,3)(2,4)"], 4, power=2)
    ring = step(layer([[1, 2], [3, 4], [5, 6], [7, 8]], cyclic=True), total=1)
    pairs = [[1, 2], [3, 4], [5, 6], [7, 8]]
    for name, turned in ("turned", True), ("swapped", False):
        yield (
            f"ring-{name}",
            counted(RING, 32, ring, step(layer(*pairs, cyclic=turned), None, 0, None, [0], 2)),
        )
    yield "no-steps", counted(["()"], 1)
    yield "cyclic-order", outside(["(1,2,3)"], "(1,2)", 1, (layer([1, 2, 3], cyclic=True), 0))
    yield "broken-block", outside(SIGNED, "(2,3)", 1, (layer([1, 2], [3, 4], [5, 6]), 0))
    yield "needless-layer", outside(SIGNED, "(1,2)", 2, (PLACES, 2), (FLIPS, 1))


def cases():
    for name, made in by_hand():
        yield Case(name, lambda made=made: made, made["claim"]["query"])
    for name, group in [
        ("two-cycles", "(1,2,3), (4,5)"),
        ("a5", "(1,2,3,4,5), (1,2)(3,4)"),
        ("signs-agree", "(1,2,3), (1,2)(4,5), (4,5,6,7)(1,2)"),
        ("even-wreath", "(1,2,3), (1,2)(4,5), (1,4,7)(2,5,8)(3,6,9)"),
    ]:
        yield Case(name, lambda group=group: certify.order(group).certificate, "order")
    signs = "(1,2)(3,4), (3,4)(5,6)(7,8), (9,10)(1,2)(5,6)"
    for name, element in ("two-signs", "(5,6)(9,10)"), ("three-signs", "(1,2)"):
        yield Case(name, lambda element=element: certify.member(signs, element).certificate, "member")
