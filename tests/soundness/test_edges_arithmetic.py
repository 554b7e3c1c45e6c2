"""The two arithmetics: that each method gives the same on seeded random permutations, and which is used."""

import json
from random import Random

import checker
from certify.checking.numpy_arithmetic import NumpyArithmetic
from checker.permutations.arithmetic import Arithmetic, cycles_of
from tests.soundness.topics.corners import power, swaps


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


def test_another_arithmetic_is_used_and_named_from_500_points_on():
    small, large = (power(swaps(points), 1, swaps(points)) for points in (499, 500))
    assert checker.verify(small, arithmetic=NumpyArithmetic).arithmetic == ""
    assert checker.verify(large, arithmetic=NumpyArithmetic).arithmetic == "NumPy"
    assert checker.verify(large).arithmetic == "plain Python"


def test_a_fixed_point_is_no_cycle():
    assert list(cycles_of([0, 2, 1, 3])) == [[1, 2]]
