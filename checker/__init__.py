"""The permcert checker: `verify` returns the derivation of a certificate's claim, or raises.

It needs the standard library alone. docs/spec/format.md specifies what it reads, and docs/spec/rules.md
proves the lemmas that it applies.
"""

from collections.abc import Callable
from typing import Any

from .ledger import Derivation, Ledger
from .loading import load
from .reading import LimitReached, Rejected, choice, fields, require
from .tables import QUERIES, rule

__all__ = ["Derivation", "LimitReached", "Rejected", "verify"]

FORMAT = "permcert/1"


def verify(
    certificate: Any, *, record: bool = False, arithmetic: Callable[[int], Any] | None = None
) -> Derivation:
    """Check a certificate, given as JSON values, as JSON text or as the bytes of a file.

    Raises `Rejected` if it does not prove its claim, and `LimitReached` if finding out would cost
    too much. With `record`, the derivation keeps its steps, for writing a proof. On large degrees
    `arithmetic(degree)` stands in for the plain arithmetic; it must be trusted, and the verdict names it.
    """
    if isinstance(certificate, str):
        certificate = certificate.encode(errors="surrogatepass")
    if isinstance(certificate, bytes):
        certificate = load(certificate)
    version, claim, evidence = fields(certificate, "format claim evidence", "the certificate")
    require(type(version) is str and version == FORMAT, f"the format must be {FORMAT}")
    ledger = Ledger(record, arithmetic)
    try:
        return _derive(claim, evidence, ledger)
    except LimitReached:
        if not ledger.sampled:
            raise
    ledger = Ledger(record, arithmetic, may_sample=False)  # samples must never be the reason for a refusal
    return _derive(claim, evidence, ledger)


def _derive(claim: Any, evidence: Any, ledger: Ledger) -> Derivation:
    """One attempt at checking the claim."""
    statement = rule(QUERIES[choice(claim, "query", QUERIES, "the claim")])(claim, evidence, ledger)
    return Derivation(claim, statement, tuple(ledger.lemmas), tuple(ledger.steps), ledger.arithmetic)
