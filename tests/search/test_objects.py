"""Objects are read strictly, and the solver and the checker move them alike."""

from itertools import permutations

import pytest

from certify.groups.permutation import Group, Permutation
from certify.notation.acted_on import read_object
from certify.support.errors import InputError
from checker.ledger import Ledger
from checker.permutations.space import Space
from checker.search import objects

GROUP = Group.of([Permutation(((1, 2, 3, 4),))])
ORBITS = [  # an object, and the length of its orbit under S4
    ({"set": [2, 1]}, 6),
    ({"tuple": [1, 2, 1]}, 12),
    ({"cells": [[1, 2], [3, 4], []]}, 6),
    ({"sets": [[1, 2], [3, 4]]}, 3),
    ({"graph": [[1, 2], [2, 1], [3, 3]]}, 12),
    ({"digraph": [[1, 2], [2, 3], [3, 1]]}, 8),
    ({"element": "(1,2,3,4)"}, 6),
    ({"elements": ["(1,2)", "(3,4)"]}, 6),
    ({"coloured": {"graph": [[1, 2], [3, 4]], "cells": [[1]]}}, 12),
]


@pytest.mark.parametrize(("value", "length"), ORBITS)
def test_both_sides_move_an_object_alike(value, length):
    ours, space = read_object(value, GROUP), Space("1234", Ledger(False))
    assert ours.to_json() == value
    theirs, keys, values = objects.read_object(space, value), set(), set()
    for images in permutations(range(4)):
        moved = ours.image({x + 1: y + 1 for x, y in enumerate(images)})
        assert objects.read_object(space, moved.to_json()) == theirs.image(space, space.from_images(images))
        keys.add(moved.key())
        values.add(objects.read_object(space, moved.to_json()))
    assert len(keys) == len(values) == length


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ([1, 2], "one key"),
        ({"set": [1], "tuple": [1]}, "one key"),
        ({"Set": [1]}, "one key"),
        ({"set": "12"}, "must be a list"),
        ({"set": [1, 2, 1]}, "the point 1 twice"),
        ({"set": [1, True]}, "no point"),
        ({"set": [1.0]}, "no point"),
        ({"tuple": [-1]}, "no point"),
        ({"tuple": {1, 2}}, "has an order"),
        ({"sets": [[1, 2], [2, 1]]}, "set 2 of the sets repeats"),
        ({"graph": [[1, 2], [1, 2]]}, "edge 2 of the graph repeats"),
        ({"graph": [[1, 2, 3]]}, "two ends"),
        ({"digraph": [{1, 2}]}, "has an order"),
        ({"cells": [1, 2]}, "cell 1 of the cells must be a list"),
        ({"coloured": {"graph": []}}, '"cells"'),
    ],
)
def test_a_doubtful_object_is_refused(value, cause):
    with pytest.raises(InputError, match=cause):
        read_object(value, GROUP)
