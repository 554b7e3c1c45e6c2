"""The search itself: for one transporter, or for all symmetries."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import prod

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element, product
from certify.groups.arithmetic.orbits import Orbits
from certify.search.cells import Cells
from certify.search.paths import Node, Path, Work, spent
from certify.search.problems import Shape
from certify.search.pruning import fixing

OUTSIDERS = 4
PATIENCE = 6  # cases under a node, after which its stabiliser is worth finding


@dataclass
class Known:
    """Symmetries of an object: generators, and the products of them by which some search has pruned."""

    generators: list[Element] = field(default_factory=list)
    used: list[Element] = field(default_factory=list)
    order: int = 1


@dataclass
class Branch:
    """A node, and the images of the next base point that are still to be tried, the least last."""

    node: Node
    choices: list[int]
    since: int
    generators: list[Element] | None = None  # symmetries that fix the node's images, once they are wanted
    pruned: bool = False


class Backtrack:
    """Searches along one path. `cases` counts the nodes tried."""

    def __init__(self, path: Path) -> None:
        self.path, self.domain, self.cases = path, path.domain, 0
        self.leaf = path.cells.colour[: self.domain.size]

    def length(self) -> int:
        """About the number of sentences in the proof of what has been done."""
        return self.cases + sum(2 + len(level.graphs) for level in self.path.levels)

    def transporter(self, target: Shape, known: Known) -> Work[Perm | None]:
        """A member of the groups that takes the source to the target, whose symmetries prune the search."""
        cells = Cells(target.size)
        root = self.path.root(target, cells) if target.outline() == self.path.source.outline() else None
        yield spent(cells)
        return (yield from self.below(root, target, cells, known.generators, known.used)) if root else None

    def symmetries(self, seeds: Sequence[Element] = ()) -> Work[Known]:
        """All the symmetries, from the last base point to the first. `seeds` are some that are known."""
        path, cells, orbits = self.path, self.path.cells, Orbits()
        known, strong, lengths = Known(list(seeds)), list[Element](), []
        powers, misfits = self.powers(seeds), list[Perm]()
        for depth in reversed(range(len(path.levels) - 1)):
            node, level = path.nodes[depth], path.levels[depth + 1]
            for power in powers[depth]:
                orbits.join(power)
                strong.append(power)
                known.used.append(power)
            cells.undo(path.nodes[depth + 1].cells)
            own, outsiders = self.changes(node), misfits[-OUTSIDERS:]
            cells.undo(node.cells)
            cell = sorted(cells.members[level.cell])
            yield len(cell) // 4
            for point in cell:
                if orbits.least(point) != point or point == orbits.least(level.point):
                    continue
                child, used, found = path.child(node, point, cells), list[Element](), None
                self.cases += 1
                yield spent(cells)
                if child:
                    found = None if path.strategy.stabilisers else self.guess(node, own, outsiders, misfits)
                if child and found is None:
                    found = yield from self.below(child, path.source, cells, strong, used)
                if found is None:
                    known.used += used
                else:
                    known.generators.append(Element(self.domain, found))
                    strong.append(known.generators[-1])
                    orbits.join(strong[-1])
            least = orbits.least(level.point)
            lengths.append(sum(orbits.least(point) == least for point in cell))
        known.order = prod(lengths)
        return known

    def powers(self, seeds: Sequence[Element]) -> dict[int, list[Element]]:
        """For each level, the least powers of the seeds that fix the earlier base points and move its own."""
        found = defaultdict(list)
        for element in seeds:
            for depth, level in enumerate(self.path.levels[1:]):
                length, point = 1, element.perm[level.point]
                while point != level.point:
                    length, point = length + 1, element.perm[point]
                if length > 1:
                    found[depth].append(element)
                    element = product(self.domain, [(element, length)])
        return found

    def changes(self, node: Node) -> dict[int, tuple[int, int]]:
        """For each point that has changed its cell since the node, the cell then and the cell now."""
        cells, found = self.path.cells, {}
        for number in range(node.cells, len(cells.members)):
            before = number
            while before >= node.cells:
                before = cells.parents[before]
            found.update({x: (before, number) for x in cells.members[number] if x < self.domain.size})
        return found

    def guess(
        self, node: Node, own: dict[int, tuple[int, int]], outsiders: list[Perm], misfits: list[Perm]
    ) -> Perm | None:
        """A symmetry that moves only the points whose cells differ from the path's, if that will do.

        One that is no member joins `misfits`. Times one of the `outsiders`, from later levels, it may be.
        """
        path, other = self.path, self.changes(node)
        leaving, entering = defaultdict(list), defaultdict(list)
        for point in sorted(own.keys() | other.keys()):
            before = (own.get(point) or other[point])[0]
            left, right = own.get(point, (0, before))[1], other.get(point, (0, before))[1]
            if left != right:
                leaving[left].append(point)
                entering[right].append(point)
        images = {
            x: y for cell, points in leaving.items() for x, y in zip(points, entering[cell], strict=False)
        }
        if images.keys() != set(images.values()) or not path.source.kept_by(images):
            return None
        listed = list(range(self.domain.size))
        for point, image in images.items():
            listed[point] = image
        perm = self.domain.pack(listed)
        if not images or (path.source.subgroup and not path.source.goes_to(path.source, perm)):
            return None
        for each in [perm, *(self.domain.multiply(other, perm) for other in outsiders)]:
            if all(each in group for group in path.groups):
                return each
        misfits.append(perm)
        return None

    def below(
        self, top: Node, target: Shape, cells: Cells, generators: list[Element], used: list[Element]
    ) -> Work[Perm | None]:
        """A solution under a node. The `generators` fix its images, perhaps but the last."""
        path, stack = self.path, list[Branch]()
        node: Node | None = top
        while True:
            if node and len(node.images) + 1 < len(path.levels):
                choices = sorted(cells.members[path.levels[len(node.images) + 1].cell], reverse=True)
                stack.append(Branch(node, choices, self.cases if node.images else -PATIENCE))
            elif node:
                cells.effort += self.domain.size
                perm = self.domain.pack([next(iter(cells.members[number])) for number in self.leaf])
                if path.source.goes_to(target, perm) and all(perm in group for group in path.groups):
                    return perm
            while stack:
                last = stack[-1]
                if generators and last.choices and not last.pruned and self.cases - last.since >= PATIENCE:
                    used += self.prune(stack, cells, generators)
                if last.choices:
                    break
                stack.pop()
            if not stack:
                return None
            node = path.child(stack[-1].node, stack[-1].choices.pop(), cells)
            self.cases += 1
            yield spent(cells)

    def prune(self, stack: list[Branch], cells: Cells, generators: list[Element]) -> list[Element]:
        """Leave the last branch only choices that are least in their orbits. Gives the symmetries used."""
        for branch in stack:
            if branch.generators is None:
                cells.effort += len(generators) * (10 + self.domain.size // 8)
                images = branch.node.images
                branch.generators = fixing(generators, images[-1], self.path.random) if images else generators
            generators = branch.generators
        last, orbits = stack[-1], Orbits()
        used = [each for each in generators if orbits.join(each, last.choices)]
        choices = [point for point in last.choices if orbits.least(point) == point]
        last.pruned, last.choices, before = True, choices, last.choices
        return used if len(choices) < len(before) else []
