"""Orders, bases and stabilisers."""

from certify.proofs.arguments import Data
from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.copies import copies
from certify.proofs.parts.notation import Symbols, claimed_elements, claimed_group, named
from certify.proofs.parts.orders import order_reason, order_steps
from certify.proofs.parts.reasons.chains import Deferred, chain_steps
from certify.proofs.values import Record, Symbol
from checker.ledger import Derivation


def claimed_chain(derivation: Derivation, symbols: Symbols) -> ChainArgument:
    """The argument for the chain of G."""
    return ChainArgument(symbols, claimed_group(derivation), named(derivation.steps, "stabiliser chain")[0])


def order(derivation: Derivation) -> Data:
    """The data for queries/order.j2."""
    reason = order_reason(Symbols(), claimed_group(derivation), order_steps(derivation.steps)[0])
    return {"group": reason.group, "reason": reason, "chain": reason.chain, "order": reason.order}


def base(derivation: Derivation) -> Data:
    """The data for queries/base.j2."""
    chain = claimed_chain(derivation, Symbols()).record()
    return {"group": chain.group, "chain": chain, "points": list(derivation.claim["answer"])}


def stabiliser(derivation: Derivation) -> Data:
    """The data for queries/stabiliser.j2."""
    symbols, step = Symbols(), named(derivation.steps, "pointwise stabiliser")[0]
    chain = claimed_chain(derivation, symbols)
    answer = symbols.generated(Symbol("H"), "h", chain.group.space, claimed_elements(derivation))
    own = [ChainArgument(symbols, answer, each).record() for each in named(step.steps, "stabiliser chain")]
    bounds = named(step.steps, "copies on blocks")
    if bounds:  # for templates that are written to show a chain
        own = [Deferred(lambda: ChainArgument(symbols, answer, chain_steps(answer)[0]).record())]
    strong = set() if own else set(chain.checked.chain.generators[step.values["level"]])
    given = list(zip(answer.names, answer.elements, named(step.steps, "sifting"), strict=True))
    record = chain.record()
    return {
        "group": record.group,
        "chain": record,
        "points": list(dict.fromkeys(derivation.claim["points"])),
        "stabiliser": answer.record(),
        "known": [
            Record(name=name, strong=chain.steps.by_value[each]) for name, each, _ in given if each in strong
        ],
        "siftings": [chain.sifting(name, sift) for name, each, sift in given if each not in strong],
        "generated": own[0] if own else None,
        "copies": copies(symbols, record, bounds[0]) if bounds else None,
    }


ARGUMENTS = {"order": order, "base": base, "stabiliser": stabiliser}
