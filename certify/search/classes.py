"""Conjugacy classes, from random elements of centralisers.

If x stands for a class chosen uniformly, so does a random element of its centraliser (Jerrum's Burnside
process). So small classes turn up as soon as large ones, and the search ends when the sizes add up.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from math import lcm
from random import Random
from typing import Any

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.objects import Object
from certify.search.backtrack import Backtrack, Known
from certify.search.paths import Work
from certify.search.problems import Shape
from certify.search.racing import Race
from certify.support.attempt import Unlucky
from certify.support.progress import progress

WARM_UP = 12
EXPONENTS = (-1, 2, 3, 5, 7)


@dataclass(eq=False)
class Class:
    """A class, by one element. That is the first generator of its centraliser."""

    shape: Shape
    centraliser: Known
    search: dict[str, Any]
    random: Random

    @cached_property
    def mixer(self) -> Mixer:
        """The source of random elements of the centraliser."""
        generators = self.centraliser.generators
        return Mixer(generators, self.random, WARM_UP + len(generators))


@dataclass
class Alike:
    """The classes with one cycle type on each orbit."""

    classes: list[Class] = field(default_factory=list)
    misses: int = 0  # elements that proved to be in them, since one was new


class Census:
    """The classes found so far."""

    def __init__(self, race: Race) -> None:
        self.race, self.group, self.random = race, race.groups[0], race.attempt.random
        self.domain = self.group.domain
        self.classes: list[Class] = []
        self.by_type: dict[Any, Alike] = defaultdict(Alike)
        self.centre: list[Perm] = []

    def run(self) -> list[Class]:
        """All the classes, by their elements' orders and then their sizes."""
        missing, relatives = self.group.order, [self.domain.identity]
        with progress("classes") as task:
            while missing > 0:
                perm = relatives.pop() if relatives else self.random.choice(self.classes).mixer.draw().perm
                self.race.spend(20 + self.domain.size // 2)
                alike = self.alike(perm)
                if self.random.random() * alike.misses**2 > len(alike.classes) ** 2:
                    continue  # a type that has often disappointed is seldom tried
                count, found = len(self.classes), self.classify(perm)
                alike.misses = 0 if len(self.classes) > count else alike.misses + 1
                if not alike.misses:
                    missing -= self.group.order // found.centraliser.order
                    relatives += self.relatives(perm, found.centraliser.order == self.group.order)
                    task.done += 1
        if missing:
            raise Unlucky
        return sorted(self.classes, key=lambda each: (order_of(each), -each.centraliser.order))

    def relatives(self, perm: Perm, is_central: bool) -> Iterator[Perm]:
        """Elements whose classes may well be new if this one's is."""
        if is_central and len(self.centre) < len(EXPONENTS):
            self.centre.append(perm)
        yield from (self.domain.power(perm, exponent) for exponent in EXPONENTS)
        yield from (self.domain.multiply(perm, central) for central in self.centre[1:])

    def alike(self, perm: Perm) -> Alike:
        """The classes that might hold an element."""
        orbit_of, cycles = self.group.sample.orbit_of, self.domain.cycles(perm)
        return self.by_type[tuple(sorted((orbit_of[cycle[0]][0], len(cycle)) for cycle in cycles))]

    def classify(self, perm: Perm) -> Class:
        """The class of a member. If that is new, the member stands for it from now on."""
        shape = Shape(self.domain, Object("element", (self.domain.decode(perm),)), self.race.attempt)
        alike = self.alike(perm).classes
        search, found = next(
            self.race.finishers(shape, partial(self.examine, Element(self.domain, perm), alike))
        )
        if isinstance(found, Known):
            found = Class(shape, found, search.path.evidence(), self.random)
            self.classes.append(found)
            alike.append(found)
        return found

    @staticmethod
    def examine(element: Element, alike: list[Class], search: Backtrack) -> Work[Class | Known]:
        """The class that holds the element; or, if none does, its centraliser."""
        tried = [Known(each.centraliser.generators) for each in alike]
        for each, known in zip(alike, tried, strict=True):
            if (yield from search.transporter(each.shape, known)) is not None:
                return each
        centraliser = yield from search.symmetries([element])
        for each, known in zip(alike, tried, strict=True):
            if each.centraliser.order == centraliser.order:  # otherwise the checker needs no search
                each.centraliser.used += known.used
        return centraliser


def order_of(found: Class) -> int:
    """The order of the elements of a class."""
    return lcm(*map(len, found.shape.thing.items[0].cycles))
