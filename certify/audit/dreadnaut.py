"""Judging the generators and the group size that nauty's dreadnaut prints for a graph."""

import re
from dataclasses import replace
from decimal import Decimal, localcontext
from typing import Any

from certify.audit.files import text_of
from certify.groups.graphs import Graph, as_question
from certify.groups.objects import Object
from certify.groups.permutation import Group, Permutation
from certify.notation.graphs import read_graph
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.result import Result
from certify.records.verdicts import REFUTED, Verdict, brief, confirmed, guarded, refuted
from certify.support.errors import InputError
from certify.support.remarks import remark

SUMMARY = re.compile(r"^[> ]*\d+ orbits?; grpsize=(\d+|\d+\.\d+e\d{1,9}); (\d+) gens?;", re.MULTILINE)
GENERATOR = re.compile(r"^(?:> )*(?:Gen\S* #\d+: )?([( ]\d[\d ()]*(?:\n {3}[\d ()]+)*)$", re.MULTILINE)
CYCLES = re.compile(r"(?:\(\d+(?:\s+\d+)+\)\s*)+")


def verdicts(output: Any, source: Any, seed: int) -> list[Verdict]:
    """One verdict on the generators, if they were printed, and one on the size."""
    text, found = text_of(output), []
    graph, summaries = read_graph(source), list(SUMMARY.finditer(text))
    if len(summaries) != 1:
        raise InputError(
            f"one run of dreadnaut is needed, with its line grpsize=; there are {len(summaries)}"
        )
    summary, printed = summaries[0], list(GENERATOR.finditer(text, 0, summaries[0].start()))
    if len(printed) not in (0, int(summary[2])):
        raise InputError(
            f"dreadnaut reports {summary[2]} generators, and {len(printed)} stand before that line"
        )
    group, (thing,) = as_question(graph)
    generators = numbered([each[1] for each in printed], graph, thing)
    right = solve(Claim("symmetries", group, object=thing), seed)
    if printed or not int(summary[2]):
        line = text.count("\n", 0, [*printed, summary][0].start()) + 1
        verdict = guarded(judge_generators, generators, thing, right, seed)
        found.append(replace(verdict, line=line, question="generators of the graph's automorphisms"))
    line = text.count("\n", 0, summary.start()) + 1
    size = replace(judge_size(summary[1], right), line=line, question="number of the graph's automorphisms")
    if (
        "[fixing partition]" in text
        and not graph.colours
        and any(each.verdict == REFUTED for each in [*found, size])
    ):
        raise InputError("dreadnaut kept a partition, and the graph has no colours; give its input, with f=")
    return [*found, size]


def numbered(printed: list[str], graph: Graph, thing: Object) -> list[Permutation]:
    """The generators on the graph's own numbers. dreadnaut counts from 0 unless it is told $=1."""
    points, vertices = {int(x) for each in printed for x in re.findall(r"\d{1,9}", each)}, set(graph.vertices)
    first = min(vertices, default=0)
    shifts = [0] + [2 * first - 1] * (first <= 1 and max(vertices, default=0) == first + len(vertices) - 1)
    readings = [
        [permutation(each, shift) for each in printed]
        for shift in shifts
        if {x + shift for x in points} <= vertices
    ]
    if not readings:
        raise InputError(
            f"dreadnaut's output names {min(points - vertices)}, which is no vertex of the graph"
        )
    if not points <= vertices:
        remark(f"dreadnaut numbered the vertices from {1 - first}, and the graph does from {first}")
    elif len(readings) > 1 and outsider(readings[0], thing) and not outsider(readings[1], thing):
        raise InputError(f"dreadnaut seems to number the vertices from {1 - first}; run it after $={first}")
    return readings[0]


def permutation(printed: str, shift: int) -> Permutation:
    """A generator in cycles or, under the option p, as its images."""
    points = [int(x) + shift for x in re.findall(r"\d{1,9}", printed)]
    if len(set(points)) < len(points) or ("(" in printed and not CYCLES.fullmatch(printed)):
        raise InputError(f"{brief(printed, 60)} is no permutation")
    if "(" not in printed:
        return Permutation.from_mapping(dict(zip(sorted(points), points, strict=True)))
    return Permutation.from_cycles(
        [int(x) + shift for x in each.split()] for each in re.findall(r"\((.*?)\)", printed, re.DOTALL)
    )


def outsider(generators: list[Permutation], thing: Object) -> Permutation | None:
    """The first that is no automorphism."""
    return next((each for each in generators if thing.image(each.mapping()).key() != thing.key()), None)


def judge_generators(generators: list[Permutation], thing: Object, right: Result, seed: int) -> Verdict:
    """Automorphisms generate them all if their group has the right order."""
    claimed, whole = [*map(str, generators)], right.claim["order"]
    if wrong := outsider(generators, thing):
        return refuted(claimed, f"{brief(str(wrong))} is no automorphism", right)
    own = solve(Claim("symmetries", Group.of(generators), object=thing), seed)
    if own.claim["order"] != whole:
        return refuted(
            claimed,
            f"these generate a group of order {brief(own.claim['order'])}, not {brief(whole)}",
            right,
            own,
        )
    return confirmed(claimed, right, own)


def judge_size(printed: str, right: Result) -> Verdict:
    """A large size is printed in floating point, and is right if it is within one of its last digit."""
    order = right.claim["order"]
    with localcontext(Emax=10**10):
        error = Decimal(10) ** int(Decimal(printed).as_tuple().exponent) if "e" in printed else 0
        if abs(Decimal(order) - Decimal(printed)) <= error:
            return confirmed(printed, right)
    return replace(refuted(printed, f"the graph has {brief(order)} automorphisms", right), answer=order)
