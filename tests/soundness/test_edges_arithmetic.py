"""Each method of the NumPy arithmetic against the plain one, on seeded random permutations."""

import json
from random import Random

from certify.checking.numpy_arithmetic import NumpyArithmetic
from checker.permutations.arithmetic import Arithmetic


def random_images(random, degree):
    """A permutation of some of the points, so that orbits of all lengths occur."""
    some, images = random.sample(range(degree), random.randint(0, degree)), list(range(degree))
    for point, image in zip(some, random.sample(some, len(some)), strict=True):
        images[point] = image
    return images


def results(arithmetic, random):
    """What each method gives, as JSON text, which can hold no integer of NumPy's."""
    degree, count = arithmetic.degree, random.randint(0, 4)
    x, y, *more = (arithmetic.from_images(random_images(random, degree)) for _ in range(count + 2))
    root, sample = random.randrange(degree), arithmetic.from_images(random.sample(range(degree), 2))
    exponents = [0, 1, -1, 2, -9, 2**32 - 1, -(2**32), 10**30, random.randint(-999, 999)]
    values = [arithmetic.identity, arithmetic.inverse(x), arithmetic.moving(x, y), arithmetic.moving([], [])]
    values += [arithmetic.product(first, *more) for first in (x, y, sample)]
    values += [arithmetic.power(x, exponent) for exponent in exponents]
    trees = [arithmetic.tree(more, root, depth) for depth in (0, 1, 6, 256)]
    found = [
        [[*each] for each in [*values, x, y, *more]],  # the arguments must not have changed
        [[(one == other, one in {other}) for other in values] for one in values],
        [([*edges.items()], closed) for edges, closed in trees],
        sorted(arithmetic.orbit(more, root)),
        arithmetic.moved(x),
    ]
    return json.dumps(found)


def test_each_method_gives_the_same():
    for seed in range(140):
        degree = [2, 3, 9, 255, 256, 257, 700][seed % 7]
        same = results(NumpyArithmetic(degree), Random(seed)) == results(Arithmetic(degree), Random(seed))
        assert same, seed
