"""Orbits and Schreier trees."""

from collections.abc import Sequence

from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json, about
from certify.support.attempt import Attempt

Edges = dict[int, list[tuple[int, int]]]  # for each point, its neighbours and the labels that lead there


def schreier_graph(generators: Sequence[Permutation]) -> Edges:
    """The edges of each generator and its inverse, labelled l and -l for the l-th."""
    edges: Edges = {}
    for label, generator in enumerate(generators, 1):
        for cycle in generator.cycles:
            for i, point in enumerate(cycle):
                edges.setdefault(point, []).extend(
                    [(cycle[i + 1 - len(cycle)], label), (cycle[i - 1], -label)]
                )
    return edges


def schreier_vector(edges: Edges, root: int) -> Json:
    """A breadth-first tree: its points, and each one's parent and label."""
    points, seen = [root], {root}
    parents: list[int | None] = [None]
    labels = [0]
    for point in points:
        for image, label in edges.get(point, ()):
            if image not in seen:
                seen.add(image)
                points.append(image)
                parents.append(point)
                labels.append(label)
    return {"orbit": points, "parent": parents, "label": labels}


def orbit(group: Group, point: int, attempt: Attempt | None = None) -> Json:
    """A certificate for the orbit of a point."""
    vector = schreier_vector(schreier_graph(group.generators), point)
    return about(group, "orbit", vector, point=point, answer=sorted(vector["orbit"]))


def tree(group: Group, point: int, attempt: Attempt | None = None) -> Json:
    """A certificate for a Schreier tree at a point."""
    return about(
        group, "tree", {}, point=point, answer=schreier_vector(schreier_graph(group.generators), point)
    )
