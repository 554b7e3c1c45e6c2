"""Finding a group's structure: wreath steps and Jordan steps while there are any, and then a chain."""

from collections.abc import Iterable, Sequence
from functools import partial
from random import Random

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, distinct, moved_points
from certify.groups.black_box.commuting import BlackBox
from certify.groups.chains.chain import Chain
from certify.groups.chains.schreier_sims import PLAIN_DEGREE, TINY, complete_chain
from certify.groups.layers.alternating import LARGE_BLOCK, Alternating, CycleFound, Lookout, obvious_cycle
from certify.groups.layers.hidden_factors import single_block_elements
from certify.groups.layers.sparse_factors import find_wreath
from certify.groups.layers.wreaths import Wreath
from certify.groups.permutation import Permutation
from certify.groups.series.solvable import SolvableTower, looks_solvable
from certify.groups.series.solvable_orbits import residual_generators, tower_above
from certify.groups.structure import Structure
from certify.support.attempt import Attempt

WATCHED_PREFIX = 3  # a longer prefix could hide the orbit lengths that the lookout waits for
LONG_CHAIN = 16  # levels in one orbit, beyond which a hidden wreath step is worth a search
MANY, ROUNDS = 64, 12  # more generators are tested so often for commuting
SHARE = 8  # blocks with under one point in so many are not worth a smaller domain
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
    """The layers found so far. Wreath steps are among them only if `splits`."""

    def __init__(self, attempt: Attempt, fixed: Sequence[int], splits: bool = True) -> None:
        self.attempt, self.fixed, self.splits = attempt, dict.fromkeys(fixed), splits
        self.layers: list[Alternating | Wreath] = []
        self.lookout = Lookout(attempt.random)
        self.unsearched: list[Element] = []  # generators that may hide a wreath step

    def run(self, generators: Sequence[Permutation], points: Iterable[int] = ()) -> Structure:
        """Split off all that can be."""
        domain = Domain([*self.fixed, *points, *(point for each in generators for point in each.support())])
        elements = [Element(domain, perm) for perm in domain.encode_all(generators)]
        if len(elements) > MANY and look_abelian(elements, self.attempt.random):
            self.splits = False  # a normal step for each generator is quicker than a wreath step
        while not isinstance(found := self.next_layer(domain, elements), Structure):
            self.layers.append(found)
            if isinstance(found, Wreath) and SHARE * len(found.place) < domain.size:
                elements = found.images_in_place()
            else:
                images = [found.project(domain.decode(each.perm)) or Permutation() for each in elements]
                domain = Domain(found.kept)
                elements = [Element(domain, perm) for perm in domain.encode_all(images)]
        return found

    def next_layer(self, domain: Domain, elements: list[Element]) -> Alternating | Wreath | Structure:
        """One more layer; or, if there is none, the whole structure."""
        attempt = self.attempt
        prefix = [domain.number[point] for point in self.fixed if point in domain.number]
        if attempt.elementary or domain.size < LARGE_BLOCK or not elements:
            chain = complete_chain(domain, elements, attempt, prefix)
            return Structure(self.layers, elements, chain.trimmed())
        if was_split := any(isinstance(layer, Wreath) for layer in self.layers):
            moved = moved_points(elements)
            # If all are fixed, as in a base, then any base lies among them.
            prefix = [] if moved.issubset(prefix) else [point for point in prefix if point in moved]
        large = was_split or domain.size > LARGE_DEGREE
        if large and (wreath := self.wreath(elements, elements)):
            return wreath
        if cycle := obvious_cycle(domain, elements):
            return Alternating(elements, cycle, self.fixed)
        if solvable := self.solvable(elements, prefix):
            return solvable
        if not large and (wreath := self.wreath(elements, elements)):
            return wreath
        try:
            return self.with_chain(elements, prefix)
        except CycleFound as found:
            return Alternating(elements, found.cycle, self.fixed)
        except WreathFound as found:
            return found.wreath

    def wreath(self, elements: list[Element], candidates: list[Element]) -> Wreath | None:
        """A wreath step whose factor comes from the candidates."""
        if not self.splits or len(moved_points(elements)) <= WREATH_DEGREE:
            return None
        return find_wreath(elements, candidates, self.fixed, partial(analyse_factor, self.attempt))

    def solvable(self, elements: list[Element], prefix: list[int]) -> Structure | None:
        """A chain by normal steps alone, if that is possible and the quicker way."""
        domain, generators = elements[0].domain, distinct(elements)
        if domain.size > PLAIN_DEGREE and looks_solvable(generators, domain, self.attempt.random):
            whole = SolvableTower(generators, Chain(domain), prefix)
            if whole.climb():
                return Structure(self.layers, elements, whole.chain.trimmed(), whole.steps)
        return None

    def with_chain(self, elements: list[Element], prefix: list[int]) -> Structure:
        """A random chain, under normal steps for solvable orbits; unless `watch` stops it."""
        attempt, generators = self.attempt, distinct(elements)
        self.unsearched = elements if self.splits and elements[0].domain.size > LARGE_DEGREE else []
        hopeful = generators and attempt.failures < 2
        if hopeful and (normal := residual_generators(generators, attempt.random)):
            kernel = self.watched_chain(normal, prefix)
            if tower := tower_above(kernel, generators, prefix):
                return Structure(self.layers, elements, tower.chain.trimmed(), tower.steps, kernel.trimmed())
        return Structure(self.layers, elements, self.watched_chain(elements, prefix).trimmed())

    def watch(self, chain: Chain) -> None:
        """Stop a growing chain if a Jordan step or a wreath step makes it needless."""
        self.lookout(chain)
        if self.unsearched and levels_in_last_orbit(chain) > LONG_CHAIN:
            generators, self.unsearched = self.unsearched, []
            candidates = single_block_elements(generators, chain.trees[-1].root, self.attempt)
            if wreath := self.wreath(generators, candidates):
                raise WreathFound(wreath)

    def watched_chain(self, generators: list[Element], prefix: list[int]) -> Chain:
        """A random chain, which `watch` sees grow."""
        domain = generators[0].domain
        watched = prefix if domain.size <= TINY else prefix[:WATCHED_PREFIX]
        chain = complete_chain(domain, generators, self.attempt, watched, self.watch)
        return chain if watched == prefix else complete_chain(domain, generators, self.attempt, prefix)


def levels_in_last_orbit(chain: Chain) -> int:
    """How many base points lie in the first basic orbit that holds the last of them."""
    orbit = next(tree.edges for tree in chain.trees if chain.trees[-1].root in tree.edges)
    return sum(tree.root in orbit for tree in chain.trees)


def look_abelian(elements: list[Element], random: Random) -> bool:
    """Whether some random subproducts commute."""
    domain = elements[0].domain
    box = BlackBox([each.perm for each in elements], domain.multiply, domain.equal)
    return not any(box.round(random) for _ in range(ROUNDS))


def analyse_factor(attempt: Attempt, generators: Sequence[Permutation], fixed: Sequence[int]) -> Structure:
    """The structure of the factor of a wreath step, which may take no such step itself."""
    return Analysis(attempt, fixed, splits=False).run(generators)
