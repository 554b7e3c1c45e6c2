"""permcert: answers about permutation groups, each with a certificate that the checker has accepted.

The names here and in `certify.audit` are the public interface; docs/spec/reference.md lists them.
"""

import importlib
from types import ModuleType

from certify.api import word_claims as _  # noqa: F401  (for its records)
from certify.api.actions import action
from certify.api.black_boxes import CommutativityTest, abelian_black_box, abelian_matrices
from certify.api.coxeter import coxeter
from certify.api.graphs import automorphisms, isomorphic
from certify.api.homomorphisms import homomorphism, kernel, preimage
from certify.api.learning import closure, follows, learn, protocol
from certify.api.membership import member, subgroup
from certify.api.orbits import orbit, tree
from certify.api.search import (
    center,
    centraliser,
    centralizer,
    centre,
    classes,
    conjugate,
    intersection,
    normaliser,
    normalizer,
    symmetries,
    transporter,
)
from certify.api.simplicity import composition, simple
from certify.api.stabilisers import base, order, stabiliser, stabilizer
from certify.api.structure import abelian, nilpotent, normal, solvable
from certify.api.subgroups import cyclic, derived, equal, index, normal_closure, perfect, sylow
from certify.api.transitivity import blocks, orbits, primitive, transitivity
from certify.api.words import DiameterBound, diameter, identities, word, words_for
from certify.notation import read_group
from certify.records.result import Result, check
from certify.support.errors import InputError, LimitError
from checker import Rejected

__all__ = [
    "CommutativityTest",
    "DiameterBound",
    "InputError",
    "LimitError",
    "Rejected",
    "Result",
    "abelian",
    "abelian_black_box",
    "abelian_matrices",
    "action",
    "automorphisms",
    "base",
    "blocks",
    "center",
    "centraliser",
    "centralizer",
    "centre",
    "check",
    "classes",
    "closure",
    "composition",
    "conjugate",
    "coxeter",
    "cyclic",
    "derived",
    "diameter",
    "equal",
    "follows",
    "homomorphism",
    "identities",
    "index",
    "intersection",
    "isomorphic",
    "kernel",
    "learn",
    "member",
    "nilpotent",
    "normal",
    "normal_closure",
    "normaliser",
    "normalizer",
    "orbit",
    "orbits",
    "order",
    "perfect",
    "preimage",
    "primitive",
    "protocol",
    "read_group",
    "simple",
    "solvable",
    "stabiliser",
    "stabilizer",
    "subgroup",
    "sylow",
    "symmetries",
    "transitivity",
    "transporter",
    "tree",
    "word",
    "words_for",
]


def __getattr__(name: str) -> ModuleType:
    """`certify.audit` is loaded when it is first used."""
    if name != "audit":
        raise AttributeError(f"module 'certify' has no attribute {name!r}")
    return importlib.import_module("certify.audit")
