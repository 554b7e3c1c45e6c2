"""Words for elements, a group's identities, and a bound on its diameter."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from certify.groups.permutation import Group, Permutation, Word
from certify.groups.positions import Position
from certify.notation import read_group
from certify.queries.envelope import Json
from certify.records.result import Result, certified, check
from certify.support.attempt import Attempt
from certify.support.errors import InputError, LimitError
from certify.support.plain import plainly

if TYPE_CHECKING:
    from certify.queries.positions import PositionSolver
    from certify.queries.word import Target
    from certify.words.options import Options

MAX_SAMPLES = 10**4


class Uncertified(LimitError):
    """The search found no word within the maximum length, and the checker cannot afford to confirm it."""


@dataclass(frozen=True)
class DiameterBound:
    """A statistical statement, of which only the sampled `words` are certified.

    With this `confidence`, over half of the members have words of length at most `median_bound`,
    and so the diameter is at most `bound`. A sample with no word within the maximum has length None.
    """

    bound: int
    median_bound: int
    confidence: float
    metric: str
    lengths: tuple[int | None, ...]
    words: tuple[Result, ...] = field(repr=False)

    def __str__(self) -> str:
        within = sum(length is not None and length <= self.median_bound for length in self.lengths)
        percent = f"{min(int(self.confidence * 10**6), 10**6 - 1) / 10**4:g}%"
        return (
            f"STATISTICAL, not certified: with confidence {percent}, the diameter in {self.metric} is at "
            f"most {self.bound}.\nOf {len(self.lengths)} uniformly random members, {within} have verified "
            f"words of length at most {self.median_bound}. If over half of all members have such words, "
            "then each member is a product of two that do."
        )


def word(
    group: Any,
    element: Any = None,
    *,
    state: Any = None,
    goal: Any = None,
    scramble: Any = None,
    metric: str = "letters",
    effort: int | None = None,
    max_length: int | None = None,
    shortest: bool = False,
    memory: int | str | None = None,
    scheduler: str | None = None,
    seed: int = 0,
    plain: bool = False,
) -> Result:
    """A short word for an element, or for a target with don't-care points such as "<2,1,?,?>"; or one
    that takes the colours `state` to the colours `goal`, or undoes what a `scramble` made of the goal.

    The answer is None for a non-member, and False if no word is within `max_length`; where that cannot
    be certified, `LimitError` is raised. With `shortest`, the claim says whether the checker confirmed it.

    >>> word("(1,2,3,4,5), (1,2)", "(2,3)", shortest=True).answer
    [['a1', -1], ['a2', 1], ['a1', 1]]
    >>> word("(1,2,3,4,5), (1,2)", state="BBRRR", goal="RBBRR").answer
    [['a1', 1]]
    """
    if sum(each is not None for each in (element, state, scramble)) > 1 or (
        element is not None and goal is not None
    ):
        raise InputError(
            "give just one of an element, a state and a scramble, and a goal only with the last two"
        )
    if state is not None or scramble is not None:
        from certify.notation.puzzles.reading import PositionReader

        reader = PositionReader(group, read_group(group), goal)
        group, element = (
            reader.group,
            reader.position(state) if scramble is None else reader.scrambled(scramble),
        )
    return words_for(
        group,
        [element],
        metric=metric,
        effort=effort,
        max_length=max_length,
        shortest=shortest,
        memory=memory,
        scheduler=scheduler,
        seed=seed,
        plain=plain,
    )[0]


def words_for(
    group: Any,
    elements: Iterable[Any] | None = None,
    *,
    states: Iterable[Any] | None = None,
    goal: Any = None,
    metric: str = "letters",
    effort: int | None = None,
    max_length: int | None = None,
    shortest: bool = False,
    memory: int | str | None = None,
    scheduler: str | None = None,
    seed: int = 0,
    plain: bool = False,
) -> list[Result]:
    """What `word` gives for each of the elements or states, with the group's tables built once."""
    from certify.words.options import Options, read_memory

    if (states is not None and elements is not None) or (states is None and goal is not None):
        raise InputError("give either elements or states, and a goal only with states")
    listed = elements if states is None else states
    if isinstance(listed, str | bytes | Mapping) or not isinstance(listed, Iterable):
        raise InputError(f"the {'elements' if states is None else 'states'} must be given as a list")
    given, options = (
        read_group(group),
        Options(metric, effort, max_length, shortest, read_memory(memory), seed),
    )
    if states is not None:
        from certify.notation.puzzles.reading import PositionReader

        listed = map(PositionReader(group, given, goal).position, listed)
    targets = [read_target(each, given) for each in listed]
    with plainly(plain), solving(given, options, scheduler) as solver:
        return [answer(solver, *target) for target in targets]


def identities(
    group: Any,
    max_length: int,
    *,
    metric: str = "letters",
    memory: int | str | None = None,
    scheduler: str | None = None,
    seed: int = 0,
    plain: bool = False,
) -> Result:
    """One identity from each class up to a length. Each is certified; that none is missing is not.

    >>> identities("(1,2), (2,3)", 6).answer
    [[['a1', 2]], [['a1', 1], ['a2', 1], ['a1', 1], ['a2', 1], ['a1', 1], ['a2', 1]]]
    """
    from certify.words.options import Options, read_memory

    if max_length is None:
        raise InputError("identities need a maximum length")
    options = Options(metric, max_length=max_length, memory=read_memory(memory), seed=seed)
    with plainly(plain), solving(read_group(group), options, scheduler) as solver:
        return certified(solver.identities, seed)


def diameter(
    group: Any,
    *,
    samples: int = 20,
    confidence: float = 0.99,
    metric: str = "letters",
    effort: int | None = None,
    max_length: int | None = None,
    shortest: bool = False,
    memory: int | str | None = None,
    scheduler: str | None = None,
    seed: int = 0,
    plain: bool = False,
) -> DiameterBound:
    """A statistical bound on the diameter, from words for uniformly random members."""
    from certify.queries.word import random_members
    from certify.support.progress import progress
    from certify.words.diameter import rank_for
    from certify.words.options import Options, read_memory, require_between

    given, options = (
        read_group(group),
        Options(metric, effort, max_length, shortest, read_memory(memory), seed),
    )
    require_between(samples, 1, MAX_SAMPLES, "the number of samples")
    if not isinstance(confidence, float) or not 0 < confidence < 1:
        raise InputError(f"the confidence must lie between 0 and 1, such as 0.99, not {confidence!r}")
    rank, reached = rank_for(samples, confidence)
    found: list[Result | None] = []
    with plainly(plain), solving(given, options, scheduler) as solver, progress("samples", samples) as shown:
        for shown.done, member in enumerate(random_members(given, samples, seed)):
            try:
                found.append(answer(solver, member, prove_shortest=False))
            except Uncertified:
                found.append(None)
    words = tuple(result for result in found if result)
    if len(words) < rank:
        raise LimitError(f"only {len(words)} samples have a word within the maximum length, and {rank} must")
    median = sorted(result.claim["length"] for result in words)[rank - 1]
    lengths = tuple(result.claim["length"] if result else None for result in found)
    return DiameterBound(2 * median, median, float(reached), metric, lengths, words)


def read_target(source: Any, group: Group, **reading: str | None) -> "tuple[Target | Position, Word | None]":
    """An element or a pattern, and the word that it was written as, if it was."""
    if isinstance(source, Permutation | Position):
        return source, None
    from certify.notation import element_word, read_element, read_pattern

    if (images := read_pattern(source, group)) is not None:
        return images, None
    return read_element(source, group, **reading), element_word(source, group, **reading)


@contextmanager
def solving(group: Group, options: "Options", scheduler: str | None) -> "Iterator[PositionSolver]":
    """A solver, with its cluster if there is one."""
    from certify.queries.positions import PositionSolver
    from certify.words.running import running

    with running(scheduler, options.memory) as runner:
        yield PositionSolver(group, options, runner)


def answer(
    solver: "PositionSolver",
    target: "Target | Position",
    known: Word | None = None,
    prove_shortest: bool = True,
) -> Result:
    """The strongest claim about a target that the checker accepts within its limits."""
    drafts: list[Json] = []

    def solve(attempt: Attempt) -> Json:
        drafts.clear()
        drafts.append(solver.certificate(target, attempt, known))
        return drafts[0] if prove_shortest else not_shortest(drafts[0])

    try:
        return certified(solve, solver.options.seed)
    except LimitError as error:
        claim = drafts[0]["claim"] if drafts else {}
        if "max_length" in claim:
            raise Uncertified(
                f"the search found no word of length at most {claim['max_length']}, "
                f"but this is not certified: {error}"
            ) from None
        if not claim.get("shortest"):
            raise
        return check(not_shortest(drafts[0]))


def not_shortest(certificate: Json) -> Json:
    """The certificate without any claim that its word is shortest."""
    if not certificate["claim"].get("shortest"):
        return certificate
    return {**certificate, "claim": {**certificate["claim"], "shortest": False}, "evidence": {}}
