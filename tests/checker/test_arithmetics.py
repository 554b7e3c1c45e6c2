"""The NumPy arithmetic against the plain one: each method, and the verdicts that rest on them."""

import json
import subprocess
import sys
from random import Random

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

import certify
import checker
from benchmarks.families import dihedral, direct, mathieu11, psl2, sylow, symmetric, wreath
from certify.checking import verify
from certify.checking.numpy_arithmetic import NumpyArithmetic
from certify.proofs import prove
from certify.support.plain import plainly
from checker.permutations.arithmetic import Arithmetic
from tests.soundness import snapshot
from tests.soundness.arithmetics import outcome, same_outcome
from tests.soundness.changes import Workshop

GROUPS = {
    "dihedral": dihedral(520),
    "psl2": psl2(509),
    "sylow-x-dihedral": direct(sylow(2, 4), dihedral(500)),
    "large-quotient": direct(symmetric(40), dihedral(500)),
    "small-quotient": direct(symmetric(500), dihedral(12)),
    "wreath": wreath(mathieu11(), psl2(47)),
}


def random_images(random, degree):
    """A permutation of some of the points, so that orbits of all lengths occur."""
    some, images = random.sample(range(degree), random.randint(0, degree)), list(range(degree))
    for point, image in zip(some, random.sample(some, len(some)), strict=True):
        images[point] = image
    return images


@seed(0)
@settings(max_examples=150, deadline=None, database=None)
@given(st.sampled_from([2, 3, 9, 255, 256, 257, 700]), st.integers(0, 4), st.integers())
def test_each_method_gives_the_same(degree, count, number):
    def results(arithmetic):
        random = Random(number)
        x, y, *more = (arithmetic.from_images(random_images(random, degree)) for _ in range(count + 2))
        root, sample = random.randrange(degree), arithmetic.from_images(random.sample(range(degree), 2))
        exponents = [0, 1, -1, 2, -9, 2**32 - 1, -(2**32), 10**30, number]
        values = [
            arithmetic.identity,
            arithmetic.inverse(x),
            arithmetic.moving(x, y),
            arithmetic.moving([], []),
        ]
        values += [arithmetic.product(first, *more) for first in (x, y, sample)]
        values += [arithmetic.power(x, exponent) for exponent in exponents]
        trees = [arithmetic.tree(more, root, depth) for depth in (0, 1, 6, 256)]
        return (
            [[*each] for each in [*values, x, y, *more]],  # the arguments must not have changed
            [[(one == other, one in {other}) for other in values] for one in values],
            [([*edges.items()], closed) for edges, closed in trees],
            arithmetic.orbit(more, root),
            arithmetic.moved(x),
        )

    assert json.dumps(results(NumpyArithmetic(degree)), default=sorted) == json.dumps(
        results(Arithmetic(degree)), default=sorted
    )


def test_each_stored_certificate_and_forgery_has_one_verdict():
    cases = [case for name, case in snapshot.cases().items() if not name.startswith("large-groups")]
    ends = [same_outcome(case.get("certificate") or case["forgery"])[0] for case in cases]
    assert min(ends.count("verified"), ends.count("rejected")) > 300


@pytest.mark.parametrize("name", GROUPS)
def test_large_certificates_and_changes_to_them_have_one_verdict(name):
    certificate, random = certify.order(GROUPS[name].group()).certificate, Random(name)
    workshop = Workshop([certificate["evidence"]], [])
    changes = [workshop.changed(0, random.getrandbits(16), random.getrandbits(16)) for _ in range(15)]
    assert same_outcome(certificate)[0] == "verified"
    assert "rejected" in [same_outcome(certificate | {"evidence": each})[0] for each in changes]
    with plainly(True):
        plain = prove(certificate)
    assert prove(certificate) == plain


def test_a_fault_in_an_arithmetic_would_be_noticed(monkeypatch):
    certificate = certify.order(psl2(7).group()).certificate
    monkeypatch.setattr(NumpyArithmetic, "inverse", lambda self, element: element)
    assert outcome(certificate, None)[0] == "verified"
    with pytest.raises(AssertionError, match="the arithmetics differ"):
        same_outcome(certificate)


def test_the_verdict_names_the_arithmetic_from_500_points_on():
    small, large = (certify.order(dihedral(degree).group()) for degree in (499, 500))
    assert "Arithmetic" not in small.verdict
    assert large.verdict.endswith(". Arithmetic: NumPy.")
    plain = large.verdict.replace("NumPy", "plain Python")
    assert str(checker.verify(large.certificate)) == plain
    with plainly(True):
        assert str(verify(large.certificate)) == plain


@pytest.mark.parametrize(
    ("degree", "plain", "loaded"), [(499, False, False), (500, True, False), (500, False, True)]
)
def test_numpy_is_loaded_only_if_it_is_used(degree, plain, loaded):
    script = f"""if True:
        import sys, certify
        from certify.support.plain import plainly
        with plainly({plain}):
            certify.check(sys.stdin.read())
        print("numpy" in sys.modules)"""
    text = json.dumps(certify.order(dihedral(degree).group()).certificate)
    done = subprocess.run([sys.executable, "-c", script], input=text, capture_output=True, text=True)
    assert done.stdout == f"{loaded}\n"
