"""Linear algebra modulo a prime."""

from collections.abc import Sequence
from typing import Any


class Span:
    """The span of some independent vectors, which are numbered in the order in which they came.

    No row is ever changed, so each operation is a few products of a matrix and a vector. Floating point
    makes those quick, and is exact while `most` times the prime's square is under 2^53.
    """

    def __init__(self, prime: int, width: int, most: int) -> None:
        import numpy as np

        self.prime, self.width, most = prime, width, min(most, width)
        self.rows = np.zeros((most, width))  # each is 1 at its own pivot, and 0 at the earlier ones
        self.sums = np.zeros((most, most))  # the rows, as combinations of the vectors
        self.units = np.zeros((most, most))  # the combinations of the rows that are 1 at one pivot alone
        self.pivots: list[int] = []

    def nearest(self, vector: Sequence[int]) -> list[int]:
        """The coefficients of the combination of the vectors that agrees with this one at the pivots."""
        return list(self._combined(self._of_rows(vector)).astype(int).tolist())

    def add(self, vector: Sequence[int]) -> bool:
        """Add the vector, unless it is in the span; and say whether it was added."""
        count, prime, multiples = len(self.pivots), self.prime, self._of_rows(vector)
        rest = (vector - multiples @ self.rows[:count]) % prime
        if not rest.any():
            return False
        pivot = int(rest.nonzero()[0][0])
        scale = pow(int(rest[pivot]), -1, prime)
        self.rows[count] = rest * scale % prime
        self.sums[count, :count] = -self._combined(multiples) * scale % prime
        self.units[:count, count] = -(self.units[:count, :count] @ self.rows[:count, pivot].copy()) % prime
        self.sums[count, count], self.units[count, count] = scale, 1
        self.pivots.append(pivot)
        return True

    def _of_rows(self, vector: Sequence[int]) -> Any:
        count = len(self.pivots)
        return [vector[pivot] for pivot in self.pivots] @ self.units[:count, :count] % self.prime

    def _combined(self, multiples: Any) -> Any:
        return multiples @ self.sums[: len(multiples), : len(multiples)] % self.prime
