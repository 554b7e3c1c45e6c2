"""The kinds of arguments and answers that several queries share."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from certify.groups.permutation import Permutation
from certify.records.claims import Claim, generated
from certify.records.judging import judge_group, judge_value
from certify.records.record import Answer, Argument, Read
from certify.records.result import Result
from certify.records.values import read_integer, read_order, read_point, read_point_or_points, read_truth
from certify.records.verdicts import brief
from certify.support.errors import InputError


def alone(read: Callable[[Any], Any]) -> Read:
    """A reader that needs nothing else of the claim."""
    return lambda value, _: read(value)


def read_generators(value: Any, claim: Claim) -> tuple[Permutation, ...]:
    """A second group's generators, which may be words in the first one's."""
    return claim.reader.generators(value, claim.group)


def typed_point(text: str) -> int:
    """A point on the command line."""
    if not re.fullmatch(r"\s*[0-9]{1,4000}\s*", text):
        raise InputError(f"POINT: {text[:40]!r} is not a non-negative integer of at most 4,000 digits")
    return int(text)


def typed_points(texts: list[str]) -> list[int]:
    """Points on the command line, in one argument or several, with or without brackets."""
    return [
        typed_point(part)
        for text in texts
        for part in text.strip("[]{}, ").replace(",", " ").split() or [text]
    ]


def typed_set(texts: list[str]) -> list[int]:
    """Points that are to be one set, so that several sets must not run together."""
    if sum(text.count("{") + text.count("[") for text in texts) > 1:
        raise InputError(
            "the points must make one set, and these are several. For the symmetries of several sets, give "
            """certify symmetries the object {"sets": [[1,2],[3,4]]}, or "cells" to keep each in its place"""
        )
    return typed_points(texts)


def as_certified(key: str, kind: Any, optional: bool = False) -> Argument:
    """A field that must be spelt as a certificate spells it."""

    def read(value: Any, claim: Claim) -> Any:
        if not isinstance(value, kind):
            raise InputError(f"a claim for {claim.query} needs '{key}', spelt as in a certificate")
        return value

    return Argument(key, read, optional=optional)


def yes_or_no(result: Result) -> str:
    """A truth value as the claim spells it."""
    return "true" if result else "false"


ELEMENT = Argument(
    "element",
    lambda value, claim: claim.reader.element(value, claim.group),
    lambda element: brief(str(element), 60),
    metavar="ELEMENT",
    help="A permutation, or a word in the generators.",
)
SUBGROUP = Argument("subgroup", read_generators, generated, metavar="SUBGROUP")
OTHER = replace(SUBGROUP, key="other", metavar="OTHER")
POINT = Argument(
    "point",
    alone(read_point),
    lambda point: f"of {brief(str(point), 60)}",
    metavar="POINT",
    help="A non-negative integer.",
    parse=typed_point,
)
POINTS = Argument(
    "points",
    lambda value, _: tuple(read_point_or_points(value)),
    lambda points: f"of {brief(', '.join(map(str, points)), 60)}",
    metavar="POINT...",
    help="Non-negative integers.",
    parse=typed_points,
    synonym="point",
)

TRUTH = Answer(alone(read_truth), judge_value, yes_or_no, gist=lambda claim: claim.answer)
DECIMAL = Answer(alone(read_order), judge_value, gist=lambda claim: claim.answer)
INTEGER = replace(DECIMAL, read=alone(read_integer))
GENERATORS = Answer(  # of a group that the question determines
    read_generators,
    judge_group,
    lambda result: "\n".join(result.answer) or "()",
    findings={"order": alone(read_order)},
)
UNJUDGED = Answer(lambda value, _: value, None, gist=lambda claim: claim.answer)
