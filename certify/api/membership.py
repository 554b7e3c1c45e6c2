"""Members and subgroups."""

from typing import Any

from certify.records import reasons
from certify.records.claims import Claim
from certify.records.kinds import ELEMENT, SUBGROUP, TRUTH
from certify.records.reading import ask
from certify.records.record import BASICS, Query, Settings, Usage, register, solver
from certify.records.result import Result, certified


def member(
    group: Any, element: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Whether `element`, a permutation or a word in the generators, lies in the group.

    >>> member("(1,2,3), (2,3,4)", "(1,2)").answer
    False
    """
    return ask(MEMBER, group, element, seed=seed, elementary=elementary, plain=plain)


def subgroup(
    group: Any, subgroup: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Whether the second group is a subgroup of the first."""
    return ask(IS_SUBGROUP, group, subgroup, seed=seed, elementary=elementary, plain=plain)


def solve_member(claim: Claim, settings: Settings) -> Result:
    """A word that the element is written as serves as the proof."""
    from certify.queries import membership

    written = claim.written.get("element") if settings.readable else None
    word = None if written is None else claim.reader.word(written, claim.group)
    return certified(
        lambda attempt: membership.member(claim.group, claim["element"], attempt, word, settings.readable),
        settings.seed,
        settings.elementary,
    )


MEMBER = register(
    Query(
        "member",
        (ELEMENT,),
        TRUTH,
        solve_member,
        Usage(BASICS, "Is the element in the group?", 'A5 "(1,2)(3,4)"'),
        synonyms=("membership",),
        reason=reasons.member_reason,
    )
)
IS_SUBGROUP = register(
    Query(
        "subgroup",
        (SUBGROUP,),
        TRUTH,
        solver("membership.subgroup", "readable"),
        Usage(BASICS, "Is the second group a subgroup of the first?", "S5 A4"),
        reason=reasons.subgroup_reason,
    )
)
