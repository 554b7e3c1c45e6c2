"""Abelian, nilpotent and solvable groups, and normal subgroups, as data for their templates."""

from certify.proofs.arguments import Data
from certify.proofs.parts.membership import members, nonmember
from certify.proofs.parts.notation import (
    Generated,
    Name,
    Symbols,
    claimed_elements,
    claimed_group,
    element,
    named,
    points_of,
    word_in,
)
from certify.proofs.parts.series import SeriesArgument
from certify.proofs.values import Number, Permutation, Record, Rows, Symbol, Word
from checker.ledger import Derivation, Step
from checker.permutations.arithmetic import Perm


def has_property(derivation: Derivation) -> Data:
    """The data for queries/abelian.j2, nilpotent.j2 and solvable.j2."""
    group, symbols, step = claimed_group(derivation), Symbols(), derivation.steps[-1]
    if not derivation.claim["answer"]:
        reason = pair(symbols, group, step)
    elif step.lemma == "commuting generators":
        reason = commuting(symbols, group, step)
    else:
        reason = SeriesArgument(symbols, group, step).record()
    return {"group": group.record(), "answer": derivation.claim["answer"], "reason": reason}


def pair(symbols: Symbols, group: Generated, step: Step) -> Record:
    """Two elements that do not commute. One that is a generator or a line keeps its name."""
    values, space = step.values, group.space
    letters, lines = symbols.program(group, values["program"])
    names: list[Name] = []
    defined = []
    for letter, word in zip("xy", values["words"], strict=True):
        is_named = len(word) == 1 and word[0][1] == 1
        names.append(letters[word[0][0]] if is_named else Symbol(letter))
        if not is_named:
            defined.append(element(space, names[-1], values[letter], word=word_in(letters, word)))
    return Record(
        by="pair",
        lines=lines,
        defined=defined,
        first=names[0],
        second=names[1],
        forward=Permutation(space, values["xy"]),
        backward=Permutation(space, values["yx"]),
        orders=[Number(str(order)) for order in values["orders"]],
    )


def commuting(symbols: Symbols, group: Generated, step: Step) -> Record:
    """Every two generators; or central elements, each with every generator, and the orbits."""
    space, central = group.space, step.values["central"]
    moving = dict(zip(group.elements[::-1], group.names[::-1], strict=True))
    moving.pop(space.identity, None)
    generators = list(moving.items())[::-1]

    def products(first: tuple[Perm, Name], second: tuple[Perm, Name]) -> Record:
        value = Permutation(space, lambda: space.product(first[0], second[0]))
        return Record(first=first[1], second=second[1], value=value)

    moved = [point for value in moving for point, image in enumerate(value) if point != image]
    if len(moving) > 2 and len(set(moved)) == len(moved):
        return Record(by="disjoint", names=list(moving.values())[::-1])
    if moving.keys() <= set(central):
        pairs = [(each, other) for i, each in enumerate(generators) for other in generators[i + 1 :]]
        rows = Rows(pairs, lambda two: products(*two))
        names = [name for _, name in generators]
        return Record(by="generators", names=names, others=len({*group.names}) > len(names), products=rows)
    chosen = [(value, symbols.fresh("c")) for value in central]
    orbits: dict[int, list[int]] = {}
    for point, leader in sorted(step.values["leader"].items()):
        orbits.setdefault(leader, []).append(point)
    return Record(
        by="central",
        names=[name for _, name in chosen],
        central=Rows(
            zip(chosen, step.values["words"], strict=True),
            lambda each: element(space, each[0][1], each[0][0], word=word_in(group.names, each[1])),
        ),
        products=Rows(
            range(len(chosen) * len(generators)),
            lambda i: products(chosen[i // len(generators)], generators[i % len(generators)]),
        ),
        orbits=Rows(orbits.values(), lambda points: points_of(space, points)),
    )


def normal(derivation: Derivation) -> Data:
    """The data for queries/normal.j2."""
    group, symbols, test = claimed_group(derivation), Symbols(), named(derivation.steps, "normality test")[0]
    smaller = symbols.generated(Symbol("H"), "h", group.space, claimed_elements(derivation))
    argue = closed if derivation.claim["answer"] else not_closed
    common = {"group": group.record(), "subgroup": smaller.record(), "answer": derivation.claim["answer"]}
    return common | argue(symbols, group, smaller, test)


def conjugate_word(of: Name, by: Name) -> Word:
    """by^-1 of by."""
    return Word([(by, -1), (of, 1), (by, 1)])


def closed(symbols: Symbols, group: Generated, smaller: Generated, test: Step) -> Data:
    """That the subgroup lies in the group, and holds each conjugate of a generator."""
    space, middle = group.space, [step.lemma for step in test.steps].index("conjugates")
    new = {value: symbols.fresh("c") for value in test.steps[middle].values["conjugates"]}
    names = dict(zip(smaller.elements[::-1], smaller.names[::-1], strict=True)) | new

    def conjugate(position: int) -> Record:
        g, h = divmod(position, len(smaller.names))
        value = space.product(space.inverse(group.elements[g]), smaller.elements[h], group.elements[g])
        return element(space, names[value], value, word=conjugate_word(smaller.names[h], group.names[g]))

    return {
        "inside": members(symbols, group, smaller.names, test.steps[:middle]),
        "conjugates": Rows(range(len(group.names) * len(smaller.names)), conjugate),
        "closed": members(symbols, smaller, list(new.values()), test.steps[middle:]) if new else None,
    }


def not_closed(symbols: Symbols, group: Generated, smaller: Generated, test: Step) -> Data:
    """A generator outside the group, or a conjugate outside the subgroup."""
    outsider, conjugator = smaller.names[test.values["outsider"]], test.values["conjugator"]
    if conjugator is None:
        return {"conjugate": None, "reason": nonmember(symbols, group, outsider, test.steps)}
    name, word = symbols.plain("c"), conjugate_word(outsider, group.names[conjugator])
    return {
        "conjugate": element(group.space, name, test.values["element"], word=word),
        "reason": nonmember(symbols, smaller, name, test.steps),
    }


ARGUMENTS = {**dict.fromkeys(["abelian", "nilpotent", "solvable"], has_property), "normal": normal}
