"""Making a contradiction useful: few equations in it, and a guess at which observations are wrong."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from certify.learning.actions import Images, action_of
from certify.learning.folding.graph import Graph, Trace
from certify.learning.folding.system import System
from certify.learning.word_search import Move, chain, inverse, reduce

ROUNDS = 30  # of setting a conflict aside, to reach equations that agree
ROUND_MERGES = 3 * 10**7  # that all the rounds may make
CHAIN_LETTERS = 2 * 10**7
SHRINKING_LETTERS = 200_000  # that dropping equations from a conflict may fold


class Conflict(NamedTuple):
    """A trace that merges two states. Without the suspects, if any, all equations hold in the action."""

    trace: Trace
    suspects: list[int]
    action: Images | None


def explain(graph: Graph) -> Conflict:
    """The conflict in the system of a graph that is contradictory, or refutes equations that it left out."""
    system, everything = graph.system, range(len(graph.system.words))
    if system.unobserved:  # suspects are found by walking each word from a known start
        return Conflict(shrink(system, graph.trace_of_contradiction().equations), [], None)
    reference = _agreeing_part(graph)
    suspects = [] if reference.contradictory else reference.refutes(system)
    conflict = suspects and _chain_against(reference, system, suspects[0])
    if not conflict:
        conflict = graph.trace_of_contradiction().equations if graph.contradictory else []
    trace = shrink(system, conflict or _conflict_in(system, range(suspects[0] + 1)))
    if not 0 < len(suspects) <= max(1, len(system.words) // 10):
        return Conflict(trace, [], None)
    others = reference if reference.solved else Graph(system.only(_without(everything, suspects)))
    return Conflict(trace, [], None) if others.contradictory else Conflict(trace, suspects, action_of(others))


def _without(numbers: Sequence[int], dropped: Sequence[int]) -> list[int]:
    gone = set(dropped)
    return [number for number in numbers if number not in gone]


def _conflict_in(system: System, numbers: Sequence[int]) -> list[int]:
    """The equations that a contradiction among these needs; none if they agree."""
    graph = Graph(system.only(numbers))
    return graph.trace_of_contradiction().within(numbers).equations if graph.contradictory else []


def _agreeing_part(graph: Graph) -> Graph:
    """Set conflicts aside until the rest agree, or the effort is spent."""
    merges = 0
    for _ in range(ROUNDS):
        merges += graph.merges + graph.size // 10
        if not graph.contradictory or merges > ROUND_MERGES:
            break
        rest = _without(range(len(graph.system.words)), graph.trace_of_contradiction().equations)
        graph = Graph(graph.system.only(rest), stop_when_solved=True)
    return graph


def _chain_against(reference: Graph, system: System, suspect: int) -> list[int]:
    """The suspect, and a few equations that take its word to another end; or none, if none are found."""
    incident: list[list[int]] = [[] for _ in system.states]
    for number, (start, end) in enumerate(zip(system.starts, system.ends, strict=True)):
        incident[start].append(number)
        incident[end].append(~number)
    wrong = set(reference.refutes(system))

    def moves(state: int) -> Iterator[Move]:
        for code in incident[state]:
            if (number := max(code, ~code)) not in wrong:
                word = reduce(system.words[number])
                if code >= 0:
                    yield Move((number, 1), word, system.ends[number])
                else:
                    yield Move((number, -1), inverse(word), system.starts[number])

    remembered = cache(lambda state: list(moves(state)))
    start = end = system.starts[suspect]
    for letter in system.words[suspect]:
        end = reference.table[2 * len(system.unknowns) * end + letter]
    found = chain(start, reduce(system.words[suspect]), end, (remembered, remembered), 1, CHAIN_LETTERS)
    return _conflict_in(system, sorted({suspect, *(number for number, _ in found or [])}))


def shrink(system: System, conflict: list[int]) -> Trace:
    """Drop equations that a contradiction can do without, until none can go or the effort is spent."""
    part = system.only(conflict).on_its_states()
    kept, tried, letters = list(range(len(conflict))), set(), 0
    while untried := [number for number in kept if number not in tried]:
        letters += sum(len(part.words[number]) + 1 for number in kept)
        if letters > SHRINKING_LETTERS:
            break
        tried.add(untried[0])
        kept = _conflict_in(part, _without(kept, untried[:1])) or kept
    return Graph(part.only(kept)).trace_of_contradiction().within(kept).within(conflict)
