"""The NumPy arithmetic against the plain one: each method, and the verdicts that rest on them."""

import json
import subprocess
import sys
from random import Random

import pytest

import certify
import checker
from benchmarks.families import dihedral, direct, mathieu11, psl2, sylow, symmetric, wreath
from certify.checking.numpy_arithmetic import NumpyArithmetic
from certify.proofs import prove
from certify.support.plain import plainly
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
    assert certify.check(large.certificate, plain=True).verdict == plain
    assert certify.order(dihedral(500).group(), plain=True).verdict == plain


@pytest.mark.parametrize(
    ("degree", "plain", "loaded"), [(499, False, False), (500, True, False), (500, False, True)]
)
def test_numpy_is_loaded_only_if_it_is_used(degree, plain, loaded):
    script = (
        f"import sys, certify; certify.check(input(), plain={plain}).proof(); print('numpy' in sys.modules)"
    )
    text = json.dumps(certify.order(dihedral(degree).group()).certificate)
    done = subprocess.run([sys.executable, "-c", script], input=text, capture_output=True, text=True)
    assert done.stdout == f"{loaded}\n"


@pytest.mark.parametrize(("options", "name"), [([], "NumPy"), (["--plain"], "plain Python")])
def test_the_commands_obey_plain(options, name, tmp_path):
    def said(*arguments):
        command = [sys.executable, "-m", "certify", *arguments, *options]
        done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
        return done.stdout + done.stderr

    assert f"Arithmetic: {name}." in said("order", "DihedralGroup(IsPermGroup, 1000)", "-o", "d.json")
    assert f"Arithmetic: {name}." in said("check", "d.json")
