"""`certify automorphisms` and `certify isomorphic`."""

from typing import Annotated, Any

import typer

from certify.api.graphs import about_graphs
from certify.cli.options import Seed, require_one_from_input, source
from certify.cli.output import Output
from certify.cli.registry import command
from certify.records.record import SYMMETRIES, TABLE, Settings
from certify.support.errors import InputError

GraphArgument = Annotated[
    str, typer.Argument(help="graph6, sparse6, digraph6, DIMACS or edges: a file, - or the text itself.")
]
Colours = Annotated[
    list[str] | None,
    typer.Option(
        "--colours",
        "--colors",
        metavar="COLOURS",
        help="Cells such as [[1,2],[3]], or lines of a vertex and its colour; once for each graph.",
    ),
]
Directed = Annotated[bool, typer.Option("--directed", help="Read an edge list or DIMACS as arcs.")]


def report(graphs: list[str], colours: list[str], directed: bool, output: Output, seed: int) -> None:
    """Answer the question about one graph or two."""
    if colours and len(colours) != len(graphs):
        raise InputError("give --colours once for each graph, or not at all")
    require_one_from_input([*graphs, *colours])
    given: list[Any] = [*map(source, colours)] or [None, None]
    claim = about_graphs([*map(source, graphs)], given, directed)
    output.report(TABLE[claim.query].solve(claim, Settings(seed)), TABLE[claim.query].answer.show)


@command(SYMMETRIES, "IheA@GUAo")
def automorphisms(
    graph: GraphArgument,
    colours: Colours = None,
    directed: Directed = False,
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """The automorphisms of a graph."""
    report([graph], colours or [], directed, output, seed)


@command(SYMMETRIES, "'[[1,2],[2,3]]' '[[1,3],[3,2]]'")
def isomorphic(
    first: GraphArgument,
    second: GraphArgument,
    colours: Colours = None,
    directed: Directed = False,
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """An isomorphism between two graphs, or none."""
    report([first, second], colours or [], directed, output, seed)
