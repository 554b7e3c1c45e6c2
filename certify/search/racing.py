"""No one strategy suits all problems. So several take turns, and the first to finish gives the answer."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from certify.groups.arithmetic.domain import Perm
from certify.groups.objects import Object
from certify.groups.permutation import Permutation
from certify.search.backtrack import Backtrack, Known
from certify.search.paths import Outcome, Path, Strategy, Work
from certify.search.problems import Ambient, Shape, domain_of
from certify.support.attempt import Attempt
from certify.support.errors import LimitError
from certify.support.progress import Task

BUDGET = 3 * 10**8  # steps, each of which takes about a microsecond
FIRST_TURN = 30_000  # steps, and `TURN_BY_SIZE` more for each vertex
TURN_BY_SIZE = 100
GROWTH = 2
LONG_BASE = 12
READ = 24  # vertices

Job = Callable[[Backtrack], Work[Outcome]]
Finish = tuple[Backtrack, Outcome]


@dataclass
class Race:
    """The searches for one question, within some groups."""

    groups: Sequence[Ambient]
    attempt: Attempt
    task: Task = field(default_factory=lambda: Task("searching"))  # whose `done` counts the steps

    def spend(self, steps: int) -> None:
        """Count steps against the budget."""
        self.task.done += steps
        if self.task.done > BUDGET:
            raise LimitError(f"the search has used up its budget of {BUDGET:,} steps")

    def strategies(self) -> Iterator[list[Strategy]]:
        """Those that join in each round. The later ones choose at random."""
        top = Strategy(False, True, "smallest")
        if all(group.symmetric for group in self.groups):
            yield [top, top._replace(cell="largest")]
            late = top._replace(cell="probed")
        else:
            late = Strategy(True, True, "probed")
            deep = [
                Strategy(True, False, "smallest"),
                Strategy(True, False, "largest"),
                late._replace(cell="smallest"),
            ]
            yield [top, *deep] if self.is_loose else [*deep, top]
        for turn in count():
            yield [late] * (turn % 2)

    @cached_property
    def is_loose(self) -> bool:
        """Whether a group has a long base, and so may be nearly all that keeps its orbital graphs."""
        return any(len(group.structure.base()) > LONG_BASE for group in self.groups)

    def finishers(self, source: Shape, job: Job[Outcome], briefly: bool = False) -> Iterator[Finish[Outcome]]:
        """The job done under each strategy that finishes in the earliest round, or `briefly` in the first."""

        def whole(strategy: Strategy) -> Work[Finish[Outcome]]:
            path = Path(self.groups, source, strategy, self.attempt.random)
            yield from path.build()
            search = Backtrack(path)
            return search, (yield from job(search))

        runners: dict[Work[Finish[Outcome]], int] = {}  # the steps that each has taken or announced
        allowance, last = FIRST_TURN + TURN_BY_SIZE * source.size, briefly
        for joining in self.strategies():
            runners.update(dict.fromkeys(map(whole, joining), 0))
            for runner in runners:
                try:
                    while runners[runner] < allowance:
                        runners[runner] += (steps := next(runner))
                        self.spend(steps)
                except StopIteration as finished:
                    last = True
                    yield finished.value
            if last:
                return
            allowance *= GROWTH

    def best(self, source: Shape, job: Job[Outcome]) -> Finish[Outcome]:
        """The first to finish; but on few points, where a person may read the proof, the shortest."""
        finishers = self.finishers(source, job)
        return min(finishers, key=lambda each: each[0].length()) if source.size <= READ else next(finishers)

    def symmetries(self, source: Shape) -> Finish[Known]:
        """All the symmetries of an object, and the search that showed it."""
        return self.best(source, Backtrack.symmetries)

    def transporter(self, source: Shape, target: Shape) -> tuple[Backtrack, Perm | None, Known]:
        """A transporter or None. The target's symmetries are found only if a short try does not do."""
        known = Known()
        for search, found in self.finishers(
            source, lambda each: each.transporter(target, known), briefly=True
        ):
            if found is not None or not search.cases or source.size > READ:
                return search, found, known
        known = Known(self.symmetries(target)[1].generators)
        return *self.best(source, lambda each: each.transporter(target, known)), known


def symmetry_generators(
    generators: Sequence[Permutation], thing: Object, attempt: Attempt
) -> list[Permutation]:
    """Generators for the symmetries of an object, very probably all of them, with no certificate."""
    domain = domain_of(generators, thing)
    race = Race([Ambient(domain, generators, attempt)], attempt)
    return [domain.decode(each.perm) for each in race.symmetries(Shape(domain, thing, attempt))[1].generators]
