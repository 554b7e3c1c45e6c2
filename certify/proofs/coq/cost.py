"""About how long coqc will take, so that a hopeless file is refused and not written.

The rates are rough. benchmarks/coq.py prints each estimate beside what it measures.
"""

from collections.abc import Iterator
from typing import NamedTuple

from certify.groups.permutation import Word
from certify.proofs.coq.graphs import graphs_of
from certify.proofs.coq.theorems import Theorem
from certify.queries.envelope import Json
from certify.support.errors import LimitError

MAX_SECONDS = 1800
MAX_BYTES = 8 * 10**9

SECONDS_A_BIT = 1.5e-8  # of a point whose image is looked up
SECONDS_A_NUMERAL = 5e-4
SECONDS_AN_ORDER = 2.5e-6  # times its digits to the power 1.6
BYTES_A_NODE = 100  # of a table, with the garbage collector's margin
BYTES_A_NUMERAL = 10_000
REFINEMENT = 100  # the products that a level of a search is worth, for each arc at a vertex
MULTIPLIED_OUT = 64  # a tree on at most so many points keeps an element for each, as does a Schreier step's


class Work(NamedTuple):
    """Some products of tables, the tables that are kept, the numerals read, and a bound on the degree."""

    products: float
    tables: int = 0
    numerals: int = 0
    degree: float = float("inf")


def require_affordable(theorem: Theorem) -> None:
    """Raise `LimitError` unless coqc can be expected to finish."""
    seconds, memory = estimate(theorem)
    if seconds > MAX_SECONDS:
        cause = f"take some {seconds / 60:,.0f} minutes, and the limit is {MAX_SECONDS // 60}"
    elif memory > MAX_BYTES:
        cause = f"need some {memory / 1e9:,.1f} GB, and the limit is {MAX_BYTES / 1e9:.0f}"
    else:
        return
    raise LimitError(f"the certificate is verified, but is too large for a Coq proof: coqc would {cause}")


def estimate(theorem: Theorem) -> tuple[float, float]:
    """The seconds and bytes that coqc needs, beyond those for the library.

    A table is a binary trie, so large points that lie far apart cost more.
    """
    claim, permutations = theorem.claim, theorem.generators + theorem.others
    written = [point for each in permutations for cycle in each for point in cycle]
    written += [point for graph in graphs_of(theorem) for each in graph.pairs + graph.cells for point in each]
    points = {0, *written}
    bits = sum(point.bit_length() + 1 for point in points)
    nodes = max(len(points), bits - len(points) * len(points).bit_length())
    length = max(1, bits / (16 * len(points)))
    numerals = len(written) + len(points) * {"orbit": 1, "tree": 4}.get(claim["query"], 0)
    digits = len(claim["answer"] if claim["query"] == "order" else claim.get("order", ""))
    seconds, memory = SECONDS_AN_ORDER * digits**1.6, 0.0
    for work in [Work(0, 0, numerals), *work_of(theorem, len(permutations), len(points))]:
        share = min(1, work.degree / len(points))
        seconds += work.products * share * (bits + nodes) * SECONDS_A_BIT
        seconds += work.numerals * length * SECONDS_A_NUMERAL
        memory += work.tables * share * nodes * BYTES_A_NODE + work.numerals * length * BYTES_A_NUMERAL
    return seconds, memory


def work_of(theorem: Theorem, elements: int, points: int) -> Iterator[Work]:
    """That of each part of the evidence, for a claim with so many permutations and points."""
    reason = theorem.reason
    yield program_work(reason.get("program", []) + reason.get("words", []))
    if "search" in reason:  # only the own cases are counted, since the evidence does not tell of the others
        levels, degree = len(reason["search"]["base"]) + 1, 2 + len(graphs_of(theorem)[0].pairs) * 2 / points
        yield Work(degree * (REFINEMENT * levels + 2 * elements), 4 * levels)
    for group in filter(None, [None if "search" in reason else reason.get("group"), reason.get("generated")]):
        yield from group_work(group, elements, whole=True)


def program_work(words: list[Word]) -> Work:
    """An element has two tables, and powers go by squaring."""
    letters = [abs(power) for word in words for _, power in word]
    products = sum(2 * (power.bit_length() + power.bit_count() - 1) for power in letters)
    return Work(products, 2 * len(words), 2 * len(letters))


def group_work(group: Json, elements: int, whole: bool) -> Iterator[Work]:
    """Unless the chain acts on the `whole` set of points, its degree is guessed from its orbits."""
    for reduction in group["jordan"]:
        yield program_work(reduction["program"])
        for factor in reduction.get("groups", []):
            yield from group_work(factor, elements, whole=False)
    steps, (products, tables, numerals, degree) = group["steps"], program_work(group["program"])
    if group["jordan"] or not whole:
        degree = 2 * sum(step["index"] for step in steps)
    sift = 0  # the products in one, through the chain so far
    for done, step in enumerate(steps):
        index, count = step["index"], len(step.get("generators", []))
        flat = index <= MULTIPLIED_OUT or step["rule"] == "schreier"
        if step["rule"] == "schreier":
            products += index * count * (sift + 3)
        elif step["rule"] == "normal":
            products += 4 * (done + index.bit_length()) + sift
        else:
            suborbits = len(step["suborbits"]) + 2
            products += (suborbits * count + len(step["further"]) * min(index, suborbits**2)) * (sift + 12)
        tables += 2 * index if flat else 2 * index.bit_length()
        sift += 1 if flat else index.bit_length() // 2
    yield Work(products + tables + elements * sift, tables, numerals, degree)
