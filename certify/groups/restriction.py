"""Working on the few orbits that hold a base, where a group acts just as faithfully."""

from collections.abc import Sequence

from certify.groups.chains import Chain
from certify.groups.domain import Domain
from certify.groups.elements import Element, Program, product
from certify.groups.orbits import orbits
from certify.groups.trees import Tree


class Restriction:
    """The action on the orbits of the `base` points; unless `always`, only if that saves much."""

    def __init__(self, generators: Sequence[Element], base: Sequence[int], always: bool = False) -> None:
        self.whole = self.domain = generators[0].domain
        self.copies: dict[Element, Element] = {}
        if always or not self.whole.small:
            points = [x for orbit in orbits([each.perm for each in generators], base) for x in orbit]
            if always or len(points) <= max(256, self.whole.size // 2):
                self.domain = Domain(points)
                self.restrict = self.domain.restrictor(self.whole)

    def point(self, point: int) -> int:
        """The number here of a point of the whole domain."""
        return point if self.domain is self.whole else self.domain.number[point]

    def whole_point(self, point: int) -> int:
        """The number in the whole domain of a point here."""
        return point if self.domain is self.whole else self.domain.points[point]

    def element(self, element: Element) -> Element:
        """A copy of an element, which stands for it in a program."""
        if self.domain is not self.whole and element not in self.copies:
            self.copies[element] = Element(self.domain, self.restrict(element.perm), [(element, 1)])
        return self.copies.get(element, element)

    def chain(self, chain: Chain) -> Chain:
        """A copy of a subgroup's chain."""
        if self.domain is self.whole:
            return chain
        levels = ((self.point(tree.root), [*map(self.element, tree.generators)]) for tree in chain.trees)
        return Chain(self.domain, [Tree(self.domain, *level) for level in levels])

    def lifted(self, elements: list[Element]) -> list[Element]:
        """The elements of the whole domain that have the same words."""
        if self.domain is self.whole:
            return elements
        program, values = Program(list(self.copies.values())), list(self.copies)
        positions = program.indices(elements)
        for line in program.lines:
            values.append(product(self.whole, [(values[position], exponent) for position, exponent in line]))
        return [values[position] for position in positions]
