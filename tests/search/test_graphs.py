"""Graphs are read as they were meant, or refused."""

import json

import networkx
import pytest

import certify
from certify.notation.graphs import read_graph
from certify.support.errors import InputError, LimitError

PATH = [(0, 1), (1, 2)]


@pytest.mark.parametrize(
    ("source", "vertices", "edges", "directed"),
    [
        ("DQc", range(5), [(0, 2), (0, 4), (1, 3), (3, 4)], False),
        (b"\xef\xbb\xbf>>graph6<<DQc\r\n", range(5), [(0, 2), (0, 4), (1, 3), (3, 4)], False),
        (":Fa@x^", range(7), [(0, 1), (0, 2), (1, 2), (5, 6)], False),
        ("&DI?AO?", range(5), [(0, 2), (0, 4), (3, 1), (3, 4)], True),
        ("@", [0], [], False),
        ("c a path\np edge 4 3\ne 1 2\ne 2 1\ne 3 2\n", range(1, 5), [(1, 2), (2, 3)], False),
        ("# a path\nsource,target\n10,20\n20.0, 30\n", [10, 20, 30], [(10, 20), (20, 30)], False),
        ("0 1 {}\n1 2 {}\n2 2 {}", range(3), [*PATH, (2, 2)], False),
        ("[[0, 1], [2, 1]]", range(3), PATH, False),
        ('{"digraph": [[0, 1], [1, 2]]}', range(3), PATH, True),
        ("$=1 n=4 g 2; 3. x o q", range(1, 5), [(1, 2), (2, 3)], False),
        ("!Graph 1.\nn=3 $=0 dg\n 0 : 1;\n 1 : 2;\n 2 : ;\n$$\n", range(3), PATH, True),
        (networkx.path_graph(3), range(3), PATH, False),
        (networkx.path_graph(3).edges, range(3), PATH, False),
        ("n=3 *=1 g 1; 2. f=0 & t c x @ b", range(3), PATH, False),
        (networkx.MultiDiGraph(PATH), range(3), PATH, True),
    ],
)
def test_a_graph_keeps_its_vertex_numbers(source, vertices, edges, directed):
    graph = read_graph(source)
    assert ([*graph.vertices], [*graph.edge_object().items], graph.directed) == ([*vertices], edges, directed)


@pytest.mark.parametrize(
    ("source", "options", "cause"),
    [
        ("", {}, "no graph"),
        ("DQ", {}, "should have 3 characters"),
        ("petersen", {}, "no file's name"),
        ("DQc\nDQc", {}, "2 lines"),
        (";Fa", {}, "incremental"),
        (":@^", {}, "on one vertex differently"),
        (":A_", {}, "the edge 0 1 stands twice"),
        ("DQc", {"directed": True}, "undirected"),
        ("1 2 0.5", {}, "line 1: .* weights"),
        ("1,2\n#DIV/0!,3", {}, "line 2: an edge"),
        ("a b", {}, "line 1: an edge"),
        ("3\n1 2", {}, "line 1: an edge"),
        ("1 2\n1 2", {}, "line 2: .* twice"),
        ("3 2\n1 2\n1 3", {}, "count the vertices and edges"),
        ("[[1, 2]", {}, "not well formed"),
        ("3 0", {}, "count the vertices and edges"),
        ("[[1, 2],\n[2, 3] [3, 4]]", {}, "line 2, column 8: .* not well formed"),
        (b"\x1f\x8b\x08", {}, "compressed"),
        ({0: [1], 1: [0]}, {}, "dict of neighbours"),
        (PATH, {"colours": '{"0": "red"}'}, "give cells"),
        ({"set": [1]}, {}, "a graph is needed"),
        ("p edge 3 2\ne 1 2", {}, "promises 2"),
        ("p edge 2 1\ne 0 1", {}, "line 2: .* from 1 to 2"),
        ("p sp 2 1\na 1 2 7", {}, "line 1: DIMACS"),
        ("p edge 2 0\nn 1 1\nn 1 2", {}, "two colours"),
        ("n=3 g 1; 2. _ x", {}, "might change it"),
        ("n=3 g 1; 2", {}, "ends the graph"),
        ("n=3 g 0.", {}, "loop"),
        ("n=3 g . x f=[0] x", {}, "might change it"),
        (networkx.Graph([("a", "b")]), {}, "whole numbers"),
        (networkx.MultiGraph([(0, 1), (1, 0)]), {}, "multiple edges"),
        (PATH, {"colours": [[0], [0]]}, "0 has two colours"),
        (PATH, {"colours": [[7]]}, "7 is no vertex"),
        (PATH, {"colours": "0 red\n1 red"}, "vertex 2 has no colour"),
        (networkx.path_graph(2), {"colours": "shade"}, "no vertex has the attribute 'shade'"),
    ],
)
def test_a_doubtful_graph_is_refused(source, options, cause):
    with pytest.raises(InputError, match=cause):
        read_graph(source, **options)


def test_a_short_string_cannot_ask_for_a_huge_graph():
    with pytest.raises(LimitError):
        read_graph(":~~~~~~~~")


def test_isolated_vertices_count():
    two, three = "p edge 2 1\ne 1 2", "p edge 3 1\ne 1 2"
    assert not certify.isomorphic(two, three) and not certify.isomorphic(three, two)
    assert certify.automorphisms("p edge 5 1\ne 1 2").claim["order"] == "12"
    assert certify.automorphisms("@").answer == [] and certify.isomorphic("?", "?")


def test_an_isomorphism_joins_different_vertex_numbers():
    assert certify.isomorphic([(0, 1)], [(2, 3)], directed=True).answer == "(0,2)(1,3)"


def test_colours_are_kept_and_never_exchanged():
    ends = networkx.path_graph(3)
    networkx.set_node_attributes(ends, {0: "red", 1: "blue", 2: "red"}, "shade")
    assert certify.automorphisms(ends, colours="shade").answer == ["(0,2)"]
    assert certify.automorphisms(PATH, colours=[[0]]).answer == []
    assert certify.automorphisms("n=3 g 1; 2. f=[0|1:2]").answer == []
    assert certify.isomorphic(PATH, PATH, colours=([[0]], [[2]])).answer == "(0,2)"
    assert not certify.isomorphic(PATH, PATH, colours=({0: "a", 1: "b", 2: "a"}, {0: "b", 1: "a", 2: "b"}))
    assert not certify.isomorphic("p edge 1 0\nn 1 5", "p edge 1 0\nn 1 6")


@pytest.mark.parametrize(
    ("first", "second", "answer"),
    [
        ([[0], [1, 2]], [[2]], "(0,2)"),
        ([[0]], [[2], [0, 1]], "(0,2)"),
        ([[0], []], [[2]], "(0,2)"),
        ([[0], [1, 2], []], [[2], [0, 1]], "(0,2)"),
        ([[0, 1, 2]], None, "()"),
        ({0: 1, 1: 0, 2: 0}, [[2]], "(0,2)"),
        ([[0, 1, 2], []], [[], [0, 1, 2]], None),
        ([[1, 2], [0]], [[0]], None),
    ],
)
def test_cells_correspond_by_their_place_and_the_last_may_be_left_out(first, second, answer):
    found = certify.isomorphic(PATH, PATH, colours=(first, second)).answer
    assert found == answer or (answer == "()" and found == "(0,2)")


def test_dreadnauts_last_cell_may_be_left_out():
    for short in ("f=[0]", "f=0"):
        assert certify.isomorphic(f"n=3 g 1;2. {short}", "n=3 g 1;2. f=[2|0,1]").answer == "(0,2)"


def test_names_and_cells_that_do_not_match_are_refused():
    with pytest.raises(InputError, match="in one way"):
        certify.isomorphic(PATH, PATH, colours=({0: 0, 1: 1, 2: 1}, [[2], [0, 1]]))


def test_replacing_a_graphs_colours_is_pointed_out(cli):
    assert "replace the graph's own" in cli("automorphisms", "n=3 g 1;2. f=0", "--colours", "[[1]]")[2]


def test_the_commands(cli):
    status, out, _ = cli("automorphisms", "IheA@GUAo", "--json")
    assert (status, json.loads(out)["order"]) == (0, "120")
    assert cli("isomorphic", "1 2", "2 1", "--directed")[:2] == (0, "(1,2)\n")
    assert cli("isomorphic", "1 2", "1 2", "--colours", "[[1]]", "--colours", "[[1,2]]")[:2] == (0, "none\n")
    assert cli("isomorphic", "1 2", "1 2", "--colours", "[[1]]")[0] == 2
    assert "directed" in cli("isomorphic", "&DI?AO?", "DQc")[2]


@pytest.mark.parametrize(("format", "mark"), [("html", "<svg"), ("latex", "picture")])
def test_a_small_graph_is_drawn(format, mark):
    assert mark in certify.automorphisms(PATH).proof(format)
