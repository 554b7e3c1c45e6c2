import json
from random import Random

import pytest

import certify
from certify.notation import read_group
from tests.puzzles.models import moved

# Four pieces, two of them alike, with three orientations. A turn read at the wrong slot changes each move.
SOLVED = [0, 0, 1, 2], [0, 0, 0, 0]
MOVES = {"A": ([1, 2, 0, 3], [1, 0, 2, 0]), "2B": ([0, 1, 3, 2], [0, 0, 1, 0])}


def block(heading, slots, first):
    return (
        f"{heading}\nP\n{' '.join(str(x + first) for x in slots[0])}\n{' '.join(map(str, slots[1]))}\nEnd\n"
    )


def tws(move="Move"):
    moves = (block(f"{move} {name}", each, move == "Move") for name, each in MOVES.items())
    return "# a toy\nName Toy\n\nSet P 4 3\n\n" + block("Solved", SOLVED, 1) + "".join(moves)


def pattern(slots, **more):
    return {"P": {"pieces": slots[0], "orientation": slots[1], **more}}


def kpuzzle(**changes):
    return {
        "name": "Toy",
        "orbits": [{"orbitName": "P", "numPieces": 4, "numOrientations": 3}],
        "defaultPattern": pattern(SOLVED),
        "moves": {name: {"P": {"permutation": p, "orientationDelta": o}} for name, (p, o) in MOVES.items()},
    } | changes


def after(position, word, at_source):
    for name, power in word:
        for _ in range(power % 18):
            position = moved(position, MOVES[name], 3, at_source)
    return position


@pytest.mark.parametrize(
    ("definition", "spell", "at_source"),
    [
        (tws(), lambda slots: block("Scramble one", slots, 1), True),
        (tws("MoveTransformation"), lambda slots: block("ScrambleState one", slots, 0), False),
        (kpuzzle(), pattern, False),
        (json.dumps(kpuzzle(), indent=1).encode("utf-16"), lambda slots: json.dumps(pattern(slots)), False),
    ],
    ids=["Move", "MoveTransformation", "KPuzzle", "KPuzzle as a file"],
)
def test_words_solve_positions_by_each_formats_own_convention(definition, spell, at_source):
    random = Random(0)
    scrambles = [[(random.choice(list(MOVES)), 1) for _ in range(15)] for _ in range(4)]
    states = [after(SOLVED, scramble, at_source) for scramble in scrambles]
    results = certify.words_for(definition, states=list(map(spell, states)))
    assert [after(*each, at_source) for each in zip(states, (r.answer for r in results), strict=True)] == [
        SOLVED
    ] * 4
    written = " ".join(name for name, _ in scrambles[0])
    assert certify.word(definition, scramble=written).claim == results[0].claim


def test_the_conventions_differ():
    assert read_group(tws()) != read_group(tws("MoveTransformation")) == read_group(kpuzzle())


def test_orientations_that_do_not_show():
    wild = tws().replace("1 1 2 3\n0 0 0 0", "1 1 2 3\n0 0 ? ?")
    assert certify.word(wild, scramble="2B2").answer == [] != certify.word(tws(), scramble="2B2").answer
    free = kpuzzle(defaultPattern=pattern(SOLVED, orientationMod=[0, 0, 1, 1]))
    assert certify.word(free, scramble="2B2").claim["goal"] == certify.word(wild, scramble="A").claim["goal"]


def test_rotations_and_sequences_serve_only_in_scrambles():
    text = tws() + "Move Av\nP\n2 1 3 4\nEnd\nMoveSequence both A 2B'\n"
    assert read_group(text) == read_group(tws())
    scrambled = certify.word(text, state="ScrambleAlg x\nboth\nAv2\nEnd")
    assert scrambled.claim["state"] == certify.word(text, scramble="A 2B^-1").claim["state"]


def test_derived_moves_are_generators():
    derived = {"C": "[A, D]2'", "D": "[2B: (A 2B')2] // a comment", "E": "C3 A2'"}
    a, b, c, d, e = read_group(kpuzzle(derivedMoves=derived)).generators
    assert d == b * (a * b**-1) ** 2 * b**-1 and c == (a * d * a**-1 * d**-1) ** -2 and e == c**3 * a**-2


def test_the_goal_of_a_gap_file():
    text = "M_a:=(1,2,3,4);\nGen:=[\nM_a\n];\nip:=[[1,3],[2]];\n# Size(Stabilizer(Group(Gen), ip));"
    result = certify.word(text, state="0121")
    assert (result.claim["goal"], result.answer) == ("1210", [["M_a", -1]])
    assert certify.word(text, state="ABAB", goal="BABA").claim["length"] == 1
    for old, new in ("[2]", "[3]"), ("[2]", "[2..3]"), ("# Size", "ip[1] := [4];\n#"):
        with pytest.raises(certify.InputError, match="line [56].* ip "):
            certify.word(text.replace(old, new), state="0121")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("2 3 1 4", "2 3 1", "line 12.*4 pieces, but 3 numbers"),
        ("2 3 1 4", "2 2 1 4", "each piece of P once"),
        ("2 3 1 4", "1 2 0 3", "count from 1"),
        ("1 0 2 0", "1 0 3 0", "from 0 to 2"),
        ("1 0 2 0", "1 0 ? 0", r"\? is not a whole number"),
        ("Move A\nP", "Move A\nQ", "Q is none of the sets P"),
        ("Move 2B", "Move A", "line 16.*defined twice"),
        ("0 0 1 0\nEnd", "0 0 1 0", "no End"),
        ("Move A", "Illegal P 1 2\nMove A", "no group"),
        ("Solved", "Slvd", "line 6.*should stand here"),
        ("Set P 4 3", "Set P 4 3\nSet P 1 1", "defined twice"),
        ("Set P 4 3", "Set P 4 0", "at least one"),
    ],
)
def test_a_faulty_definition_is_refused(old, new, cause):
    with pytest.raises(certify.InputError, match=cause):
        read_group(tws().replace(old, new))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"orbits": {"P": {}}}, "field orbits"),
        ({"defaultPattern": {}}, "defaultPattern: .* field P"),
        ({"defaultPattern": pattern(SOLVED) | {"Q": {}}}, "Q is none of the sets"),
        ({"defaultPattern": pattern(SOLVED, orientationMod=[2] * 4)}, "must divide 3"),
        ({"defaultPattern": pattern(([0, 1, 2, True], SOLVED[1]))}, "whole numbers"),
        ({"moves": {"A": {"P": {"permutation": [0, 1, 2, 3]}}}}, "move A: P: .* orientationDelta"),
        ({"derivedMoves": {"C": "C'"}}, "derived from itself"),
        ({"derivedMoves": {"C": "A Z"}}, "Z is none of the moves"),
        ({"derivedMoves": {"C": "[A 2B]"}}, "square brackets"),
        ({"derivedMoves": {"C": "(A"}}, "not closed"),
        ({"derivedMoves": {"C": "A)"}}, "no bracket before it"),
    ],
)
def test_a_faulty_kpuzzle_is_refused(changes, cause):
    with pytest.raises(certify.InputError, match=cause):
        read_group(kpuzzle(**changes))


def test_faulty_json_is_refused_at_its_place():
    with pytest.raises(certify.InputError, match="line 2, column 16: this KPuzzle is not valid JSON"):
        read_group(json.dumps(kpuzzle(), indent=1).replace('"Toy",', '"Toy",,'))
