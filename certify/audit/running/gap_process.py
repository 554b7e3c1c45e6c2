"""Running the user's GAP, passing on what it prints, and leaving no process behind."""

import codecs
import os
import selectors
import shutil
import signal
import subprocess
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TextIO

from certify.support.errors import InputError

POLL_SECONDS = 0.02  # how soon GAP's end is noticed
CHUNK = 2**16
ADVICE = "--run needs GAP: install it (on Debian, the package gap-core), or give its path with --gap"


def find_gap(named: str | None) -> str:
    """The program that `--gap` names, or `gap` on the PATH."""
    found = shutil.which(named or "gap")
    if found is None:
        raise InputError(f"{f'{named} is no program' if named else 'there is no gap on the PATH'}; {ADVICE}")
    return found


class Lines:
    """Hands on the whole lines of a stream that comes in pieces."""

    def __init__(self, take: Callable[[bytes], None]) -> None:
        self.take, self.held = take, bytearray()

    def __call__(self, piece: bytes) -> None:
        self.held += piece
        if b"\n" in piece:
            *lines, self.held = self.held.split(b"\n")
            for line in lines:
                self.take(bytes(line))


class Echo:
    """Writes GAP's bytes to a text stream, and ends the last line."""

    def __init__(self, stream: TextIO) -> None:
        self.stream, self.is_open = stream, False
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")

    def __call__(self, piece: bytes) -> None:
        self.is_open = not piece.endswith(b"\n")
        if hasattr(self.stream, "buffer"):
            self.stream.flush()
            self.stream.buffer.write(piece)
        else:
            self.stream.write(self.decoder.decode(piece))
        self.stream.flush()

    def close(self) -> None:
        """So that what is printed next begins a line."""
        if self.is_open:
            self(b"\n")


def run_gap(
    command: list[str],
    typed: Path | None,
    environment: Mapping[str, str],
    output: TextIO,
    take_error: Callable[[bytes], None],
    reply_to: Callable[[bytes], bytes],
) -> int:
    """GAP's exit status. It reads `typed` as its input, and waits for the reply to each request."""
    with ExitStack() as stack:
        (requests, asking), (hearing, replies) = os.pipe(), os.pipe()
        for pipe in (requests, asking, hearing, replies):
            stack.callback(os.close, pipe)
        pipes = {"PERMCERT_REQUESTS": f"/dev/fd/{asking}", "PERMCERT_REPLIES": f"/dev/fd/{hearing}"}
        try:
            process = subprocess.Popen(
                command,
                stdin=stack.enter_context(open(typed or os.devnull, "rb")),
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env={**os.environ, **environment, **pipes},
                pass_fds=(asking, hearing),
                start_new_session=True,  # so that Ctrl-C reaches us alone, and we can end all that GAP starts
            )
        except OSError as error:
            raise InputError(f"cannot run {command[0]}: {error.strerror}; {ADVICE}") from None
        stack.enter_context(process)
        stack.callback(end, process)

        def answer(request: bytes) -> None:
            os.write(replies, reply_to(request) + b"\n")

        echo, errors = Echo(output), Lines(take_error)
        stack.callback(echo.close)
        selector = stack.enter_context(selectors.DefaultSelector())
        for stream, take in [(process.stdout, echo), (process.stderr, errors), (requests, Lines(answer))]:
            selector.register(stream or requests, selectors.EVENT_READ, take)
        while process.poll() is None:
            read_ready(selector, POLL_SECONDS)
        end(process)
        while read_ready(selector, 0):
            pass
        errors(b"\n" * bool(errors.held))
        return process.returncode


def end(process: "subprocess.Popen[bytes]") -> None:
    """End GAP, and whatever it has started."""
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)


def read_ready(selector: selectors.BaseSelector, seconds: float) -> bool:
    """Pass on what can be read within this time, if anything."""
    ready = selector.select(seconds)
    for key, _ in ready:
        if piece := os.read(key.fd, CHUNK):
            key.data(piece)
        else:
            selector.unregister(key.fileobj)
    return bool(ready)
