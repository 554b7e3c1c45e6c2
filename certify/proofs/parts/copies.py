"""A lower bound for the order of a stabiliser's answer, as data for parts/copies.j2."""

from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Symbols, named
from certify.proofs.values import Record
from checker.ledger import Step


def copies(symbols: Symbols, chain: Record, step: Step) -> Record:
    """From a step "copies on blocks". `chain` is the record of the whole group."""

    def described(under: Step, symbol: str) -> Record:
        (own,) = named(under.steps, "stabiliser chain")
        group = symbols.generated(symbols.fresh(symbol), "l", own.values["space"], own.values["generators"])
        return ChainArgument(symbols, group, own).record()

    def kind(each: Step) -> Record:
        return Record(chain=described(each, "L"), points=each.values["blocks"], count=each.values["count"])

    parts = named(step.steps, "part in the kernel")
    return Record(
        reductions=[
            Record(map=quotient.map, kinds=list(map(kind, named(part.steps, "copies"))))
            for quotient, part in zip(chain.quotients, parts, strict=True)
        ],
        quotient=described(step, "L"),
    )
