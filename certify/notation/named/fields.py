"""Small finite fields, built on Conway polynomials so that their elements stand in GAP's order."""

from functools import cache
from itertools import product

Polynomial = tuple[int, ...]  # coefficients from the constant up; a modulus leaves out its leading 1


def prime_factors(number: int) -> list[int]:
    """The distinct primes that divide a small number."""
    primes, trial = [], 2
    while trial * trial <= number:
        if number % trial == 0:
            primes.append(trial)
        while number % trial == 0:
            number //= trial
        trial += 1
    return primes + [number] * (number > 1)


class Field:
    """The field with p^degree elements. 0 is zero, and k + 1 is the k-th power of the primitive root."""

    def __init__(self, p: int, degree: int) -> None:
        self.size, self.degree = p**degree, degree
        modulus = conway_polynomial(p, degree)
        powers = [_constant(1, degree)]
        for _ in range(self.size - 2):
            powers.append(_times_x(powers[-1], modulus, p))
        code = {power: k + 1 for k, power in enumerate(powers)}
        self._plus_one = [1] + [code.get(((power[0] + 1) % p, *power[1:]), 0) for power in powers]
        self.minus_one = self._plus_one.index(0)
        steps = [(self.size - 1) // (p**d - 1) for d in range(1, degree + 1) if degree % d == 0]
        by_subfield = (x for step in steps for x in range(1, self.size, step))
        self.elements = [0, *dict.fromkeys(by_subfield)]

    def multiply(self, x: int, y: int) -> int:
        """The product."""
        return x and y and (x + y - 2) % (self.size - 1) + 1

    def divide(self, x: int, y: int) -> int:
        """The quotient by a non-zero element."""
        return x and (x - y) % (self.size - 1) + 1

    def power(self, x: int, exponent: int) -> int:
        """A positive power."""
        return x and (x - 1) * exponent % (self.size - 1) + 1

    def add(self, x: int, y: int) -> int:
        """The sum, as y(x/y + 1)."""
        return self.multiply(y, self._plus_one[self.divide(x, y)]) if y else x


@cache
def conway_polynomial(p: int, degree: int) -> Polynomial:
    """The least primitive polynomial whose root's norms are roots of the subfields' own such polynomials."""
    order = p**degree - 1
    primes, one = prime_factors(order), _constant(1, degree)
    subfields = [degree // prime for prime in prime_factors(degree)]

    def fits(modulus: Polynomial) -> bool:
        x = _times_x(one, modulus, p)
        norms = ((d, _power(x, order // (p**d - 1), modulus, p)) for d in reversed(subfields))
        return (
            all(_is_root(norm, conway_polynomial(p, d), modulus, p) for d, norm in norms)
            and _power(x, order, modulus, p) == one
            and all(_power(x, order // prime, modulus, p) != one for prime in primes)
        )

    # Conway's order compares coefficients from the top, with alternating signs. The last is the root's norm.
    norms = range(1, p) if degree == 1 else [-conway_polynomial(p, 1)[0] % p]
    words = product(*[range(p)] * (degree - 1), norms)
    signed = (tuple((-1) ** (degree - i) * c % p for i, c in enumerate(reversed(word))) for word in words)
    return next(filter(fits, signed))


def _constant(value: int, degree: int) -> Polynomial:
    return (value, *[0] * (degree - 1))


def _times_x(f: Polynomial, modulus: Polynomial, p: int) -> Polynomial:
    return tuple((low - f[-1] * m) % p for low, m in zip((0, *f), modulus, strict=False))


def _multiply(f: Polynomial, g: Polynomial, modulus: Polynomial, p: int) -> Polynomial:
    result = _constant(0, len(f))
    for coefficient in reversed(g):
        result = tuple(
            (r + coefficient * c) % p for r, c in zip(_times_x(result, modulus, p), f, strict=True)
        )
    return result


def _power(f: Polynomial, exponent: int, modulus: Polynomial, p: int) -> Polynomial:
    result = f
    for bit in bin(exponent)[3:]:
        result = _multiply(result, result, modulus, p)
        if bit == "1":
            result = _multiply(result, f, modulus, p)
    return result


def _is_root(f: Polynomial, monic: Polynomial, modulus: Polynomial, p: int) -> bool:
    value = _constant(1, len(f))
    for coefficient in reversed(monic):
        low, *high = _multiply(value, f, modulus, p)
        value = ((low + coefficient) % p, *high)
    return not any(value)
