"""Symmetries, transporters, intersections and classes, by each kind of reason."""

import certify
from tests.proofs.readback import Case

S4, A5 = ["(1,2,3,4)", "(1,2)"], ["(1,2,3,4,5)", "(1,2,3)"]
S7, SQUARE = ["(1,2,3,4,5,6,7)", "(1,2)"], ["(1,2,3,4)", "(1,3)"]
A6 = [A5[0], "(4,5,6)"]
GRID = ["(1,2,3)(4,5,6)(7,8,9)", "(1,2)(4,5)(7,8)", "(1,4,7)(2,5,8)(3,6,9)", "(1,4)(2,5)(3,6)"]
FANO = [[1, 2, 4], [2, 3, 5], [3, 4, 6], [4, 5, 7], [5, 6, 1], [6, 7, 2], [7, 1, 3]]
RING = [[i, i % 7 + 1] for i in range(1, 8)]
TWO_RINGS = [[1, 2], [2, 3], [3, 1], [4, 5], [5, 6], [6, 7], [7, 4]]
TREE = [[1, 2], [1, 3], [3, 4], [1, 5], [5, 6], [6, 7]]
GRAPHS = [f"Γ_{{{i}}}" for i in range(1, 5)]  # which are defined in words


def solved(name, query, *arguments):
    return Case(name, lambda: getattr(certify, query)(*arguments).certificate, query, GRAPHS)


def cases():
    yield solved("orbit", "symmetries", S4, {"set": [1, 2]})
    yield solved("design", "symmetries", S7, {"sets": FANO})
    yield solved("cases", "symmetries", S7, {"graph": TWO_RINGS})
    yield solved("isolated", "symmetries", S7, {"graph": TREE})
    yield solved("orbitals", "symmetries", GRID, {"cells": [[1, 2], [4]]})
    yield solved("normaliser", "symmetries", A5, {"subgroup": ["(1,2,3,4,5)"]})
    yield solved("coset", "symmetries", ["(1,2,3,4,5,6)", "(1,2)"], {"subgroup": ["(1,2,3)(4,5,6)"]})
    yield solved("yes", "transporter", S4, {"tuple": [1, 2]}, {"tuple": [3, 1]})
    yield solved("groups", "transporter", S4, {"subgroup": ["(1,2,3)"]}, {"subgroup": ["(2,4,3)"]})
    yield solved("orders", "transporter", S4, {"subgroup": ["(1,2,3)"]}, {"subgroup": ["(1,2)"]})
    yield solved("parts", "transporter", S7, {"elements": S7}, {"elements": []})
    yield solved("degrees", "transporter", S7, {"graph": RING[1:]}, {"graph": TREE})
    yield solved("cycle-type", "transporter", S4, {"element": "(1,2)"}, {"element": "(1,2,3)"})
    yield solved("orbit", "transporter", SQUARE, {"set": [1, 2]}, {"set": [1, 3]})
    yield solved("cases", "transporter", S7, {"digraph": RING}, {"digraph": TWO_RINGS})
    yield solved("leaves", "transporter", A6, {"element": A5[0]}, {"element": "(1,3,5,2,4)"})
    yield solved("cases", "intersection", SQUARE, ["(1,2,3)", "(2,3,4)"])
    yield solved("trivial", "intersection", ["(1,2)"], ["(2,3)"])
    yield solved("twins", "classes", A5)
    yield solved("trivial", "classes", ["()"])
