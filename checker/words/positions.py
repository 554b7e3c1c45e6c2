"""A position: a word must carry one colouring to another. docs/spec/rules-words.md proves the lemmas."""

from collections import Counter
from typing import Any

from ..elementary.membership import check_nonmember
from ..ledger import LOOP, Ledger
from ..permutations.arithmetic import Perm
from ..reading import array, brief, choice, fields, require, text
from ..tables import rule
from .flat import Target, as_table

Label = tuple[int, str, int]  # a point's orbit, its colour, and a number for the colours of its piece


class Position(Target):
    """Stands for each permutation g such that the goal has at x g the colour that the state has at x."""

    def __init__(self, claim: Any, ledger: Ledger) -> None:
        listed = array(claim["points"], "points")
        super().__init__(claim, ledger, "()", listed)
        require(len(set(listed)) == len(listed), "the points repeat")
        require(len(listed) == len(self.space.points), "a point of a generator has no colour")
        self.state, self.goal = self.colouring(claim["state"]), self.colouring(claim["goal"])
        self.claim = claim
        state, goal, points = (brief(ascii(claim[key])) for key in ("state", "goal", "points"))
        self.title = f"the change from the colours {state} to {goal} at the points {points}"

    def colouring(self, value: Any) -> list[str]:
        """The colour of each point, from a list of them or a string of one character each."""
        colours = array([*value] if type(value) is str else value, "a colouring", len(self.points))
        self.space.ledger.hold(4 * LOOP * len(colours))
        by_point = dict(zip(self.points, colours, strict=True))
        return [text(by_point[point], "a colour") for point in range(len(colours))]

    def require_given_by(self, product: Perm) -> None:
        """Reject a permutation that is not one of those."""
        require([self.goal[image] for image in product] == self.state, "the word does not reach the goal")

    def ends(self, evidence: Any) -> tuple[list[int], list[int]]:
        """The two colourings, with a number for each colour."""
        fields(evidence, "", "the evidence")
        require(sorted(self.state) == sorted(self.goal), "the colourings have different counts")
        number = {colour: position for position, colour in enumerate(dict.fromkeys(self.state))}
        return [number[colour] for colour in self.state], [number[colour] for colour in self.goal]

    def neighbours(self, rim: set[Any], moves: list[Any]) -> Any:
        """What the inverses of the moves, which are the moves again, make of some colourings."""
        return (move.translate(table) for table in map(as_table, rim) for move in moves)

    def check_impossible(self, evidence: Any) -> None:
        """By the colours of the pieces; or since no member takes the cells of each colour to the goal's."""
        if choice(evidence, "by", ["pieces", "transporter"], "the evidence") == "pieces":
            check_pieces(self, *fields(evidence, "by pieces reason", "the evidence")[1:])
            return
        names = list(dict.fromkeys([*self.claim["state"], *self.claim["goal"]]))
        cells: list[dict[str, list[int]]] = [{name: [] for name in names} for _ in range(2)]
        for each, colours in zip(cells, (self.state, self.goal), strict=True):
            for point, number in zip(self.claim["points"], self.points, strict=True):
                each[colours[number]].append(point)
        source, target = ({"cells": list(each.values())} for each in cells)
        claim = {key: self.claim[key] for key in ("generators", "names")}
        claim |= {"query": "transporter", "object": source, "target": target, "answer": None}
        reason, ledger = fields(evidence, "by reason", "the evidence")[1], self.space.ledger
        with ledger.step("no transporter", claim=claim, colours=names):
            rule("search.queries.check_transporter")(claim, reason, ledger)


def check_pieces(position: Position, listed: Any, reason: Any) -> None:
    """If G permutes the pieces, a member that reaches the goal keeps each point's orbit, its colour, and the
    colours of its piece. So none does if those labels differ in number, or leave only a non-member."""
    space, generators = position.space, position.generators
    pieces = [
        [space.number(x, "a piece's point") for x in array(piece, "a piece")]
        for piece in array(listed, "pieces")
    ]
    owner = {point: number for number, piece in enumerate(pieces) for point in piece}
    require(len(owner) == sum(map(len, pieces)) == len(space.points), "the pieces must have each point once")
    space.ledger.spend(8 * LOOP * len(owner) * (len(generators) + 4))
    for generator in generators:
        kept = all(len({owner[generator[point]] for point in piece}) == 1 for piece in pieces)
        require(kept, "a generator does not keep the pieces")
    orbit = {x: root for root, each in space.orbits(generators, range(len(owner))) for x in each}
    kinds: dict[tuple[str, ...], int] = {}

    def labels(colours: list[str]) -> list[Label]:
        kind = [kinds.setdefault(tuple(sorted(colours[x] for x in piece)), len(kinds)) for piece in pieces]
        return [(orbit[x], colour, kind[owner[x]]) for x, colour in enumerate(colours)]

    state, goal = labels(position.state), labels(position.goal)
    with space.ledger.step("pieces", pieces=pieces, state=state, goal=goal, element=None) as shown:
        if reason is None:
            require(Counter(state) != Counter(goal), "the state and the goal have the same labels")
            return
        home = {label: point for point, label in enumerate(goal)}
        require(
            len(home) == len(goal) and home.keys() == set(state), "the labels do not give one permutation"
        )
        shown["element"] = element = space.from_images(home[label] for label in state)
        check_nonmember(space, generators, element, reason)
