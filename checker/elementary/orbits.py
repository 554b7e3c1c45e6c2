"""Orbits and Schreier trees."""

from typing import Any

from ..ledger import Ledger
from ..permutations.claims import Setting, own_fields
from ..reading import array, brief, fields, integer, require


def check_schreier_vector(setting: Setting, tree: Any) -> set[int]:
    """A set that is reached from the root and closed under the generators is the root's orbit."""
    space, generators, root = setting.space, setting.generators, setting.points[0]
    orbit, parents, labels = fields(tree, "orbit parent label", "the tree")
    points = [space.number(point, "a point of the tree") for point in array(orbit, "orbit")]
    children: dict[int, list[int]] = {point: [] for point in points}
    edges = zip(
        points, array(parents, "parent", len(points)), array(labels, "label", len(points)), strict=True
    )
    with space.ledger.step("orbit closure", root=root, tree=tree):
        require(len(children) == len(points), "the tree repeats a point")
        require(root in children, "the tree lacks its root")
        for point, above, label in edges:
            require(abs(integer(label, "a label")) <= len(generators), "a label names no generator")
            if point == root:
                require(above is None and label == 0, "the root must have parent null and label 0")
                continue
            parent = space.number(above, "a parent")
            require(parent in children and label != 0, "a point has no edge from the tree")
            source, target = (parent, point) if label > 0 else (point, parent)
            require(
                generators[abs(label) - 1][source] == target, f"the edge to {space.points[point]} is wrong"
            )
            children[parent].append(point)
        reached = [root]
        for point in reached:  # the list grows as it is read
            reached += children[point]
        require(len(reached) == len(points), "some point is not joined to the root")
        for generator in generators:
            require(all(generator[point] in children for point in points), "a point leaves the claimed orbit")
    return set(points)


def check_orbit(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer lists the orbit of the point, in any order."""
    point, answer = own_fields(claim, "point answer")
    setting = Setting(claim, ledger, points=[point])
    orbit = check_schreier_vector(setting, evidence)
    listed = [setting.space.number(each, "a point of the answer") for each in array(answer, "the answer")]
    require(sorted(listed) == sorted(orbit), "the answer does not list each point of the tree once")
    return f"the orbit of {point} under {setting.text} is {brief(str(answer))}"


def check_tree(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer is a Schreier tree for the orbit of the point."""
    point, answer = own_fields(claim, "point answer")
    fields(evidence, "", "the evidence")
    setting = Setting(claim, ledger, points=[point])
    check_schreier_vector(setting, answer)
    vectors = ", ".join(f"{key} {brief(str(answer[key]))}" for key in ("orbit", "parent", "label"))
    return f"a Schreier tree at {point} for {setting.text} has {vectors}"
