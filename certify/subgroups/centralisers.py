"""Enough of an element's centraliser to hold a Sylow subgroup. Nothing need show that it is the whole."""

from collections.abc import Iterable, Iterator
from itertools import islice
from random import Random

from certify.groups.arithmetic.elements import Letters, inverted, product
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.objects import Object
from certify.groups.permutation import Permutation
from certify.subgroups.subgroup import Subgroup

SAMPLES = 6
NODES = 100_000  # before the full search takes over
MOST_LEVELS = 100  # that follow the cycles
PROBES = 8  # points on which a candidate is tried, before it is multiplied out


def likely_centraliser(group: Subgroup, element: Permutation, thorough: bool) -> Subgroup:
    """The group of a few random members, if they are quickly found and that need not be `thorough`."""
    if not thorough and (members := CycleSearch(group, element).samples()):
        return group.generated([element, *members])
    from certify.search.racing import symmetry_generators

    thing = Object("element", (element,))
    return group.generated(symmetry_generators(group.generators, thing, group.attempt))


class CycleSearch:
    """A random backtrack search on a base that follows the cycles of z. An element that commutes with z and
    takes x to y takes x z to y z, so only the first point of each cycle has a choice of images."""

    def __init__(self, group: Subgroup, element: Permutation) -> None:
        self.domain, self.random, self.nodes = group.domain, group.attempt.random, 0
        self.z = self.domain.encode(element)
        cycles = self.domain.cycles(self.z)
        self.random.shuffle(cycles)
        prefix = [point for cycle in cycles for point in cycle][:MOST_LEVELS]
        self.trees = complete_chain(self.domain, group.elements, group.attempt, prefix).trees

    def samples(self) -> list[Permutation]:
        """Random members of the centraliser; none if they take too long."""
        if len(self.trees) > 2 * MOST_LEVELS:
            return []
        found = [member for _ in range(SAMPLES) for member in islice(self.below(0, [], -1), 1)]
        return found if len(found) == SAMPLES else []

    def below(self, level: int, word: Letters, last: int) -> Iterator[Permutation]:
        """The members that agree with the word on the earlier base points. It takes the last to `last`."""
        z, domain = self.z, self.domain
        if level == len(self.trees):
            probes = (self.random.randrange(domain.size) for _ in range(PROBES))
            if all(image(word, z[x]) == z[image(word, x)] for x in probes):
                perm = product(domain, word).perm
                if domain.equal(domain.multiply(perm, z), domain.multiply(z, perm)):
                    yield domain.decode(perm)
            return
        tree = self.trees[level]
        is_forced = level > 0 and z[self.trees[level - 1].root] == tree.root
        for point in [image(inverted(word), z[last])] if is_forced else shuffled(tree.points, self.random):
            self.nodes += 1
            if self.nodes > NODES:
                return
            target = image(word, point)
            if point in tree.edges and (z[target] == target) == (z[tree.root] == tree.root):
                yield from self.below(level + 1, tree.word(point) + word, target)


def image(word: Letters, point: int) -> int:
    """The image of a point, found without multiplying."""
    for element, exponent in word:
        point = element.power(exponent)[point]
    return point


def shuffled(points: Iterable[int], random: Random) -> Iterator[int]:
    """The points in a random order, which costs little if few are wanted."""
    left = list(points)
    while left:
        i = random.randrange(len(left))
        left[i], left[-1] = left[-1], left[i]
        yield left.pop()
