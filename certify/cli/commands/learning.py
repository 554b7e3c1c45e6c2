"""Commands: learn, follows, closure and protocol."""

from typing import Annotated

import typer

from certify.api import learning as api
from certify.cli.options import (
    Seed,
    source,
)
from certify.cli.output import Output, note
from certify.cli.registry import command
from certify.records.kinds import yes_or_no
from certify.records.record import EQUATIONS
from certify.support.errors import InputError
from certify.support.progress import progress
from certify.support.remarks import remark

Equations = Annotated[str, typer.Argument(metavar="EQUATIONS", help="A file, - or the text itself.")]
States = Annotated[
    str | None,
    typer.Option("--states", metavar="STATES", help="More states: their count, or a list such as 1..5,A,B."),
]
Unknowns = Annotated[
    str | None, typer.Option("--unknowns", metavar="NAMES", help="The unknowns, such as x,y or push,pull.")
]


def _tell(notes: list[str]) -> None:
    for each in notes:
        remark(each)


@command(EQUATIONS, '"1 x = 2, 2 x x = 1, 2 x = 3"')
def learn(
    equations: Equations,
    states: States = None,
    unknowns: Unknowns = None,
    complete: Annotated[bool, typer.Option("--complete", help="If open, search for a solution.")] = False,
    budget: Annotated[
        int | None,
        typer.Option("--budget", metavar="STEPS", help=f"Of that search. [default: {api.BUDGET}]"),
    ] = None,
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """Find unknown permutations from equations.

    An equation is such as 2 y^-1 x = 3. The system is solved, contradictory or open.
    """
    from certify.learning import certificates
    from certify.learning.display import show_system
    from certify.learning.reading.equations import read_problem

    if budget is not None and not complete:
        raise InputError("--budget limits the search that --complete asks for; give both")
    steps = api.search_budget(complete, api.BUDGET if budget is None else budget)
    with progress("reading"):
        problem = read_problem(source(equations), states, unknowns)
    _tell(problem.notes)
    result = api.checked(lambda: certificates.learn(problem, steps), seed)
    output.report(result, lambda _: "\n".join(show_system(result.claim, problem)))
    if complete and result.answer["status"] == "open" and not result.answer["permutations"]:
        note("note: the search tried every case and found no solution; this part is not certified")


@command(EQUATIONS, '"1 x y = 1, 1 x = 2" "2 y = 1"')
def follows(
    equations: Equations,
    equation: Annotated[str, typer.Argument(metavar="EQUATION", help="Such as '1 y = 2'.")],
    states: States = None,
    unknowns: Unknowns = None,
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """Can a further equation be derived from the equations?"""
    from certify.learning import certificates
    from certify.learning.reading.equations import read_problem

    with progress("reading"):
        problem = read_problem(source(equations), states, unknowns, question=equation)
    _tell(problem.notes)
    output.report(api.checked(lambda: certificates.follows(problem), seed), yes_or_no)


@command(EQUATIONS, '"x y, y^2" "x y^-1"')
def closure(
    known: Annotated[str, typer.Argument(metavar="KNOWN", help="The known words: a file, - or the text.")],
    word: Annotated[str, typer.Argument(metavar="WORD", help="Such as 'x y^-1'.")],
    unknowns: Unknowns = None,
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """Do the known words generate this one, in the free group?"""
    from certify.learning import certificates
    from certify.learning.display import show_closure
    from certify.learning.reading.known_words import read_knowledge

    knowledge = read_knowledge(source(known), word, unknowns)
    _tell(knowledge.notes)
    result = api.checked(lambda: certificates.closure(knowledge), seed)
    output.report(result, lambda _: "\n".join(show_closure(result.claim)))


@command(EQUATIONS, "protocol.txt")
def protocol(
    description: Annotated[str, typer.Argument(metavar="PROTOCOL", help="A file, - or the text itself.")],
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """Find an attack on a ping-pong protocol, or prove it has none.

    The opponent is assumed able to invert every operation and service that the file lists.
    """
    from certify.learning.display import show_protocol

    result = api.protocol(source(description), seed=seed)
    output.report(result, lambda _: "\n".join(show_protocol(result.claim)))
