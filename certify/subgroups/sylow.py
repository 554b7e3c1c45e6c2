"""Sylow subgroups, by passing to ever smaller subgroups whose index is prime to p."""

from collections.abc import Iterator, Sequence
from itertools import islice

from certify.groups.arithmetic.elements import Element, commutator, conjugate
from certify.groups.permutation import Permutation
from certify.groups.reductions.wreaths import Wreath
from certify.groups.structure import Reduction
from certify.subgroups.centralisers import likely_centraliser
from certify.subgroups.homomorphisms import Homomorphism
from certify.subgroups.natural_actions import natural_action
from certify.subgroups.primitivity import block_system, on_blocks, on_orbit
from certify.subgroups.subgroup import Subgroup, order_of, part_of, relabelled
from certify.support.attempt import Unlucky
from certify.support.errors import LimitError

CYCLIC_TRIES = 12
CENTRAL_TRIES = 200
QUICK_TRIES = 8
BATCH = 24  # elements of order p, from which one is chosen


def sylow_subgroup(group: Subgroup, prime: int) -> Subgroup:
    """A Sylow subgroup."""
    part = part_of(group.order, prime)
    if part == 1:
        return group.generated([])
    while group.order != part:
        group = cyclic_sylow(group, prime, part) or smaller(group, prime)
        if group.order % part:
            raise Unlucky
    return group


def cyclic_sylow(group: Subgroup, prime: int, part: int) -> Subgroup | None:
    """The group of one element of the order `part`, if a few samples show one."""
    if part <= group.domain.size:
        for sample in islice(group.samples(), CYCLIC_TRIES):
            if (order := order_of(sample)) % part == 0:
                return group.generated([sample ** (order // part)])
    return None


def smaller(group: Subgroup, prime: int) -> Subgroup:
    """A proper subgroup that holds a Sylow subgroup."""
    if group.structure.reductions:
        return through_reductions(group, prime)
    if coprime := [orbit for orbit in group.orbits if len(orbit) % prime]:
        return group.stabiliser(max(coprime, key=len)[0])
    for images in smaller_actions(group):
        action = Homomorphism(group, images)
        if action.image.order != part_of(action.image.order, prime):
            return action.preimage(sylow_subgroup(action.image, prime).generators)
    return within_centraliser(group, prime)


def smaller_actions(group: Subgroup) -> Iterator[list[Permutation]]:
    """The generators' images on each of several orbits, on the blocks of the only one, or on fewer points."""
    if len(group.orbits) > 1:
        yield from (on_orbit(group, orbit) for orbit in sorted(group.orbits, key=len))
    elif blocks := block_system(group):
        yield on_blocks(group, blocks)
    elif images := natural_action(group):
        yield images


def within_centraliser(group: Subgroup, prime: int) -> Subgroup:
    """The centraliser of an element in the centre of a Sylow subgroup. If that is the whole transitive
    group, then it permutes the element's cycles, and the kernel of that action is a p-group."""
    around, part = group, part_of(group.order, prime)
    for tries in range(CENTRAL_TRIES):
        z = deepest_power(group, prime) if tries % 2 == 0 else likely_normal(group, around, prime)
        if all(z * each == each * z for each in group.generators):
            action = Homomorphism(group, on_blocks(group, [list(cycle) for cycle in z.cycles]))
            return action.preimage(sylow_subgroup(action.image, prime).generators)
        around = likely_centraliser(group, z, thorough=tries >= QUICK_TRIES)
        if around.order % part == 0:
            return around
    if not group.attempt.failures:
        raise Unlucky
    raise LimitError(f"no element in the centre of a Sylow subgroup was found in {CENTRAL_TRIES} tries")


def deepest_power(group: Subgroup, prime: int) -> Permutation:
    """An element of order p that is a power of one of the highest p-power order among some samples. In a
    wreath product only such an element moves all the blocks alike, as a central one must."""
    samples = islice(group.samples(), 40 * group.domain.size)
    roots = islice((each for each in samples if order_of(each) % prime == 0), BATCH)
    if (root := max(roots, key=lambda each: part_of(order_of(each), prime), default=None)) is None:
        raise Unlucky
    return root ** (order_of(root) // prime)


def likely_normal(group: Subgroup, around: Subgroup, prime: int) -> Permutation:
    """An element of order p in a subgroup; if possible, one without a fixed point that commutes with a
    random conjugate, as the translations of an affine group do."""
    domain, first = group.domain, None
    for element in islice(around.of_order(prime), BATCH + 2 * prime):
        first = first or element
        if len(element.cycles) * prime == domain.size:
            z = Element(domain, domain.encode(element))
            if domain.is_identity(commutator(z, conjugate(z, group.mixer.draw())).perm):
                return element
    if first is None:
        raise Unlucky
    return first


def through_reductions(group: Subgroup, prime: int) -> Subgroup:
    """A Sylow subgroup of the last quotient, lifted through each reduction with one of its kernel."""
    structure = group.structure
    quotient = group.generated(each.domain.decode(each.perm) for each in structure.generators)
    found = sylow_subgroup(quotient, prime)
    for reduction in reversed(structure.reductions):
        leader = {point: orbit[0] for orbit in found.orbits for point in orbit}
        marked = zip(reduction.blocks, reduction.marks, strict=True)
        blocks = [block for block, mark in marked if leader.get(mark, mark) == mark]
        inner = inner_sylow(group, reduction, prime)
        copies = (
            relabelled(each, dict(zip(reduction.blocks[0], block, strict=True)))
            for block in blocks
            for each in inner
        )
        found = group.generated([*copies, *map(reduction.lift, found.generators)])
    return found


def inner_sylow(group: Subgroup, reduction: Reduction, prime: int) -> Sequence[Permutation]:
    """A Sylow subgroup of the kernel on its first block, which the lifts of a p-group normalise.

    The lift of an element of odd order that keeps a block of an alternating reduction fixes its points.
    One of even order may swap the last two.
    """
    if isinstance(reduction, Wreath):
        factor = group.generated(reduction.structure(reduction.patterns[0]).stabiliser(set()))
        return sylow_subgroup(factor, prime).generators
    generators = symmetric_sylow(reduction.blocks[0][::-1], prime)
    if prime > 2:
        return generators
    swap = generators[0]
    even = [each * swap if each.is_odd() else each for each in generators]
    return even + [swap * each * swap for each in even]


def symmetric_sylow(points: Sequence[int], prime: int) -> list[Permutation]:
    """A Sylow subgroup of the symmetric group: for each size, a cycle of p runs of points of that size."""
    generators = []
    while len(points) >= prime:
        size = 1
        while size * prime <= len(points):
            generators.append(Permutation.from_cycles(points[i : size * prime : size] for i in range(size)))
            size *= prime
        points = points[size:]
    return generators
