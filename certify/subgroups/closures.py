"""Normal closures and derived subgroups, with words that show each generator to lie in them."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations
from typing import NamedTuple

from certify.groups.arithmetic.elements import Element, commutator, conjugate, distinct, product, subproduct
from certify.groups.permutation import Permutation
from certify.subgroups.subgroup import PLAIN_DEGREE, Subgroup

POOL = 4


class Closure(NamedTuple):
    """A normal subgroup, whose generators are `built` from `letters`: the group's generators, then seeds."""

    letters: list[Element]
    built: list[Element]
    subgroup: Subgroup


def normal_closure(group: Subgroup, seeds: Sequence[Permutation]) -> Closure:
    """The least normal subgroup that holds these members."""
    elements = [Element(group.domain, perm) for perm in group.domain.encode_all(seeds)]
    return Closure(group.elements + elements, *closed(group, distinct(elements)))


def derived_subgroup(group: Subgroup) -> Closure:
    """The normal closure of the commutators of the generators."""
    pairs = combinations(distinct(group.elements), 2)
    return Closure(group.elements, *closed(group, distinct(commutator(*pair) for pair in pairs)))


def closed(group: Subgroup, seeds: list[Element]) -> tuple[list[Element], Subgroup]:
    """Add a seed or a conjugate that is missing, while there is one. In a large degree add random
    elements of the closure too, since a few of those do the work of many conjugates."""
    decode, generators = group.domain.decode, distinct(group.elements)
    built: list[Element] = []
    found, random = group.generated([]), random_members(group, seeds)
    while True:
        wanted = chain(seeds, (conjugate(each, by) for each in reversed(built) for by in generators))
        missing = next((each for each in wanted if decode(each.perm) not in found), None)
        if missing is None:
            return built, found
        if group.domain.size <= PLAIN_DEGREE:
            built = [*built, missing]
        else:
            fresh = (next(random) for _ in range(max(2, len(built) // 2)))
            new = [each for each in distinct(fresh) if decode(each.perm) not in found]
            built = distinct([*built, *new, missing] if built or not new else new)
        found = group.generated(decode(each.perm) for each in built)


def random_members(group: Subgroup, seeds: list[Element]) -> Iterator[Element]:
    """Well-mixed products of conjugates of the seeds."""
    domain, random, mixer = group.domain, group.attempt.random, group.mixer
    pool = [product(domain, [*subproduct(seeds, random), (random.choice(seeds), 1)]) for _ in range(POOL)]
    pool.append(seeds[0])
    steps = POOL * domain.size.bit_length()  # a product may only double the support
    while True:
        for _ in range(steps):
            (i, j), by = random.sample(range(len(pool)), 2), mixer.stir()
            pool[i] = product(domain, [(pool[i], 1), (by, -1), (pool[j], 1), (by, 1)])
        yield pool[i]
        steps = POOL
