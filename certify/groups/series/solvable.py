"""Sims's algorithm for solvable groups, which adds one normalising element at a time.

See Seress, Permutation Group Algorithms, section 7.1.
"""

from collections.abc import Sequence
from math import inf, log
from random import Random

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import (
    Element,
    commutator,
    conjugate,
    product,
    subproduct,
)
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.support.progress import progress

NormalStep = tuple[Element, int]  # an element that normalises the group so far, and the index it adds


class TooDense(Exception):
    """Stops a tower whose steps move too many points."""


def derived_length_bound(degree: int) -> int:
    """Dixon's bound for solvable permutation groups."""
    return int(2.5 * log(max(degree, 2), 3)) + 1


def looks_solvable(generators: Sequence[Element], domain: Domain, random: Random) -> bool:
    """False only if nested commutators outlive the bound."""
    walk = product(domain, [])

    def fresh() -> Element:
        nonlocal walk
        walk = product(domain, [(walk, 1), *subproduct(generators, random)])
        return Element(domain, walk.perm)

    by = fresh()

    def deeper(perm: Perm) -> Perm | None:
        """A commutator of the element and a conjugate. A conjugator serves for as long as it gives one."""
        nonlocal by
        for _ in range(5):
            other = domain.product(by.power(-1), [perm, by.perm])
            first, second = domain.multiply(perm, other), domain.multiply(other, perm)
            if not domain.equal(first, second):
                return domain.multiply(domain.inverse(second), first)
            by = fresh()
        return None

    for _ in range(3):
        perm: Perm | None = fresh().perm
        for _ in range(derived_length_bound(domain.size)):
            perm = perm and deeper(perm)
        if perm:
            return False
    return True


class SolvableTower:
    """A chain that starts at a normal subgroup of the group of `generators` and grows towards it."""

    def __init__(self, generators: Sequence[Element], kernel: Chain, above: Sequence[int]) -> None:
        self.domain, self.generators = kernel.domain, generators
        self.chain = Chain(self.domain, [Tree(self.domain, point, []) for point in above] + kernel.trees)
        self.steps: list[NormalStep] = []
        self.room = inf  # for the points that the steps move, all told

    def climb(self, normal: Sequence[Element] | None = None) -> bool:
        """Reach the whole group, or the normal closure of `normal`; False if the way is not solvable."""
        with progress("normal steps") as task:
            for generator in self.generators if normal is None else normal:
                waiting = [generator]  # each is a commutator of conjugates of the one before
                while waiting:
                    if len(waiting) > derived_length_bound(self.domain.size):
                        return False
                    if deeper := self.add_closure(waiting[-1]):
                        waiting.append(deeper)
                    else:
                        waiting.pop()
                    task.done = len(self.steps)
        return True

    def add_closure(self, element: Element) -> Element | None:
        """Add the element's conjugates if they commute modulo the group so far; or give a commutator."""
        before, count = Chain(self.domain, self.chain.trees), len(self.steps)
        added: dict[Element, int] = {}  # with their supports
        queue, seen = [element], {bytes(element.perm)}
        multiply = self.domain.multiply
        for candidate in queue:
            if candidate.perm in self.chain:
                continue
            perm, support = candidate.perm, candidate.support()
            for other in (other for other, moved in added.items() if moved & support):
                commute = self.domain.equal(multiply(perm, other.perm), multiply(other.perm, perm))
                if not commute and (witness := commutator(candidate, other)).perm not in before:
                    self.chain = before
                    del self.steps[count:]
                    return witness
            self.add_normaliser(candidate)
            added[candidate] = support
            self.room -= support.bit_count()
            if self.room < 0:
                raise TooDense
            for generator in (each for each in self.generators if each.support() & support):
                key = bytes(multiply(multiply(generator.power(-1), perm), generator.perm))
                if key not in seen:
                    seen.add(key)
                    queue.append(conjugate(candidate, generator))
        return None

    def add_normaliser(self, element: Element) -> None:
        """Add an element that normalises the group so far, after those of its powers that lie deeper."""
        trees, waiting = self.chain.trees, [element]
        while waiting:
            element = waiting[-1]
            rest, level = self.chain.residue(element)
            if level == len(trees):
                trees.append(Tree(self.domain, rest.moved()[0], []))
            index, point = 1, rest.perm[trees[level].root]
            while point not in trees[level].edges:
                index, point = index + 1, rest.perm[point]
            power = product(self.domain, [(element, index)])
            if power.perm in self.chain:
                trees[level] = trees[level].with_generator(rest)
                self.steps.append((waiting.pop(), index))
            else:
                waiting.append(power)
