"""Evidence that Coq can replay, in place of the part of a certificate that rests on a rule that it lacks."""

import json
from collections.abc import Callable

import checker
from certify.checking import verify
from certify.groups.analysis import analyse
from certify.groups.objects import Object
from certify.groups.permutation import Permutation
from certify.proofs.coq.graphs import Graph, graphs_of
from certify.proofs.coq.theorems import SEARCHES, Cycles, Theorem
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, envelope
from certify.queries.membership import sifting_evidence
from certify.queries.search import program, spelt
from certify.search.problems import Ambient, Shape, domain_of
from certify.search.racing import Race
from certify.support.attempt import Attempt, retrying
from certify.support.progress import progress

PROVED_REASONS = ("words", "sifting", "orbit", "parity")


def replayable(theorem: Theorem) -> Theorem:
    """The same claim, and the same evidence as far as the library has its rules."""
    solve = replacement(theorem)
    if solve is None:
        return theorem
    with progress("solving again by rules that Coq has"):
        evidence = retrying(lambda attempt: solve(theorem, attempt), checker.Rejected, 0, elementary=False)
    return Theorem(theorem.claim, evidence)


def replacement(theorem: Theorem) -> Callable[[Theorem, Attempt], Json] | None:
    """The function that finds other evidence, if any is needed."""
    evidence, query = theorem.evidence, theorem.claim["query"]
    if query in SEARCHES:
        return searched if evidence.get("by") == "orbit" else None
    if query == "stabiliser" and evidence["generated"] is None:
        # The answer may be what a normal step left, and Coq's own trees would leave other generators.
        normal = any(step["rule"] == "normal" for step in evidence["group"]["steps"])
        return answer_described if normal and "rebase" not in evidence["group"] else None
    if query == "stabiliser":
        return answer_described if "copies" in evidence["generated"] else None
    return None if theorem.reason.get("by", "sifting") in PROVED_REASONS else by_chain


def by_chain(theorem: Theorem, attempt: Attempt) -> Json:
    """A chain in place of a short reason for an order or a non-member."""
    evidence, structure = theorem.evidence, analyse(permutations(theorem.generators), attempt)
    if theorem.claim["query"] == "order":
        return checked(theorem.claim, {"group": Description(structure, attempt).evidence})
    reason = sifting_evidence(structure, permutations(theorem.others)[evidence.get("outsider", 0)], attempt)
    return checked(theorem.claim, evidence | {"reason": reason} if "outsider" in evidence else reason)


def answer_described(theorem: Theorem, attempt: Attempt) -> Json:
    """A stabiliser's evidence, with a description of the answer's own group."""
    generated = Description(analyse(permutations(theorem.others), attempt), attempt).evidence
    return checked(theorem.claim, theorem.evidence | {"generated": generated})


def searched(theorem: Theorem, attempt: Attempt) -> Json:
    """A search in place of a listed orbit. It has its own symmetries, so an answer keeps its description."""
    generators, things = permutations(theorem.generators), list(map(as_object, graphs_of(theorem)))
    domain = domain_of(generators, *things)
    whole, shapes = Ambient(domain, generators, attempt), [Shape(domain, each, attempt) for each in things]
    if theorem.claim["query"] == "symmetries":
        search, known = Race([whole], attempt).symmetries(*shapes)
    else:
        search, _, known = Race([whole], attempt).transporter(*shapes)
    evidence: Json = {
        "by": "search",
        "group": Description(whole.structure, attempt).evidence,
        "subgroups": [],
    }
    evidence |= {"program": program(known), "search": search.path.evidence()}
    symmetries = spelt(domain, known.generators)
    if theorem.claim["query"] == "transporter":
        return checked(theorem.claim, evidence | {"symmetries": symmetries})
    checked(theorem.claim | {"answer": symmetries}, evidence)
    return evidence | {"symmetries": symmetries, "generated": theorem.evidence["generated"]}


def checked(claim: Json, evidence: Json) -> Json:
    """The evidence, once the checker has accepted it."""
    verify(json.dumps(envelope(claim, evidence)))
    return evidence


def permutations(listed: list[Cycles]) -> list[Permutation]:
    """Those of a claim, for the solver."""
    return list(map(Permutation.from_cycles, listed))


def as_object(graph: Graph) -> Object:
    """A graph, for the solver."""
    edges = Object("digraph" if graph.directed else "graph", tuple(map(tuple, graph.pairs)))
    return Object("coloured", (edges, Object("cells", tuple(map(tuple, graph.cells)))))
