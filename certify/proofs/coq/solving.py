"""Elementary evidence for a claim that was verified by other rules."""

import json
from random import Random

import checker
from certify.checking import verify
from certify.groups.analysis import analyse
from certify.groups.permutation import Group, Permutation
from certify.proofs.coq.cost import require_prospect, too_large
from certify.proofs.coq.evidence import Theorem, read_claim
from certify.queries import membership, stabilisers
from certify.queries.envelope import Json, envelope
from certify.support.attempt import Attempt, retrying
from certify.support.errors import LimitError


def solved_again(claim: Json) -> Json:
    """Evidence for the same claim that uses Schreier's lemma alone, and that the checker accepts."""
    theorem = read_claim(claim)
    group = Group(tuple(map(Permutation.from_cycles, theorem.generators)), tuple(claim["names"]))
    require_prospect(theorem, analyse(group.generators, Attempt(Random(0))).factors())

    def once(attempt: Attempt) -> Json:
        evidence: Json = solve(theorem, group, attempt)["evidence"]
        verify(json.dumps(envelope(claim, evidence)))
        return evidence

    try:
        return retrying(once, checker.Rejected, seed=0, elementary=True)
    except (LimitError, checker.LimitReached) as error:
        raise too_large(str(error)) from None


def solve(theorem: Theorem, group: Group, attempt: Attempt) -> Json:
    """One try at a certificate, which keeps the claim's own base or stabiliser generators."""
    claim, others = theorem.claim, list(map(Permutation.from_cycles, theorem.others))
    match claim["query"]:
        case "member":
            return membership.member(group, others[0], attempt, readable=False)
        case "subgroup":
            return membership.subgroup(group, others, attempt, readable=False)
        case "base":
            return stabilisers.base(group, attempt, claim["answer"])
        case "stabiliser":
            return stabilisers.stabiliser(group, claim["points"], attempt, others)
    return stabilisers.order(group, attempt)
