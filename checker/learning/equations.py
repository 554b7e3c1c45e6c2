"""Equations such as "2 y^-1 x = 3", and their evaluation under given permutations."""

import re
from itertools import chain, islice
from sys import intern
from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import Rejected, array, brief, require, text

Letters = tuple[int, ...]  # the letter 2i is unknown i, and 2i + 1 is its inverse
Equation = tuple[str, Letters, str]  # the word takes the first state to the second

POINT = r"\w[\w-]*+"
UNOBSERVED = r"\?\w++"
NAME = r"[^\W\d]\w*+"
FACTOR = re.compile(rf"({NAME})(?:\^(-?)([1-9][0-9]{{0,8}}))?")
EQUATION = re.compile(r"([^ ]++) (?:(.+) )?= ([^ ]++)")
CYCLES = re.compile(rf"\(\)|(?:\({POINT}(?:,{POINT})++\))++")


def numbered(value: Any, pattern: str, what: str, ledger: Ledger) -> dict[str, int]:
    """The position of each name in a list of distinct names."""
    ledger.hold(LOOP * len(array(value, what)))
    require(all(re.fullmatch(pattern, text(name, "a name")) for name in value), f"{what} has a bad name")
    numbers = {intern(name): number for number, name in enumerate(value)}
    require(len(numbers) == len(value), f"{what} repeats a name")
    return numbers


class Alphabet:
    """The unknowns of a claim, and the words in them."""

    def __init__(self, unknowns: Any, ledger: Ledger) -> None:
        self.unknowns, self.ledger = numbered(unknowns, NAME, "unknowns", ledger), ledger
        self.words: dict[str, Letters] = {"": ()}

    def word(self, value: Any) -> Letters:
        """The letters of a word such as "x^2 y^-1", with the work of walking it charged."""
        if (word := self.words.get(text(value, "a word"))) is None:
            self.ledger.hold(LOOP + value.count(" "))
            word = self.words[value] = tuple(chain.from_iterable(map(self.factor, value.split(" "))))
        self.ledger.spend(2 * LOOP * len(word))
        return word

    def factor(self, value: str) -> Letters:
        """The letters of one power."""
        match = FACTOR.fullmatch(value)
        if not match or match[1] not in self.unknowns:
            raise Rejected(f"{brief(ascii(value))} is no power of an unknown")
        self.ledger.hold(8 * (count := int(match[3] or 1)) - 7)  # a power is built before it is copied
        return (2 * self.unknowns[match[1]] + bool(match[2]),) * count


class System(Alphabet):
    """The states and equations of a claim. Equations count from 1, and an empty string skips a number.

    A name such as ?a stands for a state that was not observed. These are numbered after the states.
    """

    def __init__(self, claim: Any, ledger: Ledger) -> None:
        super().__init__(claim["unknowns"], ledger)
        self.states = numbered(claim["states"], POINT, "states", ledger)
        self.unobserved: dict[str, int] = {}
        lines = array(claim["equations"], "equations")
        ledger.hold(2 * LOOP * (len(lines) - lines.count("")))
        self.equations = {number: self.equation(line) for number, line in enumerate(lines, 1) if line != ""}
        listed = brief(", ".join(f"({number}) {lines[number - 1]}" for number in islice(self.equations, 30)))
        self.text = f"the system {{{listed}}} on the states {{{brief(', '.join(self.states), 60)}}}"
        ledger.note("system", system=self)

    def vertex(self, name: str) -> int:
        """The number of a state, observed or not; -1 if the name is neither."""
        if name in self.states or not re.fullmatch(UNOBSERVED, name):
            return self.states.get(name, -1)
        return self.unobserved.setdefault(name, len(self.states) + len(self.unobserved))

    def equation(self, value: Any) -> Equation:
        """One equation between states."""
        match = EQUATION.fullmatch(text(value, "an equation"))
        if not match or self.vertex(match[1]) < 0 or self.vertex(match[3]) < 0:
            raise Rejected(f"{brief(ascii(value))} is no equation between states")
        return intern(match[1]), self.word(match[2] or ""), intern(match[3])


class Action:
    """Permutations, one for each unknown, in which the equations hold. They fix each point not named.

    `places` has the point that each unobserved state is.
    """

    def __init__(
        self, alphabet: Alphabet, value: Any, equations: dict[int, Equation], places: Any = None
    ) -> None:
        self.places: dict[str, str] = places or {}
        require(type(value) is dict and value.keys() == alphabet.unknowns.keys(), "each unknown needs cycles")
        self.images: list[dict[str, str]] = []  # for each letter
        for string in (text(value[name], "a permutation") for name in alphabet.unknowns):
            require(bool(CYCLES.fullmatch(string)), "a permutation must be cycles")
            alphabet.ledger.hold(LOOP * (string.count(",") + string.count("(")))
            cycles = [[*map(intern, cycle.split(","))] for cycle in string[1:-1].split(")(") if cycle]
            images = {x: y for cycle in cycles for x, y in zip(cycle, cycle[1:] + cycle[:1], strict=True)}
            require(len(images) == sum(map(len, cycles)), "a permutation names a point twice")
            self.images += [images, {y: x for x, y in images.items()}]
        with alphabet.ledger.step("evaluation of equations", action=self, cycles=value, equations=equations):
            for number, equation in equations.items():
                require(self.holds(equation), f"equation {number} does not hold")

    def holds(self, equation: Equation) -> bool:
        """Whether the word takes the start to the end."""
        start, word, end = equation
        point = self.places.get(start, start)
        for letter in word:
            point = self.images[letter].get(point, point)
        return point == self.places.get(end, end)

    def keeps_to(self, states: dict[str, int]) -> bool:
        """Whether only states are moved, and each unobserved state is one."""
        return set(self.places.values()) <= states.keys() and all(
            images.keys() <= states.keys() for images in self.images
        )
