"""The rules for cyclic subgroups, counting and invariants against enumeration, and their solver."""

import itertools
from collections import Counter
from random import Random

import pytest

import certify
import checker
from certify.groups.permutation import Permutation
from tests.forgeries.reasons import forgeries
from tests.helpers.groups import parse
from tests.helpers.reasons import counted, cyclic, layer, outside, step
from tests.proofs.building import words

# For each ambient group, its generators and its layers.
TOWERS = [
    (["(1,2)", "(1,2,3,4)", "(5,6,7)"], [layer([1, 2, 3, 4]), layer([5, 6, 7], cyclic=True)]),
    (["(1,2)", "(1,2,3)", "(1,4)(2,5)(3,6)"], [layer([[1, 2, 3], [4, 5, 6]]), layer([1, 2, 3], [4, 5, 6])]),
    (
        ["(1,2)", "(1,3)(2,4)", "(1,3,5)(2,4,6)"],
        [layer([[1, 2], [3, 4], [5, 6]]), layer([1, 2], [3, 4], [5, 6], cyclic=True)],
    ),
    (
        ["(1,2,3,4)", "(1,5)(2,6)(3,7)(4,8)"],
        [layer([[1, 2, 3, 4], [5, 6, 7, 8]]), layer([1, 2, 3, 4], [5, 6, 7, 8], cyclic=True)],
    ),
]


def elements(generators):
    """Each element of the group, with a word for it."""
    return words(dict(enumerate(map(parse, generators))))


def written(element):
    return str(Permutation.from_mapping(dict(element)))


def verdict(certificate):
    """The order that the evidence gives, or whether it proves its claim."""
    try:
        return checker.verify(certificate).claim["answer"] or True
    except checker.Rejected as error:
        return str(error).partition("the argument gives the order ")[2] or False


def subgroups(random, ambient, count):
    listed = list(map(written, elements(ambient)))
    return [random.sample(listed, random.randint(1, 3)) for _ in range(count)]


@pytest.mark.parametrize("ambient, layers", TOWERS)
def test_whatever_counting_accepts_is_the_order(ambient, layers):
    random, outcomes = Random(1), Counter()
    for generators in [ambient, *subgroups(random, ambient, 15)]:
        program = [word for _, word in sorted(elements(generators).items(), key=lambda each: len(each[0]))]
        steps = []
        for number, each in enumerate(layers):
            for guess in itertools.islice(guesses(random, each, number, len(generators), len(program)), 80):
                if f"step {number}" not in rejection(counted(generators, 0, *steps, guess, program=program)):
                    steps.append(guess)
                    break
            else:
                break
        found = verdict(counted(generators, 0, *steps, program=program))
        assert found in (False, str(len(program)))
        outcomes[bool(found)] += 1
    assert outcomes[True] and outcomes[False]


def guesses(random, of, earlier, start, lines):
    while True:
        witnesses = [start + int(lines * random.random() ** 3) for _ in range(3)]  # mostly of small support
        weights = [random.randrange(3) for _ in range(earlier)]
        yield step(
            of, *random.choice([witnesses, witnesses[:1] * 3]), weights, random.choice([1, 1, 2, 2, 3, 4])
        )


def rejection(certificate):
    with pytest.raises(checker.Rejected) as caught:
        checker.verify(certificate)
    return str(caught.value)


@pytest.mark.parametrize("ambient, layers", TOWERS)
def test_no_invariant_excludes_a_member(ambient, layers):
    random, excluded = Random(2), 0
    everything = list(elements(ambient))
    for generators in subgroups(random, ambient, 12):
        group = elements(generators)
        for modulus, *weights in itertools.product((2, 3, 4), (0, 1, 2), (0, 1)):
            element = random.choice(everything)
            if verdict(outside(generators, written(element), modulus, *zip(layers, weights, strict=True))):
                assert element not in group
                excluded += 1
    assert excluded


def test_whatever_the_cyclic_rule_accepts_is_the_order():
    random, orders = Random(3), set()
    listed = list(elements(["(1,2,3,4)", "(2,4)", "(5,6)"]))
    for r, s in (random.sample(listed, 2) for _ in range(40)):
        generators = [written(r), written(s)]
        for a, m, b in itertools.product((1, 2, -1), (1, 2, 4), (0, 1, 2)):
            if found := verdict(cyclic(generators, 0, a, m, b)):
                assert found == str(len(elements(generators)))
                orders.add(found)
    assert len(orders) > 1


@pytest.mark.parametrize("forgery", list(forgeries()), ids=lambda forgery: forgery.name)
def test_each_forgery_claims_something_false(forgery):
    claim = forgery.certificate["claim"]
    group = elements(claim["generators"])
    assert claim["answer"] != (
        str(len(group)) if claim["query"] == "order" else parse(claim["element"]) in group
    )


def test_the_solver_gives_the_order_of_random_subgroups_and_often_a_reason():
    random, reasons = Random(4), Counter()
    for ambient, _ in TOWERS:
        for generators in subgroups(random, ambient, 15):
            result = certify.order(generators)
            assert int(result) == len(elements(generators))
            reasons[result.certificate["evidence"].get("by")] += 1
    assert reasons["cyclic"] > 10 and reasons["counting"] > 10


def test_elementary_keeps_the_chain():
    assert "group" in certify.order("S4", elementary=True).certificate["evidence"]
    flipped = certify.member("(1,2)(3,4), (1,3)(2,4)(5,6)", "(1,2)", elementary=True)
    assert flipped.certificate["evidence"]["by"] == "sifting"
