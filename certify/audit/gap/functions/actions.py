"""Orbits, stabilisers, transporters, and the properties of an action."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

from certify.audit.gap.functions.asking import Asker, gap
from certify.audit.gap.functions.maps import any_map
from certify.audit.gap.functions.objects import (
    Induced,
    as_object,
    cosets_in,
    induced_by,
    key_of,
    on_positions,
    with_action,
)
from certify.audit.gap.functions.values import (
    Abstract,
    Choice,
    Map,
    Transversal,
    element,
    group_of,
    items,
    point,
)
from certify.groups.permutation import Group, Permutation
from certify.records.verdicts import CONFIRMED, OutOfScope, Verdict


def acted_on(arguments: tuple[object, ...], count: int) -> tuple[list[dict[str, Any]], str]:
    """The objects and the action, from [domain,] `count` values [, action]."""
    given, action = with_action(arguments, count, count + 1)
    if len(given) > count and not all(each in items(given[0]) for each in given[1:]):
        raise OutOfScope("what is acted on is not known to lie in the domain")
    return [as_object(each, action) for each in given[-count:]], action


@gap("Stabilizer Stabiliser")
def stabiliser(ask: Asker, group: object, *arguments: object) -> Choice:
    """G[, domain], x[, action]."""
    (thing,), _ = acted_on(arguments, 1)
    if "tuple" in thing:
        return ask.subgroup("stabiliser", group_of(group), points=thing["tuple"])
    return ask.subgroup("symmetries", group_of(group), object=thing)


@gap("OrbitLength")
def orbit_length(ask: Asker, group: object, *arguments: object) -> int:
    """Points are listed, and anything else is counted by its stabiliser."""
    if (points := orbit(ask, group, *arguments).points) is not None:
        return len(points())
    return ask.order(group_of(group)) // ask.order(group_of(stabiliser(ask, group, *arguments)))


def orbit_keys(ask: Asker, group: Group, thing: dict[str, Any]) -> frozenset[object]:
    """The objects in an orbit."""
    key_of(thing)
    return frozenset(map(key_of, ask("action", group, object=thing).answer["numbering"]))


@gap("Orbit")
def orbit(ask: Asker, value: object, *arguments: object) -> Choice:
    """G[, domain], x[, action], in any order."""
    group, ((thing,), action) = group_of(value), acted_on(arguments, 1)
    start = thing["tuple"][0] if action == "OnPoints" and "tuple" in thing else None

    def judge(theirs: object) -> Verdict:
        if start and len(set(map(point, items(theirs)))) == len(items(theirs)):
            return ask.judged("orbit", group, point=start, answer=theirs)
        keys, right = (
            [key_of(as_object(each, action)) for each in items(theirs)],
            orbit_keys(ask, group, thing),
        )
        return ask.verdict(
            len(keys) == len(right) and set(keys) == right, theirs, f"{len(right)} objects, each once"
        )

    return Choice(
        judge,
        size=lambda: orbit_length(ask, group, *arguments),
        points=(lambda: list(ask("orbit", group, point=start).answer)) if start else None,
    )


@gap("OrbitStabilizer")
def orbit_and_stabiliser(ask: Asker, group: object, *arguments: object) -> Choice:
    """A record of both."""
    parts = [each(ask, group, *arguments) for each in (orbit, stabiliser)]

    def judge(theirs: object) -> Verdict:
        first, second = (part.judge(each) for part, each in zip(parts, items(theirs), strict=True))
        return (
            replace(second, results=second.results + first.results) if first.verdict == CONFIRMED else first
        )

    return Choice(judge)


def all_orbits(
    ask: Asker, group: Group, arguments: tuple[object, ...]
) -> tuple[list[frozenset[object]], str]:
    """The orbits that meet some seeds, by default the moved points; and the action."""
    given, action = with_action(arguments, 0, 1)
    seeds = items(given[0]) if given else sorted(group.support())
    if action == "OnPoints" and all(type(each) is int for each in seeds):
        orbits = {x: each for each in ask("orbits", group).answer for x in each}
        met = {each[0]: each for each in (orbits.get(x, [x]) for x in map(point, seeds))}
        return [frozenset(key_of({"tuple": [x]}) for x in each) for each in met.values()], action
    found: list[frozenset[object]] = []
    seen: set[object] = set()
    for thing in (as_object(each, action) for each in seeds):
        if key_of(thing) not in seen:
            found.append(orbit_keys(ask, group, thing))
            seen |= found[-1]
    return found, action


@gap("Orbits OrbitsDomain")
def orbits(ask: Asker, value: object, *arguments: object) -> Choice:
    """G[, seeds][, action], in any order."""
    group = group_of(value)

    def judge(theirs: object) -> Verdict:
        right, action = all_orbits(ask, group, arguments)
        listed = [[key_of(as_object(x, action)) for x in items(each)] for each in items(theirs)]
        holds = set(map(frozenset, listed)) == set(right) and sum(map(len, listed)) == sum(map(len, right))
        return ask.verdict(holds, theirs, f"orbits of the lengths {sorted(map(len, right))}")

    return Choice(judge, size=lambda: len(all_orbits(ask, group, arguments)[0]))


@gap("OrbitLengths OrbitLengthsDomain")
def orbit_lengths(ask: Asker, group: object, *arguments: object) -> Choice:
    """In any order."""
    right = sorted(map(len, all_orbits(ask, group_of(group), arguments)[0]))
    return Choice(lambda theirs: ask.verdict(sorted(map(point, items(theirs))) == right, theirs, right))


@gap("MovedPoints")
def moved_points(ask: Asker, group: object) -> list[int]:
    """Of a group."""
    return sorted(chain(*ask("orbits", group_of(group)).answer))


@gap("NrMovedPoints")
def degree(ask: Asker, group: object) -> int:
    """Of a group."""
    return len(moved_points(ask, group))


@gap("RepresentativeAction")
def transporter(ask: Asker, value: object, *arguments: object) -> Choice:
    """G[, domain], x, y[, action]: any element that takes x to y, or fail."""
    group, ((thing, target), _) = group_of(value), acted_on(arguments, 2)
    return Choice(
        lambda theirs: ask.judged(
            "transporter", group, object=thing, target=target, answer=theirs and element(theirs)
        )
    )


@gap("IsConjugate")
def is_conjugate(ask: Asker, group: object, first: object, second: object) -> bool:
    """Two elements or two groups."""
    thing, target = (as_object(each, "OnPoints") for each in (first, second))
    return bool(ask("transporter", group_of(group), object=thing, target=target))


def judge_on_cosets(ask: Asker, group: Group, domain: object, images: tuple[Permutation, ...]) -> Verdict:
    """Whether the generators move the listed cosets as the images move their positions."""
    subgroup, leaders = cosets_in(ask, group, domain)
    return ask.judged("action", group, subgroup=subgroup, answer={"images": images, "numbering": leaders})


@gap("Action")
def action_image(ask: Asker, value: object, *arguments: object) -> Abstract | Choice:
    """G, domain[, action]: the group that acts on the positions."""
    group, ((domain,), action) = group_of(value), with_action(arguments, 1, 1)

    def judge(theirs: object) -> Verdict:
        verdict = judge_on_cosets(ask, group, domain, group_of(theirs).generators)
        if verdict.verdict != CONFIRMED:  # which GAP does not promise
            raise OutOfScope("the generators of the answer are not the images of the group's")
        return verdict

    return Choice(judge) if action == "OnRight" else Abstract(on_positions(ask, group, domain, action).group)


@gap("ActionHomomorphism")
def action_map(ask: Asker, group: object, *arguments: object) -> Choice:
    """G, domain[, action][, "surjective"]."""
    (domain,), action = with_action(tuple(each for each in arguments if each != "surjective"), 1, 1)
    if not isinstance(domain, Transversal):
        items(domain)

    def holds(map: Map) -> bool:
        if action != "OnRight":
            return on_positions(ask, Group.of(map.generators), domain, action).group.generators == map.images
        verdict = judge_on_cosets(ask, Group.of(map.generators), domain, map.images)
        ask.results += verdict.results[::-1]
        return verdict.verdict == CONFIRMED

    return any_map(ask, group, holds, "the action on this domain")


def action_and_orbits(ask: Asker, group: object, arguments: tuple[object, ...]) -> tuple[Induced, list[int]]:
    """The action that G[, domain][, action] stand for, and the lengths of its orbits."""
    given, action = with_action(arguments, 0, 1)
    induced = induced_by(ask, group_of(group), given[0] if given else ..., action)
    return induced, orbit_sizes(ask, induced.group, induced)


def orbit_sizes(ask: Asker, group: Group, on: Induced) -> list[int]:
    """The lengths of a group's orbits on the points of an action, fixed points included."""
    sizes = [len(each) for each in ask("orbits", group).answer]
    return sizes + [1] * (len(on.points) - sum(sizes))


@gap("IsTransitive")
def is_transitive(ask: Asker, group: object, *arguments: object) -> bool:
    """An empty domain counts as one orbit."""
    return len(action_and_orbits(ask, group, arguments)[1]) <= 1


@gap("Transitivity")
def transitivity(ask: Asker, group: object, *arguments: object) -> int:
    """0 unless there is one orbit."""
    induced, sizes = action_and_orbits(ask, group, arguments)
    if len(sizes) != 1 or sizes == [1]:
        return int(sizes == [1])
    return int(ask("transitivity", induced.group).answer)


@gap("IsPrimitive")
def is_primitive(ask: Asker, group: object, *arguments: object) -> bool:
    """Transitive, with no blocks but the trivial ones."""
    induced, sizes = action_and_orbits(ask, group, arguments)
    if sum(sizes) < 2:
        raise OutOfScope("conventions differ on fewer than two points")
    return len(sizes) == 1 and bool(ask("primitive", induced.group))


@gap("IsSemiRegular")
def is_semiregular(ask: Asker, group: object, *arguments: object) -> bool:
    """Whether each orbit is as large as the group."""
    induced, sizes = action_and_orbits(ask, group, arguments)
    if (order := ask.order(induced.group)) != ask.order(group_of(group)):
        raise OutOfScope("conventions differ on an action that is not faithful")
    return set(sizes) <= {order}


@gap("IsRegular")
def is_regular(ask: Asker, group: object, *arguments: object) -> bool:
    """Transitive and semiregular."""
    if not arguments and not group_of(group).support():
        raise OutOfScope("conventions differ on a group that moves no point")
    return is_transitive(ask, group, *arguments) and is_semiregular(ask, group, *arguments)


def transitive_action(ask: Asker, group: object, arguments: tuple[object, ...]) -> Induced:
    """An action about which GAP may say anything unless it is transitive."""
    induced, sizes = action_and_orbits(ask, group, arguments)
    if len(sizes) != 1 or sizes == [1]:
        raise OutOfScope("the action is not transitive on two points or more")
    return induced


@gap("RankAction")
def rank(ask: Asker, group: object, *arguments: object) -> int:
    """The number of orbits of a point's stabiliser."""
    induced = transitive_action(ask, group, arguments)
    return len(orbit_sizes(ask, ask.group("stabiliser", induced.group, points=induced.points[:1]), induced))


def block_system(maximal: bool, ask: Asker, group: object, *arguments: object) -> Choice:
    """G, domain[, seed][, action]: blocks that join the seed. With no seed, those of Blocks are minimal."""
    (domain, *seeds), action = with_action(arguments, 1, 2)
    induced = transitive_action(ask, group, (domain, action))
    seed = [induced.number(each) for each in (items(seeds[0]) if seeds else ())]
    if None in seed or action == "OnRight":
        raise OutOfScope("the seed or the blocks cannot be placed in the domain")

    def joining(points: Sequence[int | None]) -> list[list[int]]:
        return sorted(map(sorted, ask("blocks", induced.group, points=points).answer))

    def fault_of(blocks: list[list[int]]) -> str:
        if (
            sorted(chain(*blocks)) != sorted(induced.points)
            or not all(blocks)
            or joining(blocks[0]) != blocks
        ):
            return "this is no block system"
        if not any(set(seed) <= set(block) for block in blocks):
            return "no block holds the seed"
        if len(blocks) == 1:
            is_only = len(joining(seed)) == 1 if len(set(seed)) > 1 else ask("primitive", induced.group)
            return "" if is_only else "there are smaller blocks"
        if maximal:
            return "" if is_primitive(ask, induced.group, blocks, "OnSets") else "there are larger blocks"
        if seed:
            return ""
        within = ask.group("symmetries", induced.group, object={"set": blocks[0]})
        return (
            ""
            if len(blocks[0]) > 1 and is_primitive(ask, within, blocks[0])
            else "the blocks are not minimal"
        )

    def judge(theirs: object) -> Verdict:
        fault = fault_of(
            sorted(sorted(induced.number(x) or 0 for x in items(each)) for each in items(theirs))
        )
        return ask.verdict(not fault, theirs, "another block system", fault)

    return Choice(judge)


gap("Blocks")(partial(block_system, False))
gap("MaximalBlocks")(partial(block_system, True))
