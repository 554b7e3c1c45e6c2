"""Subgroups, series and conjugacy classes."""

from collections.abc import Callable
from functools import partial, reduce
from math import lcm

from certify.audit.gap.functions.asking import Asker, gap
from certify.audit.gap.functions.values import (
    Abstract,
    Choice,
    Class,
    element,
    generators_of,
    group_of,
    items,
)
from certify.groups.permutation import Group, Permutation
from certify.notation import read_group
from certify.records.verdicts import OutOfScope, Verdict


@gap("ClosureGroup")
def closure(ask: Asker, group: object, more: object) -> Abstract:
    """With an element, a list or a group."""
    return Abstract(Group.of([*group_of(group).generators, *generators_of(more)]))


@gap("ConjugateGroup ConjugateSubgroup")
def conjugate(ask: Asker, group: object, by: object) -> Abstract:
    """By a permutation."""
    return Abstract(Group.of(element(by) ** -1 * g * element(by) for g in group_of(group).generators))


@gap("DerivedSubgroup")
def derived(ask: Asker, group: object) -> Choice:
    """The commutator subgroup."""
    return ask.subgroup("derived", group_of(group))


@gap("NormalClosure")
def normal_closure(ask: Asker, group: object, inner: object) -> Choice:
    """The subgroup need not lie in the group, and its closure is that in the group which both generate."""
    outer, generators = group_of(group), generators_of(inner)
    if not ask.within(outer, generators):
        outer = closure(ask, outer, generators).group
    return ask.subgroup("normal-closure", outer, subgroup=generators)


@gap("CommutatorSubgroup")
def commutator_subgroup(ask: Asker, first: object, second: object) -> Choice:
    """[G, H] is the normal closure in <G, H> of the commutators of the generators."""
    commutators = [
        g**-1 * h**-1 * g * h for g in group_of(first).generators for h in group_of(second).generators
    ]
    return ask.subgroup("normal-closure", closure(ask, first, group_of(second)).group, subgroup=commutators)


@gap("Centralizer")
def centraliser(ask: Asker, group: object, of: object) -> Choice:
    """Of an element or a group."""
    thing = {"element": of} if isinstance(of, Permutation) else {"elements": group_of(of).generators}
    return ask.subgroup("symmetries", group_of(group), object=thing)


@gap("Centre Center")
def centre(ask: Asker, group: object) -> Choice:
    """The centraliser of the whole."""
    return centraliser(ask, group, group)


@gap("Normalizer")
def normaliser(ask: Asker, group: object, of: object) -> Choice:
    """Of a group, or of the group of an element."""
    return ask.subgroup("symmetries", group_of(group), object={"subgroup": generators_of(of)})


@gap("Intersection Intersection2 NormalIntersection")
def intersection(ask: Asker, first: object, *rest: object) -> Choice:
    """Of two groups or more, which may come in a list."""
    groups = [*map(group_of, (first, *rest) if rest else items(first))]
    if len(groups) < 2:
        raise OutOfScope("there are fewer than two groups")
    so_far = reduce(lambda meet, group: ask.group("intersection", meet, other=group.generators), groups[:-1])
    return ask.subgroup("intersection", so_far, other=groups[-1].generators)


@gap("Core")
def core(ask: Asker, group: object, subgroup: object) -> Abstract:
    """Meet the subgroup with its conjugates by the generators, until that changes nothing."""

    def smaller(inner: Group) -> Group:
        conjugates = (conjugate(ask, inner, by) for by in group_of(group).generators)
        return group_of(intersection(ask, inner, inner, *conjugates))

    return Abstract(descending(ask, group_of(subgroup), smaller)[-1])


def descending(ask: Asker, group: Group, step: Callable[[Group], Group]) -> list[Group]:
    """The group, and each step from it to a subgroup, for as long as those are smaller."""
    series = [group]
    while ask.order(following := step(series[-1])) < ask.order(series[-1]):
        series.append(following)
    return series


@gap("DerivedSeries DerivedSeriesOfGroup")
def derived_series(ask: Asker, group: object) -> list[Abstract]:
    """It ends with a perfect group."""
    return [*map(Abstract, descending(ask, group_of(group), partial(ask.group, "derived")))]


@gap("LowerCentralSeries LowerCentralSeriesOfGroup")
def lower_central_series(ask: Asker, group: object) -> list[Abstract]:
    """Each term is [G, the last]."""
    if not group_of(group).support():
        raise OutOfScope("GAP's manual leaves this open for the trivial group")
    series = descending(ask, group_of(group), lambda last: group_of(commutator_subgroup(ask, group, last)))
    return [*map(Abstract, series)]


@gap("PerfectResiduum")
def perfect_residuum(ask: Asker, group: object) -> Abstract:
    """The end of the derived series."""
    return derived_series(ask, group)[-1]


@gap("DerivedLength")
def derived_length(ask: Asker, group: object) -> int:
    """The steps of the derived series."""
    return len(derived_series(ask, group)) - 1


@gap("NilpotencyClassOfGroup")
def nilpotency_class(ask: Asker, group: object) -> int:
    """The steps of the lower central series, which is an error in GAP unless that ends in 1."""
    return len(lower_central_series(ask, group)) - 1


@gap("SylowSubgroup")
def sylow(ask: Asker, value: object, prime: object) -> Choice:
    """Any of them. All have one order."""
    group = group_of(value)
    return Choice(
        lambda theirs: ask.judged("sylow", group, prime=prime, answer=group_of(theirs).generators),
        size=lambda: ask.order(ask.group("sylow", group, prime=prime)),
    )


@gap("CompositionSeries")
def composition_series(ask: Asker, value: object) -> Choice:
    """Any of them. All have one length."""
    group = group_of(value)
    return Choice(
        lambda theirs: ask.judged(
            "composition", group, answer=[group_of(each).generators for each in items(theirs)]
        ),
        size=lambda: len(ask("composition", group).claim["factors"]) + 1,
    )


@gap("ConjugacyClasses")
def classes(ask: Asker, value: object) -> Choice:
    """In any order, with any representatives."""
    group = group_of(value)

    def judge(theirs: object) -> Verdict:
        if not all(
            isinstance(each, Class) and each.group.generators == group.generators for each in items(theirs)
        ):
            raise OutOfScope("the answer is not a list of classes of this group")
        return ask.judged("classes", group, answer=[each.representative for each in items(theirs)])

    return Choice(judge, size=lambda: class_count(ask, group), about=group)


@gap("NrConjugacyClasses")
def class_count(ask: Asker, group: object) -> int:
    """How many there are."""
    return len(ask("classes", group_of(group)).answer)


@gap("Exponent")
def exponent(ask: Asker, group: object) -> int:
    """The least common multiple of the orders of the classes."""
    found = read_group(ask("classes", group_of(group)).answer)
    return lcm(*(len(cycle) for each in found.generators for cycle in each.cycles))
