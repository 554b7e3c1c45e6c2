"""Making elements that move just one block, when the generators of a wreath product hide them.

Sifting through the action on the blocks gives random elements of the kernel. Commutators of their
conjugates shrink to one block, and give the perfect part of the factor. What the factor has above
that is solvable, and is reached by elimination.
"""

from collections.abc import Sequence
from functools import cache

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element, commutator, conjugate, distinct, product, subproduct
from certify.groups.arithmetic.random_elements import WELL_MIXED, Mixer
from certify.groups.chains.actions import Action, Restriction
from certify.groups.chains.blocks import Blocks, Places
from certify.groups.chains.chain import Chain
from certify.groups.chains.cosets import Cosets
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.chains.trees import Tree
from certify.groups.reductions.likely_blocks import likely_blocks
from certify.groups.series.sparse_generators import Elimination
from certify.support.attempt import Attempt

SPARES = 12  # random elements of the kernel beyond one for each generator; each halves the chance of too few
TURNS = 20  # commutators that are tried for each doubling
COMMUTATORS, CONJUGATES = 3, 3  # that are tried for the perfect part
MAX_INDEX = 16  # of the perfect part in the factor


def single_block_elements(generators: Sequence[Element], point: int, attempt: Attempt) -> list[Element]:
    """Likely generators for a factor on a block that holds the point; any or none if there is no factor."""
    tree = Tree(generators[0].domain, point, generators)
    mixer = Mixer(tree.label_elements(), attempt.random, WELL_MIXED)
    if (guess := likely_blocks(tree, mixer)) is None:
        return []
    kernel = Kernel(guess.blocks, tree, mixer, attempt)
    if len(kernel.sample) < 2:
        return []
    if guess.solvable:
        return kernel.sparse(Action(tree.domain, tree.domain, lambda perm: perm))
    return kernel.through_perfect_part()


class Kernel:
    """A random `sample` of the elements that keep each block and fix the rest, and what it can make."""

    def __init__(self, blocks: Blocks, tree: Tree, mixer: Mixer, attempt: Attempt) -> None:
        self.blocks, self.tree, self.mixer, self.attempt = blocks, tree, mixer, attempt
        self.domain = whole = tree.domain
        marks = [blocks.lists[blocks.owner[x]][0] if x in blocks.owner else x for x in range(whole.size)]
        top = Domain(marks)
        action = Action(whole, top, lambda perm: top.pack(top.number[marks[perm[x]]] for x in top.points))
        drawn = [mixer.draw() for _ in range(len(blocks.generators) + SPARES)]
        self.sample = distinct(self.sifted(action, blocks.generators, drawn))

    def sifted(self, action: Action, generators: Sequence[Element], elements: list[Element]) -> list[Element]:
        """Each element for which there is one, times a word in the generators that makes it act trivially."""
        chain = complete_chain(action.domain, [*map(action.element, generators)], self.attempt)
        rests = (chain.residue(action.element(each))[0] for each in elements)
        return action.lifted([each for each in rests if action.domain.is_identity(each.perm)])

    def on_first_block(self) -> Restriction:
        """The action there."""
        return Restriction(self.sample, self.blocks.lists[0], always=True)

    def carrier(self, position: int) -> Element:
        """An element that takes the first block to this one."""
        point = self.blocks.lists[position][self.blocks.place[self.tree.root]]
        return product(self.domain, self.tree.word(point))

    def carried(self, element: Element, source: int, target: int) -> Element:
        """The conjugate by a random element that takes one block to another."""
        stirring = self.tree.fix_root([(self.mixer.draw(), 1)])
        word = [(self.carrier(source), -1), (stirring, 1), (self.carrier(target), 1)]
        return conjugate(element, product(self.domain, word))

    def support(self, element: Element) -> list[int]:
        """The blocks that an element of the kernel moves."""
        return sorted({self.blocks.owner[x] for x in element.moved()})

    def through_perfect_part(self) -> list[Element]:
        """Generators for a factor in which the perfect part has a small index."""
        action, known = self.on_first_block(), list[Element]()
        for start in self.sifted(action, self.sample[1:], self.sample[:1]) * COMMUTATORS:
            if element := self.shrunk(start):
                known += [conjugate(element, each) for each in self.sample[:CONJUGATES]]
                chain = self.closed(known, action)
                cosets = Cosets(chain, self.blocks.components, MAX_INDEX)
                if len(cosets.leaders) <= MAX_INDEX:
                    return known + self.above(cosets, action) if cosets.leaders[1:] else known
        return []

    def closed(self, known: list[Element], action: Action) -> Chain:
        """Add conjugates to the known elements until their group is normal, and give its chain."""
        while True:
            chain = complete_chain(action.domain, [*map(action.element, known)], self.attempt)
            conjugates = (conjugate(each, by) for each in known for by in self.sample)
            new = next((each for each in conjugates if action.induced(each.perm) not in chain), None)
            if new is None:
                return chain
            known.append(new)

    def shrunk(self, start: Element) -> Element | None:
        """From an element that fixes the first block, one that moves nothing else.

        A commutator fixes each block that either argument fixes, so their number about doubles at each step.
        The last few go one at a time, by conjugates of `start`.
        """
        element, support, choice = start, self.support(start), self.attempt.random.choice
        for turn in range(TURNS * len(self.blocks.lists).bit_length()):
            if len(support) <= 1:
                break
            other, source = (element, choice(support)) if turn % 3 else (start, 0)
            smaller = commutator(element, self.carried(other, source, choice(support)))
            if 0 < len(moved := self.support(smaller)) < len(support):
                element, support = smaller, moved
        return self.carried(element, support[0], 0) if len(support) == 1 else None

    def sparse(self, action: Action) -> list[Element]:
        """Sparse elements of the kernel, in a solvable action of it."""
        sample = [*map(action.element, self.sample)]
        elimination = Elimination([*map(action.element, self.blocks.generators)], self.mixer.random)
        element, mixer = sample[0], elimination.mixer

        def draw() -> Element:
            nonlocal element
            by = mixer.draw()
            element = product(
                action.domain, [(by, -1), (element, 1), (by, 1), *subproduct(sample, mixer.random)]
            )
            return element

        return elimination.sparse_generators(draw)

    def on_cosets(self, cosets: Cosets) -> list[Element]:
        """Elements that generate the action on the first block's cosets, and fix those of the others."""
        blocks, degree = self.blocks, len(cosets.leaders)
        domain, induced = Domain(range(degree * len(blocks.lists))), cache(cosets.induced)

        def on_all(perm: Perm) -> Perm:
            starts = enumerate(degree * blocks.owner[perm[block[0]]] for block in blocks.lists)
            return domain.pack(x + y for b, x in starts for y in induced(blocks.component(perm, b)))

        action, found = Action(self.domain, domain, on_all), dict[Places, tuple[Element, int]]()
        for element in self.sparse(action):
            if (b := element.moved()[0] // degree) == element.moved()[-1] // degree:
                found.setdefault(
                    tuple(element.perm[degree * b + y] % degree for y in range(degree)), (element, b)
                )
        lifted = action.lifted([element for element, _ in found.values()])
        return [blocks.brought_home(each, b) for each, (_, b) in zip(lifted, found.values(), strict=True)]

    def above(self, cosets: Cosets, action: Action) -> list[Element]:
        """Elements that move the first block alone, and reach the cosets of the perfect part."""
        chain, cleaned = cosets.chain, []
        carriers = [self.carrier(b) for b in range(1, len(self.blocks.lists))]
        for element in self.on_cosets(cosets):
            # On each other block it is in the perfect part, which can undo it there.
            home = (product(self.domain, [(each, 1), (element, 1), (each, -1)]) for each in carriers)
            undoing = [product(action.domain, chain.divisor(action.induced(each.perm))) for each in home]
            pieces = map(conjugate, action.lifted(undoing), carriers)
            cleaned.append(product(self.domain, [(each, 1) for each in (element, *pieces)]))
        return cleaned
