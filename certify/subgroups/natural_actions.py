"""Finding the action of an alternating or symmetric group on m points, from its action on their subsets."""

from itertools import islice

from certify.groups.arithmetic.elements import Element, conjugate, distinct
from certify.groups.arithmetic.orbits import orbits
from certify.groups.permutation import Permutation
from certify.subgroups.actions import numbered
from certify.subgroups.subgroup import Subgroup, alternating_degree

LEAST_DEGREE = 9  # below it, Sylow subgroups are small in any action
CANDIDATES = 40  # elements of order 3, of which the one that moves the fewest points is taken for a 3-cycle


def natural_action(group: Subgroup) -> list[Permutation] | None:
    """The generators' images on m points, if the primitive group is Alt(m) or Sym(m) on more.

    3-cycles that overlap generate Alt(j). For j = m - 1 it has two orbits on the k-subsets: those with
    the last point, and those without. The images of one of them stand for the points.
    """
    domain, degree = group.domain, alternating_degree(group.order) or alternating_degree(group.order // 2)
    if degree is None or not LEAST_DEGREE <= degree < domain.size:
        return None
    least = min(
        islice(group.of_order(3), CANDIDATES), key=lambda each: len(each.cycles), default=Permutation()
    )
    cycles, mixer = [Element(domain, domain.encode(least))], group.mixer
    count = len(orbits([cycles[0].perm], range(domain.size)))
    for _ in range(20 * degree * degree):
        perm = conjugate(cycles[-1], mixer.draw()).perm
        if not all(
            domain.equal(domain.multiply(perm, c.perm), domain.multiply(c.perm, perm)) for c in cycles
        ):
            found = orbits([perm, *(each.perm for each in cycles)], range(domain.size))
            if len(found) == 2:
                return on_images(group, frozenset(found[0]), degree)
            if 2 < len(found) < count:
                cycles, count = distinct([*cycles, Element(domain, perm)]), len(found)
    return None


def on_images(group: Subgroup, first: frozenset[int], most: int) -> list[Permutation] | None:
    """The generators' action on the images of a set; None if there are more than `most`."""
    found = numbered(
        first, group.elements, lambda points, g: frozenset(g.perm[x] for x in points), frozenset, most
    )
    return None if found is None else found.images
