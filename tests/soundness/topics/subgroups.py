"""Actions, subgroups, homomorphisms and simplicity, decided from their definitions."""

from functools import cache
from itertools import combinations, pairwise, product
from math import perm

import certify
from tests.helpers import subgroups as make
from tests.helpers.forging import about
from tests.helpers.groups import parse, show
from tests.helpers.subgroups import A4, A5, A6, C4, COMMUTATOR, D8, KLEIN, PSL25, S3, S4, S5
from tests.soundness.enumeration import (
    IDENTITY,
    SIZE,
    TooLarge,
    commutators,
    generated,
    group,
    image,
    inverse,
    permutation,
    powers,
    times,
)

PRIME, ALTERNATING, SIGN = {"by": "prime"}, {"by": "alternating"}, ["()", "(1,2)"]


@cache
def certificates():
    return [*about_orbits(), *about_subgroups(), *about_maps(), *about_simplicity(), *about_corners()]


def about_orbits():
    two = ["(1,2)(3,4,5)"]
    yield "orbits", about("orbits", two, {}, answer=[[5, 3, 4], [1, 2]])
    yield "blocks", about("blocks", [*D8, "(5,6)"], {}, points=[1, 3], answer=[[1, 3], [2, 4], [5], [6]])
    yield "intransitive", about("primitive", two, {"by": "orbits"}, answer=False)
    yield "imprimitive", about("primitive", D8, {"by": "blocks", "points": [1, 3]}, answer=False)
    yield "prime-degree", about("primitive", S3, {"by": "degree"}, answer=True)
    yield "no-points", about("primitive", ["()"], {"by": "degree"}, answer=True)
    yield "suborbits", about("primitive", A4, make.two_transitive(A4), answer=True)
    yield "not-transitive", about("transitivity", two, {"by": "orbits"}, answer=0)
    yield "once", about("transitivity", D8, {"by": "blocks", "points": [1, 3]}, answer=1)
    yield "symmetric", about("transitivity", S3, {"by": "order", "group": make.counted(S3)}, answer=3)
    yield "alternating", about("transitivity", A4, {"by": "order", "group": make.counted(A4)}, answer=2)
    yield "twice", about("transitivity", PSL25, {"by": "chain", "group": make.chain(PSL25)}, answer=2)
    yield "sharply", about("transitivity", S3, {"by": "chain", "group": make.chain(S3)}, answer=3)


def about_subgroups():
    yield "equal", make.equal(S3, ["(1,2)", "(2,3)"])
    for among, own, other in (("other", A4, S4), ("generators", S4, A4)):
        yield (
            f"among-{among}",
            about("equal", own, {"among": among, "outside": make.outside()}, other=other, answer=False),
        )
    yield "index", (certificate := make.index(S4, KLEIN, "6"))
    by_words = {"order": make.counted(S4), "members": make.inside(S4, KLEIN)}
    yield "index-by-words", certificate | {"evidence": certificate["evidence"] | {"group": by_words}}
    yield "sylow", make.sylow(S4, 2, D8)
    yield "trivial-sylow", make.sylow(S3, 5, [])
    yield (
        "cyclic",
        about("cyclic", ["(1,2)", "(3,4,5)"], {"generator": [[0, 1], [1, 1]], "powers": [3, 4]}, answer=True),
    )
    letters = [[[0, 1]], [[1, 1]]]
    yield (
        "nonabelian",
        about("cyclic", S3, {"by": "commutator", "pair": {"program": [], "pair": letters}}, answer=False),
    )
    yield (
        "noncyclic",
        about(
            "cyclic", KLEIN, {"by": "orders", "pair": letters, "outside": make.outside(0, 1)}, answer=False
        ),
    )
    yield "closure", make.normal_closure(S4, KLEIN[:1], KLEIN, [make.conjugate(2, 0)], [2, 3])
    yield "derived", make.derived(S4, A4, [COMMUTATOR, make.conjugate(2, 0)], [2, 3])
    yield "repeated-commutator", make.derived([*S3, "(1,2)"], ["(1,2,3)"], [COMMUTATOR], [3])
    program = [COMMUTATOR, make.conjugate(2, 0), make.conjugate(3, 0)]
    yield "perfect", about("perfect", A5, make.built(A5, program, [2, 3, 4], A5), answer=True)
    yield "imperfect", make.not_perfect(S3, ["(1,2,3)"], make.outside(1))


def about_maps():
    yield "homomorphism", make.homomorphism(S3, SIGN)
    yield "larger-graph", make.homomorphism(S3, SIGN[::-1], False)
    yield "broken-relation", make.broken(S3, SIGN[::-1], [[0, 1]], 3)
    yield "kernel", make.kernel(S4, ["(1,3)", "(1,2)"], KLEIN)
    yield "preimage", make.preimage(S3, SIGN, "(1,2)", "(1,3)")
    yield "no-preimage", make.preimage(S3, SIGN, "(1,3)", None, make.outside(0, 1))
    yield "on-sets", make.on_orbit(S3, "set", [1, 2], ["(1,2,3)", "(2,3)"], [[1, 2], [2, 3], [3, 1]])
    halves = [[[1, 2], [3, 4]], [[2, 3], [1, 4]]]
    yield "on-partitions", make.on_orbit(C4, "sets", halves[1], ["(1,2)"], halves)
    yield "on-elements", make.on_orbit(S3, "element", "(1,2,3)", SIGN, ["(1,2,3)", "(1,3,2)"])
    yield "on-subgroups", make.on_orbit(S3, "subgroup", ["(1,2,3)"], ["()", "()"], [["(1,3,2)"]])
    yield "on-cosets", make.on_cosets(S3, ["(1,2,3)"], SIGN, ["(1,3,2)", "(2,3)"])


def about_simplicity():
    yield "trivial", about("simple", [], {}, answer=False)
    yield "not-simple", make.not_simple(S3, ["(1,2,3)"], make.outside(1))
    yield "prime-order", make.simple(["(1,2)(3,4)"], PRIME)
    yield "alternating-is-simple", make.simple(A5, ALTERNATING)
    yield "lecture", make.simple(A5, make.by_closures(A5, 5, A5[:1]), with_order=False)
    yield (
        "coprime",
        make.simple(PSL25, make.by_closures(PSL25, 3, ["(1,2,6)(3,5,4)"], (), make.two_transitive(PSL25))),
    )
    lines = ["(1,2,3)", "(4,5,6)", "(1,2,3)(4,5,6)", "(1,2,3)(4,6,5)"]
    yield "centre", make.simple(A6, make.by_closures(A6, 3, lines, (), make.two_transitive(A6)))
    twice = ["(1,2,3,4,5)(6,7,8,9,0)", "(1,2,3)(6,7,8)"]
    yield "another-action", make.simple(twice, make.by_image(twice, A5, ALTERNATING))
    yield "tower", make.series(S3, [S3, S3[:1], []], ["2", "3"], base=[1, 2])
    yield "no-factors", make.series(["()"], [[]], [])
    yield "series", make.series(S5, [S5, A5, []], ["2", "60"], [PRIME, ALTERNATING])
    both = [*A5, "(6,7)"]
    reason = make.by_image(both, [*A5, "()"], ALTERNATING)
    yield "simple-quotient", make.series(both, [both, ["(6,7)"], []], ["60", "2"], [reason], [6])


def about_corners():
    two = ["(1,2)(3,4)"]
    yield (
        "chain-of-two-orbits",
        about("transitivity", two, {"by": "chain", "group": make.chain(two)}, answer=0),
    )
    yield "three-cosets", make.on_cosets(S3, ["(1,2)"], S3, ["(1,3)", "(2,3)", "(1,2)"])
    evidence = {"group": make.counted(["(10,11)"]), "graph": make.counted(["(101,102)(10,11)"])}
    evidence["graph"]["group"]["base"] = [101]
    yield "shift-by-a-hundred", about("homomorphism", ["(10,11)"], evidence, images=["(1,2)"], answer=True)
    evidence = {"by": "orders", "group": make.counted(["()"]), "graph": make.counted(["(2,3)"])}
    yield "shift-by-one", about("homomorphism", ["()"], evidence, images=["(1,2)"], answer=False)
    dihedral = ["(1,2,3,4)(5,6)", "(1,3)(5,6)"]
    yield (
        "small-centre",
        make.simple(A6, make.by_closures(A6, 2, ["(1,3)(2,4)"], dihedral, make.two_transitive(A6))),
    )
    yield "identity-among-the-normal", make.not_simple(S3, ["()", "(1,2,3)"], make.outside(1))


def listed(texts):
    """The elements of a group that is small enough for the definitions here."""
    if len(found := group(texts)) > 1000:
        raise TooLarge
    return frozenset(found)


def moved(texts):
    return sorted({x for text in texts for x, _ in parse(text)})


def as_sets(parts):
    return sorted(map(sorted, parts))


def orbits(claim):
    whole = listed(claim["generators"])
    return as_sets({frozenset(g[x] for g in whole) for x in moved(claim["generators"])})


def blocks(generators, points):
    """The components of the graph whose edges are the images of the points."""
    parts = [{x} for x in {*moved(generators), *points}]
    for edge in ({image(g, x) for x in points} for g in listed(generators) if points):
        parts = [part for part in parts if not part & edge] + [
            set().union(*(part for part in parts if part & edge))
        ]
    return as_sets(parts)


def is_primitive(claim):
    pairs = combinations(moved(claim["generators"]), 2)
    return len(orbits(claim)) <= 1 and all(len(blocks(claim["generators"], pair)) == 1 for pair in pairs)


def transitivity(claim):
    whole, points = listed(claim["generators"]), moved(claim["generators"])
    reached = (len({tuple(g[x] for x in points[:k]) for g in whole}) for k in range(len(points) + 1))
    return max(k for k, count in enumerate(reached) if count == perm(len(points), k))


def few(elements):
    """Some of the elements, which generate them all."""
    generators, found = [], {IDENTITY}
    for element in elements:
        if element not in found:
            generators.append(element)
            found = generated(generators)
    return generators


def closure(whole, elements):
    return frozenset(generated(few(times(inverse(g), h, g) for h in few(elements) for g in whole)))


def derived(claim):
    letters = frozenset(map(permutation, claim["generators"]))
    return frozenset(generated(commutators(letters, letters)))


def is_group(claim, elements):
    return listed(claim["answer"]) == elements and claim["order"] == str(len(elements))


def is_prime(number):
    if number > 10**6:
        raise TooLarge
    return number > 1 and all(number % divisor for divisor in range(2, number))


def is_sylow(claim):
    whole, part, prime = listed(claim["generators"]), listed(claim["answer"]), claim["prime"]
    is_part = is_prime(prime) and prime**20 % len(part) == 0 and len(whole) // len(part) % prime
    return bool(part <= whole and is_part and is_group(claim, part))


def mapping(claim):
    """The image of each element; None if one has two."""
    if len(claim["images"]) != len(claim["generators"]):
        return None
    listed(claim["generators"])
    pairs = [tuple(map(permutation, pair)) for pair in zip(claim["generators"], claim["images"], strict=True)]
    found, waiting = {IDENTITY: IDENTITY}, [IDENTITY]
    for element in waiting:
        for g, h in pairs:
            after, value = times(element, g), times(found[element], h)
            waiting += [after] * (after not in found)
            if found.setdefault(after, value) != value:
                return None
    return found


def is_kernel(claim):
    found = mapping(claim)
    return found is not None and is_group(claim, {g for g in found if found[g] == IDENTITY})


def is_preimage(claim):
    found, element = mapping(claim), permutation(claim["element"])
    if found is None or claim["answer"] is None:
        return found is not None and element not in found.values()
    return found.get(permutation(claim["answer"])) == element


def after(written, g):
    """The image of an object, as a value that is equal just for equal objects."""
    ((kind, value),) = written.items()
    if kind == "coloured":
        return frozenset(after({key: each}, g) for key, each in value.items())
    if kind in ("element", "elements", "subgroup"):
        elements = (
            listed(value) if kind == "subgroup" else map(permutation, [value] if kind == "element" else value)
        )
        return kind, (frozenset if kind == "subgroup" else tuple)(times(inverse(g), h, g) for h in elements)
    if kind in ("set", "tuple"):
        return kind, (frozenset if kind == "set" else tuple)(image(g, x) for x in value)
    inner = tuple if kind == "digraph" else frozenset
    return kind, (tuple if kind == "cells" else frozenset)(inner(image(g, x) for x in each) for each in value)


def is_action(claim):
    whole, images, numbering = (
        listed(claim["generators"]),
        claim["answer"]["images"],
        claim["answer"]["numbering"],
    )
    start, act = claim.get("object", "()"), after
    if "subgroup" in claim:
        if not (part := listed(claim["subgroup"])) <= whole:
            return False
        act = lambda leader, g: frozenset(times(h, permutation(leader), g) for h in part)  # noqa: E731
    items = [act(each, IDENTITY) for each in numbering]
    if len(set(items)) < len(items) or set(items) != {act(start, g) for g in whole}:
        return False
    moves = ([items.index(act(each, permutation(g))) + 1 for each in numbering] for g in claim["generators"])
    return [parse(show(enumerate(move, 1))) for move in moves] == [*map(parse, images)]


@cache
def is_simple_quotient(upper, lower):
    """Whether the lower group is normal in the upper one, and each other element has all for its closure."""
    if not lower < upper or closure(upper, lower) != lower:
        return False
    left = set(upper - lower)
    while left:
        element = left.pop()
        if closure(upper, [element, *lower]) != upper:
            return False
        left -= {times(inverse(g), element, g) for g in upper}
    return True


def is_series(claim):
    terms = [*map(listed, claim["answer"])]
    return (
        terms[:1] == [listed(claim["generators"])]
        and len(terms[-1]) == 1
        and all(is_simple_quotient(*pair) for pair in pairwise(terms))
        and claim["factors"] == [str(len(upper) // len(lower)) for upper, lower in pairwise(terms)]
    )


def is_index(claim):
    whole, part = listed(claim["generators"]), listed(claim["subgroup"])
    return part <= whole and claim["answer"] == str(len(whole) // len(part))


def is_closure(claim):
    whole, seeds = listed(claim["generators"]), set(map(permutation, claim["subgroup"]))
    return seeds <= whole and is_group(claim, closure(whole, seeds))


def answered(truth):
    return lambda claim: claim["answer"] == truth(claim, listed(claim["generators"]))


TESTS = {
    "orbits": lambda claim: as_sets(claim["answer"]) == orbits(claim),
    "blocks": lambda claim: as_sets(claim["answer"]) == blocks(claim["generators"], claim["points"]),
    "primitive": answered(lambda claim, _: is_primitive(claim)),
    "transitivity": answered(lambda claim, _: transitivity(claim)),
    "equal": answered(lambda claim, whole: whole == listed(claim["other"])),
    "cyclic": answered(lambda _, whole: any(len(powers(g)) == len(whole) for g in whole)),
    "perfect": answered(lambda claim, whole: derived(claim) == whole),
    "simple": answered(lambda _, whole: is_simple_quotient(whole, frozenset([IDENTITY]))),
    "homomorphism": answered(lambda claim, _: mapping(claim) is not None),
    "index": is_index,
    "sylow": is_sylow,
    "derived": lambda claim: is_group(claim, derived(claim)),
    "normal-closure": is_closure,
    "kernel": is_kernel,
    "preimage": is_preimage,
    "action": is_action,
    "composition": is_series,
}


def wrong_answers(claim):
    query, answer = claim["query"], claim["answer"]
    if query in ("orbits", "blocks") and answer:
        yield "answer", answer[1:]
    elif query == "transitivity":
        yield "answer", answer + 1
    elif query == "index":
        yield "answer", f"{answer}0"
    elif query in ("sylow", "derived", "normal-closure", "kernel"):
        yield "order", f"{claim['order']}0"
        yield "answer", [*answer, f"({SIZE - 2},{SIZE - 1})"]
    elif query == "preimage":
        yield "answer", "()" if answer is None else None
    elif query == "action":
        yield "answer.numbering", answer["numbering"] * 2
    elif query == "composition":
        yield "answer", answer[:1] + answer


def questions(random, degree=6):
    """Each query's function and arguments, for a random group."""

    def drawn(points):
        some = random.sample(points, random.randint(min(2, len(points)), len(points)))
        return show(zip(some, random.sample(some, len(some)), strict=True))

    points = list(range(1, degree + 1))
    generators = [drawn(points) for _ in range(random.randint(1, 3))]
    member = make.times(*random.choices(generators, k=3))
    signs = [
        "(1,2)" if sum(x < y and a > b for (x, a), (y, b) in product(parse(g), repeat=2)) % 2 else "()"
        for g in generators
    ]
    for query in (
        "orbits",
        "primitive",
        "transitivity",
        "cyclic",
        "perfect",
        "derived",
        "simple",
        "composition",
    ):
        yield query, (generators,), {}
    yield "blocks", (generators, random.sample(points, 2)), {}
    yield "equal", (generators, [member, *generators[1:]]), {}
    yield "sylow", (generators, random.choice([2, 3])), {}
    yield from ((query, (generators, [member]), {}) for query in ("index", "normal_closure"))
    yield "homomorphism", (generators, [drawn(points[:3]) for _ in generators]), {}
    yield "kernel", (generators, signs), {}
    yield "preimage", (generators, generators, random.choice([member, drawn(points)])), {}
    yield "action", (generators, {random.choice(["set", "tuple"]): random.sample(points, 2)}), {}
    yield "action", (generators,), {"subgroup": [member, *generators[1:]]}


def fresh(random):
    for query, arguments, options in questions(random, 5):
        yield getattr(certify, query)(*arguments, **options).certificate
