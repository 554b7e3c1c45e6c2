"""The Coq library: which of its files an argument needs, and their text."""

import re
from collections.abc import Iterable
from functools import cache

from certify.proofs.environment import BUILT_IN

NEEDS = re.compile(r"\A\(\*\*[^*]*Needs: ([\w, ]+)\.")  # in the comment that opens a file

# The file that proves each name that the evidence or the proof of a theorem may use.
PROVED_IN = {
    "Chain": "chains",
    "Schreier": "schreier",
    "DoubleCosets": "double_cosets",
    "Normal": "normal_step",
    "Rebase": "base_change",
    "Jordan": "jordan",
    "Wreath": "wreath",
    "LeavesOrbit": "leaves_orbit",
    "Parity": "alone_odd",
    "member_sound": "members",
    "subgroup_sound": "members",
    "nonmember_sound": "nonmembers",
    "nonsubgroup_sound": "nonmembers",
    "orbit_sound": "orbit",
    "tree_sound": "tree",
    "order_sound": "order",
    "long_order_sound": "long_order",
    "base_sound": "order",
    "stabiliser_sound": "stabiliser",
    "isomorphic_sound": "isomorphisms",
    "nonisomorphic_sound": "search",
    "automorphisms_sound": "search",
    "automorphisms_by_order_sound": "same_order",
}


@cache
def source(name: str) -> str:
    """The text of a file of the library."""
    return next((BUILT_IN / "coq").rglob(f"{name}.v")).read_text(encoding="utf-8")


def files_for(words: Iterable[str]) -> list[str]:
    """The files behind those of the words that are the library's."""
    used = set(words)
    return with_needs(name for word, name in PROVED_IN.items() if word in used)


def with_needs(names: Iterable[str]) -> list[str]:
    """Some files and all that they need, each once and after those that it needs."""
    found: dict[str, None] = {}

    def add(name: str) -> None:
        if name not in found:
            needs = NEEDS.search(source(name))
            for needed in needs[1].split(", ") if needs else []:
                add(needed)
            found[name] = None

    for name in names:
        add(name)
    return list(found)
