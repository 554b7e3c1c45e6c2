"""The stabiliser generators that `certify base` shows, taken from what the checker verified."""

from collections.abc import Iterable, Iterator
from itertools import count

from checker import Derivation
from checker.elementary.groups import Group
from checker.permutations.arithmetic import Perm, cycles_of
from checker.permutations.space import Space
from checker.rules.jordan import Quotient
from checker.rules.wreath import Wreath


def stabiliser_lines(derivation: Derivation) -> Iterator[str]:
    """A heading and its generators for each stabiliser in the chain."""
    group: Group = next(step.values["group"] for step in derivation.steps if "group" in step.values)
    return group_lines(group, "G", count(1))


def group_lines(group: Group, acting: str, numbers: Iterator[int]) -> Iterator[str]:
    """What is split off the group called `acting`, then the chain of the rest. Quotients take `numbers`."""
    chain = group.chain
    for quotient in group.quotients:
        number = next(numbers)
        if isinstance(quotient, Wreath):
            yield from wreath_lines(quotient, group.fixed, acting, number, numbers)
        else:
            yield from jordan_lines(quotient, acting, number)
        acting = f"Q{number}"
    for level, generators in enumerate(chain.generators):
        fixed = listed(chain.space, chain.base[:level])
        yield f"stabiliser of {fixed} in {acting}:" if level else f"{acting}:"
        for generator in generators or [chain.space.identity]:
            yield "  " + spell(chain.space, generator)


def jordan_lines(quotient: Quotient, acting: str, number: int) -> Iterator[str]:
    """The alternating groups of a Jordan step."""
    for block in quotient.blocks:
        yield f"{acting} contains Alt({{{listed(quotient.source, block)}}})"
    yield (
        "The 3-cycles on a block's points that are not yet fixed generate its part of each stabiliser. "
        f"Q{number} is the quotient by these groups, acting on each block's first and last two points "
        "and on the points outside the blocks."
    )


def wreath_lines(
    wreath: Wreath, fixed: set[str], acting: str, number: int, numbers: Iterator[int]
) -> Iterator[str]:
    """The blocks of a wreath step by their pattern of base points, with the factor's chain for each."""
    factor, space, one = f"F{number}", wreath.source, len(wreath.blocks) == 1
    first = listed(space, wreath.blocks[0])
    if one:
        yield f"{acting} has a direct factor {factor} on {{{first}}}, with these stabilisers:"
    else:
        yield (
            f"{acting} contains a group {factor} on [{first}], and a copy of it on each block below. "
            f"A stabiliser in {factor}, carried over place by place, gives a block's part of each stabiliser."
        )
    patterns = wreath.patterns(fixed)
    for pattern, group in wreath.groups.items():
        for block, own in zip(wreath.blocks, patterns, strict=True):
            if own == pattern and not one:
                yield f"block [{listed(space, block)}]"
        yield from ("  " + line for line in group_lines(group, factor, numbers))
    if one:
        yield f"Q{number} is the quotient by {factor}, acting on the other points."
    else:
        yield (
            f"Q{number} is the quotient by these copies, acting on the points outside the blocks "
            f"and on one point of each: {listed(space, wreath.marks)}."
        )


def listed(space: Space, points: Iterable[int]) -> str:
    """The user's points, with commas."""
    return ", ".join(space.points[x] for x in points)


def spell(space: Space, perm: Perm) -> str:
    """A permutation in cycles, on the user's points."""
    return "".join(f"({','.join(space.points[x] for x in cycle)})" for cycle in cycles_of(perm)) or "()"
