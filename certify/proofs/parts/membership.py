"""Why elements lie in a group, or why one does not, as data for parts/membership.j2."""

from collections.abc import Sequence

from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Generated, Name, Symbols, element, named, points_of, word_in
from certify.proofs.parts.outsiders import outsider
from certify.proofs.parts.reasons.chains import Deferred, chain_steps
from certify.proofs.parts.reasons.pieces import invariant
from certify.proofs.values import Data, Record, Rows
from checker.ledger import Step
from checker.permutations.arithmetic import cycles_of


def members(symbols: Symbols, group: Generated, names: Sequence[Name], steps: Sequence[Step]) -> Record:
    """Why elements lie in a group, from the steps that one call of the checker's `check_members` left."""
    if chains := named(steps, "stabiliser chain"):
        chain = ChainArgument(symbols, group, chains[0])
        record, sifts = chain.record(), zip(names, named(steps, "sifting"), strict=True)
        siftings = [chain.sifting(name, step) for name, step in sifts]
        return Record(by="sifting", group=group.record(), names=names, chain=record, siftings=siftings)
    inner = named(steps, "closure under products")[0].steps
    letters, lines = symbols.program(group, named(inner, "program")[0].values["program"])
    words = Rows(
        zip(names, named(inner, "word"), strict=True),
        lambda each: element(
            group.space, each[0], each[1].values["element"], word=word_in(letters, each[1].values["word"])
        ),
    )
    return Record(by="words", group=group.record(), names=names, lines=lines, words=words)


def nonmember(symbols: Symbols, group: Generated, name: Name, steps: Sequence[Step]) -> Record:
    """Why an element is outside a group, from the steps that one call of `check_nonmember` left."""
    space, common = group.space, {"group": group.record(), "name": name}
    for step in named(steps, "invariant set"):
        point, orbit = step.values["point"], sorted(step.values["orbit"])
        start, image = points_of(space, [point, step.values["element"][point]])
        found: Data = {
            "point": start,
            "image": image,
            "orbit": points_of(space, orbit),
            "set": symbols.plain("Γ"),
        }
        return Record(by="orbit", **found, **common)
    for step in named(steps, "parity"):
        count = sum(len(cycle) % 2 == 0 for cycle in cycles_of(step.values["element"]))
        return Record(by="parity", even_cycles=count, **common)
    if broken := named(steps, "invariant"):
        return Deferred(
            lambda: nonmember(symbols, group, name, chain_steps(group, broken[0].values["element"])),
            invariant=invariant(symbols, group, name, broken[0]),
            **common,
        )
    chain = ChainArgument(symbols, group, named(steps, "stabiliser chain")[0], abridge=False)
    step = named(steps, "nonmembership witness")[0]
    return outsider(chain, name, step)
