"""Certificates of searches, written by hand."""

from tests.helpers.forging import about, described


def chain(base, *steps, program=()):
    """A group by Schreier steps, each a list of positions and an index, from the bottom up."""
    return described(base, [{"rule": "schreier", "generators": x, "index": m} for x, m in steps], program)


def cyclic(point, order):
    return chain([point], ([0], order))


def plan(base, stabilisers=False, graphs=()):
    return {"base": base, "stabilisers": stabilisers, "graphs": [*graphs]}


# Each group is its generators, and their description.
S3 = ["(1,2,3)", "(2,3)"], chain([1, 2], ([1], 2), ([0, 1], 3))
S4 = ["(1,2,3,4)", "(2,3,4)", "(3,4)"], chain([1, 2, 3], ([2], 2), ([1, 2], 3), ([0, 1, 2], 4))
A4 = ["(1,2,3)", "(2,3,4)"], chain([1, 2], ([1], 3), ([0, 1], 4))
SQUARE = ["(1,2,3,4)", "(2,4)"], chain([1, 2], ([1], 2), ([0, 1], 4))
HEXAGON = ["(1,2,3,4,5,6)", "(2,6)(3,5)"], chain([1, 2], ([1], 2), ([0, 1], 6))
S7 = ["(1,2,3,4,5,6,7)", "(1,2)"], described([6], [{"rule": "schreier", "generators": [1], "index": 2}])
S7[1]["jordan"].append({"program": [], "cycle": 1})
PAIRS = ["(1,2)", "(3,4)"], chain([1, 3], ([1], 2), ([0, 1], 2))
TRIVIAL = described([], [])


def symmetries(group, thing, answer, order, search, subgroups=(), program=()):
    evidence = {"by": "search", "group": group[1], "subgroups": [*subgroups], "program": [*program]}
    return about(
        "symmetries", group[0], evidence | {"search": search}, object=thing, answer=answer, order=str(order)
    )


def by_orbit(group, thing, answer, order, generated):
    evidence = {"by": "orbit", "group": group[1], "generated": generated}
    return about("symmetries", group[0], evidence, object=thing, answer=answer, order=str(order))


def carried(group, thing, target, answer, word, subgroups=()):
    evidence = {"member": {"by": "words", "program": [], "words": [word]}, "subgroups": [*subgroups]}
    return about("transporter", group[0], evidence, object=thing, target=target, answer=answer)


def apart(group, thing, target, search=None, known=(), subgroups=(), program=()):
    evidence = {"by": "orbit"}
    if search:
        evidence = {"by": "search", "group": group[1], "subgroups": [*subgroups], "symmetries": [*known]}
        evidence |= {"program": [*program], "search": search}
    return about("transporter", group[0], evidence, object=thing, target=target, answer=None)


def intersection(group, other, answer, order, search):
    evidence = {"group": group[1], "other": other[1], "program": [], "search": search}
    return about("intersection", group[0], evidence, other=other[0], answer=answer, order=str(order))


def classes(group, *rows):
    """A row is an element, its class's size, further generators of its centraliser, and a base."""
    listed = [{"symmetries": known, "program": [], "search": plan(base, True)} for _, _, known, base in rows]
    answer, sizes = [row[0] for row in rows], [str(row[1]) for row in rows]
    return about("classes", group[0], {"group": group[1], "classes": listed}, answer=answer, sizes=sizes)


RING = [[x, x % 7 + 1] for x in range(1, 8)]
TWO_RINGS = [[1, 2], [2, 3], [3, 1], [4, 5], [5, 6], [6, 7], [7, 4]]
RINGS_SYMMETRIES = ["(1,2,3)", "(2,3)", "(4,5,6,7)", "(5,7)"]
A4_CLASSES = [
    ("()", 1, A4[0], [1, 2]),
    ("(1,2)(3,4)", 3, ["(1,3)(2,4)"], [1, 3]),
    ("(1,2,3)", 4, [], [1]),
    ("(1,3,2)", 4, [], [1]),
]
THREE = {"subgroup": ["(1,2,3)"]}
FOUR = {"subgroup": ["(1,2,3,4)"]}
VALID = {
    "set": symmetries(S4, {"set": [1, 2]}, ["(1,2)", "(3,4)"], 4, plan([1, 3])),
    "tuple": symmetries(SQUARE, {"tuple": [1, 5]}, ["(2,4)"], 2, plan([2], graphs=[[0, 0, 1, 3]])),
    "leaves": symmetries(A4, {"cells": [[1, 2], []]}, ["(1,2)(3,4)"], 2, plan([1, 3])),
    "sets": symmetries(A4, {"sets": [[1, 2], [3, 4]]}, ["(1,2)(3,4)", "(1,3)(2,4)"], 4, plan([1, 2], True)),
    "orbitals": symmetries(
        HEXAGON, {"sets": [[1, 2]]}, ["(1,2)(3,6)(4,5)"], 2, plan([1], True, [[0, 0, 1, 2], [1, 0, 2, 3]])
    ),
    "rings": symmetries(S7, {"graph": TWO_RINGS}, RINGS_SYMMETRIES, 48, plan([1, 2, 4, 5])),
    "digraph": symmetries(S4, {"digraph": [[1, 2], [2, 3], [3, 1]]}, ["(1,2,3)"], 3, plan([1])),
    "coloured": symmetries(
        S3, {"coloured": {"graph": [[1, 2], [2, 3], [3, 1]], "cells": [[1]]}}, ["(2,3)"], 2, plan([2])
    ),
    "program": symmetries(
        S3, {"elements": []}, ["(1,2,3)", "(1,2)"], 6, plan([1, 2]), program=[[[0, 1], [1, 1]]]
    ),
    "normaliser": symmetries(S4, FOUR, SQUARE[0], 8, plan([1, 2], graphs=[[2, 1, 1, 2]]), [cyclic(1, 4)]),
    "halves": symmetries(
        S4, {"subgroup": ["(1,2)(3,4)"]}, ["(1,3)(2,4)", "(3,4)"], 8, plan([1, 3]), [cyclic(1, 2)]
    ),
    "coset": symmetries(
        S7,
        {"subgroup": ["(1,2,3)(4,5,6)"]},
        ["(1,2,3)", "(4,5,6)", "(2,3)(5,6)", "(1,4)(2,5)(3,6)"],
        36,
        plan([1, 2, 4], graphs=[[2, 2, 1, 2]]),
        [cyclic(1, 3)],
    ),
    "no-coset": symmetries(
        S4,
        {"subgroup": ["(1,2)"]},
        ["(1,2)", "(3,4)"],
        4,
        plan([1, 3], graphs=[[2, 2, 1, 3]]),
        [cyclic(1, 2)],
    ),
    "loop": symmetries(S3, {"graph": [[1, 1], [2, 3]]}, ["(2,3)"], 2, plan([2])),
    "uneven-sets": symmetries(
        SQUARE, {"sets": [[1], [2], [1, 2, 3]]}, [], 1, plan([], graphs=[[0, 0, 1, 2]])
    ),
    "sets-and-orbitals": symmetries(
        HEXAGON,
        {"sets": [[1, 2], [3, 4], [5, 6]]},
        ["(1,3,5)(2,4,6)", "(1,2)(3,6)(4,5)"],
        6,
        plan([1], graphs=[[0, 0, 1, 2]]),
    ),
    "self-normalising": symmetries(S4, {"subgroup": S4[0]}, S4[0], 24, plan([1, 2, 3]), [S4[1]]),
    "pruned-below": apart(
        SQUARE, {"sets": [[1, 2], [3, 4]]}, {"sets": [[1, 3], [2, 4]]}, plan([1, 3]), ["(2,4)"]
    ),
    "half-members": intersection(SQUARE, A4, ["(1,2)(3,4)", "(1,3)(2,4)"], 4, plan([1, 2, 3])),
    "cycle-types": classes(
        PAIRS, *((x, 1, PAIRS[0], [1, 3]) for x in ("()", "(1,2)", "(3,4)", "(1,2)(3,4)"))
    ),
    "listed": by_orbit(SQUARE, {"element": "(1,3)(2,4)"}, SQUARE[0], 8, SQUARE[1]),
    "carried": carried(S4, {"set": [1, 2]}, {"set": [2, 3]}, "(1,2,3,4)", [[0, 1]]),
    "conjugate": carried(
        S4, THREE, {"subgroup": ["(2,4,3)"]}, "(1,2,3,4)", [[0, 1]], [cyclic(1, 3), cyclic(2, 3)]
    ),
    "not-listed": apart(SQUARE, {"set": [1, 2]}, {"set": [1, 3]}),
    "not-conjugate": apart(A4, {"element": "(1,2,3)"}, {"element": "(1,3,2)"}, plan([1]), ["(1,2,3)"]),
    "not-isomorphic": apart(S7, {"graph": RING}, {"graph": TWO_RINGS}, plan([1, 2]), RINGS_SYMMETRIES),
    "other-order": apart(S4, THREE, FOUR, plan([1, 2]), subgroups=[cyclic(1, 3), cyclic(1, 4)]),
    "intersection": intersection(SQUARE, A4, ["(1,2)(3,4)", "(1,3)(2,4)"], 4, plan([1, 2], True)),
    "classes": classes(A4, *A4_CLASSES),
}
