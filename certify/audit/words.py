"""Verdicts on words: their values, their lengths, and whether they are shortest."""

from contextlib import suppress
from dataclasses import replace

from certify.api import words
from certify.audit.claims import Claim, word_length
from certify.audit.judging import solve
from certify.audit.reasons import reason_for
from certify.audit.verdicts import Verdict, brief, confirmed, refuted
from certify.groups.permutation import Permutation, Word
from certify.notation.cycles import product
from certify.queries.envelope import about
from certify.records.result import Result, check
from certify.support.errors import LimitError
from certify.words.options import Options
from checker import Rejected

SEARCHED_DEGREE = 150  # beyond it a refutation does not wait for tables of words


def judge_word(claim: Claim, seed: int) -> Verdict:
    """Any word that gives the element is right, unless more is claimed of it."""
    if claim.answer is None:
        right = word_or_membership(claim, seed)
        return refuted(None, remark_on(right), right) if right else confirmed(None, right)
    value = value_of(claim, claim.answer)
    if not meets(claim, value):
        return wrong_value(claim, value, seed)
    own = evaluated(replace(claim, shortest=False))
    length = word_length(claim.answer, claim.metric)
    if claim.length not in (None, length):
        reason = f"the word is right, but its length in {claim.metric} is {length}, not {claim.length}"
        return refuted(own.answer, reason, own)
    return judge_shortest(claim, own, seed) if claim.shortest else confirmed(own.answer, own)


def judge_shortest(claim: Claim, own: Result, seed: int) -> Verdict:
    """Only a shorter word refutes the claim, and only the checker's own search confirms it."""
    length = own.claim["length"]
    try:
        return confirmed(own.answer, evaluated(claim))
    except Rejected:
        other = find(claim, seed, shortest=True)
    except LimitError:
        other = find(claim, seed)
    if other.claim["length"] >= length:
        raise LimitError("the word is right, but that none is shorter is beyond the checker's budget")
    reason = f"the word is right, but this one has length {other.claim['length']}, not {length}"
    return refuted(own.answer, reason, other, own)


def wrong_value(claim: Claim, value: Permutation, seed: int) -> Verdict:
    """The refutation of a word that gives another element."""
    actual = evaluated(replace(claim, element=value, images=None, shortest=False))
    reason = f"the word gives {brief(str(value))}"
    if meets(claim, value_of(claim, claim.answer[::-1])):
        right = evaluated(replace(claim, answer=claim.answer[::-1], shortest=False))
        return refuted(actual.answer, f"{reason}; it is right only from right to left", right, actual)
    right = word_or_membership(claim, seed)
    return refuted(actual.answer, f"{reason}, and {remark_on(right)}", right, actual)


def word_or_membership(claim: Claim, seed: int) -> Result:
    """A right answer; or for a member whose word would be costly to find, just that it is one."""
    if claim.images is not None:
        return find(claim, seed)
    if len(claim.group.support()) <= SEARCHED_DEGREE:
        with suppress(LimitError):
            return find(claim, seed)
    member = solve(replace(claim, query="member"), seed)
    if member:
        return member
    own = {"metric": claim.metric, "length": None, "shortest": False, "answer": None}
    return check(
        about(claim.group, "word", member.certificate["evidence"], element=str(claim.element), **own)
    )


def remark_on(right: Result) -> str:
    """What that answer says."""
    if not right:
        return reason_for(right)
    return "the element has the word shown" if right.claim["query"] == "word" else "the element is a member"


def value_of(claim: Claim, word: Word) -> Permutation:
    """The product of a word in the claim's generators."""
    powers = {letter: (claim.group.generators[letter[0]] ** letter[1]).mapping() for letter in set(word)}
    return product([powers[letter] for letter in word])


def meets(claim: Claim, value: Permutation) -> bool:
    """Whether a permutation is the claim's target."""
    if claim.images is None:
        return value == claim.element
    images = value.mapping()
    return all(images.get(point, point) == image for point, image in claim.images.items())


def evaluated(claim: Claim) -> Result:
    """The checker's verdict on the claim's own word, which needs no evidence."""
    element = str(claim.element) if claim.images is None else [list(pair) for pair in claim.images.items()]
    answer = [[claim.group.names[position], exponent] for position, exponent in claim.answer]
    own = {
        "metric": claim.metric,
        "length": word_length(claim.answer, claim.metric),
        "shortest": claim.shortest,
    }
    return check(about(claim.group, "word", {}, element=element, **own, answer=answer))


def find(claim: Claim, seed: int, shortest: bool = False) -> Result:
    """A right answer: a word for the target, or that it has none."""
    options = Options(metric=claim.metric, effort=1, shortest=shortest, seed=seed)
    with words.solving(claim.group, options, None) as solver:
        return words.answer(solver, claim.element if claim.images is None else claim.images)
