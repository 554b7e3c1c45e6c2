"""Generators that move few points, for a solvable group that is given by long products of such elements.

Each layer of each storey is a vector space. Conjugates of a few random elements give it a basis, whose words
are short. Elimination on the vectors then says which product of the basis moves only one block. So for a
group with m prime factors in its order, each such element takes about m products.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from random import Random

from certify.groups.arithmetic.elements import Element, conjugate, distinct, joint_support, product
from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.random_elements import WELL_MIXED, Mixer
from certify.groups.arithmetic.spans import Span
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.series.solvable import SolvableTower, TooDense
from certify.groups.series.storeys import Storey, storeys
from certify.support.errors import LimitError
from certify.support.progress import progress

DENSE_STEPS = 32  # more call for sparse ones: the checker sifts a conjugate for every two that overlap
DENSE_DEGREE = 64  # unless there are at most so many points
MISSES = 12  # random elements in a row that add nothing
CONJUGATORS = 4  # that add nothing in a row, after which a layer is left to the random elements
FURTHER = 3  # sparse elements of a layer, beyond those of one block
MAX_CELLS = 5 * 10**7  # rows times points


class Basis:
    """Elements that get down to one layer, and whose vectors there are independent."""

    def __init__(self, storey: Storey, layer: range, most: int) -> None:
        self.storey, self.layer, self.most, self.rows = storey, layer, most, list[Element]()
        self.span = Span(storey.series.steps[layer[0]][1], storey.count * len(layer), most)

    def vector(self, element: Element) -> list[int]:
        """The element's coordinates."""
        return self.storey.vector(self.storey.components(element.perm), self.layer)

    def add(self, element: Element, vector: list[int]) -> bool:
        """Add an element with this vector if that is new, and say whether it was."""
        if len(self.rows) == self.span.width:
            return False
        if len(self.rows) == self.most:
            raise LimitError(
                f"over {self.most} generators on {element.domain.size} points are too many to hold"
            )
        if is_new := self.span.add(vector):
            self.rows.append(element)
        return is_new

    def spin(self, mixer: Mixer) -> None:
        """Add conjugates of the last row, by one element for as long as that gives new ones."""
        misses, by = 0, mixer.draw()
        while misses < CONJUGATORS and len(self.rows) < self.span.width:
            element = conjugate(self.rows[-1], by)
            if self.add(element, self.vector(element)):
                misses = 0
            else:
                misses, by = misses + 1, mixer.draw()

    def times(self, element: Element, vector: list[int]) -> Element:
        """The element, times the member of the span that has this vector's coordinates at the pivots."""
        letters = zip(self.rows, self.span.nearest(vector), strict=True)
        return product(element.domain, [(element, 1), *letters])

    def cleared(self, element: Element, vector: list[int]) -> Element:
        """An element with this vector, divided so that it is 0 at the pivots."""
        return self.times(element, [-each for each in vector]) if any(vector) else element

    def units(self, random: Random) -> Iterator[Element]:
        """Elements that are 1 at just one pivot: at each of one block, and at a few others."""
        pivots, size, one = sorted(self.span.pivots), len(self.layer), product(self.rows[0].domain, [])
        own = [pivot for pivot in pivots if pivot // size == pivots[0] // size]
        for pivot in dict.fromkeys(own + random.choices(pivots, k=FURTHER)):
            yield self.times(one, [int(i == pivot) for i in range(self.span.width)])


class Elimination:
    """The bases for a solvable normal subgroup of the group of `generators`."""

    def __init__(self, generators: Sequence[Element], random: Random) -> None:
        self.domain, self.random = generators[0].domain, random
        self.mixer, self.bases = Mixer(generators, random, WELL_MIXED), dict[tuple[Storey, range], Basis]()
        found = orbits([each.perm for each in generators], range(self.domain.size))
        trees = (Tree(self.domain, orbit[0], generators) for orbit in found if len(orbit) > 1)
        self.orbits = [storeys(tree, self.mixer) for tree in trees]

    def sparse_generators(self, draw: Callable[[], Element]) -> list[Element]:
        """Likely normal generators for the subgroup from which `draw` takes elements, the sparsest first."""
        misses = 0
        with progress("seeking generators that move few points") as task:
            while misses < MISSES:
                misses = 0 if self.absorb(draw()) else misses + 1
                task.done = sum(len(basis.rows) for basis in self.bases.values())
        bases, found = list(self.from_the_top()), []
        for position, basis in enumerate(bases):
            for element in basis.units(self.random):
                for lower in bases[position + 1 :]:
                    element = lower.cleared(element, lower.vector(element))
                found.append(element)
        return sorted(distinct(found), key=lambda each: each.support().bit_count())

    def from_the_top(self) -> Iterator[Basis]:
        """The bases, in the order in which an element meets them."""
        for storey in chain.from_iterable(self.orbits):
            layers = reversed(storey.series.layers)
            yield from (self.bases[storey, layer] for layer in layers if (storey, layer) in self.bases)

    def absorb(self, element: Element) -> bool:
        """Take a member down through the layers until it enlarges one, and say whether it did."""
        for orbit in self.orbits:
            for storey in orbit:
                if not storey.reach(components := storey.components(element.perm)):
                    orbit.clear()  # the subgroup only looked solvable here
                    break
                for layer in reversed(storey.series.layers):
                    if not any(vector := storey.vector(components, layer)):
                        continue
                    if (storey, layer) not in self.bases:
                        self.bases[storey, layer] = Basis(storey, layer, MAX_CELLS // self.domain.cost)
                    if (basis := self.bases[storey, layer]).add(element, vector):
                        basis.spin(self.mixer)
                        return True
                    element = basis.cleared(element, vector)
                    components = storey.components(element.perm)
        return False


def solvable_tower(
    generators: Sequence[Element],
    kernel: Chain,
    above: Sequence[int],
    random: Random,
    watch: Callable[[list[Element]], None] = lambda sparse: None,
) -> SolvableTower | None:
    """A tower that has reached the whole group; None if the way is not solvable.

    If sparse generators have to be sought, `watch` sees them, and may raise to stop the work.
    """
    tower = SolvableTower(generators, kernel, above)
    if (degree := joint_support(generators).bit_count()) > DENSE_DEGREE:
        tower.room = DENSE_STEPS * degree
    try:
        return tower if tower.climb() else None
    except TooDense:
        elimination = Elimination(generators, random)
    watch(sparse := elimination.sparse_generators(elimination.mixer.draw))
    tower = SolvableTower(generators, kernel, above)
    return tower if tower.climb([*sparse, *generators]) else None
