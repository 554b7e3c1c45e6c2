"""A chain on another base, for a group whose order is known."""

from math import prod
from typing import Any

from ..elementary.chains import Chain
from ..elementary.trees import Tree
from ..reading import array, fields, require


def change_base(chain: Chain, evidence: Any) -> Chain:
    """Let G >= L_0 >= L_1 >= ..., where L_i fixes the first i points of a list. If the orbits of the next
    points under these groups have lengths whose product is |G|, each L_i is the whole stabiliser.

    `chain` is complete for G, the group of its program's generators.
    """
    base, levels = fields(evidence, "base levels", "a change of base")
    space, program = chain.space, chain.program
    with space.ledger.step("change of base", before=chain) as shown:
        new = Chain(program, [space.number(point, "a base point") for point in array(base, "base")])
        named = [program.positions(each, "a level") for each in array(levels, "levels", len(new.base))]
        for level, positions in enumerate(named):
            generators = new.generators[level] = program.select(positions)
            if level:
                point = new.base[level - 1]
                require(
                    program.derives(named[level - 1], positions), "a level is not built from the one above"
                )
                require(all(each[point] == point for each in generators), "a level moves an earlier point")
            new.trees[level] = Tree(space, generators, new.base[level])
        require(prod(new.sizes()) == prod(chain.sizes()), "the orbit lengths do not multiply to the order")
        new.named, shown["levels"] = chain.named, named
    return new
