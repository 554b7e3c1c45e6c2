from random import Random

import pytest

import certify
from tests.puzzles.models import SOLVED, turned


def scrambled(seed, length):
    random = Random(seed)
    return turned(SOLVED, [(random.choice("URFDLB"), random.choice([1, -1])) for _ in range(length)])


def exchanged(facelets, *places):
    """The facelets, with the colours at these places (from 1) moved one place on."""
    colours = list(facelets)
    for place, source in zip(places, places[1:] + places[:1], strict=True):
        colours[place - 1] = facelets[source - 1]
    return "".join(colours)


def test_the_model_turns_as_a_cube_does():
    assert turned(SOLVED, [("R", 1)]) == "UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB"
    assert turned(SOLVED, [("U", 1)])[9:27] == "BBBRRRRRRRRRFFFFFF"


@pytest.mark.parametrize("face", "URFDLB")
def test_each_generator_turns_its_face_clockwise(face):
    distinct = "".join(map(chr, range(0x100, 0x136)))
    assert certify.word("Rubik", state=distinct, goal=turned(distinct, [(face, 1)])).answer == [[face, 1]]


@pytest.mark.parametrize("seed", range(3))
def test_the_answer_solves_a_real_cube(seed):
    result = certify.word("Rubik", state=(state := scrambled(seed, 6)))
    assert turned(state, result.answer) == SOLVED
    assert (result.claim["state"], result.claim["goal"]) == (state, SOLVED)


def test_any_six_colours_in_any_layout():
    state = scrambled(4, 4).translate(str.maketrans("URFDLB", "WRGYOB"))
    names = {"W": "white", "R": "red", "G": "green", "Y": "yellow", "O": "orange", "B": "blue"}
    faces = [state[i : i + 9] for i in range(0, 54, 9)]
    answer = certify.word("Rubik", state=scrambled(4, 4)).answer
    for spelt in (state, " ".join(faces), "\r\n".join(faces), ", ".join(map(names.get, state)), list(state)):
        assert certify.word("Rubik", state=spelt).answer == answer


def test_a_scramble_is_undone():
    result = certify.word("Rubik", scramble="R U2 F'", shortest=True, metric="powers")
    assert result.claim["state"] == turned(SOLVED, [("R", 1), ("U", 2), ("F", -1)])
    assert result.answer == [["F", 1], ["U", 2], ["R", -1]] and result.claim["shortest"]


@pytest.mark.parametrize(
    "state",
    [
        exchanged(SOLVED, 8, 20),  # a flipped edge
        exchanged(SOLVED, 9, 10, 21),  # a twisted corner
        exchanged(SOLVED, 11, 20),  # two edges swapped
        exchanged(SOLVED, 9, 10),  # a mirrored corner
        exchanged(SOLVED, 20, 29),  # an edge with the colours of U and D
        exchanged(SOLVED, 5, 32),  # two centres swapped
    ],
)
def test_impossible_cubes_have_a_short_reason(state):
    result = certify.word("Rubik", state=turned(state, [("R", 1), ("U", 1)]))
    assert result.answer is None and result.certificate["evidence"]["by"] == "pieces"
    assert len(result.proof("text").splitlines()) < 75


@pytest.mark.parametrize(
    ("state", "cause"),
    [
        (SOLVED[1:], "54 facelets, in the order URFDLB, but there are 53"),
        (SOLVED + "U", "but there are 55"),
        ("R" + SOLVED[1:], "the state has 8 of U, not 9; 10 of R, not 9"),
        ("X" + SOLVED[1:], "1 of X, not 0"),
        (exchanged(SOLVED, 5, 10), "six centres need six colours"),
        (SOLVED[6:], "give a goal"),
    ],
)
def test_a_wrong_string_is_refused_with_the_cause(state, cause):
    with pytest.raises(certify.InputError, match=cause):
        certify.word("Rubik", state=state)


def test_facelets_are_not_read_as_54_moves():
    for function in (certify.word, certify.member):
        with pytest.raises(certify.InputError, match="--state"):
            function("Rubik", scrambled(0, 20))


def test_a_goal_with_like_pieces_may_be_impossible():
    goal = SOLVED.translate(str.maketrans("RFLB", "xxxx"))
    assert certify.word("Rubik", state=exchanged(goal, 9, 10, 21), goal=goal).answer is None
    assert certify.word("Rubik", state=turned(goal, [("R", 1), ("U", 1)]), goal=goal).claim["length"] == 2


def test_the_command_reads_a_file_of_states(cli, tmp_path):
    (path := tmp_path / "cubes.txt").write_text(f"{turned(SOLVED, [('R', 1)])}\n{exchanged(SOLVED, 8, 20)}\n")
    assert cli("word", "Rubik", "--state", str(path))[:2] == (0, "R^-1\nno word reaches the goal\n")
    path.write_text(f"{SOLVED}\nR{SOLVED[1:]}\n")
    status, _, error = cli("word", "Rubik", "--state", str(path))
    assert status == 2 and "state 2: the counts" in error
