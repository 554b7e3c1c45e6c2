"""A time limit ends the work, wherever its alarm arrives."""

import json
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

from certify.support.errors import LimitError
from certify.support.time_limit import REPEAT_SECONDS, time_limit

PATIENCE = 120  # a missed alarm fails a test after this long, where it would hang it


def never(*_):
    threading.Event().wait(PATIENCE)


def test_a_time_limit_claims_nothing(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("certify.queries.stabilisers.order", never)
    status, out, err = cli("order", "S4", "--time-limit", 0.05, "-o", tmp_path / "c.json")
    assert (status, out, os.listdir(tmp_path)) == (3, "", []) and "time limit of 0.05 s" in err


def test_a_time_limit_holds_for_each_question_of_a_file(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("certify.queries.stabilisers.order", never)
    lines = [json.dumps({"query": query, "generators": "S3"}) for query in ("order", "order")]
    (tmp_path / "q").write_text("\n".join(lines))
    status, out, err = cli("solve", tmp_path / "q", "--time-limit", 0.05)
    assert (status, out, err.count("time limit")) == (3, "null\nnull\n", 2)


@pytest.mark.parametrize(("outer", "inner"), [(0.05, 1000), (1000, 0.05)])
def test_time_limits_nest(outer, inner):
    with pytest.raises(LimitError, match="0.05"), time_limit(outer), time_limit(inner):
        never()


@pytest.mark.parametrize("seconds", ["0", "-1", "nan", "soon"])
def test_a_time_must_be_positive(cli, seconds):
    assert cli("order", "S4", "--time-limit", seconds)[:2] == (2, "")


def test_a_missed_alarm_is_repeated(monkeypatch):
    alarms = iter([lambda *_: None])
    monkeypatch.setattr(signal, "pthread_kill", lambda *to, send=signal.pthread_kill: next(alarms, send)(*to))
    with pytest.raises(LimitError), time_limit(0.01):
        never()


def test_an_interrupt_that_a_finaliser_drops_is_raised_again_in_silence(monkeypatch):
    class Slow:
        __del__ = never

    dropped = []
    monkeypatch.setattr(sys, "unraisablehook", dropped.append)
    with pytest.raises(LimitError), time_limit(0.01):
        Slow()
        never()
    assert dropped == []


def test_cleaning_up_is_not_interrupted():
    steps = []
    with pytest.raises(LimitError), time_limit(0.01):
        try:
            steps.append("began")
            never()
        finally:
            time.sleep(4 * REPEAT_SECONDS)
            steps.append("cleaned up")
    assert steps != ["began"]


def test_an_interrupt_that_becomes_another_error_is_still_the_limit():
    with pytest.raises(LimitError), time_limit(0.01):
        try:
            never()
        except KeyboardInterrupt:
            raise ImportError from None


def test_an_error_before_the_limit_stays_itself_and_leaves_nothing_behind():
    before = signal.getsignal(signal.SIGALRM), sys.unraisablehook
    with pytest.raises(ImportError), time_limit(1000):
        raise ImportError
    assert (signal.getsignal(signal.SIGALRM), sys.unraisablehook) == before


def test_work_that_sees_no_signal_ends_the_process():
    program = f"""
import signal, time
from certify.support.time_limit import time_limit
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGALRM])
with time_limit(0.01, exits=True):
    time.sleep({PATIENCE})
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.returncode == 3 and "nothing is claimed" in done.stderr
