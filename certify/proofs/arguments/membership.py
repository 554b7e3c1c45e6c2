"""Membership and subgroups."""

from certify.proofs.arguments import Data
from certify.proofs.parts.membership import members, nonmember
from certify.proofs.parts.notation import Symbols, claimed_elements, claimed_group, element, named
from certify.proofs.values import Symbol
from checker.ledger import Derivation


def member(derivation: Derivation) -> Data:
    """The data for queries/member.j2."""
    group, name, steps = claimed_group(derivation), Symbol("g"), derivation.steps
    answer = derivation.claim["answer"]
    reason = members(Symbols(), group, [name], steps) if answer else nonmember(Symbols(), group, name, steps)
    given = element(group.space, name, claimed_elements(derivation)[0])
    return {"group": group.record(), "element": given, "answer": answer, "reason": reason}


def subgroup(derivation: Derivation) -> Data:
    """The data for queries/subgroup.j2."""
    group, symbols, test = claimed_group(derivation), Symbols(), named(derivation.steps, "subgroup test")[0]
    smaller, answer = (
        symbols.generated(Symbol("H"), "h", group.space, claimed_elements(derivation)),
        derivation.claim["answer"],
    )
    if answer:
        reason = members(symbols, group, smaller.names, test.steps)
    else:
        reason = nonmember(symbols, group, smaller.names[test.values["outsider"]], test.steps)
    return {"group": group.record(), "subgroup": smaller.record(), "answer": answer, "reason": reason}


ARGUMENTS = {"member": member, "subgroup": subgroup}
