"""In one sentence, why a verified answer holds. The certificate's proof says the rest."""

from certify.checking import verify
from certify.groups.permutation import Permutation
from certify.notation.cycles import split_cycles
from certify.queries.envelope import Json
from certify.records.verdicts import brief


def permutation(cycles: str) -> Permutation:
    """A permutation as a verified claim writes it."""
    return Permutation.from_cycles(split_cycles(cycles))


def outside(element: str, evidence: Json, group: str = "the group") -> str:
    """Why an element is no member."""
    if evidence["by"] == "orbit":
        point = evidence["point"]
        cause = f"it takes {point} to {permutation(element).mapping()[point]}, which no member does"
    elif evidence["by"] == "parity":
        cause = "it is odd, and every generator is even"
    elif evidence["by"] == "invariant" and any(evidence["weights"]):
        kept = "parity" if evidence["modulus"] == 2 else f"twist, modulo {evidence['modulus']},"
        cause = f"it changes a {kept} that every generator conserves"
    elif evidence["by"] == "invariant":
        cause = "it breaks up blocks of points, or their cyclic order, which every generator keeps"
    else:
        cause = "it does not sift through a complete stabiliser chain"
    return f"{brief(element)} is not in {group}: {cause}"


def inside(claim: Json, evidence: Json) -> str:
    """How the members were shown to be so."""
    if evidence["by"] == "sifting":
        return "sifts through a stabiliser chain of the group"
    if len(evidence["words"]) == 1 and not evidence["program"] and 0 < len(evidence["words"][0]) <= 20:
        letters = (
            claim["names"][i] + (f"^{power}" if power != 1 else "") for i, power in evidence["words"][0]
        )
        return f"is the product {' '.join(letters)}"
    return "is a product of the group's generators" if any(evidence["words"]) else "is the identity"


def member_reason(certificate: Json) -> str:
    """For an element."""
    claim, evidence = certificate["claim"], certificate["evidence"]
    if "state" in claim:
        return "no member takes the state to the goal"
    if not isinstance(claim["element"], str):
        return "no member has these images"
    if claim["answer"]:
        return f"{brief(claim['element'])} {inside(claim, evidence)}"
    return outside(claim["element"], evidence)


def subgroup_reason(certificate: Json) -> str:
    """For a subgroup, and for a normal one."""
    claim, evidence = certificate["claim"], certificate["evidence"]
    if claim["answer"] and claim["query"] == "normal":
        return "each of its generators lies in the group, and their conjugates by the group's lie in it"
    if claim["answer"]:
        return f"each of its generators {inside(claim, evidence)}"
    element = claim["subgroup"][evidence["outsider"]]
    if evidence.get("conjugator") is None:
        return outside(element, evidence["reason"])
    by = claim["generators"][evidence["conjugator"]]
    conjugate = str(permutation(by) ** -1 * permutation(element) * permutation(by))
    return f"{brief(element)}^{brief(by)} = {outside(conjugate, evidence['reason'], 'the subgroup')}"


def ways(evidence: Json) -> str:
    """The counts of the arrangements, such as 8!, 3^8 / 3."""
    counts = []
    for step in evidence["steps"]:
        blocks, cyclic = step["layer"]["blocks"], step["layer"]["cyclic"]
        each = f"{len(blocks[0])}{'' if cyclic else '!'}" + f"^{len(blocks)}" * (len(blocks) > 1)
        counts.append(each + f" / {step['modulus']}" * (step["modulus"] > 1))
    return brief(", ".join(counts))


def order_reason(certificate: Json) -> str:
    """For an order."""
    evidence = certificate["evidence"]
    if evidence.get("by") == "cyclic" and evidence["index"] == 1:
        return "the group is cyclic, and its order is the lcm of the lengths of one element's cycles"
    if evidence.get("by") == "cyclic":
        return f"the group has a normal cyclic subgroup of index {evidence['index']}"
    if evidence.get("by") == "counting":
        return f"the ways to place and turn its pieces give subgroups with the indices {ways(evidence)}"
    group = evidence["group"]
    indices = brief(" * ".join(str(step["index"]) for step in reversed(group["steps"])))
    if wreaths := sum("factor" in step for step in group["jordan"]):
        also = "" if wreaths == len(group["jordan"]) else ", alternating sections by Jordan's theorem"
        return f"the group has verified wreath or direct factors{also}, and a verified chain for the rest"
    if group["jordan"]:
        return "the group has alternating sections, by Jordan's theorem, and a verified chain for the rest"
    return f"a verified chain of subgroups has the indices {indices}" if indices else "the group is trivial"


def property_reason(certificate: Json) -> str:
    """For abelian, nilpotent and solvable."""
    query, evidence = certificate["claim"]["query"], certificate["evidence"]
    if evidence.get("by") == "commuting":
        return "the generators commute" if evidence["central"] else "the group is trivial"
    if evidence.get("by") == "series":
        orders = brief(", ".join(str(step["index"]) for step in evidence["steps"]))
        kind = "central" if query == "nilpotent" else "subnormal"
        return f"the group has a {kind} series with cyclic factors of orders {orders}"
    first, *_, last = verify(certificate, record=True).steps
    points, (a, b, c) = first.values["setting"].space.points, last.values["orders"]
    x, y = (
        brief(str(Permutation.from_mapping({int(p): int(points[i]) for p, i in pairs})))
        for pairs in (zip(points, last.values[key], strict=False) for key in "xy")
    )
    if query == "solvable":
        return f"the members {x}, {y} and their product have the coprime orders {a}, {b} and {c}"
    orders = f" have the coprime orders {a} and {b}, yet" if query == "nilpotent" else ""
    return f"the members {x} and {y}{orders} do not commute"
