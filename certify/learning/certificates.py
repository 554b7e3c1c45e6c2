"""The claim and the evidence for each question."""

from array import array
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from operator import lt
from typing import Any, NamedTuple

from certify.learning.actions import Model, action_of, in_cycles, written
from certify.learning.completion import complete
from certify.learning.conflicts import explain
from certify.learning.folding.graph import Graph, Trace
from certify.learning.folding.system import System, Words
from certify.learning.products import product
from certify.learning.reading.equations import Problem
from certify.learning.reading.known_words import Knowledge
from certify.learning.reading.spelling import encode
from certify.support.errors import LimitError

Json = dict[str, Any]

COUNTEREXAMPLE_STEPS = 100_000


class Parts(NamedTuple):
    """What goes into a certificate."""

    claim: Json
    evidence: Json


def numbering(lines: Sequence[int]) -> Sequence[int]:
    """Each equation's number in the claim: its line, unless some line has more than one."""
    return lines if all(map(lt, lines, lines[1:])) else range(1, len(lines) + 1)


def _stated(problem: Problem, query: str, numbers: Sequence[int]) -> Json:
    equations = problem.equations[: len(numbers)]
    if numbers and numbers[-1] > len(numbers):
        equations = [""] * numbers[-1]
        for number, equation in zip(numbers, problem.equations, strict=False):
            equations[number - 1] = equation
    system = problem.system
    return {"query": query, "states": system.states, "unknowns": system.unknowns, "equations": equations}


def _whole(trace: Trace, problem: Problem, numbers: Sequence[int]) -> Json:
    """The trace as a certificate has it. The reader has already applied equations such as ?a = 2."""
    used = sorted({*trace.equations, *problem.aliases}) if problem.aliases else trace.equations
    return Trace(used, trace.merges).within(numbers)._asdict()


def _shown(problem: Problem, key: str, model: Model | None) -> Json:
    """A model's cycles under this key, with its places if some state is unobserved."""
    cycles, places = written(problem.system, model) if model else ({}, {})
    return {key: cycles} | ({"places": places} if problem.unobserved else {})


def _answer(problem: Problem, status: str, solution: Model | None = None) -> Json:
    return {"answer": {"status": status} | _shown(problem, "permutations", solution)}


def _places(problem: Problem, graph: Graph) -> dict[str, int]:
    return {name: graph.root(vertex) for name, vertex in problem.unobserved.items()}


def learn(problem: Problem, budget: int | None = None) -> Parts:
    """Solved, contradictory or open. With a budget, an open system is searched for a solution."""
    system, numbers = problem.system, numbering(problem.lines)
    claim, graph = _stated(problem, "learn", numbers), Graph(system, stop_when_solved=not system.unobserved)
    if graph.contradictory or (graph.solved and not system.unobserved and graph.refutes(system)):
        trace, suspects, action = explain(graph)
        evidence: Json = {"trace": _whole(trace, problem, numbers)}
        claim |= {
            "conflict": list(evidence["trace"]["equations"]),
            "suspects": [numbers[i] for i in suspects],
        }
        cycles = None if action is None else in_cycles(system, action)
        return Parts(claim | _answer(problem, "contradictory"), evidence | {"action": cycles})
    evidence = {"trace": _whole(graph.trace_of_images(problem.unobserved.values()), problem, numbers)}
    if places := _places(problem, graph):
        claim["unobserved"] = {
            name: system.states[x] if x < graph.states else None for name, x in places.items()
        }
    if graph.solved and all(place < graph.states for place in places.values()):
        return Parts(claim | _answer(problem, "solved", Model(action_of(graph), places)), evidence)
    solution = None if budget is None else complete(graph, budget, problem.unobserved)
    claim |= _images(graph) | _answer(problem, "open", solution)
    return Parts(claim, evidence | _shown(problem, "action", Model(action_of(graph, apart=True), places)))


def _images(graph: Graph) -> Json:
    states, unknowns = graph.system.states, graph.system.unknowns
    forced: dict[str, dict[str, str]] = {name: {} for name in unknowns}
    for source, unknown, target, _ in graph.forced:
        forced[unknowns[unknown]][states[source]] = states[target]
    missing = {name: [state for state in states if state not in forced[name]] for name in unknowns}
    return {"forced": forced, "missing": missing}


def follows(problem: Problem) -> Parts:
    """Whether the last equation follows from the others."""
    system, last = problem.system, len(problem.lines) - 1
    numbers = numbering(problem.lines[:last])
    claim = _stated(problem, "follows", numbers) | {"equation": problem.equations[last]}
    graph = Graph(system.asking())
    end = system.ends[last]
    if graph.contradictory or graph.root(graph.tip) == graph.root(end):
        trace = graph.trace_of_contradiction() if graph.contradictory else graph.trace([graph.tip, end])
        trace = trace._replace(equations=[equation for equation in trace.equations if equation != last])
        return Parts(claim | {"answer": True}, {"trace": _whole(trace, problem, numbers)})
    solution = None
    with suppress(LimitError):
        apart = graph.root(graph.tip), graph.root(end)
        solution = complete(graph, COUNTEREXAMPLE_STEPS, problem.unobserved, apart)
    model = solution or Model(action_of(graph), _places(problem, graph))
    moved = (point for each in model.images for point, image in each.items() if point != image)
    refuted = all(point < graph.states for point in chain(moved, model.places.values()))
    return Parts(claim | {"answer": False, "refuted": refuted}, _shown(problem, "action", model))


def closure(knowledge: Knowledge) -> Parts:
    """Whether the word is in the closure of the known words."""
    inside, witness = _witness(knowledge, undo=False)
    return Parts(_known(knowledge, "closure") | {"answer": inside, "witness": witness}, {})


def protocol(knowledge: Knowledge) -> Parts:
    """An attack, which undoes the word, or an action that shows there is none."""
    attack, witness = _witness(knowledge, undo=True)
    answer = "attack" if attack else "secure"
    return Parts(_known(knowledge, "protocol") | {"answer": answer, "witness": witness}, {})


def _known(knowledge: Knowledge, query: str) -> Json:
    known = list(knowledge.known.items())
    return {"query": query, "unknowns": knowledge.unknowns, "known": known, "word": knowledge.word}


def _witness(knowledge: Knowledge, undo: bool) -> tuple[bool, Any]:
    """A product for the word (with `undo`, for its inverse), or an action that separates it."""
    letters = encode([*knowledge.known.values(), knowledge.word], knowledge.unknowns)
    known, word = [letters[each] for each in knowledge.known.values()], letters[knowledge.word]
    if undo:
        word = array("i", [letter ^ 1 for letter in reversed(word)])
    system = System.of_known(knowledge.unknowns, Words.of([*known, word]))
    graph = Graph(system.asking())
    if graph.root(graph.tip) == 0:
        return True, product(graph, forwards=undo)
    return False, in_cycles(system, action_of(graph))
