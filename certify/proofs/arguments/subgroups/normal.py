"""Normal closures, derived subgroups and perfect groups, as data for their templates."""

from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.values import Data, Symbol
from checker.ledger import Derivation


def normal_closure(derivation: Derivation) -> Data:
    """The data for queries/normal-closure.j2."""
    facts, count = Facts(derivation), len(derivation.claim["subgroup"])
    part, normal = (
        facts.generated(Symbol("H"), "h", facts.others[:count]),
        facts.generated(Symbol("N"), "n", facts.others[count:]),
    )
    inside, built, closed = facts.steps[-1].steps
    return facts.data(
        subgroup=part.record(),
        normal=normal.record(),
        inside=facts.inside(facts.group, inside),
        built=facts.built(facts.group, part.names, built),
        conjugates=facts.conjugates(normal, facts.group),
        closed=facts.order(normal, closed),
    )


def derived(derivation: Derivation) -> Data:
    """The data for queries/derived.j2."""
    facts = Facts(derivation)
    normal, (built, closed) = facts.generated(Symbol("N"), "n", facts.others), facts.steps[-1].steps
    return facts.data(
        normal=normal.record(),
        built=facts.built(facts.group, [], built),
        commutators=facts.commutators(),
        conjugates=facts.conjugates(normal, facts.group),
        closed=facts.order(normal, closed),
    )


def perfect(derivation: Derivation) -> Data:
    """The data for queries/perfect.j2."""
    facts = Facts(derivation)
    step = facts.steps[-1]
    if facts.claim["answer"]:
        return facts.data(built=facts.built(facts.group, [], step))
    normal, (closed, outside) = facts.generated(Symbol("N"), "n", step.values["normal"]), step.steps
    return facts.data(
        normal=normal.record(),
        commutators=facts.commutators(),
        conjugates=facts.conjugates(normal, facts.group),
        closed=facts.inside(normal, closed),
        outside=facts.outside(normal, outside),
    )


ARGUMENTS = {"normal-closure": normal_closure, "derived": derived, "perfect": perfect}
