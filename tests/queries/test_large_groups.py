"""Groups that call for the other rules, against the orders that theory gives."""

from functools import partial
from math import factorial, prod
from operator import le
from random import Random

import pytest

import certify
from benchmarks import families as f
from benchmarks.large_groups import projective
from certify.groups import analysis, rule_choice
from certify.groups.arithmetic.elements import product
from certify.groups.arithmetic.orbits import orbits
from certify.groups.arithmetic.spans import Span
from certify.groups.chains import ladders, schreier_sims
from certify.groups.chains.chain import Chain
from certify.groups.chains.trees import Tree
from certify.groups.permutation import Permutation
from certify.groups.reductions.hidden_factors import single_block_elements
from certify.groups.reductions.sparse_factors import find_wreath
from certify.groups.series.sparse_generators import Elimination
from certify.queries import stabilisers
from certify.support.attempt import Attempt
from tests.helpers.groups import CUBE3
from tests.helpers.rules import encoded
from tests.helpers.solving import chains_only

GROUPS = {
    "dihedral": (f.dihedral(600), "normal step"),
    "psl2": (f.psl2(307), "Sims's double-coset test"),
    "linear": (f.linear(7), "Sims's double-coset test"),
    "pairs": (f.on_pairs(f.symmetric(13)), "Schreier's lemma"),
    "sylow": (f.sylow(2, 6), "normal step"),
    "sylow3": (f.sylow(3, 4), "normal step"),
    "random": (f.random_pair(300), "Jordan's theorem"),
    "giants": (f.direct(f.random_pair(40), f.symmetric(30)), "Jordan's theorem"),
    "giant-times-psl2": (f.direct(f.psl2(61), f.random_pair(25)), "Jordan's theorem"),
    "giant-wreath": (f.wreath(f.symmetric(10), f.symmetric(4)), "Jordan's theorem"),
    "m11-wreath": (f.wreath(f.mathieu11(), f.symmetric(4)), "Schreier's lemma"),
    "dihedral-wreath": (f.wreath(f.dihedral(101), f.symmetric(5)), "normal step"),
    "sylow-times-m11": (f.direct(f.sylow(2, 5), f.mathieu11()), "Schreier's lemma"),
    "sylow-times-psl2": (f.scrambled(f.direct(f.sylow(2, 6), f.psl2(257))), "normal step"),
    "dihedral-times-giant": (f.direct(f.dihedral(50), f.random_pair(60)), "Jordan's theorem"),
    "psl2-wreath": (f.scrambled(f.wreath(f.psl2(251), f.symmetric(3))), "normal step"),
    "direct": (f.direct(f.sylow(2, 6), f.psl2(257)), "wreath product"),
    "wreath": (f.wreath(f.mathieu11(), f.psl2(29)), "wreath product"),
    "wreath-of-giants": (f.wreath(f.symmetric(12), f.symmetric(25)), "wreath product"),
    "iterated-wreath": (f.sylow(3, 6), "wreath product"),
    "intransitive-factor": (f.wreath(f.direct(f.mathieu11(), f.dihedral(7)), f.cyclic(9)), "wreath product"),
    "scrambled-wreath": (f.scrambled(f.wreath(f.mathieu11(), f.psl2(29))), "wreath product"),
}


@pytest.mark.parametrize("name", GROUPS)
@chains_only()
def test_all_queries(name):
    known, lemma = GROUPS[name]
    group, random = known.group(seed=1), Random(1)
    result = certify.order(group)
    assert int(result) == known.order
    assert lemma in result.verdict
    element = Permutation()
    for _ in range(40):
        element *= random.choice(group.generators)
    assert certify.member(group, element).answer is True
    stabiliser = certify.stabiliser(group, 1).answer
    assert int(certify.order(stabiliser)) * len(certify.orbit(group, 1).answer) == known.order
    assert certify.subgroup(group, stabiliser).answer is True
    assert certify.subgroup(stabiliser, group).answer is False
    assert certify.stabiliser(group, certify.base(group).answer).answer == []


@pytest.mark.parametrize("name", ["dihedral", "psl2", "linear", "pairs", "sylow", "giant-wreath", "wreath"])
@chains_only()
def test_a_stranger_needs_the_whole_group_described(name):
    known = GROUPS[name][0]
    stranger = Permutation.from_cycles([range(1, known.degree + 1)]) ** 2
    result = certify.member(known.group(seed=2), stranger)
    assert (result.answer, result.certificate["evidence"]["by"]) == (False, "sifting")


@pytest.mark.parametrize("seed", range(2))
def test_suborbits_whose_stabilisers_lie_across_a_long_cycle(seed):
    """The point stabiliser is dihedral, and its short words miss most of the reflections."""
    known = f.on_pairs(f.psl2(149))
    assert int(certify.check(stabilisers.order(known.group(1), Attempt(Random(seed))))) == known.order


HIDDEN = {
    "perfect": f.wreath(f.linear(3), f.dihedral(40)),
    "perfect-under-a-2-group": f.wreath(f.mathieu11(), f.sylow(2, 5)),
    "solvable": f.wreath(f.dihedral(12), f.psl2(23)),
    "perfect-of-index-2": f.wreath(f.on_pairs(f.symmetric(6)), f.psl2(19)),
    "after-a-jordan-step": f.wreath(f.symmetric(9), f.psl2(89)),
    "beside-another-orbit": f.direct(f.wreath(f.mathieu11(), f.cyclic(9)), f.psl2(199)),
}


@pytest.mark.parametrize("name", HIDDEN)
def test_a_factor_is_found_from_scrambled_generators(name):
    result = certify.check(stabilisers.order(f.scrambled(HIDDEN[name]).group(), Attempt(Random(0))))
    assert int(result) == HIDDEN[name].order and "wreath product" in result.verdict


@pytest.mark.parametrize("factor", [f.sylow(2, 3), f.dihedral(12), f.on_pairs(f.symmetric(6))])
def test_the_search_for_a_factor_seldom_has_too_few_random_elements(factor):
    for seed in range(30):
        _, generators = encoded(f.scrambled(f.wreath(factor, f.symmetric(4)), seed).group(seed).generators)
        attempt = Attempt(Random(seed))
        candidates = single_block_elements(generators, 0, attempt)
        assert find_wreath(generators, candidates, (), partial(analysis.analyse_factor, attempt))


def test_a_subgroup_of_index_2_in_a_wreath_product_has_no_factor(monkeypatch):
    monkeypatch.setattr(analysis, "LARGE_DEGREE", 64)
    whole = f.wreath(f.cyclic(2), f.psl2(41))
    even = f.Known([[1, 0, 3, 2, *range(4, whole.degree)], *whole.images[1:]], whole.order // 2)
    for known in (even, f.scrambled(even)):
        result = certify.order(known.group())
        assert int(result) == known.order and "wreath product" not in result.verdict


def test_many_commuting_generators_keep_to_normal_steps():
    result = certify.order([f"({x},{x + 1})" for x in range(0, 300, 2)])
    assert int(result) == 2**150 and "wreath product" not in result.verdict


def test_a_base_takes_one_group_for_all_the_blocks():
    step = certify.base(GROUPS["wreath"][0].group()).certificate["evidence"]["group"]["jordan"][0]
    assert len(step["groups"]) == 1


def test_solvable_orbits_are_taken_by_normal_steps_above_a_narrow_chain(monkeypatch):
    monkeypatch.setattr(analysis, "WREATH_DEGREE", 1000)
    known = GROUPS["direct"][0]
    steps = certify.order(known.group()).certificate["evidence"]["group"]["steps"]
    assert [step["rule"] for step in steps[-63:]] == ["normal"] * 63
    assert max(len(step.get("generators", ())) for step in steps) <= 6


@pytest.mark.parametrize("seed", range(6))
def test_stabilisers_above_a_kernel_need_no_second_attempt(seed):
    known = f.direct(f.dihedral(40), f.on_pairs(f.symmetric(8)))
    group, points = known.group(seed), Random(seed).sample(range(1, known.degree + 1), 2 + 4 * seed)
    certificate = stabilisers.stabiliser(group, points, Attempt(Random(seed)))
    elementary = certify.stabiliser(group, points, elementary=True)
    assert int(certify.order(certify.check(certificate).answer)) == int(certify.order(elementary.answer))


def test_the_search_for_wide_orbits_finds_them_and_their_words():
    domain, generators = encoded(f.direct(f.random_pair(3000), f.cyclic(700)).group().generators)
    found = orbits([each.perm for each in generators], range(domain.size))
    assert sorted(map(len, found)) == [700, 3000] and len({x for each in found for x in each}) == 3700
    tree = Tree(domain, max(found, key=len)[0], generators)
    assert sorted(tree.points) == sorted(max(found, key=len))
    assert all(product(domain, tree.word(x)).perm[tree.root] == x for x in tree.points[::37])


def test_an_order_of_over_4300_digits():
    result = certify.order(f.symmetric(2000).group())
    assert len(result.answer) > 4300 and int(result) == factorial(2000)


@pytest.mark.parametrize("name", ["psl2", "giants", "sylow3", "intransitive-factor"])
def test_elementary_keeps_to_schreiers_lemma(name):
    result = certify.order(GROUPS[name][0].group(), elementary=True)
    group = result.certificate["evidence"]["group"]
    assert int(result) == GROUPS[name][0].order
    assert (group["jordan"], [step["rule"] for step in group["steps"]]) == (
        [],
        ["schreier"] * len(group["base"]),
    )


def test_unlucky_chains_end_in_a_retry(monkeypatch):
    """With one random generator a level and no tests, every random chain is incomplete."""
    for name, value in (("WIDTH", 1), ("SPARES", 0), ("SIFTS", 0)):
        monkeypatch.setattr(schreier_sims, name, value)
    assert int(certify.order(CUBE3)) == 43252003274489856000
    assert certify.member(CUBE3, "(a1 a3^-1 a5 a2)^1001").answer is True
    assert certify.subgroup(CUBE3, certify.stabiliser(CUBE3, 1).answer).answer is True


def test_the_seed_fixes_the_certificate():
    first, again, other = (certify.order(CUBE3, seed=seed).certificate for seed in (5, 5, 6))
    assert first == again != other


def test_random_tests_notice_a_missing_reflection_beside_a_long_cycle():
    """Short words hardly turn a polygon, so a corner's image would give a reflection away."""
    known = f.wreath(f.dihedral(211), f.symmetric(5))
    domain, generators = encoded(known.group().generators)
    for seed in range(8):
        assert schreier_sims.complete_chain(domain, generators, Attempt(Random(seed))).order() == known.order


DENSE = {
    "sylow2": (f.sylow(2, 8), "wreath product"),
    "sylow3": (f.sylow(3, 5), "wreath product"),
    "dihedral-wreath": (f.wreath(f.dihedral(10), f.dihedral(30)), "wreath product"),
    "storeys-that-are-not-cyclic": (f.wreath(f.symmetric(4), f.dihedral(35)), "wreath product"),
    "layers-of-two-primes": (f.wreath(f.cyclic(12), f.cyclic(49)), "wreath product"),
    "no-factor": (f.even(f.sylow(2, 7)), "normal step"),
    "beside-another-orbit": (f.direct(f.sylow(2, 7), f.mathieu11()), "wreath product"),
}


@pytest.mark.parametrize("name", DENSE)
def test_long_products_of_solvable_generators_are_made_sparse(name):
    known, lemma = DENSE[name]
    result = certify.check(stabilisers.order(f.scrambled(known).group(), Attempt(Random(0))))
    assert int(result) == known.order and lemma in result.verdict


def test_elimination_finds_a_transposition_and_its_word():
    domain, generators = encoded(f.scrambled(f.sylow(2, 6)).group().generators)
    elimination = Elimination(generators, Random(0))
    rows = elimination.sparse_generators(elimination.mixer.draw)
    assert len(rows[0].moved()) == 2 and sum(len(basis.rows) for basis in elimination.bases.values()) == 63
    assert all(product(domain, each.word).perm == each.perm for each in rows)


def test_the_program_for_a_sparse_generator_grows_only_as_the_degree():
    known = f.scrambled(f.wreath(f.cyclic(3), f.cyclic(400)))
    certificate = stabilisers.order(known.group(), Attempt(Random(0)))
    (step,) = certificate["evidence"]["group"]["jordan"]
    assert int(certify.check(certificate)) == known.order and sum(map(len, step["program"])) < 10 * 400


def test_elimination_passes_over_an_orbit_that_is_not_solvable():
    known = f.scrambled(f.direct(f.mathieu11(), f.sylow(2, 4)))
    elimination = Elimination(encoded(known.group().generators)[1], Random(0))
    rows = elimination.sparse_generators(elimination.mixer.draw)
    assert sorted(map(len, elimination.orbits)) == [0, 4] and rows
    assert sum(len(basis.rows) for basis in elimination.bases.values()) == 15


@pytest.mark.parametrize("prime", [2, 5, 1009])
def test_a_span_gives_back_the_coefficients_of_a_combination(prime):
    random, span, vectors = Random(prime), Span(prime, 12, 12), []

    def combination(coefficients):
        return [sum(c * v[i] for c, v in zip(coefficients, vectors, strict=True)) % prime for i in range(12)]

    while len(vectors) < 9:
        if span.add(vector := [0, *random.choices(range(prime), k=11)]):
            vectors.append(vector)
        coefficients = random.choices(range(prime), k=len(vectors))
        assert span.nearest(combination(coefficients)) == coefficients
        assert not span.add(combination(coefficients))
    assert span.add([1] * 12)


def test_fixed_points_do_not_hide_a_wreath_step():
    """The group also acts on its blocks. With three of those fixed, each block is an orbit of its own."""
    known = f.scrambled(f.wreath(f.cyclic(2), f.psl2(101)))
    images = ([*each, *(204 + y // 2 for y in each[::2])] for each in known.images)
    generators = [Permutation.from_mapping(dict(enumerate(each))) for each in images]
    structure = analysis.analyse(generators, Attempt(Random(0)), [204, 205, 206])
    assert len(structure.reductions) == 1 and prod(structure.factors()) == known.order


def test_a_stabiliser_has_generators_on_one_alternating_block_of_each_orbit():
    known = f.scrambled(f.wreath(f.symmetric(9), f.psl2(101)))
    answer = certify.stabiliser(known.group(), 1).answer
    assert len(answer) < 20 and int(certify.order(answer)) * known.degree == known.order


def test_every_alternating_orbit_of_a_product_is_split_off():
    known = f.scrambled(f.copies(f.symmetric(13), 4))
    certificate = certify.order(known.group(), seed=1).certificate
    assert certificate["claim"]["answer"] == str(known.order)
    assert len(analysis.analyse(known.group().generators, Attempt(Random(0))).reductions) == 4


@pytest.mark.parametrize(
    ("known", "lemma"),
    [
        (f.linear(9), "change of base"),
        (f.on_pairs(f.symmetric(24)), "change of base"),
        (f.wreath(f.mathieu11(), f.dihedral(40)), "copies on blocks"),
        (f.wreath(f.symmetric(9), f.cyclic(25)), "copies on blocks"),
        (f.scrambled(f.wreath(f.symmetric(9), f.cyclic(25))), "copies on blocks"),
    ],
)
def test_a_stabiliser_of_five_points_has_the_index_of_their_orbits(known, lemma):
    group, points = known.group(), Random(0).sample(range(1, known.degree + 1), 5)
    result = certify.check(stabilisers.stabiliser(group, points, Attempt(Random(0))))
    assert lemma in result.verdict and "Hence H = " in " ".join(result.proof(detail="outline").split())
    index, fixing = 1, group
    for point in points:
        index *= len(certify.orbit(fixing, point).answer)
        fixing = certify.stabiliser(fixing, point).answer
    assert int(certify.order(result.answer)) * index == known.order


def test_a_linear_group_takes_simss_test_on_blocks(monkeypatch):
    monkeypatch.setattr(rule_choice, "VERY_COSTLY", 0)
    known = projective(6, 5)
    result = certify.check(stabilisers.order(known.group(), Attempt(Random(0))))
    assert int(result) == known.order and "test on blocks" in result.verdict


def test_further_climbs_find_a_larger_maximal_subgroup():
    """PSL(2,23) has maximal subgroups of index 24, 253 and 276. It acts regularly on an orbit of triples."""
    maps = [each.mapping() for each in f.psl2(23).group().generators]
    triples = [(1, 2, 3)]
    numbers = {triples[0]: 1}
    for triple in triples:
        for image in (tuple(each.get(x, x) for x in triple) for each in maps):
            if image not in numbers:
                triples.append(image)
                numbers[image] = len(triples)
    regular = [{numbers[t]: numbers[tuple(each.get(x, x) for x in t)] for t in triples} for each in maps]
    domain, elements = encoded(list(map(Permutation.from_mapping, regular)))
    tree, first, best = Tree(domain, 0, elements), [], []
    for seed in range(8):
        points = Random(seed).sample(range(6072), 6072)
        first.append(([1] + [len(rung.block) for rung in ladders.climb(tree, [], points)])[-2])
        ladder = ladders.best_ladder(tree, Chain(domain), [[point] for point in points])
        best.append(len(ladder[-2].block))
    assert all(map(le, first, best)) and sum(first) < sum(best) and 6072 // max(best) == 24
