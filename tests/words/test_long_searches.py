import signal
import socket
import subprocess
import sys

import pytest

import certify
from certify.words import checkpoints, running
from certify.words.four_lists.lengths import FourLists
from tests.helpers.groups import CUBE2, CUBE3
from tests.words.oracle import scramble, value

TARGET = "(1,19,9,11,18,12,17)(2,7,24,8,4,14,23)(3,10,20,6,15,16,22)"
COMMAND = ["word", ", ".join(CUBE2), TARGET, "--shortest", "--json"]
# With little memory, this takes some dozens of tasks.
SLOW = {"group": CUBE3, "element": value(CUBE3, scramble("U R2 F' L D2 B U' R F2 D")), "memory": "1M"}


@pytest.fixture
def searches(tmp_path, monkeypatch):
    monkeypatch.setenv("PERMCERT_CACHE", str(tmp_path))
    monkeypatch.setattr(checkpoints, "SAVE_SECONDS", 0)
    return tmp_path / "searches"


def interrupted(cli, monkeypatch):
    """Run the command until three tasks of one length are done."""
    advance = checkpoints.Checkpoint.advance

    def stop_early(checkpoint, words):
        checkpoint._due = 0
        advance(checkpoint, words)
        if checkpoint.done == 3:
            raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(checkpoints.Checkpoint, "advance", stop_early)
        status, _, notes = cli(*COMMAND)
    assert (status, "the same command resumes it" in notes) == (130, True)


def test_a_search_resumes_and_repeats_no_task(cli, four_lists, searches, monkeypatch):
    tasks, run = [], FourLists.run
    monkeypatch.setattr(FourLists, "run", lambda job, *rest: tasks.append(rest[0]) or run(job, *rest))
    whole, from_the_start = cli(*COMMAND)[1], tasks.count(0)
    interrupted(cli, monkeypatch)
    tasks.clear()
    status, printed, notes = cli(*COMMAND)
    assert (status, printed, list(searches.iterdir())) == (0, whole, [])
    assert "resuming after task 3 of" in notes
    assert tasks.count(0) < from_the_start


def test_a_damaged_checkpoint_is_not_believed(cli, four_lists, searches, monkeypatch):
    whole = cli(*COMMAND)[1]
    interrupted(cli, monkeypatch)
    for path in searches.iterdir():
        path.write_bytes(path.read_bytes().replace(b"[3,", b"[99999,"))
    _, printed, notes = cli(*COMMAND)
    assert printed == whole
    assert "is damaged" in notes


def test_a_search_goes_on_without_a_cache_and_shows_progress(cli, four_lists, searches, monkeypatch):
    monkeypatch.setattr(running, "REPORT_SECONDS", 0)
    searches.write_text("in the way")
    status, _, notes = cli(*COMMAND)
    assert status == 0
    assert "could not be resumed" in notes and "words of length 12: progress 1 of" in notes


def test_a_killed_process_resumes(searches):
    expected = certify.word(**SLOW, metric="powers", shortest=True).certificate
    script = (
        "import os, signal, certify, certify.words.checkpoints as c\n"
        "c.SAVE_SECONDS, write = 0, c.write_atomically\n"
        "c.write_atomically = lambda *a: (write(*a), os.kill(os.getpid(), signal.SIGKILL))\n"
        f"certify.word(**{SLOW!r}, metric='powers', shortest=True)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == -signal.SIGKILL
    assert len(list(searches.iterdir())) == 1
    assert certify.word(**SLOW, metric="powers", shortest=True).certificate == expected
    assert not list(searches.iterdir())


@pytest.fixture
def scheduler():
    """A cluster with no workers. Every port is on loopback."""
    distributed = pytest.importorskip("distributed")
    settings = {"host": "127.0.0.1", "dashboard_address": None, "silence_logs": 50}
    pages = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=0, scheduler_kwargs=pages, **settings) as started:
        yield started


@pytest.fixture
def cluster(scheduler):
    """The scheduler's address, and its two workers' processes."""
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler.scheduler_address]
    command += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    command += ["--no-nanny", "--nthreads", "1", "--memory-limit", "0"]
    workers = [subprocess.Popen(command, stderr=subprocess.DEVNULL) for _ in range(2)]
    try:
        scheduler.wait_for_workers(2, timeout=120)
        yield scheduler.scheduler_address, workers
    finally:
        for worker in workers:
            worker.kill()
            worker.wait()


def test_a_cluster_with_no_workers_is_given_up(cli, four_lists, scheduler, monkeypatch):
    monkeypatch.setattr("certify.support.cluster.POLL_SECONDS", 0.1)
    monkeypatch.setattr("certify.support.cluster.DESERTED_SECONDS", 0.3)
    status, printed, notes = cli(*COMMAND, "--scheduler", scheduler.scheduler_address)
    assert (status, printed) == (3, "")
    assert "has no workers" in notes


def test_a_cluster_that_loses_a_worker_gives_the_same_word(cluster, monkeypatch):
    expected = certify.word(**SLOW, metric="powers", shortest=True).certificate
    (address, workers), advance, finished = cluster, checkpoints.Checkpoint.advance, []

    def kill_midway(checkpoint, words):
        advance(checkpoint, words)
        finished.append(checkpoint.done)
        if len(finished) == 8:
            workers[0].kill()

    monkeypatch.setattr(checkpoints.Checkpoint, "advance", kill_midway)
    monkeypatch.setattr(FourLists, "run", None)  # so no task is run in this process
    assert certify.word(**SLOW, metric="powers", shortest=True, scheduler=address).certificate == expected
    assert len(finished) > 24
    assert [worker.poll() for worker in workers] == [-signal.SIGKILL, None]


def test_an_unreachable_scheduler_is_named(cli, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("certify.support.cluster.CONNECT_SECONDS", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))  # ours, and not listening
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        status, printed, notes = cli(*COMMAND, "--scheduler", address)
    assert (status, printed) == (2, "")
    assert f"cannot reach a Dask scheduler at {address}" in notes


def test_the_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, notes = cli(*COMMAND, "--scheduler", "tcp://127.0.0.1:0")
    assert status == 2
    assert "pip install '.[cluster]'" in notes


def test_a_small_search_does_not_start_numba():
    script = (
        f"import sys, certify; certify.word({CUBE2!r}, {TARGET!r}, shortest=True);"
        f"certify.identities({CUBE2!r}, 8); sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
