"""Generators that move few points, for a group that is given by long products of such elements.

This is Gaussian elimination with a chain for the matrix. Sifting random elements gives an echelon form,
and dividing each row by the later ones clears what they can reach. With m rows it takes about m^2 / 2
products, and the words have half as many letters.
"""

from collections.abc import Callable

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.support.errors import LimitError
from certify.support.progress import progress

MISSES = 12  # random elements in a row that add nothing
MAX_CELLS = 5 * 10**7  # rows times points


def sparse_generators(domain: Domain, draw: Callable[[], Element]) -> list[Element]:
    """Likely generators for the group from which `draw` takes random elements, the sparsest first."""
    chain, misses = Chain(domain), 0
    trees = chain.trees
    with progress("seeking generators that move few points") as task:
        while misses < MISSES:
            row, level = chain.residue(draw())
            misses += 1
            if not domain.is_identity(row.perm):
                if level == len(trees):
                    trees.append(Tree(domain, row.moved()[0], []))
                trees[level], misses, task.done = trees[level].with_generator(row), 0, task.done + 1
                if task.done * domain.cost > MAX_CELLS:
                    raise LimitError(
                        f"over {task.done} generators on {domain.size} points are too many to hold"
                    )
        rows = [(each, level) for level, tree in enumerate(trees) for each in tree.generators]
        cleared = [chain.residue(row, level + 1, persist=True)[0] for row, level in reversed(rows)]
    return sorted(cleared, key=lambda each: each.support().bit_count())
