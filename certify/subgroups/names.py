"""The name of a simple group, from its order. That rests on the classification, and is not certified.

Only Alt(8) and PSL(3,4) share an order, and PSp(2n,q) and O(2n+1,q) for odd q and n > 2.
"""

from collections.abc import Iterable, Iterator
from itertools import islice
from math import gcd, prod
from random import Random

from certify.groups.arithmetic.primes import prime_factors
from certify.groups.permutation import Permutation
from certify.subgroups.subgroup import Subgroup, alternating_degree, order_of, part_of
from certify.support.attempt import Attempt

SPORADIC = {
    7920: "M11",
    95040: "M12",
    175560: "J1",
    443520: "M22",
    604800: "J2",
    10200960: "M23",
    17971200: "2F4(2)'",
    44352000: "HS",
    50232960: "J3",
    244823040: "M24",
    898128000: "McL",
    4030387200: "He",
    145926144000: "Ru",
    448345497600: "Suz",
    460815505920: "O'N",
    495766656000: "Co3",
    42305421312000: "Co2",
    64561751654400: "Fi22",
    273030912000000: "HN",
    4089470473293004800: "Fi23",
    4157776806543360000: "Co1",
    1255205709190661721292800: "Fi24'",
}  # the others move too many points for the checker
LARGEST_PRIME = 2 * 10**6  # that can divide the order of a group which the checker accepts
SAMPLES = 200  # of which a quarter have order 6 in Alt(8), and none in PSL(3,4)


def simple_name(order: int, generators: Iterable[Permutation] = ()) -> str:
    """Such as C2, A8 or PSL(3,4), for a simple group. The generators tell the last two apart."""
    if order <= LARGEST_PRIME and len(list(prime_factors(order))) == 1:
        return f"C{order}"
    if order == 20160:
        samples = islice(Subgroup(generators, Attempt(Random(0))).samples(), SAMPLES)
        return "A8" if any(order_of(each) == 6 for each in samples) else "PSL(3,4)"
    if degree := alternating_degree(order):
        return f"A{degree}"
    if order in SPORADIC:
        return SPORADIC[order]
    for prime in sorted(set(prime_factors(order)), reverse=True):
        power = len(list(prime_factors(part_of(order, prime))))
        for roots in (n for n in range(1, power + 1) if power % n == 0):
            q = prime ** (power // roots)
            for name, terms, centre in lie_types(roots, q):
                if q**roots * prod(terms) == order * centre:
                    return name
    return "an unknown group"


def lie_types(roots: int, q: int) -> Iterator[tuple[str, list[int], int]]:
    """The groups over the field of q elements whose Sylow subgroup for its characteristic has the order
    q^roots: a name, the other factors of the universal group's order, and the order of its centre."""

    def less_one(*degrees: int) -> list[int]:
        return [q**degree - 1 for degree in degrees]

    for n in range(2, roots + 2):
        if n * (n - 1) == 2 * roots:
            yield f"PSL({n},{q})", less_one(*range(2, n + 1)), gcd(n, q - 1)
            yield f"PSU({n},{q})", [q**i - (-1) ** i for i in range(2, n + 1)], gcd(n, q + 1)
        if n * n == roots:
            twin = f" or O({2 * n + 1},{q})" if q % 2 and n > 2 else ""
            yield f"PSp({2 * n},{q}){twin}", less_one(*range(2, 2 * n + 1, 2)), gcd(2, q - 1)
        for sign, mark in ((1, "+"), (-1, "-")) if n * (n - 1) == roots and n > 3 else ():
            yield f"O{mark}({2 * n},{q})", [q**n - sign, *less_one(*range(2, 2 * n, 2))], gcd(4, q**n - sign)
    exceptional = {
        2: ("Sz", [q**2 + 1, q - 1]),
        3: ("Ree", [q**3 + 1, q - 1]),
        6: ("G2", less_one(2, 6)),
        12: ("3D4", [q**8 + q**4 + 1, *less_one(2, 6)]),
        24: ("F4", less_one(2, 6, 8, 12)),
        36: ("E6", less_one(2, 5, 6, 8, 9, 12)),  # only q = 2 has few enough points
    }
    if roots in exceptional:
        yield f"{exceptional[roots][0]}({q})", exceptional[roots][1], 1
