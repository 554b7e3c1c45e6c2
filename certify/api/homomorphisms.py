"""Homomorphisms that are given by the images of the generators; their kernels and preimages."""

from dataclasses import replace
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json
from certify.records.claims import Claim, generated
from certify.records.images import read_images
from certify.records.judging import reason_for, solve
from certify.records.kinds import ELEMENT, GENERATORS, TRUTH
from certify.records.premises import solver_given
from certify.records.reading import ask
from certify.records.record import ACTIONS, Answer, Argument, Query, Usage, register, solver
from certify.records.result import Result, certified
from certify.records.verdicts import Verdict, brief, confirmed, refuted


def homomorphism(
    group: Any, images: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Whether some homomorphism takes each generator to its image.

    >>> homomorphism("(1,2,3), (1,2)", "(), (1,2)").answer
    True
    """
    return ask(HOMOMORPHISM, group, images, seed=seed, elementary=elementary, plain=plain)


def kernel(
    group: Any, images: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """Generators for the kernel of the homomorphism with these images."""
    return ask(KERNEL, group, images, seed=seed, elementary=elementary, plain=plain)


def preimage(
    group: Any, images: Any, element: Any, *, seed: int = 0, elementary: bool = False, plain: bool = False
) -> Result:
    """A member that the homomorphism takes to `element`, or None if there is none.

    >>> preimage("(1,2,3), (1,2)", "(), (1,2)", "(1,3)").answer is None
    True
    """
    return ask(PREIMAGE, group, images, element, seed=seed, elementary=elementary, plain=plain)


def read_preimage(value: Any, claim: Claim) -> Permutation | None:
    """A permutation; or null, or GAP's fail."""
    return None if value is None or value == "fail" else claim.reader.element(value, claim.group)


def judge_preimage(claim: Claim, seed: int) -> Verdict:
    """Any member with the right image is right."""
    from certify.queries.subgroups import homomorphisms

    right, claimed = solve(claim, seed), claim.answer and str(claim.answer)
    if claimed == right.answer:
        return confirmed(claimed, right)
    if claimed is None:
        return refuted(None, f"{brief(right.answer)} has this image", right)
    if right.answer is None:
        return refuted(claimed, f"{brief(str(claim['element']))} is not in the image", right)
    if not (member := solve(Claim("member", claim.group, element=claim.answer), seed)):
        return refuted(claimed, reason_for(member), right, member)
    own = certified(
        lambda attempt: homomorphisms.image(
            claim.group, claim["images"], claim.answer, claim["element"], attempt
        ),
        seed,
    )
    if own.claim["element"] == str(claim["element"]):
        return confirmed(claimed, own)
    return refuted(claimed, f"its image is {brief(own.claim['element'])}", right, own)


def homomorphism_reason(certificate: Json) -> str:
    """A broken relation, or the order of the graph."""
    claim, evidence = certificate["claim"], certificate["evidence"]
    if evidence.get("by") != "relation":
        size = "as large as" if claim["answer"] else "larger than"
        return f"the pairs of a generator and its image generate a group {size} the group"
    word = " ".join(claim["names"][i] + (f"^{power}" if power != 1 else "") for i, power in evidence["word"])
    power = f"({word})" if "^" in word or " " in word else word
    return f"{brief(power)}^{brief(str(evidence['power']))} is the identity, but not so for the images"


IMAGES = Argument(
    "images",
    read_images,
    lambda images: f"with the images {generated(images)[1:-1]}",
    metavar="IMAGES",
    help="A permutation for each generator: a file, - or the text itself.",
)
IMAGE = replace(
    ELEMENT,
    read=lambda value, claim: claim.reader.element(value, Group.of([])),
    help="A permutation of the images' points.",
)

HOMOMORPHISM = register(
    Query(
        "homomorphism",
        (IMAGES,),
        TRUTH,
        solver("subgroups.homomorphisms.homomorphism"),
        Usage(
            ACTIONS, "Do these images of the generators give a homomorphism?", '"(1,2,3), (1,2)" "(), (1,2)"'
        ),
        reason=homomorphism_reason,
    )
)
KERNEL = register(
    Query(
        "kernel",
        (IMAGES,),
        GENERATORS,
        solver_given("homomorphism", "images", "subgroups.homomorphisms.kernel"),
        Usage(ACTIONS, "Generators for the kernel of a homomorphism.", '"(1,2,3), (1,2)" "(), (1,2)"'),
    )
)
PREIMAGE = register(
    Query(
        "preimage",
        (IMAGES, IMAGE),
        Answer(read_preimage, judge_preimage, lambda result: result.answer or "null"),
        solver_given("homomorphism", "images", "subgroups.homomorphisms.preimage"),
        Usage(ACTIONS, "A member with a given image, or null.", '"(1,2,3), (1,2)" "(), (7,8)" "(7,8)"'),
    )
)
