"""The action of a group on the orbit of an object, or on the cosets of a subgroup."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from certify.api.search import OBJECT
from certify.groups.permutation import Group, Permutation
from certify.records.claims import Claim
from certify.records.images import read_images
from certify.records.judging import reason_for, solve
from certify.records.kinds import SUBGROUP
from certify.records.premises import solver_given
from certify.records.reading import ask
from certify.records.reasons import permutation
from certify.records.record import Answer, Query, register
from certify.records.result import Result, certified, check, serialise
from certify.records.values import listed
from certify.records.verdicts import Verdict, confirmed, refuted
from certify.support.errors import InputError
from checker import Rejected


def action(
    group: Any,
    object: Any = None,
    *,
    subgroup: Any = None,
    seed: int = 0,
    elementary: bool = False,
    plain: bool = False,
) -> Result:
    """The generators' `images` on the orbit of an object, or on the right cosets of a subgroup.

    The point i stands for the i-th object, or the coset of the i-th permutation, in the `numbering`.

    >>> action("(1,2,3), (1,2)", {"set": [1, 2]}).answer
    {'images': ['(1,2,3)', '(2,3)'], 'numbering': [{'set': [1, 2]}, {'set': [2, 3]}, {'set': [1, 3]}]}
    """
    return ask(ACTION, group, object, subgroup, seed=seed, elementary=elementary, plain=plain)


def one_of_the_two(claim: Claim) -> Claim:
    """Refuse a question with both an object and a subgroup, or with neither."""
    if (claim.get("object") is None) == (claim.get("subgroup") is None):
        raise InputError(
            "an action is on the orbit of an object or on the cosets of a subgroup: give one of the two"
        )
    return claim


def read_action(value: Any, claim: Claim) -> dict[str, Any]:
    """The images and the numbering; or the images alone, which claim that some numbering gives them."""
    if not isinstance(value, Mapping):
        value = {"images": value}
    if "images" not in value or not set(value) <= {"images", "numbering"}:
        raise InputError('an action is an object with the lists "images" and "numbering"')
    answer: dict[str, Any] = {"images": read_images(value["images"], claim), "numbering": None}
    if value.get("numbering") is not None:
        items, on_cosets = listed(value["numbering"], "objects or permutations"), claim.get("object") is None
        answer["numbering"] = [
            claim.reader.element(each, claim.group) if on_cosets else OBJECT.read(each, claim)
            for each in items
        ]
    return answer


def judge_action(claim: Claim, seed: int) -> Verdict:
    """Any numbering is right, with the images that it gives."""
    from certify.subgroups.actions import renumbering

    right, images, numbering = solve(claim, seed), claim.answer["images"], claim.answer["numbering"]
    claimed: dict[str, Any] = {"images": [str(each) for each in images]}
    found = right.answer
    count = len(found["numbering"])
    if numbering is None:
        order = renumbering([permutation(each) for each in found["images"]], images, count)
        if order is None:
            return refuted(claimed, f"no numbering from 1 to {count} gives these images", right)
        numbering = read_action({**claimed, "numbering": [found["numbering"][i - 1] for i in order]}, claim)[
            "numbering"
        ]
    claimed["numbering"] = [
        str(each) if isinstance(each, Permutation) else each.to_json() for each in numbering
    ]
    if len(numbering) != count:
        return refuted(claimed, f"there are {count} to number, not {len(numbering)}", right)
    if not Group.of(images).support() <= set(range(1, count + 1)):
        return refuted(
            claimed, f"an image moves a point that is not among the numbers from 1 to {count}", right
        )
    if claim.get("object") is None:
        return judge_cosets(
            claim.but(answer={"images": images, "numbering": numbering}), claimed, right, seed
        )
    own = right.certificate
    own["claim"]["answer"] = claimed
    try:
        return confirmed(claimed, check(own))
    except Rejected as error:  # no chance enters into it, since there is no evidence
        return refuted(claimed, str(error).removeprefix("action on an orbit: "), right)


def judge_cosets(claim: Claim, claimed: dict[str, Any], right: Result, seed: int) -> Verdict:
    """The representatives must lie in the group, and each generator must move their cosets as claimed."""
    from certify.queries.subgroups import actions
    from certify.subgroups.actions import Action

    found, part = Action(**claim.answer), Group.of(claim["subgroup"])
    if not (inside := solve(Claim("subgroup", claim.group, subgroup=found.numbering), seed)):
        return refuted(claimed, reason_for(inside), right, inside)
    products = list(actions.coset_products(claim.group, found))
    if not (moved := solve(Claim("subgroup", part, subgroup=products), seed)):
        generator, coset = divmod(moved.certificate["evidence"]["outsider"], len(found.numbering))
        return refuted(
            claimed,
            f"{claim.group.names[generator]} does not move coset {coset + 1} as claimed",
            right,
            moved,
        )
    own = certified(
        lambda attempt: actions.on_given_cosets(claim.group, claim["subgroup"], found, attempt), seed
    )
    return confirmed(claimed, own)


def show_action(result: Result) -> str:
    """The images, and the numbering as comments, so that the lines can be read as a group."""
    answer = result.answer
    spelt = (each if isinstance(each, str) else serialise(*each.values()) for each in answer["numbering"])
    return "\n".join([*(answer["images"] or ["()"]), *(f"# {i}: {each}" for i, each in enumerate(spelt, 1))])


ACTION = register(
    Query(
        "action",
        (replace(OBJECT, optional=True), replace(SUBGROUP, optional=True)),
        Answer(read_action, judge_action, show_action),
        solver_given("subgroup", "subgroup", "subgroups.actions.action"),
        settle=one_of_the_two,
    )
)
