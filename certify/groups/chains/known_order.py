"""Strong generators for a stabiliser of known order, on a known base.

They only bound the order from below, so short words matter most. A word is first sifted on the base alone,
and is multiplied out only if it adds something.
"""

from random import Random

from certify.groups.arithmetic.elements import Element, Letters, distinct, product, subproduct
from certify.groups.chains.actions import Restriction
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.support.attempt import Unlucky

PATIENCE = 3  # rounds that add nothing, before the stabiliser gets another generator and the words grow
MISSES = 60  # rounds, before the order is doubted


def stabiliser_chain(
    tree: Tree, group: Chain, action: Restriction, random: Random
) -> tuple[list[Element], Chain]:
    """Generators for the stabiliser of the tree's root in `group`, and a chain for them in `action`."""
    domain, misses, order = action.domain, 0, group.order() // len(tree)

    def word(level: Tree, below: list[Element]) -> Letters:
        """It starts with a transversal element, since short words never get round a long cycle."""
        pool = level.label_elements() + below
        letters = level.word(random.choice(level.points)) if misses else []
        return letters + [each for _ in range(1 + misses // PATIENCE) for each in subproduct(pool, random)]

    def fixing(level: Tree) -> list[Element]:
        return distinct(level.fix_root(word(level, [])) for _ in range(2))

    generators = elements = [*map(action.element, fixing(tree))]
    chain = Chain(domain)
    trees = chain.trees
    for point in group.base():
        trees.append(Tree(domain, action.point(point), elements))
        elements = fixing(trees[-1]) if len(trees[-1]) > 1 else elements

    def absorb(element: Element, start: int) -> None:
        rest, level = chain.residue(element, start)
        if level == len(trees):
            raise Unlucky
        trees[level] = trees[level].with_generator(rest)

    while (before := chain.order()) < order and misses < MISSES:
        # The levels below come first: a further generator at the top is one more for the checker to sift.
        for level in reversed(range(len(trees))):
            letters = word(trees[level], [g for each in trees[level + 1 :] for g in each.generators[-2:]])
            if chain.lacks(letters, level):
                absorb(product(domain, letters), level)
        if misses % PATIENCE == PATIENCE - 1 and chain.order() == before:
            element = action.element(tree.fix_root(word(tree, [])))
            if chain.lacks([(element, 1)]):
                generators = [*generators, element]
                absorb(element, 0)
                trees[0] = trees[0].with_generator(element)
        misses = 0 if chain.order() > before else misses + 1
    if chain.order() != order:
        raise Unlucky
    return generators, chain
