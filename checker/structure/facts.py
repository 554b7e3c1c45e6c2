"""The facts that the structure queries are built from: orders, members and outsiders.

An order is a list of numbers whose product it is. docs/spec/rules-subgroups.md specifies the evidence.
"""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from math import isqrt
from typing import Any

from ..elementary.groups import EXACT, Group, decimal_product
from ..elementary.membership import check_members, check_nonmember
from ..elementary.orders import verified_order
from ..ledger import LOOP
from ..permutations.arithmetic import Perm
from ..permutations.space import Space, read_cycles
from ..reading import array, brief, fields, index, require, text

Perms = Sequence[Perm]
Order = list[int]


def in_doubt(space: Space, generators: Perms, elements: Perms) -> list[Perm]:
    """The elements that are neither the identity nor a generator, each once."""
    space.ledger.spend((len(generators) + len(elements)) * space.cost)
    known = {space.identity, *generators}
    return [element for element in dict.fromkeys(elements) if element not in known]


def check_inside(space: Space, generators: Perms, elements: Perms, evidence: Any) -> None:
    """The elements lie in the group of the generators."""
    if doubtful := in_doubt(space, generators, elements):
        with space.ledger.step("membership", elements=doubtful):
            check_members(space, generators, doubtful, evidence)
    else:
        require(evidence is None, "there is evidence for membership where none is needed")
        space.ledger.note("membership", elements=[])


def check_outside(space: Space, generators: Perms, elements: Perms, evidence: Any) -> None:
    """One of the elements is outside the group of the generators."""
    outsider, reason = fields(evidence, "outsider reason", "the evidence")
    element = elements[index(outsider, len(elements), "outsider")]
    with space.ledger.step("nonmembership", element=element):
        check_nonmember(space, generators, element, reason)


def order_of(space: Space, generators: Perms, evidence: Any, members: Perms = ()) -> Order:
    """The order of the group of the generators, which holds the `members`."""
    with space.ledger.step("order of a group") as shown:
        if type(evidence) is dict and "members" in evidence:
            counted, inside = fields(evidence, "order members", "the evidence")
            order: Order = verified_order(space, generators, counted)
            check_inside(space, generators, members, inside)
        else:
            group = Group(space, generators, fields(evidence, "group", "the evidence")[0])
            for element in in_doubt(space, generators, members):
                group.require_member(element)
            order = group.factors()
        shown["order"] = order
    return order


def require_order(order: Order, claimed: Any) -> None:
    """Check the `order` field of a claim."""
    found = decimal_product(order)
    require(text(claimed, "the order") == found, f"the answer's order is {brief(found)}")


def quotient(order: Order, divisor: Order) -> str:
    """The index of a subgroup, in decimal."""
    return str(EXACT.divide_int(Decimal(decimal_product(order)), Decimal(decimal_product(divisor))))


def valuation(order: Iterable[int], prime: int) -> int:
    """How often the prime divides the order."""
    count = 0
    for factor in order:
        while factor % prime == 0:
            count, factor = count + 1, factor // prime
    return count


def is_prime(space: Space, number: int) -> bool:
    """By trial division."""
    space.ledger.spend(LOOP * isqrt(max(number, 0)))
    return number > 1 and all(number % divisor for divisor in range(2, isqrt(number) + 1))


def moved_points(space: Space, generators: Perms) -> list[int]:
    """The points that some generator moves, in increasing order."""
    return sorted(set[int]().union(*map(space.moved, generators)))


def listed_elements(space: Space, generators: Perms) -> list[Perm]:
    """All the elements of a small group."""
    elements, seen = [space.identity], {space.identity}
    for element in elements:  # the list grows as it is read
        for generator in generators:
            if (product := space.product(element, generator)) not in seen:
                space.ledger.hold(space.cost)
                seen.add(product)
                elements.append(product)
    return elements


def read_permutations(space: Space, value: Any, what: str) -> list[Perm]:
    """A list of permutations in the evidence, which may name only the points in play."""
    listed = [read_cycles(string, "a permutation") for string in array(value, what)]
    named = (point for cycles in listed for cycle in cycles for point in cycle)
    require(all(point in space.numbers for point in named), f"{what} names a point that is not in play")
    space.ledger.spend(len(listed) * space.scan)
    space.ledger.hold(len(listed) * space.cost)
    return [space.permutation(cycles) for cycles in listed]


def angled(strings: Any) -> str:
    """A group of a claim, for its statement."""
    return f"<{brief(', '.join(strings))}>"
