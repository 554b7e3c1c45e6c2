"""The outcome of one case."""

import time
from typing import NamedTuple

import checker
from certify.checking import verify
from certify.corpus.cases import Case, gives_reason, is_outdated, read_case
from certify.corpus.comparing import disagreement, question, stored
from certify.corpus.folders import Entry
from certify.queries.envelope import Json
from certify.records.record import TABLE, Settings
from certify.support.errors import InputError, LimitError

PASSED, FAILED, UNREADABLE, LIMITED = range(4)  # each is the exit status that it causes
LABELS = ("passed", "FAILED", "UNREADABLE", "LIMIT REACHED")


class Outcome(NamedTuple):
    """How a case fared. `checks` names those that it passed."""

    file: str
    place: str
    name: str | None
    status: int
    message: str
    checks: tuple[str, ...]
    seconds: float

    def __str__(self) -> str:
        line = f"{LABELS[self.status]} {self.place}{f' ({self.name})' if self.name else ''}: {self.message}"
        return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in line)


class Failure(Exception):
    """A case does not behave as it was stored."""


def run_entry(entry: Entry, again: bool) -> Outcome:
    """The outcome of one case, whatever happens to it."""
    start, case, checks, status, message = time.perf_counter(), Case(), [], PASSED, ""
    try:
        if not isinstance(entry.content, str):
            raise entry.content
        case = read_case(entry.content)
        checks = check_case(case, again)
    except Failure as error:
        status, message = FAILED, str(error)
    except InputError as error:
        status, message = UNREADABLE, str(error)
    except (LimitError, checker.LimitReached, MemoryError) as error:
        status, message = LIMITED, str(error) or "out of memory"
    except Exception as error:  # a crash is the regression that a corpus is there to report
        status, message = FAILED, f"permcert crashed with {type(error).__name__}: {error}"
    seconds = time.perf_counter() - start
    return Outcome(entry.file, entry.place(), case.name, status, message, tuple(checks), seconds)


def check_case(case: Case, again: bool) -> list[str]:
    """The checks that a case passes, or `Failure`. One with no certificate is always solved."""
    if case.forgery is not None:
        rejection = rejection_of(case.forgery)
        reason = case.reason or ""
        if not gives_reason(rejection, reason) and not is_outdated(case.forgery, reason):
            raise Failure(f"the forgery is rejected for another reason than '{case.reason}': {rejection}")
        return ["rejected"]
    checks, expected = [], case.claim or {}
    if case.certificate is not None:
        verified = stored_claim(case.certificate)
        expected = verified if case.claim is None else case.claim
        if expected is not verified and question(expected) != question(verified):
            raise Failure("the stored certificate answers another question than the claim's")
        if difference := disagreement(expected, verified):
            raise Failure(f"the stored certificate disagrees with the claim: {difference}")
        checks.append("verified")
    if again or case.certificate is None:
        fresh_certificate(expected)
        checks.append("solved")
    return checks


def rejection_of(forgery: Json | str | bytes) -> str:
    """Why the checker rejects a forgery."""
    try:
        derivation = verify(forgery)
    except checker.Rejected as error:
        return str(error)
    raise Failure(f"the forgery is accepted, and shows that {derivation.statement}")


def stored_claim(certificate: Json) -> Json:
    """The claim of a certificate that must be accepted."""
    try:
        return verify(certificate).claim
    except checker.Rejected as error:
        raise Failure(f"the stored certificate is rejected: {error}") from None


def fresh_certificate(expected: Json) -> Json:
    """The solver's certificate for a claim's question, whose answer must agree with the claim's."""
    claim = stored(expected)
    try:
        result = TABLE[claim.query].solve(claim, Settings())
    except checker.Rejected as error:
        raise Failure(f"the solver's certificate is rejected: {error}") from None
    if difference := disagreement(expected, result.claim):
        raise Failure(f"the solver disagrees with the claim: {difference}")
    return result.certificate
