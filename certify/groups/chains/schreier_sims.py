"""Schreier-Sims from the top down.

Each level has a few generators of its own, all words in those of the level above. That keeps
certificates small, and lets the checker see that the groups are nested.
"""

from collections.abc import Callable, Iterator, Sequence
from random import Random

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, distinct, product
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.base_points import next_point
from certify.groups.chains.chain import Chain
from certify.groups.chains.spare_generators import thinned
from certify.groups.chains.trees import Tree
from certify.support.attempt import Attempt
from certify.support.errors import LimitError
from certify.support.progress import progress

TINY = 16  # up to this degree, proofs matter more than speed
WIDTH = 3  # generators a level, to begin with
SPARES = 4  # further ones, which are kept only if they visibly add something
WARM_UP = 5  # steps of mixing, for generators that are random already
TEST_WARM_UP = 20  # further steps at the top, since the tests need better elements than the generators did
PLAIN_DEGREE = 32  # up to here chains keep to the elementary rule, whose proofs are the plainest
SIFTS = 14  # random elements in a row that must sift, on a first attempt
EXHAUSTIVE_AFTER = 3  # failed attempts
MAX_CELLS = 4 * 10**8  # images held by one chain
MAX_LEVELS = 3000

Watcher = Callable[[Chain], None]


def complete_chain(
    domain: Domain,
    generators: Sequence[Element],
    attempt: Attempt,
    prefix: Sequence[int] = (),
    watch: Watcher | None = None,
    order: int | None = None,
) -> Chain:
    """A chain whose base begins with `prefix`; very probably complete, and certainly on late attempts.

    `watch` sees the chain as each level is added, and may raise to stop the work.
    A known `order` saves the tests.
    """
    generators = distinct(generators)
    if domain.size <= TINY:
        if watch:
            Builder(domain, attempt.random, (), watch).descend(generators, WIDTH)
        return small_chain(domain, generators, prefix)
    builder, width = Builder(domain, attempt.random, prefix, watch), WIDTH
    with progress("stabiliser chain"):
        builder.descend(generators, width)
        sifts, slack = SIFTS << attempt.failures, len(generators).bit_length() + 2
        while not builder.repair(sifts, 2 * width + slack, order):
            builder.rebuild(width + SPARES, width := 2 * width + 1)  # as p-groups need
        if attempt.failures >= EXHAUSTIVE_AFTER:
            builder.exhaust()
    return builder.chain


def small_chain(domain: Domain, generators: Sequence[Element], prefix: Sequence[int]) -> Chain:
    """A complete chain on increasing base points, whose generators are few short Schreier generators."""
    builder = Builder(domain, Random(0), [*prefix, *(x for x in range(domain.size) if x not in prefix)])
    if generators:
        builder.append_level(generators)
        builder.exhaust()
    return builder.chain


class Builder:
    """A chain under construction."""

    def __init__(self, domain: Domain, random: Random, prefix: Sequence[int], watch: Watcher | None = None):
        self.domain, self.random, self.prefix, self.watch = domain, random, list(prefix), watch
        self.chain = Chain(domain)
        self.mixers: dict[Tree, Mixer] = {}

    def descend(self, generators: list[Element], width: int) -> None:
        """Add levels to the bottom, each with about `width` generators."""
        while generators:
            tree = self.append_level(generators)
            if len(tree) > 1:
                generators = self.stabiliser_sample(tree, width)

    def rebuild(self, narrow: int, width: int) -> None:
        """Make the levels afresh and wider, from the first that has gained more than `narrow` generators."""
        trees = self.chain.trees
        del trees[next((i for i, tree in enumerate(trees) if i and len(tree.generators) > narrow), 1) :]
        self.mixers = {tree: mixer for tree, mixer in self.mixers.items() if tree in trees}
        self.descend(self.stabiliser_sample(trees[-1], width), width)

    def stabiliser_sample(self, tree: Tree, width: int) -> list[Element]:
        """Random elements that fix the tree's root, none of them trivial.

        A narrow level gets the spares that it needs. In a wide one a fresh element is a long word, so the
        generators serve again, if they are random and the orbit is too short to use them up.
        """
        is_narrow = width == WIDTH
        serve = not is_narrow and tree is not self.chain.trees[0] and len(tree) <= len(tree.generators)
        sample = distinct(tree.fix_root([(each, 1)]) for each in tree.generators) if serve else []
        for _ in range(2):
            missing = width + SPARES * is_narrow - len(sample)
            sample = distinct(sample + [tree.fix_root([(self.draw(tree), 1)]) for _ in range(missing)])
        return thinned(sample, width) if is_narrow else sample

    def draw(self, tree: Tree) -> Element:
        """A random element of a level."""
        return self.mixer(tree).draw()

    def mixer(self, tree: Tree) -> Mixer:
        """The source of a level's random elements. Only at the top may the generators be far from random.

        There the tree's short cuts join them, as a long cycle would take many steps to mix, and the
        mixing grows with the degree.
        """
        if tree not in self.mixers and tree is self.chain.trees[0]:
            labels = tree.label_elements()
            self.mixers[tree] = Mixer(
                labels, self.random, 2 * self.domain.size.bit_length() + min(len(labels), 20)
            )
        elif tree not in self.mixers:
            self.mixers[tree] = Mixer(tree.generators, self.random, WARM_UP)
        return self.mixers[tree]

    def append_level(self, generators: Sequence[Element]) -> Tree:
        """Add one level."""
        trees = self.chain.trees
        root = (
            self.prefix[len(trees)] if len(trees) < len(self.prefix) else next_point(self.chain, generators)
        )
        trees.append(Tree(self.domain, root, generators))
        cells = sum(len(tree.perms) for tree in trees) * self.domain.cost
        if cells > MAX_CELLS or len(trees) > MAX_LEVELS + len(self.prefix):
            raise LimitError(f"a chain of over {len(trees)} levels on {self.domain.size} points is too large")
        if self.watch:
            self.watch(self.chain)
        return trees[-1]

    def absorb(self, element: Element, start: int) -> int | None:
        """Make an element of level `start` sift, by handing what is left of it to the levels below.

        Gives the last level that was changed, or None if the element sifted already.
        """
        trees, depth = self.chain.trees, self.chain.failure(element.perm, start)
        if depth is None:
            return None
        rests = [element]
        for tree in trees[start:depth]:
            rests.append(tree.fix_root([(rests[-1], 1)]))
        for level, rest in enumerate(rests[1:], start + 1):
            if level < len(trees):
                trees[level] = trees[level].with_generator(rest)
            else:
                while len(self.append_level([rest])) == 1:
                    depth += 1
        return depth

    def try_level(self, level: int) -> bool:
        """Sift a random element of a level. If that fails, mend the chain below and return True."""
        reached: int | None = level
        mended = False
        while reached is not None:
            reached = self.absorb(self.draw(self.chain.trees[reached]), reached)
            mended = mended or reached is not None
        return mended

    def repair(self, sifts: int, widest: int, order: int | None) -> bool:
        """Mend the chain until `sifts` random elements in a row pass; False if levels outgrow `widest`."""
        trees = self.chain.trees
        if not trees:
            return True
        for _ in range(TEST_WARM_UP):
            self.mixer(trees[0]).stir()
        passed = 0
        while passed < sifts and self.chain.order() != order:
            element = self.draw(trees[0])
            passed += 1
            while (depth := self.chain.failure(element.perm)) is not None:
                passed = 0
                # The nearer to the failure the mending starts, the fewer levels gain a generator.
                nearby = (depth - (1 << step // 2) for step in range(2 * (depth - 1).bit_length()))
                if not any(self.try_level(level) for level in nearby):
                    self.try_level(self.absorb(element, 0) or 0)
                if sum(len(tree.generators) > widest for tree in trees[1:]) > 2:
                    return False
        return True

    def exhaust(self) -> None:
        """Complete the chain for certain, by sifting every Schreier generator, deepest levels first."""
        trees = self.chain.trees
        pending: dict[Tree, Iterator[Element]] = {}
        level = len(trees) - 1
        while level >= 0:
            if trees[level] not in pending:
                pending[trees[level]] = self.outsiders(trees[level], level)
            element = next(pending[trees[level]], None)
            level = level - 1 if element is None else self.absorb(element, level) or level

    def outsiders(self, tree: Tree, level: int) -> Iterator[Element]:
        """Each Schreier generator u(y) x u(y x)^-1 that does not sift when its turn comes."""
        domain = self.domain
        for point in tree.points:
            carrier = domain.inverse(tree.divide(domain.identity, point))
            for generator in tree.generators:
                image = generator.perm[point]
                perm = tree.divide(domain.multiply(carrier, generator.perm), image)
                if not domain.is_identity(perm) and self.chain.failure(perm, level + 1) is not None:
                    yield product(domain, [*tree.word(point), (generator, 1), *tree.word_back(image)])
