"""Verified claims, worded for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from certify.learning.certificates import Json, numbering
from certify.learning.reading.equations import Problem
from certify.learning.reading.spelling import factor_of


def show_system(claim: Json, problem: Problem) -> Iterator[str]:
    """The status, and then the solution, the lines in conflict, or the forced and missing images."""
    status, permutations = claim["answer"]["status"], claim["answer"]["permutations"]
    yield status
    if status == "contradictory":
        lines = dict(zip(numbering(problem.lines), problem.lines, strict=True))
        for heading, key in (
            ("these equations contradict each other:", "conflict"),
            ("suspect, since no contradiction can be derived from the other equations:", "suspects"),
        ):
            yield from [heading] * bool(claim[key])
            yield from (f"  line {lines[number]}: {claim['equations'][number - 1]}" for number in claim[key])
    if status == "open":
        for name, images in claim["forced"].items():
            yield f"{name} forced: {', '.join(f'{x} -> {y}' for x, y in images.items()) or 'none'}"
            yield f"{name} missing: {', '.join(claim['missing'][name]) or 'none'}"
        for name, state in claim.get("unobserved", {}).items():
            yield f"{name} missing" if state is None else f"{name} forced: {state}"
        yield from ["a solution, perhaps not the only one:"] * bool(permutations)
    yield from _permutations(permutations | claim["answer"].get("places", {}))


def show_closure(claim: Json) -> Iterator[str]:
    """True and the product, or false and the action."""
    if not claim["answer"]:
        yield from ("false", "each known word fixes 0, and the word moves it, when")
        yield from _permutations(claim["witness"])
        return
    names = _line_names(claim)
    yield "true"
    yield f"{claim['word'] or '1'} = {_product(claim['witness'][-1], names)}"
    used = {position for line in claim["witness"] for position, _ in line}
    known = [f"{name} = {word or '1'}" for i, (name, word) in enumerate(claim["known"]) if i in used]
    yield from _where([*known, *_definitions(claim, names)])


def show_protocol(claim: Json) -> Iterator[str]:
    """The attack step by step, or the action that rules one out."""
    yield claim["answer"]
    if claim["answer"] == "secure":
        yield "all that the opponent holds fixes 0, and the word on the message moves it, when"
        yield from _permutations(claim["witness"])
        return
    names, words = _line_names(claim), [word for _, word in claim["known"]]
    yield f"the opponent sees M {claim['word']}".rstrip() + ", and gets M by these steps:"
    for number, (position, power) in enumerate(claim["witness"][-1], 1):
        word = f" ({words[position]})" if position < len(words) and words[position] != names[position] else ""
        times = f", {abs(power)} times" if abs(power) > 1 else ""
        yield f"  {number}. {'apply' if power > 0 else 'invert'} {names[position]}{word}{times}"
    yield from _where(_definitions(claim, names))
    if any(power < 0 for line in claim["witness"] for _, power in line):
        yield "this assumes that the opponent can invert each operation and service"


def _permutations(permutations: dict[str, str]) -> list[str]:
    return [f"{name} = {cycles}" for name, cycles in permutations.items()]


def _line_names(claim: Json) -> list[str]:
    """The names of the known words, and then new ones for the lines of the product."""
    stem, known = "p", [name for name, _ in claim["known"]]
    while any(name.startswith(stem) for name in [*known, *claim["unknowns"]]):
        stem += "p"
    return [*known, *(f"{stem}{line + 1}" for line in range(len(claim["witness"])))]


def _product(line: Any, names: Sequence[str]) -> str:
    return " ".join(factor_of(names[position], power) for position, power in line) or "1"


def _definitions(claim: Json, names: Sequence[str]) -> list[str]:
    lines = zip(names[len(claim["known"]) :], claim["witness"][:-1], strict=False)
    return [f"{name} = {_product(line, names)}" for name, line in lines]


def _where(definitions: list[str]) -> list[str]:
    return ["where", *(f"  {each}" for each in definitions)] if definitions else []
