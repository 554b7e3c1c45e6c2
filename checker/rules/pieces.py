"""Pieces that a group moves about, and the signs and twists that it conserves."""

from collections.abc import Sequence
from typing import Any

from ..ledger import LOOP
from ..permutations.arithmetic import Perm, is_odd
from ..permutations.space import Space
from ..reading import array, boolean, fields, integer, require

Action = list[int]  # for each piece of a layer, counted block by block, the piece that it goes to


class Layer:
    """Disjoint sets of points, the pieces, in `count` blocks of `size`. Every generator takes pieces to
    pieces and blocks to blocks; if the layer is `cyclic`, it keeps the pieces of a block in cyclic order.
    """

    def __init__(self, space: Space, generators: Sequence[Perm], evidence: Any) -> None:
        listed, cyclic = fields(evidence, "blocks cyclic", "a layer")
        blocks = [array(block, "a block") for block in array(listed, "blocks")]
        require(len({*map(len, blocks)}) == 1 and len(blocks[0]) > 1, "the blocks must have one size, over 1")
        self.space, self.cyclic = space, boolean(cyclic, "cyclic")
        self.count, self.size = len(blocks), len(blocks[0])
        self.modulus = self.size if self.cyclic else 2
        pieces = (array(piece, "a piece") for block in blocks for piece in block)
        self.pieces = [[space.number(point, "a piece's point") for point in piece] for piece in pieces]
        self.owner = {point: number for number, piece in enumerate(self.pieces) for point in piece}
        require(all(self.pieces), "a piece is empty")
        require(len(self.owner) == sum(map(len, self.pieces)), "the pieces repeat a point")
        self.actions = [self.action(generator) for generator in generators]
        require(all(self.actions), "a generator does not keep the pieces and blocks")

    def action(self, element: Perm) -> Action:
        """How the element permutes the pieces; empty unless it keeps the layer as the generators must."""
        self.space.ledger.spend(8 * LOOP * len(self.owner))
        self.space.ledger.hold(len(self.pieces))
        images, size = [self.owner.get(element[piece[0]], -1) for piece in self.pieces], self.size
        if any(self.owner.get(element[point]) != images[piece] for point, piece in self.owner.items()):
            return []
        for piece, image in enumerate(images):
            first = images[piece - piece % size]
            if image // size != first // size or self.cyclic and (image - first - piece) % size:
                return []
        return images

    def turns(self, action: Action) -> list[int]:
        """For each block, how many places it is turned by; or, if it is not cyclic, whether oddly."""
        size = self.size
        places = [[image % size for image in action[i : i + size]] for i in range(0, len(action), size)]
        return [each[0] if self.cyclic else is_odd(each) for each in places]

    def invariant(self, action: Action, weight: int, modulus: int) -> int:
        """A homomorphism to the integers mod `modulus`: `weight` times the total twist, or the parity.

        Modulo 3, it is how an even permutation of four pieces turns the three ways to pair them off.
        """
        if (modulus, len(action), self.cyclic) == (3, 4, False):
            require(not is_odd(action), "the four pieces are permuted oddly")
            return weight * ((action[0] ^ action[1]) - 1)
        require(weight * self.modulus % modulus == 0, "a weight does not suit the modulus")
        return weight * (sum(self.turns(action)) if self.cyclic else is_odd(action))


class Relation:
    """A weighted sum of the layers' invariants that is 0 for each generator, and so throughout G."""

    def __init__(self, layers: Sequence[Layer], weights: list[Any], modulus: Any) -> None:
        self.modulus, weights = integer(modulus, "the modulus", 1), [integer(x, "a weight") for x in weights]
        self.terms = [(layer, weight) for layer, weight in zip(layers, weights, strict=True) if weight]
        for layer, _ in self.terms:
            layer.space.ledger.spend(8 * LOOP * len(layer.pieces) * len(layer.actions))
        for actions in zip(*(layer.actions for layer, _ in self.terms), strict=True):
            require(self.holds(actions), "a generator breaks the relation")

    def holds(self, actions: Sequence[Action]) -> bool:
        """Whether the sum is 0 for an element with these actions on the layers of the terms."""
        terms = zip(self.terms, actions, strict=True)
        total = sum(layer.invariant(action, weight, self.modulus) for (layer, weight), action in terms)
        return total % self.modulus == 0


def check_invariant(space: Space, generators: Sequence[Perm], element: Perm, evidence: Any) -> None:
    """An element is outside G if it does not keep a layer that G keeps, or breaks a relation of G."""
    _, listed, weights, modulus = fields(evidence, "by layers weights modulus", "the evidence")
    with space.ledger.step("invariant", element=element) as shown:
        layers = [Layer(space, generators, each) for each in array(listed, "layers")]
        relation = Relation(layers, array(weights, "weights", len(layers)), modulus)
        broken = [layer for layer in layers if not layer.action(element)]
        if not broken:
            actions = [layer.action(element) for layer, _ in relation.terms]
            require(not relation.holds(actions), "the element keeps the layers and the relation")
        shown.update(relation=relation, broken=broken)
