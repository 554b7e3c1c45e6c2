"""Why a group has its order, as data for parts/order.j2."""

from collections.abc import Iterable

from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Generated, Symbols
from certify.proofs.values import Record
from checker.ledger import Step


def order_steps(steps: Iterable[Step]) -> list[Step]:
    """The steps that each prove the order of a group, as the checker took them."""
    return [step for step in steps if step.lemma == "stabiliser chain"]


def order_reason(symbols: Symbols, group: Generated, step: Step) -> Record:
    """From one of the `order_steps`."""
    chain = ChainArgument(symbols, group, step).record()
    return Record(by="chain", group=chain.group, order=chain.order, chain=chain)
