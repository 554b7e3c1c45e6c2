"""Equality and index; derived subgroups, normal closures and Sylow subgroups; cyclic and perfect groups."""

import re
from dataclasses import replace
from math import isqrt
from typing import Any

from certify.groups.permutation import Group
from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.kinds import DECIMAL, GENERATORS, OTHER, SUBGROUP, TRUTH, alone
from certify.records.premises import solver_given
from certify.records.reading import ask
from certify.records.reasons import outside
from certify.records.record import BASICS, STRUCTURE, Argument, Query, Usage, register, solver
from certify.records.result import Result, certified
from certify.records.values import read_integer
from certify.records.verdicts import Verdict, brief, confirmed, refuted
from certify.support.errors import InputError, LimitError

LARGEST_PRIME = 10**13  # the checker divides by every number up to the square root


def equal(group: Any, other: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Whether two lists of generators give the same group.

    >>> equal("(1,2), (2,3)", "(1,2,3), (1,3)").answer
    True
    """
    return ask(EQUAL, group, other, seed=seed, elementary=elementary, plain=plain)


def index(
    group: Any, subgroup: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """The index of a subgroup, as a decimal string.

    >>> int(index("S5", "A4"))
    10
    """
    return ask(INDEX, group, subgroup, seed=seed, elementary=elementary, plain=plain)


def derived(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Generators for the derived subgroup. The result can be the group of another query.

    >>> derived(derived("S4")).claim["order"]
    '4'
    """
    return ask(DERIVED, group, seed=seed, elementary=elementary, plain=plain)


def normal_closure(
    group: Any, subgroup: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Generators for the least normal subgroup that contains a subgroup."""
    return ask(NORMAL_CLOSURE, group, subgroup, seed=seed, elementary=elementary, plain=plain)


def sylow(group: Any, prime: int, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Generators for a Sylow subgroup.

    >>> sylow("S6", 3).claim["order"]
    '9'
    """
    return ask(SYLOW, group, prime, seed=seed, elementary=elementary, plain=plain)


def cyclic(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Whether one element generates the group."""
    return ask(CYCLIC, group, seed=seed, elementary=elementary, plain=plain)


def perfect(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Whether the group is its own derived subgroup."""
    return ask(PERFECT, group, seed=seed, elementary=elementary, plain=plain)


def read_prime(value: Any) -> int:
    """A prime, which may be in quotes."""
    if isinstance(value, str) and not re.fullmatch(r"\s*-?[0-9]{1,4000}\s*", value):
        raise InputError(f"{brief(value, 40)!r} is not a prime")
    number = read_integer(int(value) if isinstance(value, str) else value)
    if number < 2:
        raise InputError(f"{brief(str(number), 40)} is not a prime")
    for divisor in range(2, isqrt(min(number, LARGEST_PRIME)) + 1):
        if number % divisor == 0:
            raise InputError(f"{brief(str(number), 40)} is not a prime: {divisor} divides it")
    if number > LARGEST_PRIME:
        raise LimitError(f"a number over {LARGEST_PRIME} is too large to be proved prime")
    return number


def judge_sylow(claim: Claim, seed: int) -> Verdict:
    """Any generators are right that lie in the group and give the order of a Sylow subgroup."""
    from certify.queries.subgroups import orders

    right, claimed = solve(claim, seed), [str(each) for each in claim.answer]
    whole = f"a Sylow {claim['prime']}-subgroup has order {brief(right.claim['order'])}"
    if claim.get("order") not in (None, right.claim["order"]):
        return refuted(claimed, f"{whole}, not {brief(claim['order'])}", right)
    if not (inside := solve(Claim("subgroup", claim.group, subgroup=claim.answer), seed)):
        return refuted(claimed, reason_for(inside), right, inside)
    if (part := solve(Claim("order", Group.of(claim.answer)), seed)).answer != right.claim["order"]:
        return refuted(
            claimed, f"these generate a group of order {brief(part.answer)}, but {whole}", right, part
        )
    own = certified(lambda attempt: orders.sylow(claim.group, claim["prime"], attempt, claim.answer), seed)
    return confirmed(claimed, own)


def equal_reason(certificate: Json) -> str:
    """The generator that one group lacks, if there is one."""
    claim, evidence = certificate["claim"], certificate["evidence"]
    if claim["answer"]:
        return "each group holds the other's generators"
    element = claim[evidence["among"]][evidence["outside"]["outsider"]]
    lacking = "the first group" if evidence["among"] == "other" else "the other group"
    return outside(element, evidence["outside"]["reason"], lacking)


def cyclic_reason(certificate: Json) -> str:
    """By the kind of evidence."""
    if certificate["claim"]["answer"]:
        return "every generator is a power of one member"
    if certificate["evidence"]["by"] == "commutator":
        return "two members do not commute"
    return "two members of one order generate different subgroups"


def perfect_reason(certificate: Json) -> str:
    """The generator that is no product of commutators, if there is one."""
    claim = certificate["claim"]
    if claim["answer"]:
        return "every generator is a product of commutators"
    found = certificate["evidence"]["outside"]
    return outside(claim["generators"][found["outsider"]], found["reason"], "the derived subgroup")


PRIME = Argument(
    "prime",
    alone(read_prime),
    lambda prime: f"for the prime {prime}",
    metavar="PRIME",
    help="A prime.",
    parse=str,
)

EQUAL = register(
    Query(
        "equal",
        (OTHER,),
        TRUTH,
        solver("subgroups.orders.equal"),
        Usage(BASICS, "Are the two groups equal?", 'S3 "(1,2), (2,3)"'),
        reason=equal_reason,
    )
)
INDEX = register(
    Query(
        "index",
        (SUBGROUP,),
        DECIMAL,
        solver_given("subgroup", "subgroup", "subgroups.orders.index"),
        Usage(BASICS, "The index of a subgroup.", "S5 A4"),
        reason=lambda _: "that is the quotient of the two verified orders",
    )
)
CYCLIC = register(
    Query(
        "cyclic",
        (),
        TRUTH,
        solver("subgroups.orders.cyclic"),
        Usage(STRUCTURE, "Is the group cyclic?", '"(1,2), (3,4,5)"'),
        reason=cyclic_reason,
    )
)
PERFECT = register(
    Query(
        "perfect",
        (),
        TRUTH,
        solver("subgroups.normal.perfect"),
        Usage(STRUCTURE, "Is the group its own derived subgroup?", "A5"),
        reason=perfect_reason,
    )
)
DERIVED = register(
    Query(
        "derived",
        (),
        GENERATORS,
        solver("subgroups.normal.derived"),
        Usage(STRUCTURE, "Generators for the derived subgroup.", "S4"),
    )
)
NORMAL_CLOSURE = register(
    Query(
        "normal-closure",
        (SUBGROUP,),
        GENERATORS,
        solver_given("subgroup", "subgroup", "subgroups.normal.normal_closure"),
        Usage(STRUCTURE, "Generators for the normal closure of a subgroup.", 'S4 "(1,2)(3,4)"'),
    )
)
SYLOW = register(
    Query(
        "sylow",
        (PRIME,),
        replace(GENERATORS, judge=judge_sylow),
        solver("subgroups.orders.sylow"),
        Usage(STRUCTURE, "Generators for a Sylow subgroup.", "S6 3"),
    )
)
