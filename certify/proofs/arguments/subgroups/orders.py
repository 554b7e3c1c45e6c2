"""Equal groups, indices, Sylow subgroups and cyclic groups, as data for their templates."""

from certify.proofs.arguments.structure import pair
from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.parts.notation import Generated, element, named, word_in
from certify.proofs.values import Data, Number, Record, Rows, Symbol, Word
from checker.ledger import Derivation, Step


def mutual(facts: Facts, other: Generated, step: Step) -> list[Record | None]:
    """From a step "mutual inclusion"."""
    return [
        facts.inside(*each)
        for each in zip((facts.group, other), named(step.steps, "membership"), strict=True)
    ]


def equal(derivation: Derivation) -> Data:
    """The data for queries/equal.j2."""
    facts = Facts(derivation)
    other, step = facts.generated(Symbol("H"), "h", facts.others), facts.steps[-1]
    if facts.claim["answer"]:
        return facts.data(other=other.record(), inside=mutual(facts, other, step))
    holder, lacker = (
        (other, facts.group) if step.values["element"] in other.elements else (facts.group, other)
    )
    return facts.data(other=other.record(), holder=holder.symbol, reason=facts.outside(lacker, step))


def with_subgroup(derivation: Derivation, symbol: str) -> Data:
    """A subgroup, and both orders."""
    facts = Facts(derivation)
    part, step = facts.generated(Symbol(symbol), "h", facts.others), facts.steps[-1]
    whole, own = (facts.order(*each) for each in zip((facts.group, part), step.steps, strict=True))
    return facts.data(subgroup=part.record(), whole=whole, part=own, **step.values)


def index(derivation: Derivation) -> Data:
    """The data for queries/index.j2."""
    return with_subgroup(derivation, "H") | {"index": Number(derivation.claim["answer"])}


def sylow(derivation: Derivation) -> Data:
    """The data for queries/sylow.j2."""
    return with_subgroup(derivation, "P") | {"prime": derivation.claim["prime"]}


def cyclic(derivation: Derivation) -> Data:
    """The data for queries/cyclic.j2."""
    facts = Facts(derivation)
    group, space, step = facts.group, facts.space, facts.steps[-1]
    values = step.values
    if facts.claim["answer"]:
        name = facts.name(space, values["element"], "z", plain=True)
        generator = element(space, name, values["element"], word=word_in(group.names, values["word"]))
        powers = zip(group.names, values["powers"], strict=True)
        rows = Rows(
            (each for each in powers if each[0] != name),
            lambda each: Record(name=each[0], word=Word([(name, each[1])])),
        )
        return facts.data(generator=generator, is_new=name not in group.names, powers=rows)
    if step.lemma != "subgroups of a cyclic group":
        return facts.data(reason=pair(facts.symbols, group, step))
    names = [
        facts.name(space, value, letter, plain=True)
        for value, letter in zip(values["pair"], "xy", strict=True)
    ]
    found = zip(names, values["pair"], values["words"], strict=True)
    defined = [
        element(space, n, value, word=word_in(group.names, w))
        for n, value, w in found
        if n not in group.names
    ]
    part = facts.generated("C", "x", values["pair"][:1])
    reason = Record(
        by="orders",
        names=names,
        defined=defined,
        orders=[Number(str(order)) for order in values["orders"]],
        subgroup=part.symbol,
        outside=facts.outside(part, named(step.steps, "nonmembership")[0]),
    )
    return facts.data(reason=reason)


ARGUMENTS = {"equal": equal, "index": index, "sylow": sylow, "cyclic": cyclic}
