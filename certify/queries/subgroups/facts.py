"""Evidence for the facts that these certificates are built from: orders, members and outsiders."""

from collections.abc import Iterable, Sequence

from certify.groups.permutation import Group, Permutation
from certify.queries.descriptions import Description
from certify.queries.envelope import Json
from certify.queries.membership import find_outsider, member_evidence
from certify.queries.reasons import order_evidence
from certify.queries.stabilisers import in_decimal
from certify.subgroups.subgroup import PLAIN_DEGREE, Subgroup
from certify.support.attempt import Unlucky

FEW_POINTS = 12  # up to here an order gets its shortest proof, and members their words
FEW_WORDS = 40  # more elements are sifted, since their words would be longer than the chain


def strings(permutations: Iterable[Permutation]) -> list[str]:
    """Permutations as a certificate spells them."""
    return [str(each) for each in permutations]


def digits(group: Subgroup) -> str:
    """The order in decimal."""
    return in_decimal(group.structure.factors())


def in_doubt(group: Subgroup, elements: Iterable[Permutation]) -> list[Permutation]:
    """The elements for which the checker wants evidence: each once, but not the identity or a generator."""
    known = {Permutation(), *group.generators}
    return [each for each in dict.fromkeys(elements) if each not in known]


def inside(group: Subgroup, elements: Iterable[Permutation]) -> Json | None:
    """That the elements lie in the group."""
    if not (doubtful := in_doubt(group, elements)):
        return None
    require_inside(group, doubtful)
    readable = group.domain.size <= PLAIN_DEGREE
    if len(doubtful) > FEW_WORDS or (group.structure.reductions and not readable):
        return {"by": "sifting", "group": Description(group.structure, group.attempt).evidence}
    return member_evidence(Group.of(group.generators), doubtful, group.structure, group.attempt, readable)


def outside(group: Subgroup, elements: Sequence[Permutation]) -> Json | None:
    """That one of the elements is outside the group; None if there is none."""
    found = find_outsider(Group.of(group.generators), elements, group.attempt)
    return {"outsider": found[0], "reason": found[1]} if isinstance(found, tuple) else None


def counted(group: Subgroup, members: Iterable[Permutation] = ()) -> Json:
    """The group's order, and that it holds the members."""
    if group.domain.size <= FEW_POINTS and len(doubtful := in_doubt(group, members)) <= FEW_WORDS:
        return {
            "order": order_evidence(group.generators, group.attempt)[1],
            "members": inside(group, doubtful),
        }
    return {"group": Description(group.structure, group.attempt).evidence}


def require_inside(group: Subgroup, elements: Sequence[Permutation]) -> None:
    """Give up an attempt whose chain lacks one of these members."""
    if not group.holds(elements):
        raise Unlucky


def conjugates(elements: Sequence[Permutation], by: Sequence[Permutation]) -> Iterable[Permutation]:
    """Each g^-1 h g, in the checker's order. They are made only if they are asked for."""
    for images in map(Permutation.mapping, by):
        for each in elements:
            yield Permutation.from_cycles([images.get(x, x) for x in cycle] for cycle in each.cycles)
