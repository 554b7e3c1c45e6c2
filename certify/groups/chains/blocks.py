"""A block and its images, each as a list of points; and blocks within blocks."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element, Letters, inverted, product
from certify.groups.arithmetic.orbits import minimal_blocks, orbits
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.chains.trees import Tree

Places = tuple[int, ...]  # in a block, from 0

SAMPLE = 20  # random elements that stand for the stabiliser of a point


class Blocks:
    """The images of a block, in the checker's order, with a word that carries the first to each."""

    def __init__(self, generators: Sequence[Element], first: Collection[int]) -> None:
        self.generators, self.domain, self.lists = generators, generators[0].domain, [sorted(first)]
        self.edges: list[tuple[int, Element]] = []  # into each block but the first
        seen = set(first)
        for source, block in enumerate(self.lists):  # the list grows as it is read
            for generator in generators:
                if generator.perm[block[0]] not in seen:
                    self.lists.append([generator.perm[x] for x in block])
                    self.edges.append((source, generator))
                    seen.update(self.lists[-1])
        self.owner = {x: b for b, block in enumerate(self.lists) for x in block}
        self.place = {x: i for block in self.lists for i, x in enumerate(block)}

    def word(self, position: int) -> Letters:
        """A word that takes the first block to this one, place by place."""
        letters = []
        while position:
            position, generator = self.edges[position - 1]
            letters.append((generator, 1))
        return letters[::-1]

    def component(self, perm: Perm, position: int) -> Places:
        """How a member of the group rearranges the places of one block."""
        return tuple([self.place[perm[x]] for x in self.lists[position]])

    @cached_property
    def components(self) -> set[Places]:
        """Those of the generators."""
        return {self.component(each.perm, b) for each in self.generators for b in range(len(self.lists))}

    def brought_home(self, element: Element, position: int) -> Element:
        """The conjugate that does on the first block what the element does on this one."""
        word = self.word(position)
        return product(self.domain, [*word, (element, 1), *inverted(word)])

    def have_orbits_of(self, factor: Collection[Places]) -> bool:
        """Whether the components have no longer orbits than these elements, which move every place."""
        places = range(len(self.lists[0]))
        found = orbits(list(factor), places)
        return min(map(len, found)) > 1 and len(found) == len(orbits([*factor, *self.components], places))


class Suborbits:
    """The likely orbits of the root's stabiliser on a tree's points, the shortest first."""

    def __init__(self, tree: Tree, mixer: Mixer) -> None:
        self.tree, self.fixing = tree, [tree.fix_root([(mixer.draw(), 1)]) for _ in range(SAMPLE)]
        self.lists = sorted(orbits([each.perm for each in self.fixing], tree.points), key=len)

    def block_systems(self) -> Iterator[tuple[int, list[list[int]]]]:
        """Ever coarser systems, up to the whole orbit, each after the point that has joined the root's block.
        That block comes first.

        In a wreath product, each suborbit outside the root's block is a union of blocks. So the shortest
        suborbits lie inside.
        """
        tree, block = self.tree, {self.tree.root}
        for suborbit in (each for each in self.lists if each[0] not in block):
            if 2 * (len(block) + len(suborbit)) > len(tree):  # no smaller block can hold both
                yield suborbit[0], [sorted(tree.points)]
                return
            system = minimal_blocks(
                [each.perm for each in tree.generators], tree.domain.size, [suborbit[0], *block]
            )
            system.sort(key=lambda each: tree.root not in each)
            block.update(system[0])
            yield suborbit[0], system
