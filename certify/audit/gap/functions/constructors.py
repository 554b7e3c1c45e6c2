"""The functions that ask nothing, but build the values that a log goes on to ask about."""

from math import factorial

from certify.audit.gap.functions.asking import Asker, gap
from certify.audit.gap.functions.values import (
    Abstract,
    Chain,
    Choice,
    Class,
    Coset,
    Map,
    element,
    elements,
    group_of,
    is_group,
    is_list,
    items,
    point,
)
from certify.groups.permutation import Group, Permutation
from certify.records.verdicts import OutOfScope

MAX_FACTORIAL = 50_000


@gap("Group GroupWithGenerators", asks=False)
def new_group(ask: Asker | None, first: object, *rest: object) -> Group:
    """Group(x, y, ...), Group(list) or Group(list, ())."""
    return Group.of(elements(first if is_list(first) and rest in ((), (Permutation(),)) else (first, *rest)))


@gap("GroupByGenerators", asks=False)
def by_generators(ask: Asker, *arguments: object) -> Abstract:
    """GAP may drop some of the generators."""
    return Abstract(new_group(ask, *arguments))


@gap("Subgroup SubgroupNC", asks=False)
def subgroup(ask: Asker, parent: object, generators: object) -> Group:
    """It is an error in GAP unless the generators lie in the parent."""
    one(ask, parent)
    return Group.of(elements(generators))


@gap("TrivialSubgroup", asks=False)
def trivial_subgroup(ask: Asker, parent: object) -> Abstract:
    """The group of the identity."""
    return Abstract(subgroup(ask, parent, []))


@gap("GeneratorsOfGroup", asks=False)
def generators(ask: Asker, group: object) -> object:
    """Those of a group that GAP has computed can be judged, but are not known."""
    if isinstance(group, Choice) and is_group(group):
        return Choice(lambda theirs: group.judge(Group.of(elements(theirs))))
    if not isinstance(group, Group):
        raise OutOfScope("the generators that GAP holds for this group are not known")
    return list(group.generators)


@gap("One Identity", asks=False)
def one(ask: Asker, value: object) -> Permutation:
    """Of a group or an element."""
    if not is_group(value):
        element(value)
    return Permutation()


@gap("Inverse", asks=False)
def inverse(ask: Asker, x: object) -> Permutation:
    """Of an element."""
    return element(x) ** -1


@gap("Comm", asks=False)
def commutator(ask: Asker, x: object, y: object) -> Permutation:
    """x^-1 y^-1 x y."""
    return inverse(ask, x) * inverse(ask, y) * element(x) * element(y)


@gap("Factorial", asks=False)
def bounded_factorial(ask: Asker, value: object) -> int:
    """Of a number that is not too large."""
    if type(value) is not int or not 0 <= value <= MAX_FACTORIAL:
        raise OutOfScope(f"Factorial is understood for numbers up to {MAX_FACTORIAL}")
    return factorial(value)


@gap("Set", asks=False)
def as_set(ask: Asker, value: object) -> list[int]:
    """Of points."""
    if isinstance(value, Choice) and value.points:
        return value.points()
    return sorted(set(map(point, items(value))))


@gap("StabChain StabChainMutable", asks=False)
def stabiliser_chain(ask: Asker, group: object) -> Chain:
    """Only its base can be judged."""
    return Chain(group_of(group))


@gap("ConjugacyClass", asks=False)
def conjugacy_class(ask: Asker, group: object, representative: object) -> Class:
    """Of an element."""
    return Class(group_of(group), element(representative))


@gap("RightCoset", asks=False)
def right_coset(ask: Asker | None, subgroup: object, representative: object) -> Coset:
    """Of a subgroup."""
    return Coset(group_of(subgroup), element(representative))


@gap("GroupHomomorphismByImagesNC GroupGeneralMappingByImages", asks=False)
def mapping(ask: Asker, source: object, range: object, generators: object, images: object) -> Map:
    """GAP does not test whether it is a homomorphism."""
    if len(items(generators)) != len(items(images)):
        raise OutOfScope("the generators and their images differ in number")
    return Map(group_of(source), group_of(range), elements(generators), elements(images))
