"""Coordinates for the elements of a solvable group, from what they do within its blocks.

A *storey* is a block system together with a finer one, whose blocks are its *parts*. An element that keeps
each block has a component there, which permutes the parts. The components' group has a series with
elementary abelian factors. So the elements that get down to one of these *layers* are vectors over it.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, pairwise
from math import lcm
from operator import sub

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element, distinct, product
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.blocks import Blocks, Places, Suborbits
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.series.solvable import SolvableTower


class ElementarySeries(SolvableTower):
    """A tower whose steps fall into layers, each a normal subgroup of prime exponent above those before."""

    def __init__(self, generators: Sequence[Element], domain: Domain) -> None:
        super().__init__(generators, Chain(domain), ())
        self.layers: list[range] = []  # of positions in `steps`
        self.before: dict[Element, Chain] = {}

    def add_closure(self, element: Element) -> Element | None:
        """Add the closures of the element's powers, each of a prime order above the group so far."""
        while element.perm not in self.chain:
            power, count = element, len(self.steps)
            for prime in prime_factors(lcm(*map(len, self.domain.cycles(element.perm)))):
                if (deeper := product(self.domain, [(power, prime)])).perm not in self.chain:
                    power = deeper
            if witness := super().add_closure(power):
                return witness
            self.layers.append(range(count, len(self.steps)))
        return None

    def add_normaliser(self, element: Element) -> None:
        """Add one step."""
        self.before[element] = Chain(self.domain, self.chain.trees)
        super().add_normaliser(element)

    def exponents(self, perm: Perm) -> Iterator[int]:
        """Of each step's element in a member, from the last step to the first."""
        for element, _ in reversed(self.steps):
            below, exponent = self.before[element], 0
            step, level = below.sift(element.perm)
            if level < len(below.trees):
                root, reached = below.trees[level].root, set(below.trees[level].points)
            else:
                root = self.domain.moved(step)[0]
                reached = {root}
            point, back = below.sift(perm)[0][root], self.domain.inverse(step)
            while point not in reached:
                exponent, point = exponent + 1, back[point]
            perm = self.domain.multiply(perm, element.power(-exponent))
            yield exponent


class Storey:
    """The `blocks` of a group, divided into its smaller blocks `parts`."""

    def __init__(self, blocks: Blocks, parts: Blocks) -> None:
        places = {parts.owner[x]: place for place, x in enumerate(blocks.lists[0])}.values()
        self.degree, self.count = len(places), len(blocks.lists)
        self.marks = [block[place] for block in blocks.lists for place in places]  # one in each part
        self.starts = [i - i % self.degree for i in range(len(self.marks))]
        self.number = {x: i for i, mark in enumerate(self.marks) for x in parts.lists[parts.owner[mark]]}
        self.domain = domain = Domain(range(self.degree))
        moves = ([self.number[each.perm[x]] % self.degree for x in self.marks] for each in blocks.generators)
        components = dict.fromkeys(component for each in moves for component in self.split(iter(each)))
        self.series = ElementarySeries(distinct(Element(domain, domain.pack(c)) for c in components), domain)
        self.coordinates, self.reached = cache(self._coordinates), set[Places]()

    def split(self, places: Iterator[int]) -> Iterator[Places]:
        """What stands for the marks, block by block."""
        return zip(*[places] * self.degree, strict=True)

    def components(self, perm: Perm) -> list[Places]:
        """One for each block. If the element moves the block, that is no permutation of the parts."""
        images = map(self.number.__getitem__, map(perm.__getitem__, self.marks))
        return [*self.split(map(sub, images, self.starts))]

    def reach(self, components: list[Places]) -> bool:
        """Raise the series until it holds these components; False if that way is not solvable."""
        new = [each for each in dict.fromkeys(components) if each not in self.reached]
        self.reached.update(new)
        return not new or self.series.climb([Element(self.domain, self.domain.pack(each)) for each in new])

    def vector(self, components: list[Places], layer: range) -> list[int]:
        """The coordinates in one layer, block after block."""
        known = {each: self.coordinates(each, layer) for each in set(components)}
        return [*chain.from_iterable(map(known.__getitem__, components))]

    def _coordinates(self, component: Places, layer: range) -> list[int]:
        if not 0 <= component[0] < self.degree or self.domain.pack(component) not in self.series.chain:
            return [0] * len(layer)
        return [*self.series.exponents(self.domain.pack(component))][::-1][layer.start : layer.stop]


def storeys(tree: Tree, mixer: Mixer) -> list[Storey]:
    """Those of the tree's orbit, from the top down."""
    nested = [[tree.root], *(system[0] for _, system in Suborbits(tree, mixer).block_systems())]
    systems = [Blocks(tree.generators, block) for block in nested]
    return [Storey(blocks, parts) for parts, blocks in pairwise(systems)][::-1]
