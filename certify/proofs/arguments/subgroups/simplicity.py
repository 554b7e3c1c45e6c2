"""Simple groups and composition series, as data for their templates."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from certify.groups import permutation
from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.arguments.subgroups.homomorphisms import Map
from certify.proofs.arguments.subgroups.orders import mutual
from certify.proofs.arguments.subgroups.transitivity import primitive_reason
from certify.proofs.parts.notation import Generated, element, named
from certify.proofs.values import Data, Number, Permutation, Record, Rows, Symbol
from certify.subgroups.names import simple_name
from checker.elementary.groups import EXACT
from checker.ledger import Derivation, Step


def simple_reason(facts: Facts, group: Generated, steps: Sequence[Step], order: Number | None) -> Record:
    """From the step "alternating groups are simple" or "simplicity test" among these."""
    for step in named(steps, "alternating groups are simple"):
        return Record(by="alternating", symbol=group.symbol, degree=step.values["degree"])
    step, space = named(steps, "simplicity test")[0], group.space
    values, centres = step.values, named(step.steps, "centre")
    primitive = primitive_reason(facts, group, step.steps)
    chosen = [facts.name(space, z, "z", plain=len(values["chosen"]) == 1) for z in values["chosen"]]
    listed = facts.generated("P", "y", [*values["chosen"], *values["further"]], space).record()
    centre = centres[0].values["centre"] if centres else []
    inside = facts.inside(group, named(step.steps, "membership")[0])
    closures = zip(chosen, named(step.steps, "products of conjugates"), strict=True)
    return Record(
        by="closures",
        symbol=group.symbol,
        order=order,
        stabiliser=order and Number(str(EXACT.divide_int(Decimal(order.digits), values["degree"]))),
        degree=values["degree"],
        prime=values["prime"],
        primitive=primitive,
        chosen=chosen,
        subgroup=listed,
        size=centres[0].values["size"] if centres else None,
        centre=Rows(centre, lambda z: Permutation(space, z)),
        inside=inside,
        closures=[Record(name=name, built=facts.built(group, [name], each)) for name, each in closures],
    )


def simple_quotient(facts: Facts, upper: Generated, order: Number, size: Number, step: Step) -> Record:
    """From a step "simple quotient", for a factor of the order `size`. `name` rests on the classification."""
    factor, acting = Record(by=step.values["way"], size=size), upper
    if factor.by == "image":
        mapping = Map(facts, upper, step.steps)
        acting, factor.map, factor.graph, factor.image = (
            mapping.image,
            mapping.record(),
            mapping.graph(),
            mapping.image_order(),
        )
    if factor.by != "prime":
        factor.reason = simple_reason(facts, acting, step.steps, size if factor.by == "image" else order)
    generators = (permutation.Permutation.from_mapping(dict(enumerate(each))) for each in acting.elements)
    factor.name = simple_name(int(Decimal(size.digits)), generators)
    return factor


def simple(derivation: Derivation) -> Data:
    """The data for queries/simple.j2."""
    facts = Facts(derivation)
    group, step = facts.group, facts.steps[-1]
    if step.lemma == "simplicity test":
        return facts.data(
            whole=None, factor=Record(by="closures", reason=simple_reason(facts, group, [step], None))
        )
    if step.lemma == "simple quotient":
        whole = facts.order(group, facts.steps[-2])
        return facts.data(whole=whole, factor=simple_quotient(facts, group, whole.value, whole.value, step))
    if step.lemma == "trivial group":
        return facts.data(normal=None)
    normal, (inside, closed, outside) = facts.generated(Symbol("N"), "n", step.values["normal"]), step.steps
    return facts.data(
        normal=normal.record(),
        inside=facts.inside(group, inside),
        conjugates=facts.conjugates(normal, group),
        closed=facts.inside(normal, closed),
        outside=facts.outside(normal, outside),
    )


def composition(derivation: Derivation) -> Data:
    """The data for queries/composition.j2."""
    facts = Facts(derivation)
    group, step, sizes = facts.group, facts.steps[-1], [Number(each) for each in facts.claim["factors"]]
    is_own = list(step.values["terms"][0]) == list(group.elements)
    terms = [
        group if is_own and not i else facts.generated(facts.symbols.fresh("G"), "g", each)
        for i, each in enumerate(step.values["terms"])
    ]
    new = {value: facts.names[facts.space, value] for value in facts.others if value not in group.elements}
    inside, described = mutual(facts, terms[0], step.steps[0]), []
    for i, order in enumerate(named(step.steps, "order of a group")):
        conjugates = facts.conjugates(terms[i], terms[i - 1], skip=terms[i].elements) if i else []
        above = terms[i - 1].symbol if i else None
        described.append(
            Record(
                group=terms[i].record(),
                above=above,
                conjugates=conjugates,
                order=facts.order(terms[i], order),
            )
        )
    quotients = named(step.steps, "simple quotient")
    factors = [
        simple_quotient(facts, terms[i], described[i].order.value, sizes[i], each)
        for i, each in enumerate(quotients)
    ]
    factors += [Record(by="tower", size=size, name=f"C{size}") for size in sizes[len(factors) :]]
    for factor, (upper, lower) in zip(factors, pairwise(terms), strict=True):
        factor.upper, factor.lower = upper.symbol, lower.record()
    return facts.data(
        elements=Rows(new.items(), lambda pair: element(facts.space, pair[1], pair[0])),
        terms=Rows(terms, Generated.record),
        inside=inside,
        described=described,
        factors=factors,
    )


ARGUMENTS = {"simple": simple, "composition": composition}
