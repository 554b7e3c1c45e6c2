"""Linear relations among the signs and twists of a group's layers."""

from collections.abc import Sequence
from math import gcd

from certify.groups.reasons.pieces import Action, Layer, parity

Relation = tuple[list[int], int]  # a weight for each layer, and the modulus


def invariants(layer: Layer, actions: Sequence[Action], modulus: int) -> tuple[int, list[int]]:
    """The least weight that suits the modulus, and the layer's invariant for each action."""
    if (modulus, len(layer.pieces), layer.cyclic) == (3, 4, False):
        if any(map(parity, actions)):
            return 0, [0] * len(actions)
        return 1, [(action[0] ^ action[1]) - 1 for action in actions]
    weight = modulus // gcd(modulus, layer.modulus) % modulus
    if not weight:
        return 0, [0] * len(actions)
    return weight, [sum(layer.turns(action)) if layer.cyclic else parity(action) for action in actions]


def combination(
    columns: Sequence[tuple[int, list[int]]], target: list[int], modulus: int
) -> list[int] | None:
    """Weights, each a multiple of its column's least, for a sum that cancels the target; by elimination."""
    width = len(columns)
    rows = [
        [least * x % modulus for x in values] + [least * (i == j) for j in range(width)]
        for i, (least, values) in enumerate(columns)
        if least
    ]
    rest = [x % modulus for x in target] + [0] * width
    for place in range(len(target)):
        pivot = [modulus * (i == place) for i in range(len(rest))]
        for i, row in enumerate(rows):
            while row[place]:
                times = pivot[place] // row[place]
                pivot, row = row, [(x - times * y) % modulus for x, y in zip(pivot, row, strict=True)]
            rows[i] = row
        times, left = divmod(rest[place], pivot[place])
        if left:
            return None
        if times:
            rest = [(x - times * y) % modulus for x, y in zip(rest, pivot, strict=True)]
    return rest[len(target) :]


def divisors(number: int) -> list[int]:
    """Those over 1, from the largest down."""
    return [each for each in range(number, 1, -1) if number % each == 0]


def relation_for(layer: Layer, earlier: Sequence[Layer]) -> Relation:
    """The largest modulus by which the earlier layers' invariants determine this one's, and how."""
    for modulus in divisors(layer.modulus):
        target = invariants(layer, layer.actions, modulus)[1]
        if not any(value % modulus for value in target):
            return [0] * len(earlier), modulus
        columns = [invariants(each, each.actions, modulus) for each in earlier]
        if weights := combination(columns, target, modulus):
            return weights, modulus
    return [0] * len(earlier), 1


def broken_relation(layers: Sequence[Layer], actions: Sequence[Action]) -> Relation | None:
    """A relation that holds for the generators and not for these actions. It spares the later layers."""
    for modulus in sorted({each for layer in layers for each in divisors(layer.modulus)} | {3}):
        columns = [
            invariants(layer, [*layer.actions, action], modulus)
            for layer, action in zip(layers, actions, strict=True)
        ]
        for value in divisors(modulus):
            target = [0] * len(layers[0].actions) + [-modulus // value]
            if weights := combination(columns, target, modulus):
                for i in reversed(range(len(layers))):
                    spared = [*columns[:i], (0, columns[i][1]), *columns[i + 1 :]]
                    if fewer := combination(spared, target, modulus):
                        columns, weights = spared, fewer
                units = (unit for unit in range(1, modulus) if gcd(unit, modulus) == 1)
                return min(([unit * each % modulus for each in weights] for unit in units), key=sum), modulus
    return None
