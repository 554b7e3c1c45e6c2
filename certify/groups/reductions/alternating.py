"""Finding alternating groups inside a group, and passing to the quotient by them."""

from collections.abc import Collection, Iterator, Sequence
from math import lcm
from random import Random

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, commutator, conjugate, product
from certify.groups.arithmetic.orbits import minimal_blocks, orbit, orbits
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.arithmetic.random_elements import WELL_MIXED, Mixer
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Permutation
from certify.groups.structure import one_from_each_orbit

LARGE_BLOCK = 9  # smaller alternating groups are left to the chain, unless it is long
SMALL_BLOCK = 5
RUN = 6  # no group but an alternating or symmetric one is 6-transitive
LONG_CHAIN = 32
PATIENCE = 20
SURVEY = 40  # random elements, whose cycles show which orbits to search first


class Alternating:
    """The blocks on which a 2-cycle or 3-cycle shows alternating groups, and the quotient by those."""

    def __init__(self, generators: Sequence[Element], cycle: Element, first: Collection[int]) -> None:
        domain = cycle.domain
        self.generators, self.cycle = generators, cycle
        found = minimal_blocks([each.perm for each in generators], domain.size, domain.cycles(cycle.perm)[0])
        blocks = ([domain.points[x] for x in block] for block in found)
        self.blocks = [sorted(block, key=lambda point: point not in first) for block in blocks]
        self.place = {point: (b, i) for b, block in enumerate(self.blocks) for i, point in enumerate(block)}
        self.marks = [block[0] for block in self.blocks]
        self.dropped = {point for block in self.blocks for point in block[1:-2]}

    def project(self, permutation: Permutation) -> Permutation | None:
        """The action on the kept points; None if the permutation breaks a block."""
        images = permutation.mapping()
        touched = {self.place[point][0] for point in images if point in self.place}
        for block in (self.blocks[b] for b in touched):
            places = [self.place.get(images.pop(point, point), (-1, 0)) for point in block]
            if any(b != places[0][0] or b < 0 for b, _ in places):
                return None
            target = self.blocks[places[0][0]]
            odd = Permutation.from_mapping({i: place[1] for i, place in enumerate(places)}).is_odd()
            images |= {block[0]: target[0], block[-2]: target[-2 + odd], block[-1]: target[-1 - odd]}
        return Permutation.from_mapping(images)

    def lift(self, permutation: Permutation) -> Permutation:
        """The element of the group that acts so on the kept points and keeps the others in order."""
        images = permutation.mapping()
        for block in self.blocks:
            if block[0] in images:
                images.update(zip(block[:-2], self.blocks[self.place[images[block[0]]][0]], strict=False))
        return Permutation.from_mapping(images)

    def factors(self) -> list[int]:
        """Numbers whose product is the order of the product of the alternating groups."""
        return [n for block in self.blocks for n in range(3, len(block) + 1)]

    def base(self, rest: list[int]) -> list[int]:
        """A base for the group, from one for the quotient."""
        return list(dict.fromkeys([point for block in self.blocks for point in block[:-2]] + rest))

    def stabiliser(self, rest: list[Permutation], fixed: Collection[int]) -> list[Permutation]:
        """Generators for the stabiliser of `fixed`, from those in the quotient."""
        generators = []
        for b in one_from_each_orbit(self, rest):
            free = [point for point in self.blocks[b] if point not in fixed]
            if len(free) >= 3:
                generators.append(Permutation.from_cycles([free[:3]]))
            if len(free) > 3:
                generators.append(Permutation.from_cycles([free[1 - len(free) % 2 :]]))
        return [*generators, *map(self.lift, rest)]


class CycleFound(Exception):
    """Stops the building of a chain, which a Jordan step makes needless."""

    def __init__(self, cycle: Element) -> None:
        self.cycle = cycle


class Lookout:
    """Looks for the marks of an alternating group: long prime cycles, or orbit lengths m, m - 1, ..."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.searched: set[int] = set()  # the user's points in orbits where the search has failed
        self.likely: list[int] = []  # and one in each orbit that waits for a search

    def survey(self, generators: list[Element]) -> None:
        """Among several long orbits, note those with a cycle of prime length between m / 2 and m - 2.

        By Jordan, the group is alternating or symmetric there. A chain would show one orbit at a time.
        """
        domain = generators[0].domain
        found = orbits([each.perm for each in generators], range(domain.size))
        long = [
            each for each in found if len(each) >= LARGE_BLOCK and domain.points[each[0]] not in self.searched
        ]
        if len(long) > 1:
            mixer = Mixer(generators, self.random, WELL_MIXED)
            sample = [mixer.draw().perm for _ in range(SURVEY)]
            for root, size in ((each[0], len(each)) for each in long):
                lengths = (len(orbit([perm], root)) for perm in sample)
                if any(size < 2 * n < 2 * size - 4 and next(prime_factors(n)) == n for n in lengths):
                    self.likely.append(domain.points[root])

    def search_surveyed(self, generators: list[Element]) -> None:
        """Raise if one of the orbits that the survey noted has a short cycle."""
        domain = generators[0].domain
        while self.likely:
            root = domain.number[self.likely.pop()]
            points = domain.mask(orbit([each.perm for each in generators], root))
            if cycle := short_cycle(
                Tree(domain, root, [g for g in generators if g.support() & points]), self.random
            ):
                raise CycleFound(cycle)

    def __call__(self, chain: Chain) -> None:
        """Raise if the last levels of a growing chain lead to a short cycle."""
        trees, run = chain.trees, 1
        while run < min(RUN, len(trees)) and follows(trees[-run - 1], trees[-run]):
            run += 1
        tree = trees[-run]
        large = run == RUN and len(tree) >= LARGE_BLOCK
        small = len(trees) > LONG_CHAIN and run >= 2 and len(tree) >= SMALL_BLOCK - 1 and len(trees[-1]) == 3
        if (large or small) and chain.domain.points[tree.root] not in self.searched:
            top = Tree(chain.domain, tree.root, trees[0].generators)  # which gives the shorter program
            for start in (top, trees[1 - run] if large else tree):
                if (cycle := short_cycle(start, self.random)) and has_large_blocks(
                    trees[0].generators, cycle
                ):
                    raise CycleFound(cycle)
            self.searched.update(chain.domain.points[point] for point in tree.points)


def has_large_blocks(generators: Sequence[Element], cycle: Element) -> bool:
    """Whether a Jordan step with this cycle would make the problem smaller."""
    perms, domain = [each.perm for each in generators], cycle.domain
    return len(minimal_blocks(perms, domain.size, domain.cycles(cycle.perm)[0])[0]) >= SMALL_BLOCK


def follows(upper: Tree, lower: Tree) -> bool:
    """Whether the lower orbit is the upper one without its root."""
    return len(lower) == len(upper) - 1 and lower.root in upper.edges


def obvious_cycle(domain: Domain, generators: Sequence[Element]) -> Element | None:
    """A generator that is itself a 2-cycle or 3-cycle with large blocks."""
    perms, tried = [generator.perm for generator in generators], set[int]()
    least = LARGE_BLOCK if domain.size <= 2 * LONG_CHAIN else SMALL_BLOCK
    for generator in generators:
        if generator.support().bit_count() in (2, 3) and tried.isdisjoint(points := generator.moved()):
            blocks = minimal_blocks(perms, domain.size, points)
            if len(blocks[0]) >= least:
                return generator
            tried.update(point for block in blocks for point in block)
    return None


def short_cycle(tree: Tree, random: Random) -> Element | None:
    """A 2-cycle or 3-cycle inside the tree's orbit, sought by shrinking an element's support.

    A suitable power moves fewer points, and so does the commutator of two elements whose supports
    barely meet.
    """
    domain = tree.domain
    mixer = Mixer(tree.generators, random, 4)
    best, size, point, misses = None, domain.size + 1, 0, 0
    while size > 3 and misses < PATIENCE + domain.size.bit_length():
        candidate = mixer.draw()
        if best is not None and misses % 3 < 2:
            fixing = product(
                domain, [(candidate, 1), *tree.word_back(candidate.perm[point]), *tree.word(point)]
            )
            candidate = commutator(best, conjugate(best, fixing))
        misses += 1
        moved, exponent, inside = min(prime_order_powers(candidate, tree), default=(size, 0, 0))
        if moved < size:
            best, size, point, misses = product(domain, [(candidate, exponent)]), moved, inside, 0
    return best if size <= 3 else None


def prime_order_powers(element: Element, tree: Tree) -> Iterator[tuple[int, int, int]]:
    """For each such power that moves the tree's orbit: its support's size, its exponent and a moved point."""
    cycles = element.domain.cycles(element.perm)
    order = lcm(*map(len, cycles))
    inside = {len(cycle): cycle[0] for cycle in cycles if cycle[0] in tree.edges}
    for prime in {prime for length in inside for prime in prime_factors(length)}:
        exponent = order // prime
        for length, point in inside.items():
            if exponent % length:
                yield sum(len(cycle) for cycle in cycles if exponent % len(cycle)), exponent, point
                break
