"""The command for words in adjacent transpositions."""

from collections.abc import Iterator, Sequence
from typing import Annotated

import typer

from certify.api.coxeter import coxeter_certificate
from certify.cli.options import (
    Seed,
    source,
)
from certify.cli.output import Output
from certify.cli.registry import command
from certify.records.record import WORDS
from certify.records.result import Result, accept
from checker import Derivation


@command(WORDS, '"x2 x1 x2"')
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
    *,
    output: Output,
    seed: Seed = 0,
) -> None:
    """The normal form of a word in xi = (i,i+1)."""
    certificate = coxeter_certificate(source(word), degree, derivation)
    result, checked = accept(certificate, record=derivation and not (output.as_json or output.proof))

    def show(_: Result) -> str:
        answer = checked.claim["answer"]
        lines = [
            f"identity: {str(answer['identity']).lower()}",
            f"length: {answer['length']}",
            f"normal form: {_spelt(answer['normal_form'])}",
        ]
        return "\n".join([*lines, *(_derivation_lines(checked) if derivation else [])])

    output.report(result, show)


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
