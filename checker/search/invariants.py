"""The colourings and the graphs that objects and groups give, and that a symmetry must therefore respect."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import isqrt, prod
from typing import NamedTuple

from ..elementary.trees import Tree
from ..ledger import LOOP
from ..permutations.arithmetic import Perm, cycles_of
from ..permutations.space import Space
from .objects import Object
from .refinement import Colouring, Digraph, Name

SET = 32  # the memory of a small set, of which orbits and graphs may have one for each point

Invariants = tuple[list[Colouring], list[Digraph]]


class Sized(NamedTuple):
    """A group by its generators, and its verified order."""

    generators: Sequence[Perm]
    order: int


def of_object(space: Space, thing: Object) -> tuple[int, Invariants]:
    """The number of vertices, which are the points and one for each of some sets, and what they carry."""
    size, colourings, graphs = len(space.points), list[Colouring](), []
    elements = thing.permutations(space)
    for position, (role, part) in enumerate(zip(thing.roles, thing.parts, strict=True)):
        arcs: list[tuple[int, int]]
        numbers: dict[int, int]
        if role == "set":
            colourings.append(((role, position), {x: 1 for (x,) in part}))
            continue
        if role == "sets":
            arcs = [(vertex, x) for vertex, item in enumerate(part, size) for x in item]
            numbers, size = dict(enumerate(map(len, part), size)), size + len(part)
        elif role == "element":
            arcs, cycles = [*part], cycles_of(elements[position])
            numbers = {x: len(cycle) for cycle in cycles for x in cycle}
        else:
            arcs = [*part] if role == "digraph" else [(min(edge), max(edge)) for edge in part]
            numbers = Counter(x for edge in part for x in edge)
        colourings.append(((role, position), numbers))
        back = [(y, x) for x, y in arcs]
        for way, listed in enumerate({"element": [arcs], "digraph": [arcs, back]}.get(role, [arcs + back])):
            space.ledger.spend(4 * LOOP * (size + len(listed)))
            space.ledger.hold(SET * size + 8 * len(listed))
            rows: list[set[int]] = [set() for _ in range(size)]
            for x, y in listed:
                rows[x].add(y)
            graphs.append(Digraph(("arcs", position, way), rows, space.ledger))
    return size, (colourings, graphs)


def orbits(space: Space, generators: Sequence[Perm]) -> list[set[int]]:
    """All the orbits, the longest first."""
    found = space.orbits(generators, range(len(space.points)))
    return sorted((orbit for _, orbit in found), key=len, reverse=True)


def unordered_orbits(space: Space, generators: Sequence[Perm], level: int) -> Invariants:
    """The length of each point's orbit, and a graph that joins an orbit's points if another is as long."""
    found = orbits(space, generators)
    lengths, orbit_of = Counter(map(len, found)), {x: orbit for orbit in found for x in orbit}
    rows = [
        orbit if len(orbit) > 1 and lengths[len(orbit)] > 1 else () for _, orbit in sorted(orbit_of.items())
    ]
    colouring = ("orbit lengths", level), {x: len(orbit) for x, orbit in orbit_of.items()}
    return [colouring], [Digraph(("same orbit", level), rows, space.ledger)] if any(rows) else []


def orbital(space: Space, generators: Sequence[Perm], x: int, y: int, name: Name) -> Digraph:
    """The graph whose arcs are the images of (x, y) under a group."""
    rows: list[set[int]] = [set() for _ in space.points]
    rows[x].add(y)
    fresh = {x: {y}}
    while fresh:
        arcs, reached = sum(map(len, fresh.values())), dict[int, set[int]]()
        space.ledger.spend(space.scan + LOOP * (arcs + 4 * len(fresh)) * len(generators))
        for generator in generators:
            space.ledger.hold(2 * arcs // len(generators))
            for start, ends in fresh.items():
                if new := {generator[end] for end in ends} - rows[generator[start]]:
                    rows[generator[start]] |= new
                    reached.setdefault(generator[start], set()).update(new)
        fresh = reached
    return Digraph(name, rows, space.ledger)


def coset(space: Space, group: Sized, fixing: Sized, x: int, y: int, name: Name) -> Digraph:
    """The graph that joins each point to its images under the members that take x to y. `fixing` fix x."""
    tree, rows = Tree(space, group.generators, x), dict[int, list[int]]()
    if y in tree.edges:
        member = tree.forward(y)
        for orbit in orbits(space, fixing.generators):
            rows.update(dict.fromkeys(orbit, [member[point] for point in orbit]))
    return Digraph(name, [rows.get(point, []) for point in space.identity], space.ledger)


def stabilisers(space: Space, group: Sized, base: Sequence[int]) -> tuple[list[Tree], list[Sized]]:
    """A tree at each of these points, and the stabiliser of the first j of them, for each j from 0.

    A tree's labels are members that fix the earlier points. So the trees' sizes multiply to at most the
    order, and once they reach it each member is a product of one u(y) from each tree.
    """
    trees, members = [Tree(space, [], point) for point in base], products(space, group.generators)
    while prod(len(tree.edges) for tree in trees) < group.order:
        rest = next(members)
        space.ledger.spend(4 * LOOP * len(trees))
        for level, tree in enumerate(trees):
            if rest[tree.root] not in tree.edges:
                trees[level] = Tree(space, [*tree.labels, rest], tree.root)
                break
            if rest[tree.root] != tree.root:
                rest = space.product(rest, tree.back(rest[tree.root]))
        else:
            if rest != space.identity:
                trees.append(Tree(space, [rest], next(cycles_of(rest))[0]))
    below = [Sized([], 1)]
    for tree in reversed(trees):
        below.append(Sized([*tree.labels, *below[-1].generators], len(tree.edges) * below[-1].order))
    return trees, [group, *below[-2::-1]][: len(base) + 1]


def products(space: Space, generators: Sequence[Perm]) -> Iterator[Perm]:
    """Ever longer products, in a fixed order that has no period. No verdict depends on which they are."""
    slots, element, turn = [*generators] * (1 + 5 // len(generators)), space.identity, 0
    while True:
        turn, this = turn + 1, turn % len(slots)
        other = (this + 1 + isqrt(2 * turn**3) % (len(slots) - 1)) % len(slots)
        slots[this] = space.product(slots[this], slots[other])
        element = space.product(element, slots[this])
        yield element
