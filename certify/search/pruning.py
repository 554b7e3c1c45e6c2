"""Stabilisers in the known symmetries. Their elements have words, so the checker can prune as we do."""

from random import Random

from certify.groups.arithmetic.elements import Element, distinct, subproduct
from certify.groups.arithmetic.orbits import Orbits
from certify.groups.chains.trees import Tree

MISSES = 5  # random elements in a row that join no orbits


def fixing(generators: list[Element], point: int, random: Random) -> list[Element]:
    """Elements that fix the point, and very probably have the orbits of its whole stabiliser."""
    moving = [each for each in generators if each.perm[point] != point]
    if not moving:
        return generators
    tree = Tree(moving[0].domain, point, generators)
    found = [each for each in generators if each.perm[point] == point]
    found = distinct(found + [tree.fix_root([(each, 1)]) for each in moving])
    orbits, misses = Orbits(), 0
    for each in found:
        orbits.join(each)
    while misses < MISSES:
        element = tree.fix_root([*tree.word(random.choice(tree.points)), *subproduct(generators, random)])
        misses += 1
        if orbits.join(element):
            found.append(element)
            misses = 0
    return found
