import pytest

from certify.cli import run


@pytest.fixture
def certify(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, images in {"g.m1": "2 3 1", "g.m2": "2 1 3", "h.m1": "1 3 2"}.items():
        (tmp_path / name).write_text(f"12 1 3 1\n{images}\n")

    def command(*arguments):
        status, printed = run(list(arguments)), capsys.readouterr()
        return printed.out.strip() if status == 0 else printed.err

    return command


def test_a_group_may_be_several_files(certify):
    assert certify("order", "g.m1", "h.m1") == "6"
    assert certify("member", "g.m1", "g.m2", "(2,3)") == "true"
    assert certify("stabiliser", "g.m1", "g.m2", "1") == "(2,3)"
    assert certify("member", "g.m1", "g.m2") == "false"


def test_another_argument_is_not_taken_for_one_of_the_files(certify):
    assert "differ only in their endings" in certify("subgroup", "g.m1", "g.m2", "h.m1", "h.m1")
    assert "a1 is no file" in certify("member", "g.m1", "a1", "a1")


def test_the_advice_in_an_error_works(certify):
    two = "K := Group((1,2)); L := Group((1,2,3));"
    assert "--name" in certify("order", two)
    assert certify("order", two, "--name", "L") == "3"
    assert "just its name" in certify("subgroup", "A3", two)
    assert certify("subgroup", "A3", two + " L;") == "true"
    assert certify("member", "A3", "231").endswith("write [2,3,1]\n")
    assert certify("member", "A3", "[2,3,1]") == "true"
    assert "look like cycles" in certify("member", "(1,2,3), (2,1)", "231", "--from", "images")
    assert "look like cycles" in certify("order", "(1,2,3)", "--from", "images")
    assert "Comm(a,b)" in certify("subgroup", "S3", "[a1, a2^2]")
    assert certify("subgroup", "S3", "Comm(a1, a2)") == certify("subgroup", "S3", "[(1,2), (2,3)]") == "true"
    assert "write <A4, ...>" in certify("order", "A4, (1,2)")
    assert certify("order", "<A4, (1,2)>") == "24"
    assert "--from two-line" in certify("order", "(0 1; 1 0)")
    assert certify("order", "(0 1; 1 0)", "--from", "two-line") == "2"
    assert "--from gap" in certify("member", "A5", "(1,2)(3,4,5)^2")
    assert certify("member", "A5", "(1,2)(3,4,5)^2", "--from", "gap") == "true"


@pytest.mark.parametrize(
    ("command", "script", "name", "outcome"),
    [
        ("member", "G := Group((1,2,3),(1,2)); e := (5,6);;", "e", (0, "false\n")),
        ("member", "G := Group((1,2,3),(1,2)); f := (5,6);;", "e", (0, "true\n")),
        ("subgroup", "A4 := Group((5,6));; G := Group((1,2,3,4),(1,2)); G;", "A4", (0, "false\n")),
        ("member", "a1 := (1,2,3);; a2 := (1,2);; G := Group(a1, a1^a2);", "a2", (2, "")),
        ("member", "a := (1,2,3);; b := (1,2);; G := Group(a,b); b := (4,5);;", "a*b", (2, "")),
        ("member", "a := (1,2,3);; b := (1,2);; G := Group(a,b); b := (4,5);;", "a", (0, "true\n")),
    ],
)
def test_a_name_that_the_groups_text_defines_gets_no_other_meaning(cli, command, script, name, outcome):
    assert cli(command, script, name)[:2] == outcome


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["order", "[[1,2,3],[1,2]]"], "images of the identity"),
        (["member", "A4", "[1,2]"], "images of the identity"),
        (["member", "S4", "Permutation([1,0,2,3])"], "moves the point 0"),
        (["equal", "S4", "(0,1,2,3), (0,1)"], "moves the point 0"),
        (["order", "AlternatingGroup(5)", "--from", "sympy"], "GAP's generators"),
        (["member", "(1,2)", "S4"], "error: element: "),
        (["word", "S4", "<1,0,?>"], "GROUP does not move that point"),
        (["word", "S4", "(1,2)", "--compose", "right-to-left"], "reads from left to right"),
        (["learn", "x 1 = 2"], "taken to be the empty word"),
        (["follows", "1 x y = 1, 1 x = 2", "0 Y = 1"], "names 0, Y, which no equation does"),
    ],
)
def test_a_likely_slip_is_pointed_out(cli, arguments, said):
    assert said in cli(*arguments)[2]
