"""A lower bound for the order of a subgroup, through the reductions of the group that holds it."""

from collections.abc import Sequence
from typing import Any

from ..elementary.groups import Group
from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.space import Space
from ..reading import array, fields, require


def lower_bound(group: Group, members: Sequence[Perm], evidence: Any) -> list[int]:
    """Numbers whose product is at most |H|, for the group H that some members of `group` generate.

    At each reduction, |H| is the order of its image times that of its part in the kernel.
    """
    listed, described = fields(evidence, "copies quotient", "generated")
    factors: list[int] = []
    with group.ledger.step("copies on blocks"):
        for quotient, kinds in zip(
            group.quotients, array(listed, "copies", len(group.quotients)), strict=True
        ):
            images = [quotient.image(each) for each in members]
            trivial = [image == quotient.space.identity for image in images]
            with group.ledger.step("part in the kernel"):
                factors += in_kernel(
                    quotient.source, quotient.blocks, members, trivial, array(kinds, "copies")
                )
            members = images
        return factors + Group(group.chain.space, members, described).factors()


def in_kernel(
    space: Space, blocks: list[list[int]], members: Sequence[Perm], trivial: list[bool], kinds: list[Any]
) -> list[int]:
    """The members with a trivial image that move just one block generate a group. Its conjugates under H
    lie in the kernel, with one on each image of the block, and groups on disjoint blocks multiply.

    Blocks of one kind have the same such members, place by place, so one description serves them all.
    """
    owner = {point: b for b, block in enumerate(blocks) for point in block}
    place = {point: i for block in blocks for i, point in enumerate(block)}
    inside: list[list[list[int]]] = [[] for _ in blocks]
    for member in (each for each, is_trivial in zip(members, trivial, strict=True) if is_trivial):
        if len(moved := {owner[point] for point in space.moved(member)}) == 1:
            space.ledger.hold(LOOP * len(blocks[b := moved.pop()]))
            inside[b].append([place[member[point]] for point in blocks[b]])
    acting = [each for each, is_trivial in zip(members, trivial, strict=True) if not is_trivial]
    factors: list[int] = []
    counted: set[int] = set()
    for kind in kinds:
        points, described = fields(kind, "blocks group", "a kind of block")
        chosen = [owner.get(space.number(point, "a block's point"), -1) for point in array(points, "blocks")]
        require(min(chosen, default=-1) >= 0, "a kind must name blocks by their points")
        first, before = chosen[0], len(counted)
        for b in chosen:
            require(b not in counted, "an orbit of blocks is counted twice")
            require(inside[b] == inside[first], "two blocks of one kind have different generators")
            counted.update(owner[point] for point in space.orbit(acting, blocks[b][0]))
        inner = Space((space.points[point] for point in blocks[first]), space.ledger)
        images = (
            {x: blocks[first][i] for x, i in zip(blocks[first], each, strict=True)} for each in inside[first]
        )
        with space.ledger.step("copies", blocks=points, count=len(counted) - before):
            own = Group(inner, [inner.adopt(space, each) for each in images], described)
        factors += own.factors() * (len(counted) - before)
    return factors
