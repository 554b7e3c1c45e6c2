"""Standard forms under a group, for tuples of points and for its members. For up to 256 points."""

from collections.abc import Sequence

from certify.groups.arithmetic.domain import Perm
from certify.search.sampling import Sample

FOLLOWED = 12  # points of a cycle, by which it is compared with others


class Forms:
    """The forms under one group, whose stabilisers are worked out as they are met."""

    def __init__(self, sample: Sample) -> None:
        self.sample, self.domain = sample, sample.domain
        self.trivial = len(sample.orbits) == sample.domain.size
        self.stabilisers: dict[int, Forms] = {}
        self.steps: dict[int, tuple[int, Perm, Forms]] = {}

    def step(self, point: int) -> tuple[int, Perm, "Forms"]:
        """The root of the point's orbit, a member that takes the point there, and the root's stabiliser."""
        if point not in self.steps:
            root = self.sample.orbit_of[point][0]
            tree, below = self.sample.fixed(root)
            if root not in self.stabilisers:
                self.stabilisers[root] = self if below is self.sample else Forms(below)
            self.steps[point] = root, tree.divide(self.domain.identity, point), self.stabilisers[root]
        return self.steps[point]

    def of_tuple(self, points: Perm) -> Perm:
        """The one tuple of the orbit that stands for all."""
        level, multiply = self, self.domain.multiply
        for place in range(len(points)):
            if level.trivial:
                break
            _, back, level = level.steps.get(points[place]) or level.step(points[place])
            points = multiply(points, back)
        return points

    def of_cycle(self, cycle: Perm) -> Perm:
        """The form of the tuple with which a cycle begins."""
        return self.of_tuple(cycle[:FOLLOWED])

    def turns(self, cycle: Sequence[int]) -> list[Perm]:
        """The cycle, from each of its points."""
        points = bytes(cycle)
        return [points[i:] + points[:i] for i in range(len(points))]

    def of_member(self, perm: Perm) -> Perm:
        """A conjugate, which brings the cycles to their least forms one by one, the longest first.

        Ties are broken blindly. Most come from the centraliser, so a class has only a few forms.
        """
        domain, level, carrier, multiply = self.domain, self, self.domain.identity, self.domain.multiply
        cycles = sorted(map(bytes, domain.cycles(perm)), key=len)
        while cycles and not level.trivial:
            longest = [each for each in cycles if len(each) == len(cycles[-1])]
            options = ((turn, each) for each in longest for turn in self.turns(each))
            turn, cycle = min(options, key=lambda pair: bytes(level.of_cycle(multiply(pair[0], carrier))))
            cycles.remove(cycle)
            for point in turn:
                _, back, level = level.step(carrier[point])
                carrier = multiply(carrier, back)
        return multiply(multiply(domain.inverse(carrier), perm), carrier)
