"""Slips are pointed out, and no fault passes for a verdict."""

import json
import os
import subprocess
import sys
import threading
import time

import pytest

from certify.support import progress


def raising(error):
    def solver(*_):
        raise error

    return solver


@pytest.mark.parametrize("error", [ZeroDivisionError("x"), EOFError(), OSError(28, "full"), RecursionError()])
def test_an_unexpected_error_has_a_status_of_its_own(cli, monkeypatch, error):
    monkeypatch.setattr("certify.queries.stabilisers.order", raising(error))
    status, out, err = cli("order", "S4")
    assert (status, out) == (4, "") and type(error).__name__ in err and "Traceback" not in err


def test_a_closed_pipe_is_no_rejection():
    read, write = os.pipe()
    os.close(read)
    done = subprocess.run(
        [sys.executable, "-m", "certify", "order", "S4"], stdout=write, stderr=subprocess.PIPE
    )
    os.close(write)
    assert done.returncode == 141 and b"Error" not in done.stderr


def test_long_work_says_what_it_is_doing_without_a_terminal(monkeypatch):
    said, heard = [], threading.Event()
    monkeypatch.setattr(progress, "_clock", progress.Clock(due=0.01))
    monkeypatch.setattr(progress, "_wanted", True)
    monkeypatch.setattr(progress, "print", lambda line, **_: (said.append(line), heard.set()), raising=False)
    with progress.progress("solving", 7):
        assert heard.wait(60)
    assert said[0].startswith("progress: solving 0/7")


def test_a_row_of_short_pieces_of_work_is_not_silent(monkeypatch, capsys):
    monkeypatch.setattr(progress, "_clock", progress.Clock(due=0.2))
    monkeypatch.setattr(progress, "_wanted", True)
    for _ in range(1000):
        with progress.progress("solving"):
            time.sleep(0.01)
        if said := capsys.readouterr().err:
            break
    assert said.startswith("progress: ")


@pytest.mark.parametrize("points", ["{1,2}", "[1,2]"])
def test_brackets_keep_the_pointwise_stabiliser_and_say_so(cli, points):
    status, out, err = cli("stabiliser", "S5", points)
    assert (status, out) == cli("stabiliser", "S5", "1", "2")[:2]
    assert "pointwise" in err.splitlines()[-2] and "--set" in err


@pytest.mark.parametrize("name", ["proof.html", "proof.TEX"])
def test_a_certificate_that_is_named_like_a_proof(cli, tmp_path, name):
    status, _, err = cli("order", "S4", "-o", tmp_path / name)
    assert status == 0 and "warning" in err and cli("check", tmp_path / name)[0] == 0


def test_a_proof_is_not_passed_off_as_a_pdf(cli, tmp_path):
    cli("order", "S4", "-o", tmp_path / "c.json")
    status, _, err = cli("prove", tmp_path / "c.json", "-o", tmp_path / "p.pdf")
    assert status == 2 and "LaTeX" in err and not (tmp_path / "p.pdf").exists()


def test_templates_work_beside_proof(cli, tmp_path):
    (tmp_path / "queries").mkdir()
    macros = "".join(
        f"{{% macro {name}() %}}My {name}.{{% endmacro %}}" for name in ("title", "theorem", "proof")
    )
    (tmp_path / "queries" / "order.j2").write_text(macros)
    assert "My theorem." in cli("order", "S4", "--proof", "text", "--templates", tmp_path)[1]
    assert cli("order", "S4", "--templates", tmp_path)[0] == 2


def test_a_damaged_or_unwritable_cache_of_kernels_stops_nothing(tmp_path, monkeypatch):
    from certify.support.compiling import kernel

    def double(x):
        return 2 * x

    monkeypatch.setattr("numba.core.config.CACHE_DIR", str(tmp_path))
    assert kernel(double)(1) == 2
    for ending in ("nbc", "nbi"):
        (path,) = tmp_path.rglob(f"*.{ending}")
        path.write_bytes(path.read_bytes()[:20])
        assert kernel(double)(2) == 4 and path.stat().st_size > 20
    path.unlink()
    path.mkdir()
    assert kernel(double)(3) == 6


def test_a_proof_makes_no_remark_on_names_that_nobody_typed(cli):
    assert cli("order", "(1,2,3,4), (1,3)", "--proof", "text")[2] == ""


def test_an_unexpected_error_in_an_audit_loses_no_other_verdict(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("certify.queries.stabilisers.order", raising(ZeroDivisionError()))
    claims = [{"query": "order", "answer": 6}, {"query": "abelian", "answer": False}]
    (tmp_path / "c").write_text("\n".join(json.dumps(each | {"generators": "S3"}) for each in claims))
    status, out, _ = cli("audit", tmp_path / "c")
    assert status == 4 and "1 confirmed, 0 refuted, 1 not audited" in out


@pytest.mark.parametrize(
    "arguments",
    [
        ["stabiliser", "S4", "--set", "{1,2}", "{3,4}"],
        ["stabiliser", "S4", "--set", "1", "2", "--set", "3", "4"],
        ["stabiliser", "S4", "--set", "[[1,2],[3,4]]"],
        ["blocks", "C6", "{1,4}", "{2,5}"],
    ],
)
def test_several_sets_do_not_run_together(cli, arguments):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "") and "one set" in err


@pytest.mark.parametrize(
    ("arguments", "point"),
    [
        (["centraliser", "(1,2)", "S4"], 3),
        (["normaliser", "(1,2,3)", "S4"], 4),
        (["stabiliser", "S4", "--set", "12"], 12),
    ],
)
def test_swapped_arguments_and_stray_points_are_pointed_out(cli, arguments, point):
    status, _, err = cli(*arguments)
    assert status == 0 and f"does not move the point {point};" in err


@pytest.mark.parametrize(
    "arguments",
    [
        ["order", "g", "-o", "./g"],
        ["member", "S4", "g", "-o", "g"],
        ["order", "h", "g", "-o", "g"],
        ["automorphisms", "1 2", "--colours", "g", "-o", "g"],
        ["word", "g", "(1,2)", "-o", "g"],
        ["audit", "g", "--html", "g"],
        ["corpus", "check", "g", "--junit", "g"],
    ],
)
def test_no_output_replaces_an_input(cli, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    for name in "gh":
        (tmp_path / name).write_text("(1,2)")
    status, _, err = cli(*arguments)
    assert (status, (tmp_path / "g").read_text()) == (2, "(1,2)") and "would overwrite" in err


def test_a_certificate_may_replace_the_one_that_gave_its_group(cli, tmp_path):
    cli("order", "S4", "-o", path := tmp_path / "c.json")
    assert cli("orbit", path, 1, "-o", path)[0] == 0 and '"orbit"' in path.read_text()


def test_no_output_replaces_standard_input_or_another_output(cli, tmp_path):
    (path := tmp_path / "g").write_text("(1,2)")
    with path.open() as given:
        done = subprocess.run(
            [sys.executable, "-m", "certify", "order", "-", "-o", path], stdin=given, capture_output=True
        )
    assert (done.returncode, path.read_text()) == (2, "(1,2)")
    assert "overwrite another" in cli("audit", path, "--html", tmp_path / "r", "--junit", tmp_path / "r")[2]


def test_two_outputs_may_share_a_stream(cli, tmp_path):
    (path := tmp_path / "c").write_text(json.dumps({"query": "order", "generators": "S3", "answer": 6}))
    assert cli("audit", path, "--html", os.devnull, "--junit", os.devnull)[0] == 0
