import gzip
import json
import os
from xml.etree import ElementTree

import pytest

import certify
from tests.corpus.problems import PAPER, about, knowledge, learnt, word
from tests.helpers.forging import changed
from tests.helpers.groups import M11

# Written by release 1.0.0. Every later release must pass it as it stands.
FIRST_RELEASE = r"""
{"format":"permcert-corpus/1","name":"s2","origin":"by inspection","claim":{"query":"order","generators":"(1 2)","answer":2},"certificate":{"format":"permcert/1","claim":{"query":"order","generators":["(1,2)"],"names":["a1"],"answer":"2"},"evidence":{"group":{"jordan":[],"program":[],"base":[1],"steps":[{"rule":"schreier","generators":[0],"index":2}]}}}}
{"format":"permcert-corpus/1","claim":{"query":"member","generators":["(1,2,3)"],"element":"(1,2)","answer":false}}
{"format":"permcert-corpus/1","forgery":"{\"format\":","reason":"the certificate is not well-formed JSON in UTF-8: in another Python's words"}
{"format":"permcert-corpus/1","forgery":{"format":"permcert/1","claim":{"query":"?"},"evidence":{}},"reason":"REJECTED: the claim needs a 'query' among: member, and no other"}
"""  # noqa: E501


def test_a_corpus_of_the_first_release(cli, tmp_path):
    (tmp_path / "old.jsonl").write_text(FIRST_RELEASE)
    summary = "4 of 4 cases passed (certificates verified: 1, forgeries rejected: 2, problems solved: {})\n"
    assert cli("corpus", "check", tmp_path) == (0, summary.format(1), "")
    assert cli("corpus", "check", tmp_path, "--solve", "--jobs", 1) == (0, summary.format(2), "")


@pytest.mark.parametrize("name", ["", "missing"])
def test_an_empty_or_missing_folder_is_an_error(cli, tmp_path, name):
    (tmp_path / "README.md").write_text("Nothing yet.")
    status, out, errors = cli("corpus", "check", tmp_path / name)
    assert (status, out) == (2, "") and ("no such folder" if name else "holds no case") in errors


def test_files_as_people_keep_them(cli, tmp_path, m11):
    text = json.dumps(m11)
    (tmp_path / "deep" / "er").mkdir(parents=True)
    (tmp_path / ".git").mkdir()
    (tmp_path / "deep" / "round").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe.json")
    for name, content in {
        "deep/er/m11.json.gz": gzip.compress(text.encode()),
        "indented.JSON": json.dumps(m11, indent=2).encode("utf-16"),
        "no-suffix": text.encode(),
        "windows.jsonl": f"# two\r\n\r\n{text}\r\n{text}\r\n".encode("utf-8-sig"),
        ".git/other.json": b"[]",
        "report.xml": b"<testsuites/>",
    }.items():
        (tmp_path / name).write_bytes(content)
    assert cli("corpus", "check", tmp_path)[1].startswith("5 of 5 cases passed")
    assert cli("corpus", "check", tmp_path / "windows.jsonl")[1].startswith("2 of 2 cases passed")


def test_each_way_to_fail(cli, corpus, m11):
    false, claim = changed(m11, "claim.answer", "7"), m11["claim"]
    failures = {
        "the stored certificate is rejected: order lemma": {"certificate": false},
        'its answer is "7920", not "7"': {"certificate": m11, "claim": false["claim"]},
        "answers another question": {"certificate": m11, "claim": claim | {"generators": M11[::-1]}},
        "the solver disagrees with the claim": {"claim": false["claim"]},
        "the forgery is accepted": {"forgery": m11, "reason": "order"},
        "for another reason than 'does not sift'": {"forgery": false, "reason": "does not sift"},
    }
    status, out, _ = cli("corpus", "check", corpus(*failures.values(), {"certificate": m11}, {}))
    assert status == 1 and out.splitlines()[-1].startswith("1 of 8 cases passed, 6 failed, 1 unreadable")
    for number, (message, line) in enumerate(zip(failures, out.splitlines(), strict=False), 1):
        assert line.startswith(f"FAILED cases.jsonl:{number}: ") and message in line


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"format": "permcert-corpus/2"}, "this release cannot read the format"),
        ({"format": None}, "no case and no certificate"),
        ({"expected": 1}, "the key 'expected' is none of"),
        ({"name": 1}, "'name' must be a string"),
        ({"forgery": {}}, "a forgery and a reason"),
        ({"forgery": {}, "reason": " "}, "the reason is empty"),
        ({"claim": {"query": "pretty"}}, "needs a 'query' among"),
        ({"claim": {"query": "order", "generators": "(1,2"}}, "generators: "),
        ({"claim": {"query": "order", "generators": "(1,2)"}}, "'answer' is missing"),
        ({"claim": {"query": "coxeter", "degree": 3, "word": "x1", "answer": {}}}, "needs 'word'"),
        ({"claim": learnt(PAPER, "open", colour=1)}, "has no key 'colour'"),
    ],
)
def test_an_unreadable_case_names_its_place_and_cause(cli, corpus, m11, case, message):
    status, out, _ = cli("corpus", "check", corpus({"certificate": m11}, case), "--jobs", 1)
    assert status == 2 and out.startswith("UNREADABLE cases.jsonl:2: ") and message in out


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [
        ("cut.json", b'{"format": ', 2),
        ("cut.gz", b"\x1f\x8b\x08", 2),
        ("none.jsonl", b"", 2),
        ("deep.json", b"[" * 99, 3),
    ],
)
def test_a_damaged_file_is_never_passed_over(cli, corpus, m11, name, content, status):
    (folder := corpus({"certificate": m11})).joinpath(name).write_bytes(content)
    found, out, _ = cli("corpus", "check", folder)
    assert found == status and f" {name}: " in out and "1 of 2 cases passed" in out


S3 = ["(1,2,3)", "(1,2)"]
SOLVED = {"x": "(3,1)", "y": "(2,3,1)"}


@pytest.mark.parametrize(
    ("claim", "right", "wrong"),
    [
        (about("orbit", S3, point=1), [3, 1, 2], [1, 2]),
        (about("base", S3), [3, 2], [3]),
        (about("stabiliser", S3, points=[]), ["(1,3)", "(2,3)"], ["(1,3)"]),
        (word(S3, "(1,3,2)"), [["a1", 5]], None),
        (word(S3, "(1,3,2)", shortest=True), [["a1", -1]], [["a1", 2]]),
        (
            learnt(PAPER, ""),
            {"status": "solved", "permutations": SOLVED},
            {"status": "solved", "permutations": {}},
        ),
        (about("identities", ["(1,2)"], metric="letters", max_length=2), [[["a1", -2]]], []),
        (knowledge("closure", ["x"], "x^2", None), True, 1),
    ],
)
def test_answers_are_compared_by_their_meaning(cli, corpus, claim, right, wrong):
    folder = corpus({"claim": claim | {"answer": right}}, {"claim": claim | {"answer": wrong}})
    status, out, _ = cli("corpus", "check", folder, "--jobs", 1)
    assert status == 1 and out.startswith("FAILED cases.jsonl:2: the solver disagrees") and "1 of 2" in out


def test_solving_again_finds_a_broken_solver(cli, corpus, m11, monkeypatch):
    folder = corpus({"certificate": m11})
    monkeypatch.setattr("certify.queries.stabilisers.in_decimal", lambda factors: "1")
    assert cli("corpus", "check", folder)[0] == 0
    assert "the solver's certificate is rejected" in cli("corpus", "check", folder, "--solve")[1]
    monkeypatch.setattr("certify.queries.stabilisers.in_decimal", lambda factors: factors[99])
    assert "permcert crashed with IndexError" in cli("corpus", "check", folder, "--solve")[1]


def test_a_killed_worker_is_a_limit(cli, corpus, m11, monkeypatch):
    monkeypatch.setattr("certify.corpus.judging.check_case", lambda *_: os._exit(9))
    status, _, errors = cli("corpus", "check", corpus(*[{"certificate": m11}] * 2), "--jobs", 2)
    assert status == 3 and "a worker was killed" in errors


def test_junit(cli, corpus, m11, tmp_path):
    name = '<a href="x">&\x00\ud800\n'
    corpus({"name": name, "forgery": m11, "reason": "]]>"}, {"certificate": m11}, name="a.jsonl")
    status, out, _ = cli("corpus", "check", corpus({}, name="b.jsonl"), "--junit", tmp_path / "out.xml")
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    assert (status, len(out.splitlines())) == (1, 3)
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    assert [(case.get("name"), [fault.tag for fault in case]) for case in root.iter("testcase")] == [
        ('<a href="x">&\\x00\\ud800\n', ["failure"]),
        ("a.jsonl:2", []),
        ("b.jsonl:1", ["error"]),
    ]


def test_a_cluster_gives_the_same_report(cli, corpus, m11):
    distributed = pytest.importorskip("distributed")
    folder = corpus(
        {"certificate": m11}, {"forgery": m11, "reason": "x"}, {"claim": certify.orbit(S3, 1).claim}
    )
    options = {"host": "127.0.0.1", "dashboard_address": None, "processes": False, "protocol": "tcp://"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        remote = cli("corpus", "check", folder, "--solve", "--scheduler", cluster.scheduler_address)
    assert remote[:2] == cli("corpus", "check", folder, "--solve")[:2]
    assert remote[0] == 1 and "2 of 3 cases passed" in remote[1]


@pytest.mark.parametrize(("query", "status"), [("simple", 0), ("order", 1)])
def test_a_forgery_whose_query_has_since_been_added_need_only_be_rejected(cli, corpus, m11, query, status):
    case = {"forgery": changed(m11, "claim.query", query), "reason": "the claim needs a 'query' among"}
    assert cli("corpus", "check", corpus(case), "--jobs", 1)[0] == status
