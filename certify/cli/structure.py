"""The commands for the structure queries."""

from collections.abc import Callable
from typing import Annotated

import typer

from certify.api import structure
from certify.cli import common
from certify.notation import read_subgroup
from certify.records.result import Result

app = typer.Typer()


def add_property(query: Callable[..., Result]) -> None:
    """Add the command that asks whether a group has the property after which `query` is named."""

    @app.command(query.__name__, help=f"Is the group {query.__name__}?")
    def command(
        group: common.GroupArgument,
        output: common.Output = None,
        as_json: common.AsJson = False,
        proof: common.Proof = None,
        detail: common.Detail = "normal",
        seed: common.Seed = 0,
        notation: common.From = None,
        compose: common.Compose = None,
    ) -> None:
        result = query(common.group_from(group, notation, compose), seed=seed)
        common.report(result, common.yes_or_no, output, as_json, proof, detail)


for _query in (structure.abelian, structure.solvable, structure.nilpotent):
    add_property(_query)


@app.command()
def normal(
    group: common.GroupArgument,
    subgroup: Annotated[str, typer.Argument(metavar="SUBGROUP", help="A file, - or the text itself.")],
    output: common.Output = None,
    as_json: common.AsJson = False,
    proof: common.Proof = None,
    detail: common.Detail = "normal",
    seed: common.Seed = 0,
    elementary: common.Elementary = False,
    notation: common.From = None,
    compose: common.Compose = None,
) -> None:
    """Is the second group a normal subgroup of the first?"""
    given = common.group_from(group, notation, compose)
    second = read_subgroup(
        common.source(subgroup), given, notation=common.element_notation(notation), compose=compose
    )
    result = structure.normal(given, second, seed=seed, elementary=elementary)
    common.report(result, common.yes_or_no, output, as_json, proof, detail)
