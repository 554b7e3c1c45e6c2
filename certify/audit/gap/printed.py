"""Judging what GAP printed against the value that it should have had."""

import re
from collections.abc import Sequence
from decimal import Decimal

from certify.api.word_claims import read_word
from certify.audit.gap.library import Abstract, Library, Question, element, new_group, point
from certify.groups.permutation import Group, Permutation
from certify.notation.gap import evaluate_gap
from certify.records.judging import judge, reason_for
from certify.records.result import Result
from certify.records.verdicts import CONFIRMED, REFUTED, OutOfScope, Verdict, brief
from certify.support.errors import InputError

LITERAL = re.compile(r"(?:Group|Sym|Alt|[-0-9\s,.()\[\]])+")
LONG_INTEGER = re.compile(r"<integer ([0-9]+)\.\.\.([0-9]+) \(([0-9]{1,9}) digits\)>")
SIZED_GROUP = re.compile(r"<permutation group of size ([0-9]+) with [0-9]+ generators?>")


def literal(printed: str) -> object:
    """A printed number, permutation, list or group."""
    if LITERAL.fullmatch(printed):
        try:
            return evaluate_gap(printed, {}, {"Group": new_group})
        except InputError:
            pass
    raise unreadable(printed)


def unreadable(printed: str) -> OutOfScope:
    """The error for output that gives no answer to judge."""
    if printed.startswith("<") or "..." in printed:
        return OutOfScope(f"GAP abbreviated its answer, as {brief(printed, 80)}")
    return OutOfScope(f"the output {brief(printed, 80)} is not an answer that can be read")


def judge_number_or_truth(value: int, results: Sequence[Result], printed: str) -> Verdict:
    """The verdict on a value that verified results determine."""
    right: str | bool = value if isinstance(value, bool) else str(Decimal(value))
    claimed: str | bool = printed
    if isinstance(right, bool) and printed in ("true", "false"):
        claimed = printed == "true"
    elif isinstance(right, str) and (ends := LONG_INTEGER.fullmatch(printed)):
        if right.startswith(ends[1]) and right.endswith(ends[2]) and len(right) == int(ends[3]):
            raise OutOfScope("GAP abbreviated its answer; the digits that it shows are right")
    elif isinstance(right, bool) or not re.fullmatch("0|-?[1-9][0-9]*(?:/[1-9][0-9]*)?", printed):
        raise unreadable(printed)
    latest = tuple(reversed(results))
    if claimed == right:
        return Verdict(CONFIRMED, latest[0].verdict, claimed, right, latest)
    reason = (
        reason_for(latest[0]) if len(latest) == 1 else " ".join(brief(each.verdict, 400) for each in latest)
    )
    return Verdict(REFUTED, reason, claimed, right, latest, status=1)


def judge_question(question: Question, printed: str, library: Library) -> tuple[Verdict, object]:
    """The verdict on an orbit, a base, a stabiliser or a word; and the value as later lines may use it."""
    claim, value = question.claim, literal(printed) if question.form != "word" else None
    if question.form == "word":
        return judge(claim.but(answer=printed_word(printed, claim.group)), library.seed), question
    if question.form == "group" and isinstance(value, Group):
        kept = (
            value
            if printed.startswith("Group") and any(g.cycles for g in value.generators)
            else Abstract(value)
        )
        return judge(claim.but(answer=value.generators), library.seed), kept
    if question.form == "generators" and isinstance(value, list):
        return judge(claim.but(answer=tuple(map(element, value))), library.seed), value
    if question.form in ("list", "set") and isinstance(value, list):
        return judge(claim.but(answer=list(map(point, value))), library.seed), question
    raise unreadable(printed)


def printed_word(printed: str, group: Group) -> object:
    """What Factorization printed."""
    if printed == "fail" or printed.startswith("<identity"):
        return None if printed == "fail" else []
    if not (words := set(re.findall(r"[^\W0-9]\w*", printed))) or not words <= set(group.names):
        raise unreadable(printed)
    try:
        return read_word(printed.replace(" ", ""), group)
    except InputError:
        raise unreadable(printed) from None


def wrong_size(value: object, printed: str, library: Library) -> Verdict | None:
    """A refutation, if a group was abbreviated with a size that is not its order."""
    if not (size := SIZED_GROUP.fullmatch(printed)):
        return None
    verdict = judge_number_or_truth(library.order(library.group(value)), library.results[-1:], size[1])
    return verdict if verdict.verdict == REFUTED else None


def echoes(value: object, printed: str) -> bool:
    """Whether a value that GAP printed back is, as far as it can be read, the one that was evaluated."""
    try:
        shown = literal(printed)
    except OutOfScope:
        return printed != "fail"
    if isinstance(value, Group) and isinstance(shown, Group) and printed.startswith("Group"):
        return {*value.generators, Permutation()} == {*shown.generators, Permutation()}
    return shown == value or isinstance(shown, Group) or "Group" in printed or "Sym" in printed
