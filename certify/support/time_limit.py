"""Giving up work after a time.

One alarm is not enough. It is missed if it comes just as the main thread begins to wait, and Python
drops an exception that is raised in a finaliser. So the alarm repeats until the block has ended.
"""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

from certify.support.errors import InputError, LimitError

REPEAT_SECONDS = 0.05
GRACE_SECONDS = 2  # for compiled code, which sees no signal until it returns


class TimeUp(KeyboardInterrupt):
    """An interrupt, so that it passes every handler of limits, and cleans up as Ctrl-C does."""


@contextmanager
def time_limit(seconds: float | None, exits: bool = False) -> Iterator[None]:
    """Raise `LimitError` if the block takes longer. It must run in the main thread. Blocks may nest.

    With `exits`, a block that cannot be interrupted ends the process with status 3.
    """
    if seconds is None:
        yield
        return
    if not hasattr(signal, "pthread_kill"):
        raise InputError("a time limit needs signals that this system does not have")
    message, stop = f"the time limit of {seconds:g} s has passed", TimeUp()
    over, expired, is_running = threading.Event(), threading.Event(), False

    def interrupt(number: int, frame: FrameType | None) -> None:
        if is_running and expired.is_set() and may_interrupt(frame):
            raise stop
        if callable(outer):
            outer(number, frame)

    def watch() -> None:
        if over.wait(min(seconds, threading.TIMEOUT_MAX)):
            return
        expired.set()
        end = time.monotonic() + GRACE_SECONDS
        while not exits or time.monotonic() < end:
            signal.pthread_kill(main, signal.SIGALRM)
            if over.wait(REPEAT_SECONDS):
                return
        print(f"LIMIT REACHED: {message}; nothing is claimed", file=sys.stderr, flush=True)
        os._exit(3)

    def report_dropped(dropped: "sys.UnraisableHookArgs") -> None:
        if dropped.exc_value is not stop:
            report(dropped)

    main, outer = threading.get_ident(), signal.signal(signal.SIGALRM, interrupt)
    report, sys.unraisablehook = sys.unraisablehook, report_dropped
    watcher = threading.Thread(target=watch, daemon=True)
    try:
        watcher.start()
        is_running = True
        yield
    except (TimeUp, Exception) as error:
        # Compiled code may turn the interrupt into an error of its own.
        if error is stop or (stop.__traceback__ and isinstance(error, Exception)):
            raise LimitError(message) from None
        raise
    finally:
        is_running = False
        over.set()
        if watcher.is_alive():
            watcher.join()
        signal.signal(signal.SIGALRM, outer)
        sys.unraisablehook = report


def may_interrupt(frame: FrameType | None) -> bool:
    """False while work is cleaning up after an interrupt, or a limit is being set or lifted."""
    error = sys.exception()
    while error is not None:
        if isinstance(error, KeyboardInterrupt | GeneratorExit):
            return False
        error = error.__context__
    while frame and frame.f_globals.get("__name__") == "threading":
        frame = frame.f_back
    return frame is None or frame.f_globals.get("__name__") not in (__name__, "contextlib")
