from functools import reduce

import pytest
from hypothesis import given
from hypothesis import strategies as st

import certify
from certify.notation import (
    element_word,
    read_element,
    read_elements,
    read_group,
    read_pattern,
    read_subgroup,
)
from certify.support.errors import InputError
from tests.helpers.groups import multiply, parse, show

M11, CUBE = read_group("M11"), read_group("Rubik")
XY = read_group("x = (1,2,3)\ny = (2,4)")
U, R = 0, 3


def value(word, group):
    """By repeated multiplication. No order of a generator here is outside 1, 2, 3, 4."""
    letters = [parse(str(group.generators[i])) for i, power in word for _ in range(power % 12)]
    return show(reduce(multiply, letters, frozenset()))


@pytest.mark.parametrize(
    ("text", "group", "word"),
    [
        ("a1 a2^3 a1", M11, [(0, 1), (1, 3), (0, 1)]),
        ("a1*a2^-1", M11, [(0, 1), (1, -1)]),
        ("a1a2^3", M11, [(0, 1), (1, 3)]),
        ("a₁·a₂⁻¹", M11, [(0, 1), (1, -1)]),
        ("$a_{1} a_2^{-3}$", M11, [(0, 1), (1, -3)]),
        ("a2**(-2) / a1", M11, [(1, -2), (0, -1)]),
        ("(a1 a2)^-2", M11, [(1, -1), (0, -1)] * 2),
        ("a1^a2", M11, [(1, -1), (0, 1), (1, 1)]),
        ("Comm(a1, a2)", M11, [(0, -1), (1, -1), (0, 1), (1, 1)]),
        ('[["a1", 1], ["a2", -3]]', M11, [(0, 1), (1, -3)]),
        ("a2^(10^3000 + 1)", M11, [(1, 10**3000 + 1)]),
        ("1", M11, []),
        ("a1^0", M11, []),
        ("R U R' U'", CUBE, [(R, 1), (U, 1), (R, -1), (U, -1)]),
        ("RU2R’", CUBE, [(R, 1), (U, 2), (R, -1)]),
        ("(R U)2 R3", CUBE, [(R, 1), (U, 1), (R, 1), (U, 1), (R, 3)]),
        ("R(U)^2", CUBE, [(R, 1), (U, 2)]),
        ("xy^2x⁻¹", XY, [(0, 1), (1, 2), (0, -1)]),
        ("σ τ", read_group("$\\sigma = (1,2)$, $\\tau = (2,3)$"), [(0, 1), (1, 1)]),
        ("2F^-1 turn left", read_group({"turn left": "(1,2)", "2F": "(2,3,4)"}), [(1, -1), (0, 1)]),
    ],
)
def test_words(text, group, word):
    assert element_word(text, group) == word
    assert str(read_element(text, group)) == value(word, group)


@given(st.lists(st.tuples(st.integers(0, 1), st.integers(-(10**20), 10**20).filter(bool)), min_size=1))
def test_a_printed_word_is_read_back(word):
    text = " ".join(f"a{i + 1}^{power}" for i, power in word)
    assert element_word(text, M11) == word
    assert str(read_element(text, M11)) == value(word, M11)


def test_right_to_left_turns_a_word_round():
    assert element_word("x y", XY, compose="right-to-left") == [(1, 1), (0, 1)]
    assert str(read_element("x y", XY, compose="right-to-left")) == "(1,2,4,3)"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("(3,1)", "(1,3)"),
        ("(12)", "(1,2)"),
        ("<3,1,2>", "(1,3,2)"),
        ("2 3 1", "(1,2,3)"),
        ("5 6 7\n6 5 7", "(5,6)"),
        ("g := (1,2);", "(1,2)"),
        ("Sym(4)![2,1,3,4]", "(1,2)"),
        ("Permutation(0, 1)(1, 2)", "(0,2,1)"),
        ("[[1,2],[3,4]]", "(1,2)(3,4)"),
        ("[(1,2),(3,4)]", "(1,2)(3,4)"),
        ("x (1,2)", "(2,3)"),
        (f"(x y)^{4 * 10**100 + 1}", "(1,4,2,3)"),
    ],
)
def test_elements_that_are_no_short_word(source, expected):
    assert str(read_element(source, XY)) == expected
    assert element_word(source, XY) is None


@pytest.mark.parametrize(
    ("text", "group", "cause"),
    [
        ("a1 a3", M11, "column 4: a3 is not the name of a generator; the names are a1, a2"),
        ("a12", M11, "a12 is not the name"),
        ("[a1, a2]", M11, "write a commutator out"),
        ("a1^2^3", M11, "needs brackets"),
        ("a1^", M11, "something must follow"),
        ("a1^(12)", M11, r"write \^12 for a power"),
        ("(1,2), (3,4)", M11, "there are several"),
        ("(1,2)\n(3,4)", M11, "line 2.*there are several"),
        ("", M11, "the identity is written"),
        ("<2,1,?>", M11, "certify word"),
        ("abc", read_group({"a": "()", "ab": "()", "bc": "()", "c": "()"}), "in two ways"),
        ("(12)", read_group("(0,12)"), "--from compact or --from sympy"),
    ],
)
def test_elements_that_are_refused(text, group, cause):
    with pytest.raises(InputError, match=cause):
        read_element(text, group)


@pytest.mark.parametrize(
    ("source", "generators"),
    [
        ("x", ["(1,2,3)"]),
        ("x^2, y", ["(1,3,2)", "(2,4)"]),
        ("The subgroup we want\nx y\n(7,8)", ["(1,4,2,3)", "(7,8)"]),
        ("H = <z>\nz = x'", ["(1,3,2)"]),
        ("Group(y)", ["(2,4)"]),
        (["x*x", [2, 1]], ["(1,3,2)", "(1,2)"]),
        ("C3", ["(1,2,3)"]),
        ("1", ["()"]),
    ],
)
def test_subgroups(source, generators):
    assert [str(each) for each in read_subgroup(source, XY).generators] == generators


@pytest.mark.parametrize("text", ["x\nx z", "rotate\nx", "a5"])
def test_a_misspelt_word_in_a_subgroup_is_no_title(text):
    with pytest.raises(InputError, match="is not the name of a generator"):
        read_subgroup(text, XY)


@pytest.mark.parametrize(
    "source",
    [
        "Random targets\n(1,2)\n\nx  # first\nt = [1,3,2]\n",
        '["(1,2)", "x", [1,3,2]]',
        [(1, 2), "x", [1, 3, 2]],
    ],
)
def test_lists_of_elements(source):
    assert [str(each) for each in read_elements(source, XY)] == ["(1,2)", "(1,2,3)", "(2,3)"]


def test_a_bad_line_among_elements_is_named():
    with pytest.raises(InputError, match="^line 4, column 3: z is not"):
        read_elements("# targets\n(1,2)\n\nx z\n", XY)
    with pytest.raises(InputError, match="no permutation"):
        read_elements("# none\n", XY)


@pytest.mark.parametrize(
    ("source", "images"),
    [
        ("<2,1,?,?>", {1: 2, 2: 1}),
        ("[2, ?, 1]", {1: 2, 3: 1}),
        ("g = \\langle 2, 1, ??, \\dots \\rangle", {1: 2, 2: 1}),
        ("? 0 ?", {1: 0}),
        ("<?,?>", {}),
        ([3, None, "?", 1], {1: 3, 4: 1}),
        ("<3,1,2>", None),
        ("(1,2) # is it?", None),
        ([2, 1], None),
    ],
)
def test_patterns(source, images):
    assert read_pattern(source, XY) == images


def test_a_pattern_starts_at_0_if_the_group_moves_0():
    assert read_pattern("<2,1,?>", read_group("(0,1,2)")) == {0: 2, 1: 1}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("<2,2,?>", "2 is the image of two points"),
        ("<2,x,?>", "column 4: x is neither"),
        ("<2,,?>", "missing"),
    ],
)
def test_bad_patterns(text, cause):
    with pytest.raises(InputError, match=cause):
        read_pattern(text, XY)


def test_a_group_that_was_read_keeps_its_texts_names():
    group = certify.read_group("G := Group((1,2,3),(1,2)); e := (5,6);;")
    assert not certify.member(group, "e") and group == certify.read_group("(1,2,3), (1,2)")
