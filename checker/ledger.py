"""What one check has spent and what it has shown."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from .reading import at, within

MAX_WORK = 5 * 10**10  # a unit is about one look-up of an image
LOOP = 16  # the work of one turn of a Python loop
MAX_CELLS = 5 * 10**8  # images held in memory, at up to 8 bytes each
CACHE_CELLS = 3 * 10**7  # further images that may be kept only to save work


@dataclass(frozen=True)
class Step:
    """One use of a lemma, or one evaluation under it, with the values that were checked."""

    lemma: str
    values: dict[str, Any]
    steps: list["Step"] = field(default_factory=list)


@dataclass(frozen=True)
class Derivation:
    """A verified claim, the lemmas that it rests on and, if they were recorded, the steps."""

    claim: dict[str, Any]
    statement: str
    lemmas: tuple[str, ...]
    steps: tuple[Step, ...] = field(repr=False)
    arithmetic: str = ""  # named if the degree is large; a smaller one is always checked in plain Python

    def __str__(self) -> str:
        arithmetic = f" Arithmetic: {self.arithmetic}." if self.arithmetic else ""
        return f"VERIFIED: {self.statement}. By: {'; '.join(self.lemmas)}.{arithmetic}"


class Ledger:
    """Counts work and memory against the limits, and collects the steps."""

    def __init__(
        self, record: bool, offered: Callable[[int], Any] | None = None, may_sample: bool = True
    ) -> None:
        self.record, self.may_sample, self.sampled = record, may_sample, False
        self.offered = offered  # the caller's arithmetic for large degrees
        self.arithmetic = ""  # the name of the one that a large degree has used
        self.work = self.cells = self.cached = 0
        self.lemmas: dict[str, None] = {}
        self.steps: list[Step] = []

    def expect(self, units: int) -> None:
        """Refuse now if `units` more work would pass the limit."""
        within(self.work + units, MAX_WORK, "the work needed")

    def spend(self, units: int) -> None:
        """Count work: before it is done, unless the memory that is held bounds it."""
        self.work += units
        if self.work > MAX_WORK:
            self.expect(0)

    def hold(self, cells: int) -> None:
        """Count memory that is about to be taken."""
        self.cells += cells
        within(self.cells, MAX_CELLS, "the number of images held in memory")

    def may_cache(self, cells: int) -> bool:
        """Whether there is room to remember a result."""
        self.cached += cells
        return self.cached <= CACHE_CELLS

    def note(self, kind: str, /, **values: Any) -> None:
        """Record an evaluation under the current lemma."""
        if self.record:
            self.steps.append(Step(kind, values))

    @contextmanager
    def step(self, lemma: str, /, **values: Any) -> Iterator[dict[str, Any]]:
        """Check the hypotheses of `lemma` inside this block, which may add to the yielded values."""
        self.lemmas[lemma] = None
        outer, self.steps = self.steps, []
        with at(lemma):
            yield values
        inner, self.steps = self.steps, outer
        if self.record:
            outer.append(Step(lemma, values, inner))
