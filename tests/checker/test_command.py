"""The checker as a program of its own."""

import ast
import gzip
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import certify
import checker
from checker.__main__ import report_verdicts
from tests.helpers.forging import changed
from tests.helpers.groups import M11

SOURCE = Path(checker.__file__).parent


@pytest.fixture
def files(tmp_path):
    true = certify.order(M11).certificate
    contents = {
        "true": json.dumps(true).encode(),
        "true.gz": gzip.compress(json.dumps(true).encode()),
        "marked": json.dumps(true, indent=1).replace("\n", "\r\n").encode("utf-8-sig"),
        "false": json.dumps(changed(true, "claim.answer", "7921")).encode(),
        "cut": json.dumps(true).encode()[:-1],
        "twice": json.dumps(true).replace('"answer"', '"answer": "1", "answer"').encode(),
        "deep": b"[" * 100,
    }
    for name, content in contents.items():
        (tmp_path / name).write_bytes(content)
    return tmp_path


@pytest.mark.parametrize(
    ("names", "status", "start"),
    [
        (["true"], 0, "VERIFIED"),
        (["true.gz", "marked"], 0, "VERIFIED"),
        (["false"], 1, "REJECTED: order lemma"),
        (["cut"], 1, "REJECTED"),
        (["twice"], 1, "REJECTED: an object repeats a key"),
        (["missing"], 2, "error"),
        (["deep"], 3, "LIMIT REACHED"),
        (["false", "deep", "true"], 1, "REJECTED"),
        (["true", "deep"], 3, "VERIFIED"),
    ],
)
def test_status_and_verdict(files, capsys, names, status, start):
    assert report_verdicts([str(files / name) for name in names]) == status
    assert "".join(capsys.readouterr()).startswith(start)


@pytest.mark.parametrize(("name", "status", "start"), [("true", 0, "VERIFIED"), ("false", 1, "REJECTED")])
def test_a_bare_copy_runs_optimised_with_nothing_installed(files, name, status, start):
    shutil.copytree(SOURCE, files / "checker", ignore=shutil.ignore_patterns("__pycache__"))
    with open(files / name) as given:
        command = [sys.executable, "-O", "-S", "-E", "-m", "checker", "-"]
        done = subprocess.run(command, cwd=files, stdin=given, capture_output=True, text=True)
    assert (done.returncode, done.stdout[: len(start)], done.stderr) == (status, start, "")


def test_the_verdict_restates_the_claim_and_names_the_lemmas():
    verdict = str(checker.verify(certify.order(M11).certificate))
    assert all(part in verdict for part in (*M11, "has order 7920", "Schreier's lemma"))


def test_steps_are_recorded_only_on_request():
    certificate = certify.order(M11).certificate
    assert checker.verify(certificate, record=True).steps and not checker.verify(certificate).steps


def test_the_source_has_no_assert_no_chance_and_no_outside_import():
    allowed = sys.stdlib_module_names - {"random", "secrets", "os", "time"}
    for path in SOURCE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            assert not isinstance(node, ast.Assert), path
            if isinstance(node, ast.Import):
                assert {alias.name.split(".")[0] for alias in node.names} <= allowed, path
            if isinstance(node, ast.ImportFrom) and not node.level:
                assert node.module.split(".")[0] in allowed, path


ALWAYS = {"ledger", "loading", "reading", "tables"}
GROUPS = {f"permutations.{name}" for name in ("arithmetic", "claims", "space")}
CHAINS = {f"elementary.{name}" for name in ("chains", "groups", "orders", "schreier", "stabilisers", "trees")}


@pytest.mark.parametrize(
    ("solve", "modules"),
    [
        (lambda: certify.orbit(M11, 1), GROUPS | {"elementary.orbits"}),
        (lambda: certify.order(M11, elementary=True), GROUPS | CHAINS | {"permutations.programs"}),
        (lambda: certify.coxeter("x1 x2"), {"words.coxeter"}),
    ],
    ids=["orbit", "order", "coxeter"],
)
def test_a_claim_loads_only_what_it_rests_on(solve, modules):
    script = "import sys, checker; checker.verify(input()); print(*sys.modules)"
    text = json.dumps(solve().certificate)
    done = subprocess.run([sys.executable, "-c", script], input=text, capture_output=True, text=True)
    loaded = {name.removeprefix("checker.") for name in done.stdout.split() if name.startswith("checker.")}
    assert {name for name in loaded if not (SOURCE / name).is_dir()} == ALWAYS | modules
