"""Evidence that Coq can replay, for a claim that was verified by a rule that its library lacks."""

import json

import checker
from certify.checking import verify
from certify.groups.analysis import analyse
from certify.groups.permutation import Permutation
from certify.proofs.coq.theorems import Theorem
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, envelope
from certify.queries.membership import sifting_evidence
from certify.support.attempt import Attempt, retrying

PROVED_REASONS = ("words", "sifting", "orbit", "parity")


def is_replayable(theorem: Theorem) -> bool:
    """Whether the library has each rule of the evidence."""
    return theorem.reason.get("by", "sifting") in PROVED_REASONS and not rests_on_trees(theorem)


def rests_on_trees(theorem: Theorem) -> bool:
    """Whether a stabiliser's generators may be what a normal step left, which Coq's trees would not give."""
    evidence = theorem.evidence
    listed = "generated" in evidence and evidence["generated"] is None
    return listed and any(step["rule"] == "normal" for step in evidence["group"]["steps"])


def solved_again(theorem: Theorem) -> Theorem:
    """The same claim, with replayable evidence that the checker accepts."""

    def once(attempt: Attempt) -> Json:
        evidence = new_evidence(theorem, attempt)
        verify(json.dumps(envelope(theorem.claim, evidence)))
        return evidence

    return Theorem(theorem.claim, retrying(once, checker.Rejected, seed=0, elementary=False))


def new_evidence(theorem: Theorem, attempt: Attempt) -> Json:
    """One try at a chain to take the place of the part that cannot be replayed."""
    evidence, others = theorem.evidence, list(map(Permutation.from_cycles, theorem.others))
    if rests_on_trees(theorem):
        return evidence | {"generated": Description(analyse(others, attempt), attempt).evidence}
    structure = analyse(list(map(Permutation.from_cycles, theorem.generators)), attempt)
    if theorem.claim["query"] == "order":
        return {"group": Description(structure, attempt).evidence}
    reason = sifting_evidence(structure, others[evidence.get("outsider", 0)], attempt)
    return evidence | {"reason": reason} if "outsider" in evidence else reason
