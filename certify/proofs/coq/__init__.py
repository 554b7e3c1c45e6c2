"""Formal proofs: a verified certificate as a file that Coq checks on its own."""

from certify.checking import verify
from certify.proofs.coq.cost import require_affordable
from certify.proofs.coq.evidence import QUERIES, NotElementary, Theorem, read_theorem
from certify.proofs.coq.solving import solved_again
from certify.proofs.coq.writing import write_file
from certify.support.errors import InputError
from certify.support.progress import progress
from checker.loading import load


def to_coq(certificate: bytes) -> str:
    """Verify a certificate, then state and prove its claim in Coq."""
    return write_file(theorem_of(certificate))


def theorem_of(certificate: bytes) -> Theorem:
    """The certificate's claim, with elementary evidence that Coq can get through."""
    with progress("checking"):
        claim = verify(certificate).claim
    if claim["query"] not in QUERIES:
        raise InputError(
            f"Coq proofs do not cover the query {claim['query']!r}; they cover {', '.join(QUERIES)}"
        )
    try:
        theorem = read_theorem(claim, load(certificate)["evidence"])
    except NotElementary:
        with progress("solving again by the elementary rule"):
            theorem = read_theorem(claim, solved_again(claim))
    require_affordable(theorem)
    return theorem
