"""Input that a careless reader would take for another question. Each is read rightly, or refused."""

import json
from math import factorial

import pytest

import certify
from certify.notation import read_element, read_group
from certify.notation.systems import SYSTEMS
from certify.support.errors import InputError
from certify.support.remarks import listening

SYMPY = "from sympy.combinatorics import *\n"
GENS = "gens := [(1,2,3), (1,2)];;\n"
PAIR = "a = Permutation(0, 1); gens = [a, Permutation(1, 2)]\n"
CYCLES = "gens = {Cycles[{{1,2}}], Cycles[{{2,3}}]};\n"


def written(source, **options):
    return " ".join(map(str, read_group(source, **options).generators))


def notes(source):
    with listening((said := []).append):
        read_group(source)
    return said


@pytest.mark.parametrize(
    ("text", "generators"),
    [
        # Each language's own precedence, comments and strings.
        ("n := 5;; G := Group((n,1)(2,3,4)^2, (1,2)(3,n-1)^-1);", "(2,4,3) (1,2)(3,4)"),
        ("S := Sym(4); a := S!(1,2); b := S!(1,2,3,4); G := sub<S | a^b^2>;", "(3,4)"),
        ("G := sub<Sym(3) | (1,2)>; n := #G; G := sub<Sym(3) | (2,3)>;", "(2,3)"),
        (
            'a := (1,2);; s := "#; a := ();\\" ";; c := \'"\';; G := Group(a); # \\\nG := Group(a, a);',
            "(1,2) (1,2)",
        ),
        (CYCLES + "(* (* *) gens = {} *) f = #1 &; g = PermutationGroup[gens]", "(1,2) (2,3)"),
        (SYMPY + "a = Permutation(0, 1)\n'''\na = Permutation(1, 2)\n'''\nG = PermutationGroup(a)", "(0,1)"),
        (SYMPY + '"""\n>>> G = 1\n"""\nG = PermutationGroup(Permutation(*range(3)))', "(0,1,2)"),
        (SYMPY + "G = PermutationGroup(Permutation((0, 2, 1)))", "(1,2)"),
        ("G = PermutationGroup([(3, 2, 1), [2, 1]])\nprint G.order()", "(1,3,2) (1,2)"),
        ("$a = (1\\,2)$ \\iffalse $b = (2\\,3)$ \\fi", "(1,2)"),
        # What is passed over spoils only what it can reach.
        (GENS + 'Print("gens ", Length(gens));\nl := [];; Add(l, "x"); G := Group(gens);', "(1,2,3) (1,2)"),
        ("G := Group((1,2));\nx := First(G, function(G) local y; y := G; return true; end, 1);", "(1,2)"),
        ("a := (1,2);; f := function() a := (); end;; G := Group(a);", "(1,2)"),
        (SYMPY + PAIR + "G = PermutationGroup(gens)\nfor x in 0, 1:\n    H = G.stabilizer(x)", "(0,1) (1,2)"),
        ("G := Group((1,2));\nQUIT;\nG := Group((2,3));", "(1,2)"),
        ('gap> G := Group((1,2));;\ngap> Print("a\\c");\nagap> G := Group((2,3));;', "(2,3)"),
        ("Permutations.options(mult='r2l')\nG = PermutationGroup([[(1,2),(3,4)]])", "(1,2)(3,4)"),
        ("a := (1,2)\n  * (2,3)\nG := Group(a)", "(1,3,2)"),
        ("G := sub<Sym(3) | (1,2)>; G`Order := 2;", "(1,2)"),
        (SYMPY + "def f():\n  return CyclicGroup(2)\nG = f()\nG = CyclicGroup(3)", "(0,1,2)"),
        ("G := Group((1,2)); id := IdGroup(G); h := IsomorphismFpGroup(G);", "(1,2)"),
        (GENS + "for g in gens do Whatever(g, gens[1]); od; G := Group(gens);", "(1,2,3) (1,2)"),
        (SYMPY + PAIR + "for g in gens:\n  whatever(g)\nG = PermutationGroup(gens)", "(0,1) (1,2)"),
        (CYCLES + 'g = PermutationGroup[gens]\nWhatever[GroupOrder[g], Style -> "Red"]', "(1,2) (2,3)"),
        ("from mine import *\n" + SYMPY + "G = PermutationGroup(Permutation(0, 1))", "(0,1)"),
        ("a := (1,2);; b := a;; \\a := (2,3);; \\b := ();; G := Group(a, b);", "(2,3) (1,2)"),
        # What people have.
        (
            SYMPY
            + "def main():\n  G = PermutationGroup(Permutation(0, 1))\nif __name__ == '__main__':\n  main()",
            "(0,1)",
        ),
        (
            SYMPY
            + "def make():\n  x = Permutation(0, 1)\n  return PermutationGroup(x)\nG = make()\nG.order()",
            "(0,1)",
        ),
        ("H<u> := PermutationGroup<3 |\n\\[ 2, 1, 3 ],\n\\[ 1, 3, 2 ]:\n Order := 6 >;", "(1,2) (2,3)"),
        ("MeatAxe.Perms := [\n  PermList([2,1]),\n  PermList([1,3,2])\n];", "(1,2) (2,3)"),
        ("n3\nB1,2\n1 2\n2 3", "(1,2) (2,3)"),
        ('{"turns": [[1,0,2], [0,2,1]], "n": 3}', "(0,1) (1,2)"),
        ('{"turns": [[1,0,2]], "names": ["t"]}', "(0,1)"),
        ("$N_G(P) = \\langle (1\\,2), (3\\,4) \\rangle$", "(1,2) (3,4)"),
        ("Group: C3", "(1,2,3)"),
        ("C2 x C3", "(1,2) (3,4,5)"),
        ("$C_2 \\wr C_3$", "(1,2) (1,3,5)(2,4,6)"),
    ],
)
def test_what_is_read(text, generators):
    assert written(text) == generators


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(
            (text, "semidirect")
            for text in ["C5 : C4", "S3 x C7:C3", "2^4:A5", "V : S3", "C5:\nC4", "C3 ⋊ C4"]
        ),
        *((text, "extension") for text in ["A6.2", "2.A5"]),
        *(
            (text, "presentation")
            for text in ["⟨r, s | r^4, s^2⟩", "G := Group<r | r^4>;", "F := FreeGroup(2);"]
        ),
        *(
            (text, "matri")
            for text in ["Group([[1,3],[0,1]])", "G := Group([[0,1],[1,0]]);", "G := SL(2,5);"]
        ),
        *((text, "matri") for text in ["1 2 2 2\n01\n10", "matrix field=2 rows=1 cols=1\n1", "(0 1; 1 0)"]),
        *((text, "matri") for text in ["0 1 0\n0 0 1\n1 0 0", "[[[0,1],[1,0]]]", "m := [[2,1],[1,2]];"]),
        *((text, "digits may be points") for text in ["(12...8)", "(1…789)", "$(234\\,11), (1\\,12)$"]),
        *((text, "dots") for text in ["(1,2,4,...,16)", "(1,...,7,9)", "(5..1)"]),
        ("G = symmetric_group(4)", "Oscar"),
        ("the double cover of $A_5$", "part of another"),
        ("The normal subgroup generated by (1,2,3)", "also words"),
        ("a = (1,2)\nH = <<a>>", "normal closure"),
        ("a = (1,2)\nb = (2,3)\nH = <a, [a,b]>", "commutator"),
        ("S3, S4", "several groups"),
        ("S3 x C2 wr C2", "brackets"),
        ("Sp(3,2)", "even"),
        (SYMPY + PAIR + "t = max([gens])\nx = eval('t.pop()')\nG = PermutationGroup(gens)", "changed gens"),
        ("a := (1,2)\n(3,4)\nG := Group(a)", "one permutation or several"),
        ("G := Group(PermList([0,1]));", "no permutation"),
        ("a := (1,2);; G := Group(a^a^a);", "needs brackets"),
        ("G := Group([(1,2)], (2,3));", "one list"),
        (SYMPY + "G = PermutationGroup(Permutation((1, 2)))", "must hold 0"),
        (SYMPY + "G = PermutationGroup(Permutation(0, 1, 2)(1))", "cannot follow"),
        # No list of dangerous functions: whatever is not known is distrusted.
        (GENS + "Whatever(gens); G := Group(gens);", "may have changed gens"),
        (GENS + "r := rec(l := gens);; x := Whatever(r);; G := Group(gens);", "may have changed gens"),
        (GENS + "f := function() Whatever(gens); end;; f(); G := Group(gens);", "may have changed gens"),
        ('G := Group((1,2)); Whatever("more.g");', "may have changed G"),
        ("G := sub<Sym(3) | (1,2)>; Whatever(~G);", "~ cannot stand"),
        ("G := sub<Sym(3) | (1,2)>;\nif #G gt 1 then\n G := sub<G | >;\nend if;", "conditions"),
        (CYCLES + "f = #^2 &; Whatever[gens]; g = PermutationGroup[gens]", "may have changed gens"),
        (SYMPY + PAIR + "same = gens\nsame.whatever(a)\nG = PermutationGroup(gens)", "may have changed gens"),
        (SYMPY + PAIR + "G = PermutationGroup(gens)\nG.generators.pop()", "may have changed G"),
        (SYMPY + "from mine import Permutation\nG = PermutationGroup(Permutation(0, 1))", "module mine"),
        ("gap> G := Group((1,2));;\ngap> G := Group((2,3));;\nError, interrupted", "reported an error"),
        (
            "Permutations.options.mult = 'r2l'\na = Permutation([2,1])\nPermutationGroup([a*a])",
            "may have changed",
        ),
        ('Needs["Combinatorica`"]\ng = PermutationGroup[{Cycles[{{1,2}}]}]', "may have changed"),
        ("G.<x,y> = PermutationGroup([(1,2,3), (1,2)])\nH = G.subgroup([x])\nH", "order in which"),
    ],
)
def test_what_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_group(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("U" * 9 + "R" * 9 + "F" * 9 + "D" * 9 + "L" * 9 + "B" * 9, "facelets"),
        ("UUUU DDDD LLLL RRRR FFFF BBBB", "facelets"),
        ("M2 U", "M2 is not the name of a generator"),
        ("U S2", "S2 is not the name of a generator"),
    ],
)
def test_what_is_no_word_in_the_cubes_moves(text, cause):
    with pytest.raises(InputError, match=cause):
        read_element(text, read_group("Rubik"))


@pytest.mark.parametrize(
    ("name", "order"),
    {
        "GL(2,3)": 48,
        "GL(1,5)": 4,
        "SL(2,4)": 60,
        "AGL(2,2)": 24,
        "ASL(1,4)": 4,
        "Sp(4,2)": 720,
        "sp(2,5)": 120,
        "PSp(4,3)": 25920,
        "PSU(3,2)": 72,
        "U3(3)": 6048,
        "PSU(4,2)": 25920,
        "PSU(2,9)": 360,
        "s4xs3": 144,
        "S4 wr S3": 24**3 * 6,
        "C2 wr (C2 x C3)": 2**5 * 6,
        "C3 wr A2": 9,
        "G = (C2 × C2) ≀ S5": 4**5 * factorial(5),
    }.items(),
)
def test_named_groups_have_their_orders(name, order):
    assert int(certify.order(name)) == order


def test_lines_of_cycles_are_generators_under_any_system():
    assert {written("(1,2)\n(3,4)", notation=each) for each in SYSTEMS} == {"(1,2) (3,4)"}


def notebook(kernel, *sources):
    cells = [{"cell_type": "code", "source": each.splitlines(True)} for each in sources]
    cells.insert(1, {"cell_type": "markdown", "source": "G = SymmetricGroup(9)"})
    return json.dumps({"cells": cells, "metadata": {"kernelspec": {"name": kernel}}, "nbformat": 4})


def test_a_notebook_is_its_code_in_the_kernels_system():
    assert written(notebook("sagemath", "n = 2", "G = SymmetricGroup(n)")) == "(1,2)"
    assert written(notebook("python3", "%matplotlib inline\nn = 2", "G = SymmetricGroup(n)")) == "(0,1)"
    with pytest.raises(InputError, match="damaged"):
        read_group('{"cells": [1], "nbformat": 4}')


def test_a_name_picks_a_group_and_the_error_lists_them():
    text = "gap> K := Group((1,2));;\ngap> L := Group((2,3));; M := Group((3,4));;\ngap> Size(L);\n2\nK"
    assert written(text, name="L") == written('{"K": ["(1,2)"], "L": ["(2,3)"]}', name="L") == "(2,3)"
    with pytest.raises(InputError, match=r"\(K, L and M\); choose one with --name"):
        read_group(text)
    with pytest.raises(InputError, match="nothing here is called N.*K, L and M"):
        read_group(text, name="N")
    with pytest.raises(InputError, match="Mystery is not known"):
        read_group("K := Group((1,2)); L := Mystery(K);", name="L")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a = (1,2)\nb = (2,3)", []),
        (
            "[1, 2]",
            ["a list in order is taken for the images of the identity, and not for a set or a cycle"],
        ),
        ("(123)", ["each digit in a cycle is a point"]),
        ("D8", ["D8 is the group of the 8-gon, of order 16; for the order 8, write D4"]),
        (
            "a := (1,2); b := (2,3);",
            ["read as GAP; no group is defined, so every permutation is a generator"],
        ),
        ("2 1 3\n1 3 2", ["read as a table, with a permutation in each row"]),
        (
            "K := Group((1,2));\nx := Mystery(K);",
            ["read as GAP; the group is K; passed over what was not understood on line 2"],
        ),
    ],
)
def test_each_choice_is_told_in_one_line(text, said):
    assert notes(text) == said
