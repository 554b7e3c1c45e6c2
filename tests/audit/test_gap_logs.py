import subprocess

import pytest

from certify.audit import audit_file
from tests.helpers.tools import require

START = "gap> G := Group((1,2,3,4), (1,2));;\ngap> gens := [(1,2)];;\n"
MARKS = {"confirmed": "+", "refuted": "-", "not audited": "?"}


def marks(log):
    return "".join(MARKS[each.verdict] for each in audit_file(START + log))


ANSWERS = [  # a statement, a right output and a wrong one
    ("Size(G)", "24", "12"),
    ("Order(G.1)", "4", "2"),
    ("n := Size(G)", "2\\\n4", "25"),
    ("IsSolvable(Subgroup(G, [()]))", "true", "false"),
    ("not G.1^2 in Group(gens)", "true", "false"),
    ("(Size(G) = Factorial(4))", "true", "false"),
    ("G <> SymmetricGroup(4)", "false", "true"),
    ("IsSubgroup(G, Group(gens))", "true", "false"),
    ("IsNormal(Group(gens), G)", "true", "false"),
    ("IsNormal(G, Group(gens))", "false", "true"),
    ("IsNormal(G, Group((5,6)))", "true", "false"),
    ("Index(G, Stabilizer(G, 1))", "4", "6"),
    ("Orbit(G, 2)", "[ 2, 3, \n  1, 4 ]", "[ 1 .. 3 ]"),
    ("Orbit(G, [1..5], 5, OnPoints)", "[ 5 ]", "[ 1 .. 5 ]"),
    ("Set(Orbit(G, 2)) = [1..4]", "true", "false"),
    ("Stabilizer(G, 1)", "Sym( [ 2 .. 4 ] )", "Alt( [ 2 .. 4 ] )"),
    ("Stabilizer(G, [1,2], OnTuples)", "Group([ (3,\n  4) ])", "Group(())"),
    ("GeneratorsOfGroup(Stabilizer(G, 4))", "[ (1,3), (2,3) ]", "[ (1,3) ]"),
    ("BaseOfGroup(G)", "[ 4, 2, 3 ]", "[ 1, 2 ]"),
    ("Factorization(G, (1,3)(2,4))", "(x1^-1*x2^2)^2", "fail"),
    ("Factorization(G, ())", "<identity ...>", "x2"),
    ("Stabilizer(G, [1,2], OnSets)", "Group([ (3,4), (1,2) ])", "Group([ (3,4) ])"),
    ("Stabilizer(G, (1,2))", "Group([ (3,4), (1,2) ])", "Group([ (1,2) ])"),
    ("DerivedSubgroup(G)", "Alt( [ 1 .. 4 ] )", "Sym( [ 1 .. 4 ] )"),
    ("SylowSubgroup(G, 3)", "Group([ (2,3,4) ])", "Group([ (1,2) ])"),
    ("Size(SylowSubgroup(G, 2))", "8", "4"),
    ("Blocks(Group((1,2,3,4)), [1..4])", "[ [ 1, 3 ], [ 2, 4 ] ]", "[ [ 1, 2 ], [ 3, 4 ] ]"),
    ("RepresentativeAction(G, [1,2], [3,4], OnSets)", "(1,4)(2,3)", "fail"),
    ("ConjugacyClasses(Group(gens))", "[ ()^G, (1,2)^G ]", "[ (1,2)^G ]"),
    (
        "GroupHomomorphismByImages(G, Group(gens), [(1,2), ()])",
        "fail",
        "[ (1,2,3,4), (1,2) ] -> [ (1,2), () ]",
    ),
    ("DerivedSeries(Group(gens))", "[ Group([ (1,2) ]), Group(()) ]", "[ Group([ (1,2) ]) ]"),
]


@pytest.mark.parametrize(("statement", "right", "wrong"), ANSWERS)
def test_right_and_wrong_answers(statement, right, wrong):
    assert marks(f"gap> {statement};\n{right}\ngap> {statement};\n{wrong}\n") == "+-"


@pytest.mark.parametrize(
    ("log", "expected"),
    [
        ("gap> Size(G);;\ngap> last;\n24\ngap> G;;\ngap> last2;\n25", "+-"),
        ("gap> Size(G); IsAbelian(G);; Orbit(G,\n24\n> 1);\n[ 1, 2,\n  3 ]", "+-"),
        ("gap> H := Group((1,2), # first\n>  (3,\\\n> 4));\nGroup([ (1,2), (3,4) ])\ngap> Size(H);\n4", "+"),
        ("gap> H := Group((1,2),\n(3,4));;\ngap> Size(H);\n#I  a remark\n4\n\n# a comment", "+"),
        ('gap> START_TEST("a;b");\ngap> SetName(G, "S4");\ngap> Size(G);\n24\ngap> STOP_TEST("a");', "+"),
        ("gap> G := Group(gens);;\ngap> Size(G);\n2", "+"),
        ("gap> StabChain(G, rec(random := 500));;\ngap> Size(G);\n24", "?+"),
        ("gap> NrPermutationsList(gens); Size(G);\n1\n24", "?+"),
        ("gap> H := Stabilizer(G, 1);;\ngap> Size(H);\n6\ngap> Order(H.1);\n2", "+?"),
        ("gap> H := Stabilizer(G, 1);\nGroup([ (2,3,4), (2,3) ])\ngap> Order(H.1);\n3", "++"),
        ("gap> Stabilizer(G, 1);\n<permutation group of size 7 with 2 generators>", "-"),
        ("gap> Size(SymmetricGroup(20));\n<integer 243...000 (18 digits)>", "-"),
    ],
)
def test_sessions(log, expected):
    assert marks(log) == expected


@pytest.mark.parametrize(
    "log",
    [
        "gap> Stabilizer(G, [2,1], OnSets);\nGroup([ (3,4), (1,2) ])",
        "gap> Size(Centre(SylowSubgroup(G, 2)));\n2",
        "gap> Orbit(G, [1,2], OnTuples);\n[ 1, 2 ]",
        "gap> Orbit(G, 2) = [1,2,3,4];\nfalse",
        "gap> Orbit(G, 2)[1];\n2",
        "gap> Size(Group([[0,1],[1,0]]));\n2",
        "gap> Size(CyclicGroup(4));\n4",
        "gap> Size(Group(ClosureGroup(G, (1,2)).1));\n4",
        "gap> Stabilizer(G, 1);\n<permutation group of size 6 with 2 generators>",
        "gap> Size(SymmetricGroup(20));\n<integer 243...000 (19 digits)>",
        "gap> Size(G);",
        "gap> Size(G);\nfail",
        "gap> Size(G)\n24",
        "gap> Size(G);\nError, out of memory\n24",
        "brk> Size(G);\n2",
        "gap> Size(K);\n2",
        "gap> 2 + 2;\n4",
        'gap> Add(gens, ()); Size(G); Print("1\\n2\\n");\n24\n1\n2',
        "#@if IsHPCGAP\ngap> Size(G);\n2\n#@fi",
    ],
)
def test_what_is_not_understood_is_not_audited(log):
    assert set(marks(log)) == {"?"}


@pytest.mark.parametrize(
    "change",
    [
        "G := FittingSubgroup(G);;",
        "G := Group((1,2)(2,3));;\nError, Permutation: cycles must be disjoint",
        "G := Group((1,2,3));\nGroup([ (1,2) ])",
        "G := Stabilizer(G, 1);\nGroup([ (2,3) ])",
        "for G in AllSmallGroups(2) do od;",
        "if true then\n> G := Group(());\n> fi;",
        "Unbind(G);",
        "H := G;; SetSize(H, 2);",
        'Read("more.g");',
        'EvalString("G := Group(())");;',
        "earlier(1);",
        "f := function() G := Group(()); end;;\ngap> G := Group((1,2));;\ngap> List([1], x -> f());;",
        "Add(gens, (3,4));\ngap> G := Group(gens);;",
        "same := gens;; gens[1] := ();;\ngap> G := Group(same);;",
        "outer := [gens];; Add(outer[1], ());\ngap> G := Group(gens);;",
        "f := x -> Remove(gens);;\ngap> gens := [(1,2)];;\ngap> f(1);;\ngap> G := Group(gens, ());;",
        "G;; Socle(G);;\ngap> G := last;;",
        "Size := Length;;",
    ],
)
def test_what_depends_on_a_change_that_was_not_followed_is_not_audited(change):
    assert marks(f"gap> {change}\ngap> Size(G);\n24\ngap> Size(Subgroup(G, []));\n1")[-2:] == "??"


def test_a_name_is_known_again_once_it_is_assigned():
    assert marks("gap> G := Socle(G);;\ngap> G := Group(gens);;\ngap> Size(G);\n2") == "?+"


def test_real_gap_is_confirmed(tmp_path):
    groups = ["MathieuGroup(11)", "PSL(2,8)", "DihedralGroup(IsPermGroup,16)", "SymmetricGroup(60)"]
    questions = [statement for statement, *_ in ANSWERS]
    for group in groups:
        questions += [
            f"Size({group})",
            f"Stabilizer({group},2)",
            f"IsNilpotent({group})",
            f"Orbit({group},1)",
        ]
    script = f'LogTo("log");\n{START.replace("gap> ", "")}' + "".join(f"{each};\n" for each in questions)
    command = [require("gap"), "-b", "-n", "-A", "-T"]
    subprocess.run(command, input=f"{script}LogTo();\nQUIT;\n", text=True, cwd=tmp_path, capture_output=True)
    report = audit_file(tmp_path / "log")
    assert len(report.confirmed) == len(report.verdicts) == len(questions), str(report)


@pytest.mark.parametrize(
    ("entry", "reason"),
    [
        ("IsRegular(Group(()));\nfalse", "conventions differ"),
        ("Orbit(G, 1)[2];\n2", "not known in full has no"),
    ],
)
def test_a_line_that_is_not_audited_says_why_in_plain_words(entry, reason):
    (verdict,) = audit_file(f"{START}gap> {entry}\n")
    assert verdict.verdict == "not audited" and reason in verdict.reason
