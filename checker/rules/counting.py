"""The rule for symmetric groups, wreath products and puzzles: count the ways to place and turn pieces."""

from collections.abc import Sequence
from math import gcd
from typing import Any

from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, at, fields, index, require
from .jordan import joined_classes
from .pieces import Layer, Relation


def check_counting(space: Space, generators: Sequence[Perm], evidence: Any) -> list[int]:
    """Let K be the members that fix every piece of the layers so far. If they fix each block of the next
    layer, they permute its pieces in at most (size!)^count ways, or size^count if it is cyclic, and a
    relation divides that by its modulus. Witnesses in K show that all those ways occur.

    If the last K fixes every point, |G| is the product of these numbers.
    """
    _, lines, steps = fields(evidence, "by program steps", "the evidence")
    with space.ledger.step("counting arrangements"):
        program, factors = Program(space, generators, lines), []
        layers: list[Layer] = []
        for number, step in enumerate(array(steps, "steps")):
            with at(f"step {number}"):
                listed, weights, modulus, chosen = fields(step, "layer weights modulus witnesses", "the step")
                layer = Layer(space, generators, listed)
                above = next((each for each in layers if holds_blocks(each, layer)), None)
                require(layer.count == 1 or above is not None, "no earlier layer holds the blocks in place")
                relation = Relation([*layers, layer], [*array(weights, "weights", number), 1], modulus)
                witnesses = [witness(program, layers, each) for each in array(chosen, "witnesses", 3)]
                factors += ways(layer, relation.modulus, *witnesses)
                space.ledger.note("layer", layer=layer, relation=relation, witnesses=chosen, above=above)
                layers.append(layer)
        moved = {x for generator in generators for x in space.moved(generator)}
        held = {x for layer in layers if is_rigid(layer, generators) for x in layer.owner}
        require(moved <= held, "a point could move while every piece stays in place")
    return factors


def holds_blocks(above: Layer, layer: Layer) -> bool:
    """Whether each block of the layer lies in a piece above, and no two in one: so it stays if they do."""
    layer.space.ledger.spend(4 * LOOP * len(layer.owner))
    holders = {(piece // layer.size, above.owner.get(point)) for point, piece in layer.owner.items()}
    return len(holders) == len({piece for _, piece in holders} - {None}) == layer.count


def witness(program: Program, layers: list[Layer], position: Any) -> Perm:
    """An element of the program, or the identity for null, that fixes every piece of these layers."""
    element = program.space.identity
    if position is not None:
        element = program.elements[index(position, len(program.elements), "a witness")]
    stays = (layer.action(element) == [*range(len(layer.pieces))] for layer in layers)
    require(all(stays), "a witness moves a piece of an earlier layer")
    return element


def ways(layer: Layer, modulus: int, cycle: Perm, link: Perm, total: Perm) -> list[int]:
    """The factors of the upper bound, if the conjugates of the witnesses meet it.

    Those of `cycle` give each block's alternating group, and those of `link` all turns with the sum 0.
    """
    count, size, ledger = layer.count, layer.size, layer.space.ledger
    if size > 2 and not layer.cyclic:
        moved = [piece for piece, image in enumerate(layer.action(cycle)) if piece != image]
        require(len(moved) in (2, 3), "the first witness is not a 2-cycle or a 3-cycle of pieces")
        classes = joined_classes(Space(map(str, range(count * size)), ledger), layer.actions, moved)
        require([*map(len, classes)] == [size] * count, "the cycle's conjugates do not link up each block")
    if count > 1:
        turns = {block: turn for block, turn in enumerate(layer.turns(layer.action(link))) if turn}
        is_pair = len(turns) == 2 and sum(turns.values()) == layer.modulus
        require(len(turns) == 1 or is_pair, "the second witness turns neither one block nor two oppositely")
        require(gcd(layer.modulus, *turns.values()) == 1, "the second witness does not give every turn")
        # A block that is turned alone is linked to one more, which nothing moves.
        on_blocks = [[*(image // size for image in action[::size]), count] for action in layer.actions]
        classes = joined_classes(Space(map(str, range(count + 1)), ledger), on_blocks, [*turns, count][:2])
        require({*classes[0]} >= {*range(count)}, "the turn's conjugates do not link up the blocks")
    reached = gcd(layer.modulus, sum(layer.turns(layer.action(total))))
    require(reached == modulus, "the third witness does not give every total that the relation allows")
    alternating = [] if layer.cyclic else [*range(3, size + 1)]
    return alternating * count + [layer.modulus] * (count - 1) + [layer.modulus // modulus]


def is_rigid(layer: Layer, generators: Sequence[Perm]) -> bool:
    """Whether G keeps the points of the pieces in order, so that to fix a piece is to fix its points."""
    layer.space.ledger.spend(2 * LOOP * len(layer.owner) * len(generators))
    return all(
        [generator[point] for point in piece] == layer.pieces[image]
        for generator, action in zip(generators, layer.actions, strict=True)
        for piece, image in zip(layer.pieces, action, strict=True)
    )
