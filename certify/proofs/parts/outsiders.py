"""Why sifting stops an element, as data for parts/membership.j2."""

from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.notation import Name, element, named, points_of, word_in
from certify.proofs.values import Data, Permutation, Record, Word
from checker.ledger import Step
from checker.permutations.arithmetic import Perm


def outsider(chain: ChainArgument, name: Name, step: Step) -> Record:
    """From a step "nonmembership witness", or the step "sifting" of a component outside its factor."""
    record, images = chain.record(), chain.images(name, step)
    last, values = images[-1].name if images else name, step.values
    if breaks := named(step.steps, "breaks blocks"):
        found = broken_block(chain, breaks[0], len(images)) or stray_component(chain, last, step, len(images))
    elif "witness" in values:
        found = witness(chain, word_in(chain.steps.names, values["word"]), values["witness"], values["rest"])
    else:
        found = stopped_sift(chain, named(step.steps, "member")[0])
    return Record(group=record.group, name=name, chain=record, images=images, last=last, **found)


def broken_block(chain: ChainArgument, note: Step, depth: int) -> Data | None:
    """A block whose image is no block, if there is one."""
    checked, images, quotient = note.values["quotient"], note.values["element"], chain.quotients[depth]
    whole = {frozenset(block) for block in checked.blocks}
    for position, block in enumerate(checked.blocks):
        if (image := frozenset(images[point] for point in block)) not in whole:
            points = points_of(checked.source, sorted(image))
            return {"by": "blocks", "quotient": quotient, "block": quotient.blocks[position], "image": points}
    return None


def stray_component(chain: ChainArgument, of: Name, step: Step, depth: int) -> Data:
    """The component that is outside the factor, which is the last that the checker sifted."""
    wreath, sift = chain.wreaths[depth], named(step.steps, "sifting")[-1]
    name, position = chain.symbols.fresh("d"), sift.values["block"]
    return {
        "by": "component",
        "quotient": wreath.record,
        "block": wreath.record.blocks[position],
        "component": wreath.component(name, of, position, sift.values["element"]),
        "outside": None if wreath.factor.giant else outsider(wreath.factor, name, sift),
    }


def stopped_sift(argument: ChainArgument, note: Step) -> Data:
    """A sift that stops short of the identity. What it divided by is a witness."""
    space, path = argument.checked.chain.space, note.values["path"]
    word = Word([(argument.steps.transversals[tree].at(point), -1) for tree, point in path])
    value = space.product(space.identity, *(space.inverse(tree.forward(point)) for tree, point in path))
    return witness(argument, word, value, note.values["rest"])


def witness(argument: ChainArgument, word: Word, value: Perm, rest: Perm) -> Data:
    """The member whose product with the element cannot be sifted, and where it stops."""
    chain = argument.checked.chain
    space, level = chain.space, chain.level_of([rest])
    stop = None
    if level < len(chain.base):
        point, image = points_of(space, [chain.base[level], rest[chain.base[level]]])
        orbit = points_of(space, sorted(chain.trees[level].edges))
        stop = Record(point=point, image=image, orbit=argument.steps.orbit(chain.trees[level]), points=orbit)
    return {
        "by": "witness",
        "witness": element(space, argument.symbols.plain("w"), value, word=word) if word.letters else None,
        "rest": Permutation(space, rest),
        "fixed": points_of(space, chain.base[:level]),
        "stop": stop,
    }
