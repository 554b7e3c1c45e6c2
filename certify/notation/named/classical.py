"""PSL(d,q) and PGL(d,q) on the points of projective space, with GAP's numbering and generators."""

from collections.abc import Callable
from itertools import product

from certify.groups.permutation import Group
from certify.notation.cycles import from_images
from certify.notation.limits import within
from certify.notation.named.fields import Field, prime_factors
from certify.support.errors import InputError

MAX_FIELD = 2**16  # GAP orders the elements of larger fields differently
MAX_POINTS = 10**5

Vector = tuple[int, ...]
ROOT = 2  # the field's primitive root


def projective_group(dimension: int, q: int, special: bool) -> Group:
    """The group on the vectors whose first non-zero entry is 1, numbered from 1 in lexicographic order."""
    within(q, MAX_FIELD, "the size of the field")
    if q < 2 or len(primes := prime_factors(q)) != 1:
        raise InputError(f"there is no field with {q} elements, since that is no power of a prime")
    if dimension < 2:
        raise InputError("the dimension of a projective linear group must be at least 2")
    within((q ** min(dimension, 20) - 1) // (q - 1), MAX_POINTS, "the number of points in projective space")
    field = Field(primes[0], next(d for d in range(1, q) if primes[0] ** d == q))
    points = [
        (*[0] * (dimension - 1 - free), 1, *tail)
        for free in range(dimension)
        for tail in product(field.elements, repeat=free)
    ]
    number = {point: i + 1 for i, point in enumerate(points)}
    maps = _generators(field, special)
    return Group.of(from_images([number[_normed(field, each(point))] for point in points]) for each in maps)


def _generators(field: Field, special: bool) -> list[Callable[[Vector], Vector]]:
    """Two linear maps that generate SL or GL."""

    def shear(v: Vector) -> Vector:
        return (v[0], field.add(v[0], v[1]), *v[2:])

    def scale(v: Vector) -> Vector:
        return (field.multiply(v[0], ROOT), field.divide(v[1], ROOT) if special else v[1], *v[2:])

    def shift(v: Vector) -> Vector:
        return (*(field.multiply(x, field.minus_one) for x in v[1:]), v[0])

    def mix(v: Vector) -> Vector:
        return shift(shear(v))

    return [shear, shift] if field.size == 2 or (field.size == 3 and special) else [scale, mix]


def _normed(field: Field, vector: Vector) -> Vector:
    first = next(filter(None, vector))
    return tuple(field.divide(x, first) for x in vector)
