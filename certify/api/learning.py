"""Learning permutations from equations, knowledge closure, and ping-pong protocols."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from certify.queries.envelope import Json, envelope
from certify.records.claims import Claim
from certify.records.kinds import UNJUDGED, alone, as_certified
from certify.records.record import Answer, Query, Settings, register
from certify.records.result import Result, certified
from certify.support.errors import InputError
from certify.support.plain import plainly
from certify.support.progress import progress

BUDGET = 10**7


def learn(
    equations: Any,
    *,
    states: Any = None,
    unknowns: Any = None,
    complete: bool = False,
    budget: int = BUDGET,
    seed: int = 0,
    plain: bool = False,
) -> Result:
    """Whether equations in unknown permutations of the states are solved, contradictory or open.

    `equations` is text, a path object, or a list of equations or of (start, word, end). With `complete`,
    an open system is searched for a solution, and `LimitError` is raised after `budget` steps.

    >>> learn("1 x = 2, 2 x x = 1, 2 x = 3").answer
    {'status': 'solved', 'permutations': {'x': '(1,2,3)'}}
    """
    from certify.learning import certificates
    from certify.learning.reading.equations import read_problem

    steps = search_budget(complete, budget)
    with progress("reading"):
        problem = read_problem(equations, states, unknowns)
    return checked(lambda: certificates.learn(problem, steps), seed, plain)


def follows(
    equations: Any,
    equation: Any,
    *,
    states: Any = None,
    unknowns: Any = None,
    seed: int = 0,
    plain: bool = False,
) -> Result:
    """Whether a further equation can be derived from the equations.

    >>> follows("1 x y = 1, 1 x = 2", "2 y = 1").answer
    True
    """
    from certify.learning import certificates
    from certify.learning.reading.equations import read_problem

    with progress("reading"):
        problem = read_problem(equations, states, unknowns, question=equation or "")
    return checked(lambda: certificates.follows(problem), seed, plain)


def closure(known: Any, word: str, *, unknowns: Any = None, seed: int = 0, plain: bool = False) -> Result:
    """Whether a word is in the subgroup of the free group that the known words generate.

    >>> closure(["x y", "y^2"], "x y^-1").answer
    True
    """
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_knowledge

    knowledge = read_knowledge(known, word, unknowns)
    return checked(lambda: certificates.closure(knowledge), seed, plain)


def protocol(description: Any, *, seed: int = 0, plain: bool = False) -> Result:
    """Test a ping-pong protocol, given as text or a path object. The answer is "attack" or "secure"."""
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_protocol

    knowledge = read_protocol(description)
    return checked(lambda: certificates.protocol(knowledge), seed, plain)


def search_budget(complete: bool, budget: int) -> int | None:
    """The steps that the search for a solution may take, if one is wanted."""
    if type(budget) is not int or budget < 1:
        raise InputError(f"the budget must be a positive integer, not {budget!r}")
    return budget if complete else None


def checked(solve: Callable[[], tuple[Json, Json]], seed: int, plain: bool = False) -> Result:
    """The result of a solver that gives a claim and its evidence. Folding leaves nothing to chance."""
    with plainly(plain):
        return certified(lambda _: envelope(*solve()), seed)


def solve_system(claim: Claim, settings: Settings) -> Result:
    """The answer to a claim about equations."""
    stated: Json = {argument.key: claim[argument.key] for argument in SYSTEM} | {"seed": settings.seed}
    return follows(**stated, equation=claim["equation"]) if claim.query == "follows" else learn(**stated)


def solve_knowledge(claim: Claim, settings: Settings) -> Result:
    """The answer to a claim about known words. A protocol's claim holds just these, and no description."""
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_knowledge

    pairs = claim["known"]
    if not all(isinstance(pair, list) and len(pair) == 2 and isinstance(pair[0], str) for pair in pairs):
        raise InputError("'known' must list [name, word] pairs")
    words = {f"w{number}": word or "()" for number, (_, word) in enumerate(pairs, 1)}
    knowledge = read_knowledge(words, claim["word"] or "()", claim["unknowns"])
    if len(dict(pairs)) == len(pairs) == len(knowledge.known):
        knowledge = replace(knowledge, known=dict(zip(dict(pairs), knowledge.known.values(), strict=True)))
    solve = certificates.protocol if claim.query == "protocol" else certificates.closure
    return checked(lambda: solve(knowledge), settings.seed)


def status_and_solution(claim: Claim) -> Any:
    """An open system may show any solution, and a cycle may begin anywhere."""
    answer = claim.answer
    if not isinstance(answer, dict):
        return answer
    solved = answer.get("status") == "solved" and isinstance(answer.get("permutations"), dict)
    images = {name: images_of(cycles) for name, cycles in answer["permutations"].items()} if solved else {}
    return [answer.get("status"), images]


def images_of(cycles: Any) -> dict[str, str]:
    """The images of the states in a string of cycles, wherever each cycle begins."""
    listed = [cycle.split(",") for cycle in "".join(str(cycles).split())[1:-1].split(")(") if cycle]
    return {x: y for cycle in listed for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True)}


def unordered(images: Any) -> Any:
    """Images by unknown, in which the order of a list of states does not count."""
    if not isinstance(images, dict):
        return images
    return {name: sorted(each, key=str) if isinstance(each, list) else each for name, each in images.items()}


def beside(*free: str) -> Answer:
    """An answer with findings that the question does not determine."""
    return replace(UNJUDGED, findings=dict.fromkeys(free, lambda value, claim: None))


UNKNOWNS = as_certified("unknowns", list, optional=True)
SYSTEM = (as_certified("states", list, optional=True), UNKNOWNS, as_certified("equations", list))
KNOWLEDGE = (UNKNOWNS, as_certified("known", list), as_certified("word", str))
LEARNT = replace(
    UNJUDGED,
    findings={
        "forced": alone(unordered),
        "missing": alone(unordered),
        "unobserved": alone(unordered),
        **beside("conflict", "suspects").findings,
    },
    gist=status_and_solution,
)

register(Query("learn", SYSTEM, LEARNT, solve_system, on_group=False))
register(
    Query(
        "follows", (*SYSTEM, as_certified("equation", str)), beside("refuted"), solve_system, on_group=False
    )
)
register(Query("closure", KNOWLEDGE, beside("witness"), solve_knowledge, on_group=False))
register(Query("protocol", KNOWLEDGE, beside("witness"), solve_knowledge, on_group=False))
