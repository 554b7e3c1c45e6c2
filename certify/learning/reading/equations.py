"""Reading a system of equations. docs/how-to/learning.md describes the forms."""

import re
from array import array
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any

from certify.learning.folding.kernels import NONE, find
from certify.learning.folding.system import System, Words, gather, natural_order
from certify.learning.reading.rows import Column, Rows, rows_of, state_name
from certify.learning.reading.sources import items, names_in, opened, spell_all
from certify.learning.reading.spelling import encode
from certify.notation.text import brief, inside
from certify.support.errors import InputError, LimitError

MAX_IMAGES = 10**7  # states times unknowns


@dataclass(frozen=True)
class Problem:
    """A system, each equation in the claim's spelling, its input line, and what the reader guessed.

    `unobserved` has the vertex of each name such as ?a. Names share one by the equations `aliases`, whose
    words are empty.
    """

    system: System
    equations: list[str]
    lines: Sequence[int]
    notes: list[str]
    unobserved: dict[str, int]
    aliases: list[int]


def read_problem(source: Any, states: Any = None, unknowns: Any = None, question: Any = None) -> Problem:
    """The system in a source. A question, if there is one, comes last among the equations, on line 0."""
    asked = Rows() if question is None else _read_question(question)
    declared = [] if unknowns is None else names_in(unknowns)
    with opened(source) as content:
        rows = rows_of(content)
        declared += [name for key, names in rows.declared if key == "unknowns" for name in names_in(names)]
        listed = [names for key, names in rows.declared if key == "states"] + [states] * (states is not None)
        if not rows.lines and not listed:
            raise InputError("there is no equation; write one a line, such as 2 y^-1 x = 3")
        if asked.lines:
            rows.add(0, *asked.starts.distinct, *asked.words.distinct, *asked.ends.distinct)
        return _problem(rows, listed, declared)


def _read_question(question: Any) -> Rows:
    with inside("the question"):
        asked = rows_of([question])
        if len(asked.lines) != 1:
            raise InputError("it must be one equation, such as 1 y = 2")
    return asked


def _place(rows: Rows, column: Column, string: str) -> str:
    line = rows.lines[column.first_row(string)]
    return f"line {line}" if line else "the question"


def _problem(rows: Rows, listed: list[Any], declared: list[str]) -> Problem:
    spelt = spell_all(rows.words.distinct, partial(_place, rows, rows.words), declared, rows.glued)
    starts, words, ends = _state_names(rows, rows.starts), spelt.words.values(), _state_names(rows, rows.ends)
    unobserved = natural_order({name for name in starts + ends if name[0] == "?"})
    occurring = {*starts, *ends}.difference(unobserved)
    states = natural_order(occurring.union(*(_more_states(each, occurring) for each in listed)))
    _limit_images(len(states) * len(spelt.unknowns))
    numbers, letters = dict(zip(states + unobserved, count())), encode(words, spelt.unknowns)
    aliases = _join_aliases(rows, numbers, starts, list(words), ends) if unobserved else []
    system = System(
        states=states,
        unknowns=spelt.unknowns,
        starts=gather(array("i", [numbers[name] for name in starts]), rows.starts.codes),
        words=Words.of([letters[word] for word in words]).pick(rows.words.codes),
        ends=gather(array("i", [numbers[name] for name in ends]), rows.ends.codes),
        unobserved=len(unobserved),
    )
    middles = [f" {word} = " if word else " = " for word in words]
    codes = zip(rows.starts.codes, rows.words.codes, rows.ends.codes, strict=True)
    equations = [f"{starts[start]}{middles[word]}{ends[end]}" for start, word, end in codes]
    notes = rows.notes + spelt.notes + _strays(rows)
    if len(equations) > 1 and not rows.lines[-1]:
        notes += _new_names(equations)
    return Problem(
        system, equations, rows.lines, notes, {name: numbers[name] for name in unobserved}, aliases
    )


def _join_aliases(
    rows: Rows, numbers: dict[str, int], starts: list[str], words: list[str], ends: list[str]
) -> list[int]:
    """Give one number to the two sides of equations such as ?a = 2, and list those equations."""
    names, parent, aliases, stated = list(numbers), array("i", [NONE]) * len(numbers), [], set[str]()
    codes = zip(rows.lines, rows.starts.codes, rows.words.codes, rows.ends.codes, strict=True)
    for position, (line, start, word, end) in enumerate(codes):
        sides = starts[start], ends[end]
        if line:
            stated.update(sides)
        elif new := [name for name in sides if name[0] == "?" and name not in stated]:
            raise InputError(f"the question: {brief(new[0])} stands in none of the equations")
        low, high = sorted(find(parent, numbers[name]) for name in sides)
        if line and not words[word] and low < high and names[high][0] == "?":
            parent[high] = low
            aliases.append(position)
    numbers.update({name: find(parent, number) for name, number in numbers.items()})
    return aliases


def _strays(rows: Rows) -> list[str]:
    """A note on a lone name, such as NaN, among numbered states."""
    for column in rows.starts, rows.ends:
        names = [cell for cell in column.distinct if not cell[0].isdigit() and cell[0] != "?"]
        if len(names) == 1 < len(column.distinct):
            return [f"{_place(rows, column, names[0])}: took '{brief(names[0])}' to be the name of a state"]
    return []


def _new_names(equations: list[str]) -> list[str]:
    """A note on what only the question names, which may be misspelt."""

    def names(some: list[str]) -> set[str]:
        return {piece.partition("^")[0] for piece in set(" ".join(some).split())}

    new = sorted(names(equations[-1:]) - names(equations[:-1]))
    return [f"the question names {brief(', '.join(new))}, which no equation does"] if new else []


def _state_names(rows: Rows, column: Column) -> list[str]:
    """The claim's spelling of each distinct state in a column."""
    names = []
    for cell in column.distinct:
        try:
            names.append(state_name(cell))
        except InputError as error:
            raise InputError(f"{_place(rows, column, cell)}: {error}") from None
    return names


def _more_states(value: Any, occurring: Collection[str]) -> set[str]:
    """The states that a count, or a list of states and ranges, stands for."""
    if isinstance(value, int | str) and re.fullmatch(r"\s*[0-9]{1,20}\s*", str(value)):
        first = int("0" not in occurring)
        states = _numbers(first, first + int(value) - 1)
        if outside := natural_order(set(occurring) - states):
            raise InputError(
                f"{int(value)} states would be {first} to {first + int(value) - 1}, but the state "
                f"{brief(outside[-1])} occurs; give a larger count, or a list such as 1..5,A,B"
            )
        return states
    states = set()
    for item in items(re.sub(r"\s*\.\.+\s*", "..", value) if isinstance(value, str) else value, "the states"):
        ends = re.fullmatch(r"([0-9]{1,20})(?:\.\.|-)([0-9]{1,20})", item)
        if ends and int(ends[1]) > int(ends[2]):
            raise InputError(f"the range of states {item} is empty")
        if item[0] == "?":
            raise InputError(f"{brief(item)} was not observed, so it does not belong in the list of states")
        states |= _numbers(int(ends[1]), int(ends[2])) if ends else {state_name(item)}
        _limit_images(len(states))
    return states


def _numbers(first: int, last: int) -> set[str]:
    _limit_images(last - first)
    return set(map(str, range(first, last + 1)))


def _limit_images(images: int) -> None:
    if images > MAX_IMAGES:
        raise LimitError(f"the states times the unknowns come to over {MAX_IMAGES:,} images")
