"""Homomorphisms, kernels and preimages, as data for their templates."""

from collections.abc import Sequence

from certify.proofs.arguments.subgroups.facts import Facts
from certify.proofs.parts.notation import Generated, element, named, word_in
from certify.proofs.values import Data, Number, Permutation, Record, Rows, Symbol
from checker.ledger import Derivation, Step


class Map:
    """A map from the generators of a group, from the steps that the checker's `Graph` left among `steps`."""

    def __init__(self, facts: Facts, source: Generated, steps: Sequence[Step]) -> None:
        self.facts, self.source, self.steps = facts, source, steps
        self.checked = checked = named(steps, "graph")[0].values["graph"]
        self.image = facts.generated("I", "b", checked.images, checked.target)

    def record(self) -> Record:
        """Each generator, with its image."""
        pairs = dict.fromkeys(zip(self.source.names, self.image.names, strict=True))
        rows = Rows(pairs, lambda pair: Record(start=pair[0], end=pair[1]))
        return Record(source=self.source.symbol, image=self.image.record(), arrows=rows)

    def graph(self) -> Record:
        """The group of the pairs, with its order and members. A pair whose image is 1 keeps its name."""
        facts, space, step = self.facts, self.checked.space, named(self.steps, "graph of a homomorphism")[0]
        count, added = len(self.source.space.points), []
        elements = [*self.source.elements, *step.values.get("elements", ())]
        for value, pair in zip(
            elements, [*self.checked.generators, *step.values.get("pairs", ())], strict=True
        ):
            if all(pair[y] == y for y in range(count, len(space.points))):
                facts.names[space, pair] = facts.names[self.source.space, value]
        group = facts.generated("D", "d", self.checked.generators, space)
        for pair in step.values.get("pairs", ()):
            added.append(element(space, facts.name(space, pair, "d"), pair))
        order = facts.order(group, named(step.steps, "order of a group")[-1])
        return Record(
            source=self.source.symbol,
            shift=Number(str(self.checked.shift)),
            group=group.record(),
            pairs=added,
            order=order,
        )

    def image_order(self) -> Record:
        """From the step "first isomorphism theorem"."""
        return self.facts.order(self.image, named(self.steps, "first isomorphism theorem")[0].steps[0])


def homomorphism(derivation: Derivation) -> Data:
    """The data for queries/homomorphism.j2."""
    facts = Facts(derivation)
    mapping, last = Map(facts, facts.group, facts.steps), facts.steps[-1]
    if last.lemma == "broken relation":
        word, values = last.values["word"], last.values
        relation = Record(
            source=word_in(facts.group.names, word),
            target=word_in(mapping.image.names, word),
            power=values["power"],
            value=Permutation(mapping.checked.target, values["image"]),
            is_letter=len(word) == 1 and word[0][1] == 1,
        )
        return facts.data(map=mapping.record(), relation=relation)
    whole = facts.order(facts.group, named([*facts.steps, *last.steps], "order of a group")[0])
    return facts.data(map=mapping.record(), relation=None, whole=whole, graph=mapping.graph())


def kernel(derivation: Derivation) -> Data:
    """The data for queries/kernel.j2."""
    facts = Facts(derivation)
    mapping, found = Map(facts, facts.group, facts.steps), facts.generated(Symbol("K"), "k", facts.others)
    whole, part = named(facts.steps, "order of a group")
    return facts.data(
        map=mapping.record(),
        kernel=found.record(),
        whole=facts.order(facts.group, whole),
        graph=mapping.graph(),
        image=mapping.image_order(),
        part=facts.order(found, part),
    )


def preimage(derivation: Derivation) -> Data:
    """The data for queries/preimage.j2."""
    facts = Facts(derivation)
    mapping = Map(facts, facts.group, facts.steps)
    target, (value,) = mapping.checked.target, mapping.checked.further
    given = element(target, facts.name(target, value, "y", plain=True), value)
    found = [element(facts.space, facts.name(facts.space, x, "x", plain=True), x) for x in facts.others]
    return facts.data(
        map=mapping.record(),
        element=given,
        preimage=found[0] if found else None,
        whole=facts.order(facts.group, named(facts.steps, "order of a group")[0]),
        graph=mapping.graph(),
        outside=None if found else facts.outside(mapping.image, facts.steps[-1]),
    )


ARGUMENTS = {"homomorphism": homomorphism, "kernel": kernel, "preimage": preimage}
