"""Small certificates that once took much time or memory before the checker counted it."""

import gzip
import json
import tracemalloc

import pytest

import checker
from certify.support.files import write_atomically
from checker import loading
from checker.rules import normal_step
from tests.forgeries.chains import normal, order


def test_many_strings_are_scanned_in_little_memory():
    data = b"[" + b'"[",' * 2**20 + b'"\\\\", "\\"[["]'
    tracemalloc.start()
    loading.limit_nesting(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20 * len(data)


@pytest.mark.parametrize("padding", range(4))
def test_brackets_count_just_outside_strings_wherever_a_chunk_ends(monkeypatch, padding):
    monkeypatch.setattr(loading, "CHUNK", 3)
    strings = ["[" * padding, "\\", '"' + "[" * 40, "]" * 40, '\\"']
    assert loading.load(json.dumps(strings).encode()) == strings
    with pytest.raises(checker.LimitReached, match="nesting"):
        loading.load(json.dumps(strings)[:-1].encode() + b"," + b"[" * 32 + b"]" * 33)


def test_the_copies_that_a_normal_step_makes_are_limited(monkeypatch):
    steps = [normal(position, 2) for position in (2, 1, 0)]
    certificate = order(["(1,2)", "(3,4)", "(5,6)"], 8, [1, 3, 5], steps)
    monkeypatch.setattr(normal_step, "MAX_LISTED", 5)
    assert checker.verify(certificate).claim["answer"] == "8"
    monkeypatch.setattr(normal_step, "MAX_LISTED", 4)
    with pytest.raises(checker.LimitReached, match="generators in all levels"):
        checker.verify(certificate)


def test_a_repetitive_file_of_our_own_is_not_taken_for_a_bomb(tmp_path):
    content = json.dumps("x" * (loading.FREE_EXPANSION + 1)).encode()
    with pytest.raises(checker.LimitReached, match="decompressed"):
        loading.load(gzip.compress(content))
    write_atomically(tmp_path / "c.gz", content)
    assert len(loading.load((tmp_path / "c.gz").read_bytes())) == loading.FREE_EXPANSION + 1
