"""Corners of the short reasons, of copies and of costs, which no stored certificate reaches."""

from itertools import accumulate, pairwise

import pytest

import checker
from checker.ledger import LOOP, MAX_WORK, Ledger
from checker.permutations.space import Space, read_cycles
from checker.rules.copies import in_kernel
from checker.rules.counting import holds_blocks, is_rigid, ways
from checker.rules.pieces import Layer
from checker.structure.homomorphisms import Graph
from tests.helpers.reasons import cyclic, layer


def on_nine_points(listed, *strings):
    """A layer, and the generators that keep it."""
    space = Space(map(str, range(1, 10)), Ledger(False))
    generators = [space.permutation(read_cycles(each, "a generator")) for each in strings]
    return Layer(space, generators, listed), generators


def test_a_block_has_two_pieces_or_more():
    with pytest.raises(checker.Rejected, match="one size, over 1"):
        on_nine_points(layer([1]))


def test_the_last_point_of_the_last_piece_must_stay_in_it():
    with pytest.raises(checker.Rejected, match="does not keep the pieces"):
        on_nine_points(layer([[1, 2], [3, 4]]), "(4,5)")


def test_every_point_of_a_block_must_lie_in_the_piece_above():
    above, _ = on_nine_points(layer([[1, 2], [3, 4]]))
    below = [layer([1, 2], [3, 4]), layer([9, 2], [3, 4]), layer([1, 2], [3, 9])]
    assert [holds_blocks(above, on_nine_points(each)[0]) for each in below] == [True, False, False]


def test_the_last_generator_may_turn_the_last_piece():
    assert not is_rigid(*on_nine_points(layer([[1, 2], [3, 4]]), "(1,3)(2,4)", "(3,4)"))


def test_three_turns_are_no_pair_even_with_the_right_sum():
    thirds = layer([1, 2, 3], [4, 5, 6], [7, 8, 9], cyclic=True)
    turned, (link, _) = on_nine_points(thirds, "(1,2,3)(4,5,6)(7,8,9)", "(1,4,7)(2,5,8)(3,6,9)")
    with pytest.raises(checker.Rejected, match="neither one block nor two"):
        ways(turned, 3, link, link, link)


def test_the_invariants_of_four_pieces_and_of_a_swap_of_blocks():
    four, _ = on_nine_points(layer([1, 2, 3, 4]), "(1,2,4)")
    halves, _ = on_nine_points(layer([1, 2, 3], [4, 5, 6]), "(1,4)(2,5)(3,6)")
    assert (four.invariant(four.actions[0], 1, 3), halves.invariant(halves.actions[0], 1, 2)) == (1, 1)


def test_a_power_of_the_cyclic_generator_does_not_double_the_order():
    with pytest.raises(checker.Rejected, match="a smaller power of s commutes"):
        checker.verify(cyclic(["(1,2,3,4)", "(1,3)(2,4)"], 8, 1, 2))


def test_a_word_has_only_the_letters_r_and_s():
    with pytest.raises(checker.Rejected, match="less than 2"):
        checker.verify(cyclic(["(1,2)"], 2, words=[[[2, 1]]]))


def test_the_cost_of_residues_grows_with_their_length():
    ends = accumulate([0, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53])  # an order of 64 bits
    r = "".join(f"({','.join(map(str, range(start, end)))})" for start, end in pairwise(ends))
    with pytest.raises(checker.Rejected, match="a smaller power of s commutes"):
        checker.verify(cyclic([r, "()"], 1, 1, MAX_WORK // LOOP // 5))
    with pytest.raises(checker.LimitReached):
        checker.verify(cyclic([r, "()"], 1, 1, MAX_WORK // LOOP // 3))


def test_the_cost_of_shifted_points_is_quadratic_in_their_digits():
    def work(point):
        space = Space(["1", point], Ledger(False))
        Graph(space, [space.identity], ["(1,2,3)"])
        return space.ledger.work

    assert work("9" * 1000) - work("9") == 3 * 1000**2 // 100


def test_the_last_member_may_carry_a_block_to_its_copy():
    pairs, members = on_nine_points(layer([[1, 2], [3, 4]]), "(1,2)", "(1,3)(2,4)")
    steps = [{"rule": "schreier", "generators": [0], "index": 2}]
    kind = {"blocks": [1], "group": {"jordan": [], "program": [], "base": [1], "steps": steps}}
    assert in_kernel(pairs.space, pairs.pieces, members, [True, False], [kind]) == [2, 2]
