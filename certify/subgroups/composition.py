"""Composition series, by the kernels of actions and the normal subgroups of primitive groups."""

from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from certify.groups.arithmetic.elements import commutator, distinct
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.chains.chain import Chain
from certify.groups.permutation import Permutation
from certify.groups.series.solvable import SolvableTower, looks_solvable
from certify.subgroups.homomorphisms import Homomorphism
from certify.subgroups.natural_actions import natural_action
from certify.subgroups.primitivity import smaller_action
from certify.subgroups.simplicity import Simple, simple_or_normal
from certify.subgroups.subgroup import Subgroup, order_of


class Factor(NamedTuple):
    """What a term of a series adds to the one below it. Unless the order is prime, `simple` is about a
    primitive action of the quotient, whose generators are the images of these."""

    generators: tuple[Permutation, ...]
    order: int
    simple: Simple | None = None


def simpler_action(group: Subgroup) -> list[Permutation] | None:
    """The generators' images on fewer points; None for a primitive group that has no better action."""
    return smaller_action(group) or natural_action(group)


def composition_factors(group: Subgroup) -> list[Factor]:
    """The factors of a composition series, from the bottom up."""
    factors: list[Factor] = []
    while group.domain.size:
        if solvable := solvable_factors(group):
            return solvable + factors
        if images := simpler_action(group):
            action = Homomorphism(group, images)
            above = composition_factors(action.image)
            above = [each._replace(generators=tuple(map(action.lift, each.generators))) for each in above]
            group, factors = action.kernel(), above + factors
        elif isinstance(found := simple_or_normal(group), Simple):
            return [Factor(group.generators, group.order, found), *factors]
        else:
            group, factors = found, factors_above(group, found) + factors
    return factors


def solvable_factors(group: Subgroup) -> list[Factor] | None:
    """The factors, if they all have prime order."""
    generators, domain = distinct(group.elements), group.domain
    if not looks_solvable(generators, domain, group.attempt.random):
        return None
    tower = SolvableTower(generators, Chain(domain), ())
    if not tower.climb():
        return None
    return [factor for z, index in tower.steps for factor in cyclic_factors(domain.decode(z.perm), index)]


def cyclic_factors(element: Permutation, order: int) -> list[Factor]:
    """The factors of a cyclic quotient of this order."""
    factors, primes = [], {p for cycle in element.cycles for p in prime_factors(len(cycle))}
    for prime in sorted(primes):
        while order % prime == 0:
            order //= prime
            factors.append(Factor((element**order,), prime))
    return factors


def factors_above(group: Subgroup, normal: Subgroup) -> list[Factor]:
    """The factors of the quotient by a transitive normal subgroup, which a point's stabiliser maps onto."""
    pairs = combinations(distinct(group.elements), 2)
    if all(group.domain.decode(commutator(*pair).perm) in normal for pair in pairs):
        return modulo((each for g in group.generators for each in cyclic_factors(g, order_of(g))), normal)
    return modulo(composition_factors(group.stabiliser(group.domain.points[0])), normal)


def modulo(factors: Iterable[Factor], normal: Subgroup) -> list[Factor]:
    """Those factors of a series that are left in the quotient by a normal subgroup."""
    kept = []
    for factor in factors:
        if not normal.holds(factor.generators):
            kept.append(factor)
            normal = normal.generated(normal.generators + factor.generators)
    return kept


def decide_simplicity(group: Subgroup) -> Simple | Subgroup:
    """Why a faithful primitive action of a group other than 1 is simple, with the generators' images as its
    generators; or else a proper normal subgroup other than 1."""
    action = group
    while images := simpler_action(action):
        mapping = Homomorphism(group, images)
        if mapping.image.order < group.order:
            return mapping.kernel()
        action = mapping.image
    found = simple_or_normal(action)
    if isinstance(found, Simple) or action is group:
        return found
    return mapping.preimage(found.generators)
