"""The command for words in adjacent transpositions."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

import typer

from certify.api.coxeter import coxeter_certificate
from certify.cli.common import AsJson, Detail, Output, Proof, Seed, report, source, yes_or_no
from certify.records.result import accept
from checker import Derivation

app = typer.Typer()


@app.command()
def coxeter(
    word: Annotated[
        str,
        typer.Argument(metavar="WORD", help="A file, - or the text itself, such as 'x1 x2 x1' or '1 2 1'."),
    ],
    degree: Annotated[
        int | None, typer.Option("--degree", metavar="N", help="Work in S_N; by default the least that fits.")
    ] = None,
    derivation: Annotated[
        bool, typer.Option("--derivation", help="Also derive the normal form by the Coxeter relations.")
    ] = False,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
) -> None:
    """Is a word in xi = (i,i+1) the identity, and what is its normal form?"""
    certificate = coxeter_certificate(source(word), degree, derivation)
    result, checked = accept(certificate, record=derivation and not (as_json or proof))

    def show(answer: Any) -> str:
        lines = [
            f"identity: {yes_or_no(answer['identity'])}",
            f"length: {answer['length']}",
            f"normal form: {_spelt(answer['normal_form'])}",
        ]
        return "\n".join([*lines, *(_derivation_lines(checked) if derivation else [])])

    report(result, show, output, as_json, proof, detail)


def _spelt(letters: Sequence[int]) -> str:
    import orjson  # which prints a million numbers in a tenth of the time that `str` takes

    return "x" + orjson.dumps(letters)[1:-1].replace(b",", b" x").decode() if letters else "()"


def _derivation_lines(checked: Derivation) -> Iterator[str]:
    from certify.proofs.arguments.coxeter import rewritings

    steps = rewritings(checked) or []
    yield f"derivation: {len(steps)} step{'s' * (len(steps) != 1)}"
    for step in steps:
        whole = "" if step.word is None else f", giving {_spelt(step.word)}"
        yield f"  {step.rule} at letter {step.place}: {_spelt(step.left)} = {_spelt(step.right)}{whole}"
