"""All that the solver learns of a group: its alternating sections, and a chain for the rest."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from certify.groups.building import PLAIN_DEGREE, TINY, complete_chain
from certify.groups.chains import Chain
from certify.groups.domain import Domain
from certify.groups.elements import Element, distinct
from certify.groups.giants import LARGE_BLOCK, CycleFound, Layer, Lookout, obvious_cycle
from certify.groups.permutation import Permutation
from certify.groups.residual import residual_generators, tower_above
from certify.groups.solvable import NormalStep, SolvableTower, looks_solvable
from certify.support.attempt import Attempt

WATCHED_PREFIX = 3  # a longer prefix could hide the orbit lengths that the lookout waits for


@dataclass(frozen=True)
class Structure:
    """The `generators` and the `chain` are those of the quotient by all the `layers`."""

    layers: list[Layer]
    generators: list[Element]
    chain: Chain
    normal_steps: list[NormalStep] | None = None  # if there are any, they build the chain from `kernel`
    kernel: Chain | None = None

    def reduce(self, permutation: Permutation) -> Permutation | None:
        """The image in the quotient; None if the permutation breaks a block."""
        image: Permutation | None = permutation
        for layer in self.layers:
            image = None if image is None else layer.project(image)
        return image

    def __contains__(self, permutation: Permutation) -> bool:
        image, domain = self.reduce(permutation), self.chain.domain
        if image is None or not all(point in domain.number for point in image.support()):
            return False
        return domain.encode(image) in self.chain

    def factors(self) -> list[int]:
        """Numbers whose product is the order."""
        blocks = [block for layer in self.layers for block in layer.blocks]
        return [n for block in blocks for n in range(3, len(block) + 1)] + list(map(len, self.chain.trees))


def analyse(
    generators: Sequence[Permutation], attempt: Attempt, fixed: Sequence[int] = (), points: Iterable[int] = ()
) -> Structure:
    """The structure of a group, with the `fixed` points first in its base, on those and `points` too."""
    domain = Domain([*fixed, *points, *(point for each in generators for point in each.support())])
    layers: list[Layer] = []
    lookout = Lookout(attempt.random)
    while True:
        elements = [Element(domain, perm) for perm in domain.encode_all(generators)]
        prefix = [domain.number[point] for point in dict.fromkeys(fixed) if point in domain.number]
        if attempt.elementary or domain.size < LARGE_BLOCK or not elements:
            return Structure(layers, elements, complete_chain(domain, elements, attempt, prefix).trimmed())
        try:
            if cycle := obvious_cycle(domain, elements, generators):
                raise CycleFound(cycle)
            return quotient_structure(layers, elements, attempt, prefix, lookout)
        except CycleFound as found:
            layers.append(Layer(elements, found.cycle, set(fixed)))
            generators = [layers[-1].project(generator) or Permutation() for generator in generators]
            domain = Domain(layers[-1].kept)


def quotient_structure(
    layers: list[Layer], elements: list[Element], attempt: Attempt, prefix: list[int], lookout: Lookout
) -> Structure:
    """A chain, by normal steps as far as they are quicker; unless the lookout raises `CycleFound`."""
    domain, generators = elements[0].domain, distinct(elements)
    if domain.size > PLAIN_DEGREE and looks_solvable(generators, domain, attempt.random):
        whole = SolvableTower(generators, Chain(domain), prefix)
        if whole.climb():
            return Structure(layers, elements, whole.chain.trimmed(), whole.steps)
    if attempt.failures < 2 and generators and (normal := residual_generators(generators, attempt.random)):
        kernel = watched_chain(normal, attempt, prefix, lookout)
        if tower := tower_above(kernel, generators, prefix):
            return Structure(layers, elements, tower.chain.trimmed(), tower.steps, kernel.trimmed())
    return Structure(layers, elements, watched_chain(elements, attempt, prefix, lookout).trimmed())


def watched_chain(generators: list[Element], attempt: Attempt, prefix: list[int], lookout: Lookout) -> Chain:
    """A random chain, which the lookout sees grow."""
    domain = generators[0].domain
    watched = prefix if domain.size <= TINY else prefix[:WATCHED_PREFIX]
    chain = complete_chain(domain, generators, attempt, watched, lookout)
    return chain if watched == prefix else complete_chain(domain, generators, attempt, prefix)
