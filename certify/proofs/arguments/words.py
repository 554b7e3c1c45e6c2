"""Flat words, lower bounds on their length, and lists of identities."""

from itertools import zip_longest
from typing import Any

from certify.proofs.arguments import Data
from certify.proofs.arguments.positions import impossible, position_of
from certify.proofs.parts.chains import ChainArgument
from certify.proofs.parts.membership import nonmember
from certify.proofs.parts.notation import Generated, Symbols, claimed_group, named, points_of, word_in
from certify.proofs.values import Permutation, Record, Rows, Symbol, Word
from checker.ledger import Derivation, Step
from checker.words.flat import Target

PENCIL_POWERS = 40  # a word of up to so many powers is multiplied out one at a time


def target_of(derivation: Derivation) -> Target:
    """What the claim is about."""
    target: Target = named(derivation.steps, "setting")[0].values["setting"]
    return target


def subject(derivation: Derivation) -> Data:
    """The group, the metric, and the element or else the images or the position."""
    target, position = target_of(derivation), position_of(derivation)
    return {
        "group": claimed_group(derivation).record(),
        "metric": target.metric,
        "position": position,
        "element": None if target.partial or position else Permutation(target.space, target.others[0]),
        "images": Rows(derivation.claim["element"], lambda pair: Record(point=pair[0], image=pair[1]))
        if target.partial
        else None,
    }


def evaluation(target: Target, step: Step) -> Record:
    """A word and its value, with the values of its beginnings if it is short."""
    word, space = step.values["word"], target.space

    def beginning(count: int) -> Record:
        value = Permutation(space, lambda: target.program.evaluate(word[:count]))
        return Record(number=count, power=word_in(target.names, [word[count - 1]]), value=value)

    return Record(
        word=word_in(target.names, word),
        value=Permutation(space, step.values["value"]),
        length=step.values["length"],
        beginnings=Rows(range(1, len(word) + 1) if 2 < len(word) <= PENCIL_POWERS else (), beginning),
    )


def meeting(derivation: Derivation) -> Record | None:
    """The checker's search from both ends, if it made one. A layer that it did not count is -1."""
    for step in named(derivation.steps, "meeting in the middle"):
        target, points, (near, far) = (step.values[key] for key in ("target", "points", "sizes"))
        layers: list[tuple[int, Any]] = list(enumerate(zip_longest(near, far)))
        return Record(
            bound=step.values["bound"],
            points=points_of(target.space, points),
            images=points_of(target.space, [target.images[point] for point in points]),
            near=len(near) - 1,
            far=len(far) - 1,
            streamed=-1 in (near[-1], far[-1]),
            exhausted="near" if near[-1] == 0 else "far" if far[-1] == 0 else None,
            layers=Rows(layers, lambda each: Record(length=each[0], near=each[1][0], far=each[1][1])),
        )
    return None


def unreachable(group: Generated, steps: tuple[Step, ...]) -> Record:
    """Why no member has some images: one leaves its orbit, or they do not sift."""
    if not (sifts := named(steps, "partial sifting")):
        return nonmember(Symbols(), group, Symbol("g"), steps)
    values, space = sifts[0].values, group.space
    chain = ChainArgument(Symbols(), group, named(steps, "stabiliser chain")[0])
    trees, path = values["group"].chain.trees, values["path"]
    record, rest = chain.record(), values["rest"]
    depth = next(
        i
        for i, tree in enumerate([*trees[: values["level"]], None])
        if not tree or rest[tree.root] != tree.root
    )
    point = (
        trees[depth].root
        if depth < values["level"]
        else next(x for x in values["target"].images if rest[x] != x)
    )
    fixed = [tree.root for tree in trees[:depth]]
    member = space.product(space.inverse(rest), values["element"])
    factors = Word([(chain.steps.transversals[tree].at(image), 1) for tree, image in reversed(path)])
    wanted = values["element"][point]
    start, end, back = points_of(space, [point, wanted, rest[point]])
    return Record(
        by="sifting",
        chain=record,
        member=Record(word=factors, value=Permutation(space, member)),
        fixed=points_of(space, fixed),
        point=start,
        image=end,
        back=back,
        orbit=points_of(space, sorted(trees[depth].edges) if depth < values["level"] else [point]),
    )


def word(derivation: Derivation) -> Data:
    """The data for queries/word.j2."""
    target, group, steps = target_of(derivation), claimed_group(derivation), derivation.steps
    if derivation.claim["answer"] is not None:
        found = evaluation(target, named(named(steps, "evaluation")[0].steps, "flat word")[0])
        return {**subject(derivation), "found": found, "meeting": meeting(derivation), "reason": None}
    if "state" in derivation.claim:
        return {**subject(derivation), "found": None, "meeting": None, **impossible(derivation)}
    reason = unreachable(group, steps) if target.partial else nonmember(Symbols(), group, Symbol("g"), steps)
    return {**subject(derivation), "found": None, "meeting": None, "reason": reason}


def word_within(derivation: Derivation) -> Data:
    """The data for queries/word-within.j2."""
    return {**subject(derivation), "meeting": meeting(derivation)}


def identities(derivation: Derivation) -> Data:
    """The data for queries/identities.j2."""
    target, steps = target_of(derivation), named(derivation.steps, "evaluation")[0].steps
    words = Rows(named(steps, "flat word"), lambda step: evaluation(target, step))
    return {"group": claimed_group(derivation).record(), "metric": target.metric, "words": words}


ARGUMENTS = {"word": word, "word-within": word_within, "identities": identities}
