"""Two colourings, and why no member takes one to the other."""

from collections import Counter
from dataclasses import replace
from typing import Any

from certify.proofs.arguments import argument_for
from certify.proofs.parts.membership import nonmember
from certify.proofs.parts.notation import Symbols, claimed_group, named, points_of
from certify.proofs.values import Data, Permutation, Record, Rows, Symbol
from checker.ledger import Derivation, Step


def position_of(derivation: Derivation) -> Record | None:
    """For each colour, its points in the state and in the goal; None if the claim has no position."""
    claim = derivation.claim
    if "state" not in claim:
        return None
    cells: dict[str, tuple[list[int], list[int]]] = {
        colour: ([], []) for colour in [*claim["goal"], *claim["state"]]
    }
    for point, *colours in sorted(zip(claim["points"], claim["state"], claim["goal"], strict=True)):
        for side, colour in enumerate(colours):
            cells[colour][side].append(point)
    return Record(
        colours=Rows(cells, lambda name: Record(name=name, state=cells[name][0], goal=cells[name][1]))
    )


def by_pieces(derivation: Derivation, step: Step) -> Record:
    """The pieces, and either a label whose counts differ or the one permutation that keeps the labels."""
    group, values = claimed_group(derivation), step.values
    space, pieces, state, goal = group.space, values["pieces"], values["state"], values["goal"]
    wide = [piece for piece in pieces if len(piece) > 1]
    found = Record(by="pieces", pieces=Rows(wide, lambda piece: points_of(space, piece)), element=None)
    if values["element"] is not None:
        found.element = Permutation(space, values["element"])
        found.outside = nonmember(Symbols(), group, Symbol("g"), step.steps)
        return found
    have, need = Counter(state), Counter(goal)
    point = min(range(len(state)), key=lambda x: (have[state[x]] <= need[state[x]], need[state[x]]))
    piece, label = next(each for each in pieces if point in each), state[point]

    def alike(labels: list[Any]) -> Any:
        return points_of(space, [x for x, each in enumerate(labels) if each == label])

    (found.point,), found.colour, found.colours = (
        points_of(space, [point]),
        label[1],
        [state[x][1] for x in piece],
    )
    found.state, found.goal = alike(state), alike(goal)
    found.orbit = points_of(space, [x for x, each in enumerate(state) if each[0] == label[0]])
    return found


def impossible(derivation: Derivation) -> Data:
    """The reason; for a search, with the variables of queries/transporter.j2."""
    for step in named(derivation.steps, "pieces"):
        return {"reason": by_pieces(derivation, step)}
    (step,) = named(derivation.steps, "no transporter")
    inner = replace(derivation, claim=step.values["claim"], steps=tuple(step.steps))
    return argument_for("transporter")(inner) | {
        "reason": Record(by="transporter", colours=step.values["colours"])
    }
