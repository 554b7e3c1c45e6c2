"""A complete stabiliser chain, which the rules enlarge one verified step at a time."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Any

from ..permutations.arithmetic import Perm
from ..permutations.programs import Program
from ..reading import require
from ..tables import rule
from .trees import Tree

SAMPLED = 10_000  # on fewer points, the search for a sample costs more than it saves


class Chain:
    """A chain for the group H that the program's elements at the positions `named` generate.

    Invariant: `generators[i]` generate the stabiliser in H of the first i base points, the last
    of these groups is trivial, and `trees[i]` is a tree for the i-th group at the next base point.
    So |H| is the product of the trees' sizes, and H holds just the elements that sift to 1.
    """

    def __init__(self, program: Program, base: list[int]) -> None:
        require(len(set(base)) == len(base), "the base repeats a point")
        self.program, self.space, self.base = program, program.space, base
        self.named: list[int] = []
        self.generators: list[list[Perm]] = [[] for _ in range(len(base) + 1)]
        self.trees = [Tree(self.space, [], point) for point in base]

    def sizes(self) -> list[int]:
        """The lengths of the basic orbits."""
        return [len(tree.edges) for tree in self.trees]

    def step(self, lemma: str, index: int, **values: Any) -> AbstractContextManager[dict[str, Any]]:
        """The block that checks a step from H to a group `index` times as large."""
        self.space.ledger.hold(len(self.base))
        return self.space.ledger.step(lemma, index=index, subgroup=self.named, below=[*self.trees], **values)

    def level_of(self, elements: Sequence[Perm]) -> int:
        """The position of the first base point that one of the elements moves, or the base's length."""
        moved = (i for i, point in enumerate(self.base) if any(g[point] != point for g in elements))
        return next(moved, len(self.base))

    def sift(self, element: Perm, level: int = 0) -> tuple[Perm, list[tuple[Tree, int]]]:
        """Divide by u(y) at each level from `level` on while that is possible: the rest, and each y.

        The element may be given by its images of a sample, which begins with the base.
        """
        path, whole, product = [], len(element) == len(self.space.points), self.space.arithmetic.product
        self.space.ledger.spend((len(self.base) - level) * (self.space.cost if whole else 1))
        for place, tree in enumerate(self.trees[level:], level):
            image = element[tree.root if whole else place]
            if image != tree.root:
                if image not in tree.edges:
                    break
                element = product(element, tree.back(image)) if whole else tree.divide(element, image)
                path.append((tree, image))
        return element, path

    def require_member(
        self, element: Perm, kind: str, level: int = 0, sample: Perm | None = None, **values: Any
    ) -> None:
        """Check that the element lies in H, or that it agrees with a member on the sample."""
        identity = sample or self.space.identity
        rest, path = (element, []) if element == identity else self.sift(element, level)
        require(rest == identity, f"a {kind} does not sift through the chain")
        self.space.ledger.note(kind, path=path, **values)

    def test_points(self, generators: Sequence[Perm]) -> Perm:
        """Where to evaluate the products of a step from H to the group of `generators`."""
        if len(self.space.points) < SAMPLED or not self.space.ledger.may_sample:
            return self.space.identity
        points: Perm = rule("rules.samples.sample")(self, generators)
        return points

    def replace_top(self, level: int, tree: Tree, named: list[int]) -> None:
        """Pass to a larger group that fixes the base points before `level` and agrees with H below it."""
        self.trees[level], self.named = tree, named
        self.generators[: level + 1] = [self.program.select(named)] * (level + 1)

    def read_top(self, value: Any) -> tuple[list[int], int]:
        """The generators of a group that contains H, and the first level at which that group moves."""
        named = self.program.positions(value, "generators")
        require(self.program.derives(named, self.named), "the group so far is not built from the generators")
        level = self.level_of(self.program.select(named))
        require(level < len(self.base), "the generators move no base point")
        return named, level
