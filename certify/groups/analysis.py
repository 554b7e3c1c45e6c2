"""Finding a group's structure: wreath steps and Jordan steps while there are any, and then a chain."""

from collections.abc import Iterable, Sequence
from functools import partial
from random import Random

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, distinct, joint_support
from certify.groups.arithmetic.orbits import orbit
from certify.groups.black_box.commuting import BlackBox
from certify.groups.chains.chain import Chain
from certify.groups.chains.schreier_sims import PLAIN_DEGREE, TINY, complete_chain
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Permutation
from certify.groups.reductions.alternating import LARGE_BLOCK, Alternating, CycleFound, Lookout, obvious_cycle
from certify.groups.reductions.hidden_factors import single_block_elements
from certify.groups.reductions.sparse_factors import find_wreath
from certify.groups.reductions.wreaths import Wreath
from certify.groups.series.solvable import SolvableTower, looks_solvable
from certify.groups.series.solvable_orbits import is_normal, residual_generators
from certify.groups.series.sparse_generators import solvable_tower
from certify.groups.structure import Structure
from certify.support.attempt import Attempt
from certify.support.progress import progress

WATCHED_PREFIX = 3  # a longer prefix could hide the orbit lengths that the lookout waits for
LONG_CHAIN = 16  # levels in one orbit, beyond which a hidden wreath step is worth a search
DEEP = 64  # levels, beyond which a change of base is cheaper than a poor one
MANY, ROUNDS = 64, 12  # more generators are tested so often for commuting
SHARE = 8  # the domain shrinks when one point in so many is out of play
WREATH_DEGREE = 64  # up to here a chain is about as quick as a wreath step
LARGE_DEGREE = 256  # and up to here, Jordan steps and normal steps are


def analyse(
    generators: Sequence[Permutation], attempt: Attempt, fixed: Sequence[int] = (), points: Iterable[int] = ()
) -> Structure:
    """The structure of a group, with the `fixed` points first in its base, on those and `points` too."""
    return Analysis(attempt, fixed).run(generators, points)


class WreathFound(Exception):
    """Stops the building of a chain, which a wreath step makes needless."""

    def __init__(self, wreath: Wreath) -> None:
        self.wreath = wreath


class Analysis:
    """The reductions found so far. Wreath steps are among them only if `splits`."""

    def __init__(self, attempt: Attempt, fixed: Sequence[int], splits: bool = True) -> None:
        self.attempt, self.fixed, self.splits = attempt, dict.fromkeys(fixed), splits
        self.reductions: list[Alternating | Wreath] = []
        self.lookout = Lookout(attempt.random)
        self.elements: list[Element] = []  # the generators of the quotient by the reductions
        self.may_hide_wreath = False

    def run(self, generators: Sequence[Permutation], points: Iterable[int] = ()) -> Structure:
        """Split off all that can be."""
        domain = Domain(set(self.fixed).union(points, *map(Permutation.support, generators)))
        elements = [Element(domain, perm) for perm in domain.encode_all(generators)]
        if len(elements) > MANY and look_abelian(elements, self.attempt.random):
            self.splits = False  # a normal step for each generator is quicker than a wreath step
        dropped = set[int]()
        with progress("splitting off normal subgroups") as task:
            while not isinstance(found := self.next_reduction(domain, elements), Structure):
                self.reductions.append(found)
                elements, task.done = images(found, elements), len(self.reductions)
                dropped |= found.dropped
                if SHARE * len(dropped) >= domain.size:
                    elements, dropped = without(dropped, elements), set()
                    domain = elements[0].domain
        return found

    def next_reduction(self, domain: Domain, elements: list[Element]) -> Alternating | Wreath | Structure:
        """One more reduction; or, if there is none, the whole structure."""
        if self.attempt.elementary or domain.size < LARGE_BLOCK or not elements:
            chain = complete_chain(domain, elements, self.attempt, self.prefix(domain, elements))
            return Structure(self.reductions, elements, chain.trimmed())
        self.elements = elements
        try:
            return self.first_that_applies(domain, elements)
        except CycleFound as found:
            return Alternating(elements, found.cycle, self.fixed)
        except WreathFound as found:
            return found.wreath

    def first_that_applies(self, domain: Domain, elements: list[Element]) -> Structure:
        """Try each way in turn. One that finds a reduction raises."""
        random = self.attempt.random
        self.lookout.search_surveyed(elements)
        large = domain.size > LARGE_DEGREE or any(isinstance(each, Wreath) for each in self.reductions)
        if large:
            self.seek_wreath(elements)
        if cycle := obvious_cycle(domain, elements):
            raise CycleFound(cycle)
        generators, prefix = distinct(elements), self.prefix(domain, elements)
        hopeful = domain.size > PLAIN_DEGREE and looks_solvable(generators, domain, random)
        if hopeful and (tower := solvable_tower(generators, Chain(domain), prefix, random, self.seek_wreath)):
            return Structure(self.reductions, elements, tower.chain.trimmed(), tower.steps)
        if not large:
            self.seek_wreath(elements)
        self.lookout.survey(elements)
        self.lookout.search_surveyed(elements)
        self.may_hide_wreath = self.splits and large
        if generators and self.attempt.failures < 2 and (normal := residual_generators(generators, random)):
            kernel = self.watched_chain(normal, prefix)
            if tower := self.tower_above(kernel, generators, prefix):
                return Structure(
                    self.reductions, elements, tower.chain.trimmed(), tower.steps, kernel.trimmed()
                )
        if domain.size <= LARGE_DEGREE or len(prefix) < 2:
            return Structure(self.reductions, elements, self.watched_chain(elements, prefix).trimmed())
        # In a long orbit, points that are not chosen for the purpose leave stabilisers with many suborbits.
        proved = self.watched_chain(elements, prefix[:1]).trimmed()
        chain = complete_chain(domain, elements, self.attempt, prefix, order=proved.order())
        is_long = len(chain.trees) > DEEP or any(len(tree) > LARGE_DEGREE for tree in chain.trees)
        return Structure(self.reductions, elements, chain.trimmed(), proved=proved if is_long else None)

    def prefix(self, domain: Domain, elements: list[Element]) -> list[int]:
        """The points with which the base must begin."""
        points = [domain.number[point] for point in self.fixed if point in domain.number]
        if not self.reductions:
            return points
        moved = {point for each in elements for point in each.moved()}
        # If all are fixed, as in a base, then any base lies among them.
        return [] if moved.issubset(points) else [point for point in points if point in moved]

    def seek_wreath(self, candidates: list[Element]) -> None:
        """Raise if there is a wreath step whose factor comes from the candidates."""
        if self.splits and joint_support(self.elements).bit_count() > WREATH_DEGREE:
            analyse = partial(analyse_factor, self.attempt)
            if wreath := find_wreath(self.elements, candidates, self.fixed, analyse):
                raise WreathFound(wreath)

    def tower_above(
        self, kernel: Chain, generators: list[Element], prefix: list[int]
    ) -> SolvableTower | None:
        """Normal steps from the kernel to the whole group; None unless it is normal, with a solvable rest."""
        if not is_normal(kernel, generators):
            return None
        # What is left after sifting mostly fixes the kernel's orbits, and so commutes with the kernel.
        rests = distinct(kernel.residue(each)[0] for each in generators)
        unused = [Tree(kernel.domain, point, []) for point in prefix[len(kernel.trees) :]]
        start = Chain(kernel.domain, kernel.trees + unused)
        return solvable_tower(rests, start, (), self.attempt.random, self.seek_wreath)

    def watch(self, chain: Chain) -> None:
        """Stop a growing chain if a Jordan step or a wreath step makes it needless."""
        self.lookout(chain)
        if (
            self.may_hide_wreath
            and len(chain.trees) > LONG_CHAIN
            and levels_in_last_orbit(chain) > LONG_CHAIN
        ):
            self.may_hide_wreath = False
            self.seek_wreath(single_block_elements(self.elements, chain.trees[-1].root, self.attempt))

    def watched_chain(self, generators: list[Element], prefix: list[int]) -> Chain:
        """A random chain, which `watch` sees grow."""
        domain = generators[0].domain
        watched = prefix if domain.size <= TINY else prefix[:WATCHED_PREFIX]
        chain = complete_chain(domain, generators, self.attempt, watched, self.watch)
        if watched == prefix:
            return chain
        return complete_chain(domain, generators, self.attempt, prefix, order=chain.order())


def images(reduction: Alternating | Wreath, elements: list[Element]) -> list[Element]:
    """The generators of the quotient, on the same domain. Those that miss the blocks stay as they are."""
    domain, points = elements[0].domain, elements[0].domain.points
    blocks = domain.mask(domain.number[point] for point in reduction.place)

    def image(element: Element) -> Element:
        inside = {points[x]: points[element.perm[x]] for x in element.moved() if points[x] in reduction.place}
        after = (reduction.project(Permutation.from_mapping(inside)) or Permutation()).mapping()
        perm = domain.patched(element.perm, [*zip(inside, inside, strict=True), *after.items()])
        return Element(domain, domain.identity if domain.is_identity(perm) else perm)

    return [image(each) if each.support() & blocks else each for each in elements]


def without(points: set[int], elements: list[Element]) -> list[Element]:
    """The same elements, on a domain without some points that they fix."""
    whole = elements[0].domain
    domain = Domain(point for point in whole.points if point not in points)
    restrict = Domain(whole.number[point] for point in domain.points).restrictor(whole)
    return [Element(domain, restrict(each.perm) if each.support() else domain.identity) for each in elements]


def levels_in_last_orbit(chain: Chain) -> int:
    """How many base points lie in the group's orbit of the last of them."""
    top, root = chain.trees[0], chain.trees[-1].root
    points = top.edges if root in top.edges else orbit([each.perm for each in top.generators], root)
    return sum(tree.root in points for tree in chain.trees)


def look_abelian(elements: list[Element], random: Random) -> bool:
    """Whether some random subproducts commute."""
    domain = elements[0].domain
    box = BlackBox([each.perm for each in elements], domain.multiply, domain.equal)
    return not any(box.round(random) for _ in range(ROUNDS))


def analyse_factor(attempt: Attempt, generators: Sequence[Permutation], fixed: Sequence[int]) -> Structure:
    """The structure of the factor of a wreath step, which may take no such step itself."""
    return Analysis(attempt, fixed, splits=False).run(generators)
