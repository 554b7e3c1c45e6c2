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
from certify.search.forms import Forms
from certify.search.paths import Work
from certify.search.problems import Shape
from certify.search.racing import Race
from certify.support.attempt import Unlucky

WARM_UP = 12
PREFERENCE = 4  # steps of drawing, for each that is lost on an element of a known class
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
        self.by_fingerprint: dict[Any, list[Class]] = defaultdict(list)
        self.by_type: dict[Any, list[Class]] = defaultdict(list)  # those that the checker must tell apart
        self.centre: list[Perm] = []
        self.met: set[Perm] = set()  # the forms that have been classified
        self.misses = Counter[Any]()  # for each fingerprint, the searches that ended in a known class
        self.credit = 0  # the steps that such searches may still take

    def run(self) -> list[Class]:
        """All the classes."""
        missing, relatives = self.group.order, [self.domain.identity]
        while missing > 0:
            drawn = relatives.pop() if relatives else self.random.choice(self.classes).mixer.draw().perm
            self.race.spend(steps := 100 + 2 * self.domain.size)
            self.credit, count, start = self.credit + steps, len(self.classes), self.race.task.done
            perm = self.if_new_form(drawn) if self.domain.small else self.if_promising(drawn, missing)
            if perm is None:
                continue
            order = self.classify(perm).centraliser.order
            if len(self.classes) == count:
                self.misses[self.fingerprint(perm)] += 1
                self.credit -= PREFERENCE * (self.race.task.done - start)
            else:
                missing -= self.group.order // order
                relatives += self.relatives(perm, order == self.group.order)
        if missing:
            raise Unlucky
        return sorted(self.classes, key=Class.place)

    def if_new_form(self, perm: Perm) -> Perm | None:
        """The element's form, unless that has been met before, and so is in a known class."""
        if perm in self.met or (form := self.forms.of_member(perm)) in self.met:
            return None
        self.met.add(form)
        return form

    def if_promising(self, perm: Perm, missing: int) -> Perm | None:
        """On many points there are no forms. An element with a known cycle type is probably in a known class,
        so such elements get only a share of the time, and the less the oftener they have been in vain."""
        alike = self.by_fingerprint[fingerprint := self.fingerprint(perm)]
        is_last = any(missing * each.centraliser.order == self.group.order for each in alike)
        is_stale = self.random.random() * self.misses[fingerprint] ** 2 > len(alike) ** 2
        return None if alike and (is_stale or (self.credit < 0 and not is_last)) else perm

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
        """The cycle type and, on few points, the form of each cycle from each of its points."""
        cycles = self.domain.cycles(perm)
        turns = [turn for cycle in cycles for turn in self.forms.turns(cycle)] if self.domain.small else []
        return self.cycle_type(cycles), *sorted(map(bytes, map(self.forms.of_cycle, turns)))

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
