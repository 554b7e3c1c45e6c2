"""Standard conjugates. Two members with one form are conjugate, and a class has only a few forms."""

from collections import defaultdict

from certify.groups.arithmetic.domain import Perm
from certify.groups.chains.trees import Tree
from certify.search.sampling import Sample

FOLLOWED = 12  # points of a cycle, by which it is compared with others


class Forms:
    """The forms under one group, whose stabilisers are worked out as they are met."""

    def __init__(self, sample: Sample) -> None:
        self.sample, self.domain = sample, sample.domain
        self.trivial = len(sample.orbits) == sample.domain.size
        self.root = {point: orbit[0] for orbit in sample.orbits for point in orbit}
        self.levels: dict[int, tuple[Tree, Forms]] = {}

    def level(self, root: int) -> tuple[Tree, "Forms"]:
        """A tree at the root of an orbit, and the forms under its stabiliser."""
        if root not in self.levels:
            tree, below = self.sample.fixed(root)
            self.levels[root] = tree, self if below is self.sample else Forms(below)
        return self.levels[root]

    def of(self, perm: Perm) -> Perm:
        """Take the points of one cycle after another, the longest first, to the roots of their orbits."""
        domain, forms, carrier = self.domain, self, self.domain.identity
        cycles = sorted(domain.cycles(perm), key=len)
        while cycles and not forms.trivial:
            length = len(cycles[-1])
            turns = 1 if forms is self else length  # at first the element itself makes them all alike
            starts = [x for each in cycles if len(each) == length for x in each[:turns]]
            point = forms.rarest(perm, carrier, starts, length)
            cycles = [each for each in cycles if len(each) < length or point not in each]
            for _ in range(length):
                if not forms.trivial:
                    tree, forms = forms.level(forms.root[carrier[point]])
                    carrier, point = tree.divide(carrier, carrier[point]), perm[point]
        return domain.product(domain.inverse(carrier), [perm, carrier])

    def rarest(self, perm: Perm, carrier: Perm, starts: list[int], length: int) -> int:
        """The start from which a cycle runs through the orbits that the fewest others do.

        A tie is broken blindly. Most ties come from the centraliser, and so make no difference.
        """
        forms, walks = self, [(start, start, [carrier]) for start in starts]
        for _ in range(min(length, FOLLOWED)):
            arrivals = defaultdict(list)
            for start, point, steps in walks:
                image = point
                for step in steps:
                    image = step[image]
                arrivals[forms.root[image]].append((start, point, steps, image))
            root = min(arrivals, key=lambda root: (len(arrivals[root]), root))
            if len(arrivals[root]) == 1 or forms.trivial:
                break
            tree, forms = forms.level(root)
            walks = [
                (x, perm[point], steps + tree.steps_back(image)) for x, point, steps, image in arrivals[root]
            ]
        return int(arrivals[root][0][0])
