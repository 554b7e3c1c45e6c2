"""Groups that are solvable on some orbits, as a direct product with a Sylow subgroup is.

Those orbits would make every level of a random chain wide. Normal steps take them, above a chain
for a normal subgroup that fixes them.
"""

from collections.abc import Sequence
from random import Random

from certify.groups.arithmetic.elements import Element, commutator, conjugate, distinct
from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.chain import Chain
from certify.groups.series.solvable import derived_length_bound

SOLVABLE_ORBIT = 32  # shorter ones do a random chain little harm
CONJUGATES = 3


def residual_generators(generators: Sequence[Element], random: Random) -> list[Element]:
    """Elements that fix the long solvable orbits, and likely generate a normal subgroup with a solvable
    quotient. There are none unless the group has such orbits and others too."""
    domain = generators[0].domain
    found = orbits([each.perm for each in generators], range(domain.size))
    if len(found) < 2 or not (long := [orbit for orbit in found if len(orbit) > SOLVABLE_ORBIT]):
        return []
    mixer = Mixer(generators, random, 4 * min(len(generators), 10))
    nested, conjugators = [mixer.draw()], [mixer.draw() for _ in range(CONJUGATES)]
    for _ in range(derived_length_bound(domain.size)):
        tries = (commutator(nested[-1], conjugate(nested[-1], mixer.stir())) for _ in range(4))
        nested.append(max(tries, key=lambda each: each.support().bit_count()))
    solvable = (orbit for orbit in long if all(nested[-1].perm[x] == x for x in orbit))
    fixed = domain.mask(x for orbit in solvable for x in orbit)
    if not fixed or domain.is_identity(nested[-1].perm):
        return []
    element = next(each for each in nested if not each.support() & fixed)
    return distinct([element, *(conjugate(element, each) for each in conjugators)])


def is_normal(kernel: Chain, generators: Sequence[Element]) -> bool:
    """Whether the generators normalise the chain's group."""
    return all(conjugate(k, g).perm in kernel for k in kernel.trees[0].generators for g in generators)
