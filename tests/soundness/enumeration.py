"""The truth of a claim about a group, by listing the group. It shares no code with the product."""

from functools import lru_cache
from itertools import combinations, product

from tests.helpers.groups import parse

MOST = 50_000  # elements that are listed
SIZE = 32  # a permutation is the bytes of its images of 0, ..., 31
IDENTITY = bytes(range(SIZE))
PADDING = bytes(range(SIZE, 256))


class TooLarge(Exception):
    """The claim is beyond enumeration."""


@lru_cache(2**16)
def permutation(text):
    images = dict(parse(text))
    if max(images, default=0) >= SIZE:
        raise TooLarge
    return bytes(images.get(point, point) for point in range(SIZE))


def times(first, *others):
    for other in others:
        first = first.translate(other + PADDING)
    return first


def inverse(element):
    return bytes(map(element.index, range(SIZE)))


def powers(element):
    listed = [IDENTITY]
    while (following := times(listed[-1], element)) != IDENTITY:
        listed.append(following)
    return listed


def image(element, point):
    return element[point] if point < SIZE else point


@lru_cache(512)
def distances(moves):
    """Each product of the moves, and the fewest that give it."""
    found, frontier, tables = {IDENTITY: 0}, [IDENTITY], [move + PADDING for move in moves]
    while frontier:
        length = found[frontier[0]] + 1
        frontier = list({each.translate(table) for each in frontier for table in tables} - found.keys())
        found.update(dict.fromkeys(frontier, length))
        if len(found) > MOST:
            return None
    return found


def generated(generators):
    if (found := distances(frozenset(generators))) is None:
        raise TooLarge
    return found


def group(texts):
    return generated(map(permutation, texts)).keys()


@lru_cache(512)
def commutators(first, second):
    """Generators of [A, B], which the commutators of all of A with B's generators generate if A is normal."""
    generators, found = [], {IDENTITY}
    for a, b in product(generated(first), second):
        if (commutator := times(inverse(times(b, a)), a, b)) not in found:
            generators.append(commutator)
            found = generated(generators)
    return frozenset(generators)


def series_ends(texts, central):
    """Whether the lower central series, or the derived series, comes down to 1."""
    whole = term = frozenset(map(permutation, texts))
    while len(generated(below := commutators(term, whole if central else term))) < len(generated(term)):
        term = below
    return len(generated(term)) == 1


def is_normal(claim):
    whole, given = group(claim["generators"]), set(map(permutation, claim["subgroup"]))
    if not given <= whole:
        return False
    part = generated(given)
    return all(times(inverse(g), h, g) in part for g in whole for h in given)


def fixing(claim, points):
    return {g for g in group(claim["generators"]) if all(image(g, point) == point for point in points)}


def is_stabiliser(claim):
    whole = fixing(claim, claim["points"])
    return set(map(permutation, claim["answer"])) <= whole and group(claim["answer"]) == whole


def orbit(claim):
    return sorted({image(g, claim["point"]) for g in group(claim["generators"])})


def is_tree(claim):
    points, parents, labels = (claim["answer"][key] for key in ("orbit", "parent", "label"))
    generators, edges = list(map(permutation, claim["generators"])), {}
    for point, parent, label in zip(points, parents, labels, strict=True):
        if label:
            step = generators[label - 1] if label > 0 else inverse(generators[-label - 1])
            edges[point] = parent if image(step, parent) == point else None
        elif (point, parent) != (claim["point"], None):
            return False
    ends = points
    for _ in points:
        ends = [edges.get(end, end) for end in ends]
    return sorted(points) == orbit(claim) and set(ends) == {claim["point"]} and claim["point"] not in edges


def a_tree(claim):
    edges = {claim["point"]: (None, 0)}
    for point in (points := [claim["point"]]):
        for label, text in enumerate(claim["generators"], 1):
            if (child := image(permutation(text), point)) not in edges:
                edges[child] = point, label
                points.append(child)
    parents, labels = map(list, zip(*edges.values(), strict=True))
    return {"orbit": points, "parent": parents, "label": labels}


def value_of(claim, word):
    named = dict(zip(claim["names"], map(permutation, claim["generators"]), strict=True))
    cycles = [(powers(named[name]), exponent) for name, exponent in word]
    return times(IDENTITY, *(listed[exponent % len(listed)] for listed, exponent in cycles))


def length_of(claim, word):
    return {"powers": len(word), "letters": sum(abs(exponent) for _, exponent in word)}[claim["metric"]]


def fits(element, claim):
    if "state" in claim:
        goal = dict(zip(claim["points"], claim["goal"], strict=True))
        return [goal.get(image(element, point)) for point in claim["points"]] == list(claim["state"])
    target = claim["element"]
    if isinstance(target, str):
        return element == permutation(target)
    return all(image(element, point) == value for point, value in target)


def distance(claim):
    """The length of a shortest word for the claim's element; None if it has no word."""
    listed = [powers(permutation(text)) for text in claim["generators"]]
    moves = [
        move for each in listed for move in (each if claim["metric"] == "powers" else each[1:2] + each[-1:])
    ]
    return min((n for element, n in generated(moves).items() if fits(element, claim)), default=None)


def shortest_word(claim):
    """A shortest word for the claim's element, by a search that keeps each element's word; or None."""
    words = {IDENTITY: []}
    for element in (queue := [IDENTITY]):
        if fits(element, claim):
            return words[element]
        for name, text in zip(claim["names"], claim["generators"], strict=True):
            listed = powers(permutation(text))
            for exponent in range(1, len(listed)) if claim["metric"] == "powers" else (1, -1):
                if (value := times(element, listed[exponent % len(listed)])) not in words:
                    words[value] = [*words[element], [name, exponent]]
                    queue.append(value)
    return None


def is_word(claim):
    word = claim["answer"]
    if word is None:
        return distance(claim) is None and claim["length"] is None and claim["shortest"] is False
    right = fits(value_of(claim, word), claim) and length_of(claim, word) == claim["length"]
    return right and (claim["shortest"] is False or distance(claim) == claim["length"])


def is_far(claim):
    least = distance(claim)
    return claim["answer"] is False and (least is None or least > claim["max_length"])


def are_identities(claim):
    short = all(length_of(claim, word) <= claim["max_length"] for word in claim["answer"])
    return short and all(value_of(claim, word) == IDENTITY for word in claim["answer"])


def coxeter_value(word):
    return times(IDENTITY, *(permutation(f"({i},{i + 1})") for i in word))


@lru_cache
def normal_forms(degree):
    """For each element of S_n, its word that takes one run x_k x_(k-1) ... x_j, or none, for each k."""
    if degree > 7:
        raise TooLarge
    runs = [[range(k, j, -1) for j in range(k + 1)] for k in range(1, degree)]
    words = ([letter for run in chosen for letter in run] for chosen in product(*runs))
    return {coxeter_value(word): word for word in words}


def coxeter_answer(claim):
    degree, value = max(claim["word"], default=0) + 1, coxeter_value(claim["word"])
    form, lengths = normal_forms(degree)[value], generated(coxeter_value([i]) for i in range(1, degree))
    return {"identity": value == IDENTITY, "length": lengths[value], "normal_form": form}


def is_coxeter(claim):
    return all(0 < i < claim["degree"] for i in claim["word"]) and claim["answer"] == coxeter_answer(claim)


ANSWERS = {  # of the queries that have just one
    "order": lambda claim: str(len(group(claim["generators"]))),
    "member": lambda claim: permutation(claim["element"]) in group(claim["generators"]),
    "subgroup": lambda claim: set(map(permutation, claim["subgroup"])) <= group(claim["generators"]),
    "normal": is_normal,
    "abelian": lambda claim: all(
        times(g, h) == times(h, g) for g, h in combinations(map(permutation, claim["generators"]), 2)
    ),
    "nilpotent": lambda claim: series_ends(claim["generators"], central=True),
    "solvable": lambda claim: series_ends(claim["generators"], central=False),
}
TESTS = {
    "orbit": lambda claim: sorted(claim["answer"]) == orbit(claim),
    "tree": is_tree,
    "base": lambda claim: (
        len(fixing(claim, claim["answer"])) == 1 and len(set(claim["answer"])) == len(claim["answer"])
    ),
    "stabiliser": is_stabiliser,
    "word": is_word,
    "word-within": is_far,
    "identities": are_identities,
    "coxeter": is_coxeter,
}
