"""Short words for the members of a solvable normal subgroup."""

from collections.abc import Sequence

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element, Letters, inverted, product
from certify.groups.chains.chain import Chain
from certify.groups.series.solvable import SolvableTower


def in_normal_closure(
    generators: Sequence[Element], normal: Sequence[Element], targets: Sequence[Perm]
) -> list[Element] | None:
    """The targets as words in conjugates of `normal`; None unless these give a solvable group with them.

    A word has one letter for each normal step. Sifting would give a program of the square of that size.
    """
    domain = generators[0].domain
    tower = SolvableTower(generators, Chain(domain), ())
    if not tower.climb(normal) or not all(target in tower.chain for target in targets):
        return None
    again, series = SolvableTower([], Chain(domain), tower.chain.base()), []
    for element, _ in tower.steps:
        series.append((Chain(domain, again.chain.trees), element))
        again.add_normaliser(element)
    words: list[Letters] = [[] for _ in targets]
    rests = list(targets)
    for below, element in reversed(series):
        step, level = below.sift(element.perm)
        for i, rest in enumerate(rests):
            if exponent := steps_into_orbit(below, level, rest, step):
                words[i].append((element, exponent))
                rests[i] = domain.multiply(rest, element.power(exponent))
    return [product(domain, inverted(word)) for word in words]


def steps_into_orbit(below: Chain, level: int, perm: Perm, step: Perm) -> int:
    """The power of `step` that takes `perm` into the group below, whose orbit it enlarges at `level`."""
    tree = below.trees[level]
    point, exponent = Chain(below.domain, below.trees[:level]).sift(perm)[0][tree.root], 0
    while point not in tree.edges:
        point, exponent = step[point], exponent + 1
    return exponent
