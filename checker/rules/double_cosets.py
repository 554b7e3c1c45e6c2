"""Sims's test, which needs a few sifts for each orbit of the stabiliser and not for each point."""

from itertools import groupby
from math import prod
from typing import Any

from ..elementary.chains import Chain
from ..elementary.trees import SHALLOW, Tree
from ..permutations.arithmetic import Perm
from ..reading import array, fields, integer, require


def check_double_cosets(chain: Chain, step: Any) -> None:
    """Let H fix the point a, and L = <H, Z>. In each H-orbit on aL take a point r and t(r) in L
    with a t(r) = r, t(a) = 1, and for y = r h put v(y) = t(r) h. Then L_a = H provided that:

    1. t(r) c t(r)^-1 lies in H for generators c of each stabiliser H_r;
    2. for each z in Z, with some K <= H that fixes a z^-1, v(y) z v(y z)^-1 lies in H for one y
       in each K-orbit on aL.

    On blocks, H may move a. The same hypotheses then give L_a = H_a.
    """
    rule, generators, further, suborbits, claimed = fields(
        step, "rule generators further suborbits index", "the step"
    )
    space, program, count = chain.space, chain.program, integer(claimed, "index", 2)
    on_blocks = rule == "block-double-coset"
    with chain.step("Sims's double-coset test" + " on blocks" * on_blocks, count) as shown:
        named, level = chain.read_top(generators)
        require(
            on_blocks or level < chain.level_of(chain.generators[0]), "the group so far moves the base point"
        )
        added = program.positions(further, "further")
        require(program.derives(named, added), "a further generator is not built from the generators")
        tree = Tree(space, program.select(chain.named + added), chain.base[level])
        require(len(tree.edges) == count * chain.sizes()[level], "the orbit does not grow by the index")
        order = prod(chain.sizes())
        stabilisers = dict(check_stabiliser(chain, order, each) for each in array(suborbits, "suborbits"))
        known = level if on_blocks else level + 1  # H fixes the base points before this one
        if known < len(chain.base):
            stabilisers[chain.base[known]] = chain.generators[known + 1]
        points = chain.test_points(program.select(chain.named + added))
        suborbit_of = check_cosets_well_defined(chain, points, tree, stabilisers)
        for position in added:
            check_cosets_permuted(chain, points, tree, suborbit_of, stabilisers, position)
        shown.update(level=level, tree=tree, generators=named, further=added)
        chain.replace_top(level, tree, named)
        for position in named:
            chain.require_member(program.elements[position], "generator", generator=position)


def check_stabiliser(chain: Chain, order: int, suborbit: Any) -> tuple[int, list[Perm]]:
    """Elements of H_r generate it if a chain built from them reaches |H| / |rH|. Gives r and them."""
    point, generators, base, strong = fields(suborbit, "point generators base strong", "a suborbit")
    space, program = chain.space, chain.program
    root = space.number(point, "a suborbit's point")
    named, built = program.positions(generators, "generators"), program.positions(strong, "strong")
    require(program.derives(chain.named, named), "a stabiliser generator is not built from the group so far")
    require(all(c[root] == root for c in program.select(named)), "a stabiliser generator moves its point")
    require(program.derives(named, built), "a strong generator is not built from the stabiliser generators")
    elements, sizes = program.select(built), [len(space.orbit(chain.generators[0], root))]
    points = [space.number(each, "a base point") for each in array(base, "base")]
    for each in points:
        sizes.append(len(space.orbit(elements, each)))
        require(sizes[-1] > 1, "a base point of a stabiliser is not moved")
        elements = [element for element in elements if element[each] == each]
    require(prod(sizes) == order, "the stabiliser generators are not shown to generate it")
    space.ledger.note("suborbit", point=root, generators=named, strong=built, base=points, sizes=sizes)
    return root, program.select(named)


def check_cosets_well_defined(
    chain: Chain, points: Perm, tree: Tree, stabilisers: dict[int, list[Perm]]
) -> dict[int, Tree]:
    """Hypothesis 1. Gives, for each point, a tree of its H-orbit that is rooted at that orbit's r."""
    space, subgroup = chain.space, chain.generators[0]
    depth = SHALLOW if points is space.identity else 3 * SHALLOW  # short cuts save little on a sample
    suborbit_of: dict[int, Tree] = {}
    for root in [tree.root, *stabilisers, *tree.edges]:
        if root not in suborbit_of and root in tree.edges:
            suborbit = Tree(space, subgroup, root, depth)
            suborbit_of.update(dict.fromkeys(suborbit.edges, suborbit))
            if len(suborbit.edges) == 1:
                stabilisers[root] = subgroup
            require(root in stabilisers, f"the suborbit of {space.points[root]} has no stabiliser")
            if root != tree.root:
                carrier = tree.multiply(points, root)
                for c in stabilisers[root]:
                    conjugate = tree.divide(space.product(carrier, c), root)
                    chain.require_member(
                        conjugate, "stabiliser conjugate", 0, points, suborbit=suborbit, of=c
                    )
    return suborbit_of


def check_cosets_permuted(
    chain: Chain,
    points: Perm,
    tree: Tree,
    suborbit_of: dict[int, Tree],
    stabilisers: dict[int, list[Perm]],
    position: int,
) -> None:
    """Hypothesis 2 for one z. K is the stabiliser of a z^-1 if that is known, and otherwise trivial."""
    space, z = chain.space, chain.program.elements[position]
    fixing = stabilisers.get(space.inverse(z)[tree.root], [])
    chosen = [y for y, _ in space.orbits(fixing, suborbit_of)]  # each is as near to its r as can be
    space.ledger.expect(len(chosen) * space.cost * (len(chain.base) + 8))
    for start, group in groupby(chosen, suborbit_of.__getitem__):
        carrier = tree.multiply(points, start.root)
        for y in group:
            end, moved = suborbit_of[z[y]], space.product(start.multiply(carrier, y), z)
            product = tree.divide(end.divide(moved, z[y]), end.root)
            origin = {"further": position, "point": y, "start": start, "end": end}
            chain.require_member(product, "coset product", 0, points, **origin)
    if points is not space.identity:  # at every point, the products above imply this
        for element in fixing:
            rest, _ = chain.sift(space.conjugate(element, z))
            require(rest == space.identity, "a conjugate of K does not sift through the chain")
