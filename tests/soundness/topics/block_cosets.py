"""Sims's test on blocks."""

from tests.forgeries.block_cosets import on_blocks
from tests.forgeries.chains import order, schreier

OCTAHEDRON = ["(3,4)(5,6)", "(1,2)(3,4)", "(1,3,5)(2,4,6)"]


def certificates():
    within = (2, [], [], [])  # listed, but the base point is the one chosen in its orbit
    steps = [schreier([0], 2), on_blocks([0, 1], [1], 2, within, (3, [], [], []))]
    yield "regular-blocks", order(["(1,2)(3,4)", "(1,3)(2,4)"], 4, [1], steps)
    last = on_blocks([0, 1, 2], [2, 0], 3, (3, [3], [1], [3]), (5, [1], [1], [1]))
    steps = [schreier([0], 2), schreier([0, 1], 2), last]
    yield "three-blocks", order(OCTAHEDRON, 12, [1, 3], steps, program=[[[0, 1], [1, 1]]])
