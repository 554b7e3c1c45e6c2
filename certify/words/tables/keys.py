"""Keys: the images of a level's base point and the next few, packed into one integer."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from certify.groups.arithmetic.orbits import orbits
from certify.words.spelling import Spelling
from certify.words.tables.alphabet import numbering
from certify.words.tables.containers import Array, helper, kernel

KEY_BITS = 63


class Layout(NamedTuple):
    """An image takes as many bits as its orbit needs. The first is at the top, so keys sort as images do."""

    digit: Array  # of each point: its place in its orbit
    offset: Array  # of each level: the bits of all the base points before it
    stop: Array  # of each level: the first level whose base point is not in its keys


def layout_of(spelling: Spelling, base: Sequence[int], depth: int) -> Layout:
    """The layout for the first `depth` base points."""
    size = spelling.domain.size
    number, digit, bits = numbering(size, base), np.empty(size, np.int64), np.empty(size, np.int64)
    for orbit in orbits(spelling.generators, range(size)):
        points = np.sort(number[orbit])
        digit[points], bits[points] = np.arange(len(points)), (len(points) - 1).bit_length()
    offset = np.concatenate([[0], np.cumsum(bits[:depth])])
    return Layout(digit, offset, np.searchsorted(offset, offset[:-1] + KEY_BITS, "right") - 1)


@helper
def unused_bits(layout: Layout, level: int, stop: int) -> int:
    """The bits of a level's key that follow the images of the base points before `stop`."""
    bits: int = KEY_BITS - (layout.offset[stop] - layout.offset[level])
    return bits


@helper
def key_of(layout: Layout, level: int, images: Array) -> int:
    """The key for the images of the base points from `level` on."""
    key = 0
    for point in range(level, layout.stop[level]):
        key |= layout.digit[images[point - level]] << unused_bits(layout, level, point + 1)
    return key


@kernel
def _fill(layout: Layout, level: int, images: Array, keys: Array) -> None:
    for row in range(len(images)):
        keys[row] = key_of(layout, level, images[row])


def keys_of(layout: Layout, level: int, images: Array) -> Array:
    """The key of each row of images."""
    keys = np.empty(len(images), np.int64)
    _fill(layout, level, images, keys)
    return keys
