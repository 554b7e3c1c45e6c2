"""Where each query and each kind of step is checked. A claim loads only the modules that it uses.

A rejection may list a table's names, and stored corpora quote rejections: so new rows go at the end.
"""

from importlib import import_module
from typing import Any

QUERIES = {
    "member": "elementary.membership.check_member",
    "subgroup": "elementary.membership.check_subgroup",
    "orbit": "elementary.orbits.check_orbit",
    "tree": "elementary.orbits.check_tree",
    "order": "elementary.stabilisers.check_order",
    "base": "elementary.stabilisers.check_base",
    "stabiliser": "elementary.stabilisers.check_stabiliser",
    "abelian": "structure.properties.check_property",
    "nilpotent": "structure.properties.check_property",
    "solvable": "structure.properties.check_property",
    "normal": "structure.properties.check_normal",
    "word": "words.flat.check_word",
    "word-within": "words.flat.check_word_within",
    "identities": "words.flat.check_identities",
    "coxeter": "words.coxeter.check_coxeter",
    "learn": "learning.systems.check_learn",
    "follows": "learning.systems.check_follows",
    "closure": "learning.closure.check_closure",
    "protocol": "learning.closure.check_protocol",
    "symmetries": "search.queries.check_symmetries",
    "transporter": "search.queries.check_transporter",
    "intersection": "search.queries.check_intersection",
    "classes": "search.queries.check_classes",
    "orbits": "structure.transitivity.check_orbits",
    "transitivity": "structure.transitivity.check_transitivity",
    "primitive": "structure.transitivity.check_primitive",
    "blocks": "structure.transitivity.check_blocks",
    "equal": "structure.subgroups.check_equal",
    "index": "structure.subgroups.check_index",
    "sylow": "structure.subgroups.check_sylow",
    "cyclic": "structure.subgroups.check_cyclic",
    "normal-closure": "structure.normal_subgroups.check_normal_closure",
    "derived": "structure.normal_subgroups.check_derived",
    "perfect": "structure.normal_subgroups.check_perfect",
    "homomorphism": "structure.homomorphisms.check_homomorphism",
    "kernel": "structure.homomorphisms.check_kernel",
    "preimage": "structure.homomorphisms.check_preimage",
    "action": "structure.actions.check_action",
    "simple": "structure.simplicity.check_simple",
    "composition": "structure.simplicity.check_composition",
}
STEPS = {
    "schreier": "elementary.schreier.check_schreier",
    "double-coset": "rules.double_cosets.check_double_cosets",
    "normal": "rules.normal_step.check_normal_step",
    "block-double-coset": "rules.double_cosets.check_double_cosets",
}
ORDERS = {"cyclic": "rules.cyclic.check_cyclic", "counting": "rules.counting.check_counting"}
REDUCTIONS = {"jordan": "rules.jordan.Quotient", "wreath": "rules.wreath.Wreath"}


def rule(row: str) -> Any:
    """The function or class that a row of a table names."""
    module, _, name = row.rpartition(".")
    return getattr(import_module(f".{module}", __package__), name)
