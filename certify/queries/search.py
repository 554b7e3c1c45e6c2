"""Symmetries, transporters, intersections and conjugacy classes."""

from collections.abc import Sequence

from certify.groups.analysis import analyse
from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, Program
from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.membership import member_evidence
from certify.queries.stabilisers import in_decimal
from certify.search.backtrack import Known
from certify.search.classes import Census, fewer_generators
from certify.search.problems import Ambient, Shape, domain_of
from certify.search.racing import Race
from certify.support.attempt import Attempt
from certify.support.progress import progress

LISTED = 24  # an orbit of at most so many objects, with at most `LISTED_ITEMS` items in all, is listed
LISTED_ITEMS = 240


class Conjugate(Exception):
    """Two members that should stand for different classes do not. The arguments are their positions."""


def symmetries(group: Group, thing: Object, attempt: Attempt) -> Json:
    """A certificate for the group of the members that preserve the object."""
    domain = domain_of(group.generators, thing)
    whole, shape = Ambient(domain, group.generators, attempt), Shape(domain, thing, attempt)
    with progress("searching") as task:
        search, known = Race([whole], attempt, task).symmetries(shape)
    answer = [domain.decode(each.perm) for each in known.generators]
    evidence: Json
    if answer and whole.order // known.order <= LISTED and short_orbit(group, thing):
        generated = Description(analyse(answer, attempt), attempt).evidence
        evidence = {"by": "orbit", "group": described(whole), "generated": generated}
    else:
        evidence = {"by": "search", "group": described(whole), "subgroups": subgroups(shape)}
        evidence |= {"program": program(known), "search": search.path.evidence()}
    own = {"answer": [*map(str, answer)], "order": in_decimal([known.order])}
    return about(group, "symmetries", evidence, object=thing.to_json(), **own)


def transporter(group: Group, thing: Object, goal: Object, attempt: Attempt) -> Json:
    """A certificate for a member that takes the object to the target, or that there is none."""
    domain = domain_of(group.generators, thing, goal)
    whole = Ambient(domain, group.generators, attempt)
    source, target = Shape(domain, thing, attempt), Shape(domain, goal, attempt)
    with progress("searching") as task:
        search, found, known = Race([whole], attempt, task).transporter(source, target)
    if found is not None:
        return transported(group, thing, goal, domain.decode(found), attempt, whole.structure)
    evidence: Json
    if search.cases and short_orbit(group, thing):
        evidence = {"by": "orbit"}
    else:
        evidence = {"by": "search", "group": described(whole), "subgroups": subgroups(source, target)}
        evidence |= {"symmetries": spelt(domain, known.generators), "program": program(known)}
        evidence["search"] = search.path.evidence()
    return about(group, "transporter", evidence, object=thing.to_json(), target=goal.to_json(), answer=None)


def transported(
    group: Group,
    thing: Object,
    goal: Object,
    member: Permutation,
    attempt: Attempt,
    known: Structure | None = None,
) -> Json:
    """A certificate that passes just if this member of the group takes the object to the target."""
    structure = known or analyse(group.generators, attempt)
    groups = [analyse(each.items, attempt) for each in (thing, goal) if each.kind == "subgroup"]
    evidence = {
        "member": member_evidence(group, [member], structure, attempt, readable=not structure.reductions),
        "subgroups": [Description(each, attempt).evidence for each in groups],
    }
    return about(
        group, "transporter", evidence, object=thing.to_json(), target=goal.to_json(), answer=str(member)
    )


def intersection(group: Group, other: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate for the group of the permutations that lie in both."""
    domain = domain_of([*group.generators, *other])
    both = [Ambient(domain, generators, attempt) for generators in (group.generators, other)]
    with progress("searching") as task:
        search, known = Race(both, attempt, task).symmetries(Shape(domain, Object("cells", ()), attempt))
    evidence = {"group": described(both[0]), "other": described(both[1]), "program": program(known)}
    own = {"answer": spelt(domain, known.generators), "order": in_decimal([known.order])}
    return about(
        group, "intersection", evidence | {"search": search.path.evidence()}, other=[*map(str, other)], **own
    )


def classes(group: Group, attempt: Attempt, claimed: Sequence[Permutation] | None = None) -> Json:
    """A certificate for an element of each conjugacy class, and the classes' sizes.

    With `claimed`, it is about those members, unless two of them are `Conjugate`.
    """
    domain = domain_of(group.generators)
    whole = Ambient(domain, group.generators, attempt)
    with progress("searching") as task:
        census, answer, sizes, rows = Census(Race([whole], attempt, task)), [], [], []
        for position, member in enumerate(claimed or ()):
            found = census.classify(domain.encode(member))
            if len(census.classes) == position:
                raise Conjugate(census.classes.index(found), position)
        listed = census.run() if claimed is None else census.classes
    for each in listed:
        centraliser = each.centraliser if domain.small else fewer_generators(each, attempt)
        element, *others = spelt(domain, centraliser.generators)
        answer.append(element)
        sizes.append(in_decimal([whole.order // each.centraliser.order]))
        rows.append({"symmetries": others, "program": program(centraliser), "search": each.search})
    return about(group, "classes", {"group": described(whole), "classes": rows}, answer=answer, sizes=sizes)


def short_orbit(group: Group, thing: Object) -> bool:
    """Whether the object's orbit is short enough for a proof to list."""
    if thing.kind == "subgroup":
        return False
    most = min(LISTED, LISTED_ITEMS // max(1, len(thing.items), len(thing.points())))
    orbit, seen, maps = [thing], {thing.key()}, [each.mapping() for each in group.generators]
    for each in orbit:
        if len(orbit) > most:
            return False
        for image in map(each.image, maps):
            if image.key() not in seen:
                seen.add(image.key())
                orbit.append(image)
    return True


def described(group: Ambient) -> Json:
    """The evidence for a group."""
    return Description(group.structure, group.attempt).evidence


def subgroups(*shapes: Shape) -> list[Json]:
    """The evidence for those objects that are groups."""
    return [described(shape.subgroup) for shape in shapes if shape.subgroup]


def program(known: Known) -> list[Word]:
    """A program over the generators for the symmetries by which the search was pruned."""
    lines = Program(known.generators)
    lines.indices(known.used)
    return lines.lines


def spelt(domain: Domain, elements: Sequence[Element]) -> list[str]:
    """Permutations of the user's points."""
    return [str(domain.decode(each.perm)) for each in elements]
