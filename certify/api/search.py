"""Symmetries, transporters, intersections and conjugacy classes, and their usual names."""

import os
from contextlib import suppress
from dataclasses import replace
from typing import Any

from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation
from certify.notation.acted_on import read_object
from certify.notation.decoding import decode
from certify.records import search_answers
from certify.records.claims import Claim, Reader
from certify.records.json_lines import parse_line
from certify.records.kinds import GENERATORS, OTHER, alone
from certify.records.reading import ask
from certify.records.record import SYMMETRIES as TOPIC
from certify.records.record import Answer, Argument, Query, Usage, register, solver
from certify.records.result import Result, serialise
from certify.records.values import listed, read_order
from certify.records.verdicts import brief
from certify.support.errors import InputError
from certify.support.files import read_bytes


def symmetries(group: Any, object: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Generators for the group of all the members that preserve an object. The claim has its `order`.

    >>> symmetries("M11", {"set": [1, 2, 3]}).claim["order"]
    '48'
    """
    return ask(SYMMETRIES, group, object, seed=seed, plain=plain)


def transporter(group: Any, object: Any, target: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """A member that takes the object to the target, or None if there is none.

    >>> transporter("(1,2,3,4)", {"set": [1, 2]}, {"set": [3, 4]}).answer
    '(1,3)(2,4)'
    """
    return ask(TRANSPORTER, group, object, target, seed=seed, plain=plain)


def intersection(group: Any, other: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Generators for the group of the permutations that lie in both. The claim has its `order`."""
    return ask(INTERSECTION, group, other, seed=seed, plain=plain)


def classes(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """An element of each conjugacy class. The claim has the classes' `sizes`, in the same order.

    >>> classes("(1,2,3), (1,2)").claim["sizes"]
    ['1', '3', '2']
    """
    return ask(CLASSES, group, seed=seed, plain=plain)


def centraliser(group: Any, elements: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """The members that commute with a permutation, or with each of several."""
    given = Reader().group(group)
    return symmetries(given, commuting_with(elements, given, Reader()), seed=seed, plain=plain)


def centre(group: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """The members that commute with all."""
    given = Reader().group(group)
    return symmetries(given, {"elements": given.generators}, seed=seed, plain=plain)


def normaliser(group: Any, subgroup: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """The members that conjugate a second group to itself. That need not lie in the first."""
    return symmetries(group, {"subgroup": subgroup}, seed=seed, plain=plain)


def conjugate(
    group: Any, first: Any, second: Any, *, subgroups: bool = False, seed: int = 0, plain: bool = False
) -> Result:
    """A member that conjugates one permutation to another, or with `subgroups` one group; or None."""
    kind = "subgroup" if subgroups else "element"
    return transporter(group, {kind: first}, {kind: second}, seed=seed, plain=plain)


centralizer, center, normalizer = centraliser, centre, normaliser


def commuting_with(value: Any, group: Group, reader: Reader) -> dict[str, Any]:
    """The object whose symmetries are the centraliser of one permutation or several."""
    elements, cycle = reader.generators(value, group), Permutation()
    if elements == (cycle,):
        with suppress(InputError):
            cycle = reader.element(value, group)
    if cycle.cycles:
        raise InputError(
            f"this may be the cycle {brief(str(cycle))} or the images of the identity; write that, or ()"
        )
    return {"element": elements[0]} if len(elements) == 1 else {"elements": elements}


def object_in(value: Any, claim: Claim) -> Object:
    """An object, which may come as JSON text or in a file."""
    value = read_bytes(value) if isinstance(value, os.PathLike) else value
    if isinstance(value, str | bytes):
        try:
            value = parse_line(decode(value) if isinstance(value, bytes) else value)
        except InputError as error:
            raise InputError(f'an object is written like {{"set": [1, 2]}}; {error}') from None
    return claim.reader.beside(read_object, value, claim.group)


def of_one_kind(claim: Claim) -> Claim:
    """Refuse a target that no permutation could give, since the question must be a slip."""
    first, second = claim["object"].kind, claim["target"].kind
    if first != second:
        raise InputError(f'the object and the target must be of one kind, not "{first}" and "{second}"')
    return claim


def member_or_none(value: Any, claim: Claim) -> Permutation | None:
    """A transporter; or null, which GAP spells fail."""
    is_none = value is None or (isinstance(value, str) and value == "fail")
    return None if is_none else claim.reader.element(value, claim.group)


def class_table(result: Result) -> str:
    """A line for each class: its size, and its element."""
    sizes = result.claim["sizes"]
    width = max(map(len, sizes))
    return "\n".join(f"{size:>{width}}  {each}" for size, each in zip(sizes, result.answer, strict=True))


def in_brief(thing: Object) -> str:
    """An object as a line of text names it."""
    return brief(serialise(thing.to_json()), 60)


HELP = 'JSON such as {"set": [1,2]}: a file, - or the text itself.'
OBJECT = Argument("object", object_in, lambda thing: f"of {in_brief(thing)}", metavar="OBJECT", help=HELP)
TARGET = Argument("target", object_in, lambda thing: f"to {in_brief(thing)}", metavar="TARGET", help=HELP)
WHOLE_GROUP = replace(GENERATORS, gist=lambda claim: claim.get("order"))

SYMMETRIES = register(
    Query(
        "symmetries",
        (OBJECT,),
        WHOLE_GROUP,
        solver("search.symmetries"),
        Usage(TOPIC, "The members that preserve an object.", """M11 '{"sets": [[1,2],[3,4]]}'"""),
        elementary=False,
    )
)
TRANSPORTER = register(
    Query(
        "transporter",
        (OBJECT, TARGET),
        Answer(
            member_or_none,
            search_answers.judge_transporter,
            lambda result: result.answer or "none",
            gist=lambda claim: claim.answer is not None,
        ),
        solver("search.transporter"),
        Usage(
            TOPIC, "A member that takes one object to another.", """M11 '{"set": [1,2]}' '{"set": [3,4]}'"""
        ),
        reason=search_answers.transporter_reason,
        settle=of_one_kind,
        elementary=False,
    )
)
INTERSECTION = register(
    Query(
        "intersection",
        (OTHER,),
        WHOLE_GROUP,
        solver("search.intersection"),
        Usage(TOPIC, "The permutations that lie in two groups.", "M11 S8"),
        elementary=False,
    )
)
CLASSES = register(
    Query(
        "classes",
        (),
        Answer(
            lambda value, claim: [
                claim.reader.element(each, claim.group) for each in listed(value, "elements")
            ],
            search_answers.judge_classes,
            class_table,
            findings={"sizes": alone(lambda value: [*map(read_order, listed(value, "sizes"))])},
            gist=lambda claim: sorted(claim.get("sizes") or ()),
        ),
        solver("search.classes"),
        Usage(TOPIC, "The conjugacy classes, and their sizes.", "M11"),
        elementary=False,
    )
)
