"""Each query, for each kind of object and under each strategy, on groups small enough to list."""

from random import Random

import pytest

from certify.api.search import classes, intersection, symmetries, transporter
from certify.groups.objects import KINDS
from certify.queries import search
from certify.search.paths import Strategy
from certify.search.racing import Race
from tests.helpers import search_oracle as oracle

ROUNDS = 6
STRATEGIES = [
    Strategy(False, True, "smallest"),
    Strategy(True, False, "largest"),
    Strategy(True, True, "probed"),
]


@pytest.fixture(params=STRATEGIES, ids=["top", "orbits", "orbitals"])
def random(request, monkeypatch):
    """A source of chance, with the solver held to one strategy and to search."""
    monkeypatch.setattr(Race, "strategies", lambda _: iter([[request.param], *[[]] * 20]))
    monkeypatch.setattr(search, "LISTED", 0)
    return Random(request.node.name)


@pytest.mark.parametrize("kind", KINDS)
def test_symmetries_and_transporters(kind, random):
    for _ in range(ROUNDS):
        size = random.randint(3, 6)
        group, thing = oracle.generators(random, size), oracle.random_object(random, kind, size)
        target = oracle.moved(thing, [0, *random.sample(range(1, size + 1), size)])
        other = oracle.random_object(random, kind, size)
        assert oracle.is_true(symmetries(group, thing).claim)
        assert oracle.is_true(transporter(group, thing, random.choice([target, target, other])).claim)


def test_intersections_and_classes(random):
    for _ in range(ROUNDS):
        size = random.randint(3, 6)
        group = oracle.generators(random, size)
        assert oracle.is_true(intersection(group, oracle.generators(random, size + 1)).claim)
        assert oracle.is_true(classes(group).claim)


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "subgroup"])
def test_listed_orbits(kind):
    random = Random(kind)
    for _ in range(ROUNDS):
        group, thing = oracle.generators(random, 4), oracle.random_object(random, kind, 4)
        assert oracle.is_true(symmetries(group, thing).claim)
        assert oracle.is_true(transporter(group, thing, oracle.moved(thing, [0, 2, 1, 3, 4])).claim)
