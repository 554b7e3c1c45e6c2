"""Evidence for an order or a non-member that gives the reason for it, where the group has a short one."""

from collections.abc import Sequence
from math import prod
from random import Random

from certify.groups.analysis import analyse
from certify.groups.arithmetic.elements import Program
from certify.groups.permutation import Permutation
from certify.groups.reasons.cyclic import find_metacyclic
from certify.groups.reasons.pieces import MOST_LAYERS, Layer, find_layers, orbit_layers
from certify.groups.reasons.relations import broken_relation, relation_for
from certify.groups.reasons.witnesses import MOST_PIECES, Search
from certify.groups.reductions.wreaths import Wreath
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import Json
from certify.support.attempt import Attempt

LARGEST_GIANT = 12  # a symmetric or alternating group of larger degree keeps its Jordan step
MOST_GENERATORS = 48
MOST_POINTS = 2000  # on which an invariant is sought


def order_evidence(generators: Sequence[Permutation], attempt: Attempt) -> tuple[list[int], Json]:
    """Numbers whose product is the order, and the evidence for it."""
    structure = analyse(generators, attempt)
    factors, evidence = structure.factors(), None
    if wants_reason(generators, attempt) and max(factors, default=1) > 1:
        evidence = cyclic_evidence(generators, structure) or counting_evidence(
            generators, structure, attempt.random
        )
    return factors, evidence or {"group": Description(structure, attempt).evidence}


def wants_reason(generators: Sequence[Permutation], attempt: Attempt) -> bool:
    """Whether to look for one at all."""
    return not attempt.elementary and not attempt.failures and 0 < len(generators) <= MOST_GENERATORS


def cyclic_evidence(generators: Sequence[Permutation], structure: Structure) -> Json | None:
    """For a cyclic or dihedral group, or the like."""
    elements = structure.generators
    if not all(isinstance(each, Wreath) for each in structure.reductions):
        return None
    if structure.reductions:
        elements = list(structure.reductions[0].generators)
    found = find_metacyclic(elements, prod(structure.factors()))
    if found is None:
        return None
    position = {element: i for i, element in enumerate(elements)}
    words = ([(each, 1)] if each.word is None else each.word for each in (found.r, found.s))
    return {
        "by": "cyclic",
        "program": [[(position[letter], exponent) for letter, exponent in word] for word in words],
        "multiplier": found.multiplier,
        "index": found.index,
        "power": found.power,
        "words": [[letter for letter in enumerate(pair) if letter[1]] for pair in found.exponents],
    }


def counting_evidence(generators: Sequence[Permutation], structure: Structure, random: Random) -> Json | None:
    """For a group that reaches every arrangement of its pieces which its invariants allow."""
    domain = (structure.reductions[0].generators if structure.reductions else structure.generators)[0].domain
    if domain.size > MOST_PIECES or needs_no_count(structure, domain.size):
        return None
    layers = find_layers(orbit_layers(generators))
    if len(layers) > MOST_LAYERS or sum(len(layer.pieces) for layer in layers) > MOST_PIECES:
        return None
    excess = prod(layer.bound() for layer in layers) // prod(structure.factors())
    if prod(layer.modulus for layer in layers) % excess:
        return None
    relations = [relation_for(layer, layers[:position]) for position, layer in enumerate(layers)]
    if prod(modulus for _, modulus in relations) != excess:
        return None
    search, steps = Search(layers, random), []
    program = Program(search.generators)
    for position, (layer, (weights, modulus)) in enumerate(zip(layers, relations, strict=True)):
        if (witnesses := search.witnesses(position, modulus)) is None:
            return None
        chosen = [None if each is None else program.position(each) for each in witnesses]
        steps.append({"layer": listed(layer), "weights": weights, "modulus": modulus, "witnesses": chosen})
    return {"by": "counting", "program": program.lines, "steps": steps}


def needs_no_count(structure: Structure, degree: int) -> bool:
    """Whether the group is a large symmetric or alternating one, or is 2-transitive and neither."""
    if structure.reductions:
        return degree > LARGEST_GIANT and len(structure.reductions[0].blocks[0]) == degree
    sizes = structure.factors()
    return sizes[:2] == [degree, degree - 1] and len(sizes) < degree - 2


def listed(layer: Layer) -> Json:
    """A layer as the checker reads it."""
    return {"blocks": layer.blocks(), "cyclic": layer.cyclic}


def invariant_evidence(
    generators: Sequence[Permutation], element: Permutation, attempt: Attempt
) -> Json | None:
    """For an element that keeps each orbit, but breaks a piece, or a relation among signs and twists."""
    if not wants_reason(generators, attempt) or max(len(each.support()) for each in generators) > MOST_POINTS:
        return None
    separate, images = orbit_layers(generators), element.mapping()
    if not 0 < len(separate) <= 2 * MOST_LAYERS:
        return None
    # Those that take the fewest words to describe come first, and are preferred.
    layers = sorted([*separate, *find_layers(separate)], key=lambda layer: (layer.depth, len(layer.pieces)))
    actions = [layer.action(images) for layer in layers]
    kept = [(layer, action) for layer, action in zip(layers, actions, strict=True) if action]
    if None in actions:
        terms, modulus = [(layers[actions.index(None)], 0)], 1
    elif relation := broken_relation(layers, [action for _, action in kept]):
        terms, modulus = [term for term in zip(layers, relation[0], strict=True) if term[1]], relation[1]
    else:
        return None
    return {
        "by": "invariant",
        "layers": [listed(layer) for layer, _ in terms],
        "weights": [weight for _, weight in terms],
        "modulus": modulus,
    }
