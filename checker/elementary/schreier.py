"""The elementary rule."""

from typing import Any

from ..reading import fields, integer, require
from .chains import Chain
from .trees import Tree


def check_schreier(chain: Chain, step: Any) -> None:
    """Let H <= G = <X>, and let U be m elements of G, one of them 1. If each u x with u in U and
    x in X lies in a coset H u' with u' in U, then |G : H| <= m.

    U has an element for each translate of the orbit of H at the base point; mostly H fixes that
    point, and U is the whole transversal. If G's orbit is m times H's, the stabilisers agree.
    """
    _, generators, claimed = fields(step, "rule generators index", "the step")
    space, count = chain.space, integer(claimed, "index", 2)
    with chain.step("Schreier's lemma", count) as shown:
        named, level = chain.read_top(generators)
        elements, block = chain.program.select(named), space.from_images(chain.trees[level].edges)
        tree = Tree(space, elements, chain.base[level])
        require(len(tree.edges) == count * len(block), "the orbit does not grow by the index")
        leader: dict[int, int] = {}
        leaders = []
        for point in tree.edges:
            if point not in leader:
                leaders.append(point)
                require(len(leaders) <= count, "the translates of the smaller orbit overlap")
                translate = tree.multiply(block, point) if len(block) > 1 else [point]
                leader.update(dict.fromkeys(translate, point))
        points = chain.test_points(elements)
        for point in leaders:
            carrier = tree.multiply(points, point)
            for position, generator in zip(named, elements, strict=True):
                image = leader[generator[point]]
                product = tree.divide(space.product(carrier, generator), image)
                origin = {"point": point, "generator": position, "image": image}
                chain.require_member(product, "Schreier generator", level, points, **origin)
        shown.update(level=level, tree=tree, generators=named, leaders=leaders)
        chain.replace_top(level, tree, named)
