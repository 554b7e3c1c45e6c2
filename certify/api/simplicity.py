"""Simple groups and composition series."""

from collections import Counter
from decimal import Decimal
from itertools import pairwise
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.kinds import TRUTH, read_generators
from certify.records.reading import ask
from certify.records.reasons import permutation
from certify.records.record import STRUCTURE, Answer, Query, Usage, register, solver
from certify.records.result import Result
from certify.records.values import listed, read_order
from certify.records.verdicts import Verdict, brief, confirmed, refuted

UNCERTIFIED = "names rest on the classification of the finite simple groups, and are not certified"


def simple(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """Whether the group is simple. Neither answer rests on the classification.

    >>> simple("A5").answer
    True
    """
    return ask(SIMPLE, group, seed=seed, elementary=elementary, plain=plain)


def composition(group: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False) -> Result:
    """A composition series, as generators for each term from the group down to 1.

    >>> composition("S5").claim["factors"]
    ['2', '60']
    """
    return ask(COMPOSITION, group, seed=seed, elementary=elementary, plain=plain)


def factor_names(result: Result) -> list[str]:
    """A name for each factor of a composition series."""
    from certify.subgroups.names import simple_name

    certificate, names = result.certificate, []
    claim, reasons = certificate["claim"], certificate["evidence"]["reasons"]
    for i, order in enumerate(claim["factors"]):
        acting = reasons[i].get("images", claim["answer"][i]) if i < len(reasons) else []
        names.append(simple_name(int(Decimal(order)), map(permutation, acting)))
    return names


def show_series(result: Result) -> str:
    """Each term on a line, with the factor between it and the next."""
    claim, lines = result.claim, []
    names = factor_names(result)
    for term, order, name in zip(claim["answer"], claim["factors"], names, strict=False):
        lines += [", ".join(term), f"    factor of order {order}: {name}{'' if name == f'C{order}' else '*'}"]
    return "\n".join([*lines, "()", *[f"* {UNCERTIFIED}"] * any(line.endswith("*") for line in lines)])


def read_series(value: Any, claim: Claim) -> list[tuple[Permutation, ...]]:
    """Generators for each term."""
    return [read_generators(term, claim) for term in listed(value, "groups")]


def judge_series(claim: Claim, seed: int) -> Verdict:
    """By the Jordan-Hölder theorem, a series from G to 1 with each term a proper normal subgroup of the one
    before is a composition series just if it is as long as one."""
    right, claimed = solve(claim, seed), [[str(each) for each in term] for term in claim.answer]
    factors, terms = right.claim["factors"], [Group.of(term) for term in claim.answer]
    if claim.get("factors") is not None and Counter(claim["factors"]) != Counter(factors):
        return refuted(claimed, f"the factors have the orders {brief(', '.join(factors))}", right)
    if len(terms) != len(factors) + 1:
        return refuted(claimed, f"a composition series has {len(factors) + 1} terms, not {len(terms)}", right)
    if claimed == right.answer and claim.get("factors") in (None, factors):
        return confirmed(claimed, right)
    if terms[-1].support():
        return refuted(claimed, "the last term is not the trivial group", right)
    results = [solve(Claim("equal", claim.group, other=terms[0].generators), seed)]
    if not results[0]:
        return refuted(claimed, f"the first term is not the group: {reason_for(results[0])}", right, *results)
    for number, (upper, lower) in enumerate(pairwise(terms), 2):
        if not (normal := solve(Claim("normal", upper, subgroup=lower.generators), seed)):
            return refuted(
                claimed, f"term {number} is not normal in the one before: {reason_for(normal)}", right, normal
            )
        if (index := solve(Claim("index", upper, subgroup=lower.generators), seed)).answer == "1":
            return refuted(claimed, f"term {number} equals the one before", right, index)
        results += [normal, index]
    own = [index.answer for index in results[2::2]]
    if claim.get("factors") not in (None, own, sorted(own, key=Decimal)):
        return refuted(
            claimed, f"the factors of this series have the orders {brief(', '.join(own))}", right, *results
        )
    return confirmed(claimed, right, *results)


def simple_reason(certificate: Json) -> str:
    """A normal subgroup, or why there is none."""
    evidence = certificate["evidence"]
    if certificate["claim"]["answer"]:
        is_prime = evidence["reason"]["by"] == "prime"
        return (
            "its order is prime"
            if is_prime
            else "it has a faithful primitive action that is shown to be simple"
        )
    if not evidence:
        return "the trivial group is not simple"
    return f"<{brief(', '.join(evidence['normal']))}> is a normal subgroup other than 1 and the group"


SIMPLE = register(
    Query(
        "simple",
        (),
        TRUTH,
        solver("subgroups.simplicity.simple"),
        Usage(STRUCTURE, "Is the group simple?", "M11"),
        reason=simple_reason,
    )
)
COMPOSITION = register(
    Query(
        "composition",
        (),
        Answer(
            read_series,
            judge_series,
            show_series,
            findings={"factors": lambda value, _: [read_order(each) for each in listed(value, "orders")]},
        ),
        solver("subgroups.simplicity.composition"),
        Usage(STRUCTURE, "A composition series, and its simple factors.", "S5"),
    )
)
