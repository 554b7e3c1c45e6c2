"""Orbits, blocks, primitivity and transitivity. docs/spec/rules-actions.md has the proofs."""

from collections.abc import Iterable
from typing import Any

from ..elementary.groups import Group, decimal_product
from ..ledger import Ledger
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, boolean, brief, choice, fields, integer, read_word, require
from ..rules.jordan import joined_classes
from .facts import Perms, is_prime, moved_points, order_of


def read_points(space: Space, value: Any, what: str) -> list[int]:
    """A list of points in play."""
    return [space.number(point, f"a point of {what}") for point in array(value, what)]


def require_partition(space: Space, answer: Any, parts: Iterable[Iterable[int]], what: str) -> None:
    """Check that the answer lists just these parts, with both them and their points in any order."""
    listed = [read_points(space, part, "a part of the answer") for part in array(answer, "the answer")]
    require(sorted(map(sorted, listed)) == sorted(map(sorted, parts)), f"the answer does not list the {what}")


def orbits_of(space: Space, generators: Perms) -> list[set[int]]:
    """The orbits on the moved points."""
    orbits = [orbit for _, orbit in space.orbits(generators, moved_points(space, generators))]
    with space.ledger.step("orbit closure", orbits=orbits):
        return orbits


def blocks_of(space: Space, generators: Perms, points: list[int]) -> list[list[int]]:
    """The finest invariant partition of the points in play that joins `points`."""
    blocks = joined_classes(space, generators, points)
    joined = {point for block in blocks for point in block}
    blocks += [[point] for point in range(len(space.points)) if point not in joined]
    with space.ledger.step("finest block system", points=points, blocks=blocks):
        return blocks


def check_orbits(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The checker finds the orbits for itself."""
    (answer,) = own_fields(claim, "answer")
    fields(evidence, "", "the evidence")
    setting = Setting(claim, ledger)
    require_partition(setting.space, answer, orbits_of(setting.space, setting.generators), "orbits")
    return f"the orbits of {setting.text} on its moved points are {brief(str(answer))}"


def check_blocks(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The checker joins the points, and then the images of any two that are joined."""
    points, answer = own_fields(claim, "points answer")
    fields(evidence, "", "the evidence")
    setting = Setting(claim, ledger, points=array(points, "points"))
    blocks = blocks_of(setting.space, setting.generators, setting.points)
    require_partition(setting.space, answer, blocks, "blocks")
    return (
        f"the finest block system of {setting.text} that joins {brief(str(points))} is {brief(str(answer))}"
    )


def require_intransitive(setting: Setting, evidence: Any) -> None:
    """Check that there are two orbits."""
    fields(evidence, "by", "the evidence")
    require(len(orbits_of(setting.space, setting.generators)) > 1, "the group is transitive")


def require_imprimitive(setting: Setting, evidence: Any) -> None:
    """Check that G is transitive, and has more than one block and fewer blocks than points."""
    space, generators = setting.space, setting.generators
    points = read_points(space, fields(evidence, "by points", "the evidence")[1], "points")
    require(len(orbits_of(space, generators)) == 1, "the group is not transitive")
    require(1 < len(blocks_of(space, generators, points)) < len(space.points), "the blocks are trivial")


def require_primitive(space: Space, generators: Perms, evidence: Any) -> None:
    """A transitive group of prime degree is primitive. So is G if it has a subgroup H that fixes a
    point a, and each other orbit of H holds a point a g for which <H, g> is transitive."""
    moved = moved_points(space, generators)
    if choice(evidence, "by", ["degree", "suborbits"], "the evidence") == "degree":
        fields(evidence, "by", "the evidence")
        with space.ledger.step("prime degree", moved=moved):
            require(not moved or is_prime(space, len(moved)), "the degree is not prime")
            require(len(orbits_of(space, generators)) <= 1, "the group is not transitive")
        return
    _, lines, point, positions, words = fields(evidence, "by program point fixing moving", "the evidence")
    with space.ledger.step("primitivity test", moved=moved) as shown:
        program, root = Program(space, generators, lines), space.number(point, "the point")
        fixing = program.select(program.positions(positions, "fixing"))
        require(all(h[root] == root for h in fixing), "an element of the subgroup moves the point")
        covered = {root}
        for value in array(words, "moving"):
            g = program.evaluate(word := read_word(value, len(program.elements)))
            require(sorted(space.orbit([*fixing, g], root)) == moved, "a subgroup is not transitive")
            suborbit = space.orbit(fixing, g[root])
            covered |= suborbit
            space.ledger.note("suborbit", word=word, element=g, suborbit=suborbit)
        require(sorted(covered) == moved, "an orbit of the subgroup is left out")
        shown.update(program=program, root=root, fixing=fixing)


def check_primitive(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is primitive on its moved points, or is not."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    if boolean(answer, "the answer"):
        require_primitive(setting.space, setting.generators, evidence)
    elif choice(evidence, "by", ["orbits", "blocks"], "the evidence") == "orbits":
        require_intransitive(setting, evidence)
    else:
        require_imprimitive(setting, evidence)
    return f"{setting.text} is {'' if answer else 'not '}primitive on its moved points"


def transitivity_of(setting: Setting, evidence: Any) -> int:
    """An imprimitive group is not 2-transitive, and Sym(n) and Alt(n) are n- and (n - 2)-transitive.
    Any group is k-transitive just if its first k basic orbits have n, n - 1, ... points."""
    space, degree = setting.space, len(setting.space.points)
    way = choice(evidence, "by", ["orbits", "blocks", "order", "chain"], "the evidence")
    if way == "orbits":
        require_intransitive(setting, evidence)
        return 0
    if way == "blocks":
        require_imprimitive(setting, evidence)
        return 1
    _, described = fields(evidence, "by group", "the evidence")
    if way == "order":
        order = decimal_product(order_of(space, setting.generators, described))
        if order == decimal_product(range(1, degree + 1)):
            return degree
        require(order == decimal_product(range(3, degree + 1)), "the order is neither n! nor n!/2")
        return degree - 2
    group = Group(space, setting.generators, described)
    require(not group.quotients, "the chain is that of a quotient")
    sizes = [*group.chain.sizes(), *[1] * degree]
    return next((k for k in range(degree) if sizes[k] != degree - k), degree)


def check_transitivity(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The answer is the largest k for which G is k-transitive on its moved points."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    with ledger.step("multiple transitivity"):
        found = transitivity_of(setting, evidence)
        require(integer(answer, "the answer") == found, f"the transitivity is {found}")
    return f"{setting.text} has transitivity {answer} on its moved points"
