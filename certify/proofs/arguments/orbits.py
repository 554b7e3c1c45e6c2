"""Orbits and Schreier trees."""

from collections import Counter

from certify.proofs.arguments import Data
from certify.proofs.parts.notation import claimed_group, named
from certify.proofs.pictures import MOST_NODES, Bars, Edge, Graph, Node
from certify.proofs.values import Record, Rows, Word
from checker.ledger import Derivation

DEEPEST, MOST_BARS = 16, 16


def orbit(derivation: Derivation) -> Data:
    """The data for queries/orbit.j2 and queries/tree.j2."""
    group, root = claimed_group(derivation), derivation.claim["point"]
    tree = named(derivation.steps, "orbit closure")[0].values["tree"]
    children: dict[int, list[int]] = {point: [] for point in tree["orbit"]}
    labels = dict(zip(tree["orbit"], tree["label"], strict=True))
    parents = dict(zip(tree["orbit"], tree["parent"], strict=True))
    for point, parent in parents.items():
        if point != root:
            children[parent].append(point)
    reached, depths = [root], {root: 0}
    for point in reached:  # the list grows as it is read
        reached += children[point]
        depths.update(dict.fromkeys(children[point], depths[point] + 1))

    def edge(point: int) -> Record:
        label = Word([(group.names[abs(labels[point]) - 1], 1 if labels[point] > 0 else -1)])
        return Record(parent=parents[point], label=label, point=point)

    edges, depth = Rows(reached[1:], edge), depths[reached[-1]]
    drawn = len(reached) <= MOST_NODES and depth <= DEEPEST
    return {
        "group": group.record(),
        "point": root,
        "orbit": sorted(reached),
        "edges": edges,
        "depth": depth,
        "drawn": drawn,
        "picture": tree_picture(root, edges) if drawn else depth_picture(list(depths.values())),
        "band": -(-(depth + 1) // MOST_BARS),
    }


def tree_picture(root: int, edges: Rows[Record]) -> Graph:
    """The whole tree."""
    nodes = [Node(root, root, marked=True), *(Node(edge.point, edge.point) for edge in edges)]
    return Graph(nodes, [Edge(edge.parent, edge.point, edge.label) for edge in edges], tree=True)


def depth_picture(depths: list[int]) -> Bars:
    """The number of points at each depth, or in each band of depths."""
    band = -(-(max(depths) + 1) // MOST_BARS)
    return Bars(sorted(Counter(depth - depth % band for depth in depths).items()))


ARGUMENTS = {"orbit": orbit, "tree": orbit}
