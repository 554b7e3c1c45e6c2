"""Equal groups, indices, Sylow subgroups and cyclic groups. docs/spec/rules-subgroups.md has the proofs."""

from math import lcm
from typing import Any

from ..elementary.groups import decimal_product
from ..ledger import Ledger
from ..permutations.arithmetic import cycles_of
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import array, boolean, brief, choice, fields, integer, read_word, require, text
from .facts import (
    Perms,
    angled,
    check_inside,
    check_outside,
    is_prime,
    order_of,
    quotient,
    require_order,
    valuation,
)
from .properties import check_pair


def require_equal(space: Space, first: Perms, second: Perms, evidence: Any) -> None:
    """Two groups are equal if each holds the other's generators."""
    in_first, in_second = array(evidence, "inside", 2)
    with space.ledger.step("mutual inclusion"):
        check_inside(space, first, second, in_first)
        check_inside(space, second, first, in_second)


def check_equal(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is the other group, or a generator of one of them is outside the other."""
    other, answer = own_fields(claim, "other answer")
    setting = Setting(claim, ledger, array(other, "other"))
    space, own, others = setting.space, setting.generators, setting.others
    if boolean(answer, "the answer"):
        require_equal(space, own, others, fields(evidence, "inside", "the evidence")[0])
    else:
        outside = fields(evidence, "among outside", "the evidence")[1]
        if choice(evidence, "among", ["generators", "other"], "the evidence") == "other":
            check_outside(space, own, others, outside)
        else:
            check_outside(space, others, own, outside)
    return f"{setting.text} is {'' if answer else 'not '}equal to {angled(other)}"


def check_index(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The index of a subgroup H is |G| / |H|."""
    subgroup, answer = own_fields(claim, "subgroup answer")
    whole, part = fields(evidence, "group subgroup", "the evidence")
    setting = Setting(claim, ledger, array(subgroup, "subgroup"))
    with ledger.step("Lagrange's theorem"):
        order = order_of(setting.space, setting.generators, whole, setting.others)
        found = quotient(order, order_of(setting.space, setting.others, part))
        require(text(answer, "the answer") == found, f"the orders give the index {brief(found)}")
    return f"{angled(subgroup)} is a subgroup of index {answer} in {setting.text}"


def check_sylow(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """A subgroup is a Sylow p-subgroup if its order is the largest power of p that divides |G|."""
    prime, answer, claimed = own_fields(claim, "prime answer order")
    whole, part = fields(evidence, "group subgroup", "the evidence")
    setting = Setting(claim, ledger, array(answer, "the answer"))
    with ledger.step("Sylow subgroup") as shown:
        require(is_prime(setting.space, integer(prime, "prime")), "the number is not prime")
        power = valuation(order_of(setting.space, setting.generators, whole, setting.others), prime)
        order = order_of(setting.space, setting.others, part)
        require(
            decimal_product(order) == decimal_product([prime] * power), "the order is not the p-part of |G|"
        )
        require_order(order, claimed)
        shown["power"] = power
    return f"{angled(answer)}, of order {claimed}, is a Sylow {prime}-subgroup of {setting.text}"


def require_cyclic(setting: Setting, evidence: Any) -> None:
    """G is cyclic if its generators are powers of one of its elements."""
    space, program = setting.space, Program(setting.space, setting.generators, [])
    value, powers = fields(evidence, "generator powers", "the evidence")
    z = program.evaluate(word := read_word(value, program.start))
    with space.ledger.step("single generator", word=word, element=z, powers=powers):
        for generator, power in zip(setting.generators, array(powers, "powers", program.start), strict=True):
            require(space.power(z, integer(power, "a power")) == generator, "a generator is not that power")


def require_not_cyclic(setting: Setting, evidence: Any) -> None:
    """A cyclic group is abelian, and <x> holds each of its elements whose order divides that of x."""
    if choice(evidence, "by", ["commutator", "orders"], "the evidence") == "commutator":
        check_pair(setting, fields(evidence, "by pair", "the evidence")[1], "abelian")
        return
    _, pair, outside = fields(evidence, "by pair outside", "the evidence")
    space, program = setting.space, Program(setting.space, setting.generators, [])
    words = [read_word(word, program.start) for word in array(pair, "pair", 2)]
    x, y = map(program.evaluate, words)
    orders = [lcm(*set(map(len, cycles_of(element)))) for element in (x, y)]
    with space.ledger.step("subgroups of a cyclic group", words=words, pair=(x, y), orders=orders):
        require(orders[0] % orders[1] == 0, "the second order does not divide the first")
        check_outside(space, [x], [y], outside)


def check_cyclic(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is cyclic, or is not."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    (require_cyclic if boolean(answer, "the answer") else require_not_cyclic)(setting, evidence)
    return f"{setting.text} is {'' if answer else 'not '}cyclic"
