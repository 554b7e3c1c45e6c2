"""`certify audit --run`, with the real GAP."""

import json
import os
import re
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from tests.helpers.tools import require

S4 = "G := Group((1,2,3,4), (1,2));\n"
FOREVER = S4 + 'Size(G);\nExec("sleep 1000 & echo started $! $PPID");\nrepeat until false;\n'


@pytest.fixture
def audit(cli, tmp_path, monkeypatch):
    require("gap")
    monkeypatch.chdir(tmp_path)

    def call(code, *options, name="script.g"):
        (tmp_path / name).write_bytes(code if isinstance(code, bytes) else code.encode())
        return cli("audit", "--run", name, *options)

    return call


def verdicts(out):
    return [(each["file"], each["line"], each["verdict"]) for each in map(json.loads, out.splitlines())]


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


def test_calls_are_followed_into_loops_functions_and_files(audit, tmp_path):
    odd = 'a "b"; QUIT; \\.g'
    (tmp_path / odd).write_text('\nbig := H -> Size(H) > 5;\nPrint(Length(INPUT_FILENAME()), "\\n");\n')
    script = (
        f"{S4}Read({json.dumps(odd)});\n"
        "for i in [1..50] do big(Stabilizer(G, 1 + i mod 2)); od;\n"
        'f := IsAbelian; Print(List([G], f), (1,2) in G, "\\n");\n'
        "for i in [1..3] do AbelianInvariants(G); od;\n"
        "g := function(Size) return Size(G); end; g(x -> 7);\n"
        "Size(GL(2,2));\n"
    )
    status, out, err = audit(script, "--json")
    found = verdicts(out)
    assert status == 0 and f"{len(odd)}\n[ false ]true\n" in err
    assert [each[:2] for each in found if each[2] == "confirmed"] == [("script.g", 3), (odd, 2)] * 2 + [
        ("script.g", 4)
    ] * 2
    assert "Calls that were not audited: AbelianInvariants 3, Size 1\n" in err


def test_the_script_prints_what_it_would_print_alone(audit):
    script = (
        b"# caf\xe9\nG := MathieuGroup(11);\nh := ActionHomomorphism(G, Combinations([1..11], 2), OnSets);\n"
        b"C := Group((1,2,5), ()); r := ActionHomomorphism(C, Orbit(C, [1,2], OnSets), OnSets);"
        b"Print(KnownPropertiesOfObject(r), IsSurjective(r));"
        b'Print(Kernel(h), SylowSubgroup(G, 2), Random(G), Random([1..10^9]), Centralizer(G, G.2), "\\n");'
    )
    status, out, _ = audit(script)
    alone = subprocess.run(
        ["gap", "-q", "script.g"], stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    assert status == 0 and out.startswith(alone.stdout + "script.g:3: CONFIRMED: ActionHomomorphism(")


def test_faults_of_gap_are_caught_and_reported(audit, tmp_path):
    script = (
        "h := GroupHomomorphismByImages(Group((1,2)), SymmetricGroup(3), [(1,2)], [(1,2)]);\n"
        'Print("=", PreImagesRepresentative(h, (2,3)) <> fail, "\\n");\n'
        'Print("=", not IsSolvable(Subgroup(SymmetricGroup(4), [()])), "\\n");\n'
        f"{S4.strip()} SetSize(G, 12); Size(G); # <script>\n"
        'Order(Group((1,2)) : note := "<script>&");\n'
    )
    status, out, err = audit(script, "--json", "--junit", "j.xml", "--html", "r.html", "--save", "saved")
    faulty = [line for line, wrong in enumerate(re.findall("=(true|false)", err), 2) if wrong == "true"]
    assert status == 1 and [line for _, line, kind in verdicts(out) if kind == "refuted"] == [*faulty, 4]
    suites = ElementTree.parse(tmp_path / "j.xml").getroot()
    assert (suites.get("tests"), suites.get("failures")) == (str(len(verdicts(out))), str(len(faulty) + 1))
    page = (tmp_path / "r.html").read_text("utf-8")
    links, targets = (set(re.findall(pattern + r'(proof-\d+)"', page)) for pattern in ('href="#', 'id="'))
    assert links == targets and len(links) == page.count('<article class="permcert') > 3
    assert "<script>" not in page and "&lt;script&gt;&amp;" in page and os.listdir(tmp_path / "saved")


@pytest.mark.parametrize(
    ("fault", "cause"), [("Size(1/0);", "must not be zero"), ("Size(G;", "Syntax error")]
)
def test_an_error_loses_no_verdict(audit, fault, cause):
    status, out, err = audit(f"{S4}Size(G);\n{fault}\nIsAbelian(G);\n")
    assert status == 2 and "script.g:2: CONFIRMED" in out and cause in out and "IsAbelian" not in out
    assert "script.g:3" in err and "PERMCERT" not in err


def test_a_log_is_typed_in_and_goes_on_after_errors(audit, tmp_path):
    log = (
        f'gap> LogTo("session.log");\ngap> {S4}Group([ (1,2,3,4), (1,2) ])\ngap> 1/0;\nError, Rational\n'
        "brk> G := 1;\nbrk> quit;\ngap> G;;\ngap> for i in [1] do\n>   Size(last);\n> od;\n"
    )
    status, out, _ = audit(log.encode("utf-16"), "--json", name="session.log")
    assert (status, verdicts(out)[0]) == (0, ("session.log", 10, "confirmed"))
    assert (tmp_path / "session.log").read_text("utf-16") == log


def test_a_time_limit_loses_no_verdict_and_leaves_no_process(audit, monkeypatch):
    from certify.audit.running import gap_process, recording

    def expire_once_started(self, piece, write=gap_process.Echo.__call__):
        write(self, piece)
        if b"started" in piece:
            raise recording.LimitError("the time limit has passed")

    monkeypatch.setattr(gap_process.Echo, "__call__", expire_once_started)
    status, out, _ = audit(FOREVER, "--time-limit", 300)
    assert status == 3 and "script.g:2: CONFIRMED" in out
    assert not any(map(is_running, re.search(r"started (\d+) (\d+)", out).groups()))


def test_ctrl_c_loses_no_verdict_and_leaves_no_process(tmp_path):
    require("gap")
    (tmp_path / "s.g").write_text(FOREVER)
    command = [sys.executable, "-m", "certify", "audit", "--run", tmp_path / "s.g"]
    heeding = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **heeding) as process:
        _, *started = process.stdout.readline().split()
        process.send_signal(signal.SIGINT)
        out = process.stdout.read()
    assert process.returncode == 130 and "s.g:2: CONFIRMED" in out and not any(map(is_running, started))


def test_nothing_is_run_unless_that_is_asked(cli, tmp_path):
    (tmp_path / "s.g").write_text(f'PrintTo("{tmp_path / "ran"}", 1);')
    status, _, err = cli("audit", tmp_path / "s.g")
    assert status == 2 and "--run" in err and cli("audit", tmp_path / "s.g", "--gap", "gap")[0] == 2
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("options", "cause"), [([], "no gap on the PATH"), (["--gap", sys.executable], "did not start")]
)
def test_without_gap(cli, tmp_path, monkeypatch, options, cause):
    monkeypatch.setenv("PATH", str(tmp_path))
    (tmp_path / "s.g").write_text(S4)
    status, _, err = cli("audit", "--run", tmp_path / "s.g", *options)
    assert status == 2 and cause in err and "gap-core" in err
