"""Whether the user has forbidden the checker any arithmetic but its own."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_plain = ContextVar("plain", default=False)


def is_plain() -> bool:
    """Whether checks must now use the plain arithmetic."""
    return _plain.get()


@contextmanager
def plainly(plain: bool) -> Iterator[None]:
    """With `plain`, every check inside this block uses the plain arithmetic, however deep it is called."""
    token = _plain.set(plain or is_plain())
    try:
        yield
    finally:
        _plain.reset(token)
