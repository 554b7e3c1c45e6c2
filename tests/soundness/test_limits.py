"""Hostile input under a cap on memory and time. A process that passes either cap is killed, or says so."""

import gzip
import json
import resource
import subprocess
import sys
from pathlib import Path

import pytest

from tests.corpus.problems import knowledge, system
from tests.forgeries.chains import S3, order, schreier
from tests.helpers.forging import about
from tests.helpers.groups import CUBE3
from tests.helpers.output import without_progress

MEMORY, SECONDS = 2**29, 10
CYCLE = f"({','.join(map(str, range(1, 30_001)))})"


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))

    command = [sys.executable, "-m", *map(str, arguments)]
    done = subprocess.run(
        command, capture_output=True, text=True, preexec_fn=cap, cwd=Path(__file__).parents[2]
    )
    return done.returncode, done.stdout + without_progress(done.stderr)


def envelope(claim, evidence):
    return {"format": "permcert/1", "claim": claim, "evidence": evidence}


def gzip_bomb():
    """A gigabyte of spaces in a megabyte."""
    return gzip.compress(b" " * 2**22, mtime=0) * 2**8


def long_program(lines, line):
    evidence = {"by": "words", "program": [line] * lines, "words": [[]]}
    return about("member", [CYCLE], evidence, element="()", answer=True)


def far(generators, element, metric):
    return about(
        "word-within", generators, {}, element=element, metric=metric, max_length=10**9, answer=False
    )


NESTING, DIGITS, WORK, HELD = "the nesting", "digits", "the work needed", "held in memory"
NO_TRACE = {"trace": {"equations": [1], "merges": []}}
CERTIFICATES = {
    "open lists": (lambda: b"[" * 10**6, NESTING),
    "nested lists": (lambda: b"[" * 10**6 + b"]" * 10**6, NESTING),
    "nested objects": (lambda: b'{"a":' * 10**5 + b"1" + b"}" * 10**5, NESTING),
    "nesting behind a string": (lambda: b'["\\\\",' + b"[" * 10**5, NESTING),
    "gzip bomb": (gzip_bomb, "the decompressed size"),
    "huge integer": (lambda: b'{"format": ' + b"9" * 10**7 + b"}", DIGITS),
    "huge point": (lambda: order([f"(1,{'9' * 10**6})"], 2, [1], [schreier([0], 2)]), DIGITS),
    "huge index": (lambda: order(S3, 6, [1], [schreier([0, 1], 10**3000)]), WORK),
    "huge degree": (
        lambda: envelope(
            {
                "query": "coxeter",
                "degree": 10**12,
                "word": [],
                "answer": dict.fromkeys(["identity", "length", "normal_form"]),
            },
            {"derivation": None},
        ),
        "the degree",
    ),
    "many Schreier generators": (lambda: order([CYCLE], 20_000, [1], [schreier([0] * 100, 20_000)]), WORK),
    "many powers": (lambda: long_program(2000, [[0, 99]] * 50), WORK),
    "many lines": (lambda: long_program(20_000, []), HELD),
    "long equation": (
        lambda: envelope(system("follows", ["1 x^999999999 = 1"], equation="1 x = 1", answer=True), NO_TRACE),
        HELD,
    ),
    "huge product": (
        lambda: envelope(knowledge("closure", ["x"], "x", True) | {"witness": [[[0, 10**30]]]}, {}),
        HELD,
    ),
    "doubling product": (
        lambda: envelope(
            knowledge("closure", ["x"], "x", True) | {"witness": [[[i, 2]] for i in range(99)]}, {}
        ),
        HELD,
    ),
    "endless search": (lambda: far(CUBE3, "(2,31)", "powers"), "steps to rule out"),
    "many moves": (lambda: far([CYCLE], "(1,2)", "powers"), HELD),
}


@pytest.mark.parametrize("name", CERTIFICATES)
def test_the_checker_refuses_within_the_caps(name, tmp_path):
    make, limit = CERTIFICATES[name]
    content = make()
    (path := tmp_path / "hostile").write_bytes(
        content if isinstance(content, bytes) else json.dumps(content).encode()
    )
    status, output = capped("checker", path)
    assert (status, output[:13]) == (3, "LIMIT REACHED")
    assert limit in output


def test_a_huge_exponent_or_order_costs_nothing(tmp_path):
    evidence = {"by": "words", "program": [], "words": [[[0, 3 * 10**3990 + 1]]]}
    (tmp_path / "power").write_text(json.dumps(about("member", S3, evidence, element=S3[0], answer=True)))
    (tmp_path / "order").write_text(json.dumps(order(["()"], "9" * 10**7, [], [])))
    status, output = capped("checker", tmp_path / "power", tmp_path / "order")
    assert (status, [line[:8] for line in output.splitlines()]) == (1, ["VERIFIED", "REJECTED"])


DEEP = 10**4
TEXTS = {
    "nested brackets": ("order", "(" * DEEP + "1,2" + ")" * DEEP),
    "nested lists": ("order", "[" * DEEP + "]" * DEEP),
    "nested calls": ("order", "G := " + "Group(" * DEEP + "(1,2)" + ")" * DEEP + ";"),
    "huge point": ("order", f"(1,{'9' * 10**6})"),
    "huge degree": ("order", "SymmetricGroup(10^12)"),
    "huge range": ("order", "G := Group(PermList([1..10^12]));"),
    "tower of powers": ("order", "a := (1,2)^(9^(9^(9^9)));"),
    "gzip bomb": ("order", gzip_bomb),
    "nested word": ("learn", "1 " + "(" * DEEP + "x" + ")" * (DEEP - 1) + " = 1"),
    "long word": ("learn", "1 (((x y)^9999)^9999)^9999 = 1"),
    "many states": ("learn", "states: 1..99999999999\n1 x = 1"),
    "doubling definitions": (
        "protocol",
        "k0 = a b\n" + "".join(f"k{i + 1} = k{i} a k{i}\n" for i in range(80)) + "message: k80\n",
    ),
    "long Coxeter word": ("coxeter", "(((x1 x2)^9999)^9999)^9999"),
    "nested Coxeter word": ("coxeter", "(" * DEEP + "x1" + ")" * (DEEP - 1)),
    "nested claim": ("audit", '{"query": ' + "[" * DEEP + "]" * DEEP + "}"),
    "nested case": ("corpus check", '{"claim": ' + "[" * DEEP + "]" * DEEP + "}"),
    "gzip bomb in a corpus": ("corpus check", gzip_bomb),
}


@pytest.mark.parametrize("name", TEXTS)
def test_each_reader_refuses_within_the_caps(name, tmp_path):
    command, content = TEXTS[name]
    (path := tmp_path / "hostile").write_bytes(content() if callable(content) else content.encode())
    status, output = capped("certify", *command.split(), path)
    assert status in (2, 3)
    assert "Traceback" not in output and "out of memory" not in output and len(output) < 1000
