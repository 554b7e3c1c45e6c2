"""Positions as people write them: colours in the order of the points, a cube's facelets, or a scramble."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral
from typing import Any

from certify.groups.permutation import Group
from certify.groups.positions import Colouring, Position
from certify.notation.named.families import named_group
from certify.notation.objects import json_value
from certify.notation.puzzles import kpuzzle, twsearch
from certify.notation.puzzles.pieces import Puzzle
from certify.notation.text import Text, brief
from certify.support.errors import InputError
from certify.support.remarks import remark

FACES = "URFDLB"
FACELETS = (  # the points of Rubik, face by face and row by row; no move shifts the centres, 49 to 54
    *(17, 20, 22, 18, 49, 23, 19, 21, 24),
    *(8, 7, 6, 5, 50, 4, 3, 2, 1),
    *(35, 37, 40, 34, 51, 39, 33, 36, 38),
    *(27, 29, 32, 26, 52, 31, 25, 28, 30),
    *(14, 15, 16, 12, 53, 13, 9, 10, 11),
    *(48, 45, 43, 47, 54, 42, 46, 44, 41),
)
SOLVED_CUBE = {point: FACES[place // 9] for place, point in enumerate(FACELETS)}


def is_rubik(group: Group) -> bool:
    """Whether the generators are those of Rubik, under their names."""
    rubik = named_group("Rubik") if sorted(group.names) == sorted(FACES) else None
    return rubik is not None and all(
        generator == rubik.generators[rubik.names.index(name)]
        for name, generator in zip(group.names, group.generators, strict=True)
    )


def refuse_facelets(string: str, group: Group) -> None:
    """Faces are often named as their moves are, so a puzzle's facelets would pass for a word."""
    words, names = string[:5000].split(), set(group.names)
    counts = Counter("".join(words))
    is_even, is_long = len(set(counts.values())) == 1, len(words) < counts.total() >= 8 * len(names)
    if counts.keys() == names and counts.total() >= 4 * len(names) >= 16 and (is_even or is_long):
        raise InputError(
            f"this looks like a puzzle's {counts.total()} facelets: "
            "use `certify word --state`, or put * between moves"
        )


def colourings_in(content: Any, puzzle: Puzzle) -> list[Colouring]:
    """One colouring; or several, from a text that has a whole one on each line or from a scramble file."""
    if isinstance(content, str):
        if puzzle.sets and twsearch.SCRAMBLE.search(content):
            return twsearch.read_scrambles(Text(content), puzzle)
        if re.match(r'\s*+(?:\{\s*+"|\[)', content) and (value := json_value(content)) is not None:
            return colourings_in(value, puzzle)
        return _in_text(Text(content), puzzle)
    if isinstance(content, Mapping) and puzzle.sets:
        return [puzzle.colouring(kpuzzle.read_pattern(content.get("patternData", content), puzzle))]
    return [_placed(colours_listed(content), puzzle)]


def colours_listed(content: Any) -> list[str]:
    """The colours in a list. A number stands for its digits."""
    if not isinstance(content, Iterable) or isinstance(content, Mapping | set | frozenset):
        raise InputError(f"a colouring must be text or a list of colours, not {brief(content)}")
    colours = list(content)
    for colour in colours:
        if not isinstance(colour, str | Integral) or not str(colour):
            raise InputError(f"a colour must be a name or a whole number, not {brief(repr(colour))}")
    return list(map(str, colours))


def _in_text(text: Text, puzzle: Puzzle) -> list[Colouring]:
    lines, sizes = text.sub(r"^[ \t]*#(?:[ \t#].*)?$", "").lines(), _usual_sizes(puzzle)
    rows = [_split(line.string, sizes) for line in lines]
    if sum(len(row) >= min(sizes) for row in rows) < 2:
        return [_placed(_split("\n".join(line.string for line in lines), sizes), puzzle)]
    found = []
    for line, row in zip(lines, rows, strict=True):
        with line.at():
            found.append(_placed(row, puzzle))
    return found


def _usual_sizes(puzzle: Puzzle) -> set[int]:
    if puzzle.goal is not None:
        return {len(puzzle.goal)}
    moved = puzzle.group.support()
    return {48, 54} if is_rubik(puzzle.group) else {len(moved), max(moved, default=0) + (0 in moved)}


def _split(string: str, sizes: set[int]) -> list[str]:
    """Names between separators; or characters, in one run or in several that have just the points' number."""
    names = re.findall(r"[^\s,;|]+", re.sub(r"\A\s*[\[(](.*,.*)[\])]\s*\Z", r"\1", string, flags=re.DOTALL))
    characters = list("".join(names))
    in_runs = len(names) not in sizes and len(characters) in sizes and "," not in string
    return characters if len(names) == 1 or in_runs else names


def _placed(colours: Sequence[str], puzzle: Puzzle) -> Colouring:
    return dict(zip(_points(len(colours), puzzle), colours, strict=True))


def _points(count: int, puzzle: Puzzle) -> Sequence[int]:
    """The points that so many colours belong to."""
    moved, sizes = puzzle.group.support(), _usual_sizes(puzzle)
    if puzzle.goal is not None:
        if count not in sizes:
            raise InputError(f"the puzzle has {len(puzzle.goal)} points, but there are {count} colours")
        return list(puzzle.goal)
    if is_rubik(puzzle.group) and count != 48:
        if count != 54:
            raise InputError(f"a cube has 54 facelets, in the order {FACES}, but there are {count} colours")
        return FACELETS
    first = int(0 not in moved)
    if count < max(sizes) and count != len(moved):
        raise InputError(
            f"the points {first} to {brief(max(moved))} need a colour each, but there are {count}"
        )
    points = sorted(moved) if count == len(moved) else range(first, first + count)
    if moved and (count > max(sizes) or points[-1] - first >= count):
        remark(f"Took the colours to be those of the points {brief(', '.join(map(str, points)))}.")
    return points


def position_of(state: Colouring, goal: Colouring | None) -> Position:
    """The position, if the two colourings fit. A cube's goal has each face in the colour of its centre."""
    if goal is None:
        if tuple(state) != FACELETS:
            raise InputError(
                "give a goal too: only a puzzle file and the 54 facelets of Rubik have their own"
            )
        centres = [state[point] for point in FACELETS[4::9]]
        if len(set(centres)) < 6:
            raise InputError(f"the six centres need six colours, but they are {brief(', '.join(centres))}")
        goal = {point: centres[place // 9] for place, point in enumerate(FACELETS)}
    if state.keys() != goal.keys():
        raise InputError(f"the state has {len(state)} colours, but the goal has {len(goal)}")
    have, need = Counter(state.values()), Counter(goal.values())
    if wrong := [colour for colour in need | have if have[colour] != need[colour]]:
        counts = [f"{have[colour]} of {brief(colour)}, not {need[colour]}" for colour in wrong[:6]]
        more = f"; and {len(wrong) - 6} more" * (len(wrong) > 6)
        raise InputError(
            f"the counts of colours differ from the goal's: the state has {'; '.join(counts)}{more}"
        )
    return Position(state, goal)
