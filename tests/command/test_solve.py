"""`certify solve`."""

import json

import pytest

import certify
from certify.audit import audit_claims

ASKED = [
    ({"query": "order", "id": "a remark"}, "24"),
    ({"query": "size", "answer": None}, "24"),
    ({"query": "member", "element": "a1 a2"}, True),
    ({"query": "subgroup", "subgroup": ["(1,5)"]}, False),
    ({"query": "orbit", "point": 2}, [1, 2, 3, 4]),
    ({"query": "tree", "point": 7}, {"orbit": [7], "parent": [None], "label": [0]}),
    ({"query": "stabilizer", "points": [1, 2]}, ["(3,4)"]),
    ({"query": "base"}, [1, 2, 3]),
    ({"query": "abelian"}, False),
    ({"query": "nilpotent"}, False),
    ({"query": "soluble"}, True),
    ({"query": "normal", "subgroup": "A4"}, True),
    ({"query": "word", "element": "(1,3)(2,4)", "metric": "powers", "shortest": True}, [["a1", 2]]),
    ({"query": "word-within", "element": "(1,3)(2,4)", "max_length": 1}, False),
    ({"query": "identities", "max_length": 2}, [[["a2", 2]]]),
]


@pytest.fixture
def solve(cli, tmp_path):
    def call(lines, *options):
        text = "\n".join(each if isinstance(each, str) else json.dumps(each) for each in lines)
        (tmp_path / "q.jsonl").write_text(text)
        status, out, err = cli("solve", tmp_path / "q.jsonl", *options)
        return status, [json.loads(line) for line in out.splitlines()], err

    return call


def test_a_file_that_mixes_the_queries(solve, tmp_path):
    lines = [asked | {"generators": "(1,2,3,4), (1,2)"} for asked, _ in ASKED]
    status, claims, _ = solve(lines, "--save", tmp_path / "saved")
    assert status == 0 and [claim["answer"] for claim in claims] == [answer for _, answer in ASKED]
    for line, claim in enumerate(claims, 1):
        assert certify.check((tmp_path / "saved" / f"line-{line}.json").read_bytes()).claim == claim
    assert len(audit_claims(claims).confirmed) == len(ASKED) - 2


def test_questions_about_no_group(solve):
    status, (learnt, closed, reduced), _ = solve(
        [
            {"query": "learn", "equations": ["1 x = 2", "2 x = 1"]},
            {"query": "closure", "known": [["key", "x y"]], "word": "x y x y"},
            {"query": "coxeter", "word": [2, 1, 2]},
        ]
    )
    assert status == 0 and learnt["answer"]["permutations"] == {"x": "(1,2)"}
    assert (closed["answer"], closed["known"]) == (True, [["key", "x y"]])
    assert reduced["answer"]["normal_form"] == [1, 2, 1]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"query": "order", "generators": ', "not JSON"),
        ({"query": "colour", "generators": "S3"}, "is none of"),
        ({"query": "member", "generators": "S3"}, "'element' is missing"),
        ({"query": "order", "generators": "S3", "point": 1}, "has no key 'point'"),
        ({"query": "stabiliser", "generators": "S3", "set": [1, 2]}, 'as "object": {"set": ...}'),
        ({"query": "order", "generators": "(1,2"}, "generators: "),
        ({"query": "word", "generators": "S3", "element": "()", "metric": "slices"}, "metric"),
        ([1], "a claim is an object"),
    ],
)
def test_a_bad_line_gets_null_and_the_rest_are_answered(solve, line, cause):
    good = {"query": "order", "generators": "S3"}
    status, claims, err = solve([good, line, good])
    assert (status, [claim and claim["answer"] for claim in claims]) == (2, ["6", None, "6"])
    assert "line 2: " in err and cause in err


def test_a_limit_is_not_bad_input(solve, monkeypatch):
    monkeypatch.setattr("checker.ledger.MAX_WORK", 10)
    assert solve([{"query": "order", "generators": "M11"}])[:2] == (3, [None])


def test_a_given_answer_is_not_passed_off_as_verified(solve):
    _, (claim,), err = solve([{"query": "order", "generators": "S3", "answer": 5}])
    assert claim["answer"] == "6" and "not judged" in err


def test_a_file_with_no_question(solve):
    assert solve([])[:2] == (2, [])
