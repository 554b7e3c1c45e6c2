"""Equal groups, indices, Sylow subgroups and cyclic groups."""

from collections.abc import Sequence
from math import gcd, lcm

from certify.groups.arithmetic.primes import prime_factors
from certify.groups.permutation import Group, Permutation, Word
from certify.queries.envelope import Json, about
from certify.queries.stabilisers import in_decimal
from certify.queries.structure import abelian
from certify.queries.subgroups.facts import counted, digits, inside, outside, require_inside, strings
from certify.subgroups.subgroup import Subgroup, order_of, part_of
from certify.support.attempt import Attempt


def equal(group: Group, other: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate that two groups are equal, or are not."""
    first, second = Subgroup(group.generators, attempt), Subgroup(other, attempt)
    for among, holder, held in (("other", first, second), ("generators", second, first)):
        if not holder.holds(held.generators):
            evidence = {"among": among, "outside": outside(holder, held.generators)}
            return about(group, "equal", evidence, other=strings(other), answer=False)
    return about(group, "equal", {"inside": mutual(first, second)}, other=strings(other), answer=True)


def mutual(first: Subgroup, second: Subgroup) -> list[Json | None]:
    """That each of two groups holds the other's generators."""
    return [inside(first, second.generators), inside(second, first.generators)]


def index(group: Group, subgroup: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate for the index of a subgroup."""
    whole, part = Subgroup(group.generators, attempt), Subgroup(subgroup, attempt)
    require_inside(whole, subgroup)
    evidence = {"group": counted(whole, subgroup), "subgroup": counted(part)}
    return about(
        group, "index", evidence, subgroup=strings(subgroup), answer=in_decimal([whole.order // part.order])
    )


def sylow(group: Group, prime: int, attempt: Attempt, claimed: Sequence[Permutation] | None = None) -> Json:
    """A certificate for a Sylow subgroup. With `claimed`, it is about those generators."""
    from certify.subgroups.sylow import sylow_subgroup

    whole = Subgroup(group.generators, attempt)
    part = sylow_subgroup(whole, prime) if claimed is None else Subgroup(claimed, attempt)
    evidence = {"group": counted(whole, part.generators), "subgroup": counted(part)}
    return about(group, "sylow", evidence, prime=prime, answer=strings(part.generators), order=digits(part))


def cyclic(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is cyclic, or is not.

    In an abelian group let z be the product, over the primes p, of the largest p-part of a generator. Every
    element's order divides that of z, so the group is cyclic just if z generates it.
    """
    commuting = abelian(group, attempt)
    if not commuting["claim"]["answer"]:
        return about(group, "cyclic", {"by": "commutator", "pair": commuting["evidence"]}, answer=False)
    word, z = largest_order_word(group.generators), Permutation()
    for position, exponent in word:
        z *= group.generators[position] ** exponent
    powers = [logarithm(z, each) for each in group.generators]
    if None not in powers:
        return about(group, "cyclic", {"generator": word, "powers": powers}, answer=True)
    position = powers.index(None)
    reason = outside(Subgroup([z], attempt), [group.generators[position]])
    return about(
        group, "cyclic", {"by": "orders", "pair": [word, [(position, 1)]], "outside": reason}, answer=False
    )


def largest_order_word(generators: Sequence[Permutation]) -> Word:
    """A word in commuting generators whose order is the least common multiple of theirs."""
    orders = [order_of(each) for each in generators]
    whole, exponents = lcm(*orders), list(orders)
    if whole in orders:
        return [(orders.index(whole), 1)]
    for prime in {p for each in generators for n in set(map(len, each.cycles)) for p in prime_factors(n)}:
        part = part_of(whole, prime)
        exponents[next(i for i, order in enumerate(orders) if order % part == 0)] //= part
    return [(i, exponent) for i, exponent in enumerate(exponents) if exponent != orders[i]]


def logarithm(base: Permutation, element: Permutation) -> int | None:
    """The power of `base` that is the element, by the Chinese remainder theorem; None if there is none."""
    images, power, modulus = element.mapping(), 0, 1
    for cycle in base.cycles:
        if (target := images.get(cycle[0], cycle[0])) not in cycle:
            return None
        common = gcd(modulus, len(cycle))
        step = len(cycle) // common
        power += modulus * ((cycle.index(target) - power) // common * pow(modulus // common, -1, step) % step)
        modulus *= step
    return power if base**power == element else None
