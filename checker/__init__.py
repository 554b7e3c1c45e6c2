"""The permcert checker: `verify` returns the derivation of a certificate's claim, or raises.

It needs the standard library alone. docs/spec/format.md specifies what it reads, and docs/spec/rules.md
proves the lemmas that it applies.
"""

from typing import Any

from . import coxeter, learning, membership, orbits, stabilisers, structure, words
from .ledger import Derivation, Ledger
from .loading import load
from .reading import LimitReached, Rejected, choice, fields, require

__all__ = ["Derivation", "LimitReached", "Rejected", "verify"]

FORMAT = "permcert/1"
FAMILIES = (membership, orbits, stabilisers, structure, words, coxeter, learning)
QUERIES = {query: check for family in FAMILIES for query, check in family.QUERIES.items()}


def verify(certificate: Any, *, record: bool = False) -> Derivation:
    """Check a certificate, given as JSON values, as JSON text or as the bytes of a file.

    Raises `Rejected` if it does not prove its claim, and `LimitReached` if finding out would cost
    too much. With `record`, the derivation keeps its steps, for writing a proof.
    """
    if isinstance(certificate, str):
        certificate = certificate.encode(errors="surrogatepass")
    if isinstance(certificate, bytes):
        certificate = load(certificate)
    version, claim, evidence = fields(certificate, "format claim evidence", "the certificate")
    require(type(version) is str and version == FORMAT, f"the format must be {FORMAT}")
    ledger = Ledger(record)
    try:
        return _derive(claim, evidence, ledger)
    except LimitReached:
        if not ledger.sampled:
            raise
    ledger = Ledger(record, may_sample=False)  # samples must never be the reason for a refusal
    return _derive(claim, evidence, ledger)


def _derive(claim: Any, evidence: Any, ledger: Ledger) -> Derivation:
    """One attempt at checking the claim."""
    statement = QUERIES[choice(claim, "query", QUERIES, "the claim")](claim, evidence, ledger)
    return Derivation(claim, statement, tuple(ledger.lemmas), tuple(ledger.steps))
