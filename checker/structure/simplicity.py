"""Simple groups and composition series. docs/spec/rules-simplicity.md has the proofs."""

import re
from itertools import accumulate, pairwise, repeat
from typing import Any

from ..elementary.groups import decimal_product
from ..ledger import Ledger
from ..permutations.claims import Setting, own_fields
from ..permutations.space import Space
from ..reading import array, at, boolean, brief, choice, fields, integer, require, text
from .facts import (
    Order,
    Perms,
    angled,
    check_inside,
    check_outside,
    in_doubt,
    is_prime,
    listed_elements,
    moved_points,
    order_of,
    quotient,
    read_permutations,
    valuation,
)
from .homomorphisms import Graph
from .normal_subgroups import check_built, conjugates
from .subgroups import require_equal
from .transitivity import require_primitive

SHORT_NUMBER = re.compile("[1-9][0-9]{0,6}")  # a prime that divides an order is at most the number of points


def require_central_covered(space: Space, chosen: Perms, further: Perms, prime: int, power: int) -> None:
    """A p-group A of order over p^power meets each normal subgroup N whose index has at most that
    p-part. Then N holds a central element of A of order p, and so one of the `chosen`, if each such
    element is a power of one."""
    generators = [*chosen, *further]
    elements = listed_elements(space, generators)
    own_power = valuation([len(elements)], prime)
    require(len(elements) == prime**own_power, "the subgroup is not a p-group")
    require(own_power > power, "the subgroup's order divides that of a point's stabiliser")
    centre = [x for x in elements if all(space.product(x, g) == space.product(g, x) for g in generators)]
    powers = {x for z in chosen for x in accumulate(repeat(z, prime), space.product)}
    covered = all(x in powers for x in centre if space.power(x, prime) == space.identity)
    require(covered, "a central element of prime order is left out")
    space.ledger.note("centre", size=len(elements), centre=centre)


def require_closures(space: Space, generators: Perms, order: Order | None, evidence: Any) -> None:
    """In a primitive group of degree n, a normal subgroup N > 1 is transitive, so its index divides
    |G| / n. So N holds each element whose order is a prime that does not divide |G| / n; and for any
    prime, it holds one of a few elements. G is simple if each of those has the normal closure G.

    Without an `order`, it is enough that |G| divides n!.
    """
    _, primitive, prime, listed, others, inside, closures = fields(
        evidence, "by primitive prime elements further inside closures", "the evidence"
    )
    chosen, further = (
        read_permutations(space, listed, "elements"),
        read_permutations(space, others, "further"),
    )
    degree = len(moved_points(space, generators))
    with space.ledger.step("simplicity test", prime=prime, chosen=chosen, further=further, degree=degree):
        require_primitive(space, generators, primitive)
        require(is_prime(space, integer(prime, "prime")), "the number is not prime")
        require(bool(chosen) and space.identity not in chosen, "an element other than the identity is needed")
        require(all(space.power(z, prime) == space.identity for z in chosen), "an element's order is not p")
        check_inside(space, generators, chosen + further, inside)
        multiple = range(1, degree + 1) if order is None else order
        if power := valuation(multiple, prime) - valuation([degree], prime):
            require_central_covered(space, chosen, further, prime, power)
        for z, built in zip(chosen, array(closures, "closures", len(chosen)), strict=True):
            check_built(space, generators, [z], generators, built)


def require_simple(space: Space, generators: Perms, order: Order, evidence: Any) -> None:
    """A group of known order is simple if it is Alt(n) with n >= 5, or by the test above."""
    if choice(evidence, "by", ["alternating", "closures"], "the evidence") == "closures":
        require_closures(space, generators, order, evidence)
        return
    fields(evidence, "by", "the evidence")
    degree = len(moved_points(space, generators))
    with space.ledger.step("alternating groups are simple", degree=degree):
        require(degree >= 5, "the degree is less than 5")
        require(decimal_product(order) == decimal_product(range(3, degree + 1)), "the order is not n!/2")


def read_prime(space: Space, value: Any) -> int:
    """The order of a factor, which must be prime."""
    digits = text(value, "a factor's order")
    require(
        bool(SHORT_NUMBER.fullmatch(digits)) and is_prime(space, int(digits)), "a factor's order is not prime"
    )
    return int(digits)


def require_simple_quotient(
    space: Space, upper: Perms, order: Order, lower: Perms, size: Order, evidence: Any
) -> None:
    """Let the group of `lower`, of order `size`, be normal in that of `upper`. The quotient is simple
    if its order is prime, or if the lower group is the kernel of a map onto a simple group."""
    way = choice(evidence, "by", ["prime", "image", "alternating", "closures"], "the evidence")
    with space.ledger.step("simple quotient", way=way):
        if way == "prime":
            fields(evidence, "by", "the evidence")
            read_prime(space, quotient(order, size))
        elif way == "image":
            _, images, pairs, image, reason = fields(evidence, "by images graph image reason", "the evidence")
            graph = Graph(space, upper, images)
            require_simple(
                graph.target, graph.images, graph.require_kernel(order, lower, size, pairs, image), reason
            )
        else:
            require(decimal_product(size) == "1", "the factor is a proper quotient, and needs an image")
            require_simple(space, upper, order, evidence)


def require_not_simple(space: Space, generators: Perms, evidence: Any) -> None:
    """The trivial group is not simple. Nor is one with a normal subgroup N > 1 that lacks a generator."""
    if not space.points:
        with space.ledger.step("trivial group"):
            fields(evidence, "", "the evidence")
        return
    listed, inside, closed, outside = fields(evidence, "normal inside closed outside", "the evidence")
    normal = read_permutations(space, listed, "normal")
    with space.ledger.step("proper normal subgroup", normal=normal):
        require(any(each != space.identity for each in normal), "the normal subgroup is trivial")
        check_inside(space, generators, normal, inside)
        check_inside(space, normal, conjugates(space, normal, generators), closed)
        check_outside(space, normal, generators, outside)


def check_simple(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is simple, or is not."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    space, generators = setting.space, setting.generators
    if not boolean(answer, "the answer"):
        require_not_simple(space, generators, evidence)
    else:
        whole, reason = fields(evidence, "group reason", "the evidence")
        if whole is None:
            choice(reason, "by", ["closures"], "the evidence")
            require_closures(space, generators, None, reason)
        else:
            require_simple_quotient(space, generators, order_of(space, generators, whole), [], [], reason)
    return f"{setting.text} is {'' if answer else 'not '}simple"


def tower_evidence(space: Space, terms: list[Perms], factors: list[Any], base: Any) -> Any:
    """Where each term is the next one and a further generator, normal steps of prime index prove the
    whole of the series. Gives the description that takes those steps."""
    require(
        all(each == terms[0][: len(terms) - 1 - i] for i, each in enumerate(terms)),
        "the terms are not nested",
    )
    steps = [
        {"rule": "normal", "element": i, "index": read_prime(space, p)} for i, p in enumerate(factors[::-1])
    ]
    return {"group": {"jordan": [], "program": [], "base": base, "steps": steps}}


def check_composition(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The terms run from G down to 1, each is normal in the one before, and each quotient is simple."""
    answer, factors = own_fields(claim, "answer factors")
    whole, described, reasons, base = fields(evidence, "inside terms reasons base", "the evidence")
    listed = [
        array(term, "a term") for term in array(answer, "the answer", len(array(factors, "factors")) + 1)
    ]
    strings = list(dict.fromkeys(text(string, "a permutation") for term in listed for string in term))
    setting, count = Setting(claim, ledger, strings), len(array(reasons, "reasons"))
    space, values = setting.space, dict(zip(strings, setting.others, strict=True))
    terms: list[Perms] = [[values[string] for string in term] for term in listed]
    with ledger.step("composition series", terms=terms):
        require(count < len(terms), "there are more reasons than factors")
        require_equal(space, setting.generators, terms[0], whole)
        tower = tower_evidence(space, terms[count:], factors[count:], base)
        orders = []
        for i, each in enumerate([*array(described, "terms", count), tower]):
            above = in_doubt(space, terms[i], terms[i - 1] if i else [])
            with at(f"term {i}"):
                members = [*(terms[i + 1] if i < count else []), *conjugates(space, terms[i], above)]
                orders.append(order_of(space, terms[i], each, members))
        for i, (order, size) in enumerate(pairwise(orders)):
            with at(f"factor {i}"):
                require(factors[i] == quotient(order, size), f"its order is {brief(quotient(order, size))}")
                require_simple_quotient(space, terms[i], order, terms[i + 1], size, reasons[i])
    series, sizes = brief(" > ".join(map(angled, listed))), brief(", ".join(factors))
    return f"{setting.text} has the composition series {series}, with factors of orders [{sizes}]"
