"""The commands for the eight queries, as a user runs them."""

import gzip
import json
import os
import subprocess
import sys

import pytest

import checker
from certify.cli.chain_display import stabiliser_lines
from certify.support.files import write_atomically
from tests.helpers.groups import CUBE3, M11, TOPSPIN, show
from tests.proofs.cases import wreaths

GROUP = ", ".join(M11)
QUERIES = {
    "member": (["(1,2)"], "false"),
    "subgroup": (["a1 a2^3 a1"], "true"),
    "orbit": (["1"], "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]"),
    "tree": (["1"], " point  parent  label"),
    "stabiliser": (["1", "2", "3", "4"], "()"),
    "stabilizer": (["1,2,3,4"], "()"),
    "base": ([], "[1, 2, 3, 4]"),
    "order": ([], "7920"),
}


@pytest.mark.parametrize("query", QUERIES)
def test_solve_check_and_prove(cli, tmp_path, query):
    arguments, first_line = QUERIES[query]
    status, out, err = cli(query, GROUP, *arguments, "-o", tmp_path / "c.json.gz")
    assert (status, out.splitlines()[0], err[:8]) == (0, first_line, "VERIFIED")
    saved = json.loads(gzip.decompress((tmp_path / "c.json.gz").read_bytes()))
    assert json.loads(cli(query, GROUP, *arguments, "--json")[1]) == saved["claim"]
    assert cli("check", tmp_path / "c.json.gz", "--group", GROUP)[:2] == (0, err)
    proof = cli("prove", tmp_path / "c.json.gz", "--format", "markdown")
    assert proof[:2] == (0, cli(query, GROUP, *arguments, "--proof", "markdown")[1])


def test_base_shows_the_stabiliser_generators(cli):
    assert cli("base", "(1,2,3), (2,3)")[1].splitlines()[4:] == [
        "stabiliser of 1 in G:",
        "  (2,3)",
        "stabiliser of 1, 2 in G:",
        "  ()",
    ]
    assert "G contains Alt({1, 2, 3," in cli("base", ", ".join(TOPSPIN))[1]


def test_base_shows_the_factor_and_the_blocks_of_a_wreath_product(cli):
    turn = show((x, (x + 10) % 110 + 1) for x in range(1, 111))
    status, out, _ = cli("base", ", ".join([*M11, turn]))
    lines = out.splitlines()
    assert status == 0 and lines[1].startswith("G contains a group F1 on [") and "Alt" not in out
    assert sum(line.startswith("block [") for line in lines) == 10
    assert lines.index("  F1:") < lines.index("Q1:")


def shown_for(name):
    (case,) = [each for each in wreaths.cases() if (each.query, each.name) == ("base", name)]
    return list(stabiliser_lines(checker.verify(json.dumps(case.certificate()), record=True)))


def test_base_shows_a_chain_of_the_factor_for_each_pattern():
    lines = shown_for("patterns")
    second = lines[lines.index("block [5, 6, 7, 8]") : lines.index("block [9, 10, 11, 12]")]
    assert second[4:] == ["  stabiliser of 2 in F1:", "    (1,3)", "  stabiliser of 2, 3 in F1:", "    ()"]
    assert any(line.endswith("one point of each: 1, 6, 9.") for line in lines)


def test_base_names_a_direct_factor_and_numbers_the_quotients_within_a_factor():
    assert shown_for("direct-factor")[0].startswith("G has a direct factor F1 on {1, 2, 3, 4}")
    assert {"  F1 contains Alt({1, 2, 3})", "  Q2:", "Q1:"} <= set(shown_for("factor-with-blocks"))


@pytest.mark.parametrize("other", [M11[0], f"{M11[1]}, {M11[0]}", f"{M11[0]}, (1,2)"])
def test_check_refuses_a_claim_about_other_generators(cli, tmp_path, other):
    cli("order", GROUP, "-o", tmp_path / "c.json")
    status, out, _ = cli("check", tmp_path / "c.json", "--group", other)
    assert (status, out[:17]) == (1, "REJECTED: --group")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["order", "no/such.txt"], "no such file"),
        (["order", "(1,2"], "line 1"),
        (["orbit", GROUP, "x"], "not a non-negative integer"),
        (["order", GROUP, "--proof", "pdf"], "not one of"),
        (["order", GROUP, "--proof", "text", "--json"], "give one of them"),
        (["order", GROUP, "-o", "no/such/c.json"], "cannot write"),
        (["member", GROUP, "a3"], "a3"),
        (["order"], "GROUP"),
    ],
)
def test_bad_input_is_named(cli, arguments, cause):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "")
    assert cause in err


def test_a_limit_claims_nothing(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("checker.ledger.MAX_WORK", 1000)
    status, out, err = cli("order", GROUP, "-o", tmp_path / "c.json")
    assert (status, out, err[:13], os.listdir(tmp_path)) == (3, "", "LIMIT REACHED", [])


def test_an_interrupted_write_leaves_the_old_file_alone(monkeypatch, tmp_path):
    def interrupt(_):
        raise KeyboardInterrupt

    (tmp_path / "c.json").write_text("old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(tmp_path / "c.json", "new")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("c.json", "old")]


def test_certificates_are_the_same_bytes_in_every_process(tmp_path):
    for name in "12":
        command = [sys.executable, "-m", "certify", "order", "-", "-o", tmp_path / f"{name}.gz"]
        environment = os.environ | {"PYTHONHASHSEED": name}
        subprocess.run(
            command, input="\n".join(CUBE3), text=True, check=True, env=environment, capture_output=True
        )
    assert (tmp_path / "1.gz").read_bytes() == (tmp_path / "2.gz").read_bytes()


def test_a_small_query_loads_no_heavy_library():
    script = (
        "import sys, certify.cli; certify.cli.run(['order', sys.argv[1]]);"
        "print(sorted({'numpy', 'numba', 'sympy', 'jinja2', 'lark', 'rich', 'dask'} & set(sys.modules)))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, "\n".join(M11)], capture_output=True, text=True, check=True
    )
    assert done.stdout.splitlines() == ["7920", "[]"]


@pytest.mark.skipif(not os.path.isdir("/dev/fd"), reason="this system has no /dev/fd")
def test_writing_to_redirected_output_keeps_what_is_there(tmp_path):
    with open(tmp_path / "log", "w") as log:
        print("earlier", file=log, flush=True)
        write_atomically(f"/dev/fd/{log.fileno()}", "later")
    assert (tmp_path / "log").read_text() == "earlier\nlater"


def test_check_points_out_swapped_names(cli, tmp_path):
    cli("order", "r = (1,2,3), s = (1,2)", "-o", path := tmp_path / "c.json")
    assert "another order" in cli("check", path, "--group", "s = (1,2,3), r = (1,2)")[2]
    assert "another order" not in cli("check", path, "--group", "(1,2,3), (1,2)")[2]
