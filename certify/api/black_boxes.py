"""Pak's commutativity test, for groups that are not permutation groups."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from random import Random
from typing import Any

from certify.support.errors import InputError


@dataclass(frozen=True)
class CommutativityTest:
    """The outcome of a randomised test, which has no certificate.

    False is certain: `witness` lists the positions, from 0, of the factors of two products A and B that
    do not commute; for matrices, the row `vector` v has v A B != v B A. A non-abelian group gets the
    answer true with probability at most `error_bound`.
    """

    answer: bool
    error_bound: float
    rounds: int
    products: int
    comparisons: int
    witness: tuple[tuple[int, ...], tuple[int, ...]] | None = None
    vector: tuple[int, ...] | None = None

    @property
    def operations(self) -> int:
        """Products and comparisons together."""
        return self.products + self.comparisons

    def __bool__(self) -> bool:
        return self.answer


def abelian_black_box(
    generators: Iterable[Any],
    multiply: Callable[[Any, Any], Any] = operator.mul,
    equal: Callable[[Any, Any], object] = operator.eq,
    *,
    error: float = 1e-9,
    seed: int = 0,
) -> CommutativityTest:
    """Pak's test on k generators of any group, in at most 2k products and one comparison a round.

    >>> abelian_black_box([2, 3, 5], lambda x, y: x * y % 7, error=0.01).rounds
    17
    """
    from certify.groups.black_box.commuting import BlackBox

    if not (callable(multiply) and callable(equal)):
        raise InputError("multiply and equal must be functions of two elements")
    return run_rounds(BlackBox(as_list(generators, "generators"), multiply, equal), 3 / 4, error, seed)


def abelian_matrices(
    matrices: Iterable[Any], prime: int, *, error: float = 1e-9, seed: int = 0, validate: bool = True
) -> CommutativityTest:
    """Pak's test on k invertible matrices modulo a prime, in at most 4k products with a vector a round.

    `validate=False` takes invertibility on trust, and so saves the only step of cubic cost.
    """
    from sympy import isprime

    from certify.groups.black_box.matrices import MatrixGroup

    if not hasattr(prime, "__index__") or not isprime(operator.index(prime)):
        raise InputError(f"the modulus must be a prime, not {prime!r}")
    group = MatrixGroup(as_list(matrices, "matrices"), operator.index(prime))
    if validate:
        group.require_invertible()
    return run_rounds(group, 1 - (1 - 1 / group.prime) / 4, error, seed)


def as_list(items: Any, what: str) -> list[Any]:
    """The items of a list or any other iterable."""
    if not isinstance(items, Iterable):
        raise InputError(f"the {what} must be a list, not {type(items).__name__}")
    return list(items)


def run_rounds(group: Any, miss: float, error: float, seed: int) -> CommutativityTest:
    """Repeat a round that overlooks a non-abelian group with probability at most `miss`."""
    if not isinstance(error, float) or not 0 < error < 1:
        raise InputError(f"the error bound must lie strictly between 0 and 1, not {error!r}")
    if type(seed) is not int:
        raise InputError(f"the seed must be an integer, not {seed!r}")
    if len(group.generators) < 2:
        return CommutativityTest(True, 0.0, 0, 0, 0)
    random, rounds = Random(seed), 0
    while math.pow(miss, rounds) > error:
        rounds += 1
        if found := group.round(random):
            return CommutativityTest(
                False, 0.0, rounds, group.products, group.comparisons, found[:2], *found[2:]
            )
    return CommutativityTest(True, math.pow(miss, rounds), rounds, group.products, group.comparisons)
