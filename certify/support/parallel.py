"""Working through many small jobs on all cores."""

import os
import signal
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from certify.support.errors import LimitError
from certify.support.plain import is_plain, plainly
from certify.support.progress import show_progress
from certify.support.remarks import listening, remark

BATCHES_A_WORKER = 8
MAX_BATCH = 64

Item = TypeVar("Item")
Value = TypeVar("Value")


def mapped(function: Callable[[Item], Value], items: Sequence[Item], jobs: int | None) -> Iterator[Value]:
    """The values in order, from `jobs` processes, or by default one a core."""
    workers = min(jobs or cores(), len(items))
    if workers <= 1:
        yield from map(function, items)
        return
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(workers, initializer=start_worker) as pool:
        try:
            pending = [pool.submit(run_batch, function, each, is_plain()) for each in batches(items, workers)]
            while pending:
                yield from unpacked(pending.pop(0).result())
        except BrokenExecutor:
            raise LimitError("a worker was killed, perhaps for lack of memory; try fewer --jobs") from None
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise


def run_batch(
    function: Callable[[Item], Value], items: Sequence[Item], plain: bool
) -> list[tuple[Value, list[str]]]:
    """A worker's unit of work: each value, and the remarks that were made on the way to it."""
    done = []
    for item in items:
        said: list[str] = []
        with plainly(plain), listening(said.append):
            done.append((function(item), said))
    return done


def unpacked(done: list[tuple[Value, list[str]]]) -> Iterator[Value]:
    """The values of a batch, with its remarks passed on."""
    for value, said in done:
        for text in said:
            remark(text)
        yield value


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_worker() -> None:
    """Leave the terminal to the parent: its display, and the interrupt that reaches each worker too."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    show_progress(False)


def batches(items: Sequence[Item], workers: int) -> list[Sequence[Item]]:
    """Runs of items, short enough that the workers finish together."""
    size = max(1, min(MAX_BATCH, len(items) // (BATCHES_A_WORKER * max(1, workers))))
    return [items[start : start + size] for start in range(0, len(items), size)]
