"""Wreath steps, alone and among Jordan steps, in certificates that are made by hand."""

from tests.helpers.forging import wreath
from tests.helpers.groups import parse, show
from tests.proofs.building import Described, image, words
from tests.proofs.cases.rules import SQUARE, made, member, order, outsider, stabiliser

SQUARES = [*SQUARE, "(1,5,9,3,7,11)(2,6,10,4,8,12)(13,14)"]  # the third block comes back half turned
DIRECT = ["(1,2,3,4)(5,6,7)", "(2,4)"]
A4, SWAP = ["(1,2,3)", "(2,3,4)"], "(1,5)(2,6)(3,7)(4,8)"
ALTERNATING = [*A4, "(1,5,2,6)(3,7,4,8)"]
SYMMETRIC = ["(1,2,3,4)", "(1,2)", SWAP]
TRIANGLES = ["(1,2,3)", "(1,4)(2,5)(3,6)"]
NESTED = [*TRIANGLES, "(1,7,4,10)(2,8,5,11)(3,9,6,12)", "(1,8,3,7,2,9)(4,10)(5,11)(6,12)"]
JORDAN_FIRST = ["(1,2,3)", "(2,3)", TRIANGLES[1]]
JORDAN_LAST = ["(1,2)", "(1,3,5,7)(2,4,6,8)", "(1,3)(2,4)"]
TOWER = ["(1,2)", "(1,3)(2,4)", SWAP]
LARGE = [*SQUARE, "".join(f"({','.join(map(str, range(start, 37, 4)))})" for start in (1, 2, 3, 4))]
RING = f"({','.join(map(str, range(5, 35)))})"
SLIGHT = ["(1,2)", "(1,3)(2,4)" + RING]


def chain(generators, base, *reductions):
    """Schreier steps down a base. `generators` are the images that the reductions leave."""
    left, steps = list(words(dict(enumerate(map(parse, generators))))), []
    current = [each for each in dict.fromkeys(generators) if each != "()"]
    for point in base:
        fixing = [each for each in left if image(each, point) == point]
        if len(fixing) < len(left):
            steps.append(("schreier", current))
            left, current = fixing, [show(each) for each in fixing if each]
    return Described(generators, base, steps, reductions).evidence


def jordan(cycle):
    return {"program": [], "cycle": cycle}


def swap(first, second):
    return chain([f"({first},{second})"], [first])


def squares(*bases, top="(1,5,9)(13,14)", base=(1, 13)):
    step = wreath([0, 1], *(chain(SQUARE, each) for each in bases or [[1, 2]]))
    return chain(["()", "()", top], list(base), step)


def direct(first=(1, 2)):
    step = wreath([2, 1], chain(["(1,4,3,2)", "(2,4)"], list(first)), program=[[[0, 3]]])
    return chain(["(5,6,7)", "()"], [5], step)


def alternating(patterns=1):
    factors = [chain(["()", "()"], [], jordan(0))] * patterns
    return chain(["()", "()", "(1,5)"], [1], wreath([0, 1], *factors))


def symmetric():
    return chain(["()", "()", "(1,5)"], [1], wreath([0, 1], chain(["(3,4)", "(3,4)"], [3], jordan(1))))


def nested(patterns=1):
    factors = [chain(["()", TRIANGLES[1]], [1], jordan(0))] * patterns
    return chain(["()", "()", "(1,7)", "(1,7)"], [1], wreath([0, 1], *factors))


def jordan_first(patterns=1):
    return chain(["()", "()", "(1,4)(2,5)"], [1], jordan(0), wreath([1], *[swap(2, 3)] * patterns))


def jordan_last(patterns=1):
    return chain(["()", "(5,7)", "(5,7)"], [5], wreath([0], *[swap(1, 2)] * patterns), jordan(2))


def tower():
    return chain(["()", "()", "(1,5)"], [1], wreath([0], swap(1, 2)), wreath([1], swap(1, 3)))


def large(*bases):
    step = wreath([0, 1], *(chain(SQUARE, each) for each in bases or [[1, 2]]))
    return chain(["()", "()", f"({','.join(map(str, range(1, 37, 4)))})"], [1], step)


def two_factors():
    """Both orbits are split off, and nothing is left."""
    first, second = chain(["(1,2,3)"], [1]), chain(["(4,5,6)"], [4])
    return chain(["()", "()"], [], wreath([0], first), wreath([1], second))


def slight(mark=1):
    """The blocks are so few of the points that they stay in play."""
    step = wreath([0], *[swap(2, 1), swap(1, 2)][-mark:])
    return chain(["()", f"({mark},3){RING}"], [5], step)


def sifting(group):
    return {"by": "sifting", "group": group}


def base(name, generators, group, answer):
    return made(name, "base", generators, lambda: {"group": group()}, answer=answer)


def normal(name, evidence, subgroup, answer):
    case = made(name, "normal", SQUARES, evidence, subgroup=subgroup, answer=answer)
    return case._replace(given={f"h_{{{i}}}": each for i, each in enumerate(subgroup, 1)})


def orders():
    yield order("wreath", SQUARES, squares, 8**3 * 6)
    yield order("direct-factor", DIRECT, direct, 24)
    yield order("two-direct-factors", ["(1,2,3)", "(4,5,6)"], two_factors, 9)
    yield order("alternating-factor", ALTERNATING, alternating, 288)
    yield order("symmetric-factor", SYMMETRIC, symmetric, 1152)
    yield order("factor-with-blocks", NESTED, nested, 648)
    yield order("jordan-then-wreath", JORDAN_FIRST, jordan_first, 72)
    yield order("wreath-then-jordan", JORDAN_LAST, jordan_last, 384)
    yield order("tower", TOWER, tower, 128)
    yield order("small-blocks", SLIGHT, slight, 120)
    yield order("large-wreath", LARGE, large, 8**9 * 9)


def members():
    yield member("wreath", SQUARES, squares, "(1,6,9,2,5,10)(3,8,11,4,7,12)")
    yield member("direct-factor", DIRECT, direct, "(1,3)(5,7,6)")
    yield member("alternating-factor", ALTERNATING, alternating, "(1,2)(3,4)(5,7,8)")
    yield member("factor-with-blocks", NESTED, nested, "(7,11)(8,12)(9,10)")
    yield member("jordan-then-wreath", JORDAN_FIRST, jordan_first, "(1,5,2,4)(3,6)")
    yield member("wreath-then-jordan", JORDAN_LAST, jordan_last, "(1,4,2,3)")
    yield member("small-blocks", SLIGHT, slight, "(1,4,2,3)" + RING)
    yield member("large-wreath", LARGE, large, "(5,6)(7,8)")


def outsiders():
    yield outsider("breaks-a-wreath-block", SQUARES, squares, "(4,5)")
    yield outsider("leaves-a-direct-factor", DIRECT, direct, "(4,5)")
    yield outsider("component-leaves-an-orbit", SQUARES, squares, "(6,7)")
    yield outsider("component-needs-a-witness", SQUARES, squares, "(1,3)(9,10)")
    yield outsider("component-of-a-direct-factor", DIRECT, direct, "(3,4)")
    yield outsider("odd-component", ALTERNATING, alternating, "(5,6)")
    yield outsider("component-breaks-a-block", NESTED, nested, "(9,10)")
    yield outsider("component-outside-a-quotient", NESTED, nested, "(7,8)")
    yield outsider("outside-the-top", SQUARES, squares, "(5,9)(6,10)(7,11)(8,12)")
    yield outsider("breaks-a-later-block", TOWER, tower, "(3,5)(4,6)")
    yield outsider("breaks-a-jordan-block-first", JORDAN_FIRST, jordan_first, "(3,4)")
    yield outsider("small-blocks", SLIGHT, slight, "(1,3)(2,4)")
    yield outsider("large-component", LARGE, large, "(33,34)")


def stabilisers():
    several = lambda: squares([1, 2], [2, 1], [1, 2], top="(1,6,9)(13,14)")  # noqa: E731
    answer = ["(2,4)", "(5,7)", "(9,10,11,12)", "(10,12)", "(13,14)"]
    yield stabiliser("patterns", SQUARES, several, [1, 6], answer, lambda: chain(answer, [2, 5, 9, 10, 13]))
    kept, factor = ["(2,4)", "(5,6,7)"], wreath([0], swap(2, 4))
    own = lambda: chain(["()", kept[1]], [5], factor)  # noqa: E731
    yield stabiliser("direct-factor", DIRECT, direct, [1], kept, own)
    even = ["(2,3,4)", "(5,6,7)", "(6,7,8)"]
    yield stabiliser(
        "alternating-factor", ALTERNATING, lambda: alternating(2), [1], even, lambda: chain(even, [2, 5, 6])
    )
    rest = ["(3,4)", "(3,5,7)(4,6,8)", "(3,5)(4,6)"]
    yield stabiliser(
        "wreath-then-jordan", JORDAN_LAST, lambda: jordan_last(2), [1], rest, lambda: chain(rest, [3, 5, 7])
    )
    yield base("one-pattern", SQUARES, squares, [1, 2, 5, 6, 9, 10, 13])
    yield base(
        "patterns",
        SQUARES,
        lambda: squares([1, 2], [2, 3], [1, 2, 3], top="(1,6,9)(13,14)"),
        [1, 2, 6, 7, 9, 10, 11, 13],
    )
    yield base("small-blocks", SLIGHT, lambda: slight(2), [2, 3, 5])
    yield base("direct-factor", DIRECT, direct, [1, 2, 5])
    yield base("factor-with-blocks", NESTED, nested, [1, 4, 7, 10])
    yield base("jordan-then-wreath", JORDAN_FIRST, jordan_first, [1, 2, 4, 5])
    points = [point for start in range(1, 33, 4) for point in (start, start + 1)]
    yield base("large-wreath", LARGE, lambda: large([1, 2], [1, 4]), [*points, 33, 36])


def other_queries():
    inside = ["(5,6)(7,8)", "(13,14)"]
    yield made("wreath", "subgroup", SQUARES, lambda: sifting(squares()), subgroup=inside, answer=True)
    reason = lambda: {**sifting(squares()), "witness": []}  # noqa: E731
    evidence = lambda: {"outsider": 1, "reason": reason()}  # noqa: E731
    yield made("component", "subgroup", SQUARES, evidence, subgroup=["(2,4)", "(5,6)"], answer=False)
    yield normal(
        "component", lambda: {"outsider": 0, "conjugator": None, "reason": reason()}, ["(5,6)"], False
    )
    others = ["(5,7)", "(6,8)", "(9,11)", "(10,12)"]
    factor = ["(1,3)", "(1,3)(2,4)"]
    smaller = lambda: chain(["()", "()", *others], [5, 6, 9, 10], wreath([0, 1], chain(factor, [1, 2])))  # noqa: E731
    both = lambda: {"subgroup": sifting(squares()), "conjugates": sifting(smaller())}  # noqa: E731
    yield normal("wreath", both, [*factor, *others], True)
    own = {"element": "(5,6)", "metric": "letters", "length": None, "shortest": False, "answer": None}
    yield made("component", "word", SQUARES, reason, **own)


def cases():
    for family in (orders, members, outsiders, stabilisers, other_queries):
        yield from family()
