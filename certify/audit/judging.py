"""From a claim to a verdict, which rests on accepted certificates alone."""

from collections.abc import Callable
from dataclasses import replace
from random import Random

from certify.audit.claims import Claim
from certify.audit.reasons import reason_for
from certify.audit.verdicts import Verdict, brief, confirmed, refuted
from certify.groups.permutation import Group
from certify.notation import read_group
from certify.queries import membership, orbits, stabilisers, structure
from certify.queries.envelope import Json, about
from certify.records.result import Result, certified, check
from certify.support.attempt import Attempt, Unlucky
from checker import Rejected

Solver = Callable[[Attempt], Json]

SOLVERS: dict[str, Callable[[Claim, Attempt], Json]] = {
    "member": lambda claim, attempt: membership.member(claim.group, claim.element, attempt, readable=False),
    "subgroup": lambda claim, attempt: membership.subgroup(claim.group, claim.subgroup, attempt, False),
    "normal": lambda claim, attempt: structure.normal(claim.group, claim.subgroup, attempt, False),
    "orbit": lambda claim, _: orbits.orbit(claim.group, claim.points[0]),
    "tree": lambda claim, _: orbits.tree(claim.group, claim.points[0]),
    "stabiliser": lambda claim, attempt: stabilisers.stabiliser(claim.group, claim.points, attempt),
    "base": lambda claim, attempt: stabilisers.base(claim.group, attempt),
    "order": lambda claim, attempt: stabilisers.order(claim.group, attempt),
    "abelian": lambda claim, attempt: structure.abelian(claim.group, attempt),
    "solvable": lambda claim, attempt: structure.solvable(claim.group, attempt),
    "nilpotent": lambda claim, attempt: structure.nilpotent(claim.group, attempt),
}


def solve(claim: Claim, seed: int) -> Result:
    """A right answer to the claim's question."""
    return certified(lambda attempt: SOLVERS[claim.query](claim, attempt), seed)


def judge(claim: Claim, seed: int) -> Verdict:
    """Confirm the claim or refute it."""
    if claim.query == "word":
        from certify.audit.words import judge_word

        return judge_word(claim, seed)
    return JUDGES.get(claim.query, judge_value)(claim, seed)


def judge_value(claim: Claim, seed: int) -> Verdict:
    """An order or a truth value, of which just one is right."""
    right = solve(claim, seed)
    if right.answer == claim.answer:
        return confirmed(claim.answer, right)
    return refuted(claim.answer, reason_for(right), right)


def judge_orbit(claim: Claim, seed: int) -> Verdict:
    """An orbit, as a set."""
    right = solve(claim, seed)
    points, listed = set(right.answer), set(claim.answer)
    if points == listed:
        own = right.certificate
        own["claim"]["answer"] = list(dict.fromkeys(claim.answer))
        return confirmed(claim.answer, check(own))
    if listed - points:
        return refuted(claim.answer, f"no element takes {claim.points[0]} to {min(listed - points)}", right)
    return refuted(claim.answer, f"{min(points - listed)} lies in the orbit, and is missing", right)


def judge_tree(claim: Claim, seed: int) -> Verdict:
    """A tree is its own evidence, so no chance enters into its rejection."""
    try:
        own = check(about(claim.group, "tree", {}, point=claim.points[0], answer=claim.answer))
    except Rejected as error:
        return refuted(claim.answer, str(error).removeprefix("orbit closure: "), solve(claim, seed))
    return confirmed(claim.answer, own)


def first_try(solver: Solver, seed: int) -> Result | None:
    """The certificate of one attempt, if it is accepted. A failure shows nothing."""
    try:
        return check(solver(Attempt(Random(seed))))
    except (Rejected, Unlucky):
        return None


def judge_base(claim: Claim, seed: int) -> Verdict:
    """Points are a base just if their stabiliser is trivial."""
    points = tuple(dict.fromkeys(claim.answer))

    def own(attempt: Attempt) -> Json:
        return stabilisers.base(claim.group, attempt, points)

    if result := first_try(own, seed):
        return confirmed(claim.answer, result)
    stabiliser = solve(Claim("stabiliser", claim.group, points=points), seed)
    if fixing := [each for each in stabiliser.answer if each != "()"]:
        reason = f"{brief(fixing[0])} lies in the group and fixes each of these points"
        return refuted(claim.answer, reason, solve(claim, seed), stabiliser)
    return confirmed(claim.answer, certified(own, seed))


def judge_stabiliser(claim: Claim, seed: int) -> Verdict:
    """Generators are right if they fix the points, lie in the group, and give the stabiliser's order."""
    claimed, fixed = [str(each) for each in claim.answer], set(claim.points)
    for generator in claim.answer:
        if moved := fixed.intersection(generator.support()):
            return refuted(claimed, f"{brief(str(generator))} moves {min(moved)}", solve(claim, seed))

    def own(attempt: Attempt) -> Json:
        return stabilisers.stabiliser(claim.group, claim.points, attempt, claim.answer)

    if result := first_try(own, seed):
        return confirmed(claimed, result)
    right, inside = solve(claim, seed), solve(replace(claim, query="subgroup", subgroup=claim.answer), seed)
    if not inside:
        return refuted(claimed, reason_for(inside), right, inside)
    part, whole = (solve(Claim("order", G), seed) for G in (Group.of(claim.answer), read_group(right.answer)))
    if part.answer != whole.answer:
        reason = f"these generate a group of order {brief(part.answer)}, not {brief(whole.answer)}"
        return refuted(claimed, reason, right, part, whole)
    return confirmed(claimed, certified(own, seed))


JUDGES = {"orbit": judge_orbit, "tree": judge_tree, "base": judge_base, "stabiliser": judge_stabiliser}
