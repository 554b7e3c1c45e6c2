"""Actions, subgroups, homomorphisms and simplicity, by each kind of evidence."""

import re

from sympy.combinatorics import Permutation, PermutationGroup

import certify
from tests.helpers.subgroups import A5, A6
from tests.proofs.readback import Case
from tests.soundness.topics.subgroups import certificates

SHOWN = (  # the others add few sentences to these
    "orbits blocks intransitive once suborbits alternating twice among-other index-by-words trivial-sylow "
    "cyclic noncyclic closure derived perfect imperfect broken-relation kernel preimage no-preimage "
    "on-partitions on-subgroups on-cosets not-simple lecture tower"
)


def judge(formula, world):
    """A nested object, a group under conjugation, and a set of points that a group keeps."""

    def moved(value, g):
        if isinstance(value, PermutationGroup):
            return frozenset(~g * h * g for h in value.elements)
        if isinstance(value, int | Permutation):
            return world.power(value, g)
        return type(value)(moved(each, g) for each in value)

    if found := re.fullmatch(r"(X_\{\d+\})\^\{(.*)\}=(X_\{\d+\})", formula):
        start, by, end = map(world.get, found.groups())
        return moved(start, by) == moved(end, world.identity)
    return None


def case(name, query, certificate):
    is_variable = query == "composition" or (query == "simple" and name != "not-simple")
    return Case(name, certificate, query, variables="kN" if is_variable else "k", judge=judge)


def cases():
    for name, certificate in certificates():
        if name in SHOWN.split():
            yield case(name, certificate["claim"]["query"], lambda certificate=certificate: certificate)
    yield case("centre", "simple", lambda: certify.simple(A6).certificate)
    yield case(
        "image", "composition", lambda: certify.composition([*A5, "(6,7,8,9,10,11,12)"][::-1]).certificate
    )
    yield case("equal", "equal", lambda: certify.equal(A5, A5[::-1]).certificate)
