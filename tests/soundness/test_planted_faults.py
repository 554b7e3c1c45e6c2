"""Break the solver, and see that the checker lets none of its false claims through."""

import json
from collections import Counter
from contextlib import suppress
from random import Random

import pytest

import certify
from certify.groups import analysis
from certify.groups.arithmetic import elements
from certify.groups.chains import schreier_sims, trees
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Group, Permutation
from certify.learning import certificates
from certify.learning.folding.graph import Graph
from certify.learning.reading.equations import read_problem
from certify.queries import membership, orbits, stabilisers, structure
from certify.queries.envelope import envelope
from certify.support.attempt import Attempt, Unlucky
from tests.corpus.problems import SMALL
from tests.helpers.equations import planted, written
from tests.helpers.groups import M11, show
from tests.helpers.groups import elements as all_elements
from tests.helpers.rules import order_with_sampled_stabiliser
from tests.soundness.oracle import fate, is_true
from tests.soundness.samples import random_generators

GROUPS = [*SMALL.values(), M11, *(random_generators(Random(seed), 7) for seed in range(12))]
SWAP, TURN = Permutation(((1, 2),)), Permutation(((1, 3, 2),))


def solvers(group):
    product = group.generators[-1] * group.generators[0] * group.generators[0]
    yield lambda attempt: stabilisers.order(group, attempt)
    yield lambda attempt: stabilisers.base(group, attempt)
    yield lambda attempt: stabilisers.stabiliser(group, [1], attempt)
    yield lambda attempt: membership.subgroup(group, [product, TURN], attempt, False)
    yield lambda attempt: structure.normal(group, [product, TURN], attempt, False)
    yield lambda attempt: orbits.orbit(group, 1)
    for element in (SWAP, TURN, product):
        yield lambda attempt, element=element: membership.member(group, element, attempt, readable=False)


def tally(certificates):
    """How many claims are true and how many false. `fate` fails if a false one passes."""
    counts = Counter()
    for certificate in certificates:
        certificate = json.loads(json.dumps(certificate))
        counts[is_true(certificate["claim"]), fate(certificate)] += 1
    return counts


def attempts(alter=lambda group: group):
    """What the solver makes of each question. A broken one may also give up, or crash."""
    for generators in GROUPS:
        group = certify.read_group(generators)
        for solve in solvers(alter(group)):
            with suppress(Unlucky, LookupError, ValueError):
                certificate = solve(Attempt(Random(0)))
                certificate["claim"] |= {"generators": generators, "names": list(group.names)}
                yield certificate


def spoil_chains(monkeypatch, spoil):
    def spoilt(*arguments):
        chain = schreier_sims.complete_chain(*arguments).trimmed()
        return Chain(chain.domain, spoil(chain.trees))

    monkeypatch.setattr(analysis, "complete_chain", spoilt)


def test_the_solver_as_it_is_passes():
    assert set(tally(attempts())) == {(True, "accepted and true")}


@pytest.mark.parametrize("level", [0, 1, -1])
def test_a_dropped_strong_generator(monkeypatch, level):
    def drop(listed):
        with suppress(IndexError):
            listed[level] = Tree(listed[level].domain, listed[level].root, listed[level].generators[:-1])
        return listed

    spoil_chains(monkeypatch, drop)
    assert tally(attempts())[False, "rejected"] >= 10


@pytest.mark.parametrize("levels", [0, 1, -1])
def test_a_chain_stopped_early(monkeypatch, levels):
    spoil_chains(monkeypatch, lambda listed: listed[:levels])
    assert tally(attempts())[False, "rejected"] >= 10


def test_reversed_products_in_a_program(monkeypatch):
    """The group is the same from either side, so these claims stay true; but their proofs are wrong."""
    forwards = elements.product

    def backwards(domain, letters):
        element = forwards(domain, letters)
        return (
            elements.Element(domain, element.perm, element.word[::-1])
            if len(letters) > 1 and element.word
            else element
        )

    for module in (schreier_sims, trees):
        monkeypatch.setattr(module, "product", backwards)
    assert tally(attempts())[True, "rejected"] >= 10


def test_reversed_products_in_a_word():
    def reversed_words():
        for generators in GROUPS[:11]:
            for element in sorted(map(show, all_elements(generators)))[::7]:
                certificate = certify.word(generators, element).certificate
                certificate["claim"]["answer"].reverse()
                yield certificate

    assert tally(reversed_words())[False, "rejected"] >= 10


def systems():
    for seed in range(80):
        random = Random(seed)
        yield planted(random, 3, 4, 3)[1] + planted(random, 3, seed % 2, 2)[1]


def learnt(equations):
    return envelope(*certificates.learn(read_problem(written(equations), 3, "x,y")))


def test_reversed_products_in_equations():
    def misread(equations):
        certificate = learnt([(start, word[::-1], end) for start, word, end in equations])
        certificate["claim"]["equations"] = written(equations)
        return certificate

    assert tally(map(misread, systems()))[False, "rejected"] >= 10


@pytest.mark.parametrize("keep", [slice(None), slice(1, None)], ids=["added", "in place of one"])
def test_a_stranger_among_the_generators(keep):
    counts = tally(attempts(lambda group: Group.of([*group.generators[keep], SWAP])))
    assert counts[False, "rejected"] >= 10


@pytest.mark.parametrize("rule", ["schreier", "blocks", "double-coset", "normal"])
def test_a_stabiliser_that_may_be_too_small(rule):
    def guesses():
        for seed, generators in enumerate(GROUPS[1:] * 4):
            if set(generators) != {"()"}:
                with suppress(Unlucky, LookupError, ValueError):
                    yield order_with_sampled_stabiliser(rule, generators, Random(seed))

    assert tally(guesses())[False, "rejected"] >= 10


@pytest.mark.parametrize("skipped", [0, 1, -1])
def test_a_skipped_merge(monkeypatch, skipped):
    """The solver merges as it should, but leaves one merge out of its trace."""
    whole = Graph.trace

    def with_a_gap(*arguments):
        trace = whole(*arguments)
        pairs = list(zip(trace.merges[::2], trace.merges[1::2], strict=True))
        with suppress(IndexError):
            del pairs[skipped]
        return trace._replace(merges=[dart for pair in pairs for dart in pair])

    monkeypatch.setattr(Graph, "trace", with_a_gap)
    assert tally(map(learnt, systems()))[True, "rejected"] >= 10


def test_merges_that_are_never_made():
    """The solver folds without one equation's path, so it calls images open that the equations force."""

    def hasty(equations):
        certificate = learnt(equations[:-1])
        certificate["claim"]["equations"] = written(equations)
        return certificate

    assert tally(map(hasty, systems()))[False, "rejected"] >= 10
