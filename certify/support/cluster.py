"""Work on a Dask cluster."""

import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from certify.support.errors import InputError, LimitError

CONNECT_SECONDS = 10
DESERTED_SECONDS = 60  # for which a cluster may be without workers
POLL_SECONDS = 5
RETRIES = 3

log = logging.getLogger("certify")


class Cluster:
    """A connection to a scheduler. Dask itself gives the tasks of a lost worker to the others."""

    def __init__(self, client: Any, address: str) -> None:
        self.client, self.address = client, address

    def threads(self) -> int:
        """How many tasks the workers can run at once."""
        with self._errors():
            return int(sum(self.client.nthreads().values()))

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Start a call, of a function that the workers can import; the future can be cancelled."""
        with self._errors():
            return self.client.submit(function, *arguments, pure=False, retries=RETRIES)

    def result(self, future: Any) -> Any:
        """Wait for a call's value."""
        manned = time.monotonic()
        with self._errors():
            while True:
                try:
                    return future.result(timeout=POLL_SECONDS)
                except TimeoutError:
                    if self.threads():
                        manned = time.monotonic()
                    elif time.monotonic() - manned < DESERTED_SECONDS:
                        log.warning("waiting for a worker to join the cluster at %s", self.address)
                    else:
                        raise LimitError(f"the cluster at {self.address} has no workers") from None

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (InputError, LimitError):
            raise
        except (OSError, CancelledError):
            raise LimitError(f"the connection to the scheduler at {self.address} was lost") from None
        except Exception as error:  # Dask passes on whatever went wrong on another machine
            raise LimitError(
                f"the cluster at {self.address} failed ({type(error).__name__}: {error}); "
                "its scheduler and workers each need this version of permcert"
            ) from None


@contextmanager
def connect(address: str) -> Iterator[Cluster]:
    """The cluster whose scheduler listens at an address such as tcp://127.0.0.1:8786."""
    if not isinstance(address, str) or not address.strip():  # with none, Dask would start a cluster
        raise InputError(f"the scheduler's address must be like tcp://127.0.0.1:8786, not {address!r}")
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "a scheduler needs Dask: in your clone of permcert, pip install '.[cluster]'"
        ) from None
    try:
        client = Client(address.strip(), timeout=CONNECT_SECONDS, set_as_default=False, name="permcert")
    except (OSError, ValueError, OverflowError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    chatter = logging.getLogger("distributed.client")
    chatter.addFilter(_has_no_traceback)  # a lost connection is reported once, as an error of our own
    try:
        yield Cluster(client, address)
    finally:
        client.close()
        chatter.removeFilter(_has_no_traceback)


def _has_no_traceback(record: logging.LogRecord) -> bool:
    return not record.exc_info
