"""The judgement of one answer."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from certify.records.result import Result
from certify.support.errors import InputError, LimitError
from certify.support.time_limit import time_limit
from checker import Rejected

CONFIRMED, REFUTED, NOT_AUDITED = "confirmed", "refuted", "not audited"
SHOWN = 200  # characters of a value in a line of text


class OutOfScope(Exception):
    """The question is none that can be certified, or it depends on one that is not."""


@dataclass(frozen=True)
class Verdict:
    """The judgement of one answer.

    `results` are the accepted certificates that it rests on. `answer` is a right answer, and `claimed`
    the one that was given. `status` is the exit status that this verdict alone calls for.
    """

    verdict: str
    reason: str
    claimed: Any = None
    answer: Any = None
    results: tuple[Result, ...] = field(default=(), repr=False)
    status: int = 0
    line: int = 0
    question: str = ""
    id: Any = None
    file: str | None = None  # where an audit may cover several

    def as_json(self) -> dict[str, Any]:
        """The verdict as `certify audit --json` prints it."""
        values = {"verdict": self.verdict, "line": self.line, "question": self.question}
        values |= {key: value for key, value in [("id", self.id), ("file", self.file)] if value is not None}
        if self.verdict != NOT_AUDITED:
            values |= {"claimed": self.claimed, "answer": self.answer}
        return values | {"reason": self.reason}

    def place(self) -> str:
        """The line, and the file if that is named."""
        if self.file is None:
            return f"line {self.line}" if self.line else ""
        return printable(f"{self.file}:{self.line}" if self.line else self.file)

    def __str__(self) -> str:
        start = f"{self.place()}{': ' * bool(self.place())}{self.verdict.upper()}: {brief(self.question)}"
        if self.verdict == NOT_AUDITED:
            return f"{start}: {printable(self.reason)}"
        if self.verdict == CONFIRMED:
            return f"{start}: {shown(self.claimed)}"
        right = shown(self.answer, 10 * SHOWN)
        return (
            f"{start}\n    claimed: {shown(self.claimed)}\n    right:   {right}\n    reason:  {self.reason}"
        )


def confirmed(claimed: Any, *results: Result) -> Verdict:
    """The answer is right, as the first result states."""
    return Verdict(CONFIRMED, results[0].verdict, claimed, claimed, results)


def refuted(claimed: Any, reason: str, *results: Result) -> Verdict:
    """The answer is wrong. The first result has a right one."""
    return Verdict(REFUTED, reason, claimed, results[0].answer, results, status=1)


def unaudited(error: BaseException) -> Verdict:
    """The verdict on an answer whose audit ended in this error."""
    if isinstance(error, OutOfScope | InputError):
        return Verdict(NOT_AUDITED, str(error), status=2 if isinstance(error, InputError) else 0)
    if not isinstance(error, FAILURES):
        return Verdict(NOT_AUDITED, f"unexpected error: {type(error).__name__}: {error}", status=4)
    cause = "no certificate was accepted" if isinstance(error, Rejected) else "a limit was reached"
    return Verdict(NOT_AUDITED, f"{cause}: {str(error) or 'out of memory'}", status=3)


FAILURES = (OutOfScope, InputError, LimitError, Rejected, MemoryError, RecursionError)


def guarded(judge: Callable[..., Verdict], *arguments: Any, seconds: float | None = None) -> Verdict:
    """A verdict in any case, so that one bad line does not stop the rest."""
    try:
        with time_limit(seconds):
            return judge(*arguments)
    except Exception as error:
        return unaudited(error)


def printable(text: str) -> str:
    """Text on one line, with no control character that a terminal would obey."""
    return "".join(each if each.isprintable() else " " for each in text)


def brief(text: str, length: int = SHOWN) -> str:
    """Text cut to a length that suits a line."""
    return printable(text if len(text) <= length else text[:length] + "...")


def shown(value: Any, length: int = SHOWN) -> str:
    """An answer as a line of text gives it."""
    return brief(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), length)
