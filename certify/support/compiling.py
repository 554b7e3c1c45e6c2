"""Compiling kernels with Numba."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from numba import njit
from numba.core.caching import FunctionCache

Function = TypeVar("Function", bound=Callable[..., Any])


class ForgivingCache(FunctionCache):  # type: ignore[misc]
    """A cache only saves time, so one that is damaged or cannot be written must stop nothing."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()  # so that what is compiled now takes its place
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, compiled)


def kernel(function: Function, **options: Any) -> Function:
    """Compile on first use, free of the GIL, and keep the code on disk where that is possible."""
    compiled = njit(function, nogil=True, **options)
    with suppress(RuntimeError):  # Numba has found no folder to write to
        compiled._cache = ForgivingCache(function)  # as `cache=True` does with Numba's own class
    return cast(Function, compiled)
