"""The alternating groups that Jordan's theorem finds, and the group that is left."""

from collections.abc import Sequence

from certify.proofs.parts.notation import Generated, Name, Symbols, points_of
from certify.proofs.values import Permutation, Record, Rows, Symbol, Word
from checker.ledger import Step
from checker.permutations.arithmetic import Perm, cycles_of
from checker.permutations.space import Space
from checker.rules.jordan import Quotient

Conjugate = tuple[list[int], int, int | None]  # a cycle, and the cycle and generator that give it


def quotient(symbols: Symbols, group: Generated, image: Generated, step: Step, fixed: set[str]) -> Record:
    """One use of the theorem, which takes the generators of `group` to those of `image`."""
    checked, program, space = step.values["quotient"], step.values["program"], group.space
    names, lines = symbols.program(group, program)
    cycle = program.elements[step.values["cycle"]]
    blocks = [Record(name=symbols.fresh("Ω"), points=points_of(space, block)) for block in checked.blocks]
    free = [sum(space.points[point] not in fixed for point in block) for block in checked.blocks]
    return Record(
        kind="jordan",
        group=group.record(),
        lines=lines,
        cycle=Record(name=names[step.values["cycle"]], value=Permutation(space, cycle)),
        conjugates=conjugates(symbols, group, names[step.values["cycle"]], cycle),
        blocks=blocks,
        size=len(checked.blocks[0]),
        kernel=Symbol("N", image.symbol.index),
        map=Symbol("φ", image.symbol.index),
        image=image.record(),
        images=Rows(range(len(group.names)), lambda at: image_of(group, image, at)),
        free=[count for count in free if count > 2],
    )


def image_of(group: Generated, image: Generated, position: int) -> Record:
    """A generator, and the name and value of its image."""
    value = Permutation(image.space, image.elements[position])
    return Record(of=group.names[position], name=image.names[position], value=value)


def conjugates(symbols: Symbols, group: Generated, name: Name, cycle: Perm) -> Rows[Record]:
    """Conjugates of the cycle that link the points of each block."""
    found = linking_conjugates([next(cycles_of(cycle))], group.elements)
    names = [name, *(symbols.fresh("c") for _ in found[1:])]

    def row(position: int) -> Record:
        points, source, generator = found[position]
        by, written = group.names[generator or 0], [group.space.points[point] for point in points]
        space = Space(written, group.space.ledger)
        value = Permutation(space, space.permutation([written]))
        return Record(name=names[position], word=Word([(by, -1), (names[source], 1), (by, 1)]), value=value)

    return Rows(range(1, len(found)), row)


def linking_conjugates(cycles: list[list[int]], generators: Sequence[Perm]) -> list[Conjugate]:
    """Each cycle, then each conjugate of an earlier one by a generator, if it joins points anew."""
    parent: dict[int, int] = {}

    def root(point: int) -> int:
        while point in parent:
            parent[point] = parent.get(parent[point], parent[point])
            point = parent[point]
        return point

    def joins(points: list[int]) -> bool:
        first, *others = {root(point) for point in points}
        parent.update(dict.fromkeys(others, first))
        return bool(others)

    found: list[Conjugate] = [
        (cycle, position, None) for position, cycle in enumerate(cycles) if joins(cycle)
    ]
    for source, (points, _, _) in enumerate(found):  # the list grows as it is read
        for position, generator in enumerate(generators):
            if joins(image := [generator[point] for point in points]):
                found.append((image, source, position))
    return found


def giant(group: Generated, checked: Quotient) -> Record | None:
    """If one block holds every point that the group moves: the name of an odd generator, if there is one."""
    identity, block = checked.space.identity, checked.blocks[0]
    last = {checked.space.numbers[checked.source.points[point]] for point in block[-2:]}
    cycles = [cycle for image in checked.generators for cycle in cycles_of(image)]
    if len(checked.blocks) > 1 or any(set(cycle) != last for cycle in cycles):
        return None
    odd = (name for name, image in zip(group.names, checked.generators, strict=True) if image != identity)
    return Record(odd=next(odd, None))
