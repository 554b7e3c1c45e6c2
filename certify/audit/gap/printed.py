"""Reading what GAP printed, and judging it against the value that it should have had."""

import re
from decimal import Decimal
from functools import partial

from certify.api.word_claims import read_word
from certify.audit.gap.functions import Asker
from certify.audit.gap.functions.constructors import new_group, right_coset
from certify.audit.gap.functions.values import (
    FAIL,
    Abstract,
    Choice,
    Class,
    Letters,
    Map,
    elements,
    group_of,
    is_group,
)
from certify.groups.permutation import Group, Permutation
from certify.notation.gap import Functions, evaluate_gap
from certify.records.verdicts import REFUTED, OutOfScope, Verdict, brief
from certify.support.errors import InputError

LITERAL = re.compile(r"(?:Group|Sym|Alt|RightCoset|[-0-9\s,.()\[\]])+")
CONSTRUCTORS: Functions = {"Group": partial(new_group, None), "RightCoset": partial(right_coset, None)}
CONSTANTS = {"true": True, "false": False, "fail": FAIL}
NUMBER = re.compile("0|-?[1-9][0-9]*(?:/[1-9][0-9]*)?")
LONG_INTEGER = re.compile(r"<integer ([0-9]+)\.\.\.([0-9]+) \(([0-9]{1,9}) digits\)>")
SIZED_GROUP = re.compile(r"<permutation group of size ([0-9]+) with [0-9]+ generators?>")


def literal(printed: str) -> object:
    """A printed constant, number, permutation, list, group, coset or mapping."""
    if printed in CONSTANTS:
        return CONSTANTS[printed]
    if len(sides := printed.split("->")) == 2:
        generators, images = (elements(literal(side.strip())) for side in sides)
        if len(generators) == len(images):
            return Map(Group.of(generators), None, generators, images)
    if LITERAL.fullmatch(printed):
        try:
            return vague_unless_spelt_out(evaluate_gap(printed, {}, CONSTRUCTORS), printed)
        except InputError:
            pass
    raise unreadable(printed)


def vague_unless_spelt_out(value: object, printed: str) -> object:
    """What prints as Sym(...), Alt(...) or Group(()) may hold any generators."""
    if isinstance(value, list):
        return [vague_unless_spelt_out(each, printed) for each in value]
    is_vague = isinstance(value, Group) and ("Sym" in printed or "Alt" in printed or not value.support())
    return Abstract(group_of(value)) if is_vague else value


def unreadable(printed: str) -> OutOfScope:
    """The error for output that gives no answer to judge."""
    if printed.startswith("<") or "..." in printed:
        return OutOfScope(f"GAP abbreviated its answer, as {brief(printed, 80)}")
    return OutOfScope(f"the output {brief(printed, 80)} is not an answer that can be read")


def judge_printed(value: object, printed: str, ask: Asker) -> tuple[Verdict, object]:
    """The verdict on what was printed; and if that is right, the value as later lines may use it."""
    if type(value) is int:
        return judge_number(value, printed, ask), value
    if isinstance(value, Choice) and value.about and "^G" in printed:
        theirs: object = [Class(value.about, each) for each in elements(literal(printed.replace("^G", "")))]
    elif isinstance(value, Choice) and value.about:
        theirs = printed_word(printed, value.about)
    else:
        theirs = literal(printed)
    return ask.compare(value, theirs), value if isinstance(value, Group | Map) else theirs


def judge_number(value: int, printed: str, ask: Asker) -> Verdict:
    """GAP may print a fraction where a number should be whole, and cuts a long number short."""
    right = str(Decimal(value))
    if ends := LONG_INTEGER.fullmatch(printed):
        if right.startswith(ends[1]) and right.endswith(ends[2]) and len(right) == int(ends[3]):
            raise OutOfScope("GAP abbreviated its answer; the digits that it shows are right")
    elif not NUMBER.fullmatch(printed):
        raise unreadable(printed)
    return ask.verdict(printed == right, printed, right)


def printed_word(printed: str, group: Group) -> Letters | None:
    """What Factorization printed."""
    if printed == "fail" or printed.startswith("<identity"):
        return FAIL if printed == "fail" else Letters(())
    if not (words := set(re.findall(r"[^\W0-9]\w*", printed))) or not words <= set(group.names):
        raise unreadable(printed)
    try:
        word = read_word(printed.replace(" ", ""), group) or []
    except InputError:
        raise unreadable(printed) from None
    return Letters(tuple(number for position, exponent in word for number in (position + 1, exponent)))


def wrong_size(value: object, printed: str, ask: Asker) -> Verdict | None:
    """A refutation, if a group was abbreviated with a size that is not its order."""
    if not (is_group(value) and (size := SIZED_GROUP.fullmatch(printed))):
        return None
    order = ask.order(group_of(value))
    del ask.results[:-1]
    verdict = judge_number(order, size[1], ask)
    return verdict if verdict.verdict == REFUTED else None


def echoes(value: object, printed: str) -> bool:
    """Whether a value that GAP printed back is, as far as it can be read, the one that was evaluated."""
    try:
        shown = literal(printed)
    except OutOfScope:
        return True
    if isinstance(value, Group) and is_group(shown) and printed.startswith("Group"):
        return {*value.generators, Permutation()} == {*group_of(shown).generators, Permutation()}
    if isinstance(value, Map) and isinstance(shown, Map):
        return (value.generators, value.images) == (shown.generators, shown.images)
    return shown == value or "Group" in printed or "Sym" in printed or "Alt" in printed
