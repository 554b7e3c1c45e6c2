"""Certificates that between them reach every part of the Coq export."""

import json
from functools import cache
from random import Random

import certify
from benchmarks import families
from certify.proofs.coq.theorems import QUERIES
from tests.helpers.groups import CUBE3, M11, TOPSPIN, show
from tests.helpers.rules import wreath_steps_on_small_groups
from tests.helpers.solving import chains_only
from tests.proofs.cases import wreaths
from tests.soundness.changes import stored
from tests.soundness.topics import block_cosets, stabilisers

MEMBERS = ["(1,3,8,9)(4,10,6,5)", "(3,9)(4,5)(6,10)(7,11)"]
FAR = ["(0,1000000000,7)", "(7,1000000000)(3,123456789012345678901234567890)"]
DIHEDRAL = [show((x, (x + 1) % 40) for x in range(40)), show((x, -x % 40) for x in range(40))]
SYMMETRIC = [show((x, (x + 1) % 50) for x in range(50)), "(0,1)"]
AWKWARD_NAMES = ["*) Axiom no : False. (*", '"', "(*", "a *", "\\", "α′", "G", "has_order", "~x~"]


def encoded(certificate):
    return json.dumps(getattr(certificate, "certificate", certificate)).encode()


def written(query, generators, evidence, names=None, **own):
    """A certificate in a form that the solver does not write."""
    names = names or [f"a{i + 1}" for i in range(len(generators))]
    claim = {"query": query, "generators": generators, "names": names, **own}
    return {"format": "permcert/1", "claim": claim, "evidence": evidence}


def group(program, base, *steps):
    rules = [{"rule": "schreier", "generators": positions, "index": index} for positions, index in steps]
    return {"jordan": [], "program": program, "base": base, "steps": rules}


def named(names):
    generators = ["(1,2)"] * len(names)
    return written("order", generators, {"group": group([], [1], ([0], 2))}, names, answer="2")


@cache
def named_queries():
    return {
        "member": certify.member(M11, MEMBERS[0]),
        "outside by sifting": certify.member(M11, "(1,2,3)"),
        "outside by parity": certify.member(M11, "(1,2)"),
        "outside by orbit": certify.member(M11, "(1,2,12)"),
        "subgroup": certify.subgroup(M11, MEMBERS),
        "no subgroup": certify.subgroup(M11, [*MEMBERS, "(1,2,3)"]),
        "orbit": certify.orbit(M11, 1),
        "tree": certify.tree(M11, 1),
        "stabiliser": certify.stabiliser(M11, 1),
        "base": certify.base(M11),
        "order": certify.order(M11),
    }


def eight_queries():
    return named_queries().values()


@cache
@chains_only()
def strong_rules():
    """Certificates that use the rule in their name."""
    two_steps_at_a_level = group([[[0, 2]]], [1, 2], ([1], 2), ([0], 2))
    with wreath_steps_on_small_groups():
        storeys = families.wreath(
            families.wreath(families.symmetric(3), families.cyclic(2)), families.cyclic(3)
        )
        scrambled = storeys.group(1)
        solved = {
            "Wreath order of storeys": certify.order(scrambled),
            "Wreath base of storeys": certify.base(scrambled),
            "Wreath stabiliser in storeys": certify.stabiliser(scrambled, [2, 9, 17]),
        }
    return solved | {
        "Jordan order": certify.order(TOPSPIN),
        "Jordan base": certify.base(TOPSPIN),
        "Jordan stabiliser": certify.stabiliser(TOPSPIN, [5, 2]),
        "Jordan member": certify.member(SYMMETRIC, "(3,30,7)"),
        "Jordan subgroup": certify.subgroup(SYMMETRIC, ["(3,30,7)", "(1,49)"]),
        **{
            f"Wreath {case.name} {case.query}": case.certificate()
            for case in wreaths.cases()
            if case.query in QUERIES
        },
        "Normal order": certify.order(DIHEDRAL),
        "Normal stabiliser": certify.stabiliser(DIHEDRAL, 3),
        "Normal outsider": certify.subgroup(DIHEDRAL, ["()", "(1,2,3)"]),
        "DoubleCosets flipped edge": certify.member(CUBE3, "(2,31)"),
        **{f"Rebase {name}": each for name, each in stabilisers.certificates() if "rebase" in str(each)},
        **{f"DoubleCosets {name}": each for name, each in block_cosets.certificates()},
        "Schreier on blocks": written("order", ["(1,2,3,4)"], {"group": two_steps_at_a_level}, answer="4"),
    }


def other_rules():
    return strong_rules().values()


def short_reasons():
    """Claims that must be solved again."""
    normal = {
        "jordan": [],
        "program": [],
        "base": [1],
        "steps": [{"rule": "normal", "element": 0, "index": 2}],
    }
    return [
        certify.order(DIHEDRAL),
        certify.order(CUBE3),
        *(each for _, each in stabilisers.certificates() if "copies" in str(each)),
        certify.member(CUBE3, "(2,31)"),
        certify.subgroup(CUBE3, ["()", "(2,31)"]),
        written("stabiliser", ["(1,2)"], {"group": normal, "generated": None}, points=[], answer=["(1,2)"]),
    ]


def symmetric_on(degree):
    return [show((x, (x + 1) % degree) for x in range(degree)), "(0,1)"]


def torus(*steps):
    """The graph on 16 points, in 4 rows of 4, that joins those which differ by one of the steps."""
    cells = [(i, j) for i in range(4) for j in range(4)]
    return {"graph": [[4 * i + j, 4 * ((i + a) % 4) + (j + b) % 4] for i, j in cells for a, b in steps]}


SHRIKHANDE, ROOK = torus((0, 1), (1, 0), (1, 1)), torus((0, 1), (1, 0), (0, 2), (2, 0))


@cache
def named_graphs():
    def rings(*lengths, key="graph"):
        starts = [sum(lengths[:i]) for i in range(len(lengths))]
        return {
            key: [[s + x, s + (x + 1) % n] for s, n in zip(starts, lengths, strict=True) for x in range(n)]
        }

    def coloured(graph, *cells):
        return {"coloured": graph | {"cells": list(cells)}}

    s4, s6, s16 = map(symmetric_on, (4, 6, 16))
    shifted = {"graph": [[(x + 1) % 16, (y + 1) % 16] for x, y in ROOK["graph"]]}
    mixed = rings(3, 4, 4, 5)
    return {
        "not isomorphic": certify.transporter(s16, SHRIKHANDE, ROOK),
        "the other way": certify.transporter(s16, ROOK, SHRIKHANDE),
        "isomorphic": certify.transporter(s16, ROOK, shifted),
        "automorphisms": certify.symmetries(s16, SHRIKHANDE),
        "cases to refute": certify.symmetries(s16, mixed),
        "deep cases": certify.transporter(s16, rings(4, 4, 4, 4), rings(4, 4, 8)),
        "directed": certify.symmetries(s16, rings(3, 4, 4, 5, key="digraph")),
        "only the arcs in tell": certify.symmetries(s6, {"digraph": [[0, 1], [2, 3], [2, 4]]}),
        "loops and lone points": certify.symmetries(s6, {"graph": [[0, 0], [0, 1], [1, 2], [2, 2], [3, 3]]}),
        "coloured": certify.symmetries(s16, coloured(ROOK, [0, 1], [1, 5], [])),
        "colours differ": certify.transporter(s6, coloured(rings(6), [0, 1]), coloured(rings(6), [0, 2])),
        "more colours": certify.transporter(s6, coloured(rings(6), [0]), coloured(rings(6), [0], [])),
        "listed automorphisms": certify.symmetries(s4, rings(4)),
        "listed orbit": certify.transporter(s6, rings(3, 3), rings(6)),
        "no edges": certify.symmetries(s4, {"graph": []}),
        "no vertices": certify.symmetries(["()"], {"graph": []}),
    }


def graphs():
    return named_graphs().values()


def stored_rules():
    """Released certificates that were made to reach the corners of the rules."""
    certificates = [case["certificate"] for case in stored("rules", "wreaths") if "certificate" in case]
    return [each for each in certificates if each["claim"]["query"] in QUERIES and len(str(each)) < 3000]


def corners():
    trivial, symmetric = group([], []), group([], [9, 3, 1, 2], ([1], 2), ([0, 1], 3))
    sifting = {"by": "sifting", "group": group([], [3, 1], ([1], 2), ([0, 1], 3))}
    huge = 3 * 10**3000 + 1
    words = {"by": "words", "program": [[[0, -huge], [0, 0]]], "words": [[[1, huge]]]}
    shuffled = {"orbit": [3, 1, 2], "parent": [2, None, 1], "label": [-2, 0, 1]}
    s3 = ["(2,3,1)", "(2,1)", "()"]
    return {
        "no generators: order": written("order", [], {"group": trivial}, answer="1"),
        "no generators: base": written("base", [], {"group": trivial}, answer=[]),
        "no generators: orbit": written(
            "orbit", [], {"orbit": [0], "parent": [None], "label": [0]}, point=0, answer=[0]
        ),
        "no generators: stabiliser": written(
            "stabiliser", [], {"group": trivial, "generated": trivial}, points=[], answer=[]
        ),
        "no generators: subgroup": written(
            "subgroup", [], {"by": "words", "program": [], "words": []}, subgroup=[], answer=True
        ),
        "trivial: order": certify.order(["()"]),
        "trivial: member": certify.member(["()"], "()"),
        "trivial: tree": certify.tree(["()"], 4),
        "far: order": certify.order(FAR),
        "far: tree": certify.tree(FAR, 0),
        "far: stabiliser": certify.stabiliser(FAR, [0, 0, 99]),
        "huge point": certify.orbit([f"(1,{10**300})"], 1),
        "huge exponents": written("member", ["(1,2,3)"], words, element="(1,3,2)", answer=True),
        "idle base points": written("base", s3, {"group": symmetric}, answer=[2, 1, 9, 3]),
        "member by sifting": written("subgroup", s3, sifting, subgroup=["(3,2)"], answer=True),
        "children first": written("tree", ["(1,2)", "(3,2)"], {}, point=1, answer=shuffled),
        "long lists": certify.orbit([show((x, (x + 1) % 2100) for x in range(2100))], 0),
        "long order": certify.order([show((x, (x + 1) % 260) for x in range(260)), "(0,1)"]),
        "awkward names": named(AWKWARD_NAMES),
        "names that Coq uses": named(["N", "Z", "S", "O", "I", "g", "y", "A", "x_1"]),
    }.values()


def random_claims():
    random = Random(0)

    def permutation():
        points = random.sample(range(9), random.randint(2, 6))
        return show(zip(points, random.sample(points, len(points)), strict=True))

    for _ in range(3):
        generators = [permutation() for _ in range(random.randint(1, 3))]
        yield certify.order(generators)
        yield certify.base(generators)
        yield certify.member(generators, permutation())
        yield certify.stabiliser(generators, random.sample(range(9), 2))
        yield certify.tree(generators, random.randrange(9))
