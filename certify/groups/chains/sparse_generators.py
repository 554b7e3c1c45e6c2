"""Generators that move few points, for a group that is given by long products of such elements.

This is Gaussian elimination with a chain for the matrix. Sifting random elements gives an echelon form,
and dividing each row by the later ones clears what they can reach. With m rows it takes about m^2 / 4
products for each of the two, and the words have that many letters in all.
"""

from collections.abc import Callable

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.base_points import enclosing
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.support.errors import LimitError
from certify.support.progress import progress

MISSES = 12  # random elements in a row that add nothing
LAST_ROWS = 64  # and a quarter of all
MAX_CELLS = 5 * 10**7  # rows times points


def echelon_form(domain: Domain, draw: Callable[[], Element]) -> Chain:
    """A likely chain for the group from which `draw` takes random elements. Its generators are the rows."""
    chain, misses = Chain(domain), 0
    trees = chain.trees
    with progress("seeking generators that move few points") as task:
        while misses < MISSES:
            row, level = chain.residue(draw())
            misses += 1
            if not domain.is_identity(row.perm):
                if level == len(trees):
                    trees.append(Tree(domain, nearest_moved(chain, row), []))
                trees[level], misses, task.done = trees[level].with_generator(row), 0, task.done + 1
                if task.done * domain.cost > MAX_CELLS:
                    raise LimitError(
                        f"over {task.done} generators on {domain.size} points are too many to hold"
                    )
    return chain


def nearest_moved(chain: Chain, row: Element) -> int:
    """A moved point in as late an orbit as can be, so that one block is finished before the next is begun."""
    points = (point for tree in enclosing(chain) for point in tree.points)
    return next((point for point in points if row.perm[point] != point), row.moved()[0])


def sparse_generators(echelon: Chain, last_only: bool = False) -> list[Element]:
    """The cleared rows, the sparsest first. The last ones cost least, and are enough for the last block."""
    rows = [(each, level) for level, tree in enumerate(echelon.trees) for each in tree.generators][::-1]
    chosen = rows[: LAST_ROWS + len(rows) // 4] if last_only else rows
    cleared = [echelon.residue(row, level + 1, persist=True)[0] for row, level in chosen]
    return sorted(cleared, key=lambda each: each.support().bit_count())
