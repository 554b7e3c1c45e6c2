"""A normal cyclic subgroup, as data for parts/reasons/cyclic.j2."""

from certify.proofs.parts.notation import Generated, Name, Symbols, element, word_in
from certify.proofs.values import Number, Permutation, Record, Rows, Word
from checker.ledger import Step
from checker.permutations.arithmetic import cycles_of


def cyclic(symbols: Symbols, group: Generated, step: Step) -> Record:
    """From a step "normal cyclic subgroup". If r or s is a generator, it keeps its name."""
    values, space = step.values, group.space
    program, n, index, multiplier = values["program"], values["order"], values["index"], values["multiplier"]
    names: list[Name] = list(group.names)
    defined = []
    for letter, word, value in zip("rt", program.lines, program.elements[-2:], strict=True):
        is_named = len(word) == 1 and word[0][1] == 1
        names.append(names[word[0][0]] if is_named else symbols.plain(letter))
        if not is_named and (letter == "r" or index > 1):
            defined.append(element(space, names[-1], value, word=word_in(names, word)))
    (r, s), (r_value, s_value) = names[-2:], program.elements[-2:]
    words = values["words"]
    if index == 1:  # s is then a power of r, and goes unmentioned
        words = [
            [(0, power * (values["power"] if letter else 1)) for letter, power in word] for word in words
        ]
    own = (r, s)[: min(index, 2)]
    generators = zip(group.names, group.elements, words, strict=True)
    others = {name: (value, word) for name, value, word in generators if name not in own}
    return Record(
        defined=defined,
        rotation=r,
        lengths=sorted({len(cycle) for cycle in cycles_of(r_value)}),
        size=Number(str(n)),
        index=index,
        others=Rows(others.items(), lambda it: element(space, it[0], it[1][0], word=word_in(own, it[1][1]))),
        normaliser=s,
        multiplier=multiplier,
        conjugate=Permutation(space, lambda: space.power(r_value, multiplier)),
        power=Word([(r, values["power"])] if values["power"] % n else []),
        power_value=Permutation(space, lambda: space.power(s_value, index)),
        residues=Rows(range(index), lambda exponent: Number(str(pow(multiplier, exponent, n)))),
    )
