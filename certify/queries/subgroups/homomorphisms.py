"""Homomorphisms, kernels and preimages."""

from collections.abc import Sequence
from itertools import islice

from certify.groups.arithmetic.elements import Program
from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json, about
from certify.queries.subgroups.facts import counted, digits, outside, strings
from certify.subgroups.homomorphisms import Homomorphism
from certify.subgroups.subgroup import Subgroup, order_of
from certify.support.attempt import Attempt, Unlucky

WORDS, WORD_CELLS = 100, 3 * 10**5  # words that are tried for a relation, and the images that they may cost
MAX_EXPONENT = 10**1000


def homomorphism(group: Group, images: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate that the generators' images extend to a homomorphism, or do not."""
    mapping = Homomorphism(Subgroup(group.generators, attempt), images)
    if relation := broken_relation(mapping):
        return about(
            group, "homomorphism", {"by": "relation", **relation}, images=strings(images), answer=False
        )
    evidence: Json = {"group": counted(mapping.source), "graph": counted(mapping.graph)}
    answer = mapping.is_defined()
    evidence = evidence if answer else {"by": "orders", **evidence}
    return about(group, "homomorphism", evidence, images=strings(images), answer=answer)


def broken_relation(mapping: Homomorphism) -> Json | None:
    """A power of a short word that is 1 in the generators and not in the images, if a few words give one."""
    graph = mapping.graph
    for element in islice(graph.short_words(), min(WORDS, 2 + WORD_CELLS // (graph.domain.size + 1))):
        order, image_order = map(order_of, mapping.halves(graph.domain.decode(element.perm)))
        if order % image_order and order < MAX_EXPONENT:
            return {"word": Program(graph.elements).word(element.word or [(element, 1)]), "power": order}
    return None


def defined(group: Group, images: Sequence[Permutation], attempt: Attempt) -> Homomorphism:
    """The map, unless it seems to be no homomorphism."""
    mapping = Homomorphism(Subgroup(group.generators, attempt), images)
    if broken_relation(mapping) or not mapping.is_defined():
        raise Unlucky
    return mapping


def kernel_facts(mapping: Homomorphism, kernel: Sequence[Permutation]) -> Json:
    """The orders of the graph and the image, and that the elements have the image 1."""
    pairs = (mapping.pair(each, Permutation()) for each in kernel)
    return {"graph": counted(mapping.graph, pairs), "image": counted(mapping.image)}


def kernel(group: Group, images: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate for the kernel of a homomorphism."""
    mapping = defined(group, images, attempt)
    found = mapping.kernel()
    evidence = {
        "group": counted(mapping.source),
        "kernel": counted(found),
        **kernel_facts(mapping, found.generators),
    }
    own = {"images": strings(images), "answer": strings(found.generators), "order": digits(found)}
    return about(group, "kernel", evidence, **own)


def preimage(group: Group, images: Sequence[Permutation], element: Permutation, attempt: Attempt) -> Json:
    """A certificate for a preimage, or that there is none."""
    mapping = defined(group, images, attempt)
    return mapped(group, mapping, mapping.lift(element) if element in mapping.image else None, element)


def image(
    group: Group, images: Sequence[Permutation], member: Permutation, guess: Permutation, attempt: Attempt
) -> Json:
    """A certificate that a member is a preimage of its image, which is likely to be the guess."""
    mapping = defined(group, images, attempt)
    return mapped(
        group,
        mapping,
        member,
        guess if mapping.pair(member, guess) in mapping.graph else mapping.image_of(member),
    )


def mapped(group: Group, mapping: Homomorphism, member: Permutation | None, element: Permutation) -> Json:
    """A certificate that the member has the element as its image; with None, that no member has."""
    evidence = {
        "group": counted(mapping.source),
        "graph": counted(mapping.graph, [] if member is None else [mapping.pair(member, element)]),
        "outside": outside(mapping.image, [element]) if member is None else None,
    }
    own = {
        "images": strings(mapping.image.generators),
        "element": str(element),
        "answer": member and str(member),
    }
    return about(group, "preimage", evidence, **own)
