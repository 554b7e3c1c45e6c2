"""A group that holds a whole copy of one factor on each of its blocks, and the quotient by those copies."""

from collections.abc import Callable, Collection, Sequence

from certify.groups.arithmetic.elements import Element
from certify.groups.chains.blocks import Blocks, Places
from certify.groups.permutation import Permutation
from certify.groups.structure import Structure, one_from_each_orbit

Analyser = Callable[[Sequence[Permutation], Sequence[int]], Structure]  # of generators, with fixed points


class Wreath:
    """The wreath step whose `factor` moves the first of the blocks, if `is_whole`. Points are the user's."""

    def __init__(
        self,
        generators: Sequence[Element],
        blocks: Blocks,
        factor: list[Element],
        fixed: Collection[int],
        analyse: Analyser,
    ) -> None:
        points = blocks.domain.points
        self.generators, self.factor, self._numbered = generators, factor, blocks
        self.blocks = [[points[x] for x in block] for block in blocks.lists]
        self.place = {point: (b, i) for b, block in enumerate(self.blocks) for i, point in enumerate(block)}
        self.marks = [next((x for x in block if x in fixed), block[0]) for block in self.blocks]
        self.dropped = self.place.keys() - self.marks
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
        return all(map(self.in_factor, self._numbered.components))

    def misses(self, permutation: Permutation) -> bool:
        """Whether the permutation moves no point of a block."""
        return all(map(self.place.keys().isdisjoint, permutation.cycles))

    def project(self, permutation: Permutation) -> Permutation | None:
        """The action on the kept points; None if the permutation breaks a block."""
        if self.misses(permutation):
            return permutation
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
        if self.misses(permutation):
            return permutation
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
        for b in one_from_each_orbit(self, rest):
            there = dict(zip(first, self.blocks[b], strict=True))
            for each in inner[self.patterns[b]]:
                generators.append(Permutation.from_cycles([there[x] for x in cycle] for cycle in each.cycles))
        return [*generators, *map(self.lift, rest)]
