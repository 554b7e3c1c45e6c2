"""Learning permutations from equations, knowledge closure, and ping-pong protocols."""

from collections.abc import Callable
from typing import Any

from certify.queries.envelope import Json, envelope
from certify.records.result import Result, certified
from certify.support.errors import InputError
from certify.support.progress import progress

__all__ = ["closure", "follows", "learn", "protocol"]

BUDGET = 10**7


def learn(
    equations: Any,
    *,
    states: Any = None,
    unknowns: Any = None,
    complete: bool = False,
    budget: int = BUDGET,
    seed: int = 0,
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
    return checked(lambda: certificates.learn(problem, steps), seed)


def follows(
    equations: Any, equation: Any, *, states: Any = None, unknowns: Any = None, seed: int = 0
) -> Result:
    """Whether a further equation can be derived from the equations.

    >>> follows("1 x y = 1, 1 x = 2", "2 y = 1").answer
    True
    """
    from certify.learning import certificates
    from certify.learning.reading.equations import read_problem

    with progress("reading"):
        problem = read_problem(equations, states, unknowns, question=equation or "")
    return checked(lambda: certificates.follows(problem), seed)


def closure(known: Any, word: str, *, unknowns: Any = None, seed: int = 0) -> Result:
    """Whether a word is in the subgroup of the free group that the known words generate.

    >>> closure(["x y", "y^2"], "x y^-1").answer
    True
    """
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_knowledge

    knowledge = read_knowledge(known, word, unknowns)
    return checked(lambda: certificates.closure(knowledge), seed)


def protocol(description: Any, *, seed: int = 0) -> Result:
    """Test a ping-pong protocol, given as text or a path object. The answer is "attack" or "secure"."""
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_protocol

    knowledge = read_protocol(description)
    return checked(lambda: certificates.protocol(knowledge), seed)


def search_budget(complete: bool, budget: int) -> int | None:
    """The steps that the search for a solution may take, if one is wanted."""
    if type(budget) is not int or budget < 1:
        raise InputError(f"the budget must be a positive integer, not {budget!r}")
    return budget if complete else None


def checked(solve: Callable[[], tuple[Json, Json]], seed: int) -> Result:
    """The result of a solver that gives a claim and its evidence. Folding leaves nothing to chance."""
    return certified(lambda _: envelope(*solve()), seed)
