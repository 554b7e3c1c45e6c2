"""What the verdicts of an audit come to."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from certify.records.result import Result
from certify.records.verdicts import CONFIRMED, NOT_AUDITED, REFUTED, Verdict
from certify.support.errors import InputError
from certify.support.files import FilePath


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

    def save(self, line: int, results: Iterable[Result]) -> list[Path]:
        """Write the certificates of one line."""
        paths = []
        for result in results:
            self.counts[line] += 1
            count = self.counts[line]
            paths.append(self.path / f"line-{line}{f'-{count}' if count > 1 else ''}.json")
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
        return [path for verdict in self.verdicts for path in target.save(verdict.line, verdict.results)]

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
