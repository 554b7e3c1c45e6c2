import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify import InputError, LimitError
from certify.notation.text import Text
from certify.words.coxeter_reading import Reader, _plain, read_letters


@pytest.mark.parametrize(
    "source",
    [
        "1 2 12",
        "1,2,12",
        '```\n"1","2","12"\n```',
        "[1, 2, 12]",
        "x1 x2 x12",
        "x1x2x12",
        "s1*s2*s12;",
        "s[1]*s[2]*s[12]",
        "W.1 * W.2 * W.12",
        "$x_1x_2 \\cdot x_{12}$",
        "\\sigma_1\\sigma_2\\sigma_{12}^{-1}",
        "σ₁σ₂⁻¹σ₁₂",
        "(1,2)(3,2)(12, 13)",
        "(x12 x2 x1)^-1",
        "x1**1 e (x2 (x5 x6)^0)^(1) () x12",
        "# a word\n1 2\n12  # its end\n",
        "x1\r\nx2\r\nx12\r\n".encode("utf-16"),
        [1, 2, 12],
        np.array([1, 2, 12]),
    ],
)
def test_spellings(source):
    assert read_letters(source, None).tolist() == [1, 2, 12]


@pytest.mark.parametrize("source", ["", "()", "[]", "e", "id", b"()", [], "()^" + "9" * 30])
def test_the_empty_word(source):
    assert read_letters(source, None).tolist() == []


def test_powers_are_written_out():
    assert read_letters("((x1 x2)^2 x3²)^2", None).tolist() == [1, 2, 1, 2, 3, 3] * 2


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("1 0", "line 1, column 3: letters are numbered from 1"),
        ("x1\nx9", "line 2, column 1: S_9 has no letter x9"),
        ("x1 y2", "column 4: y2 is named differently"),
        ("x1 2", "column 4: 2 is named differently"),
        ("x1 x", "column 4: expected a letter such as x1 or 1, and found x"),
        ("1 -2", "column 3: expected a letter"),
        ("1,,2", "column 3: a letter is missing"),
        (",2", "column 1: a letter is missing"),
        ("#N/A,2", "column 1: expected a letter"),
        ("1.5", "column 2: expected a letter"),
        ("x1^", "column 3: expected a letter"),
        ("x1^2**3", "column 5: a power must follow"),
        ("(1,3)", "(1,3) is not an adjacent transposition"),
        ("(1,2,3)", "could be a cycle"),
        ("(1 2)^3", "could be a cycle"),
        ("[x1, x2]^2 x1", "could be a commutator"),
        ("(x1 x2", "column 1: this ( is never closed"),
        ("(x1]", "column 4: this ] closes nothing"),
        (b"# nothing\n", "there is no word here"),
        ([1, True], "letter 2 must be an integer, not True"),
        ([1, 9], "letter 2: S_9 has no letter x9"),
        ([-1], "letter 1: letters are numbered from 1"),
        ({1, 2}, "not set"),
        (None, "not NoneType"),
    ],
)
def test_errors_name_the_cause_and_the_place(source, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_letters(source, 9)


@pytest.mark.parametrize(
    "source", ["x" + "9" * 9, "x" + "9" * 5000, "((x1 x2)^9999)^9999", [10**5000]], ids=range(4)
)
def test_limits(source):
    with pytest.raises(LimitError):
        read_letters(source, None)


def test_an_error_in_a_file_names_the_file(tmp_path):
    (tmp_path / "word.txt").write_text("x1 ?")
    with pytest.raises(InputError, match=r"word\.txt: line 1, column 4"):
        read_letters(tmp_path / "word.txt", None)


PIECES = [
    *"123x_ ,*[]{}()^-#\n.e",
    "x1",
    "x_{2}",
    "(1,2)",
    "(3,2)",
    "(1,3)",
    "s[1]",
    "W.2",
    "\\sigma_1",
    "σ1",
]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_text_is_read_or_refused_and_the_fast_reader_agrees(text):
    quick = _plain(text)
    try:
        letters = Reader(Text(text), None).read()
    except (InputError, LimitError) as error:
        assert quick is None or isinstance(error, LimitError)
    else:
        assert quick is None or quick.tolist() == letters


@pytest.mark.parametrize(
    "text",
    ["1 12", "[ 1, 12 ]", "x1x12", "s[1]*s[12]", "W.1*W.12", "\\sigma_{1} \\sigma_{12}", "(2,1)(12,13)"],
)
def test_the_fast_reader_takes_each_spelling(text):
    assert _plain(text).tolist() == [1, 12]
