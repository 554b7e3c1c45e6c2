"""Normal closures, derived subgroups and perfect groups."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations

from certify.groups.arithmetic.elements import Program
from certify.groups.permutation import Group, Permutation
from certify.queries.envelope import Json, about
from certify.queries.subgroups.facts import conjugates, counted, digits, inside, outside, strings
from certify.subgroups import closures
from certify.subgroups.closures import Closure
from certify.subgroups.subgroup import Subgroup
from certify.support.attempt import Attempt


def built(closure: Closure, elements: Iterable[Permutation] = ()) -> Json:
    """That the closure's generators, and these members, are products of conjugates or of commutators."""
    program = Program(closure.letters)
    positions = program.indices(closure.built)
    return {"program": program.lines, "built": positions, "inside": inside(closure.subgroup, elements)}


def commutators(group: Subgroup) -> Iterator[Permutation]:
    """Those of every two generators, in the checker's order."""
    domain = group.domain
    for g, h in combinations(group.elements, 2):
        yield domain.decode(
            domain.multiply(domain.multiply(g.power(-1), h.power(-1)), domain.multiply(g.perm, h.perm))
        )


def normal_closure(group: Group, subgroup: Sequence[Permutation], attempt: Attempt) -> Json:
    """A certificate for the normal closure of a subgroup."""
    whole = Subgroup(group.generators, attempt)
    members = inside(whole, subgroup)
    closure = closures.normal_closure(whole, subgroup)
    normal = closure.subgroup
    closed = counted(normal, chain(subgroup, conjugates(normal.generators, group.generators)))
    evidence = {"subgroup": members, "built": built(closure), "closed": closed}
    own = {"subgroup": strings(subgroup), "answer": strings(normal.generators), "order": digits(normal)}
    return about(group, "normal-closure", evidence, **own)


def derived(group: Group, attempt: Attempt) -> Json:
    """A certificate for the derived subgroup."""
    whole = Subgroup(group.generators, attempt)
    closure = closures.derived_subgroup(whole)
    normal = closure.subgroup
    closed = counted(normal, chain(commutators(whole), conjugates(normal.generators, group.generators)))
    evidence = {"built": built(closure), "closed": closed}
    return about(group, "derived", evidence, answer=strings(normal.generators), order=digits(normal))


def perfect(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is perfect, or is not."""
    whole = Subgroup(group.generators, attempt)
    closure = closures.derived_subgroup(whole)
    normal = closure.subgroup
    if normal.holds(group.generators):
        return about(group, "perfect", built(closure, group.generators), answer=True)
    evidence = {
        "normal": strings(normal.generators),
        "closed": inside(normal, chain(commutators(whole), conjugates(normal.generators, group.generators))),
        "outside": outside(normal, group.generators),
    }
    return about(group, "perfect", evidence, answer=False)
