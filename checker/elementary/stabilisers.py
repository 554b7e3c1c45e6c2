"""Orders, bases and stabilisers."""

from typing import Any

from ..ledger import Ledger
from ..permutations.claims import Setting, own_fields
from ..reading import array, brief, fields, require, text
from ..tables import rule
from .groups import Group, decimal_product
from .orders import verified_order


def check_order(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """|G| is the product of the factors that a chain, or a shorter argument, gives."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    order = decimal_product(verified_order(setting.space, setting.generators, evidence))
    with ledger.step("order lemma"):
        source = "argument" if "by" in evidence else "chain"
        require(text(answer, "the answer") == order, f"the {source} gives the order {brief(order)}")
    return f"{setting.text} has order {answer}"


def check_base(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Distinct points are a base if their stabiliser has order 1."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger, points=array(answer, "the answer"))
    (described,) = fields(evidence, "group", "the evidence")
    group = Group(setting.space, setting.generators, described, setting.points)
    with ledger.step("trivial stabiliser", group=group):
        require(len(group.fixed) == len(answer), "the answer repeats a point")
        require(set(group.factors()) <= {1}, "the stabiliser of the points is not trivial")
    return f"{brief(str(answer))} is a base for {setting.text}"


def check_stabiliser(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Members of G that fix the points generate their stabiliser if they include the chain's own
    generators for it, or if their group has the stabiliser's order."""
    points, answer = own_fields(claim, "points answer")
    setting = Setting(claim, ledger, array(answer, "the answer"), array(points, "points"))
    described, generated = fields(evidence, "group generated", "the evidence")
    group = Group(setting.space, setting.generators, described, setting.points)
    with ledger.step("pointwise stabiliser", group=group) as shown:
        fixed = set(setting.points)
        for element in setting.others:
            require(all(element[point] == point for point in fixed), "the answer moves one of the points")
            group.require_member(element)
        order = decimal_product(group.factors())
        shown.update(level=group.level(), order=order, generated=None)
        if generated is None:
            require(
                not group.quotients,
                "after a Jordan step the answer's own group must be described, as after a wreath step",
            )
            missing = set(group.chain.generators[group.level()]) - set(setting.others)
            require(not missing, "the answer lacks one of the chain's generators for the stabiliser")
        elif type(generated) is dict and "copies" in generated:
            factors = rule("rules.copies.lower_bound")(group, setting.others, generated)
            require(decimal_product(factors) == order, "the answer is not shown to generate enough")
        else:
            shown["generated"] = own = Group(setting.space, setting.others, generated)
            require(decimal_product(own.factors()) == order, "the answer generates too small a group")
    return f"the stabiliser of {brief(str(points))} in {setting.text} is <{brief(', '.join(answer))}>"
