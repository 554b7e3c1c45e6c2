"""Why a group has its order, as data for parts/order.j2."""

from collections import Counter
from collections.abc import Iterable

from certify.groups.arithmetic.primes import prime_factors
from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Generated, Symbols
from certify.proofs.parts.reasons.chains import Deferred, chain_steps
from certify.proofs.parts.reasons.counting import Counting
from certify.proofs.parts.reasons.cyclic import cyclic
from certify.proofs.parts.wreaths import order_factors
from certify.proofs.values import Number, Record
from checker.elementary.groups import decimal_product
from checker.ledger import Step

ARGUMENTS = {
    "stabiliser chain": "chain",
    "normal cyclic subgroup": "cyclic",
    "counting arrangements": "counting",
}
MOST_PRIMES = 16  # in an order that is shown factorised


def order_steps(steps: Iterable[Step]) -> list[Step]:
    """The steps that each prove the order of a group, as the checker took them."""
    return [step for step in steps if step.lemma in ARGUMENTS]


def order_reason(symbols: Symbols, group: Generated, step: Step) -> Record:
    """From one of the `order_steps`. It has a `chain` in any case, but one is found only if that is read."""
    reason = Record(by=ARGUMENTS[step.lemma], group=group.record())
    reason.chain = Deferred(lambda: ChainArgument(symbols, group, chain_steps(group)[0]).record())
    if reason.by == "cyclic":
        reason.cyclic, factors = cyclic(symbols, group, step), [step.values["order"], step.values["index"]]
    elif reason.by == "counting":
        counting = Counting(symbols, group, step)
        reason.counting, factors = counting.record(), counting.factors()
    else:
        reason.chain, factors = (
            ChainArgument(symbols, group, step).record(),
            order_factors(step.values["group"]),
        )
    reason.order, reason.primes = Number(decimal_product(factors)), prime_powers(factors)
    return reason


def prime_powers(factors: list[int]) -> list[Record]:
    """Those of a product; none if it is a prime, or has too many."""
    powers = Counter[int]()
    for factor, times in Counter(factors).items():
        for prime in prime_factors(factor):
            powers[prime] += times
        if len(powers) > MOST_PRIMES:
            return []
    return [Record(prime=p, exponent=e) for p, e in sorted(powers.items())] if powers.total() > 1 else []
