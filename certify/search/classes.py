"""Conjugacy classes, from random elements of centralisers.

If x stands for a class chosen uniformly, so does a random element of its centraliser (Jerrum's Burnside
process). So small classes turn up as soon as large ones, and the search ends when the sizes add up.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from math import lcm
from random import Random
from typing import Any

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.objects import Object
from certify.search.backtrack import Backtrack, Known
from certify.search.forms import Forms
from certify.search.paths import Work
from certify.search.problems import Shape
from certify.search.racing import Race
from certify.support.attempt import Attempt, Unlucky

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

    def place(self) -> tuple[int, int]:
        """Classes are listed by their elements' orders, and then by their sizes."""
        return lcm(*map(len, self.shape.thing.items[0].cycles)), -self.centraliser.order


class Census:
    """The classes found so far."""

    def __init__(self, race: Race) -> None:
        self.race, self.group, self.random = race, race.groups[0], race.attempt.random
        self.domain, self.forms = self.group.domain, Forms(self.group.sample)
        race.is_loose = False  # the strategy for such groups often finishes, but seldom soonest
        self.classes: list[Class] = []
        self.alike: dict[Any, list[Class]] = defaultdict(list)  # those that the checker must tell apart
        self.centre: list[Perm] = []

    def run(self) -> list[Class]:
        """All the classes. An element whose form has been met is in a known class."""
        missing, relatives, met = self.group.order, [self.domain.identity], set[bytes]()
        while missing > 0:
            perm = relatives.pop() if relatives else self.random.choice(self.classes).mixer.draw().perm
            self.race.spend(100 + 4 * self.domain.size)
            if bytes(perm) in met or bytes(perm := self.forms.of(perm)) in met:
                continue
            met.add(bytes(perm))
            count, order = len(self.classes), self.classify(perm).centraliser.order
            if len(self.classes) > count:
                missing -= self.group.order // order
                relatives += self.relatives(perm, order == self.group.order)
        if missing:
            raise Unlucky
        return sorted(self.classes, key=Class.place)

    def relatives(self, perm: Perm, is_central: bool) -> Iterator[Perm]:
        """Elements whose classes may well be new if this one's is."""
        if is_central and len(self.centre) < len(EXPONENTS):
            self.centre.append(perm)
        yield from (self.domain.power(perm, exponent) for exponent in EXPONENTS)
        yield from (self.domain.multiply(perm, central) for central in self.centre[1:])

    def classify(self, perm: Perm) -> Class:
        """The class of a member. If that is new, the member stands for it from now on."""
        shape = Shape(self.domain, Object("element", (self.domain.decode(perm),)), self.race.attempt)
        orbit_of = self.group.sample.orbit_of
        kind = tuple(sorted((orbit_of[cycle[0]][0], len(cycle)) for cycle in self.domain.cycles(perm)))
        search, found = next(
            self.race.finishers(shape, partial(self.examine, Element(self.domain, perm), kind))
        )
        if isinstance(found, Known):
            found = Class(shape, found, search.path.evidence(), self.random)
            self.classes.append(found)
            self.alike[kind, found.centraliser.order].append(found)
        return found

    def examine(self, element: Element, kind: Any, search: Backtrack) -> Work[Class | Known]:
        """The class that holds the element, which has this cycle type; or, if none does, its centraliser."""
        centraliser = yield from search.symmetries([element])
        pruned = {each: Known(each.centraliser.generators) for each in self.alike[kind, centraliser.order]}
        for each, known in pruned.items():
            if (yield from search.transporter(each.shape, known)) is not None:
                return each
        for each, known in pruned.items():
            each.centraliser.used += known.used
        return centraliser


def fewer_generators(found: Class, attempt: Attempt) -> Known:
    """The centraliser, by its element and a few random members. The old generators become words in those,
    which on many points are far shorter than cycles."""
    known, domain = found.centraliser, found.shape.domain
    few, others = known.generators[:1], known.generators[1:]
    while len(few) < len(others):
        few.append(Element(domain, found.mixer.draw().perm))
        if (chain := complete_chain(domain, few, attempt, order=known.order)).order() == known.order:
            for each in others:
                each.word = chain.word(each.perm)
            return Known(few, others + known.used, known.order)
    return known
