"""What GAP's standard actions act on, as the objects of our queries; and the action on a whole domain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any

from certify.audit.gap.functions.asking import Asker
from certify.audit.gap.functions.values import (
    Coset,
    Transversal,
    elements,
    group_of,
    is_group,
    is_list,
    items,
    point,
)
from certify.groups.permutation import Group, Permutation
from certify.notation import read_group
from certify.notation.acted_on import read_object
from certify.records.verdicts import OutOfScope

ACTIONS = frozenset(
    ["OnPoints", "OnPairs", "OnTuples", "OnSets", "OnRight"]
    + ["OnSetsSets", "OnSetsDisjointSets", "OnSetsTuples", "OnTuplesSets", "OnTuplesTuples"]
)


def with_action(arguments: tuple[object, ...], fewest: int, most: int) -> tuple[tuple[object, ...], str]:
    """The arguments before the action, and the action, which is OnPoints unless it is named."""
    is_named = bool(arguments) and isinstance(arguments[-1], str)
    given, action = (arguments[:-1], str(arguments[-1])) if is_named else (arguments, "OnPoints")
    if action not in ACTIONS or not fewest <= len(given) <= most:
        raise OutOfScope("only the standard actions of a group's own generators are judged")
    return given, action


def increasing(listed: list[Any]) -> list[Any]:
    """What an action on sets does with a list that is no set is not defined."""
    if any(first >= second for first, second in pairwise(listed)):
        raise OutOfScope("a list that is acted on as a set is not sorted")
    return listed


def as_object(value: object, action: str) -> dict[str, Any]:
    """The object of a query that the group moves as the action moves this value."""
    if action == "OnPoints":
        if isinstance(value, Permutation):
            return {"element": value}
        return {"subgroup": group_of(value).generators} if is_group(value) else {"tuple": [point(value)]}
    if action in ("OnTuples", "OnPairs"):
        are_elements = any(isinstance(each, Permutation) for each in items(value))
        return {"elements": elements(value)} if are_elements else {"tuple": [*map(point, items(value))]}
    if action == "OnSets":
        return {"set": increasing([*map(point, items(value))])}
    if action == "OnRight":
        raise OutOfScope("OnRight is judged only on all the cosets of a subgroup")
    lists = [[*map(point, items(each))] for each in items(value)]
    if action == "OnTuplesSets":
        return {"cells": [*map(increasing, lists)]}
    if action.endswith("Sets"):
        return {"sets": increasing([*map(increasing, lists)])}
    if any(len(each) != 2 for each in lists):
        raise OutOfScope(f"{action} is judged only on pairs")
    return {"digraph": increasing(lists)} if action == "OnSetsTuples" else {"tuple": [*chain(*lists)]}


def key_of(thing: dict[str, Any]) -> object:
    """A value that is equal just for equal objects."""
    if "subgroup" in thing:
        raise OutOfScope("lists of subgroups are not compared")
    return next(iter(thing)), read_object(thing, Group.of([])).key()


@dataclass(frozen=True)
class Induced:
    """The group that acts on `points` as another does on a domain. `number` finds an item's point."""

    group: Group
    points: tuple[int, ...]
    number: Callable[[object], int | None]


def on_positions(ask: Asker, group: Group, domain: object, action: str) -> Induced:
    """The action on the positions in a list, pieced together from the certified action on each orbit."""
    things = [as_object(each, action) for each in items(domain)]
    positions = {key_of(thing): position for position, thing in enumerate(things, 1)}
    if len(positions) < len(things):
        raise OutOfScope("the domain repeats an item")
    moves: list[dict[int, int]] = [{} for _ in group.generators]
    done: set[int] = set()
    for position, thing in enumerate(things, 1):
        if position not in done:
            answer = ask("action", group, object=thing).answer
            numbers = [positions.get(key_of(each), 0) for each in answer["numbering"]]
            if 0 in numbers:
                raise OutOfScope("the group does not act on the domain")
            done.update(numbers)
            for move, image in zip(moves, renumbered(answer["images"], numbers), strict=True):
                move.update(image)
    induced = Group.of(map(Permutation.from_mapping, moves))
    return Induced(
        induced, tuple(positions.values()), lambda item: positions.get(key_of(as_object(item, action)))
    )


def renumbered(images: list[str], numbers: Sequence[int]) -> list[dict[int, int]]:
    """Permutations of 1, 2, ... as mappings of these numbers."""
    mappings = (each.mapping() for each in (read_group(images).generators if images else ()))
    return [{numbers[x - 1]: numbers[y - 1] for x, y in mapping.items()} for mapping in mappings]


def cosets_in(
    ask: Asker, group: Group, domain: object
) -> tuple[tuple[Permutation, ...], tuple[Permutation, ...]]:
    """The subgroup's generators, and the representatives, in a transversal or a list of all its cosets."""
    if isinstance(domain, Transversal):
        subgroups, leaders = {domain.subgroup}, domain.representatives
    else:
        cosets = [each for each in items(domain) if isinstance(each, Coset)]
        subgroups, leaders = {each.subgroup for each in cosets}, tuple(each.representative for each in cosets)
    if len(subgroups) == 1 and ask.within(group, leaders):
        generators = subgroups.pop().generators
        if int(ask("index", group, subgroup=generators)) == len(leaders):
            return generators, leaders
    raise OutOfScope("OnRight is judged only on all the cosets of a subgroup")


def induced_by(ask: Asker, group: Group, domain: object, action: str) -> Induced:
    """The action on a domain, by default the moved points. Points stand for themselves, where they can."""
    if action == "OnRight":  # in a numbering of our own
        answer = ask("action", group, subgroup=cosets_in(ask, group, domain)[0]).answer
        return Induced(
            read_group(answer["images"] or ["()"]),
            tuple(range(1, len(answer["numbering"]) + 1)),
            lambda _: None,
        )
    moved = group.support()
    domain = sorted(moved) if domain is ... else domain
    if action == "OnPoints" and is_list(domain) and all(type(each) is int for each in items(domain)):
        points = set(map(point, items(domain)))
        if moved <= points and len(points) == len(items(domain)):
            return Induced(group, items(domain), lambda item: point(item) if item in points else None)
    return on_positions(ask, group, domain, action)
