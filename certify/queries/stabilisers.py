"""Orders, bases and stabilisers."""

import decimal
from collections.abc import Sequence

from certify.groups.analysis import analyse
from certify.groups.permutation import Group, Permutation
from certify.groups.reductions.wreaths import Wreath
from certify.groups.rule_choice import NormalSteps, Rule
from certify.groups.structure import Structure
from certify.queries.copies import generation_evidence
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.reasons import order_evidence
from certify.support.attempt import Attempt


def in_decimal(factors: Sequence[int]) -> str:
    """The product's digits, of which there may be more than `str` will give for an int."""

    def product(part: Sequence[int]) -> decimal.Decimal:
        half = len(part) // 2
        return product(part[:half]) * product(part[half:]) if half else decimal.Decimal(part[0])

    with decimal.localcontext(decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX)):
        return str(product([1, *factors]))


def order(group: Group, attempt: Attempt) -> Json:
    """A certificate for the order."""
    factors, evidence = order_evidence(group.generators, attempt)
    return about(group, "order", evidence, answer=in_decimal(factors))


def base(group: Group, attempt: Attempt, claimed: Sequence[int] | None = None) -> Json:
    """A certificate for a base. With `claimed`, it is about those points, and passes just if they are one."""
    structure = analyse(group.generators, attempt, claimed or ())
    if claimed is None:
        claimed = structure.base()
        # A wreath step's evidence depends on the points.
        if any(isinstance(reduction, Wreath) for reduction in structure.reductions):
            structure = analyse(group.generators, attempt, claimed)
    return about(group, "base", {"group": Description(structure, attempt).evidence}, answer=list(claimed))


def stabiliser(
    group: Group, points: Sequence[int], attempt: Attempt, claimed: Sequence[Permutation] | None = None
) -> Json:
    """A certificate for the pointwise stabiliser. With `claimed`, it is about those generators."""
    named = [point for each in claimed or () for point in each.support()]
    structure = analyse(group.generators, attempt, points, named)
    description = Description(structure, attempt)
    described = description.evidence
    answer = structure.stabiliser(set(points)) if claimed is None else claimed
    if claimed is not None:
        generated: Json | None = Description(analyse(answer, attempt), attempt).evidence
    elif not structure.reductions and is_listed(structure, description.rules, set(points)):
        generated = None
    else:
        generated = generation_evidence(structure, answer, attempt)
    evidence = {"group": described, "generated": generated}
    return about(group, "stabiliser", evidence, points=list(points), answer=[str(each) for each in answer])


def is_listed(structure: Structure, rules: list[Rule], fixed: set[int]) -> bool:
    """Whether the checker's own generators for the stabiliser are just those of its first level."""
    if not (trees := structure.free_trees(fixed)) or structure.proved:
        return True
    named = (rule.generators for rule in rules if not isinstance(rule, NormalSteps))
    return structure.normal_steps is None and any(each is trees[0].generators for each in named)
