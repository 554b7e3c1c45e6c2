"""The groups that a proof speaks of, and the symbols that it hands out."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from certify.proofs.parts.usual_names import usual_name
from certify.proofs.values import Permutation, Record, Rows, Symbol, Word
from checker.ledger import Derivation, Step
from checker.permutations.arithmetic import Perm
from checker.permutations.programs import Program
from checker.permutations.space import Space

Name = str | Symbol


@dataclass(frozen=True)
class Generated:
    """A group as the proof knows it: a symbol, and a name for each generator."""

    symbol: Symbol
    names: Sequence[Name]
    space: Space
    elements: Sequence[Perm]
    title: str | None = None  # such as M11

    def record(self) -> Record:
        """The group for a template. A generator that is repeated under one name is given once."""
        distinct = dict(zip(self.names, self.elements, strict=True))
        return Record(
            symbol=self.symbol,
            title=self.title,
            names=list(distinct),
            generators=Rows(distinct.items(), lambda each: element(self.space, *each)),
        )


class Symbols:
    """Numbers each letter through the whole proof, so that no symbol has two meanings."""

    def __init__(self) -> None:
        self.used = Counter[str]()
        self.products: dict[tuple[Space, Perm], Symbol] = {}  # the elements that programs have named

    def fresh(self, letter: str) -> Symbol:
        """The letter with its next index."""
        self.used[letter] += 1
        return Symbol(letter, self.used[letter])

    def plain(self, letter: str) -> Symbol:
        """The letter, with an index only if it has been used before."""
        symbol = self.fresh(letter)
        return Symbol(letter) if symbol.index == 1 else symbol

    def generated(self, symbol: Symbol, letter: str, space: Space, elements: Sequence[Perm]) -> Generated:
        """A group whose generators take fresh symbols."""
        return Generated(symbol, [self.fresh(letter) for _ in elements], space, elements)

    def program(
        self, group: Generated, program: Program, first: Iterable[int] = ()
    ) -> tuple[list[Name], Rows[Record]]:
        """A name for each element of a program over the group's generators, and its lines.

        Equal elements have one name. Those at the positions `first` take the lowest numbers.
        """
        elements, positions = program.elements, range(program.start, len(program.elements))
        known = (
            dict(zip(elements[: program.start][::-1], group.names[::-1], strict=True)) if positions else {}
        )
        for position in [*first, *positions]:
            if position in positions and elements[position] not in known:
                key = program.space, elements[position]
                known[key[1]] = self.products[key] = self.products.get(key) or self.fresh("s")
        names = [*group.names, *(known[elements[position]] for position in positions)]

        def line(position: int) -> Record:
            word = word_in(names, program.lines[position - program.start])
            return element(program.space, names[position], program.elements[position], word=word)

        shown: dict[object, int] = {}  # a line is left out if it repeats another, or uses its own element
        for position, word in zip(positions, program.lines, strict=True):
            if all(names[letter] != names[position] for letter, _ in word):
                shown.setdefault(tuple((names[letter], power) for letter, power in word), position)
        return names, Rows(shown.values(), line)


def element(space: Space, name: Name, images: Perm, **more: object) -> Record:
    """A permutation and its name."""
    return Record(name=name, value=Permutation(space, images), **more)


def word_in(names: Sequence[Name], word: Iterable[Sequence[int]]) -> Word:
    """One of the checker's words, with names for its positions."""
    return Word([(names[position], exponent) for position, exponent in word])


def points_of(space: Space, numbers: Iterable[int]) -> Rows[int]:
    """The user's points for the checker's numbers."""
    return Rows(numbers, lambda number: int(space.points[number]))


def named(steps: Iterable[Step], lemma: str) -> list[Step]:
    """The steps of one kind."""
    return [step for step in steps if step.lemma == lemma]


def claimed_group(derivation: Derivation) -> Generated:
    """The group G of a claim."""
    setting = named(derivation.steps, "setting")[0].values["setting"]
    title = usual_name(derivation.claim["generators"])
    return Generated(Symbol("G"), setting.names, setting.space, setting.generators, title)


def claimed_elements(derivation: Derivation) -> list[Perm]:
    """The permutations of a claim, apart from the generators."""
    return list(named(derivation.steps, "setting")[0].values["setting"].others)
