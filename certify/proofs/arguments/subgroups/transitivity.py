"""Orbits, blocks, primitivity and transitivity, as data for their templates."""

from collections.abc import Sequence

from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Generated, element, named, points_of, word_in
from certify.proofs.values import Data, Record, Rows
from checker.ledger import Derivation, Step


def reached(group: Generated, root: int) -> Rows[Record]:
    """For each other point of an orbit, a generator that leads to it from an earlier one."""
    points, seen, edges = [root], {root}, []
    for point in points:  # the list grows as it is read
        for name, generator in zip(group.names, group.elements, strict=True):
            if generator[point] not in seen:
                seen.add(generator[point])
                points.append(generator[point])
                edges.append((point, name, generator[point]))
    label = group.space.points
    return Rows(edges, lambda edge: Record(start=int(label[edge[0]]), by=edge[1], end=int(label[edge[2]])))


def orbit_records(facts: Facts, group: Generated, steps: Sequence[Step]) -> Rows[Record]:
    """The orbits of the step "orbit closure" among these."""
    orbits = [(facts.symbols.plain("Ω"), each) for each in named(steps, "orbit closure")[0].values["orbits"]]
    if len(orbits) > 1:
        orbits = [(facts.symbols.fresh("Δ"), orbit) for _, orbit in orbits]

    def record(pair: tuple[object, set[int]]) -> Record:
        points = sorted(pair[1])
        return Record(name=pair[0], points=points_of(group.space, points), edges=reached(group, points[0]))

    return Rows(orbits, record)


def joins(group: Generated, points: Sequence[int]) -> list[tuple[int, int, int]]:
    """Pairs that are joined, each with a generator that takes it to a pair which was not joined before."""
    leader, found = list(range(len(group.space.points))), []

    def join(x: int, y: int) -> bool:
        while leader[x] != x:
            leader[x] = x = leader[leader[x]]
        while leader[y] != y:
            leader[y] = y = leader[leader[y]]
        leader[y] = x
        return x != y

    pairs = [(points[0], point) for point in points if join(points[0], point)]
    for x, y in pairs:  # the list grows as it is read
        for position, g in enumerate(group.elements):
            if join(g[x], g[y]):
                pairs.append((g[x], g[y]))
                found.append((x, y, position))
    return found


def block_record(facts: Facts, steps: Sequence[Step]) -> Record:
    """The partition of the step "finest block system" among these, and how the generators move it."""
    group, space, values = facts.group, facts.space, named(steps, "finest block system")[0].values
    blocks = sorted(map(sorted, values["blocks"]))
    names = [facts.symbols.fresh("B") for _ in blocks]
    owner = {point: name for name, block in zip(names, blocks, strict=True) for point in block}

    def move(position: int) -> Record:
        g, b = divmod(position, len(blocks))
        return Record(start=names[b], by=group.names[g], end=owner[group.elements[g][blocks[b][0]]])

    def join(found: tuple[int, int, int]) -> Record:
        *pair, g = found
        images = [group.elements[g][x] for x in pair]
        return Record(start=points_of(space, pair), by=group.names[g], end=points_of(space, images))

    return Record(
        blocks=Rows(range(len(blocks)), lambda b: Record(name=names[b], points=points_of(space, blocks[b]))),
        moves=Rows(range(len(blocks) * len(group.names)), move),
        joins=Rows(joins(group, values["points"]), join),
    )


def primitive_reason(facts: Facts, group: Generated, steps: Sequence[Step]) -> Record:
    """From the step "prime degree" or "primitivity test" among these."""
    for step in named(steps, "prime degree"):
        return Record(by="degree", symbol=group.symbol, orbits=orbit_records(facts, group, step.steps))
    step, space = named(steps, "primitivity test")[0], group.space
    program, root = step.values["program"], step.values["root"]
    fixing = [position for position, value in enumerate(program.elements) if value in step.values["fixing"]]
    names, lines = facts.lines(group.names, program)
    suborbits = [(facts.symbols.fresh("t"), each.values) for each in named(step.steps, "suborbit")]

    def suborbit(pair: tuple[str, Data]) -> Record:
        name, values = pair
        (point,), points = (
            points_of(space, [values["element"][root]]),
            points_of(space, sorted(values["suborbit"])),
        )
        return element(
            space, name, values["element"], word=word_in(names, values["word"]), point=point, points=points
        )

    return Record(
        by="suborbits",
        symbol=group.symbol,
        set=facts.symbols.plain("Ω"),
        points=points_of(space, step.values["moved"]),
        root=points_of(space, [root])[0],
        lines=lines,
        subgroup=facts.symbols.plain("H"),
        fixing=[names[position] for position in fixing],
        suborbits=Rows(suborbits, suborbit),
    )


def imprimitive_reason(facts: Facts, steps: Sequence[Step]) -> Record:
    """Two orbits, or one and a block system."""
    orbits = orbit_records(facts, facts.group, steps)
    if len(orbits) > 1:
        return Record(by="orbits", orbits=orbits)
    return Record(by="blocks", orbits=orbits, system=block_record(facts, steps))


def orbits(derivation: Derivation) -> Data:
    """The data for queries/orbits.j2."""
    facts = Facts(derivation)
    return facts.data(orbits=orbit_records(facts, facts.group, facts.steps))


def blocks(derivation: Derivation) -> Data:
    """The data for queries/blocks.j2."""
    facts = Facts(derivation)
    return facts.data(
        points=list(dict.fromkeys(facts.claim["points"])), system=block_record(facts, facts.steps)
    )


def primitive(derivation: Derivation) -> Data:
    """The data for queries/primitive.j2."""
    facts = Facts(derivation)
    if facts.claim["answer"]:
        return facts.data(reason=primitive_reason(facts, facts.group, facts.steps))
    return facts.data(reason=imprimitive_reason(facts, facts.steps))


def transitivity(derivation: Derivation) -> Data:
    """The data for queries/transitivity.j2."""
    facts = Facts(derivation)
    steps, degree = named(facts.steps, "multiple transitivity")[0].steps, len(facts.space.points)
    for step in named(steps, "order of a group"):
        return facts.data(degree=degree, reason=Record(by="order", fact=facts.order(facts.group, step)))
    for step in named(steps, "stabiliser chain"):
        chain = ChainArgument(facts.symbols, facts.group, step)
        sizes = [*chain.checked.chain.sizes(), 1][: facts.claim["answer"] + 1]
        return facts.data(degree=degree, reason=Record(by="chain", chain=chain.record(), sizes=sizes))
    return facts.data(degree=degree, reason=imprimitive_reason(facts, steps))


ARGUMENTS = {"orbits": orbits, "blocks": blocks, "primitive": primitive, "transitivity": transitivity}
