"""Equations and actions as the learner's proofs show them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from certify.proofs.pictures import MOST_NODES, Edge, Graph, Node
from certify.proofs.values import Number, Permutation, Record, Rows, Word
from checker.learning.equations import Equation, Letters
from checker.ledger import Step

LONGEST_WALK = 12  # factors; a longer word is evaluated without the points on the way


class Cycles(Permutation):
    """A permutation of numbered points, as the claim spells it."""

    def __init__(self, string: str) -> None:
        self._string = string

    @property
    def moved(self) -> int:
        return self._string.count(",") + self._string.count("(") - (self._string == "()")

    def cycles(self) -> Iterator[list[str]]:
        return (cycle.split(",") for cycle in self._string[1:-1].split(")(") if cycle)


def point(name: str) -> Number | str:
    """A point, which is a number or a name."""
    return Number(name) if name.isascii() and name.isdigit() else name


def word_of(letters: Letters, unknowns: Sequence[str]) -> Word:
    """A word, with each run of one letter as a power."""
    runs = ((letter, len(list(run))) for letter, run in groupby(letters))
    return Word([(unknowns[letter // 2], -length if letter % 2 else length) for letter, length in runs])


def equation_of(equation: Equation, unknowns: Sequence[str], number: int | None = None) -> Record:
    """An equation, and its number in the claim."""
    start, letters, end = equation
    return Record(number=number, start=point(start), word=word_of(letters, unknowns), end=point(end))


def images_of(name: str, images: dict[str, str]) -> Rows[Record]:
    """Some images under one unknown, each as an equation."""
    return Rows(
        images, lambda start: Record(start=point(start), word=Word([(name, 1)]), end=point(images[start]))
    )


def places_of(places: Mapping[str, str | None]) -> Rows[Record]:
    """Those unobserved states that have a place, each as an equation."""
    known = [(name, (), place) for name, place in places.items() if place is not None]
    return Rows(known, lambda equation: equation_of(equation, ()))


class Evaluation:
    """Permutations in which the checker evaluated equations."""

    def __init__(self, step: Step, unknowns: Sequence[str]) -> None:
        self.images: list[dict[str, str]] = step.values["action"].images
        self.places: dict[str, str] = step.values["action"].places
        self.cycles, self.equations, self.unknowns = step.values["cycles"], step.values["equations"], unknowns

    def record(self, states: Sequence[str], question: Equation | None = None) -> Record:
        """The permutations, a walk for each equation and for the question, and their picture."""
        others = set().union(*self.images, self.places.values()).difference(states)
        asked = [question] if question else []
        return Record(
            permutations=Rows(range(len(self.unknowns)), self._permutation),
            places=places_of(self.places),
            others=Rows(sorted(others, key=lambda name: (len(name), name)), point),
            walks=Rows(self.equations, lambda number: self.walk(self.equations[number], number)),
            question=question and self.walk(question),
            picture=self._picture(states, asked) if len(states) + len(others) <= MOST_NODES else None,
        )

    def _permutation(self, number: int) -> Record:
        name, images = self.unknowns[number], self.images[2 * number]
        numbered = all(isinstance(point(each), Number) for each in images)
        return Record(
            name=name, cycles=Cycles(self.cycles[name]) if numbered else None, images=images_of(name, images)
        )

    def _trail(self, start: str, letters: Letters) -> list[str]:
        points = [self.places.get(start, start)]
        for letter in letters:
            points.append(self.images[letter].get(points[-1], points[-1]))
        return points

    def walk(self, equation: Equation, number: int | None = None) -> Record:
        """Each point on the way with the rest of the word, and the point where it arrives."""
        start, letters, _ = equation
        points, word, stages, done = self._trail(start, letters), word_of(letters, self.unknowns), [], 0
        for place, (_, power) in enumerate(word.letters if len(word.letters) <= LONGEST_WALK else []):
            stages.append(Record(point=point(points[done]), word=Word(word.letters[place:])))
            done += abs(power)
        return Record(
            number=number, stages=stages or [Record(point=point(points[0]), word=word)], end=point(points[-1])
        )

    def _picture(self, states: Sequence[str], asked: list[Equation]) -> Graph | None:
        """The edges that the equations walk along, which make up the folded graph."""
        edges: dict[tuple[str, int, str], None] = {}
        for start, letters, _ in [*self.equations.values(), *asked]:
            points = self._trail(start, letters)
            for here, letter, there in zip(points, letters, points[1:], strict=False):
                edges[(there, letter // 2, here) if letter % 2 else (here, letter // 2, there)] = None
        keys = dict.fromkeys([*states, *(key for edge in edges for key in edge[::2])])
        nodes = [Node(key, point(key), marked=key in states) for key in keys]
        arrows = [Edge(source, target, self.unknowns[unknown]) for source, unknown, target in edges]
        return Graph(nodes, arrows) if 0 < len(arrows) <= 2 * MOST_NODES else None
