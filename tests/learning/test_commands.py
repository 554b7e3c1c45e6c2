import doctest
import json
import subprocess
import sys

from certify.api import learning
from tests.helpers.equations import LEAKY_RELAY, PAPER, SAFE_RELAY


def test_a_solved_system_is_printed_saved_and_checked(cli, tmp_path):
    status, out, err = cli("learn", "\n".join(PAPER), "-o", tmp_path / "c.json.gz")
    assert (status, out) == (0, "solved\nx = (1,3)\ny = (1,2,3)\n")
    assert "exactly one solution" in err
    assert cli("check", tmp_path / "c.json.gz")[1] == err


def test_an_open_system_shows_forced_and_missing_images(cli):
    assert cli("learn", "\n".join(PAPER[:5]))[1].splitlines() == [
        "open",
        "x forced: 1 -> 3, 3 -> 1",
        "x missing: 2",
        "y forced: 1 -> 2, 2 -> 3, 3 -> 1",
        "y missing: none",
    ]


def test_a_contradiction_names_its_input_lines(cli):
    text = "# notes\n\n1 x = 2\n4 y = 4\n1 x = 3"
    assert cli("learn", text)[1].splitlines()[2:] == ["  line 3: 1 x = 2", "  line 5: 1 x = 3"]
    assert json.loads(cli("learn", text, "--json")[1])["conflict"] == [3, 5]
    shared = "# notes\n1 x = 2, 4 y = 4\n1 x = 3"
    assert cli("learn", shared)[1].splitlines()[2:] == ["  line 2: 1 x = 2", "  line 3: 1 x = 3"]


def test_a_completion_is_only_a_solution(cli):
    status, out, err = cli("learn", "\n".join(PAPER[:3]), "--complete")
    assert (status, out.splitlines()[0]) == (0, "open")
    assert "a solution, perhaps not the only one:\nx = " in out
    assert "perhaps not the only one" in err


def test_a_search_without_result_says_what_is_not_certified(cli):
    assert "not certified" in cli("learn", "1 x x = 2", "--complete")[2]
    assert cli("learn", "\n".join(PAPER[:3]), "--complete", "--budget", 3)[:2] == (3, "")
    assert cli("learn", "1 x = 1", "--budget", 3)[0] == 2


def test_follows(cli):
    assert cli("follows", "\n".join(PAPER), "1y = 2")[:2] == (0, "true\n")
    assert cli("follows", "\n".join(PAPER), "1 yx = 3")[:2] == (0, "false\n")
    assert "the question" in cli("follows", "1 x = 1", "1 x")[2]


def test_closure(cli):
    assert cli("closure", "xy, y^2", "xy'")[1].splitlines()[:2] == ["true", "x y^-1 = w1 w2^-1"]
    assert cli("closure", "xy, y^2", "x")[1].splitlines()[2:] == ["x = (0,1)", "y = (0,1)"]


def test_protocol(cli):
    steps = cli("protocol", LEAKY_RELAY)[1].splitlines()[2:5]
    assert steps == ["  1. apply relay (Ka^-1 Kb)", "  2. apply forward (Kb^-1 Kz)", "  3. invert Kz"]
    assert cli("protocol", SAFE_RELAY)[1].startswith("secure\n")


def test_a_small_system_loads_neither_numba_nor_numpy():
    script = "import certify, sys; certify.learn('1 x = 1'); print({'numba', 'numpy'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"


def test_the_examples_in_the_docstrings():
    assert tuple(doctest.testmod(learning)) == (0, 3)
