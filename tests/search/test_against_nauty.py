"""Graphs beside nauty, whose output is audited in turn."""

import subprocess
from itertools import combinations

import pytest

import certify
from certify.audit import audit_file
from certify.support.errors import InputError
from tests.helpers.tools import require

require("dreadnaut")


def nauty(program, *arguments, given=""):
    command = [require(program, f"nauty-{program}"), *arguments]
    return subprocess.run(command, input=given, capture_output=True, text=True, check=True).stdout


def dreadnaut(graph, before="", after=""):
    return nauty("dreadnaut", given=f"{before}\n{nauty('listg', '-d', given=graph)}\n{after} x o")


def verdicts(output, graph):
    return [(each.verdict, each.reason) for each in audit_file(output, graph=graph).verdicts]


@pytest.mark.parametrize(
    ("making", "mode"),
    [
        (["genspecialg", "-P10,3"], "An"),
        (["genspecialg", "-J7,3"], "At"),
        (["genspecialg", "-Q5"], "As"),
        (["genspecialg", "-b9,9"], "An"),  # whose size is printed in floating point
        (["genspecialg", "-G-4,-6"], "p"),
        (["genspecialg", "-z", "-C30,1,7,13"], "An"),
        (["genrang", "-t", "-S1", "60", "1"], "An"),
        (["genrang", "-r3", "-S1", "60", "1"], "An"),
    ],
)
def test_dreadnaut_is_confirmed(making, mode):
    graph = nauty("ranlabg", "-S1", given=nauty(*making))
    assert [verdict for verdict, _ in verdicts(dreadnaut(graph, mode), graph)] == ["confirmed"] * 2


def test_regular_graphs_are_isomorphic_just_to_their_own_relabelling():
    graphs = nauty("geng", "-d3", "-D3", "8").split()
    relabelled = nauty("ranlabg", "-S2", given="\n".join(graphs) + "\n").split()
    assert len(graphs) == 6 and all(map(certify.isomorphic, graphs, relabelled))
    assert not any(certify.isomorphic(graphs[i], relabelled[j]) for i, j in combinations(range(6), 2))


RING = "0 1\n1 2\n2 3\n3 4\n4 0"
RIGHT = "(1 4)(2 3)\nlevel 2:  3 orbits; 1 fixed; index 2\n(0 1)(2 4)\n1 orbit; grpsize=10; 2 gens; 6 nodes\n"


@pytest.mark.parametrize(
    ("old", "new", "which", "reason"),
    [
        ("grpsize=10", "grpsize=20", 1, "has 10 automorphisms"),
        ("grpsize=10", "grpsize=1.000000000002e1", 1, "has 10 automorphisms"),
        ("(0 1)(2 4)", "(0 1)", 0, "(0,1) is no automorphism"),
        ("(0 1)(2 4)", "(1 4)(2 3)", 0, "order 2, not 10"),
    ],
)
def test_a_wrong_part_alone_is_refuted(old, new, which, reason):
    found = verdicts(RIGHT.replace(old, new), RING)
    assert (found[which][0], found[1 - which][0]) == ("refuted", "confirmed") and reason in found[which][1]


def test_the_origin_is_followed_only_where_it_is_certain():
    assert {verdict for verdict, _ in verdicts(RIGHT, "1 2\n2 3\n3 4\n4 5\n5 1")} == {"confirmed"}
    with pytest.raises(InputError, match=r"after \$=1"):
        verdicts("(1 2)\n3 orbits; grpsize=2; 1 gen; 3 nodes", "1 2\n1 3\n2 3\n1 4")


@pytest.mark.parametrize(
    ("output", "graph", "cause"),
    [
        (RIGHT * 2, RING, "one run"),
        (RIGHT.replace("2 gens", "3 gens"), RING, "reports 3 generators"),
        (RIGHT.replace("(2 4)", "(2 9)"), RING, "names 9"),
        (RIGHT.replace("(2 4)", "(2 1)"), RING, "no permutation"),
    ],
)
def test_doubtful_output_is_refused(output, graph, cause):
    with pytest.raises(InputError, match=cause):
        verdicts(output, graph)


def test_a_run_with_colours_is_not_refuted_by_a_graph_without_them():
    output = b"[fixing partition]\n3 orbits; grpsize=1; 0 gens; 1 node; maxlev=1\n"
    assert len(audit_file(output, graph="n=3 g 1;2. f=0").confirmed) == 2
    with pytest.raises(InputError, match="kept a partition"):
        audit_file(output, graph="n=3 g 1;2.")
