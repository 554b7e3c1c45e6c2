"""Among words sorted by their base images, those worth trying for a given place in that order.

Going outwards, words agree with the place on fewer and fewer base points. So after the nearest
few, only a word shorter than the one before is of use.
"""

import numpy as np

from certify.words.tables.containers import Array, helper, kernel

DIRECTIONS = (-1, 1)
NEAREST = 6


@kernel
def _link(lengths: Array, links: Array) -> None:
    for direction in DIRECTIONS:
        for step in range(len(lengths)):
            place = step if direction < 0 else len(lengths) - 1 - step
            other = place + direction
            while 0 <= other < len(lengths) and lengths[other] >= lengths[place]:
                other = links[other, (direction + 1) // 2]
            links[place, (direction + 1) // 2] = other


def links_of(lengths: Array) -> Array:
    """For each word, the nearest shorter one before it and after it; or a place outside."""
    links = np.empty((len(lengths), 2), np.int32)
    _link(lengths, links)
    return links


@helper
def next_neighbour(links: Array, place: int, direction: int, visited: int) -> int:
    """The place to try after this one."""
    return place + direction if visited < NEAREST else links[place, (direction + 1) // 2]
