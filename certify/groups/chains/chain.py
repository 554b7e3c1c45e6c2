"""Stabiliser chains."""

from collections.abc import Sequence
from math import prod
from random import Random

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element, Letters, inverted
from certify.groups.chains.trees import Tree


class Chain:
    """A tree at each base point, made of elements that fix the earlier ones.

    What sifts to the identity is in the group. The converse holds once the chain is complete,
    which the solver only hopes: the checker decides.
    """

    def __init__(self, domain: Domain, trees: Sequence[Tree] = ()) -> None:
        self.domain, self.trees = domain, list(trees)

    def base(self) -> list[int]:
        """The base points, by their numbers in the domain."""
        return [tree.root for tree in self.trees]

    def order(self) -> int:
        """The product of the orbit lengths."""
        return prod(map(len, self.trees))

    def trimmed(self) -> "Chain":
        """The chain without its orbits of length 1."""
        return Chain(self.domain, [tree for tree in self.trees if len(tree) > 1])

    def sift(self, perm: Perm, start: int = 0) -> tuple[Perm, int]:
        """What is left after dividing from level `start` on, and the level at which that stopped."""
        for level, tree in enumerate(self.trees[start:], start):
            image = perm[tree.root]
            if image != tree.root:
                if image not in tree.edges:
                    return perm, level
                perm = tree.divide(perm, image)
        return perm, len(self.trees)

    def failure(self, perm: Perm, start: int = 0) -> int | None:
        """The level at which sifting fails, which may be one past the last; None for a member."""
        rest, level = self.sift(perm, start)
        return None if level == len(self.trees) and self.domain.is_identity(rest) else level

    def __contains__(self, perm: Perm) -> bool:
        return self.failure(perm) is None

    def lacks(self, letters: Letters, start: int = 0) -> bool:
        """Whether a word fails to sift, judged by the images of the base alone."""
        images = self.domain.some_images(self.base())
        for element, exponent in letters:
            images = self.domain.multiply(images, element.power(exponent))
        for level, tree in enumerate(self.trees[start:], start):
            if images[level] not in tree.edges:
                return True
            images = tree.divide(images, images[level])
        return False

    def divisor(self, perm: Perm) -> Letters:
        """The word by which sifting multiplies `perm`."""
        letters: Letters = []
        for tree in self.trees:
            image = perm[tree.root]
            if image not in tree.edges:
                break
            letters += tree.word_back(image)
            perm = tree.divide(perm, image)
        return letters

    def residue(self, element: Element, start: int = 0) -> tuple[Element, int]:
        """`sift`, with a word for what is left."""
        perm, letters, stop = element.perm, [(element, 1)], len(self.trees)
        for level, tree in enumerate(self.trees[start:], start):
            image = perm[tree.root]
            if image == tree.root:
                continue
            if image not in tree.edges:
                stop = level
                break
            letters += tree.word_back(image)
            perm = tree.divide(perm, image)
        return Element(self.domain, perm, letters) if letters[1:] else element, stop

    def word(self, perm: Perm) -> Letters:
        """A word for a member."""
        return inverted(self.divisor(perm))

    def random_element(self, random: Random) -> Perm:
        """A uniformly random element."""
        perm: Perm = self.domain.identity
        for tree in self.trees:
            perm = tree.divide(perm, random.choice(tree.points))
        return perm
