"""Chains for stabilisers of known order. They only bound it from below, so short words matter most."""

from collections.abc import Sequence
from random import Random

from certify.groups.arithmetic.elements import Element, distinct, product, subproduct
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.actions import Restriction
from certify.groups.chains.chain import Chain
from certify.groups.chains.schreier_sims import SIFTS, Builder
from certify.groups.chains.trees import Tree

SHORT_TRIES = 6  # misses before the words are mixed
SHORT_BASE = 12  # a longer one is followed, since it was chosen to keep the levels narrow


class Bounder(Builder):
    """A builder that seldom mixes, and prefers long orbits, which reach the order in few levels."""

    misses = 0  # rounds in a row that added nothing

    def draw(self, tree: Tree) -> Element:
        """A short word in a tree's generators; after some misses, ever better mixed elements.

        Short words are few, and never get round a long cycle.
        """
        if self.misses < SHORT_TRIES:
            return product(tree.domain, subproduct(tree.generators, self.random))
        if tree not in self.mixers:
            self.mixers[tree] = Mixer(tree.label_elements(), self.random)
        return self.mixers[tree].draw()

    def choose_point(self, generators: Sequence[Element]) -> int:
        """A random moved point."""
        perm, size = generators[0].perm, self.domain.size
        start = self.random.randrange(size)
        return next(x % size for x in range(start, start + size) if perm[x % size] != x % size)


def stabiliser_chain(tree: Tree, group: Chain, action: Restriction, random: Random) -> Chain | None:
    """A chain in `action` for the stabiliser of the tree's root in `group`; None if it falls short."""
    prefix = [action.point(point) for point in group.base()] if len(group.trees) > SHORT_BASE else []
    builder, order = Bounder(action.domain, random, prefix), group.order() // len(tree)
    trees = builder.chain.trees

    def fixing() -> Element:
        return action.element(tree.fix_root([(builder.draw(tree), 1)]))

    builder.descend(distinct([fixing(), fixing()]), 2)
    while builder.chain.order() < order and builder.misses < 6 * SIFTS:
        # The levels below come first: a further generator at the top is one more for the checker to sift.
        mended = any(map(builder.try_level, reversed(range(len(trees)))))
        due = builder.misses % 3 == 2 or builder.misses > SHORT_TRIES
        if due and not mended and (element := fixing()).perm not in builder.chain:
            builder.widen(element)
            mended = True
        builder.misses = 0 if mended else builder.misses + 1
    return builder.chain.trimmed() if builder.chain.order() == order else None
