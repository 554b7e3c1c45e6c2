"""Reading a puzzle and its positions from their sources."""

import re
from contextlib import nullcontext
from typing import Any

from certify.groups.permutation import Group
from certify.groups.positions import Colouring, Position, carried
from certify.notation import opened, read_element
from certify.notation.puzzles.algorithms import Algorithms
from certify.notation.puzzles.colourings import (
    SOLVED_CUBE,
    colourings_in,
    colours_listed,
    is_rubik,
    position_of,
)
from certify.notation.puzzles.definitions import defined_puzzle, identical_pieces
from certify.notation.puzzles.pieces import Puzzle
from certify.notation.text import brief, inside
from certify.support.errors import InputError
from certify.support.remarks import listening


class PositionReader:
    """The positions of one group, whose `source` may have a goal if none is given."""

    def __init__(self, source: Any, group: Group, goal: Any) -> None:
        with opened(source) as content, listening(None):  # reading the group has made the remarks
            own = identical_pieces(content, group) if goal is None else None
            self.puzzle = defined_puzzle(content) or Puzzle(group, own)
        self.group, self.goal = group, self.puzzle.goal if goal is None else self._one(goal, "the goal")

    def _one(self, source: Any, what: str) -> Colouring:
        with inside(what), opened(source) as content:
            if len(found := colourings_in(content, self.puzzle)) != 1:
                raise InputError(f"one colouring is needed here, but there are {len(found)}")
        return found[0]

    def position(self, state: Any) -> Position:
        """The one position that a source gives."""
        return position_of(self._one(state, "the state"), self.goal)

    def positions(self, states: Any) -> list[Position]:
        """All those that a source gives."""
        with inside("the state"), opened(states) as content:
            found = colourings_in(content, self.puzzle)
        positions = []
        for number, state in enumerate(found, 1):
            with inside(f"state {number}") if len(found) > 1 else nullcontext():
                positions.append(position_of(state, self.goal))
        return positions

    def scrambled(self, moves: Any, **reading: str | None) -> Position:
        """The position that some moves, or a permutation, make of the goal."""
        goal = SOLVED_CUBE if self.goal is None and is_rubik(self.group) else self.goal
        if goal is None:
            raise InputError("give a goal too: only a puzzle file and Rubik have their own")
        with inside("the scramble"), opened(moves) as content:
            if self.puzzle.sets and isinstance(content, str) and re.search("[A-Za-z]", content):
                element = Algorithms(self.puzzle).value(content)
            else:
                element = read_element(content, self.group, **reading)
            if strays := set(element.support()) - goal.keys():
                raise InputError(f"it moves the point {brief(min(strays))}, which has no colour")
        return Position(carried(goal, element), goal)


def stated_position(group: Group, points: list[int], state: Any, goal: Any) -> Position:
    """A position as a verified claim spells it: a string has a colour in each character."""
    colourings = []
    for what, colours in ("state", state), ("goal", goal):
        with inside(what):
            if len(listed := colours_listed(colours)) != len(points):
                raise InputError(f"there are {len(listed)} colours for {len(points)} points")
        colourings.append(dict(zip(points, listed, strict=True)))
    if len(set(points)) < len(points) or not group.support().issubset(points):
        raise InputError("the points must be distinct, and include all that the group moves")
    return position_of(*colourings)
