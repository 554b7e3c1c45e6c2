"""Deciding whether a primitive group is simple, by the normal closures of a few elements."""

from itertools import islice
from typing import NamedTuple

from certify.groups.arithmetic.elements import Element, commutator, distinct
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.permutation import Permutation
from certify.subgroups.closures import Closure, derived_subgroup, normal_closure
from certify.subgroups.subgroup import Subgroup, alternating_degree, order_of, part_of
from certify.subgroups.sylow import sylow_subgroup
from certify.support.attempt import Unlucky
from certify.support.errors import LimitError

CITED_DEGREE = 8  # smaller alternating groups are proved simple, and not cited
SAMPLES = 30  # elements whose powers are tried, in case one lies in a proper normal subgroup
MAX_LISTED = 5 * 10**7  # images in the elements of a Sylow subgroup


class Simple(NamedTuple):
    """Why a primitive group is simple: each normal subgroup but 1 holds an element of order `prime` that
    is a key of `closures`. With `further` they generate a p-group. There are none if the group is
    alternating or has prime order."""

    group: Subgroup
    prime: int
    closures: dict[Permutation, Closure]
    further: tuple[Permutation, ...] = ()


def simple_or_normal(group: Subgroup) -> Simple | Subgroup:
    """Why a primitive group other than 1 is simple, or else a proper normal subgroup other than 1."""
    degree, order = group.domain.size, group.order
    if order == degree or (degree >= CITED_DEGREE and alternating_degree(order) == degree):
        return Simple(group, 0, {})
    primes = sorted(set(prime_factors(degree)), key=lambda prime: part_of(order, prime))
    if coprime := [prime for prime in primes if order // degree % prime]:
        return by_closures(group, coprime[0], list(islice(group.of_order(coprime[0], plain=True), 1)))
    if not (derived := derived_subgroup(group).subgroup).holds(group.generators):
        return derived
    for element in suspects(group, primes):
        if not (normal := normal_closure(group, [element]).subgroup).holds(group.generators):
            return normal
    sylow = sylow_subgroup(group, primes[0])
    if sylow.order * degree > MAX_LISTED:
        if not (normal := normal_closure(group, [central_element(sylow)]).subgroup).holds(group.generators):
            return normal
        raise LimitError(f"a Sylow subgroup of order {sylow.order} on {degree} points is too large to list")
    return by_closures(group, primes[0], central_lines(sylow, primes[0]), sylow.generators)


def by_closures(
    group: Subgroup, prime: int, chosen: list[Permutation], further: tuple[Permutation, ...] = ()
) -> Simple | Subgroup:
    """The first of the elements' closures that is not the whole group, or else all of them."""
    closures = {}
    for element in chosen:
        closures[element] = normal_closure(group, [element])
        if not closures[element].subgroup.holds(group.generators):
            return closures[element].subgroup
    if not closures:
        raise Unlucky
    return Simple(group, prime, closures, further)


def suspects(group: Subgroup, primes: list[int]) -> list[Permutation]:
    """For each prime, an element of that order which moves as many points as a few samples show, and one
    which moves as few. An abelian socle has the first kind, and a product of simple groups the second."""
    samples, found = list(islice(group.samples(), SAMPLES)), []
    for prime in primes:
        powers = [each ** (order_of(each) // prime) for each in samples if order_of(each) % prime == 0]
        powers.sort(key=lambda each: len(each.cycles))
        found += powers[-1:] + powers[:1]
    return list(dict.fromkeys(found))


def central_element(group: Subgroup) -> Permutation:
    """An element other than 1 in the centre of a p-group, at the end of a run of commutators."""
    generators = distinct(group.elements)
    element = generators[0]
    while deeper := distinct(commutator(element, each) for each in generators):
        element = Element(group.domain, deeper[0].perm)
    return group.domain.decode(element.perm)


def central_lines(group: Subgroup, prime: int) -> list[Permutation]:
    """A generator for each central subgroup of order p, in a small p-group."""
    domain, perms = group.domain, [each.perm for each in distinct(group.elements)]
    chosen, covered = [], set[Permutation]()
    for perm in (each.perm for each in group.short_words()):
        if all(domain.equal(domain.multiply(perm, each), domain.multiply(each, perm)) for each in perms):
            element = domain.decode(perm)
            if order_of(element) == prime and element not in covered:
                chosen.append(element)
                covered.update(element**power for power in range(1, prime))
    return chosen
