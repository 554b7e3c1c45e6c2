"""Words that take one colouring to another, and proofs that there is none."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property
from random import Random
from typing import Any

from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.positions import Colouring, Position
from certify.notation.cycles import split_cycles
from certify.queries.envelope import Json
from certify.queries.membership import nonmember_evidence
from certify.queries.word import Target, WordSolver
from certify.support.attempt import Attempt, Unlucky
from certify.support.errors import LimitError
from certify.words.goals import Goal, meet
from certify.words.options import Options
from certify.words.running import Runner
from certify.words.short import ShortWords
from certify.words.spelling import inverted

LIKE_PIECES_EFFORT = 7  # the default: one word serves many permutations, and effort is well repaid


class PositionSolver(WordSolver):
    """Certificates for any number of targets in one group, which may be positions."""

    def __init__(self, group: Group, options: Options, runner: Runner) -> None:
        super().__init__(group, options, runner)
        self._like: dict[Object, tuple[Permutation, ...]] = {}

    def certificate(self, target: Target | Position, attempt: Attempt, known: Word | None = None) -> Json:
        """A word, or that there is none within the maximum length, or none at all."""
        if not isinstance(target, Position):
            return super().certificate(target, attempt, known)
        certificate = self._about_an_element(target, attempt)
        claim = {key: value for key, value in certificate["claim"].items() if key != "element"}
        head = {key: claim[key] for key in ("query", "generators", "names")}
        evidence = certificate["evidence"] if claim["answer"] is None else {}
        return certificate | {"claim": head | target.to_json() | claim, "evidence": evidence}

    def _about_an_element(self, position: Position, attempt: Attempt) -> Json:
        """The certificate, with a permutation in place of the position."""
        pieces = self.pieces + [[point] for point in position.state if point not in self.domain.number]
        state, goal = self.labels(position.state, pieces), self.labels(position.goal, pieces)
        home = {label: point for point, label in goal.items()}
        if Counter(state.values()) != Counter(goal.values()):
            return self._impossible(by="pieces", pieces=pieces, reason=None)
        if len(home) < len(goal):
            return self._with_like_pieces(position, attempt)
        element = Permutation.from_mapping({point: home[label] for point, label in state.items()})
        if element in self.structure(attempt):
            return self.certificate(element, attempt)
        if (reason := nonmember_evidence(self.group, element, attempt)) is None:
            raise Unlucky
        return self._impossible(by="pieces", pieces=pieces, reason=reason)

    def _impossible(self, **evidence: Any) -> Json:
        return self.no_word(Permutation(), evidence)

    @cached_property
    def pieces(self) -> list[list[int]]:
        """The moved points, in classes that the same generators move, wherever a word has taken them."""
        generators, points = self.spelling.generators, self.domain.points
        kinds = numbered([tuple(each[x] == x for each in generators) for x in range(len(points))])
        for _ in range(max(1, 10**7 // max(1, len(points) * len(generators)))):
            finer = numbered(
                [(kind, *(kinds[each[x]] for each in generators)) for x, kind in enumerate(kinds)]
            )
            if finer == kinds:
                return cells_of(dict(zip(points, kinds, strict=True)), kinds)
            kinds = finer
        return [[point] for point in points]

    def labels(self, colouring: Colouring, pieces: list[list[int]]) -> dict[int, Hashable]:
        """What a member keeps of each point: its orbit, its colour, and the colours of its piece."""
        points = self.domain.points
        orbit = {points[x]: points[each[0]] for each in self.orbits for x in each}
        kinds = (frozenset(Counter(colouring[x] for x in piece).items()) for piece in pieces)
        return {
            x: (orbit.get(x, x), colouring[x], kind)
            for piece, kind in zip(pieces, kinds, strict=True)
            for x in piece
        }

    def _with_like_pieces(self, position: Position, attempt: Attempt) -> Json:
        from certify.queries import search

        colours, goal = list(position.state.values()), {x: position.goal[x] for x in position.state}
        source, target = (cells_object(cells_of(each, colours)) for each in (position.state, goal))
        found = search.transporter(self.group, source, target, attempt)
        if found["claim"]["answer"] is None:
            return self._impossible(by="transporter", reason=found["evidence"])
        member = permutation(found["claim"]["answer"])
        cells = cells_object(sorted(map(sorted, target.items)))  # the same for every state with this goal
        if cells not in self._like:
            kept = search.symmetries(self.group, cells, replace(attempt, random=Random(self.options.seed)))
            self._like[cells] = tuple(map(permutation, kept["claim"]["answer"]))
        if not (like := self._like[cells]):
            return self.certificate(member, attempt)
        return self._for_coset(position, member, like)

    def _for_coset(self, position: Position, member: Permutation, like: tuple[Permutation, ...]) -> Json:
        """The members that reach the goal are `member` times those that `like` generates."""
        points = self.domain.points
        colours = numbered([colouring[x] for colouring in (position.state, position.goal) for x in points])
        goal = Goal(tuple(colours[: len(points)]), tuple(colours[len(points) :]), are_colours=True)
        word, cleared = meet(self.spelling, goal, self.longest, self.options.budget, self.options.shortest)
        if word is None and cleared < self.longest and not self.options.shortest:
            if self.length(short := self._coset_word(member, like)) <= self.longest:
                return self.found(member, short)
            word, cleared = meet(self.spelling, goal, self.longest, self.options.budget, complete=True)
        if word is not None:
            return self.found(member, self.spelling.published(word))
        if cleared < self.longest:
            raise LimitError(
                f"no word has length at most {cleared}, and with like pieces a complete search of longer "
                "ones is out of reach; without --shortest and --max-length a short word is found"
            )
        return self.none_within(member, {})

    @cached_property
    def coset_words(self) -> ShortWords:
        """The tables for like pieces."""
        options = self.options
        return ShortWords(self.group, options.metric, options.effort or LIKE_PIECES_EFFORT, options.seed)

    def _coset_word(self, member: Permutation, like: tuple[Permutation, ...]) -> Word:
        spelling = self.spelling
        try:
            word = self.coset_words.writer(like).word(spelling.domain.encode(member**-1))
        except LimitError:
            return self.short_word(member)
        return spelling.published(spelling.reduced(inverted(word)))


def permutation(cycles: str) -> Permutation:
    """A permutation as a claim writes it."""
    return Permutation.from_cycles(split_cycles(cycles))


def numbered(values: list[Any]) -> list[int]:
    """A number for each value, in the order in which they first appear."""
    numbers: dict[Any, int] = {}
    return [numbers.setdefault(value, len(numbers)) for value in values]


def cells_object(cells: list[list[int]]) -> Object:
    """Sets in order, as the search takes them."""
    return Object("cells", tuple(map(tuple, cells)))


def cells_of(colouring: dict[int, Any], colours: list[Any]) -> list[list[int]]:
    """The points of each colour, in the order in which the colours first appear in the list."""
    cells: dict[Any, list[int]] = {colour: [] for colour in colours}
    for point, colour in colouring.items():
        cells[colour].append(point)
    return list(cells.values())
