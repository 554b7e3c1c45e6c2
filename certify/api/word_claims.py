"""The records of the queries on words: how their claims are read, solved and judged."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from certify.api import words
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.positions import Position
from certify.notation import element_word
from certify.queries.envelope import about
from certify.records import reasons
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.kinds import ELEMENT, UNJUDGED, alone, as_certified
from certify.records.record import Answer, Argument, Query, Settings, register
from certify.records.result import Result, check
from certify.records.values import listed, read_integer, read_point, read_truth
from certify.records.verdicts import OutOfScope, Verdict, brief, confirmed, refuted
from certify.support.errors import InputError, LimitError
from certify.words.options import METRICS, Options
from checker import Rejected

SEARCHED_DEGREE = 150  # beyond it a refutation does not wait for tables of words


def word_claim(group: Group, element: Permutation) -> Claim:
    """The question for any word, with no claim about its length."""
    return Claim("word", group, element=element, metric="letters", shortest=False)


def read_target(value: Any, claim: Claim) -> Permutation | dict[int, int]:
    """An element; or [point, image] pairs, as a verified claim spells a target with don't-care points."""
    in_full = "metric" in claim.written and not claim.written.keys().isdisjoint(["shortest", "max_length"])
    are_pairs = isinstance(value, list) and all(isinstance(each, list) and len(each) == 2 for each in value)
    if not are_pairs or any(isinstance(each[0], str) for each in value) or not (value or in_full):
        return claim.reader.element(value, claim.group)
    if not in_full:
        raise InputError("these may be 2-cycles or [point, image] pairs; write cycles as a string")
    images = {read_point(point): read_point(image) for point, image in value}
    if len(set(images.values())) != len(value):
        raise InputError("the pairs repeat a point or an image")
    return images


def target_in_words(target: Any) -> str:
    """The target, for a line of an audit."""
    if not isinstance(target, Position):
        return ELEMENT.phrase(target)
    state, goal = (brief(str(target.to_json()[key]), 60) for key in ("state", "goal"))
    return f"from {state} to {goal}"


def is_pattern(claim: Claim) -> bool:
    """Whether the target has don't-care points, or is a position."""
    return isinstance(claim["element"], Mapping | Position)


def is_position(claim: Claim) -> bool:
    """Whether the target is a change of colours."""
    return isinstance(claim["element"], Position)


def settle_target(claim: Claim) -> Claim:
    """A state and a goal become the claim's target, in place of an element."""
    element, points, state, goal = (claim.get(key) for key in ("element", "points", "state", "goal"))
    if state is None:
        if element is None:
            raise InputError("the field 'element' is missing")
        if points is not None or goal is not None:
            raise InputError("'points' and 'goal' go with 'state', and not with 'element'")
        return claim
    if element is not None:
        raise InputError("a claim has 'element' or 'state', and not both")
    from certify.notation.puzzles.reading import PositionReader, stated_position

    if points is None:
        position = PositionReader(claim.written["generators"], claim.group, goal).position(state)
    else:
        position = stated_position(claim.group, points, state, goal)
    return claim.but(element=position, points=None, state=None, goal=None)


def read_word(value: Any, group: Group, compose: str | None = None) -> Word | None:
    """A word as text, or as a list of names and [name, exponent] pairs; None for no word."""
    if value is None:
        return None
    if isinstance(value, str):
        word = element_word(value, group, compose=compose) if value.strip() else []
        if word is None:
            raise InputError(f"'{brief(value, 40)}' is no short word in the generators")
        return word
    positions, word = {name: i for i, name in enumerate(group.names)}, []
    for letter in listed(value, "letters"):
        pair = [letter, 1] if isinstance(letter, str) else listed(letter, "a name and an exponent")
        if len(pair) != 2 or not isinstance(pair[0], str) or pair[0] not in positions:
            names = brief(", ".join(group.names), 60)
            raise InputError(f"a letter is a name and an exponent, and the names are {names}")
        word.append((positions[pair[0]], read_integer(pair[1])))
    return word


def word_length(word: Word, metric: str) -> int:
    """The length of a word as it is written."""
    return len(word) if metric == "powers" else sum(abs(exponent) for _, exponent in word)


def read_metric(value: Any) -> str:
    """How the length of a word is counted."""
    if not isinstance(value, str) or value not in METRICS:
        raise OutOfScope(f"the metric {brief(repr(value), 40)} is neither letters nor powers")
    return value


def settle_word(claim: Claim) -> Claim:
    """A length with no metric is taken in a metric that it fits."""
    claim = settle_target(claim)
    length, shortest = claim.get("length"), bool(claim["shortest"])
    if "length" in claim.own and claim.answer is None and (length is not None or shortest):
        raise InputError("a claim with no word has no length, and is not shortest")
    fitting = [each for each in METRICS if word_length(claim.answer or [], each) == length]
    metric = claim["metric"] or [*fitting, "letters"][0]
    if length is not None and metric not in fitting and isinstance(claim.written["answer"], str):
        raise OutOfScope("a word in text is simplified as it is read; to audit its length, give pairs")
    return claim.but(metric=metric, shortest=shortest)


def solve_word(claim: Claim, settings: Settings) -> Result:
    """A word for the target, or that it has none."""
    effort, metric = None if settings.readable else 1, claim["metric"] or "letters"
    options = Options(
        metric, effort, claim.get("max_length"), bool(claim.get("shortest")), seed=settings.seed
    )
    with words.solving(claim.group, options, None) as solver:
        return words.answer(solver, claim["element"])


def solve_identities(claim: Claim, settings: Settings) -> Result:
    """One identity from each class."""
    metric = claim["metric"] or "letters"
    return words.identities(claim.group, claim["max_length"], metric=metric, seed=settings.seed)


def identity_lengths(claim: Claim) -> list[int]:
    """Any word may stand for its class, but the lengths are determined."""
    found = (read_word(each, claim.group) or [] for each in listed(claim.answer, "words"))
    return sorted(word_length(word, claim["metric"]) for word in found)


def judge_word(claim: Claim, seed: int) -> Verdict:
    """Any word that gives the element is right, unless more is claimed of it."""
    if claim.answer is None:
        right = word_or_membership(claim, seed)
        return refuted(None, remark_on(right), right) if right else confirmed(None, right)
    value = value_of(claim, claim.answer)
    if not meets(claim, value):
        return wrong_value(claim, value, seed)
    own = evaluated(claim.but(shortest=False))
    length = word_length(claim.answer, claim["metric"])
    if claim.get("length") not in (None, length):
        reason = f"the word is right, but its length in {claim['metric']} is {length}, not {claim['length']}"
        return refuted(own.answer, reason, own)
    return judge_shortest(claim, own, seed) if claim["shortest"] else confirmed(own.answer, own)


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
    return refuted(own.answer, f"{reason}, in {claim['metric']}", other, own)


def wrong_value(claim: Claim, value: Permutation, seed: int) -> Verdict:
    """The refutation of a word that gives another element."""
    actual = evaluated(claim.but(element=value, shortest=False))
    reason = f"the word gives {brief(str(value))}" + ", which misses the goal" * is_position(claim)
    if meets(claim, value_of(claim, claim.answer[::-1])):
        right = evaluated(claim.but(answer=claim.answer[::-1], shortest=False))
        return refuted(actual.answer, f"{reason}; it is right only from right to left", right, actual)
    right = word_or_membership(claim, seed)
    return refuted(actual.answer, f"{reason}, and {remark_on(right)}", right, actual)


def word_or_membership(claim: Claim, seed: int) -> Result:
    """A right answer; or for a member whose word would be costly to find, just that it is one."""
    if is_pattern(claim):
        return find(claim, seed)
    if len(claim.group.support()) <= SEARCHED_DEGREE:
        with suppress(LimitError):
            return find(claim, seed)
    member = solve(Claim("member", claim.group, element=claim["element"]), seed)
    if member:
        return member
    own = {"metric": claim["metric"], "length": None, "shortest": False, "answer": None}
    return check(
        about(claim.group, "word", member.certificate["evidence"], element=str(claim["element"]), **own)
    )


def remark_on(right: Result) -> str:
    """What that answer says."""
    if not right:
        return reason_for(right)
    if "state" in right.claim:
        return "the position has the word shown"
    return "the element has the word shown" if right.claim["query"] == "word" else "the element is a member"


def value_of(claim: Claim, word: Word) -> Permutation:
    """The product of a word in the claim's generators."""
    from certify.notation.cycles import product

    powers = {letter: (claim.group.generators[letter[0]] ** letter[1]).mapping() for letter in set(word)}
    return product([powers[letter] for letter in word])


def meets(claim: Claim, value: Permutation) -> bool:
    """Whether a permutation is the claim's target."""
    if is_position(claim):
        return bool(claim["element"].is_solved_by(value))
    if not is_pattern(claim):
        return bool(value == claim["element"])
    images = value.mapping()
    return all(images.get(point, point) == image for point, image in claim["element"].items())


def evaluated(claim: Claim) -> Result:
    """The checker's verdict on the claim's own word, which needs no evidence."""
    target = claim["element"]
    if is_position(claim):
        subject = target.to_json()
    else:
        subject = {"element": [list(pair) for pair in target.items()] if is_pattern(claim) else str(target)}
    answer = [[claim.group.names[position], exponent] for position, exponent in claim.answer]
    own = {
        "metric": claim["metric"],
        "length": word_length(claim.answer, claim["metric"]),
        "shortest": claim["shortest"],
    }
    return check(about(claim.group, "word", {}, **subject, **own, answer=answer))


def find(claim: Claim, seed: int, shortest: bool = False) -> Result:
    """A right answer, with little effort: a word for the target, or that it has none."""
    return solve_word(claim.but(shortest=shortest), Settings(seed, readable=False))


TARGET = (
    replace(ELEMENT, read=read_target, phrase=target_in_words, optional=True),
    Argument("points", lambda value, _: list(map(read_point, listed(value, "points"))), optional=True),
    *(Argument(key, lambda value, _: value, optional=True) for key in ("state", "goal")),
)
METRIC = Argument("metric", alone(read_metric), optional=True)
MAX_LENGTH = as_certified("max_length", int)

register(
    Query(
        "word",
        (*TARGET, METRIC, Argument("shortest", alone(read_truth), optional=True, is_wish=True)),
        Answer(
            lambda value, claim: read_word(value, claim.group, claim.reader.compose),
            judge_word,
            findings={"length": alone(read_integer)},
        ),
        solve_word,
        reason=reasons.member_reason,
        settle=settle_word,
    )
)
register(Query("word-within", (*TARGET, METRIC, MAX_LENGTH), UNJUDGED, solve_word, settle=settle_target))
register(
    Query("identities", (METRIC, MAX_LENGTH), replace(UNJUDGED, gist=identity_lengths), solve_identities)
)
