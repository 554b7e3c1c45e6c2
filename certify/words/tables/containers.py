"""What the compiled kernels share: their decorators, a heap, a set, and triples packed in one integer."""

from typing import Any

import numba
import numpy as np
from numpy.typing import NDArray

from certify.support.compiling import Function
from certify.support.compiling import kernel as kernel

Array = NDArray[Any]

INDEX_BITS = 22
MAX_INDEX = (1 << INDEX_BITS) - 1
MAX_LENGTH = (1 << 63 - 2 * INDEX_BITS) - 2  # of a word
NOTHING = (1 << 63) - 1  # a triple that sorts after all others


def helper(function: Function) -> Function:
    """A kernel for kernels to call. It allocates nothing, so it need not count references to arrays."""
    return kernel(function, _nrt=False, no_cpython_wrapper=not numba.config.DISABLE_JIT)


@helper
def pack(length: int, first: int, second: int) -> int:
    """A triple that sorts by its length."""
    return (length << INDEX_BITS | first) << INDEX_BITS | second


@helper
def unpack(triple: int) -> tuple[int, int, int]:
    """The inverse of `pack`."""
    return triple >> 2 * INDEX_BITS, triple >> INDEX_BITS & MAX_INDEX, triple & MAX_INDEX


@helper
def push(heap: Array, value: int) -> None:
    """Add to a heap, whose size is in cell 0 and whose least value is in cell 1. A full heap ignores it."""
    if heap[0] + 1 < len(heap):
        heap[0] += 1
        place = heap[0]
        while place > 1 and heap[place >> 1] > value:
            heap[place] = heap[place >> 1]
            place >>= 1
        heap[place] = value


@helper
def _sink(heap: Array, value: int) -> None:
    place, size = 1, heap[0]
    while 2 * place <= size:
        child = 2 * place
        child += child < size and heap[child + 1] < heap[child]
        if heap[child] >= value:
            break
        heap[place] = heap[child]
        place = child
    heap[place] = value


@helper
def pop(heap: Array) -> int:
    """Remove the least value."""
    least: int = heap[1]
    heap[0] -= 1
    _sink(heap, heap[heap[0] + 1])
    return least


@helper
def admits(heap: Array, value: int) -> bool:
    """Whether `keep` would take the value."""
    return bool(heap[0] + 1 < len(heap) or -value > heap[1])


@helper
def keep(heap: Array, value: int) -> None:
    """Add to a heap that keeps the least values that fit. It holds their negatives."""
    if heap[0] + 1 < len(heap):
        push(heap, -value)
    elif -value > heap[1]:
        _sink(heap, -value)


@helper
def fingerprint(images: Array) -> int:
    """An odd hash. A clash only loses a candidate word."""
    digest = np.uint64(0x243F6A8885A308D3)
    for image in images:
        digest = (digest ^ np.uint64(image)) * np.uint64(0x9E3779B97F4A7C15)
        digest ^= digest >> np.uint64(29)
    return int(np.int64(digest >> np.uint64(2)) | 1)


@helper
def is_new(seen: Array, images: Array) -> bool:
    """Add the images' fingerprint to a set, whose size is a power of 2."""
    mark = fingerprint(images)
    place = mark >> 20 & len(seen) - 1
    while seen[place] != 0 and seen[place] != mark:
        place = place + 1 & len(seen) - 1
    absent: bool = seen[place] == 0
    seen[place] = mark
    return absent


def empty_set(size: int) -> Array:
    """Room for `is_new` to add `size` hashes."""
    return np.zeros(4 << size.bit_length() >> 1, np.int64)
