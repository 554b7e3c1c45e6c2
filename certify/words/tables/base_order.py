"""Orders of the points that keep short words in the stabilisers for as long as possible."""

from collections import Counter
from collections.abc import Collection, Sequence
from random import Random

import numpy as np

from certify.words.short_elements import Sample
from certify.words.spelling import Spelling
from certify.words.tables.alphabet import as_array


def point_order(
    spelling: Spelling,
    samples: list[Sample],
    noise: int,
    random: Random,
    cells: Sequence[Collection[int]] = (),
) -> list[int]:
    """Each next point is moved by the least weight of samples that fix those before, until none is left.

    The samples of one length weigh half as much, together, as those that are one shorter. Each
    weight grows at random by up to `noise` percent. With `cells`, it is their positions that are ordered:
    a sample moves a cell unless it maps it to itself, and a cell of k points may cost k times as much.
    """
    size = spelling.domain.size
    images = np.array([as_array(each.element)[:size] for each in samples])
    moved, worth = images != np.arange(size), np.ones(len(cells) or size, np.int64)
    if cells:
        moved = np.column_stack([~np.isin(images[:, [*cell]], [*cell]).all(axis=1) for cell in cells])
        worth[:] = [len(cell) for cell in cells]
    counts = Counter(len(each.word) for each in samples)
    shares = [(2**40 >> len(each.word)) // counts[len(each.word)] + 1 for each in samples]
    weights = np.array([share * random.randint(100, 100 + noise) for share in shares])
    loss = weights @ moved
    order: list[int] = []
    while loss.any():
        point = int(np.where(loss > 0, loss // worth, loss.max() + 1).argmin())
        lost, before = moved[:, point] & (weights > 0), loss > 0
        loss -= weights[lost] @ moved[lost]
        weights[lost] = 0
        # Points that no sample moves any longer are probably fixed too; at large degree the chain finds out.
        others = np.flatnonzero(before & (loss == 0)).tolist() if spelling.domain.small else []
        order += [point, *(other for other in others if other != point)]
    return order
