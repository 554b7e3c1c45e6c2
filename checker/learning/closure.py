"""Knowledge closure: the subgroup of a free group that the known words generate."""

from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import array, boolean, brief, choice, fields, read_word, require, text, within
from .equations import Action, Alphabet, Letters

KEYS = "query answer unknowns known word witness"
MAX_LETTERS = 2**22


def reduced(factors: list[tuple[Letters, int]], ledger: Ledger) -> Letters:
    """The product of these powers, with each letter cancelled against an inverse next to it."""
    stack: list[int] = []
    for word, power in factors:
        within(len(stack) + len(word) * abs(power), MAX_LETTERS, "the length of a product held in memory")
        ledger.spend(4 * LOOP * (len(word) + 1) * (abs(power) + 1))
        for letter in (word if power > 0 else [letter ^ 1 for letter in reversed(word)]) * abs(power):
            if stack and stack[-1] == letter ^ 1:
                stack.pop()
            else:
                stack.append(letter)
    ledger.hold(len(stack))
    return tuple(stack)


def check_witness(claim: Any, evidence: Any, ledger: Ledger, inside: bool, power: int) -> tuple[str, str]:
    """A power of the word is a product of known words; or they all fix the point 0, and the word moves it."""
    unknowns, pairs, goal, witness = fields(claim, KEYS, "the claim")[2:]
    fields(evidence, "", "the evidence")
    known = [array(pair, "a known word and its name", 2) for pair in array(pairs, "known")]
    require(all(text(name, "a name").isprintable() and name for name, _ in known), "a name must be printable")
    alphabet = Alphabet(unknowns, ledger)
    word, values = alphabet.word(goal), [alphabet.word(each) for _, each in known]
    if inside:
        with ledger.step("free reduction", values=values):
            for line in array(witness, "the product"):
                values.append(reduced([(values[i], n) for i, n in read_word(line, len(values))], ledger))
            require(bool(witness) and values[-1] == reduced([(word, power)], ledger), "the product is wrong")
    else:
        equations = {number: ("0", each, "0") for number, each in enumerate(values, 1)}
        action = Action(alphabet, witness, equations)
        require(not action.holds(("0", word, "0")), "the word fixes the point 0")
    return brief(goal or "1"), brief(", ".join(each or "1" for _, each in known))


def check_closure(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The word is in the closure of the known words, or is not."""
    inside = boolean(claim.get("answer"), "the answer")
    word, known = check_witness(claim, evidence, ledger, inside, 1)
    return f"{word} is {'in' if inside else 'not in'} the subgroup <{known}> of the free group"


def check_protocol(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """An attack is a product of what the opponent holds, and of the inverses, that undoes the word."""
    attack = choice(claim, "answer", ("attack", "secure"), "the claim") == "attack"
    word, known = check_witness(claim, evidence, ledger, attack, -1)
    return f"an opponent who can apply and invert {{{known}}} {'can' if attack else 'cannot'} undo {word}"
