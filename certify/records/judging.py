"""From a claim to a verdict, which rests on accepted certificates alone."""

from collections.abc import Callable
from random import Random

from certify.groups.permutation import Group
from certify.notation import read_group
from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.record import TABLE, Query, Settings
from certify.records.result import Result, check
from certify.records.verdicts import OutOfScope, Verdict, brief, confirmed, refuted
from certify.support.attempt import Attempt, Unlucky
from checker import Rejected


def solve(claim: Claim, seed: int) -> Result:
    """A right answer to the claim's question."""
    return TABLE[claim.query].solve(claim, Settings(seed, readable=False))


def judge(claim: Claim, seed: int) -> Verdict:
    """Confirm the claim or refute it."""
    return require_judge(TABLE[claim.query])(claim, seed)


def require_judge(query: Query) -> Callable[[Claim, int], Verdict]:
    """How the query's answers are judged."""
    if query.answer.judge is None:
        audited = sorted(name for name, each in TABLE.items() if each.answer.judge)
        raise OutOfScope(f"the query '{query.name}' is none of {', '.join(audited)}")
    return query.answer.judge


def reason_for(result: Result) -> str:
    """The gist of an accepted certificate, in one sentence. Its proof says the rest."""
    certificate = result.certificate
    reason = TABLE[certificate["claim"]["query"]].reason
    return reason(certificate) if reason else result.verdict


def judge_value(claim: Claim, seed: int) -> Verdict:
    """A number or a truth value, of which just one is right."""
    right = solve(claim, seed)
    if right.answer == claim.answer:
        return confirmed(claim.answer, right)
    return refuted(claim.answer, reason_for(right), right)


def judge_group(claim: Claim, seed: int) -> Verdict:
    """Generators are right if they lie in the right group and have its order, as must a stated `order`."""
    right, claimed = solve(claim, seed), [str(each) for each in claim.answer]
    whole = right.claim["order"]
    if claim.get("order") not in (None, whole):
        return refuted(claimed, f"the order is {brief(whole)}, not {brief(claim['order'])}", right)
    if claimed == right.answer:
        return confirmed(claimed, right)
    inside = solve(Claim("subgroup", read_group(right.answer), subgroup=claim.answer), seed)
    if not inside:
        return refuted(claimed, reason_for(inside), right, inside)
    part = solve(Claim("order", Group.of(claim.answer)), seed)
    if part.answer != whole:
        reason = f"these generate a group of order {brief(part.answer)}, not {brief(whole)}"
        return refuted(claimed, reason, right, part)
    return confirmed(claimed, right, inside, part)


def first_try(solver: Callable[[Attempt], Json], seed: int) -> Result | None:
    """The certificate of one attempt, if it is accepted. A failure shows nothing."""
    try:
        return check(solver(Attempt(Random(seed))))
    except (Rejected, Unlucky):
        return None
