"""Factors of small numbers."""

from collections.abc import Iterator


def prime_factors(number: int) -> Iterator[int]:
    """The prime factors, with repeats."""
    divisor = 2
    while divisor * divisor <= number:
        if number % divisor:
            divisor += 1
        else:
            number //= divisor
            yield divisor
    if number > 1:
        yield number
