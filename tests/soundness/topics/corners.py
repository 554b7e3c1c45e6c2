"""True certificates that mutation testing called for. The snapshot holds their verdicts, steps and costs."""

from tests.forgeries.chains import S3, normal, order, schreier, sims
from tests.forgeries.learning import closure, learnt, solved, trace
from tests.forgeries.samples import padded_base
from tests.forgeries.wreaths import C3, C3_WR_C2
from tests.helpers.forging import about, described, wreath


def swaps(points):
    """Transpositions on so many points, after a 3-cycle if the number is odd."""
    return "(1,2,3)" * (points % 2) + "".join(
        f"({x},{x + 1})" for x in range(1 + 3 * (points % 2), points, 2)
    )


def power(generator, exponent, element):
    evidence = {"by": "words", "program": [], "words": [[[0, exponent]]]}
    return about("member", [generator], evidence, element=element, answer=True)


def word(generators, element, answer, evidence=None, shortest=False):
    own = {"element": element, "metric": "letters", "length": None if answer is None else len(answer)}
    return about("word", generators, evidence or {}, **own, shortest=shortest, answer=answer)


def far(generators, element, bound):
    return about(
        "word-within", generators, {}, element=element, metric="letters", max_length=bound, answer=False
    )


def cycle(points):
    return f"({','.join(map(str, points))})"


def sampled():
    """Steps on either side of each condition for using a sample."""
    s4 = ["(3,4)(13,14)", "(2,3)(12,13)", "(1,3,2)(11,13,12)"]
    steps = [schreier([0], 2), schreier([0, 1], 3), sims([0, 1, 2], [2], 4)]
    for degree in (9_999, 10_000, 10_001):
        yield f"a sample of {degree} points", padded_base(s4, [1, 2, 3], steps, degree=degree)
    steps = [schreier([1], 2), schreier([0], 2)]
    yield "a sample for blocks", padded_base(["(1,2,3,4)(5,6,7,8)"], [1], steps, [[[0, 2]]])
    for size in (1250, 1251):
        yield f"a sample from {size} orbits", padded_base([swaps(2 * size - 2)], [1], [schreier([0], 2)])
    for size in (1248, 1249):
        steps = [normal(0, size), schreier([0, 1], 2)]
        generators = [cycle(range(3, 3 + size)), "(1,2)"]
        yield f"a sample with an orbit of {size}", padded_base(generators, [1, 3], steps)
    affine = [cycle(pow(2, i, 29) for i in range(28)), cycle(range(29))]
    steps = [normal(0, 28), sims([0, 1], [1], 29)]
    yield "a deep suborbit", padded_base(affine, [0, 1], steps)
    yield "a deep suborbit with no sample", padded_base(affine, [0, 1], steps, degree=300)


def certificates():
    yield from sampled()
    nothing = {"by": "sifting", "group": described([], [])}
    yield "no points", about("member", ["()"], nothing, element="()", answer=True)
    yield "disjoint normal steps", order(["(1,2)", "(3,4)"], 4, [1, 3], [normal(0, 2), normal(1, 2)])
    yield "a tree with short cuts", order([cycle(range(300))], 300, [0], [normal(0, 300)])
    for exponent in (0, 8, 9, 40):
        yield f"power {exponent}", power("(1,2,3)", exponent, ["()", "(1,2,3)", "(1,3,2)"][exponent % 3])
    for points in (256, 257):
        yield f"{points} points", power(swaps(points), 1, swaps(points))
        yield f"a tree on {points} points", order([cycle(range(points))], points, [0], [normal(0, points)])
    for points in (64, 256, 257, 264):
        yield f"a search on {points} points", far([swaps(points)], "(1,3)", 1)
    yield "a deep tree", order([cycle(range(20))], 20, [0], [schreier([0], 20)])
    jordan = [{"program": [], "cycle": 0}]
    yield (
        "a block from the first point",
        order(["(4,5,6)", "(1,5)(2,4)(3,6)"], 18, [1], [schreier([1], 2)], jordan=jordan),
    )
    top = described([1], [schreier([0], 2)], jordan=[wreath([1], C3)])
    yield "blocks from the first generator", about("order", C3_WR_C2[::-1], {"group": top}, answer="18")
    last = wreath([0], described([298], [schreier([0], 2)]))
    yield (
        "a factor on the last points",
        order(["(298,299)", cycle(range(298))], 596, [0], [normal(1, 298)], jordan=[last]),
    )
    pair = wreath([0], described([0], [schreier([0], 2)]))
    for size in (14, 15):
        generators = ["(0,1)", "(0,1)" + cycle(range(2, 2 + size)), cycle(range(2, 2 + size))]
        yield (
            f"a factor beside {size} points",
            order(generators, 2 * size, [2], [normal(1, size)], jordan=[pair]),
        )
    evidence = {"by": "sifting", "group": described([2], [normal(1, 15)], jordan=[pair])}
    yield (
        "a member beside a factor",
        about("member", generators, evidence, element=generators[2], answer=True),
    )
    longer = described([1, 2, 3], [schreier([1], 2), schreier([0, 1], 3)])
    yield "a needless level", about("base", S3, {"group": longer}, answer=[1, 2])

    yield "uneven searches that run out", far(["(1,2)(4,5)", "(1,3)(4,6)", "(4,7)"], [[1, 4]], 9)
    yield "the empty word", word(S3, [], [], shortest=True)
    unreachable = {"by": "sifting", "group": described([3], [schreier([0], 2)])}
    yield "one image out of reach", word(["(3,4)"], [[1, 2]], None, unreachable)
    yield "no identities", about("identities", S3, {}, metric="letters", max_length=0, answer=[])
    for name in ("é", "x y", "x" * 20 + "?"):
        odd = word(["(1,2)"], "(1,2)", [[name, 1]])
        odd["claim"]["names"] = [name]
        yield f"the name {name!a}", odd

    yield "an inverse inverted", closure(["x^-1"], "x", True, [[[0, -1]]])
    yield "empty known words", closure([""], "", True, [[]])
    yield "a skipped line", solved(["", "1 x = 1", "1 = 1"], "()", [2], "1")
    yield "no unknowns", learnt([], "solved", {}, {"trace": trace([])}, "1", "")
    yield "long states", learnt([], "solved", {}, {"trace": trace([])}, ["s" * 61], "")
    evidence = {"trace": trace([1]), "action": {"x": "(1,a)(2,b)", "y": "(a,b)(1,c)(2,d)"}}
    nothing = {"forced": {"x": {}, "y": {}}, "missing": {"x": ["1", "2"], "y": ["1", "2"]}}
    yield "a path off the states", learnt(["1 x y x^-1 = 2"], "open", {}, evidence, "12", "xy", **nothing)
    evidence = {"trace": trace([1]), "action": {"x": "(1,a)(b,2,e)", "y": "(a,b)(1,c)(2,d)"}}
    yield "a path back to a state", learnt(["1 x y x = 2"], "open", {}, evidence, "12", "xy", **nothing)
