"""The classical groups on their natural points. PSL and PGL have GAP's numbering and generators."""

from collections.abc import Callable
from functools import partial, reduce
from itertools import product

from certify.groups.permutation import Group
from certify.notation.cycles import from_images
from certify.notation.limits import within
from certify.notation.named.fields import Field, prime_factors
from certify.support.errors import InputError
from certify.support.remarks import remark

MAX_FIELD = 2**16  # GAP orders the elements of larger fields differently
MAX_POINTS = 10**5

Vector = tuple[int, ...]
Map = Callable[[Vector], Vector]
ONE, ROOT = 1, 2  # the field's unit and its primitive root
POINTS = {
    **dict.fromkeys(["GL", "SL", "SP"], "non-zero vectors"),
    **dict.fromkeys(["AGL", "ASL"], "vectors"),
    **dict.fromkeys(["PGL", "PSL", "PSP"], "points of projective space"),
    "PSU": "isotropic points",
}


def classical_group(family: str, dimension: int, q: int) -> Group:
    """The points are numbered from 1 in lexicographic order. A projective one's first non-zero entry is 1."""
    is_projective, size = family[0] == "P", q * q if family == "PSU" else q
    within(size, MAX_FIELD, "the size of the field")
    if q < 2 or len(primes := prime_factors(q)) != 1:
        raise InputError(f"there is no field with {q} elements, since that is no power of a prime")
    if dimension < 1 + is_projective or (family.endswith("SP") and dimension % 2):
        raise InputError(
            f"the dimension must be {'even, and ' * family.endswith('SP')}at least {1 + is_projective}"
        )
    count = (size ** min(dimension, 20) - 1) // (size - 1 if is_projective else 1)
    within(count, MAX_POINTS, f"the number of {'points in projective space' if is_projective else 'vectors'}")
    field = Field(primes[0], next(d for d in range(1, size) if primes[0] ** d == size))
    points = (
        list(product(field.elements, repeat=dimension))[family[0] != "A" :]
        if not is_projective
        else [
            (*[0] * (dimension - 1 - free), ONE, *tail)
            for free in range(dimension)
            for tail in product(field.elements, repeat=free)
        ]
    )
    if family == "PSU":
        points = [v for v in points if not _hermitian(field, q, v, v)]
        maps = _unitary(field, q, dimension)
    elif family.endswith("SP"):
        maps = _symplectic(field)
    else:
        maps = _linear(field, dimension, special=family.endswith("SL"))
    if family[0] == "A":  # the conjugates of one translation generate all, except in ASL(1,q)
        steps = range(ONE, ONE + (field.degree if (family, dimension) == ("ASL", 1) else 1))
        maps += [partial(lambda step, v: (field.add(v[0], step), *v[1:]), step) for step in steps]
    number = {point: i + 1 for i, point in enumerate(points)}
    if family not in ("PSL", "PGL"):
        remark(f"{family.replace('SP', 'Sp')}({dimension},{q}) acts on its {len(points)} {POINTS[family]}")
    images = ([number[_normed(field, w) if is_projective else w] for w in map(each, points)] for each in maps)
    return Group.of(map(from_images, images))


def _symplectic(field: Field) -> list[Map]:
    """The form pairs the entries 0 and 1, 2 and 3, and so on. SL(2,q) acts on a pair; a map links two."""

    def on_first_pair(each: Map, v: Vector) -> Vector:
        return (*each(v[:2]), *v[2:])

    def link(v: Vector) -> Vector:
        return v if len(v) < 4 else (v[0], field.add(v[1], v[2]), v[2], field.add(v[3], v[0]), *v[4:])

    return [
        *(partial(on_first_pair, each) for each in _linear(field, 2, True)),
        link,
        lambda v: v[2:] + v[:2],
    ]


def _hermitian(field: Field, q: int, v: Vector, w: Vector) -> int:
    """The form pairs the first entry with the last, the second with the last but one, and so on."""
    return reduce(field.add, (field.multiply(x, field.power(y, q)) for x, y in zip(v, w[::-1], strict=True)))


def _unitary(field: Field, q: int, dimension: int) -> list[Map]:
    """The maps v -> v + (v,e) u - ((v,u) + c (v,e)) e, for e the first or last unit vector, generate SU.

    Here u runs through 0 and a basis, over the prime field, of the entries between, and c + c^q = (u,u).
    """

    def moved(e: Vector, u: Vector, c: int, v: Vector) -> Vector:
        along = _hermitian(field, q, v, e)
        back = field.multiply(
            field.minus_one, field.add(_hermitian(field, q, v, u), field.multiply(c, along))
        )
        terms = zip(v, u, e, strict=True)
        return tuple(
            field.add(x, field.add(field.multiply(along, y), field.multiply(back, z))) for x, y, z in terms
        )

    def unit(i: int, x: int) -> Vector:
        return (*[0] * i, x, *[0] * (dimension - 1 - i))

    def with_trace(trace: int) -> list[int]:
        return [c for c in range(1, field.size) if field.add(c, field.power(c, q)) == trace]

    basis = range(ONE, ONE + field.degree)
    between = [unit(i, x) for i in range(1, dimension - 1) for x in basis]
    choices = [(u, with_trace(_hermitian(field, q, u, u))[0]) for u in between]
    choices += [(unit(0, 0), c) for c in with_trace(0)[: field.degree // 2]]
    return [partial(moved, unit(i, ONE), u, c) for i in (0, dimension - 1) for u, c in choices]


def _linear(field: Field, dimension: int, special: bool) -> list[Map]:
    """Linear maps that generate SL or GL."""
    if dimension == 1:
        return [] if special or field.size == 2 else [lambda v: (field.multiply(v[0], ROOT),)]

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
