"""Giving up work after a time."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

from certify.support.errors import InputError, LimitError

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
    message, over, expired = (
        f"the time limit of {seconds:g} s has passed",
        threading.Event(),
        threading.Event(),
    )
    stop = TimeUp()

    def interrupt(number: int, frame: FrameType | None) -> None:
        if callable(outer):
            outer(number, frame)
        if expired.is_set() and not over.is_set():
            raise stop

    def watch() -> None:
        if over.wait(min(seconds, threading.TIMEOUT_MAX)):
            return
        expired.set()
        signal.pthread_kill(main, signal.SIGALRM)
        if exits and not over.wait(GRACE_SECONDS):
            print(f"LIMIT REACHED: {message}; nothing is claimed", file=sys.stderr, flush=True)
            os._exit(3)

    main, outer = threading.get_ident(), signal.signal(signal.SIGALRM, interrupt)
    watcher = threading.Thread(target=watch, daemon=True)
    try:
        try:
            watcher.start()
            yield
        finally:
            over.set()
    except TimeUp as error:
        if error is not stop:
            raise
        raise LimitError(message) from None
    finally:
        over.set()
        watcher.join()
        signal.signal(signal.SIGALRM, outer)
