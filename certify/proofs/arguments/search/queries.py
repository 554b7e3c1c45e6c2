"""Symmetries, transporters, intersections and classes, as data for their templates."""

from collections.abc import Sequence
from math import lcm

from certify.proofs.arguments.search.cases import SearchArgument, product_of
from certify.proofs.arguments.search.objects import described, introduced
from certify.proofs.parts.membership import members
from certify.proofs.parts.notation import Generated, Symbols, claimed_elements, claimed_group, element, named
from certify.proofs.parts.orders import order_reason, order_steps
from certify.proofs.values import Data, Number, Permutation, Record, Rows, Symbol
from checker.elementary.groups import decimal_product
from checker.ledger import Derivation, Step
from checker.permutations.arithmetic import cycles_of
from checker.search.cases import Known, Search, Side
from checker.search.objects import Object


def inside(
    symbols: Symbols, group: Generated, known: Known, chain: Step, part: Generated, step: Step
) -> Record:
    """Why the generators of `part` lie in a group, with that group's order."""
    sifts = [each for each in named(step.steps, "sifting") if each.values["group"] is known.group]
    found = Record(
        group=group.record(),
        names=part.names,
        symmetric=known.symmetric,
        degree=len(known.moved),
        members=None,
        order=None,
    )
    if sifts:
        found.members = members(symbols, group, part.names, [chain, *sifts])
    else:
        found.order = order_reason(symbols, group, chain)
    return found


def orders_of(symbols: Symbols, groups: Sequence[Generated | None], steps: Sequence[Step]) -> list[Record]:
    """The orders of those objects that are groups, from the last of the steps that prove orders."""
    return [
        order_reason(symbols, g, s)
        for g, s in zip(groups, order_steps(steps)[-len(groups) :], strict=False)
        if g
    ]


def orbit_rows(group: Generated, orbit: Sequence[Object]) -> Rows[Record]:
    """Each object of an orbit, with the places in the list of its images under the generators."""
    places, space = {thing: place for place, thing in enumerate(orbit, 1)}, group.space
    generators = dict(zip(group.names, group.elements, strict=True)).values()

    def row(thing: Object) -> Record:
        images = [places[thing.image(space, generator)] for generator in generators]
        return Record(place=places[thing], object=described(space, thing), images=images)

    return Rows(orbit, row)


def symmetries(derivation: Derivation) -> Data:
    """The data for queries/symmetries.j2."""
    group, symbols, step = claimed_group(derivation), Symbols(), derivation.steps[-1]
    chains, search = order_steps(derivation.steps), step.values.get("search")
    answer = symbols.generated(Symbol("H"), "h", group.space, step.values["answer"])
    thing, subgroup = introduced(
        symbols, "X", group.space, search.source.thing if search else step.values["orbit"][0]
    )
    known = search.groups[0] if search else step.values["group"]
    data: Data = {"group": group.record(), "object": thing, "answer": answer.record(), "search": None}
    data |= {
        "order": Number(derivation.claim["order"]),
        "orders": orders_of(symbols, [subgroup], derivation.steps),
    }
    if search:
        data["search"] = SearchArgument(symbols, search, [group.symbol]).record(step.steps, search.source)
        data["product"] = product_of(step.values["lengths"])
    else:
        data |= {
            "orbit": orbit_rows(group, step.values["orbit"]),
            "own": order_reason(symbols, answer, chains[1]),
        }
        data["whole"] = Number(decimal_product(known.group.factors()))
    return data | {"inside": inside(symbols, group, known, chains[0], answer, step)}


def intersection(derivation: Derivation) -> Data:
    """The data for queries/intersection.j2."""
    group, symbols, step = claimed_group(derivation), Symbols(), derivation.steps[-1]
    search, count = step.values["search"], len(step.values["answer"])
    other = symbols.generated(symbols.plain("K"), "k", group.space, claimed_elements(derivation)[count:])
    answer = symbols.generated(Symbol("H"), "h", group.space, step.values["answer"])
    both = zip([group, other], search.groups, order_steps(derivation.steps), strict=True)
    return {
        "group": group.record(),
        "other": other.record(),
        "answer": answer.record(),
        "order": Number(derivation.claim["order"]),
        "search": SearchArgument(symbols, search, [group.symbol, other.symbol]).record(
            step.steps, search.source
        ),
        "product": product_of(step.values["lengths"]),
        "inside": [inside(symbols, *each, answer, step) for each in both],
    }


def transporter(derivation: Derivation) -> Data:
    """The data for queries/transporter.j2."""
    group, symbols, step = claimed_group(derivation), Symbols(), derivation.steps[-1]
    space, values, search = group.space, step.values, step.values.get("search")
    source: Side = search.source if search else values.get("source") or Side(values["orbit"][0])
    (thing, first), (goal, second) = (
        introduced(symbols, letter, space, side.thing)
        for letter, side in zip("XY", (source, values["target"]), strict=True)
    )
    data: Data = {"group": group.record(), "object": thing, "target": goal, "answer": None, "search": None}
    data["orders"] = orders_of(symbols, [first, second], derivation.steps)
    if "element" in values:
        own = derivation.steps[: len(derivation.steps) - 1 - len(data["orders"])]
        data["answer"] = element(space, Symbol("g"), values["element"])
        return data | {"member": members(symbols, group, [Symbol("g")], own)}
    if not search:
        return data | {"orbit": orbit_rows(group, values["orbit"])}
    known = symbols.generated(Symbol("H"), "h", space, values["answer"])
    data["search"] = SearchArgument(symbols, search, [group.symbol]).record(step.steps, values["target"])
    chain = order_steps(derivation.steps)[0]
    data["inside"] = inside(symbols, group, search.groups[0], chain, known, step)
    data["needs_group"] = bool(
        search.depth or known.names or any(s.values["leaf"] for s in named(step.steps, "case"))
    )
    return data | {"known": known.record()}


def classes(derivation: Derivation) -> Data:
    """The data for queries/classes.j2."""
    group, symbols, steps = claimed_group(derivation), Symbols(), named(derivation.steps, "search lemma")
    space, names = group.space, [symbols.fresh("x") for _ in steps]

    def row(position: int) -> Record:
        values, notes = steps[position].values, steps[position].steps
        search: Search = values["search"]
        perm, *others = values["answer"]
        return Record(
            name=names[position],
            value=Permutation(space, perm),
            order=Number(str(lcm(*map(len, cycles_of(perm))))),
            size=Number(derivation.claim["sizes"][position]),
            centraliser=product_of(values["lengths"]),
            generators=[Permutation(space, each) for each in others],
            base=[int(space.points[point]) for point in search.base],
            against=[names[each.values["position"]] for each in named(notes, "against")],
            tried=search.tried,
        )

    whole = order_reason(symbols, group, order_steps(derivation.steps)[0])
    return {"group": group.record(), "classes": Rows(range(len(steps)), row), "whole": whole}


ARGUMENTS = {each.__name__: each for each in (symmetries, transporter, intersection, classes)}
