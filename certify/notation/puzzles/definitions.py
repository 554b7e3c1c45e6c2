"""Telling a puzzle's definition from other sources of a group, and the goal in PuzzleGeometry's GAP files."""

import json
import re
from collections.abc import Mapping
from typing import Any, NoReturn

from certify.groups.permutation import Group
from certify.groups.positions import Colouring
from certify.notation.limits import MAX_DEGREE, numbers, within
from certify.notation.objects import json_value
from certify.notation.puzzles import kpuzzle, twsearch
from certify.notation.puzzles.pieces import Puzzle
from certify.notation.text import Text
from certify.support.errors import InputError

LIST = r"\[[0-9,\s]*+\]"


def defined_puzzle(content: Any) -> Puzzle | None:
    """The puzzle, if the content is a definition for twsearch or a KPuzzle."""
    if isinstance(content, str) and twsearch.DEFINITION.search(content):
        return twsearch.read_definition(Text(content))
    if isinstance(content, str) and '"numPieces"' in content and '"moves"' in content:
        content = json_value(content) or _refuse(content)
    if isinstance(content, Mapping) and "orbits" in content and "moves" in content:
        return kpuzzle.read_definition(content)
    return None


def _refuse(content: str) -> NoReturn:
    try:
        json.loads(content)
    except json.JSONDecodeError as error:
        raise Text(content).error(f"this KPuzzle is not valid JSON: {error.msg}", error.pos) from None
    except RecursionError:
        pass
    raise InputError("this KPuzzle is nested too deeply")


def identical_pieces(content: Any, group: Group) -> Colouring | None:
    """The goal that a line `ip := [[1, 2], [3]];` gives: colour k for list k, and 0 for all other points."""
    text = Text(content if isinstance(content, str) else "").sub("#.*", "")
    places = list(re.finditer(r"\bip\b[^;]{0,20}?:=", text.string))
    if not places:
        return None
    found = re.compile(rf"ip\s*:=\s*\[((?:\s*+{LIST}\s*+,?)++)\]\s*;").match(text.string, places[0].start())
    if not found or len(places) > 1:
        raise text.error("ip must be assigned once, as lists of points; or give --goal", places[-1].start())
    with text.at(found.start()):
        cells = [numbers(re.findall("[0-9]+", cell)) for cell in re.findall(LIST, found[1])]
    colours = {point: str(number) for number, cell in enumerate(cells, 1) for point in cell}
    if len(colours) < sum(map(len, cells)):
        raise text.error("ip names a point twice", found.start())
    points = {1, *colours, *group.support()}
    within(max(points), MAX_DEGREE, "the number of a puzzle's points")
    return {point: colours.get(point, "0") for point in range(min(points), max(points) + 1)}
