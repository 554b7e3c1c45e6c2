"""Answers that the checker has accepted."""

import json
import marshal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import checker
from certify.checking import verify
from certify.queries.envelope import Json
from certify.support.attempt import Attempt, retrying
from certify.support.errors import InputError, LimitError
from certify.support.files import FilePath, write_atomically
from certify.support.plain import is_plain, plainly
from certify.support.progress import progress


@dataclass(frozen=True)
class Result:
    """A verified claim and its certificate. The properties hand out copies, so nothing can change it."""

    verdict: str
    _claim: Json = field(repr=False, compare=False)
    _certificate: bytes = field(repr=False)
    _plain: bool = field(default=False, repr=False, compare=False)  # a proof checks again, in the same way

    @property
    def claim(self) -> Json:
        """The theorem that was verified."""
        return dict(copied(self._claim))

    @property
    def answer(self) -> Any:
        """The claim's answer, as JSON values. An order is a decimal string; `int(result)` is its value."""
        return copied(self._claim["answer"])

    @property
    def certificate(self) -> Json:
        """The certificate, as JSON values."""
        return dict(json.loads(self._certificate))

    def save(self, path: FilePath) -> None:
        """Write the certificate atomically, gzipped if the name ends in .gz."""
        write_atomically(path, self._certificate)

    def proof(
        self,
        format: str = "text",
        *,
        detail: str = "normal",
        fragment: bool = False,
        templates: FilePath | None = None,
    ) -> str:
        """The proof as text, markdown, latex, html or coq."""
        from certify.proofs import prove

        with checker_limits(), plainly(self._plain):
            return prove(self._certificate, format, detail=detail, fragment=fragment, templates=templates)

    def to_sympy(self) -> Any:
        """The permutations in the answer, as SymPy objects."""
        from certify.notation.sympy_objects import answer_to_sympy

        return answer_to_sympy(self.claim)

    def _repr_html_(self) -> str:
        return self.proof("html", fragment=True)

    def __bool__(self) -> bool:
        answer = self._claim["answer"]
        return answer is not False and answer is not None

    def __int__(self) -> int:
        from decimal import Decimal  # int() itself refuses a string of over 4,300 digits

        if self._claim["query"] not in ("order", "index", "transitivity"):
            raise TypeError("only an order, an index or a transitivity converts to an integer")
        return int(Decimal(self.answer))

    def __str__(self) -> str:
        return self.verdict


@contextmanager
def checker_limits() -> Iterator[None]:
    """Report the checker's limits as the solver's are reported."""
    try:
        yield
    except checker.LimitReached as error:
        raise LimitError(f"in the checker, {error}") from None


def copied(value: Any) -> Any:
    """A deep copy of JSON values, many times quicker than `copy.deepcopy`."""
    return marshal.loads(marshal.dumps(value, 2))  # later versions keep a table of every object


def serialise(value: Any) -> str:
    """Compact JSON."""
    return json.dumps(value, separators=(",", ":"))


def check(certificate: Json | str | bytes, *, plain: bool = False) -> Result:
    """Verify a certificate, given as JSON values, JSON text or a file's bytes; or raise `Rejected`."""
    if isinstance(certificate, bytes) and certificate.startswith(b"\x1f\x8b"):
        from checker.loading import load

        with checker_limits():
            certificate = load(certificate)
    with plainly(plain):
        return accept(certificate)[0]


def accept(certificate: Json | str | bytes, record: bool = False) -> tuple[Result, checker.Derivation]:
    """Put the very bytes that would be saved before the checker."""
    if not isinstance(certificate, str | bytes):
        try:
            certificate = serialise(certificate) + "\n"
        except (TypeError, ValueError, RecursionError) as error:
            raise checker.Rejected(f"the certificate is not made of JSON values: {error}") from None
    data = certificate.encode(errors="surrogatepass") if isinstance(certificate, str) else certificate
    with checker_limits(), progress("checking"):
        derivation = verify(data, record=record)
    return Result(str(derivation), derivation.claim, data, is_plain()), derivation


def certified(solve: Callable[[Attempt], Json], seed: int = 0, elementary: bool = False) -> Result:
    """Run a solver until the checker accepts its certificate. Chance can spoil a try, never an answer."""
    return derived(solve, seed, elementary)[0]


def derived(
    solve: Callable[[Attempt], Json], seed: int, elementary: bool, record: bool = False
) -> tuple[Result, checker.Derivation]:
    """`certified`, with the checker's derivation too."""
    if type(seed) is not int:
        raise InputError(f"the seed must be an integer, not {seed!r}")

    def once(attempt: Attempt) -> tuple[Result, checker.Derivation]:
        with progress("solving"):
            certificate = solve(attempt)
        return accept(certificate, record)

    return retrying(once, checker.Rejected, seed, elementary)
