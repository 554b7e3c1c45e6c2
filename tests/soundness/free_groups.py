"""The truth of a claim about equations: by trying every solution, and by folding in the plainest way."""

import itertools
import re
from math import factorial

from tests.helpers.equations import inverted, letters, reduced, walk
from tests.soundness.enumeration import TooLarge

MOST = 1000  # assignments that are tried, and letters in a word


def word_of(text):
    if any(int(power) > MOST for power in re.findall(r"\^-?([0-9]+)", text)):
        raise TooLarge
    return letters(text)


def equation(line):
    start, *word, _, end = line.split(" ")
    return start, word_of(" ".join(word)), end


def equations(claim, keep=lambda number: True):
    return [equation(line) for number, line in enumerate(claim["equations"], 1) if line and keep(number)]


def images_of(permutations):
    cycles = {
        name: [each.split(",") for each in re.findall(r"\(([^)]+)\)", text)]
        for name, text in permutations.items()
    }
    return {
        name: {x: y for cycle in listed for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True)}
        for name, listed in cycles.items()
    }


def satisfied(images, system):
    """`images` also has the place of each unobserved state."""
    return all(
        walk(images, images.get(x, x) if x[0] == "?" else x, word) == (images.get(y, y) if y[0] == "?" else y)
        for x, word, y in system
    )


def unobserved(system):
    return sorted({name for equation in system for name in equation[::2] if name[0] == "?"})


def solutions(claim, system):
    states, unknowns = claim["states"], claim["unknowns"]
    names = unobserved([*system, *([equation(claim["equation"])] if "equation" in claim else [])])
    if factorial(len(states)) ** len(unknowns) * len(states) ** len(names) > MOST:
        raise TooLarge
    each = [
        {x: y for x, y in zip(states, images, strict=True) if x != y}
        for images in itertools.permutations(states)
    ]
    choices = itertools.product(*[each] * len(unknowns), *[states] * len(names))
    chosen = (dict(zip([*unknowns, *names], choice, strict=True)) for choice in choices)
    return [images for images in chosen if satisfied(images, system)]


def folded(system, question=None):
    """The folded edges, and the end of the question's path; None if two states, which are strings, meet."""
    edges, fresh, tip = set(), itertools.count(), None
    names = {name: next(fresh) for name in unobserved([*system, *([question] if question else [])])}
    # A loop that is labelled with its name marks an unobserved state. A made-up letter joins two sides.
    edges |= {(vertex, (name, 0), vertex) for name, vertex in names.items()}
    system = [(names.get(x, x), word, names.get(y, y)) for x, word, y in system]
    for number, (x, word, y) in enumerate(system):
        if not word and x != y:
            system[number] = (x, [((number, "="), 1), ((number, "="), -1)], y)
    question = question and (names.get(question[0], question[0]), *question[1:])
    for start, word, end in [*system, *([(question[0], question[1], None)] if question else [])]:
        path = [start, *(next(fresh) for _ in word[1:]), next(fresh) if end is None else end]
        tip = path[-1] if word else start
        for x, (name, sign), y in zip(path, word, path[1:], strict=False):
            edges |= {(x, (name, sign), y), (y, (name, -sign), x)}
    while True:
        heads = {}
        clash = next(({heads[x, a], y} for x, a, y in edges if heads.setdefault((x, a), y) != y), None)
        if clash is None:
            return heads, tip
        lost, kept = sorted(clash, key=lambda vertex: isinstance(vertex, str))
        if isinstance(lost, str):
            return None
        edges = {(kept if x == lost else x, a, kept if y == lost else y) for x, a, y in edges}
        tip = kept if tip == lost else tip


def vertex_of(heads, name):
    """The vertex of a state in a folded graph, whether it was observed or not."""
    return next((x for (x, letter) in heads if letter == (name, 0)), name)


def derivable(claim, heads):
    """For each unknown, the images that the folded edges give, and the states that have none."""
    states = claim["states"]
    forced = {
        name: {x: heads[x, (name, 1)] for x in states if heads.get((x, (name, 1))) in states}
        for name in claim["unknowns"]
    }
    return forced, {name: [x for x in states if x not in images] for name, images in forced.items()}


def is_learnt(claim):
    system, status, permutations = (
        equations(claim),
        claim["answer"]["status"],
        claim["answer"]["permutations"],
    )
    places = claim["answer"].get("places", {})
    given = images_of(permutations) | places
    if status == "solved":
        return solutions(claim, system) == [given] and claim.get("unobserved", {}) == places
    if status == "contradictory":
        conflict = equations(claim, lambda number: number in claim["conflict"])
        others = equations(claim, lambda number: number not in claim["suspects"])
        mended = not claim["suspects"] or folded(others) is not None
        return folded(conflict) is None and not solutions(claim, conflict) and mended and permutations == {}
    if status != "open" or (graph := folded(system)) is None:
        return False
    forced, missing = derivable(claim, graph[0])
    solves = permutations == {} or given in solutions(claim, system)
    found = {
        name: x if (x := vertex_of(graph[0], name)) in claim["states"] else None
        for name in unobserved(system)
    }
    is_open = any(missing.values()) or None in found.values()
    return (
        (claim["forced"], claim["missing"], claim.get("unobserved", {})) == (forced, missing, found)
        and is_open
        and solves
    )


def follows(claim):
    question = equation(claim["equation"])
    graph = folded(equations(claim), question)
    return graph is None or graph[1] == vertex_of(graph[0], question[2])


def is_consequence(claim):
    if claim["answer"] is not follows(claim):
        return False
    question = [equation(claim["equation"])]
    if claim.get("refuted"):
        return not all(satisfied(each, question) for each in solutions(claim, equations(claim)))
    return not claim["answer"] or all(
        satisfied(each, question) for each in solutions(claim, equations(claim))
    )


def in_closure(claim):
    loops = [("0", word_of(word), "0") for _, word in claim["known"]]
    return folded(loops, ("0", word_of(claim["word"])))[1] == "0"


def is_witnessed(claim, inside, goal):
    """Whether the claim's verdict is right, and its witness too."""
    known = [word_of(word) for _, word in claim["known"]]
    if in_closure(claim) is not inside:
        return False
    if not inside:
        images = images_of(claim["witness"])
        return all(walk(images, "0", word) == "0" for word in known) and walk(images, "0", goal) != "0"
    for line in claim["witness"]:
        if any(abs(power) > MOST for _, power in line):
            raise TooLarge
        factors = [(known[i] if power > 0 else inverted(known[i])) * abs(power) for i, power in line]
        known.append(reduced([letter for factor in factors for letter in factor]))
    return known[-1] == reduced(goal)


TESTS = {
    "learn": is_learnt,
    "follows": is_consequence,
    "closure": lambda claim: is_witnessed(claim, claim["answer"], word_of(claim["word"])),
    "protocol": lambda claim: is_witnessed(
        claim, {"attack": True, "secure": False}[claim["answer"]], inverted(word_of(claim["word"]))
    ),
}
