"""Conjugacy classes, from random elements of centralisers.

If x stands for a class chosen uniformly, so does a random element of its centraliser (Jerrum's Burnside
process). So small classes turn up as soon as large ones, and the search ends when the sizes add up.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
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
from certify.search.sampling import TupleOrbits
from certify.support.attempt import Unlucky

WARM_UP = 12
PREFERENCE = 4  # steps of drawing, for each that is lost on an element of a known class
EXPONENTS = (-1, 2, 3, 5, 7)
FEW_POINTS, FOLLOWED = 64, 12  # on so few points, a fingerprint follows each cycle for so many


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
        self.domain, self.tuples = self.group.domain, TupleOrbits(self.group.sample)
        race.is_loose = False  # the strategy for such groups often finishes, but seldom soonest
        self.classes: list[Class] = []
        self.by_fingerprint: dict[Any, list[Class]] = defaultdict(list)
        self.by_type: dict[Any, list[Class]] = defaultdict(list)  # those that the checker must tell apart
        self.centre: list[Perm] = []

    def run(self) -> list[Class]:
        """All the classes. An element with a known fingerprint is probably in a known class. So such
        elements get only a share of the time, and the less the oftener they have been in vain."""
        missing, relatives, misses, credit = self.group.order, [self.domain.identity], Counter[Any](), 0
        while missing > 0:
            perm = relatives.pop() if relatives else self.random.choice(self.classes).mixer.draw().perm
            self.race.spend(steps := 100 + 2 * self.domain.size)
            credit, count, start = credit + steps, len(self.classes), self.race.task.done
            alike = self.by_fingerprint[fingerprint := self.fingerprint(perm)]
            is_last = any(missing * each.centraliser.order == self.group.order for each in alike)
            if alike and (
                credit < 0
                and not is_last
                or self.random.random() * misses[fingerprint] ** 2 > len(alike) ** 2
            ):
                continue
            order = self.classify(perm).centraliser.order
            if len(self.classes) == count:
                misses[fingerprint] += 1
                credit -= PREFERENCE * (self.race.task.done - start)
            else:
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

    def cycle_type(self, cycles: list[list[int]]) -> tuple[Any, ...]:
        """The lengths of the cycles in each orbit."""
        return tuple(sorted((self.group.sample.orbit_of[cycle[0]][0], len(cycle)) for cycle in cycles))

    def fingerprint(self, perm: Perm) -> Any:
        """The cycle type and, on few points, the orbit of the tuple that starts at each point of a cycle."""
        cycles = self.domain.cycles(perm)
        followed = cycles if self.domain.size <= FEW_POINTS else []
        tuples = ((cycle[i:] + cycle[:i])[:FOLLOWED] for cycle in followed for i in range(len(cycle)))
        return self.cycle_type(cycles), *sorted(map(self.tuples.name, tuples))

    def classify(self, perm: Perm) -> Class:
        """The class of a member. If that is new, the member stands for it from now on."""
        shape = Shape(self.domain, Object("element", (self.domain.decode(perm),)), self.race.attempt)
        fingerprint = self.fingerprint(perm)
        job = partial(self.examine, Element(self.domain, perm), fingerprint)
        search, found = next(self.race.finishers(shape, job))
        if isinstance(found, Known):
            found = Class(shape, found, search.path.evidence(), self.random)
            self.classes.append(found)
            self.by_fingerprint[fingerprint].append(found)
            self.by_type[fingerprint[0], found.centraliser.order].append(found)
        return found

    def examine(self, element: Element, fingerprint: Any, search: Backtrack) -> Work[Class | Known]:
        """The class that holds the element; or, if none does, its centraliser."""
        tried: dict[Class, Known] = {}
        for each in self.by_fingerprint[fingerprint]:
            tried[each] = Known(each.centraliser.generators)
            if (yield from search.transporter(each.shape, tried[each])) is not None:
                return each
        centraliser = yield from search.symmetries([element])
        for each in self.by_type[fingerprint[0], centraliser.order]:
            if each in tried:
                each.centraliser.used += tried[each].used
            elif (yield from search.transporter(each.shape, each.centraliser)) is not None:
                return each
        return centraliser
