"""The pieces that a group moves about: for each orbit, a tower of block systems."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import factorial
from random import Random

from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.orbits import minimal_blocks, orbits
from certify.groups.permutation import Permutation

LONGEST_ORBIT = 256
MOST_LAYERS = 24
SAMPLES = 6  # elements of a point's stabiliser, whose orbits show where a block could lie

Action = Sequence[int]  # the images of a layer's pieces


@dataclass(frozen=True)
class Layer:
    """Pieces, which are lists of the user's points, in blocks of `size`; and each generator's action.

    The blocks lie in the pieces of the layer above, unless the `depth` is 0 and there is just one.
    """

    pieces: list[list[int]]
    size: int
    cyclic: bool
    depth: int
    actions: list[Action]

    @property
    def count(self) -> int:
        """The number of blocks."""
        return len(self.pieces) // self.size

    @property
    def modulus(self) -> int:
        """That of a block's turn: its rotation, or its parity."""
        return self.size if self.cyclic else 2

    def bound(self) -> int:
        """The number of ways to permute the pieces within their blocks."""
        return int((self.size if self.cyclic else factorial(self.size)) ** self.count)

    def blocks(self) -> list[list[list[int]]]:
        """The pieces, block by block."""
        return [self.pieces[start : start + self.size] for start in range(0, len(self.pieces), self.size)]

    def action(self, images: Mapping[int, int]) -> Action | None:
        """That of any permutation; None if it breaks a piece, a block, or a block's cyclic order."""
        number = {frozenset(piece): i for i, piece in enumerate(self.pieces)}
        action = [number.get(frozenset(images.get(x, x) for x in piece), -1) for piece in self.pieces]
        for start in range(0, len(action), self.size):
            block = action[start : start + self.size]
            turn = block[0] % self.size
            target = list(range(block[0] - turn, block[0] - turn + self.size))
            if -1 in block or (
                block != target[turn:] + target[:turn] if self.cyclic else sorted(block) != target
            ):
                return None
        return action

    def turns(self, action: Action) -> list[int]:
        """For each block, how far it is turned, or whether its pieces are permuted oddly."""
        size = self.size
        if self.cyclic:
            return [image % size for image in action[::size]]
        return [parity([x % size for x in action[i : i + size]]) for i in range(0, len(action), size)]


def parity(action: Action) -> int:
    """1 for an odd permutation, and 0 for an even one."""
    images, swaps = list(action), 0
    for place in range(len(images)):
        while (image := images[place]) != place:
            images[place], images[image] = images[image], image
            swaps += 1
    return swaps % 2


def orbit_layers(generators: Sequence[Permutation]) -> list[Layer]:
    """A layer of single points for each orbit that is not too long."""
    maps, seen, found = [each.mapping() for each in generators], set[int](), []
    for root in sorted(set[int]().union(*maps)):
        if root in seen:
            continue
        orbit = frontier = {root}
        while frontier := {images[x] for images in maps for x in images.keys() & frontier} - orbit:
            orbit |= frontier
        seen |= orbit
        if len(orbit) <= LONGEST_ORBIT:
            number = {point: i for i, point in enumerate(sorted(orbit))}
            actions: list[Action] = [[number[images.get(x, x)] for x in number] for images in maps]
            found.append(Layer([[point] for point in number], len(number), False, 0, actions))
    return found


def find_layers(separate: Sequence[Layer]) -> list[Layer]:
    """The layers of these orbits: first those that place the largest pieces, last those that turn them."""
    towers = [tower(orbit.pieces, orbit.actions) for orbit in joined(separate)]
    layers = joined([each[0] for each in towers if len(each) > 1])
    layers += [layer for each in towers for layer in each[len(each) > 1 :]]
    # Four pieces come before a block that only turns, since their pairings may determine its turn.
    return sorted(layers, key=lambda it: (it.depth, it.cyclic or it.size != 4, not it.cyclic, len(it.pieces)))


def joined(layers: Sequence[Layer]) -> list[Layer]:
    """These layers of one block each, with those that move in step taken as one."""
    kept: list[Layer] = []
    for layer in layers:
        alike = (i for i, other in enumerate(kept) if other.size == layer.size)
        found = (
            (i, each) for i in alike for each in matchings(kept[i].actions, layer.actions, range(layer.size))
        )
        position, match = next(found, (0, None))
        if match is None:
            kept.append(layer)
        else:
            pairs = zip(kept[position].pieces, match, strict=True)
            kept[position] = replace(
                kept[position], pieces=[own + layer.pieces[other] for own, other in pairs]
            )
    return kept


def matchings(first: Sequence[Action], second: Sequence[Action], starts: Sequence[int]) -> Iterator[Action]:
    """The maps from one transitive action to another that respect each generator and take 0 to a start."""
    pairs = list(zip(first, second, strict=True))

    def extended(start: int) -> Action | None:
        match, reached = {0: start}, [0]
        for point in reached:  # the list grows as it is read
            for one, other in pairs:
                if one[point] not in match:
                    reached.append(one[point])
                if match.setdefault(one[point], other[match[point]]) != other[match[point]]:
                    return None
        return [match[point] for point in range(len(match))]

    return filter(None, map(extended, starts))


def tower(pieces: list[list[int]], actions: list[Action]) -> list[Layer]:
    """The layers of a transitive action, from the top down."""
    blocks, cyclic = smallest_blocks(actions)
    order, size = [piece for block in blocks for piece in block], len(blocks[0])
    place = {piece: i for i, piece in enumerate(order)}
    actions = [[place[action[piece]] for piece in order] for action in actions]
    above = []
    if len(blocks) > 1:
        larger = [[point for piece in block for point in pieces[piece]] for block in blocks]
        above = tower(larger, [[image // size for image in action[::size]] for action in actions])
    return [*above, Layer([pieces[piece] for piece in order], size, cyclic, len(above), actions)]


def smallest_blocks(actions: Sequence[Action]) -> tuple[list[list[int]], bool]:
    """Blocks that are only ever turned, being the cycles of a permutation that commutes with the group.

    Failing those, the smallest blocks, which may be one. The flag says which were found.
    """
    size = len(actions[0])
    if size == 2:
        return [[0, 1]], False
    domain = Domain(range(size))
    perms = [domain.pack(action) for action in actions]
    suborbits = orbits(fixing_zero(domain, perms), range(1, size))
    fixed, best = [each[0] for each in suborbits if len(each) == 1], [[0]]
    for turn in matchings(actions, actions, fixed):
        best = max(best, domain.cycles(domain.pack(turn)), key=lambda cycles: len(cycles[0]))
        if len(best[0]) > len(fixed):
            break
    if len(best[0]) > 1:
        return best, True
    systems = (minimal_blocks(perms, size, [0, each[0]]) for each in suborbits if 2 * len(each) < size)
    return min(systems, key=lambda blocks: len(blocks[0]), default=[list(range(size))]), False


def fixing_zero(domain: Domain, perms: Sequence[Perm]) -> list[Perm]:
    """Some random elements of the stabiliser of 0."""
    carriers, reached, multiply = {0: domain.identity}, [0], domain.multiply
    for point in reached:  # the list grows as it is read
        for perm in perms:
            if perm[point] not in carriers:
                carriers[perm[point]] = multiply(carriers[point], perm)
                reached.append(perm[point])
    random, mixed, found = Random(0), domain.identity, []
    for _ in range(SAMPLES):
        for perm in random.choices(perms, k=len(perms) + 2):
            mixed = multiply(multiply(mixed, perm), carriers[reached[int(random.random() * len(reached))]])
        found.append(multiply(mixed, domain.inverse(carriers[mixed[0]])))
    return found
