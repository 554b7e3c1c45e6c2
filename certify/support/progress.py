"""Progress on standard error, for work that turns out to be long."""

import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

Item = TypeVar("Item")

QUIET_SECONDS = 0.7  # quick work shows nothing, and does not pay for importing Rich
FIRST_LINE_SECONDS, LONGEST_SILENCE = 3, 60  # where there is no terminal, the pauses between lines double


@dataclass(eq=False)
class Task:
    """A piece of work. Whoever does it may update any field at any time."""

    description: str
    total: int | None = None
    done: int = 0


@dataclass
class Clock:
    """Seconds of work: those done, and those at which the next line is due."""

    worked: float = 0
    due: float = FIRST_LINE_SECONDS
    pause: float = FIRST_LINE_SECONDS


_clock = Clock()
_tasks: list[Task] = []
_wanted = False


def show_progress(wanted: bool) -> None:
    """Turn the display on or off. The library leaves it off."""
    global _wanted
    _wanted = wanted


@contextmanager
def progress(description: str, total: int | None = None) -> Iterator[Task]:
    """Show `description` while the block runs. Blocks may nest; print nothing inside one."""
    task = Task(description, total)
    if not _wanted:
        yield task
        return
    finished = threading.Event()
    display = (
        None
        if _tasks
        else threading.Thread(target=_display if sys.stderr.isatty() else _log, args=(finished,), daemon=True)
    )
    _tasks.append(task)
    try:
        if display:
            display.start()
        yield task
    finally:
        _tasks.remove(task)
        finished.set()
        if display and display.is_alive():
            display.join()


def counted(description: str, items: Iterable[Item], total: int) -> Iterator[Item]:
    """The items, counted on the display. That starts after the first, for which processes may be forked."""
    waiting = iter(items)
    yield from islice(waiting, 1)
    with progress(description, total) as shown:
        for shown.done, item in enumerate(waiting, 2):
            yield item


def _display(finished: threading.Event) -> None:
    start = time.monotonic()
    if finished.wait(QUIET_SECONDS):
        return
    from rich.console import Console
    from rich.status import Status
    from rich.text import Text

    with Status("", console=Console(stderr=True), refresh_per_second=4) as status:
        while not finished.is_set():
            status.update(Text(_state(start)))
            finished.wait(0.25)


def _log(finished: threading.Event) -> None:
    """Pieces of work share one clock, so that a row of short ones is not silent."""
    start = time.monotonic() - _clock.worked
    while not finished.wait(start + _clock.due - time.monotonic()):
        print(f"progress: {_state(start)}", file=sys.stderr, flush=True)
        _clock.pause = min(2 * _clock.pause, LONGEST_SILENCE)
        _clock.due = time.monotonic() - start + _clock.pause
    _clock.worked = time.monotonic() - start


def _state(start: float) -> str:
    return f"{' > '.join(map(_describe, list(_tasks)))}  {time.monotonic() - start:.0f} s"


def _describe(task: Task) -> str:
    if task.total:
        return f"{task.description} {task.done:,}/{task.total:,}"
    return f"{task.description} {task.done:,}" if task.done else task.description
