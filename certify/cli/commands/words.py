"""`certify word`, `certify identities` and `certify diameter`."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from certify.api import words
from certify.cli.options import (
    GroupArgument,
    Reading,
    Seed,
    require_one_from_input,
    source,
)
from certify.cli.output import Certificate, Output, note
from certify.cli.registry import command
from certify.groups.permutation import Group, Word
from certify.notation import read_group
from certify.records.record import WORDS
from certify.records.result import Result, serialise
from certify.support.errors import InputError, LimitError
from certify.support.files import read_bytes

if TYPE_CHECKING:
    from certify.groups.positions import Position
    from certify.queries.word import Target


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
State = Annotated[
    str | None,
    typer.Option(
        "--state",
        metavar="COLOURS",
        help="A position to solve: a colour for each point, or a cube's 54 facelets.",
    ),
]
Goal = Annotated[
    str | None,
    typer.Option(
        "--goal", metavar="COLOURS", help="The colours to reach. A puzzle file and Rubik have their own."
    ),
]
Scramble = Annotated[
    str | None, typer.Option("--scramble", metavar="MOVES", help="Solve what these moves make of the goal.")
]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Search on this Dask cluster.")
]


@command(WORDS, 'M11 "(1,3,8,9)(4,10,6,5)"')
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
    state: State = None,
    goal: Goal = None,
    scramble: Scramble = None,
    metric: Metric = "letters",
    effort: Effort = None,
    max_length: MaxLength = None,
    shortest: Shortest = False,
    memory: Memory = None,
    scheduler: Scheduler = None,
    *,
    output: Output,
    seed: Seed = 0,
    reading: Reading,
) -> None:
    """Write an element as a short word in the generators, or solve a position."""
    from certify.words.options import Options, read_memory

    options = Options(metric, effort, max_length, shortest, read_memory(memory), seed)
    if sum(each is not None for each in (element, targets, state, scramble)) != 1:
        raise InputError(
            "give an ELEMENT or --targets FILE, and not both; or else one of --state and --scramble"
        )
    require_one_from_input([group, element, targets, state, goal, scramble])
    if element is not None and goal is not None:
        raise InputError("--goal goes with --state or --scramble, and not with an ELEMENT")
    text, others = source(group), reading.of_others()
    given = read_group(text, **vars(reading))
    if element is not None:
        wanted = [
            others.beside(words.read_target, element if element in given.names else source(element), given)
        ]
    elif targets is not None and goal is None:
        wanted = others.beside(read_targets, targets, given)
    else:
        from certify.notation.puzzles.reading import PositionReader

        reader = PositionReader(text, given, None if goal is None else source(goal))
        if scramble is not None:
            moves = scramble if scramble in given.names else source(scramble)
            wanted = [(reader.scrambled(moves, notation=others.notation, compose=others.compose), None)]
        else:
            wanted = [(position, None) for position in reader.positions(source(targets or state or ""))]
    several = targets is not None or len(wanted) > 1
    unanswered: list[LimitError] = []
    with notes(), words.solving(given, options, scheduler) as solver:
        for position, target in enumerate(wanted):
            try:
                result = words.answer(solver, *target)
            except words.Uncertified as error:
                unanswered.append(error)
                if several:
                    print(
                        "null" if output.as_json else f"none found within {max_length} (not certified)",
                        flush=True,
                    )
                    note(f"target {position + 1}: {error}")
                continue
            path = numbered(output.path, position, len(wanted)) if several else output.path
            replace(output, path=path).report(result, show_answer)
            note_if_unproved(result, shortest)
    if several and output.path is not None:
        note(f"The certificates are numbered by target, from {numbered(output.path, 0, len(wanted))}.")
    if unanswered:
        count = f"for {len(unanswered)} of the {len(wanted)} targets, " if several else ""
        raise LimitError(f"{count}{unanswered[0]}")


@command(WORDS, '"(1,2), (2,3)" --max-length 6')
def identities(
    group: GroupArgument,
    max_length: Annotated[
        int, typer.Option("--max-length", metavar="N", help="List those up to this length.")
    ],
    metric: Metric = "letters",
    memory: Memory = None,
    scheduler: Scheduler = None,
    *,
    output: Output,
    seed: Seed = 0,
    reading: Reading,
) -> None:
    """List the words that give the identity, one from each class."""
    given = reading.group(group)
    with notes():
        result = words.identities(
            given, max_length, metric=metric, memory=memory, scheduler=scheduler, seed=seed
        )
    output.report(result, lambda found: "\n".join(map(show_word, found.answer)) or "none")
    lengths = (len(each) if metric == "powers" else sum(abs(e) for _, e in each) for each in result.answer)
    counts = ", ".join(f"{count} of length {length}" for length, count in Counter(lengths).items())
    note(f"Classes found: {counts or 'none'}. That there are no others is not certified.")


@command(WORDS, "M11")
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
    output: Certificate = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")] = False,
    seed: Seed = 0,
    *,
    reading: Reading,
) -> None:
    """Bound the diameter statistically, from sampled words.

    -o saves their certificates, numbered.
    """
    given = reading.group(group)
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


def read_targets(
    name: str, group: Group, **reading: str | None
) -> "list[tuple[Target | Position, Word | None]]":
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


def show_answer(result: Result) -> str:
    """A word, or why there is none."""
    claim = result.claim
    answer = claim["answer"]
    if answer is None and "state" in claim:
        return "no word reaches the goal"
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
