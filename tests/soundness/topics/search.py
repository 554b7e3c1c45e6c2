"""Symmetries, transporters, intersections and classes."""

import certify
from certify.groups.objects import KINDS
from tests.helpers import search_oracle as oracle
from tests.helpers.searches import VALID
from tests.soundness.enumeration import TooLarge


def certificates():
    yield from VALID.items()


def is_true(claim):
    try:
        return oracle.is_true(claim)
    except OverflowError:
        raise TooLarge from None


TESTS = dict.fromkeys(["symmetries", "transporter", "intersection", "classes"], is_true)


def wrong_answers(claim):
    if claim["query"] in ("symmetries", "intersection"):
        yield "order", str(int(claim["order"]) + 1)
        if claim["order"] != "1":
            yield "answer", []
    elif claim["query"] == "transporter":
        yield "answer", None if claim["answer"] else "()"
    elif claim["query"] == "classes":
        yield "sizes.0", "2"
        yield "answer", claim["answer"][1:]


def fresh(random):
    group, thing = oracle.generators(random, 5), oracle.random_object(random, random.choice(KINDS), 5)
    yield certify.symmetries(group, thing).certificate
    yield certify.transporter(
        group, thing, oracle.moved(thing, [0, *random.sample(range(1, 6), 5)])
    ).certificate
    yield certify.intersection(group, oracle.generators(random, 5)).certificate
    yield certify.classes(group).certificate
