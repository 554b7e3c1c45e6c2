"""Changing a certificate in one place, and splicing two."""

import json
import re
from functools import cache
from pathlib import Path

from tests.helpers.forging import all_forgeries
from tests.helpers.groups import multiply, parse, show
from tests.soundness import topics

CORPUS = Path(__file__).parents[2] / "corpus"
CYCLES = re.compile(r"\(\)|(\([0-9]+(,[0-9]+)+\))+")
STRANGERS = [None, True, False, 0, 1, -1, 1.0, "", "1", "()", [], [[]], [0], {}, 10**30]
SYNONYMS = [
    ["order", "base", "abelian", "nilpotent", "solvable"],
    ["subgroup", "normal"],
    ["orbit", "tree"],
    ["closure", "protocol"],
    ["words", "sifting", "orbit", "parity", "commuting", "series"],
    ["schreier", "double-coset", "normal", "block-double-coset"],
    ["letters", "powers"],
    ["solved", "contradictory", "open"],
    ["attack", "secure"],
    ["cancel", "commute", "braid"],
    ["a1", "a2", "a3"],
]


def stored(*patterns):
    """The cases in some files of the corpus, each with its `file`."""
    paths = sorted(path for pattern in patterns for path in CORPUS.glob(f"{pattern}.jsonl"))
    return [
        json.loads(line) | {"file": path.relative_to(CORPUS).with_suffix("").as_posix()}
        for path in paths
        for line in path.read_text().splitlines()
    ]


@cache
def genuine():
    """Small certificates for every query and rule."""
    cases = stored("small-groups", "other-queries", "rules", "wreaths", "papers/examples")
    certificates = [case["certificate"] for case in cases] + of_topics()
    return [each for each in certificates if len(json.dumps(each)) < 1500]


def of_topics():
    """The topics' certificates. The corners are slow, and add no query or rule."""
    made = topics.defined("certificates")
    return [each for topic in made if topic != "corners" for _, each in made[topic]()]


@cache
def forged():
    """Forgeries, most of them false claims that just one condition stops."""
    forgeries = [case["forgery"] for case in stored("forgeries/*", "faults") if "forgery" in case]
    forgeries += [each.certificate for _, each in all_forgeries() if each.certificate not in forgeries]
    return [each for each in forgeries if isinstance(each, dict) and 2 < len(json.dumps(each)) < 1500]


def places(value, path=()):
    """The path to each value inside this one, and that value."""
    children = (
        value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    )
    for key, child in children:
        yield (*path, key), child
        yield from places(child, (*path, key))


def replaced(value, path, new):
    """A copy with `new` at the path. What is not on the path is shared."""
    if not path:
        return new
    copy = value.copy()
    copy[path[0]] = replaced(value[path[0]], path[1:], new)
    return copy


def neighbours(value):
    """Values of the same type that are easily taken for this one."""
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int):
        return sorted({value - 1, value + 1, -value, 2 * value, value // 2, *range(9)} - {value})
    if isinstance(value, str):
        return [text for text in dict.fromkeys(near_texts(value)) if text != value]
    if isinstance(value, list):
        return [other for other in near_lists(value) if other != value]
    if isinstance(value, dict):
        return [{key: each for key, each in value.items() if key != left_out} for left_out in value]
    return []


def near_texts(text):
    points = re.findall("[0-9]+", text)
    if CYCLES.fullmatch(text) and len(set(map(int, points))) == len(points):
        element = parse(text)
        swaps = [parse(f"({x},{y})") for y in range(2, 8) for x in range(1, y)]
        yield from (show(multiply(element, each)) for each in [element, *swaps, parse("(1,2,3)")])
        yield from ("()", show((y, x) for x, y in element), text[: text.rindex("(")] or "()")
    elif text.isascii() and text.isdigit() and len(text) < 30:
        yield from map(str, [*neighbours(int(text)), 3 * int(text), int(text) // 3])
    else:
        yield from (other for family in SYNONYMS if text in family for other in family)
        for match in re.finditer(r"[0-9]|\b[xy]\b|\bK[abz]", text):
            options = (
                "123" if match[0].isdigit() else ["x", "y", f"{match[0]}^-1", f"{match[0]} {match[0]}", "Kz"]
            )
            yield from (text[: match.start()] + other + text[match.end() :] for other in options)
        yield from (text.replace("^-1", "", 1), text.partition(" ")[2], "")


def near_lists(items):
    for i, item in enumerate(items):
        yield [*items[:i], *items[i + 1 :]]
        yield [*items[:i], item, *items[i:]]
        yield [*items[:i], *items[i + 1 : i + 2], item, *items[i + 2 :]]
        yield items[:i]
    yield items[::-1]
    yield from ([*items, extra] for extra in (0, 1, 2, 3, "(1,2)", [0, 1], [[0, 1]]))


@cache
def role(path):
    """What stands at a path: its last key, and how many lists deep it is below that."""
    last = max(i for i, key in enumerate(path) if isinstance(key, str))
    return path[last], len(path) - last


class Workshop:
    """Builds a changed certificate from a few integers, which Hypothesis draws."""

    def __init__(self, valid, forgeries):
        self.originals = [(each, list(places(each))) for each in valid]
        self.genuine = len(self.originals)
        self.originals += [(each, list(places(each))) for each in forgeries]
        self.parts, self.near = {}, {}
        for _, listed in self.originals:
            for path, value in listed:
                self.parts.setdefault(role(path), {})[json.dumps(value)] = value
        self.parts = {key: list(values.values()) for key, values in self.parts.items()}

    def changed(self, original, place, choice):
        """One value gives way to a neighbour, or now and then to a value of any type."""
        certificate, path, value = self.pick(original, place)
        if (text := json.dumps(value)) not in self.near:
            self.near[text] = neighbours(value) * 4 + STRANGERS
        return replaced(certificate, path, self.near[text][choice % len(self.near[text])])

    def spliced(self, original, place, choice):
        """One part gives way to a part that has the same role in any certificate."""
        certificate, path, _ = self.pick(original, place)
        return replaced(certificate, path, self.parts[role(path)][choice % len(self.parts[role(path)])])

    def pick(self, original, place):
        certificate, listed = self.originals[original % len(self.originals)]
        return certificate, *listed[place % len(listed)]
