"""Evidence about small groups, found by listing them, for true claims and for false ones alike."""

from functools import cache
from itertools import combinations

from tests.helpers.forging import about, described
from tests.helpers.groups import multiply, parse, show

S3, S4, A4 = ["(1,2,3)", "(1,2)"], ["(1,2,3,4)", "(1,2)"], ["(1,2,3)", "(2,3,4)"]
A5, S5 = ["(1,2,3,4,5)", "(1,2,3)"], ["(1,2,3,4,5)", "(1,2)"]
D8, KLEIN, C4 = ["(1,2,3,4)", "(1,3)"], ["(1,2)(3,4)", "(1,3)(2,4)"], ["(1,2,3,4)"]
A6, PSL25 = ["(1,2,3,4,5)", "(4,5,6)"], ["(1,2,3,4,5)", "(1,6)(2,5)"]
TRIVIAL = described([], [])


def times(*texts):
    product = frozenset()
    for text in texts:
        product = multiply(product, parse(text))
    return show(product)


def inverse(text):
    return show((y, x) for x, y in parse(text))


def conjugates(elements, by):
    return [times(inverse(g), h, g) for g in by for h in elements]


def commutators(generators):
    return [times(inverse(g), inverse(h), g, h) for g, h in combinations(generators, 2)]


def spelt(generators, positions=()):
    """A word for each element of the group."""
    return listed_words(tuple(generators), tuple(positions))


@cache
def listed_words(generators, positions):
    letters = [*zip(positions or range(len(generators)), map(parse, generators), strict=True)]
    words, found = {frozenset(): []}, [frozenset()]
    for element in found:
        for position, generator in letters:
            if (product := multiply(element, generator)) not in words:
                words[product] = [*words[element], [position, 1]]
                found.append(product)
    return {show(element): word for element, word in words.items()}


def chain(generators):
    """A description by Schreier's lemma, on increasing base points."""
    program, base, steps, named = [], [], [], list(range(len(generators)))
    count = len(generators)
    while len(words := spelt(generators, named)) > 1:
        base.append(point := min(x for each in generators for x, _ in parse(each)))
        fixing = [each for each in words if point not in dict(parse(each))]
        steps.insert(0, {"rule": "schreier", "generators": named, "index": len(words) // len(fixing)})
        generators, named = [], []
        for element in fixing:
            if element not in spelt(generators):
                generators, named = [*generators, element], [*named, count + len(program)]
                program.append(words[element])
    return described(base, steps, program)


def counted(generators):
    return {"group": chain(generators)}


def inside(generators, elements):
    """A word for each element that is in doubt; the empty one for an outsider."""
    words = spelt(generators)
    doubtful = [each for each in dict.fromkeys(elements) if each not in ("()", *generators)]
    return (
        {"by": "words", "program": [], "words": [words.get(each, []) for each in doubtful]}
        if doubtful
        else None
    )


def outside(outsider=0, point=None):
    return {
        "outsider": outsider,
        "reason": {"by": "parity"} if point is None else {"by": "orbit", "point": point},
    }


def graph(generators, images):
    """The pairs of a map on points below 10."""
    return [
        times(g, show((x + 10, y + 10) for x, y in parse(h))) for g, h in zip(generators, images, strict=True)
    ]


def built(letters, program, positions, elements=()):
    """That the values at these positions, and the elements, are products of conjugates or commutators."""
    values = list(letters)
    for line in program:
        values.append(
            times(*(values[i] if e > 0 else inverse(values[i]) for i, e in line for _ in range(abs(e))))
        )
    return {
        "program": program,
        "built": positions,
        "inside": inside([values[i] for i in positions], elements),
    }


def conjugate(position, by):
    return [[by, -1], [position, 1], [by, 1]]


COMMUTATOR = [[0, -1], [1, -1], [0, 1], [1, 1]]


def closure_of(generators, element):
    """That the generators lie in the group of the element's conjugates."""
    values, program, start = [element], [], len(generators)
    for position, value in enumerate(values, start):
        for by, other in enumerate(conjugates([value], generators)):
            if other not in spelt(values):
                values.append(other)
                program.append(conjugate(position, by))
    return built([*generators, element], program, [*range(start, start + len(values))], generators)


def suborbits(point, fixing, moving, program=()):
    return {"by": "suborbits", "program": list(program), "point": point, "fixing": fixing, "moving": moving}


def two_transitive(generators):
    """Primitivity from the whole stabiliser of the point 1, which the first generator moves."""
    first = chain(generators)
    return suborbits(1, first["steps"][-2]["generators"], [[[0, 1]]], first["program"])


def by_closures(generators, prime, elements, further=(), primitive=None):
    return {
        "by": "closures",
        "primitive": primitive or {"by": "degree"},
        "prime": prime,
        "elements": elements,
        "further": list(further),
        "inside": inside(generators, [*elements, *further]),
        "closures": [closure_of(generators, each) for each in elements],
    }


def by_image(generators, images, reason):
    pairs = graph(generators, images)
    return {
        "by": "image",
        "images": images,
        "graph": counted(pairs),
        "image": counted(images),
        "reason": reason,
    }


def simple(generators, reason, with_order=True):
    return about(
        "simple",
        generators,
        {"group": counted(generators) if with_order else None, "reason": reason},
        answer=True,
    )


def not_simple(generators, normal, outsider):
    evidence = {
        "normal": normal,
        "inside": inside(generators, normal),
        "closed": inside(normal, conjugates(normal, generators)),
        "outside": outsider,
    }
    return about("simple", generators, evidence, answer=False)


def not_perfect(generators, normal, outsider):
    closed = inside(normal, commutators(generators) + conjugates(normal, generators))
    return about(
        "perfect", generators, {"normal": normal, "closed": closed, "outside": outsider}, answer=False
    )


def equal(generators, other):
    evidence = {"inside": [inside(generators, other), inside(other, generators)]}
    return about("equal", generators, evidence, other=other, answer=True)


def index(generators, subgroup, answer):
    evidence = {"group": counted(generators), "subgroup": counted(subgroup)}
    return about("index", generators, evidence, subgroup=subgroup, answer=answer)


def sylow(generators, prime, answer, order=None):
    evidence = {"group": counted(generators), "subgroup": counted(answer)}
    return about(
        "sylow", generators, evidence, prime=prime, answer=answer, order=order or str(len(spelt(answer)))
    )


def normal_closure(generators, subgroup, answer, program, positions, order=None):
    evidence = {
        "subgroup": inside(generators, subgroup),
        "built": built(generators + subgroup, program, positions, answer),
        "closed": counted(answer),
    }
    own = {"subgroup": subgroup, "answer": answer, "order": order or str(len(spelt(answer)))}
    return about("normal-closure", generators, evidence, **own)


def derived(generators, answer, program, positions, order=None):
    evidence = {"built": built(generators, program, positions, answer), "closed": counted(answer)}
    return about("derived", generators, evidence, answer=answer, order=order or str(len(spelt(answer))))


def homomorphism(generators, images, answer=True):
    evidence = {"group": counted(generators), "graph": counted(graph(generators, images))}
    return about(
        "homomorphism",
        generators,
        evidence if answer else {"by": "orders", **evidence},
        images=images,
        answer=answer,
    )


def broken(generators, images, word, power):
    evidence = {"by": "relation", "word": word, "power": power}
    return about("homomorphism", generators, evidence, images=images, answer=False)


def kernel(generators, images, answer, order=None):
    groups = {"group": generators, "kernel": answer, "graph": graph(generators, images), "image": images}
    evidence = {key: counted(each) for key, each in groups.items()}
    return about(
        "kernel", generators, evidence, images=images, answer=answer, order=order or str(len(spelt(answer)))
    )


def preimage(generators, images, element, answer, outsider=None):
    evidence = {
        "group": counted(generators),
        "graph": counted(graph(generators, images)),
        "outside": outsider,
    }
    return about("preimage", generators, evidence, images=images, element=element, answer=answer)


def on_orbit(generators, kind, start, images, numbering):
    answer = {"images": images, "numbering": [{kind: each} for each in numbering]}
    return about("action", generators, {}, object={kind: start}, answer=answer)


def on_cosets(generators, subgroup, images, numbering):
    evidence = {"group": counted(generators), "subgroup": counted(subgroup)}
    return about(
        "action", generators, evidence, subgroup=subgroup, answer={"images": images, "numbering": numbering}
    )


def series(generators, terms, factors, reasons=(), base=()):
    evidence = {
        "inside": [inside(generators, terms[0]), inside(terms[0], generators)],
        "terms": [counted(term) for term in terms[: len(reasons)]],
        "reasons": list(reasons),
        "base": list(base),
    }
    return about("composition", generators, evidence, answer=terms, factors=factors)
