"""Dropping random generators that are probably redundant.

A level whose generators fall short is mended by adding one to every level below it, so a long chain
either starts wide or ends wide, and Schreier's lemma pays for each generator. Most shortfalls show
in the orbits or in the parity on an orbit, which are cheap to compare.
"""

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbits

PARITY_DEGREE = 1500  # beyond it, cycles are slow to find and chains are seldom long


def thinned(sample: list[Element], least: int) -> list[Element]:
    """The first `least` elements, and those others that join orbits or give a new pattern of parities."""
    kept = sample[:least]
    if len(sample) <= least:
        return kept
    domain, labels = sample[0].domain, orbit_labels(kept)
    for element in sample[least:]:
        if not domain.equal(domain.multiply(element.perm, labels), labels):
            kept.append(element)
            labels = orbit_labels(kept)
    if domain.size > PARITY_DEGREE:
        return kept
    basis: list[int] = []
    for element in kept + [each for each in sample if each not in kept]:
        parities = 0
        for cycle in domain.cycles(element.perm):
            parities ^= (~len(cycle) & 1) << labels[cycle[0]]
        for vector in basis:
            parities = min(parities, parities ^ vector)
        if parities:
            basis.append(parities)
            if element not in kept:
                kept.append(element)
    return kept


def orbit_labels(elements: list[Element]) -> Perm:
    """For each point, the least point of its orbit."""
    domain = elements[0].domain
    if not domain.small:
        return domain.least_points([each.perm for each in elements])
    labels = [0] * domain.size
    for orbit in orbits([each.perm for each in elements], range(domain.size)):
        for point in orbit:
            labels[point] = orbit[0]
    return domain.pack(labels)
