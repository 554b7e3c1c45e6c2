"""What coqc says of the exported files."""

import fcntl
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import certify
from certify.proofs.coq import theorem_of
from certify.proofs.coq.library import PROVED_IN, files_for, source, with_needs
from certify.proofs.coq.theorems import QUERIES, Theorem
from certify.proofs.coq.writing import write_library, write_theorem
from tests.coq import cases
from tests.helpers.forging import all_forgeries, changed
from tests.helpers.groups import M11, TOPSPIN
from tests.helpers.tools import require
from tests.soundness.oracle import is_true

CLOSED = "Closed under the global context\n"
REFUTED = re.compile(r'has type "true = true" while it is expected to have type')
PREAMBLE = "From Coq Require Import List NArith ZArith.\nImport ListNotations.\nRequire Import Library.\n"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("coq")


@pytest.fixture(scope="module")
def coqc(folder):
    """Compile a text, in a folder where later ones can require it."""
    program = require("coqc")

    def compile_text(text, name="Claim"):
        (folder / f"{name}.v").write_text(text, encoding="utf-8")
        return subprocess.run([program, f"{name}.v"], cwd=folder, capture_output=True, text=True, timeout=600)

    return compile_text


@pytest.fixture(scope="module")
def after_library(coqc, folder):
    """Compile a text after the library, which is compiled only once, however many processes run the tests."""
    shared = (folder.parents[1] if "PYTEST_XDIST_WORKER" in os.environ else folder.parent) / "coq-library"
    with shared.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if shared.exists():
            shutil.copytree(shared, folder, dirs_exist_ok=True)
        else:
            library = coqc(write_library(), "Library")
            assert (library.returncode, library.stderr) == (0, "")
            shutil.copytree(folder, shared)
    return lambda text: coqc(PREAMBLE + text)


def in_modules(texts):
    return "".join(f"Module Case{i}.\n{text}End Case{i}.\n" for i, text in enumerate(texts))


def theorem_text(certificate):
    return write_theorem(theorem_of(cases.encoded(certificate)))


def replaced(text, old, new):
    assert text.count(old) == 1
    return text.replace(old, new)


def unchecked(certificate):
    """The theorem of a certificate that Python's checker has not seen."""
    return write_theorem(Theorem(certificate["claim"], certificate["evidence"]))


def shortened(result, answer):
    """The certificate without the lowest step of its chain, and with the answer that it then gives."""
    certificate = changed(result.certificate, "claim.answer", answer)
    return unchecked(
        changed(certificate, "evidence.group.steps", certificate["evidence"]["group"]["steps"][1:])
    )


def all_evaluate_to_false(after_library, texts):
    ending = 'vm_compute. match goal with |- false = true => idtac "false" end. Abort.\n'
    run = after_library(in_modules(text[: text.index("vm_cast_no_check")] + ending for text in texts))
    return (run.returncode, run.stdout, run.stderr) == (0, "false\n" * len(texts), "")


@pytest.mark.parametrize("group", [M11, TOPSPIN])
def test_the_command_writes_a_file_that_compiles_alone(coqc, cli, tmp_path, group):
    certify.order(group).save(tmp_path / "order.json.gz")
    assert cli("prove", tmp_path / "order.json.gz", "--format", "coq", "-o", tmp_path / "order.v")[0] == 0
    run = coqc((tmp_path / "order.v").read_text(encoding="utf-8"))
    assert (run.returncode, run.stdout, run.stderr) == (0, CLOSED, "")


def test_a_proof_compiles_beside_a_library_that_is_compiled_already(coqc, after_library, cli, folder):
    certify.order(M11).save(folder / "order.json")
    before = (folder / "Library.v").stat()
    status, text, _ = cli(
        "prove", folder / "order.json", "--format", "coq", "--library", folder / "Library.v"
    )
    run = coqc(text)
    assert (status, run.returncode, run.stdout, run.stderr) == (0, 0, CLOSED, "")
    assert (folder / "Library.v").stat().st_ino == before.st_ino and "Lemma" not in text


def test_each_file_of_the_library_names_the_files_that_it_needs(after_library, folder):
    """Coq lists the place of each definition, and of each use of one."""
    text, listing = (folder / "Library.v").read_bytes(), (folder / "Library.glob").read_text()
    starts = sorted((text.index(source(name).encode()), name) for name in files_for(PROVED_IN))

    def file_at(place):
        return max((each for each in starts if each[0] <= int(place)), default=(0, None))[1]

    home = {
        name: file_at(place)
        for place, name in re.findall(r"(?m)^(?!binder)[a-z]+ (\d+):\d+ Checker (\S+)$", listing)
    }
    uses = {
        (file_at(place), home.get(name))
        for place, name in re.findall(r"(?m)^R(\d+):\d+ Library Checker (\S+) ", listing)
    }
    assert len(uses) > 100
    assert [(user, used) for user, used in uses if used and used not in with_needs([user])] == []


@pytest.mark.parametrize(
    "family",
    [
        cases.eight_queries,
        cases.other_rules,
        cases.stored_rules,
        cases.short_reasons,
        cases.graphs,
        cases.corners,
        cases.random_claims,
    ],
)
def test_theorems_compile_without_assumptions(after_library, family):
    """The assumptions of all are listed at once, since that takes longer than a small proof."""
    texts = [replaced(theorem_text(each), "Print Assumptions claim.", "") for each in family()]
    every = ", ".join(f"Case{i}.claim" for i in range(len(texts)))
    run = after_library(in_modules(texts) + f"Definition every := ({every}).\nPrint Assumptions every.\n")
    assert (run.returncode, run.stdout, run.stderr) == (0, CLOSED, "")


def wrong_order():
    return replaced(theorem_text(certify.order(M11)), "has_order G 7920", "has_order G 7921")


def wrong_word():
    return replaced(theorem_text(certify.member(M11, "a1 a2^3 a1")), "Pow 1 3", "Pow 1 2")


def shortened_chain():
    """The order is changed to match, so that only Schreier's lemma stands in the way."""
    return shortened(certify.order(M11), "990")


def no_isomorphism():
    """The search that tells the rook's graph from Shrikhande's is offered against a copy of the rook's."""
    graphs = cases.named_graphs()
    forged = changed(
        graphs["the other way"].certificate, "claim.target", graphs["isomorphic"].claim["target"]
    )
    return unchecked(changed(changed(forged, "evidence.symmetries", []), "evidence.program", []))


def too_few_automorphisms():
    forged = changed(cases.named_graphs()["automorphisms"].certificate, "evidence.program", [])
    return unchecked(changed(changed(forged, "claim.answer", []), "claim.order", "1"))


def forgery(name):
    return lambda: unchecked(next(each.certificate for _, each in all_forgeries() if each.name == name))


@pytest.mark.parametrize(
    "forged",
    [
        wrong_order,
        wrong_word,
        shortened_chain,
        no_isomorphism,
        too_few_automorphisms,
        pytest.param(forgery("block-stabiliser-too-small"), id="Schreier's lemma on blocks"),
        pytest.param(forgery("cosets-ill-defined"), id="double-coset test"),
        pytest.param(forgery("does-not-normalise"), id="normal step"),
        pytest.param(forgery("five-cycle"), id="Jordan's step"),
        pytest.param(forgery("twist-on-the-way-back"), id="wreath step"),
    ],
)
def test_a_forged_file_does_not_compile(after_library, forged):
    run = after_library(forged())
    assert run.returncode != 0 and run.stdout == ""
    assert REFUTED.search(" ".join(run.stderr.split()))


def test_the_check_of_each_forgery_of_a_rule_evaluates_to_false(after_library):
    """Those with a true claim are left out: Coq may well find that their evidence suffices."""
    malformed = ("unknown-rule", "step-of-neither-kind", "leading-zero")
    forged = [
        each
        for family, each in all_forgeries()
        if family in ("chains", "wreaths", "stabilisers", "block_cosets")
    ]
    claims = [
        each.certificate for each in forged if each.name not in malformed and "'copies'" not in str(each)
    ]
    texts = [
        unchecked(each) for each in claims if each["claim"]["query"] in QUERIES and not is_true(each["claim"])
    ]
    assert len(texts) > 50 and all_evaluate_to_false(after_library, texts)


def test_the_check_of_each_false_claim_evaluates_to_false(after_library):
    texts = {name: theorem_text(each) for name, each in cases.named_queries().items()}
    forged = [
        replaced(texts["member"], "[4; 10; 6; 5]]", "[4; 10; 5; 6]]"),
        replaced(texts["outside by sifting"], "perm [[1; 2; 3]]", "perm [[1; 3; 8; 9]; [4; 10; 6; 5]]"),
        replaced(texts["outside by parity"], "perm [[1; 2]]", "perm [[1; 1]]"),
        replaced(texts["outside by orbit"], "perm [[1; 2; 12]]", "perm []"),
        replaced(texts["subgroup"], "[7; 11]]]", "[7; 11]]; [[1; 2]]]"),
        replaced(texts["no subgroup"], "[[1; 2; 3]]]", "[]]"),
        replaced(texts["orbit"], "; 11].", "]."),
        replaced(texts["orbit"], "; 11].", "; 11; 12]."),
        replaced(texts["tree"], "Child 4 1 2", "Child 4 1 (-2)"),
        replaced(texts["tree"], "Child 4 1 2", "Child 4 7 (-2)"),
        replaced(texts["stabiliser"], "fixes g [1]", "fixes g []"),
        replaced(texts["stabiliser"], "fixes g [1]", "fixes g [1; 2]"),
        replaced(texts["base"], "is_base G [1; 2; 3; 4]", "is_base G [1; 2; 3]"),
        replaced(texts["order"], "group [a1; a2]", "group [a1; a2; [[1; 2]]]"),
        shortened(certify.base(M11), [1, 2, 3]),
    ]
    assert all_evaluate_to_false(after_library, forged)


def test_the_check_of_each_false_claim_about_graphs_evaluates_to_false(after_library):
    graphs = {name: each.certificate for name, each in cases.named_graphs().items()}

    def forged(name, path, value):
        return unchecked(changed(graphs[name], path, value))

    answer, listed = graphs["automorphisms"]["claim"]["answer"], theorem_text(graphs["listed automorphisms"])
    texts = [
        forged("automorphisms", "claim.order", "384"),
        forged("automorphisms", "claim.answer", [*answer, "(0,1)"]),
        forged("automorphisms", "claim.object", cases.ROOK),
        forged("isomorphic", "claim.answer", "(0,5)"),
        forged("isomorphic", "claim.answer", graphs["isomorphic"]["claim"]["answer"] + "(20,21)"),
        forged("colours differ", "claim.target.coloured.cells", [[2, 3]]),
        forged("cases to refute", "evidence.search.base", []),
        re.sub(r"(?s)H := group.*?\.", "H := group [].", listed),
    ]
    assert all_evaluate_to_false(after_library, texts)


def test_the_definitions_mean_what_they_say(after_library):
    run = after_library("From Coq Require Import Lia.\n" + Path(__file__).with_name("meaning.v").read_text())
    assert (run.returncode, run.stderr) == (0, "")
