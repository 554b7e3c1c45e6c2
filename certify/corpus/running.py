"""Running cases on all cores, or on a cluster."""

import multiprocessing
import os
import signal
from collections.abc import Iterable
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import partial

from certify.corpus.folders import Entry
from certify.corpus.judging import Outcome, run_batch
from certify.support.cluster import connect
from certify.support.errors import LimitError
from certify.support.plain import is_plain
from certify.support.progress import progress, show_progress

BATCHES_A_WORKER = 8
MAX_BATCH = 64


def run_entries(entries: list[Entry], again: bool, scheduler: str | None, jobs: int | None) -> list[Outcome]:
    """The outcomes, in the order of the entries. With `again`, each question is solved again."""
    run = partial(run_batch, again=again, plain=is_plain())
    if scheduler is not None:
        with connect(scheduler) as cluster:
            futures = [cluster.submit(run, each) for each in batches(entries, cluster.threads())]
            return collected(map(cluster.result, futures), len(entries))
    workers = min(jobs or cores(), len(entries))
    if workers == 1:
        return collected((run([entry]) for entry in entries), len(entries))
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(workers, initializer=start_worker) as pool:
        try:
            # Every worker is forked by the first submission, before the progress display has a thread.
            pending = [pool.submit(run, each) for each in batches(entries, workers)]
            return collected((future.result() for future in pending), len(entries))
        except BrokenExecutor:
            raise LimitError("a worker was killed, perhaps for lack of memory; try fewer --jobs") from None
        except KeyboardInterrupt:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_worker() -> None:
    """Leave the terminal to the parent: its display, and the interrupt that reaches each worker too."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    show_progress(False)


def batches(entries: list[Entry], workers: int) -> list[list[Entry]]:
    """Runs of entries, short enough that the workers finish together."""
    size = max(1, min(MAX_BATCH, len(entries) // (BATCHES_A_WORKER * max(1, workers))))
    return [entries[start : start + size] for start in range(0, len(entries), size)]


def collected(results: Iterable[list[Outcome]], total: int) -> list[Outcome]:
    """The outcomes of all the batches."""
    outcomes: list[Outcome] = []
    with progress("cases", total) as shown:
        for batch in results:
            outcomes += batch
            shown.done = len(outcomes)
    return outcomes
