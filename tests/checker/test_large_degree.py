"""The quick paths for large degrees, forced on a few hundred points and compared with the plain ones."""

import json
from contextlib import nullcontext
from random import Random
from unittest.mock import patch

import pytest

import certify
from benchmarks.families import dihedral, direct, psl2, sylow, symmetric
from certify.proofs import prove
from checker import permutations
from checker.ledger import Ledger
from checker.permutations import Compact, Space, cycles_of
from checker.trees import Tree
from tests.soundness import snapshot

GROUPS = {
    "dihedral": dihedral(300),
    "psl2": psl2(263),
    "sylow-x-dihedral": direct(sylow(2, 4), dihedral(270)),
    "large-quotient": direct(symmetric(40), dihedral(270)),
    "small-quotient": direct(symmetric(280), dihedral(12)),
}


def forced(chunk=64):
    return patch.multiple(permutations, LARGE=257, CHUNK=chunk)


def space_of(degree):
    return Space(map(str, range(degree)), Ledger(record=False))


def random_elements(space, count):
    random = Random(0)
    return [space.pack(random.sample(range(len(space.points)), len(space.points))) for _ in range(count)]


@pytest.mark.parametrize("chunk", [1, 2, 64, 4096])
@pytest.mark.parametrize("degree", [257, 319, 320, 321, 322])
def test_arithmetic_agrees_wherever_the_last_chunk_ends(degree, chunk):
    def values():
        space = space_of(degree)
        x, y, z = random_elements(space, 3)
        products = [space.product(x), space.product(x, y), space.product(x, y, z, x), space.multiply(x, y)]
        powers = [space.power(x, exponent) for exponent in (-9, -2, -1, 0, 1, 8, 9, 10**30)]
        on_a_sample = [space.multiply(space.pack(range(size)), x) for size in (2, 65, 66)]
        cycle = space.permutation([["0", "7", str(degree - 1)]])
        return [*products, *powers, *on_a_sample, cycle, x, y, z, space.identity]

    plain = values()
    with forced(chunk):
        compact = values()
    assert [*map(tuple, compact)] == plain
    assert {*map(type, compact)} == {Compact}
    assert len(set(compact)) == len(set(plain))


class FullSearch(Tree):
    def _grow(self, depth, cyclic):
        return super()._grow(depth, False)


@pytest.mark.parametrize("setting", [nullcontext, forced])
@pytest.mark.parametrize("depth", [1, 2, 6])
@pytest.mark.parametrize("count", [1, 2])
def test_a_tree_is_that_of_the_full_search(setting, depth, count):
    def grown(kind, degree):
        space = space_of(degree)
        tree = kind(space, random_elements(space, count), 5, depth)
        return [*map(tuple, tree.labels)], list(tree.edges.items()), space.ledger.work, space.ledger.cells

    for degree in [*range(257, 280), 3000]:
        plain = grown(FullSearch, degree)
        with setting():
            assert grown(Tree, degree) == plain


@pytest.mark.parametrize("degree", [300, 1000, 3000])
def test_a_cyclic_trees_short_cuts_are_the_products_of_their_words(degree):
    """With the identity as a second generator, the tree is the same but is not taken as cyclic."""
    space = space_of(degree)
    (element,) = random_elements(space, 1)
    root = max(cycles_of(element), key=len)[0]
    cyclic, plain = Tree(space, [element], root), Tree(space, [element, space.identity], root)
    assert cyclic.labels[1:] == plain.labels[2:] != []


@pytest.mark.parametrize("name", GROUPS)
def test_orders_have_the_same_charges_and_proofs(name):
    certificate = certify.order(GROUPS[name].group()).certificate

    def outcome():
        return snapshot.observed(certificate), prove(json.dumps(certificate).encode())

    plain = outcome()
    with forced():
        assert outcome() == plain
