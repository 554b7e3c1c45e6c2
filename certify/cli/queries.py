"""The commands for the eight queries."""

import re
from typing import Annotated, Any

import typer

from certify.api import queries
from certify.cli.common import (
    AsJson,
    Compose,
    Detail,
    Elementary,
    From,
    GroupArgument,
    Output,
    Proof,
    Seed,
    element_notation,
    group_from,
    report,
    source,
    yes_or_no,
)
from certify.notation import read_subgroup
from certify.records.result import derived
from certify.support.errors import InputError

app = typer.Typer()

Point = Annotated[str, typer.Argument(metavar="POINT", help="A non-negative integer.")]


@app.command()
def member(
    group: GroupArgument,
    element: Annotated[
        str, typer.Argument(metavar="ELEMENT", help="A permutation, or a word in the generators.")
    ],
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """Is the element in the group?"""
    given = group_from(group, notation, compose)
    written = element if element in given.names else source(element)
    result = queries.written_member(
        given, written, seed, elementary, notation=element_notation(notation), compose=compose
    )
    report(result, yes_or_no, output, as_json, proof, detail)


@app.command()
def subgroup(
    group: GroupArgument,
    subgroup: Annotated[str, typer.Argument(metavar="SUBGROUP", help="A file, - or the text itself.")],
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """Is the second group a subgroup of the first?"""
    given = group_from(group, notation, compose)
    second = read_subgroup(source(subgroup), given, notation=element_notation(notation), compose=compose)
    report(
        queries.subgroup(given, second, seed=seed, elementary=elementary),
        yes_or_no,
        output,
        as_json,
        proof,
        detail,
    )


@app.command()
def orbit(
    group: GroupArgument,
    point: Point,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """The orbit of a point."""
    result = queries.orbit(group_from(group, notation, compose), read_point(point), seed=seed)
    report(result, str, output, as_json, proof, detail)


@app.command()
def tree(
    group: GroupArgument,
    point: Point,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """A Schreier tree for the orbit of a point."""
    given = group_from(group, notation, compose)

    def show(answer: Any) -> str:
        rows = [("point", "parent", "label"), (str(answer["orbit"][0]), "-", "-")]
        for child, parent, label in list(
            zip(answer["orbit"], answer["parent"], answer["label"], strict=True)
        )[1:]:
            rows.append((str(child), str(parent), given.names[abs(label) - 1] + ("^-1" if label < 0 else "")))
        width = max(len(cell) for row in rows for cell in row[:2])
        return "\n".join(f"{child:>{width}}  {parent:>{width}}  {label}" for child, parent, label in rows)

    report(queries.tree(given, read_point(point), seed=seed), show, output, as_json, proof, detail)


@app.command("stabilizer", hidden=True)
@app.command()
def stabiliser(
    group: GroupArgument,
    points: Annotated[list[str], typer.Argument(metavar="POINT...", help="Non-negative integers.")],
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """Generators for the pointwise stabiliser (also: stabilizer)."""
    fixed = [
        read_point(part)
        for each in points
        for part in each.strip("[]{}, ").replace(",", " ").split() or [each]
    ]
    result = queries.stabiliser(group_from(group, notation, compose), fixed, seed=seed, elementary=elementary)
    report(result, lambda answer: "\n".join(answer) or "()", output, as_json, proof, detail)


@app.command()
def base(
    group: GroupArgument,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """A base, and generators for its stabilisers."""
    from certify.cli.chain_display import stabiliser_lines
    from certify.queries import stabilisers

    given = group_from(group, notation, compose)
    result, derivation = derived(
        lambda attempt: stabilisers.base(given, attempt), seed, elementary, record=True
    )
    report(
        result,
        lambda answer: "\n".join([str(answer), *stabiliser_lines(derivation)]),
        output,
        as_json,
        proof,
        detail,
    )


@app.command()
def order(
    group: GroupArgument,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    elementary: Elementary = False,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """The order of the group."""
    result = queries.order(group_from(group, notation, compose), seed=seed, elementary=elementary)
    report(result, str, output, as_json, proof, detail)


def read_point(argument: str) -> int:
    """A POINT argument."""
    if not re.fullmatch(r"\s*[0-9]{1,4000}\s*", argument):
        raise InputError(f"POINT: {argument[:40]!r} is not a non-negative integer of at most 4,000 digits")
    return int(argument)
