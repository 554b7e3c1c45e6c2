"""Random small questions, and their answers by enumeration. Nothing here comes from the product."""

import re


def parsed(text, size):
    images = list(range(size + 1))
    for cycle in re.findall(r"\(([\d,]+)\)", text):
        points = [*map(int, cycle.split(","))]
        for x, y in zip(points, points[1:] + points[:1], strict=True):
            images[x] = y
    return tuple(images)


def spelt(images):
    text, seen = "", set()
    for x, y in enumerate(images):
        if x != y and x not in seen:
            cycle = [x]
            while images[cycle[-1]] != x:
                cycle.append(images[cycle[-1]])
            seen.update(cycle)
            text += f"({','.join(map(str, cycle))})"
    return text or "()"


def closure(strings, size, most=10**4):
    generators, found = [parsed(each, size) for each in strings], [tuple(range(size + 1))]
    seen = set(found)
    for element in found:
        if len(found) > most:
            raise OverflowError
        for product in (tuple([g[x] for x in element]) for g in generators):
            if product not in seen:
                seen.add(product)
                found.append(product)
    return seen


def conjugated(element, by):
    images = list(by)
    for x, y in enumerate(element):
        images[by[x]] = by[y]
    return tuple(images)


def moved(thing, g):
    """An object's image, spelt as a claim would."""
    ((kind, content),) = thing.items()
    if kind == "coloured":
        return {kind: {key: moved({key: value}, g)[key] for key, value in content.items()}}
    if kind == "element":
        return {kind: spelt(conjugated(parsed(content, len(g) - 1), g))}
    if kind in ("elements", "subgroup"):
        return {kind: [moved({"element": each}, g)["element"] for each in content]}
    return {kind: [g[item] if type(item) is int else [g[x] for x in item] for item in content]}


def meaning(thing, size):
    ((kind, content),) = thing.items()
    if kind == "coloured":
        return {key: meaning({key: value}, size) for key, value in content.items()}
    return {
        "set": set,
        "tuple": list,
        "cells": lambda cells: [*map(set, cells)],
        "sets": lambda sets: {*map(frozenset, sets)},
        "graph": lambda edges: {*map(frozenset, edges)},
        "digraph": lambda arcs: {*map(tuple, arcs)},
        "element": lambda text: parsed(text, size),
        "elements": lambda texts: [parsed(each, size) for each in texts],
        "subgroup": lambda texts: closure(texts, size),
    }[kind](content)


def transporters(group, thing, target, size):
    goal = meaning(target, size)
    if "subgroup" not in thing:
        return {g for g in group if meaning(moved(thing, g), size) == goal}
    generators = meaning({"elements": thing["subgroup"]}, size)
    same = len(meaning(thing, size)) == len(goal)
    return {g for g in group if same and all(conjugated(u, g) in goal for u in generators)}


def is_true(claim):
    """Whether a claim of one of the four queries is true."""
    stated = str([claim.get(key) for key in ("generators", "object", "target", "other", "answer")])
    size = max(map(int, re.findall(r"\d+", stated)), default=0)
    if size > 100:
        raise OverflowError
    group, query, answer = closure(claim["generators"], size), claim["query"], claim["answer"]
    if query == "classes":
        found = [frozenset(conjugated(parsed(x, size), g) for g in group) for x in answer]
        fill = sum(map(len, found)) == len(group) and set().union(*found) == group
        return fill and claim["sizes"] == [str(len(each)) for each in found]
    if query == "intersection":
        right = group & closure(claim["other"], size)
    else:
        right = transporters(group, claim["object"], claim.get("target", claim["object"]), size)
    if query == "transporter":
        return not right if answer is None else parsed(answer, size) in right
    return closure(answer, size) == right and claim["order"] == str(len(right))


def permutation(random, size):
    """Often a power or of small support, so that groups are often proper and objects symmetric."""
    points = random.sample(range(1, size + 1), random.choice([size, random.randint(0, size)]))
    length, images = random.choice([2, 2, 3, 4, size]), list(range(size + 1))
    for start in range(0, len(points), length):
        cycle = points[start : start + length]
        for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            images[x] = y
    return spelt(images)


def generators(random, size):
    return [permutation(random, size) for _ in range(random.choice([1, 2, 2, 2, 3]))]


def random_object(random, kind, size):
    def some():
        return random.sample(range(1, size + 1), random.randint(0, size - 1))

    def pairs():
        found = {(random.randint(1, size), random.randint(1, size)) for _ in range(random.randint(0, size))}
        g = parsed(permutation(random, size), size)
        return sorted(map(list, found | {(g[x], g[y]) for x, y in found}))

    makers = {
        "set": some,
        "tuple": lambda: random.choices(range(1, size + 1), k=random.randint(0, 3)),
        "cells": lambda: [some() for _ in range(random.randint(0, 3))],
        "sets": lambda: sorted(map(list, {tuple(sorted(some())) for _ in range(random.randint(0, 4))})),
        "graph": pairs,
        "digraph": pairs,
        "element": lambda: permutation(random, size),
        "elements": lambda: generators(random, size),
        "subgroup": lambda: generators(random, size)[:2],
        "coloured": lambda: {"graph": pairs(), "cells": [some()]},
    }
    return {kind: makers[kind]()}
