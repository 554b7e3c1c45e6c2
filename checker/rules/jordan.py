"""The rule for groups that contain alternating groups."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..ledger import LOOP
from ..permutations.arithmetic import Perm, is_odd
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import fields, index, require


class Quotient:
    """Let G hold a 2-cycle or a 3-cycle, and join the points of each of its conjugates. If the
    classes so formed, the blocks, have 3 or more points, G contains N, the product of their
    alternating groups. G/N acts faithfully on the points outside the blocks together with three
    from each: the first marks the block, and the last two swap when the block is moved oddly.

    The points in `first` come first in their blocks, so that their stabiliser passes to G/N.
    """

    def __init__(self, space: Space, generators: Sequence[Perm], evidence: Any, first: set[str]) -> None:
        lines, position = fields(evidence, "program cycle", "a Jordan step")
        with space.ledger.step("Jordan's theorem", quotient=self) as shown:
            program = Program(space, generators, lines)
            element = program.elements[index(position, len(program.elements), "cycle")]
            moved = space.moved(element)
            require(len(moved) in (2, 3), "the element is not a 2-cycle or a 3-cycle")
            blocks = joined_classes(space, generators, moved)
            require(len(blocks[0]) >= 3, "the blocks have fewer than 3 points")
            self.blocks = [sorted(each, key=lambda x: (space.points[x] not in first, x)) for each in blocks]
            self.place = {x: (block, i) for block in self.blocks for i, x in enumerate(block)}
            dropped = {point for block in self.blocks for point in block[1:-2]}
            kept = (point for x, point in enumerate(space.points) if x not in dropped)
            space.ledger.hold(32 * len(space.points))
            self.source, self.space = space, Space(kept, space.ledger)
            self.generators = [self.image(generator) for generator in generators]
            shown.update(cycle=position, program=program)

    def touched(self, moved: list[int]) -> Iterable[list[int]]:
        """The blocks that hold any of these points."""
        self.source.ledger.spend(self.source.scan)
        return {self.place[x][0][0]: self.place[x][0] for x in moved if x in self.place}.values()

    def admits(self, element: Perm) -> bool:
        """Whether the element takes each block to a block, as every element of G does."""
        blocks = self.touched(self.source.moved(element))
        targets = ({self.place.get(element[x], ([-1], 0))[0][0] for x in block} for block in blocks)
        return all(len(target) == 1 and target != {-1} for target in targets)

    def image(self, element: Perm) -> Perm:
        """The action on the kept points of an element that permutes the blocks."""
        moved = self.source.moved(element)
        images = {point: element[point] for point in moved if point not in self.place}
        for block in self.touched(moved):
            target = self.place[element[block[0]]][0]
            odd = is_odd([self.place[element[point]][1] for point in block])
            images[block[0]] = target[0]
            images[block[-2]], images[block[-1]] = (target[-1], target[-2]) if odd else target[-2:]
        return self.space.adopt(self.source, images)

    def factors(self, fixed: set[str]) -> list[int]:
        """Numbers whose product is the order of the stabiliser in N of the points in `fixed`."""
        free = [sum(self.source.points[x] not in fixed for x in block) for block in self.blocks]
        return [factor for count in free for factor in range(3, count + 1)]


def joined_classes(space: Space, generators: Sequence[Perm], points: list[int]) -> list[list[int]]:
    """The classes, singletons aside, of the finest invariant partition that joins `points`."""
    class_of = [[point] for point in range(len(space.points))]
    space.ledger.spend(4 * LOOP * len(class_of) * (len(generators) + 1))
    joins: list[tuple[int, int]] = []

    def join(x: int, y: int) -> None:
        if class_of[x] is not class_of[y]:
            smaller, larger = sorted((class_of[x], class_of[y]), key=len)
            larger += smaller
            for point in smaller:
                class_of[point] = larger
            joins.append((x, y))

    for point in points:
        join(points[0], point)
    for x, y in joins:  # the list grows as it is read
        for generator in generators:
            join(generator[x], generator[y])
    return [each for point, each in enumerate(class_of) if len(each) > 1 and each[0] == point]
