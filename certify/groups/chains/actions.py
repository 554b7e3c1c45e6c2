"""Working in a smaller action, such as that on the few orbits that hold a base, and lifting the words."""

from collections.abc import Callable, Sequence

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element, Program, product
from certify.groups.arithmetic.orbits import orbits


class Action:
    """The permutations that the elements of a group on the `whole` domain induce on another one."""

    def __init__(self, whole: Domain, domain: Domain, induced: Callable[[Perm], Perm]) -> None:
        self.whole, self.domain, self.induced = whole, domain, induced
        self.copies: dict[Element, Element] = {}

    def element(self, element: Element) -> Element:
        """A copy of an element, which stands for it in a program."""
        if self.domain is not self.whole and element not in self.copies:
            self.copies[element] = Element(self.domain, self.induced(element.perm), [(element, 1)])
        return self.copies.get(element, element)

    def lifted(self, elements: list[Element]) -> list[Element]:
        """The elements of the whole domain that have the same words."""
        if self.domain is self.whole:
            return elements
        program, values = Program(list(self.copies.values())), list(self.copies)
        positions = program.indices(elements)
        for line in program.lines:
            values.append(product(self.whole, [(values[position], exponent) for position, exponent in line]))
        return [values[position] for position in positions]


class Restriction(Action):
    """The action on the orbits of the `base` points; unless `always`, only if that saves much."""

    def __init__(self, generators: Sequence[Element], base: Sequence[int], always: bool = False) -> None:
        whole = generators[0].domain
        super().__init__(whole, whole, lambda perm: perm)
        if always or not whole.small:
            points = [x for orbit in orbits([each.perm for each in generators], base) for x in orbit]
            if always or len(points) <= max(256, whole.size // 2):
                self.domain = Domain(points)
                self.induced = self.domain.restrictor(whole)

    def point(self, point: int) -> int:
        """The number here of a point of the whole domain."""
        return point if self.domain is self.whole else self.domain.number[point]

    def whole_point(self, point: int) -> int:
        """The number in the whole domain of a point here."""
        return point if self.domain is self.whole else self.domain.points[point]
