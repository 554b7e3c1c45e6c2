"""A forgery for each hypothesis of the search lemma and of the queries that use it."""

from tests.helpers.forging import Forgery, changed
from tests.helpers.searches import (
    A4,
    A4_CLASSES,
    FOUR,
    HEXAGON,
    RING,
    RINGS_SYMMETRIES,
    S3,
    S4,
    S7,
    SQUARE,
    THREE,
    TRIVIAL,
    TWO_RINGS,
    VALID,
    apart,
    by_orbit,
    carried,
    chain,
    classes,
    cyclic,
    intersection,
    plan,
    symmetries,
)

HAS_ONE = "a case that should have no solution has one"
NOT_ISOLATED = "the base does not isolate every point"
NOT_KEPT = "a symmetry does not preserve the object"
NO_MEMBER = "does not sift"
PAIR = {"set": [1, 2]}


def too_small():
    """A proper subgroup, with its true order, by every way in which a search might overlook the rest."""
    yield "top-level", symmetries(S4, PAIR, ["(3,4)"], 2, plan([1, 3])), HAS_ONE
    yield "last-level", symmetries(S4, PAIR, ["(1,2)"], 2, plan([1, 3])), HAS_ONE
    yield "diagonal", symmetries(S4, PAIR, ["(1,2)(3,4)"], 2, plan([1, 3])), HAS_ONE
    yield "trivial", symmetries(A4, PAIR, [], 1, plan([1, 2], True)), HAS_ONE
    yield "short-base", symmetries(S4, PAIR, ["(1,2)"], 2, plan([1])), NOT_ISOLATED
    yield "repeated-base", symmetries(S4, PAIR, ["(1,2)"], 2, plan([1, 1], True)), NOT_ISOLATED
    yield "graph-as-object", symmetries(S4, PAIR, [], 1, plan([], graphs=[[0, 0, 1, 3]])), NOT_ISOLATED
    yield (
        "moved-graph",
        symmetries(HEXAGON, {"set": [1, 3, 5]}, ["(2,6)(3,5)"], 2, plan([1, 2], True, [[1, 0, 2, 3]])),
        HAS_ONE,
    )
    yield "rings", symmetries(S7, {"graph": TWO_RINGS}, RINGS_SYMMETRIES[:3], 24, plan([1, 2, 4, 5])), HAS_ONE
    yield (
        "sets-in-order",
        symmetries(S4, {"sets": [[1, 2], [3, 4]]}, ["(1,2)", "(3,4)"], 4, plan([1, 3])),
        HAS_ONE,
    )
    yield "edges-as-arcs", symmetries(S3, {"graph": [[1, 2]]}, [], 1, plan([1])), HAS_ONE
    arc = plan([1, 2], graphs=[[2, 1, 1, 2]])
    yield "centraliser-as-normaliser", symmetries(S4, FOUR, ["(1,2,3,4)"], 4, arc, [cyclic(1, 4)]), HAS_ONE
    halves = {"subgroup": ["(1,2)(3,4)"]}
    yield (
        "orbits-in-order",
        symmetries(S4, halves, ["(1,2)", "(3,4)"], 4, plan([1, 3]), [cyclic(1, 2)]),
        HAS_ONE,
    )
    kept = ["(1,2,3)", "(4,5,6)", "(1,4)(2,5)(3,6)"]
    yield (
        "coset-as-element",
        changed(changed(VALID["coset"], "claim.answer", kept), "claim.order", "18"),
        HAS_ONE,
    )
    yield "meet", intersection(SQUARE, A4, ["(1,3)(2,4)"], 2, plan([1, 2], True)), HAS_ONE
    yield "listed", by_orbit(S4, PAIR, ["(1,2)"], 2, cyclic(1, 2)), "too small a group"


def too_large():
    yield "moves-object", symmetries(S4, PAIR, S4[0], 24, plan([1, 2, 3])), NOT_KEPT
    yield "arcs-as-edges", symmetries(S3, {"digraph": [[1, 2]]}, ["(1,2)"], 2, plan([])), NOT_KEPT
    yield "cells-in-no-order", symmetries(S3, {"cells": [[1], [2]]}, ["(1,2)"], 2, plan([])), NOT_KEPT
    yield "not-normalising", symmetries(S4, THREE, S4[0], 24, plan([1, 2]), [cyclic(1, 3)]), NOT_KEPT
    yield "outside-group", symmetries(A4, PAIR, ["(1,2)", "(3,4)"], 4, plan([1, 3])), NO_MEMBER
    yield "outside-symmetric", symmetries(S3, {"set": [4, 5]}, ["(4,5)"], 2, plan([1, 2])), "the group fixes"
    padded = A4[0], A4[1] | {"base": [1, 2, 3]}
    yield "taken-for-symmetric", symmetries(padded, PAIR, ["(1,2)", "(3,4)"], 4, plan([1, 3])), NO_MEMBER
    yield "outside-first", intersection(A4, SQUARE, SQUARE[0], 8, plan([1, 2])), NO_MEMBER
    yield "outside-second", intersection(SQUARE, A4, SQUARE[0], 8, plan([1, 2])), NO_MEMBER
    yield "listed-moves-object", by_orbit(SQUARE, PAIR, ["(2,4)"], 2, cyclic(2, 2)), NOT_KEPT
    yield "listed-outside", by_orbit(SQUARE, PAIR, ["(1,2)"], 2, cyclic(1, 2)), NO_MEMBER
    yield "listed-subgroup", by_orbit(S3, THREE, ["(1,2,3)"], 3, cyclic(1, 3)), "cannot be listed"
    for name in ("set", "listed", "intersection"):
        yield f"{name}-order", changed(VALID[name], "claim.order", "16"), "the group has order"


def transporters():
    other = {"set": [2, 3]}
    yield "in-orbit", apart(SQUARE, PAIR, other), "in the object's orbit"
    yield "found", apart(SQUARE, PAIR, other, plan([1, 3])), HAS_ONE
    yield "found-late", apart(A4, PAIR, {"set": [3, 4]}, plan([1, 3])), HAS_ONE
    yield (
        "isomorphic",
        apart(S7, {"graph": RING}, {"graph": [[x, (x + 1) % 7 + 1] for x in range(1, 8)]}, plan([1, 2])),
        HAS_ONE,
    )
    yield "prunes-by-outsider", apart(A4, PAIR, PAIR, plan([1, 3]), ["(3,4)"]), NO_MEMBER
    yield "prunes-by-source", apart(S4, PAIR, other, plan([1, 3]), ["(1,2)"]), NOT_KEPT
    yield "prunes-out-of-play", apart(S4, PAIR, other, plan([1, 3]), ["(8,9)"]), "not in play"
    groups, inverse = [cyclic(1, 3)] * 2, {"subgroup": ["(1,3,2)"]}
    yield "same-subgroup", apart(A4, THREE, inverse, plan([1, 2]), subgroups=groups), HAS_ONE
    yield "subgroups-listed", apart(A4, THREE, inverse), "subgroups must have length 2"
    yield "wrong-image", carried(S4, PAIR, {"set": [3, 4]}, "(1,2,3,4)", [[0, 1]]), "does not take the object"
    yield "no-member", carried(A4, PAIR, other, "(1,2,3,4)", [[0, 1]]), "does not evaluate"
    larger = {"subgroup": S3[0]}
    yield (
        "into-larger",
        carried(S4, THREE, larger, "()", [], [cyclic(1, 3), S3[1]]),
        "does not take the object",
    )
    mixed, four = {"subgroup": ["(1,2)(3,4)", "(1,2)"]}, {"subgroup": ["(1,2)(3,4)", "(1,3)(2,4)"]}
    both = [chain([3, 1], ([1], 2), ([0, 1], 2)), chain([1], ([0, 1], 4))]
    yield "one-generator-inside", carried(S4, mixed, four, "()", [], both), "does not take the object"
    for images in [2, 4, 1], [3, 1, 2], [4, 3, 2]:
        forged = apart(S4, {"tuple": [1, 2, 3]}, {"tuple": images}, plan([1, 2, 3], True))
        yield f"found-by-stabilisers-{images[0]}", forged, HAS_ONE
    for name, cycle in ("first", "(9,1)"), ("last", "(1,9)"):
        yield f"{name}-point-out-of-play", apart(S4, PAIR, other, plan([1, 3]), [cycle]), "not in play"
    yield "orbit-with-more", changed(VALID["not-listed"], "evidence.group", TRIVIAL), "unknown key"
    yield "kinds", apart(S4, PAIR, {"cells": [[1, 2]]}), "different kinds"


def conjugacy():
    identity, involution, three, inverse = A4_CLASSES
    yield "class-missing", classes(A4, identity, involution, three), "do not fill the group"
    yield "class-twice", classes(A4, identity, involution, three, ("(2,4,3)", 4, [], [2])), HAS_ONE
    yield "classes-fused", classes(A4, identity, involution, ("(1,2,3)", 8, [], [1])), "another size"
    yield "class-too-large", classes(A4, identity, ("(1,2)(3,4)", 6, [], [1, 3]), three), HAS_ONE
    yield "class-outside", classes(A4, identity, ("(1,2)", 6, [], [1, 3]), three, inverse), NO_MEMBER
    yield (
        "class-unlisted",
        changed(VALID["classes"], "claim.sizes", ["1", "3", "8"]),
        "sizes must have length 4",
    )


def malformed():
    graphs = "evidence.search.graphs"
    yield "deep-graph", changed(VALID["set"], graphs, [[1, 0, 2, 3]]), "level must be less than 1"
    yield "graph-of-no-group", changed(VALID["set"], graphs, [[0, 1, 2, 3]]), "group must be less than 1"
    yield "early-arc", changed(VALID["normaliser"], graphs, [[1, 1, 1, 2]]), "not yet known"
    yield "backward-arc", changed(VALID["coset"], graphs, [[2, 2, 2, 1]]), "not yet known"
    yield "late-arc", changed(VALID["normaliser"], graphs, [[3, 1, 1, 2]]), "level must be less than 3"
    yield "two-keys", changed(VALID["set"], "claim.object.tuple", [1]), "an object has one key"
    yield "object-as-list", changed(VALID["set"], "claim.object", ["set"]), "an object has one key"
    yield "coloured-as-number", changed(VALID["coloured"], "claim.object.coloured", 1), "must be an object"
    yield "graph-of-third-group", changed(VALID["coset"], graphs, [[2, 3, 1, 2]]), "must be less than 3"
    yield "long-edge", changed(VALID["digraph"], "claim.object.digraph.0", [1, 2, 3]), "must have length 2"
    yield "wrong-subgroup", changed(VALID["normaliser"], "evidence.subgroups", [TRIVIAL]), NO_MEMBER
    yield "smaller-group", changed(VALID["leaves"], "evidence.group", TRIVIAL), NO_MEMBER


def forgeries():
    for family in (too_small, too_large, transporters, conjugacy, malformed):
        yield from (Forgery(*each) for each in family())
