"""Membership, nonmembership and subgroups."""

from collections.abc import Sequence
from dataclasses import replace

from certify.groups.analysis import analyse
from certify.groups.arithmetic.elements import Program
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.flat_words import flat_word
from certify.queries.orbits import schreier_graph, schreier_vector
from certify.queries.reasons import invariant_evidence
from certify.support.attempt import Attempt

WORDS_UP_TO_DEGREE = 48  # beyond it, a group with alternating sections proves membership by sifting
TIDIED_WORDS = 4  # more elements than this are not worth the search for flat words


def member(
    group: Group, element: Permutation, attempt: Attempt, word: Word | None = None, readable: bool = True
) -> Json:
    """A certificate that the element is a member, or is not. `word` is one that the user gave for it."""
    if word is not None:
        answer, evidence = True, {"by": "words", "program": [], "words": [word]}
    else:
        outsider, evidence = decide(group, [element], attempt, readable)
        answer = outsider is None
    return about(group, "member", evidence, element=str(element), answer=answer)


def subgroup(
    group: Group, generators: Sequence[Permutation], attempt: Attempt, readable: bool = True
) -> Json:
    """A certificate that the generators give a subgroup, or do not."""
    outsider, evidence = decide(group, generators, attempt, readable)
    if outsider is not None:
        evidence = {"outsider": outsider, "reason": evidence}
    return about(group, "subgroup", evidence, subgroup=list(map(str, generators)), answer=outsider is None)


def decide(
    group: Group, elements: Sequence[Permutation], attempt: Attempt, readable: bool = True
) -> tuple[int | None, Json]:
    """The position of a non-member and the evidence against it; or None, and evidence for all."""
    found = find_outsider(group, elements, attempt)
    if isinstance(found, Structure):
        return None, member_evidence(group, elements, found, attempt, readable)
    return found


def nonmember_evidence(group: Group, element: Permutation, attempt: Attempt) -> Json | None:
    """Evidence that the element is not in the group; None if it is."""
    found = find_outsider(group, [element], attempt)
    return None if isinstance(found, Structure) else found[1]


def find_outsider(
    group: Group, elements: Sequence[Permutation], attempt: Attempt
) -> tuple[int, Json] | Structure:
    """The non-member with the shortest proof; or, if all are members, the structure that showed it."""
    edges = schreier_graph(group.generators)
    orbit_of: dict[int, int] = {}
    for root in edges:
        if root not in orbit_of:
            orbit_of.update(dict.fromkeys(schreier_vector(edges, root)["orbit"], root))
    for position, element in enumerate(elements):
        for point, target in element.mapping().items():
            if orbit_of.get(point, point) != orbit_of.get(target, target):
                return position, {"by": "orbit", "point": point}
    if not any(generator.is_odd() for generator in group.generators):
        for position, element in enumerate(elements):
            if element.is_odd():
                return position, {"by": "parity"}
    structure = analyse(group.generators, attempt)
    for position, element in enumerate(elements):
        if element not in structure:
            reason = invariant_evidence(group.generators, element, attempt)
            return position, reason or sifting_evidence(structure, element, attempt)
    return structure


def sifting_evidence(structure: Structure, element: Permutation, attempt: Attempt) -> Json:
    """Evidence that a non-member does not sift through the chain."""
    description, image, chain = Description(structure, attempt), structure.reduce(element), structure.chain
    witness = [] if image is None else description.program.word(chain.divisor(chain.domain.encode(image)))
    return {"by": "sifting", "group": description.evidence, "witness": witness}


def member_evidence(
    group: Group, elements: Sequence[Permutation], structure: Structure, attempt: Attempt, readable: bool
) -> Json:
    """Evidence that all the elements are members: flat words where they are short, or else a program."""
    own: dict[Permutation, Word] = {each: [(i, 1)] for i, each in reversed(list(enumerate(group.generators)))}
    own[Permutation()] = []
    if all(element in own for element in elements):
        return {"by": "words", "program": [], "words": [own[element] for element in elements]}
    if structure.reductions:
        if not readable or len(group.support()) > WORDS_UP_TO_DEGREE:
            return {"by": "sifting", "group": Description(structure, attempt).evidence}
        structure = analyse(group.generators, replace(attempt, elementary=True))
    program, chain, words = Program(structure.generators), structure.chain, []
    for element in elements:
        word = own.get(element)
        if word is None and readable:
            word = flat_word(group, structure, element, len(elements) <= TIDIED_WORDS)
        words.append(program.word(chain.word(chain.domain.encode(element))) if word is None else word)
    return {"by": "words", "program": program.lines, "words": words}
