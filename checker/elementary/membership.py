"""Membership, nonmembership and subgroups."""

from collections.abc import Sequence
from typing import Any

from ..ledger import Ledger
from ..permutations.arithmetic import Perm, is_odd
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, boolean, brief, choice, fields, index, read_word, require
from ..tables import rule
from .groups import Group


def check_members(space: Space, generators: Sequence[Perm], elements: Sequence[Perm], evidence: Any) -> None:
    """An element lies in G if it is a word in the generators, or if it sifts through a chain for G."""
    if choice(evidence, "by", ["words", "sifting"], "the evidence") == "sifting":
        group = Group(space, generators, fields(evidence, "by group", "the evidence")[1])
        for element in elements:
            group.require_member(element)
        return
    _, lines, words = fields(evidence, "by program words", "the evidence")
    with space.ledger.step("closure under products"):
        program = Program(space, generators, lines)
        for element, value in zip(elements, array(words, "words", len(elements)), strict=True):
            word = read_word(value, len(program.elements))
            require(program.evaluate(word) == element, "a word does not evaluate to its element")
            space.ledger.note("word", element=element, word=word)


def check_nonmember(space: Space, generators: Sequence[Perm], element: Perm, evidence: Any) -> None:
    """An element is outside G if it leaves an orbit, is alone odd, breaks an invariant, or does not sift."""
    reason = choice(evidence, "by", ["orbit", "parity", "sifting", "invariant"], "the evidence")
    if reason == "orbit":
        point = space.number(fields(evidence, "by point", "the evidence")[1], "the point")
        orbit = space.orbit(generators, point)
        with space.ledger.step("invariant set", element=element, point=point, orbit=orbit):
            require(element[point] not in orbit, "the element keeps the point in its orbit")
    elif reason == "parity":
        fields(evidence, "by", "the evidence")
        space.ledger.spend(space.scan * (len(generators) + 1))
        with space.ledger.step("parity", element=element):
            require(not any(map(is_odd, generators)), "a generator is odd")
            require(is_odd(element), "the element is even")
    elif reason == "invariant":
        rule("rules.pieces.check_invariant")(space, generators, element, evidence)
    else:
        _, described, witness = fields(evidence, "by group witness", "the evidence")
        check_witness(Group(space, generators, described), element, witness)


def check_witness(group: Group, element: Perm, witness: Any) -> None:
    """With h in G, g is outside G if g h is not 1 and takes the first base point that it moves, if
    there is one, out of that point's basic orbit."""
    chain = group.chain
    with group.ledger.step("nonmembership witness", element=element, group=group) as shown:
        word = read_word(witness, len(chain.program.elements))
        image = group.reduce(element)
        if image is None:
            require(not word, "an element that breaks a block takes no witness")
            return
        value = chain.program.evaluate(word)
        rest, path = chain.sift(chain.space.product(image, value))
        require(not path, "the element times the witness can be sifted further")
        require(rest != chain.space.identity, "the element is the inverse of the witness")
        shown.update(word=word, witness=value, rest=rest, level=chain.level_of([rest]))


def check_member(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The element is in G, or is not."""
    element, answer = own_fields(claim, "element answer")
    setting = Setting(claim, ledger, [element])
    if boolean(answer, "the answer"):
        check_members(setting.space, setting.generators, setting.others, evidence)
    else:
        check_nonmember(setting.space, setting.generators, setting.others[0], evidence)
    return f"{brief(element)} is {'' if answer else 'not '}a member of {setting.text}"


def check_subgroup(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """H is a subgroup of G just if each of its generators lies in G."""
    subgroup, answer = own_fields(claim, "subgroup answer")
    setting = Setting(claim, ledger, array(subgroup, "subgroup"))
    with ledger.step("subgroup test") as shown:
        if boolean(answer, "the answer"):
            check_members(setting.space, setting.generators, setting.others, evidence)
        else:
            outsider, reason = fields(evidence, "outsider reason", "the evidence")
            shown["outsider"] = index(outsider, len(subgroup), "outsider")
            check_nonmember(setting.space, setting.generators, setting.others[outsider], reason)
    return f"<{brief(', '.join(subgroup))}> is {'' if answer else 'not '}a subgroup of {setting.text}"
