from itertools import product
from threading import Event

import numpy as np
import pytest

import certify
from certify.words.four_lists.dissection import Dissection
from certify.words.four_lists.lengths import FourLists, Length, MoreLists, ball_of, lists_for
from tests.helpers.groups import parse
from tests.words.oracle import lengths

S7 = ["(1,2,3,4,5,6,7)", "(1,2)"]


def test_more_lists_are_used_once_the_length_needs_them():
    assert [lists_for(length, 2) for length in (8, 12, 13, 20, 21, 40)] == [4, 4, 7, 7, 11, 11]


@pytest.mark.parametrize(("count", "capacity"), [(7, 1), (7, 50), (11, 10)])
def test_a_dissection_finds_every_product_once(count, capacity):
    moves = ball_of(certify.read_group(S7), "letters", 2**20).spheres[1]
    rows = np.array(list(product(range(3), repeat=count)))
    states = start = np.arange(4)
    for column in rows.T:
        states = moves.rows[column[:, None], states]
    dissection = Dissection([list(range(7))] * 4, capacity, Event())
    found = np.concatenate(list(dissection.products([moves] * count, start, states[100])))
    assert sorted(found.tolist()) == rows[(states == states[100]).all(axis=1)].tolist()


@pytest.mark.parametrize(("length", "radius", "count"), [(7, 1, 7), (9, 1, 7), (11, 1, 11), (13, 2, 7)])
def test_it_agrees_with_four_lists(length, radius, count):
    group, start = certify.read_group(S7), tuple(range(7))
    (ball := ball_of(group, "letters", 2**16)).reach(radius)
    by_length = {distance: element for element, distance in lengths(S7, "letters").items()}
    for distance in (length, length + 1):
        images = dict(parse(by_length[distance]))
        end = tuple(images.get(point + 1, point + 1) - 1 for point in start)
        request = Length(group, "letters", 2**16, start, end, length, False)
        for job in (FourLists(request, radius), MoreLists(request, radius, count)):
            word = next((word for task in range(job.tasks) for word in job.run(task, Event())), None)
            assert (word is not None) == (distance == length)
            if word:
                spelling = ball.alphabet.spelling
                assert len(word) == length and tuple(spelling.value(ball.alphabet.spelled(word))[:7]) == end
