"""The action on the orbit of an object, or on the cosets of a subgroup."""

from collections.abc import Iterator, Sequence

from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json, about
from certify.queries.subgroups.facts import counted, require_inside, strings
from certify.subgroups.actions import Action, on_cosets, on_objects
from certify.subgroups.subgroup import Subgroup
from certify.support.attempt import Attempt


def action(
    group: Group, start: Object | None, subgroup: Sequence[Permutation] | None, attempt: Attempt
) -> Json:
    """A certificate for the action on whichever of the two is given."""
    whole, part = Subgroup(group.generators, attempt), Subgroup(subgroup or (), attempt)
    if start is None:
        require_inside(whole, part.generators)
        return coset_action(group, whole, part, on_cosets(whole, part))
    found = on_objects(whole, start)
    answer = {"images": strings(found.images), "numbering": [each.to_json() for each in found.numbering]}
    return about(group, "action", {}, object=start.to_json(), answer=answer)


def on_given_cosets(
    group: Group, subgroup: Sequence[Permutation], found: Action[Permutation], attempt: Attempt
) -> Json:
    """A certificate for another's representatives and images."""
    return coset_action(group, Subgroup(group.generators, attempt), Subgroup(subgroup, attempt), found)


def coset_products(group: Group, found: Action[Permutation]) -> Iterator[Permutation]:
    """Each r g s^-1, where the image of g takes the number of r to that of s."""
    for generator, move in zip(group.generators, map(Permutation.mapping, found.images), strict=True):
        for number, leader in enumerate(found.numbering, 1):
            yield leader * generator * found.numbering[move.get(number, number) - 1] ** -1


def coset_action(group: Group, whole: Subgroup, part: Subgroup, found: Action[Permutation]) -> Json:
    """A certificate for these representatives and these images."""
    members, products = [*part.generators, *found.numbering], coset_products(group, found)
    evidence = {"group": counted(whole, members), "subgroup": counted(part, products)}
    answer = {"images": strings(found.images), "numbering": strings(found.numbering)}
    return about(group, "action", evidence, subgroup=strings(part.generators), answer=answer)
