"""The action on an orbit or on cosets, as data for queries/action.j2."""

from typing import Any

from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.parts.notation import element
from certify.proofs.values import Data, Permutation, Record, Rows, Symbol, Word
from checker.ledger import Derivation
from checker.permutations.space import Space, read_cycles

SHAPES = {  # of an object, and then of its items
    "set": ["set"],
    "tuple": ["list"],
    "cells": ["list", "set"],
    "sets": ["set", "set"],
    "graph": ["set", "set"],
    "digraph": ["set", "list"],
    "element": [],
    "elements": ["sequence"],
    "subgroup": ["group"],
}


def shaped(space: Space, value: Any, shapes: list[str]) -> Record:
    """A point, a permutation, or items in brackets."""
    if shapes:
        return Record(shape=shapes[0], parts=Rows(value, lambda item: shaped(space, item, shapes[1:])))
    is_point = isinstance(value, int)
    return Record(
        shape=None, value=value if is_point else Permutation(space, space.permutation(read_cycles(value, "")))
    )


def shown(space: Space, written: dict[str, Any]) -> Record:
    """An object of a claim."""
    ((kind, value),) = written.items()
    if kind == "coloured":
        return Record(
            shape="sequence", parts=[shown(space, {key: value[key]}) for key in sorted(value, reverse=True)]
        )
    return shaped(space, value, SHAPES[kind])


def action(derivation: Derivation) -> Data:
    """The data for queries/action.j2."""
    facts = Facts(derivation)
    group, space, step = facts.group, facts.space, facts.steps[-1]
    numbering, moves = facts.claim["answer"]["numbering"], step.values["images"]
    images = Rows(zip(group.names, moves, strict=True), lambda pair: element(step.values["numbers"], *pair))
    edges = [
        (name, i, move[i])
        for name, move in zip(group.names, moves, strict=True)
        for i in range(len(numbering))
    ]
    if "object" in facts.claim:
        names = [facts.symbols.fresh("X") for _ in numbering]
        return facts.data(
            images=images,
            subgroup=None,
            start=names[step.values["start"]],
            objects=Rows(
                range(len(names)),
                lambda i: Record(number=i + 1, name=names[i], value=shown(space, numbering[i])),
            ),
            moves=Rows(edges, lambda edge: Record(start=names[edge[1]], by=edge[0], end=names[edge[2]])),
        )
    count = len(facts.claim["subgroup"])
    part, leaders = (
        facts.generated(Symbol("H"), "h", facts.others[:count]),
        facts.generated("R", "r", facts.others[count:]),
    )
    words = (Word([(leaders.names[i], 1), (name, 1), (leaders.names[j], -1)]) for name, i, j in edges)
    products = facts.defined(space, zip(words, step.values["products"], strict=True))
    whole, own = (facts.order(*each) for each in zip((group, part), step.steps, strict=True))
    cosets = Rows(
        range(len(numbering)), lambda i: element(space, leaders.names[i], leaders.elements[i], number=i + 1)
    )
    return facts.data(
        images=images, subgroup=part.record(), cosets=cosets, products=products, whole=whole, part=own
    )


ARGUMENTS = {"action": action}
