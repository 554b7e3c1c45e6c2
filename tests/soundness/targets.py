"""Each reader as a function of bytes, with inputs to start from. Only the errors in CLEAN may escape one."""

import gzip
import json

import certify
import checker
from certify.audit import audit_file
from certify.corpus.folders import Entry, unpacked
from certify.corpus.judging import run_entry
from certify.learning.reading.equations import read_problem
from certify.learning.reading.known_words import read_knowledge, read_protocol
from certify.notation import (
    element_word,
    read_element,
    read_elements,
    read_group,
    read_pattern,
    read_subgroup,
)
from certify.words.coxeter_reading import read_letters
from tests.helpers.equations import LEAKY_RELAY, PAPER
from tests.soundness.changes import genuine, stored
from tests.soundness.oracle import fate

CLEAN = (certify.InputError, certify.LimitError)
S5 = read_group("a = (1,2,3,4,5), b = (1,2)")

GROUPS = [
    "(1,2,3)(4,5), (1,2)",
    "<(123), (12)(34)>",
    "U = (1,2,3)\nV = U^-1 * (2,4)\n",
    "[[2,3,1],[1,3,2]]",
    '{"generators": {"a": [1,2,0], "b": "(0,1)"}}',
    "name,1,2,3\na,2,3,1\nb,1,3,2\n",
    "gap> a := (1,2,3);;\ngap> G := Group(a, a^(1,4), PermList([2,1]));\nGroup([ (1,2,3), (2,3,4) ])\n",
    "G := Subgroup(SymmetricGroup([1..5]), [(1,2)^(2,3), ()]);; Size(G);",
    "G := PermutationGroup< 4 | (1,2,3), \\[2,1,3,4] >;\nH := sub< Sym(4) | G.1^2, G!(1,2) >;\nH;",
    "sage: G = PermutationGroup([[(1,2,3),(4,5)], '(3,4)'])",
    "from sympy import *\nG = PermutationGroup(Permutation(3)(0, 1), Permutation([1, 2, 0], size=4))",
    "PermutationGroup[{Cycles[{{1, 2, 3}}], Cycles[{{1, 2}, {3, 4}}]}]",
    r"$\sigma_1 = (1\,2\,3)$, $G = \langle \sigma_1^{-1}, (1\;2) \rangle$",
    r"\begin{pmatrix} 1 & 2 & 3 \\ 2 & 3 & 1 \end{pmatrix}",
    "1 2 3\n3 1 2\n",
    "(1 2)\nlevel 2:  2 orbits; 1 fixed; index 2\n"
    "(0 1)\n   (2 3)\nlevel 1:  1 orbit; 0 fixed; index 3\n"
    "1 orbit; grpsize=6; 2 gens\n",
    "12 1 3 2\n2\n3\n1\n2\n1\n3\n",
    "n4\n1 2,3 4\n1 3\n",
    "PSL(2,7)",
    "DihedralGroup(IsPermGroup, 8)",
    "M11",
]
ELEMENTS = [
    "(1,3)(2,4)",
    "a b^-1 (a b)^3",
    "a^b*Comm(a,b)",
    "ab'a2",
    "[2,1,4,3]",
    "<2,1,?,?>",
    "a^{-1}\nb\n()",
]
EQUATIONS = [
    "\n".join(PAPER),
    "states: 1..4, A\nunknowns: x, y\n1 (xy)^2 = A  # a remark\n",
    "start,word,end\n1,x y^-1,2\n",
    "1;x y;2\n2;x;1\n",
    "1 x·y⁻¹ = 2\n2 x = 1",
]
LOGS = [
    "gap> G := Group((1,2,3), (1,2));;\ngap> Size(G);\n6\ngap> (1,2) in G;\ntrue\n"
    "gap> Orbit(G, 1);\n[ 1 .. 3 ]\n",
    "gap> S := SymmetricGroup(4);\nSym( [ 1 .. 4 ] )\ngap> Stabilizer(S, 1);\nGroup([ (2,3,4), \n  (2,3) ])\n"
    "gap> IsNormal(S, last); IsSolvable(S);\nfalse\ntrue\ngap> for i in [1..2] do\n> Print(i);\n> od;\n",
]


def text(data):
    return data.decode(errors="replace")


def certificate(data):
    try:
        checker.verify(data)
    except (checker.Rejected, checker.LimitReached):
        return
    fate(data)


def element(data):
    for reader in (read_pattern, read_elements, read_subgroup, element_word, read_element):
        try:
            reader(data, S5)
        except CLEAN:
            continue


def known_words(data):
    word, _, known = text(data).partition("\n")
    read_knowledge(known, word)


def case(data):
    outcome = run_entry(Entry("fuzz", 1, unpacked(data)), again=False)
    assert "crashed" not in outcome.message, outcome.message


def certificates():
    texts = [json.dumps(each, separators=(",", ":")).encode() for each in genuine()[::3]]
    return [*texts, gzip.compress(texts[0], mtime=0)]


def claims():
    return [json.dumps(each["claim"]) for each in stored("small-groups")[38:57]]


def cases():
    listed = [*stored("small-groups")[38:57], *stored("other-queries"), *stored("forgeries/history")[::9]]
    return [json.dumps({key: each[key] for key in each if key not in ("origin", "file")}) for each in listed]


TARGETS = {
    "certificate": (certificate, certificates),
    "group": (read_group, GROUPS.copy),
    "element": (element, ELEMENTS.copy),
    "equations": (read_problem, EQUATIONS.copy),
    "known-words": (known_words, ["x y^-1\nx y, y^2", "(ab)^2\nunknowns: a b\nu = ab'; v = b"].copy),
    "protocol": (read_protocol, [LEAKY_RELAY, "E = Ka Kb\nmessage: E^2\nopponent: Ka, Kb^-1\n"].copy),
    "coxeter": (
        lambda data: read_letters(data, None),
        ["x1 x2 (x3 x1)^-3", "3 2 1", "[1,2,1]", "s_1s_2"].copy,
    ),
    "claims": (audit_file, claims),
    "gap-log": (audit_file, LOGS.copy),
    "case": (case, cases),
}


def seeds(target):
    return [each if isinstance(each, bytes) else each.encode() for each in TARGETS[target][1]()]


def feed(target, data):
    try:
        TARGETS[target][0](data)
    except CLEAN:
        return
