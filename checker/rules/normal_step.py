"""The rule for solvable sections."""

from typing import Any

from ..elementary.chains import Chain
from ..elementary.trees import Tree
from ..ledger import LOOP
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
    with space.ledger.step("normal step", index=count, element=position, below=list(chain.trees)) as shown:
        z = program.elements[position]
        for other in chain.named:
            if not program.support(other) & program.support(position):  # disjoint permutations commute
                space.ledger.spend(LOOP + space.cost)
                continue
            conjugate = space.product(space.inverse(z), program.elements[other], z)
            if conjugate != program.elements[other]:
                chain.require_member(conjugate, "conjugate", generator=other)
        chain.require_member(space.power(z, count), "power")
        rest, path = chain.sift(z)
        level = chain.level_of([rest])
        require(level < len(chain.base), "the element enlarges no basic orbit")
        tree = Tree(space, [*chain.generators[level], rest], chain.base[level])
        require(
            len(tree.edges) == count * len(chain.trees[level].edges), "the orbit does not grow by the index"
        )
        shown.update(level=level, tree=tree, rest=rest, path=path, subgroup=chain.named)
        listed = sum(map(len, chain.generators))
        within(listed, MAX_LISTED, "the number of generators in all levels")
        space.ledger.hold(space.cost)
        space.ledger.spend(listed + len(chain.base))
        chain.trees[level], chain.named = tree, [*chain.named, position]
        chain.generators[: level + 1] = [[*each, rest] for each in chain.generators[: level + 1]]
