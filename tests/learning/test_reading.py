import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import certify
from certify.learning.reading.equations import read_problem


@pytest.mark.parametrize(
    ("text", "equation"),
    [
        ("1xy = 1", "1 x y = 1"),
        ("1 xy=1", "1 x y = 1"),
        ("1 x*y = 1", "1 x y = 1"),
        ("1^(x*y^-1) = 1", "1 x y^-1 = 1"),
        ("2y⁻¹x = 3", "2 y^-1 x = 3"),
        ("2 y' x = 3.", "2 y^-1 x = 3"),
        ("2 y’·x → 3  # seen twice", "2 y^-1 x = 3"),
        ("2 y^{-1} x^(−2) y**3 x² == 3", "2 y^-1 x^-2 y^3 x^2 = 3"),
        ("1xy^2x = 1", "1 x y^2 x = 1"),
        ("1 (x y^2)^-2 = 1", "1 y^-2 x^-1 y^-2 x^-1 = 1"),
        ("1 [(x)' y]' x^0 = 1", "1 y^-1 x = 1"),
        ("007 () = 7", "7 = 7"),
        ("1 a1a2^-1 = 0", "1 a1 a2^-1 = 0"),
        ("1 left = 2", "1 left = 2"),
        ("home push pull^-1 = back-yard", "home push pull^-1 = back-yard"),
        ("Küche α β⁻¹ = s1", "Küche α β^-1 = s1"),
        ("unknowns: up, down\n1 updown = 2", "1 up down = 2"),
        ("start,word,end\n1,x y^-1,2", "1 x y^-1 = 2"),
        ("1,xy',2", "1 x y^-1 = 2"),
        ('sep=;\nMy notes;;\nTo;Note;From;Action\n"living room";;hall;"x*y"\n;;;', "hall x y = living_room"),
        ("start state\tword\tend state\nA\t\tA", "A = A"),
        ("```csv\n1.0,x,2.00\n```", "1 x = 2"),
        ("u,v,w\n1,x,2", "1 x = 2"),
    ],
)
def test_the_forms_that_people_write(text, equation):
    assert read_problem(text).equations == [equation]


@pytest.mark.parametrize(
    ("text", "unknowns"),
    [
        ("1 up = 2\n2 down = 1", ["down", "up"]),
        ("1 RU = 2\n2 R = 1\n2 U' = 2", ["R", "U"]),
        ("1 RU = 2\n2 UR = 1\n2 RUR = 2", ["R", "U"]),
        ("1 Ea Db = 2\n1 Eb Da = 2\n1 Ec Dc = 1", ["Da", "Db", "Dc", "Ea", "Eb", "Ec"]),
        ("1 g10 g9 = 2", ["g9", "g10"]),
    ],
)
def test_runs_of_letters_are_names_or_products(text, unknowns):
    assert read_problem(text).system.unknowns == unknowns


def test_a_name_among_numbered_states_is_told():
    assert read_problem("1,x,2\nNaN,x,1").notes == ["line 2: took 'NaN' to be the name of a state"]


def test_a_guess_at_the_unknowns_is_told():
    assert read_problem("1 up = 2").notes == ["took the unknowns to be up; --unknowns can say otherwise"]
    assert read_problem("1 up = 2", unknowns="u p").equations == ["1 u p = 2"]
    assert read_problem("1 x y = 2").notes == []


@pytest.mark.parametrize(
    ("text", "states", "expected"),
    [
        ("10 x = 9\nB x = A", None, "9 10 A B"),
        ("1 x = 3", 4, "1 2 3 4"),
        ("0 x = 1", "3", "0 1 2"),
        ("1 x = 3", "5..7, A", "1 3 5 6 7 A"),
        ("1 x = 3", range(2), "0 1 3"),
        ("states: 2 4\n1 x = 3", None, "1 2 3 4"),
    ],
)
def test_the_states_are_those_that_occur_unless_more_are_given(text, states, expected):
    assert read_problem(text, states).system.states == expected.split()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "there is no equation"),
        ("1 x = 2\n1 x y", "line 2: '1 x y' is no equation such as 2 y^-1 x = 3: it has no ="),
        ("1 x = 2 y", "one state must stand after ="),
        ("1 x = 2 2 y = 1", "more than one ="),
        ("-1 x = 2", "it must begin with a state"),
        ("\n\n1 x2^ = 2", "line 3: cannot read '^' in the word: a power is written"),
        ("1 x -1 = 2", "cannot read '-'"),
        ("1 x 1 = 2", "cannot read '1'"),
        ("1 x^1.5 = 2", "cannot read '5'"),
        ("1 (x y = 2", "line 1: a bracket is opened"),
        ("1 x) = 2", "the bracket ) closes nothing"),
        ("Axy = B", "Put a space after a named state"),
        ("unknowns: x\n1 x z = 2", "line 2: 'z' is not among the unknowns (x)"),
        ("unknowns: a ab b\n1 aab = 2", "can be read in two ways"),
        ("1,x,2\n1,x", "line 2: expected a start, a word and an end"),
        ("1,x,2\n1,x,2.5", "line 2: '2.5' is no state"),
        ("1,x,2\n#REF!,x,2", "line 2: '#REF!' is no state"),
        ("states: 2\n1 x = 3", "2 states would be 1 to 2, but the state 3 occurs"),
        (b"\x00\x01\x02\x00\x00\x03", "binary data"),
        ([(1, "x")], "line 1: (1, 'x') is neither"),
        (7, "must be text, a path or a list"),
    ],
)
def test_faulty_input_is_refused_with_its_cause(text, cause):
    with pytest.raises(certify.InputError, match=re.escape(cause)):
        certify.learn(text)


@pytest.mark.parametrize(
    "text", ["1 x^99999999999 = 2", "1 ((x y)^99999)^99999 = 2", "states: 99999999999\n1 x = 1"]
)
def test_a_huge_system_is_refused_at_once(text):
    with pytest.raises(certify.LimitError):
        certify.learn(text)


def test_triples_and_files_are_read(tmp_path):
    (tmp_path / "seen.csv").write_bytes("start;word;end\r\n1;x⁻¹;2\r\n2;x';1\r\n".encode("utf-16"))
    expected = {"status": "solved", "permutations": {"x": "(1,2)"}}
    assert certify.learn(tmp_path / "seen.csv").answer == expected
    assert certify.learn([(1, "x", 2), (2, "x", 1)]).answer == expected


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*"12xyA_²⁻'^-*()[]=,;:#. \n\t\"é½", " = ", "states:", "1 x"])).map("".join))
def test_any_text_gives_an_answer_or_a_clear_error(text):
    for ask in (certify.learn, certify.protocol, lambda each: certify.closure(each, "x")):
        try:
            assert ask(text).verdict.startswith("VERIFIED")
        except (certify.InputError, certify.LimitError) as error:
            assert str(error)
