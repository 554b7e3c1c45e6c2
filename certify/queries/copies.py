"""Evidence that a stabiliser's generators are enough, with one description for all the blocks of a kind."""

from collections.abc import Sequence

from certify.groups.analysis import analyse
from certify.groups.permutation import Permutation
from certify.groups.reductions.alternating import Alternating
from certify.groups.structure import Reduction, Structure, one_from_each_orbit
from certify.queries.descriptions import Description
from certify.queries.envelope import Json
from certify.support.attempt import Attempt

SAVED = 16  # reductions; unless more are saved, the answer's own group is described as a whole

Kind = tuple[list[Permutation], list[int]]  # the generators on a first block, and a point of each block


def generation_evidence(structure: Structure, answer: Sequence[Permutation], attempt: Attempt) -> Json:
    """The evidence `generated` for the generators that the structure gave."""

    def described(generators: Sequence[Permutation]) -> Json:
        return Description(analyse(generators, attempt), attempt).evidence

    jordan = sum(isinstance(each, Alternating) for each in structure.reductions)  # dear to find again
    if jordan + sum(len(reduction.blocks) - 1 for reduction in structure.reductions) <= SAVED:
        return described(answer)
    members, reductions = answer, []
    for reduction in structure.reductions:
        images = [reduction.project(each) or Permutation() for each in members]
        reductions.append(kinds_of_block(reduction, members, images))
        members = images
    if jordan + sum(len(points) - 1 for kinds in reductions for _, points in kinds) <= SAVED:
        return described(answer)
    copies = [[{"blocks": points, "group": described(own)} for own, points in kinds] for kinds in reductions]
    return {"copies": copies, "quotient": described(members)}


def kinds_of_block(
    reduction: Reduction, members: Sequence[Permutation], images: list[Permutation]
) -> list[Kind]:
    """One block from each orbit that has generators of its own, gathered by what those do to the places."""
    blocks = reduction.blocks
    owner = {point: b for b, block in enumerate(blocks) for point in block}
    place = {point: i for block in blocks for i, point in enumerate(block)}
    inside = dict[int, list[Permutation]]()
    for member, image in zip(members, images, strict=True):
        if not image.cycles and len(moved := {owner[point] for point in member.support()}) == 1:
            inside.setdefault(moved.pop(), []).append(member)
    kinds: dict[object, Kind] = {}
    for b in one_from_each_orbit(reduction, images, inside):
        mappings = map(Permutation.mapping, inside[b])
        places = tuple(tuple(place[each.get(x, x)] for x in blocks[b]) for each in mappings)
        kinds.setdefault(places, (inside[b], []))[1].append(blocks[b][0])
    return list(kinds.values())
