"""The rule for solvable sections."""

from typing import Any

from ..elementary.chains import Chain
from ..elementary.trees import Tree
from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..reading import fields, index, integer, require, within

MAX_LISTED = 2**24


def check_normal_step(chain: Chain, step: Any) -> None:
    """If z normalises H and z^m lies in H, then |<H, z>| <= m |H|.

    What is left of z after sifting joins the chain. If it makes one orbit m times as long, the
    bound is met, and the chain is complete again.
    """
    _, element, claimed = fields(step, "rule element index", "the step")
    space, program, count = chain.space, chain.program, integer(claimed, "index", 2)
    position = index(element, len(program.elements), "element")
    with chain.step("normal step", count, element=position) as shown:
        z = program.elements[position]
        support = space.moved(z)
        for other, h in zip(chain.named, program.select(chain.named), strict=True):
            space.ledger.spend(LOOP + min(space.cost, len(support)))
            if any(h[point] != point for point in support):  # disjoint permutations commute
                conjugate = space.conjugate(h, z)
                if conjugate != h:
                    chain.require_member(conjugate, "conjugate", generator=other)
        chain.require_member(space.power(z, count), "power")
        rest, path = chain.sift(z)
        level = chain.level_of([rest])
        require(level < len(chain.base), "the element enlarges no basic orbit")
        tree = Tree(space, [*chain.generators[level], rest], chain.base[level])
        require(
            len(tree.edges) == count * len(chain.trees[level].edges), "the orbit does not grow by the index"
        )
        shown.update(level=level, tree=tree, rest=rest, path=path)
        enlarge(chain, level, tree, position, rest)


def enlarge(chain: Chain, level: int, tree: Tree, position: int, rest: Perm) -> None:
    """Name the element at `position`, and add what is left of it to the levels down to `level`."""
    within(sum(map(len, chain.generators)), MAX_LISTED, "the number of generators in all levels")
    chain.space.ledger.hold(chain.space.cost)
    chain.trees[level], chain.named = tree, [*chain.named, position]
    chain.generators[: level + 1] = [[*each, rest] for each in chain.generators[: level + 1]]
