"""Running a kernel: as Python on a small graph, and through Numba on a large one."""

from array import array
from collections.abc import Callable
from functools import cache
from typing import Any

from certify.learning.folding import kernels

COMPILED_FROM = 60_000  # below this, plain Python is done before Numba has started


def run(size: int, kernel: Callable[..., Any], *arguments: Any) -> Any:
    """Call a kernel whose loop has about `size` turns."""
    if size < COMPILED_FROM:
        return kernel(*arguments)
    return _compiled(kernel)(*map(_shared, arguments))


def scratch(size: int, length: int, value: int = 0) -> kernels.Ints:
    """A working array for a graph of this size. NumPy's huge pages make random access cheaper."""
    if size < COMPILED_FROM:
        return array("i", [value]) * length
    import numpy as np

    return (np.full(length, value, np.int32) if value else np.zeros(length, np.int32)).data


@cache
def _compiled(kernel: Callable[..., Any]) -> Any:
    from certify.support import compiling

    _register_helpers()
    return compiling.kernel(kernel, _nrt=False)


@cache
def _register_helpers() -> None:
    from numba.extending import register_jitable

    for helper in kernels.HELPERS:  # kernels allocate nothing, so they need no reference counts
        register_jitable(_nrt=False, forceinline=True)(helper)


def _shared(value: Any) -> Any:
    """The value, with each array seen through NumPy."""
    import numpy as np

    if isinstance(value, array | memoryview):
        return np.frombuffer(value, np.int32)
    return type(value)(*map(_shared, value)) if isinstance(value, tuple) else value
