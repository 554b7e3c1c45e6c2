"""The rule for wreath products, and so for direct products."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any

from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, at, fields, require

SHARE = 8  # blocks with under one in so many of the points stay in play, which makes small steps cheap
RECORD = 64  # the memory of one recorded step


class Wreath:
    """Let a subgroup F of G move just the points of a list whose images, the blocks, are disjoint.
    Let each generator of G take each block to a block, and rearrange its places as a member of F
    does. Then G contains a copy of F on each block. Their product is normal, and the quotient acts
    faithfully on the points outside the blocks together with one from each, its mark.

    A mark is in `fixed` if it can be, so that the stabiliser of those points passes to the quotient.
    `describe` verifies a group, as `Group` does.
    """

    def __init__(
        self,
        space: Space,
        generators: Sequence[Perm],
        evidence: Any,
        fixed: set[str],
        describe: Callable[..., Any],
    ) -> None:
        lines, positions, described = fields(evidence, "program factor groups", "a wreath step")
        with space.ledger.step("wreath product", quotient=self) as shown:
            program = Program(space, generators, lines)
            named = program.positions(positions, "factor")
            elements = program.select(named)
            moved = sorted({x for element in elements for x in space.moved(element)})
            require(bool(moved), "the factor moves no point")
            self.source, self.blocks = space, translates(space, moved, generators)
            self.owner = {point: b for b, block in enumerate(self.blocks) for point in block}
            self.place = {point: i for block in self.blocks for i, point in enumerate(block)}
            space.ledger.hold(64 * len(self.place) + len(named) * max(48, len(moved)) + len(generators))
            self.few = SHARE * len(self.place) < len(space.points)
            self.listed, self.images_of_listed = tuple(self.place), itemgetter(*self.place)
            self.inner = Space((space.points[point] for point in moved), space.ledger)
            factor = [
                self.inner.from_images([self.place[each[point]] for point in moved]) for each in elements
            ]
            patterns = dict.fromkeys(self.patterns(fixed))
            self.groups: dict[tuple[int, ...], Any] = {}
            for pattern, each in zip(patterns, array(described, "groups", len(patterns)), strict=True):
                space.ledger.hold(RECORD * len(factor))
                with at(f"group {len(self.groups)}"):
                    self.groups[pattern] = describe(self.inner, factor, each, pattern)
            acting = {i: each for i, each in enumerate(generators) if not self.ignores(each)}
            require(all(map(self.admits, acting.values())), "a generator breaks a block")
            self.marks = [min(each, key=lambda x: space.points[x] not in fixed) for each in self.blocks]
            self.space = space if self.few else self.smaller_space()
            self.generators = [self.image(each) if i in acting else each for i, each in enumerate(generators)]
            shown.update(program=program, named=named, factor=factor)

    def smaller_space(self) -> Space:
        """The marks and the points outside the blocks."""
        points, dropped = self.source.points, self.place.keys() - self.marks
        self.source.ledger.hold(32 * len(points))
        return Space((point for x, point in enumerate(points) if x not in dropped), self.source.ledger)

    def patterns(self, fixed: set[str]) -> list[tuple[int, ...]]:
        """For each block, the places of its points that are in `fixed`."""
        points = self.source.points
        return [tuple(i for i, x in enumerate(block) if points[x] in fixed) for block in self.blocks]

    def ignores(self, element: Perm) -> bool:
        """Whether the element is its own image: all points stay in play, and it fixes those of the blocks."""
        self.source.ledger.spend(len(self.listed) + 4 * LOOP)
        return self.few and self.images_of_listed(element) == self.listed

    def touched(self, element: Perm) -> list[int]:
        """The positions of the blocks in which the element moves a point."""
        moved = [] if self.ignores(element) else self.source.moved(element)
        return sorted({self.owner[x] for x in moved if x in self.owner})

    def admits(self, element: Perm) -> bool:
        """Whether the element takes each block to a block as F could, as every element of G does."""
        ledger, group, passed = self.source.ledger, next(iter(self.groups.values())), set()
        for b in self.touched(element):
            ledger.spend(LOOP * (2 * len(self.blocks[b]) + 8))
            images = [element[point] for point in self.blocks[b]]
            owners = set(map(self.owner.get, images))
            if len(owners) > 1 or None in owners:
                return False
            places = tuple(map(self.place.__getitem__, images))
            if places not in passed and places != tuple(range(len(places))):
                ledger.spend(32 * LOOP)
                ledger.hold(self.inner.cost + 4 * RECORD)
                component = self.inner.from_images(places)
                with ledger.step("sifting", element=component, group=group, of=element, block=b):
                    if not group.contains(component):
                        return False
                passed.add(places)
        return True

    def image(self, element: Perm) -> Perm:
        """The action on the marks and outside the blocks, of an element that permutes the blocks."""
        if self.ignores(element):
            return element
        marks = [self.marks[b] for b in self.touched(element)]
        images = {x: element[x] for x in self.source.moved(element) if x not in self.owner}
        images |= {mark: self.marks[self.owner[element[mark]]] for mark in marks}
        return self.space.adopt(self.source, images)

    def factors(self, fixed: set[str]) -> list[int]:
        """Numbers whose product is the order of the stabiliser of `fixed` in the product of the copies."""
        known = {pattern: group.factors() for pattern, group in self.groups.items()}
        return [factor for pattern in self.patterns(fixed) for factor in known[pattern]]


def translates(space: Space, first: list[int], generators: Sequence[Perm]) -> list[list[int]]:
    """A list of points, then each image of an earlier list that does not start at a listed point."""
    blocks, seen = [first], set(first)
    for block in blocks:  # the list grows as it is read
        space.ledger.spend(LOOP * (len(generators) + 8 * len(block)))
        for generator in generators:
            if generator[block[0]] not in seen:
                blocks.append([generator[point] for point in block])
                require(seen.isdisjoint(blocks[-1]), "the blocks overlap")
                seen.update(blocks[-1])
    return blocks
