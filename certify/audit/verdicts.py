"""What an audit finds."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from certify.records.result import Result
from certify.support.errors import InputError, LimitError
from certify.support.files import FilePath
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

    def as_json(self) -> dict[str, Any]:
        """The verdict as `certify audit --json` prints it."""
        values = {"verdict": self.verdict, "line": self.line, "question": self.question}
        if self.id is not None:
            values["id"] = self.id
        if self.verdict != NOT_AUDITED:
            values |= {"claimed": self.claimed, "answer": self.answer}
        return values | {"reason": self.reason}

    def __str__(self) -> str:
        place = f"line {self.line}: " if self.line else ""
        start = f"{place}{self.verdict.upper()}: {brief(self.question)}"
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
    cause = "no certificate was accepted" if isinstance(error, Rejected) else "a limit was reached"
    return Verdict(NOT_AUDITED, f"{cause}: {str(error) or 'out of memory'}", status=3)


FAILURES = (OutOfScope, InputError, LimitError, Rejected, MemoryError, RecursionError)


def guarded(judge: Callable[..., Verdict], *arguments: Any) -> Verdict:
    """A verdict in any case, so that one bad line does not stop the rest."""
    try:
        return judge(*arguments)
    except FAILURES as error:
        return unaudited(error)


class Tally:
    """The counts of verdicts, and the exit status that they call for."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.statuses: set[int] = set()

    def add(self, verdict: Verdict) -> None:
        """Count one more."""
        self.counts[verdict.verdict] += 1
        self.statuses.add(verdict.status)

    def status(self, strict: bool = False) -> int:
        """0 only if something was confirmed, and nothing was refuted, unreadable or over a limit."""
        passed = self.counts[CONFIRMED] and not (strict and self.counts[NOT_AUDITED])
        return min(self.statuses - {0}, default=0 if passed else 2)

    def __str__(self) -> str:
        counts = ", ".join(f"{self.counts[each]} {each}" for each in (CONFIRMED, REFUTED, NOT_AUDITED))
        return counts if self.counts[CONFIRMED] or self.counts[REFUTED] else f"{counts}: nothing was audited"


class Folder:
    """Where certificates are saved, named after their lines."""

    def __init__(self, path: FilePath) -> None:
        self.path, self.counts = Path(path), Counter[int]()
        try:
            self.path.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot make the folder {path}: {error.strerror}") from None

    def save(self, verdict: Verdict) -> list[Path]:
        """Write the certificates that a verdict rests on."""
        paths = []
        for result in verdict.results:
            self.counts[verdict.line] += 1
            count = self.counts[verdict.line]
            paths.append(self.path / f"line-{verdict.line}{f'-{count}' if count > 1 else ''}.json")
            result.save(paths[-1])
        return paths


@dataclass(frozen=True)
class Report:
    """All the verdicts of one audit. It is true just if `certify audit` would exit with status 0."""

    verdicts: tuple[Verdict, ...]

    @property
    def confirmed(self) -> tuple[Verdict, ...]:
        """The right answers."""
        return self._only(CONFIRMED)

    @property
    def refuted(self) -> tuple[Verdict, ...]:
        """The wrong answers."""
        return self._only(REFUTED)

    @property
    def not_audited(self) -> tuple[Verdict, ...]:
        """The answers of which nothing is claimed."""
        return self._only(NOT_AUDITED)

    def summary(self) -> str:
        """The three counts."""
        return str(self._tally())

    def save(self, folder: FilePath) -> list[Path]:
        """Write every certificate into a folder."""
        target = Folder(folder)
        return [path for verdict in self.verdicts for path in target.save(verdict)]

    def _only(self, kind: str) -> tuple[Verdict, ...]:
        return tuple(each for each in self.verdicts if each.verdict == kind)

    def _tally(self) -> Tally:
        tally = Tally()
        for verdict in self.verdicts:
            tally.add(verdict)
        return tally

    def __iter__(self) -> Iterator[Verdict]:
        return iter(self.verdicts)

    def __bool__(self) -> bool:
        return self._tally().status() == 0

    def __str__(self) -> str:
        return "\n".join([*map(str, self.verdicts), self.summary()])


def printable(text: str) -> str:
    """Text on one line, with no control character that a terminal would obey."""
    return "".join(each if each.isprintable() else " " for each in text)


def brief(text: str, length: int = SHOWN) -> str:
    """Text cut to a length that suits a line."""
    return printable(text if len(text) <= length else text[:length] + "...")


def shown(value: Any, length: int = SHOWN) -> str:
    """An answer as a line of text gives it."""
    return brief(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), length)
