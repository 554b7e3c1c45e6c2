"""The checker's Schreier trees, as words that a reader can multiply out."""

from collections.abc import Callable, Sequence
from itertools import groupby

from certify.proofs.parts.notation import Name, element
from certify.proofs.values import Permutation, Record, Rows, Symbol, Word
from checker.elementary.trees import Tree
from checker.permutations.arithmetic import Perm

DEEPEST = 256  # no tree of the checker's is deeper than this and a layer for each short cut


class Transversal:
    """A tree whose first labels have the `given` names. The others are short cuts, which `name` names."""

    def __init__(
        self, tree: Tree, given: Sequence[Name], name: Callable[[Perm], Name], number: int | None = None
    ) -> None:
        self.tree, self.given, self.number = tree, given, number
        self.labels = [*given, *map(name, tree.labels[len(given) :])]

    def at(self, point: int) -> Symbol:
        """u(point)."""
        return Symbol("u", self.number, int(self.tree.space.points[point]))

    def word(self, point: int, edges: dict[int, int] | None = None) -> Word:
        """The labels on the path from the root to a point."""
        path = []
        while point != self.tree.root:
            path.append((edges or self.tree.edges)[point])
            point = self.tree.labels[path[-1]].index(point)
        return Word([(self.labels[label], len(list(run))) for label, run in groupby(reversed(path))])

    def short_cuts(self) -> Rows[Record]:
        """Each short cut as a word in the labels before it."""

        def short_cut(position: int) -> Record:
            tree, label = self.tree, self.tree.labels[position]
            edges, _ = tree.space.arithmetic.tree(tree.labels[:position], tree.root, DEEPEST + position)
            word = self.word(label[tree.root], edges)
            return element(tree.space, self.labels[position], label, word=word)

        return Rows(range(len(self.given), len(self.labels)), short_cut)

    def elements(self) -> Rows[Record]:
        """u(y) for each y but the root, from u at the parent of y."""

        def row(point: int) -> Record:
            tree, label = self.tree, self.tree.edges[point]
            parent = tree.labels[label].index(point)
            before: list[tuple[Name, int]] = [] if parent == tree.root else [(self.at(parent), 1)]
            value = Permutation(tree.space, lambda: tree.forward(point))
            return Record(name=self.at(point), word=Word([*before, (self.labels[label], 1)]), value=value)

        return Rows(list(self.tree.edges)[1:], row)
