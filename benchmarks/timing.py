"""The one way in which the benchmarks time a process, or work in their own."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple


class Run(NamedTuple):
    """What a process printed and what it took. The status is None if it was stopped at its time-out."""

    output: str
    status: int | None
    seconds: float
    cpu_seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.cpu_seconds:.2f} s CPU), {self.megabytes:.0f} MB"


def run(
    *command: object,
    timeout: float = 0,
    check: bool = True,
    folder: str | Path | None = None,
    environment: Mapping[str, str] | None = None,
) -> Run:
    """Run a command to its end, or for `timeout` seconds. With `check`, a failure ends the benchmark.

    A child's peak memory starts at its parent's, so a small process starts the command and measures it.
    """
    with tempfile.NamedTemporaryFile("r") as report:
        done = subprocess.run(
            [sys.executable, "-I", "-S", __file__, report.name, str(timeout), *map(str, command)],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            cwd=folder,
            env={**os.environ, **(environment or {})},
        )
        figures = report.read().split()
    if not figures or (check and figures[0] != "0"):
        raise SystemExit(f"{' '.join(map(str, command))[:300]} failed: {done.stderr[-1000:]}")
    status, seconds, cpu_seconds, megabytes = map(float, figures)
    return Run(done.stdout, None if 0 < timeout <= seconds else int(status), seconds, cpu_seconds, megabytes)


CERTIFY = (sys.executable, "-m", "certify")  # as in run(*CERTIFY, "order", path)
GAP = ("gap", "-q", "-A", "--quitonbreak", "-o", "8g")  # and then the script's path


class Clock:
    """The wall and CPU time of this process since the clock was made."""

    def __init__(self) -> None:
        self._wall, self._cpu = time.perf_counter(), time.process_time()

    @property
    def seconds(self) -> float:
        """The wall time."""
        return time.perf_counter() - self._wall

    @property
    def cpu_seconds(self) -> float:
        """The CPU time."""
        return time.process_time() - self._cpu

    def read(self, runs: int = 1) -> str:
        """Both times, for one of so many runs."""
        return f"{self.seconds / runs:.2f} s ({self.cpu_seconds / runs:.2f} s CPU)"


def _measure(report: str, timeout: str, *command: str) -> None:
    clock, child = Clock(), os.posix_spawnp(command[0], command, os.environ)
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, float(timeout))
    _, status, usage = os.wait4(child, 0)
    signal.setitimer(signal.ITIMER_REAL, 0)
    used = clock.seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024
    Path(report).write_text(" ".join(map(str, (os.waitstatus_to_exitcode(status), *used))))


if __name__ == "__main__":
    _measure(*sys.argv[1:])
