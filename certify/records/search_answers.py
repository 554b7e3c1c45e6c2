"""Judging another system's transporter and class representatives, of which many are right."""

from certify.groups.permutation import Group
from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.result import Result, certified
from certify.records.verdicts import Verdict, brief, confirmed, refuted


def transporter_reason(certificate: Json) -> str:
    """In one sentence, why the answer holds."""
    if answer := certificate["claim"]["answer"]:
        return f"the member {brief(answer)} takes the object to the target"
    if certificate["evidence"]["by"] == "orbit":
        return "the target is not in the object's orbit"
    return "a verified search finds no member that takes the object to the target"


def judge_transporter(claim: Claim, seed: int) -> Verdict:
    """A permutation is right if it is a member and takes the object to the target."""
    from certify.queries import search

    if claim.answer is None:
        right = solve(claim, seed)
        return refuted(None, reason_for(right), right) if right else confirmed(None, right)
    claimed, thing, goal = str(claim.answer), claim["object"], claim["target"]
    inside = solve(Claim("member", claim.group, element=claim.answer), seed)
    if not inside:
        return refuted(claimed, reason_for(inside), solve(claim, seed), inside)
    image, reason = (
        thing.image(claim.answer.mapping()),
        f"{brief(claimed)} does not take the object to the target",
    )
    if thing.kind == "subgroup":
        for larger, smaller in (image, goal), (goal, image):
            if not (within := solve(Claim("subgroup", Group.of(larger.items), subgroup=smaller.items), seed)):
                return refuted(claimed, reason, solve(claim, seed), within)
    elif image.key() != goal.key():
        return refuted(claimed, reason, solve(claim, seed))
    own = certified(lambda attempt: search.transported(claim.group, thing, goal, claim.answer, attempt), seed)
    return confirmed(claimed, own)


def judge_classes(claim: Claim, seed: int) -> Verdict:
    """Members are right if there is one for each class and no two are conjugate, as must be their `sizes`."""
    from certify.groups.objects import Object
    from certify.queries import search

    claimed, right = [str(each) for each in claim.answer], solve(claim, seed)
    if len(claimed) != len(right.answer):
        return refuted(claimed, f"there are {len(right.answer)} classes, not {len(claimed)}", right)
    inside = solve(Claim("subgroup", claim.group, subgroup=claim.answer), seed)
    if not inside:
        return refuted(claimed, reason_for(inside), right, inside)
    own: Result = right
    try:
        if claimed != right.answer:
            own = certified(lambda attempt: search.classes(claim.group, attempt, claim.answer), seed)
    except search.Conjugate as clash:
        first, second = (Object("element", (claim.answer[position],)) for position in clash.args)
        by = solve(Claim("transporter", claim.group, object=first, target=second), seed)
        pair = " to ".join(brief(claimed[position], 80) for position in clash.args)
        return refuted(claimed, f"the member {brief(str(by.answer), 80)} conjugates {pair}", right, by)
    sizes = own.claim["sizes"]
    if claim.get("sizes") not in (None, sizes):
        return refuted(claimed, f"the sizes of these elements' classes are {brief(', '.join(sizes))}", own)
    return confirmed(claimed, own)
