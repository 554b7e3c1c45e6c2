"""Numbering an orbit, and the permutations that the generators induce on the numbers."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, TypeVar

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.objects import Object
from certify.groups.permutation import Permutation
from certify.subgroups.subgroup import Subgroup
from certify.support.attempt import Unlucky
from certify.support.errors import LimitError

MAX_NUMBERED = 10**7  # points in all the objects or representatives of a numbering
MAX_ORBIT = 10**6

Item = TypeVar("Item")


@dataclass(frozen=True)
class Action(Generic[Item]):
    """The generators' `images` on 1, 2, ..., where i stands for the i-th of `numbering`."""

    numbering: list[Item]
    images: list[Permutation]


def numbered(
    start: Item,
    generators: Sequence[Any],
    act: Callable[[Item, Any], Item],
    key: Callable[[Item], Hashable],
    most: int,
) -> Action[Item] | None:
    """The action on an orbit, in the order of a breadth-first search; None if it has over `most` items."""
    items, number = [start], {key(start): 1}
    moves: list[dict[int, int]] = [{} for _ in generators]
    for source, item in enumerate(items, 1):  # the list grows as it is read
        for generator, move in zip(generators, moves, strict=True):
            image = act(item, generator)
            move[source] = number.setdefault(key(image), len(items) + 1)
            if move[source] > len(items):
                items.append(image)
        if len(items) > most:
            return None
    if any(len(set(move.values())) < len(items) for move in moves):
        raise Unlucky
    return Action(items, [Permutation.from_mapping(move) for move in moves])


def object_key(group: Subgroup, item: Object) -> Hashable:
    """A value that is the same just for equal objects. That of a subgroup is its elements."""
    if item.kind != "subgroup":
        key: Hashable = item.key()
        return key
    part = group.generated(item.items)
    most = MAX_NUMBERED // 100 // (part.domain.size + 1)
    elements = [part.domain.decode(each.perm) for each in islice(part.short_words(), most + 1)]
    if len(elements) > most:
        raise LimitError(
            f"a subgroup of over {most} elements is too large to list; act on its normaliser's cosets"
        )
    return frozenset(elements)


def tidied(item: Object) -> Object:
    """The same object, with whatever is in no order sorted."""
    if item.kind == "set":
        return Object(item.kind, tuple(sorted(item.items)))
    if item.kind in ("cells", "sets", "graph"):
        parts = [tuple(sorted(part)) for part in item.items]
        return Object(item.kind, tuple(parts if item.kind == "cells" else sorted(parts)))
    return item


def on_objects(group: Subgroup, start: Object) -> Action[Object]:
    """The action on the orbit of an object."""
    size = (
        len(str(start.to_json()))
        // 3
        * (group.generated(start.items).order if start.kind == "subgroup" else 1)
    )
    most, mappings = min(MAX_ORBIT, MAX_NUMBERED // size + 1), [each.mapping() for each in group.generators]
    found = numbered(
        tidied(start), mappings, lambda x, g: tidied(x.image(g)), lambda x: object_key(group, x), most
    )
    if found is None:
        raise LimitError(f"the orbit has over {most} objects, which are too many to number")
    return found


def on_cosets(group: Subgroup, part: Subgroup) -> Action[Permutation]:
    """The action on the right cosets of a subgroup. A coset is known by its element with the least images
    of the subgroup's base."""
    domain, count = group.domain, group.order // part.order
    if count > min(MAX_ORBIT, MAX_NUMBERED // (domain.size + 1)):
        raise LimitError(f"the subgroup has too many cosets to number, on {domain.size} points")
    generators = [Element(domain, perm) for perm in domain.encode_all(part.generators)]
    trees = complete_chain(domain, generators, group.attempt).trimmed().trees

    def least(perm: Perm) -> bytes:
        for tree in trees:
            point = min(tree.points, key=perm.__getitem__)
            perm = domain.multiply(domain.inverse(tree.divide(domain.identity, point)), perm)
        return bytes(perm)

    found = numbered(domain.identity, [each.perm for each in group.elements], domain.multiply, least, count)
    if found is None:
        raise Unlucky
    return Action([domain.decode(perm) for perm in found.numbering], found.images)


def renumbering(images: Sequence[Permutation], others: Sequence[Permutation], count: int) -> list[int] | None:
    """For each number of the other action, that of the same item in this transitive one; None if the two
    are not the same action."""
    moves = [(other.mapping(), own.mapping()) for other, own in zip(others, images, strict=True)]

    def matched(first: int) -> dict[int, int]:
        same, reached = {1: first}, [1]
        for point in reached:  # the list grows as it is read
            for other, own in moves:
                there, here = other.get(point, point), own.get(same[point], same[point])
                reached += [there] * (there not in same)
                if same.setdefault(there, here) != here:
                    return {}
        return same

    numbers = range(1, count + 1)
    same = next((each for each in map(matched, numbers) if each), {})
    return [same[number] for number in numbers] if sorted(same) == list(numbers) else None
