"""Matrices over a prime field, acting on row vectors, and Freivalds's test of two subproducts."""

from collections.abc import Iterable
from numbers import Integral
from random import Random
from typing import Any

import numpy as np

from certify.groups.black_box.commuting import Subproduct, random_subproduct
from certify.support.errors import InputError


class MatrixGroup:
    """Square matrices of one size modulo `prime`, and a count of the operations on vectors."""

    def __init__(self, matrices: Iterable[Any], prime: int) -> None:
        self.prime, self.products, self.comparisons = prime, 0, 0
        listed = [square_matrix(matrix, f"matrix {i}") for i, matrix in enumerate(matrices, 1)]
        self.size = len(listed[0]) if listed else 0
        self.entry = np.int64 if (self.size + 1) * prime**2 < 2**63 else object  # so that no sum overflows
        for i, matrix in enumerate(listed, 1):
            if len(matrix) != self.size:
                raise InputError(f"matrix {i} has {len(matrix)} rows, but matrix 1 has {self.size}")
        self.generators = [(matrix % prime).astype(self.entry) for matrix in listed]

    def require_invertible(self) -> None:
        """Refuse a singular matrix, for which the test's error bound would be false."""
        for i, matrix in enumerate(self.generators, 1):
            rest = matrix
            while len(rest):
                pivots = np.flatnonzero(rest[:, 0])
                if not len(pivots):
                    raise InputError(f"matrix {i} is singular modulo {self.prime}, so it lies in no group")
                row = rest[pivots[0]] * pow(int(rest[pivots[0], 0]), -1, self.prime) % self.prime
                rest = np.delete(rest, pivots[0], axis=0)
                rest = (rest[:, 1:] - np.outer(rest[:, 0], row[1:])) % self.prime

    def image(self, vector: Any, positions: Iterable[int]) -> Any:
        """The vector times these generators in turn."""
        for position in positions:
            self.products += 1
            vector = vector @ self.generators[position] % self.prime
        return vector

    def round(self, random: Random) -> tuple[Subproduct, Subproduct, tuple[int, ...]] | None:
        """Subproducts A and B and a vector v with v A B != v B A, if one random try finds them."""
        first, second = (random_subproduct(len(self.generators), random) for _ in range(2))
        entries = tuple(random.randrange(self.prime) for _ in range(self.size))
        vector = np.array(entries, dtype=self.entry)
        self.comparisons += 1
        same = np.array_equal(self.image(vector, first + second), self.image(vector, second + first))
        return None if same else (first, second, entries)


def square_matrix(matrix: Any, what: str) -> Any:
    """An array of Python integers, from a list of rows or a NumPy or SymPy matrix."""
    try:
        rows = [list(row) for row in (matrix.tolist() if hasattr(matrix, "tolist") else matrix)]
    except TypeError:
        raise InputError(f"{what} is not a list of rows") from None
    if not rows:
        raise InputError(f"{what} has no rows")
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows):
            raise InputError(
                f"{what} is not square: it has {len(rows)} rows, and row {number} has {len(row)}"
            )
        if not all(issubclass(kind, Integral) for kind in set(map(type, row))):
            raise InputError(f"{what}, row {number}: the entries must be integers")
    return np.array([list(map(int, row)) for row in rows], dtype=object)
