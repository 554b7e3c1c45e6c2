"""`certify word`, `certify identities` and `certify diameter`."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from certify.api import words
from certify.cli.common import (
    AsJson,
    Compose,
    Detail,
    From,
    GroupArgument,
    Output,
    Proof,
    Seed,
    element_notation,
    group_from,
    note,
    report,
    source,
)
from certify.groups.permutation import Group, Word
from certify.queries.envelope import Json
from certify.records.result import Result, serialise
from certify.support.errors import InputError, LimitError
from certify.support.files import read_bytes

if TYPE_CHECKING:
    from certify.queries.word import Target

app = typer.Typer()

Metric = Annotated[
    str,
    typer.Option(
        "--metric",
        metavar="METRIC",
        help="letters: a generator or inverse counts one. powers: any power does.",
    ),
]
Effort = Annotated[
    int | None, typer.Option("--effort", metavar="N", help="More takes longer and gives shorter words.")
]
MaxLength = Annotated[
    int | None, typer.Option("--max-length", metavar="N", help="Find a word within N, or report none.")
]
Shortest = Annotated[bool, typer.Option("--shortest", help="Find a shortest word.")]
Memory = Annotated[
    str | None,
    typer.Option(
        "--memory", metavar="SIZE", help="For the search's lists, such as 200M or 8G. [default: 1G]"
    ),
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Search on this Dask cluster.")
]


@app.command()
def word(
    group: GroupArgument,
    element: Annotated[
        str | None,
        typer.Argument(metavar="[ELEMENT]", help="A permutation, a word, or images such as '<2,1,?,?>'."),
    ] = None,
    targets: Annotated[
        str | None,
        typer.Option("--targets", metavar="FILE", help="An element a line. With -o, the files are numbered."),
    ] = None,
    metric: Metric = "letters",
    effort: Effort = None,
    max_length: MaxLength = None,
    shortest: Shortest = False,
    memory: Memory = None,
    scheduler: Scheduler = None,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """Write an element as a short word in the generators."""
    from certify.words.options import Options, read_memory

    options = Options(metric, effort, max_length, shortest, read_memory(memory), seed)
    if (element is None) == (targets is None):
        raise InputError("give an ELEMENT or --targets FILE, and not both")
    if group == "-" and "-" in (element, targets):
        raise InputError("only one argument can be read from standard input")
    require_one_output(as_json, proof)
    given, reading = (
        group_from(group, notation, compose),
        {"notation": element_notation(notation), "compose": compose},
    )
    if element is not None:
        wanted = [words.read_target(element if element in given.names else source(element), given, **reading)]
    else:
        wanted = read_targets(targets or "", given, **reading)
    unanswered: list[LimitError] = []
    with notes(), words.solving(given, options, scheduler) as solver:
        for position, target in enumerate(wanted):
            try:
                result = words.answer(solver, *target)
            except words.Uncertified as error:
                unanswered.append(error)
                if targets is not None:
                    print(
                        "null" if as_json else f"none found within {max_length} (not certified)", flush=True
                    )
                    note(f"target {position + 1}: {error}")
                continue
            path = output if targets is None else numbered(output, position, len(wanted))
            report(result, partial(show_answer, result.claim), path, as_json, proof, detail)
            note_if_unproved(result, shortest)
            sys.stdout.flush()
    if targets is not None and output is not None:
        note(f"The certificates are numbered by target, from {numbered(output, 0, len(wanted))}.")
    if unanswered:
        count = f"for {len(unanswered)} of the {len(wanted)} targets, " if targets is not None else ""
        raise LimitError(f"{count}{unanswered[0]}")


@app.command()
def identities(
    group: GroupArgument,
    max_length: Annotated[
        int, typer.Option("--max-length", metavar="N", help="List those up to this length.")
    ],
    metric: Metric = "letters",
    memory: Memory = None,
    scheduler: Scheduler = None,
    output: Output = None,
    as_json: AsJson = False,
    proof: Proof = None,
    detail: Detail = "normal",
    seed: Seed = 0,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """List the words that give the identity, one from each class."""
    require_one_output(as_json, proof)
    given = group_from(group, notation, compose)
    with notes():
        result = words.identities(
            given, max_length, metric=metric, memory=memory, scheduler=scheduler, seed=seed
        )
    report(result, lambda answer: "\n".join(map(show_word, answer)) or "none", output, as_json, proof, detail)
    lengths = (len(each) if metric == "powers" else sum(abs(e) for _, e in each) for each in result.answer)
    counts = ", ".join(f"{count} of length {length}" for length, count in Counter(lengths).items())
    note(f"Classes found: {counts or 'none'}. That there are no others is not certified.")


@app.command()
def diameter(
    group: GroupArgument,
    samples: Annotated[
        int, typer.Option("--samples", metavar="N", help="Random members to find words for.")
    ] = 20,
    confidence: Annotated[float, typer.Option("--confidence", metavar="P", help="At least this.")] = 0.99,
    metric: Metric = "letters",
    effort: Effort = None,
    max_length: MaxLength = None,
    shortest: Shortest = False,
    memory: Memory = None,
    scheduler: Scheduler = None,
    output: Output = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")] = False,
    seed: Seed = 0,
    notation: From = None,
    compose: Compose = None,
) -> None:
    """Bound the diameter statistically, from sampled words. -o saves their certificates, numbered."""
    given = group_from(group, notation, compose)
    with notes():
        found = words.diameter(
            given,
            samples=samples,
            confidence=confidence,
            metric=metric,
            effort=effort,
            max_length=max_length,
            shortest=shortest,
            memory=memory,
            scheduler=scheduler,
            seed=seed,
        )
    for position, result in enumerate(found.words):
        if path := numbered(output, position, len(found.words)):
            result.save(path)
    figures = {name: value for name, value in vars(found).items() if name != "words"}
    print(serialise({"statistical": True, **figures}) if as_json else found)


def require_one_output(as_json: bool, proof: str | None) -> None:
    """Refuse now what would otherwise be refused after a long search."""
    if as_json and proof:
        raise InputError("--json and --proof both write to standard output; give one of them")


def read_targets(name: str, group: Group, **reading: str | None) -> "list[tuple[Target, Word | None]]":
    """The targets in a file, or on standard input."""
    from certify.notation import read_elements
    from certify.notation.decoding import decode
    from certify.notation.text import inside

    content = sys.stdin.buffer.read() if name == "-" else read_bytes(name)
    with inside("standard input" if name == "-" else name):
        lines = [line.partition("#")[0].strip() for line in decode(content).splitlines()]
        if not any("?" in line for line in lines):
            return [(element, None) for element in read_elements(content, group, **reading)]
        targets = []
        for number, line in enumerate(lines, 1):
            with inside(f"target on line {number}"):
                targets += [words.read_target(line, group, **reading)] if line else []
        return targets


def numbered(path: Path | None, position: int, count: int) -> Path | None:
    """The name for one of several certificates: out.json.gz becomes out-07.json.gz."""
    if path is None:
        return None
    stem, dot, suffixes = path.name.partition(".")
    return path.with_name(f"{stem}-{position + 1:0{len(str(count))}}{dot}{suffixes}")


def show_word(pairs: list[Any]) -> str:
    """A word as the commands read it."""
    return " ".join(name if exponent == 1 else f"{name}^{exponent}" for name, exponent in pairs) or "()"


def show_answer(claim: Json, answer: Any) -> str:
    """A word, or why there is none."""
    if answer is None:
        return "not a member" if isinstance(claim["element"], str) else "no member has these images"
    return f"no word within {claim['max_length']}" if answer is False else show_word(answer)


def note_if_unproved(result: Result, shortest: bool) -> None:
    """Say so if a word that the search found to be shortest is not certified to be."""
    if shortest and result and not result.claim["shortest"]:
        note(
            "The search found no shorter word. That part is not certified: it is beyond the checker's budget."
        )


@contextmanager
def notes() -> Iterator[None]:
    """Show a search's remarks, and its progress as lines where there is no terminal to draw it on."""
    import logging

    class Notes(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            note(record.getMessage())

    log, handler = logging.getLogger("certify"), Notes()
    level = log.level
    log.setLevel(logging.WARNING if sys.stderr.isatty() else logging.INFO)
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
