"""permcert: answers about permutation groups, each with a certificate that the checker has accepted.

The names here and in `certify.audit` are the public interface; docs/spec/reference.md lists them.
"""

import importlib
from types import ModuleType

from certify.api import word_claims as _  # noqa: F401  (for its records)
from certify.api.black_boxes import CommutativityTest, abelian_black_box, abelian_matrices
from certify.api.coxeter import coxeter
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
from certify.api.stabilisers import base, order, stabiliser, stabilizer
from certify.api.structure import abelian, nilpotent, normal, solvable
from certify.api.words import DiameterBound, diameter, identities, word, words_for
from certify.notation import read_group
from certify.records.result import Result, check
from certify.support.errors import InputError, LimitError
from checker import Rejected

__all__ = [
    "center",
    "centraliser",
    "centralizer",
    "centre",
    "classes",
    "conjugate",
    "intersection",
    "normaliser",
    "normalizer",
    "symmetries",
    "transporter",
    "CommutativityTest",
    "DiameterBound",
    "InputError",
    "LimitError",
    "Rejected",
    "Result",
    "abelian",
    "abelian_black_box",
    "abelian_matrices",
    "base",
    "check",
    "closure",
    "coxeter",
    "diameter",
    "follows",
    "identities",
    "learn",
    "member",
    "nilpotent",
    "normal",
    "orbit",
    "order",
    "protocol",
    "read_group",
    "solvable",
    "stabiliser",
    "stabilizer",
    "subgroup",
    "tree",
    "word",
    "words_for",
]


def __getattr__(name: str) -> ModuleType:
    """`certify.audit` is loaded when it is first used."""
    if name != "audit":
        raise AttributeError(f"module 'certify' has no attribute {name!r}")
    return importlib.import_module("certify.audit")
