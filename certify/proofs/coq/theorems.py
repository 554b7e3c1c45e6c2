"""A claim and its evidence, read for the templates.

Coq trusts none of the evidence, so a fault in it can only make a file fail to compile.
"""

from dataclasses import dataclass

from certify.queries.envelope import Json

QUERIES = ("member", "subgroup", "orbit", "tree", "order", "base", "stabiliser")
SEARCHES = ("symmetries", "transporter")  # which are covered for graphs

Cycles = list[list[int]]  # as the claim writes them


@dataclass(frozen=True)
class Theorem:
    """A claim and its evidence, as a certificate holds them."""

    claim: Json
    evidence: Json

    @property
    def generators(self) -> list[Cycles]:
        """Those of G."""
        return list(map(read_cycles, self.claim["generators"]))

    @property
    def others(self) -> list[Cycles]:
        """The element, the subgroup's generators, or the permutations of the answer."""
        key = {"member": "element", "subgroup": "subgroup"}.get(self.claim["query"], "answer")
        if key == "answer" and self.claim["query"] not in ("stabiliser", *SEARCHES):
            return []
        listed = self.claim[key] or []
        return list(map(read_cycles, [listed] if isinstance(listed, str) else listed))

    @property
    def reason(self) -> Json:
        """The evidence, or its part about the one element that is no member."""
        reason: Json = self.evidence.get("reason", self.evidence)
        return reason


def read_cycles(text: str) -> Cycles:
    """The cycles in a string that the checker has accepted."""
    return [list(map(int, cycle.split(","))) for cycle in text[1:-1].split(")(") if cycle]


def depths(tree: Json) -> list[int]:
    """How far each point of a Schreier vector is from the root."""
    children: dict[int | None, list[int]] = {}
    for point, parent in zip(tree["orbit"], tree["parent"], strict=True):
        children.setdefault(parent, []).append(point)
    reached = [(root, 0) for root in children[None]]
    for point, depth in reached:  # the list grows as it is read
        reached += [(child, depth + 1) for child in children.get(point, [])]
    depth_of = dict(reached)
    return [depth_of[point] for point in tree["orbit"]]
