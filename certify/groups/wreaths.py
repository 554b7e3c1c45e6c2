"""A group that holds a whole copy of one factor on each of its blocks, and the quotient by those copies."""

from collections.abc import Callable, Collection, Sequence
from functools import cached_property

from certify.groups.domain import Perm
from certify.groups.elements import Element, Letters, inverted, product
from certify.groups.orbits import orbits
from certify.groups.permutation import Permutation
from certify.groups.structures import Structure

Places = tuple[int, ...]  # in a block, from 0
Analyser = Callable[[Sequence[Permutation], Sequence[int]], Structure]  # of generators, with fixed points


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


class Wreath:
    """The wreath step whose `factor` moves the first of the blocks, if `is_whole`. Points are the user's."""

    def __init__(
        self, blocks: Blocks, factor: list[Element], fixed: Collection[int], analyse: Analyser
    ) -> None:
        points = blocks.domain.points
        self.generators, self.factor, self.components = blocks.generators, factor, blocks.components
        self.blocks = [[points[x] for x in block] for block in blocks.lists]
        self.place = {point: (b, i) for b, block in enumerate(self.blocks) for i, point in enumerate(block)}
        self.marks = [next((x for x in block if x in fixed), block[0]) for block in self.blocks]
        self.kept = [*self.marks, *(point for point in points if point not in self.place)]
        self.patterns = [tuple(i for i, x in enumerate(block) if x in fixed) for block in self.blocks]
        self._analyse, self._structures = analyse, dict[Places, Structure]()
        self._inner = [self.on_first_block(blocks.component(each.perm, 0)) for each in factor]
        self._members = {tuple(range(len(self.blocks[0]))): True}

    def on_first_block(self, places: Places) -> Permutation:
        """The permutation that so rearranges the first block."""
        first = self.blocks[0]
        return Permutation.from_mapping({x: first[place] for x, place in zip(first, places, strict=True)})

    def structure(self, pattern: Places) -> Structure:
        """The factor, with these places fixed."""
        if pattern not in self._structures:
            self._structures[pattern] = self._analyse(self._inner, [self.blocks[0][i] for i in pattern])
        return self._structures[pattern]

    def in_factor(self, places: Places) -> bool:
        """Whether a member of the factor so rearranges the first block."""
        if places not in self._members:
            self._members[places] = self.on_first_block(places) in self.structure(self.patterns[0])
        return self._members[places]

    def is_whole(self) -> bool:
        """Whether the factor has all that the group does within a block."""
        return all(map(self.in_factor, self.components))

    def project(self, permutation: Permutation) -> Permutation | None:
        """The action on the kept points; None if the permutation breaks a block."""
        images = permutation.mapping()
        for b in {self.place[point][0] for point in images if point in self.place}:
            targets, places = zip(
                *(self.place.get(images.pop(x, x), (-1, 0)) for x in self.blocks[b]), strict=True
            )
            if not 0 <= min(targets) == max(targets) or not self.in_factor(places):
                return None
            images[self.marks[b]] = self.marks[targets[0]]
        return Permutation.from_mapping(images)

    def lift(self, permutation: Permutation) -> Permutation:
        """The element of the group that acts so on the kept points and keeps each point's place."""
        images = permutation.mapping()
        for mark in [point for point in images if point in self.place]:
            source, target = self.place[mark][0], self.place[images[mark]][0]
            images.update(zip(self.blocks[source], self.blocks[target], strict=True))
        return Permutation.from_mapping(images)

    def factors(self) -> list[int]:
        """Numbers whose product is the order of the product of the copies."""
        return self.structure(self.patterns[0]).factors() * len(self.blocks)

    def base(self, rest: list[int]) -> list[int]:
        """A base for the group, from one for the quotient."""
        places = [self.place[point][1] for point in self.structure(self.patterns[0]).base()]
        return [block[i] for block in self.blocks for i in places] + [x for x in rest if x not in self.place]

    def stabiliser(self, rest: list[Permutation], fixed: Collection[int]) -> list[Permutation]:
        """Generators for the stabiliser of `fixed`, from those in the quotient."""
        first, generators = self.blocks[0], []
        inner = {
            each: self.structure(each).stabiliser({first[i] for i in each}) for each in set(self.patterns)
        }
        moves = [
            [self.place[each.get(x, x)][0] for x in self.marks] for each in map(Permutation.mapping, rest)
        ]
        for b, *_ in orbits(moves, range(len(self.blocks))):
            there = dict(zip(first, self.blocks[b], strict=True))
            for each in inner[self.patterns[b]]:
                generators.append(Permutation.from_cycles([there[x] for x in cycle] for cycle in each.cycles))
        return [*generators, *map(self.lift, rest)]
