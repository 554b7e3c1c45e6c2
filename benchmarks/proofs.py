"""The length of the proofs that give a reason, and what finding it costs beside a chain."""

import argparse
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from random import Random

import certify
from benchmarks.timing import Clock
from certify.groups.analysis import analyse
from certify.groups.permutation import Group, Permutation
from certify.queries import stabilisers
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.support.attempt import Attempt

NAMED = {
    "cyclic": "(1,2,3)(4,5), (6,7,8,9,10)",
    "D12": "D12",
    "S9": "S9",
    "A9": "A9",
    "S3 wr S3": "(1,2), (1,2,3), (1,4,7)(2,5,8)(3,6,9), (1,4)(2,5)(3,6)",
    "M11": "M11",
}
POSITIONS = {"flipped edge": "(2,31)", "twisted corner": "(1,30,46)", "swapped edges": "(2,5)(31,39)"}
COPIES, PRODUCTS, RUNS = 5, 4, 9


def disguised(group: Group, others: Sequence[Permutation], seed: int) -> tuple[Group, list[Permutation]]:
    """A copy with the points relabelled, and some generators multiplied by others."""
    random, points, generators = Random(seed), sorted(group.support()), list(group.generators)
    by = Permutation.from_mapping(dict(zip(points, random.sample(points, len(points)), strict=True)))
    for i, j in (random.sample(range(len(generators)), 2) for _ in range(PRODUCTS)):
        generators[i] *= generators[j]
    return Group.of(by**-1 * each * by for each in generators), [by**-1 * each * by for each in others]


def lines(group: Group, others: Sequence[Permutation]) -> int:
    """Those of the text proof of the order, or about the one other element."""
    result = certify.member(group, others[0]) if others else certify.order(group)
    return len(result.proof().splitlines())


def by_chain(group: Group, attempt: Attempt) -> Json:
    """The certificate that the solver gives when it finds no reason."""
    structure = analyse(group.generators, attempt)
    evidence = {"group": Description(structure, attempt).evidence}
    return about(group, "order", evidence, answer=stabilisers.in_decimal(structure.factors()))


def milliseconds(solve: Callable[[Attempt], Json]) -> str:
    """The median CPU time to solve and check."""
    times = []
    for seed in range(RUNS):
        clock = Clock()
        certify.check(solve(Attempt(Random(seed))))
        times.append(clock.cpu_seconds)
    return f"{1000 * sorted(times)[RUNS // 2]:.1f}"


def row(name: str, group: Group, *others: Permutation) -> str:
    """One row of the table."""
    longest = max(lines(*disguised(group, others, seed)) for seed in range(COPIES))
    solvers = () if others else (stabilisers.order, by_chain)
    times = [milliseconds(partial(solve, group)) for solve in solvers] or ["", ""]
    return "| " + " | ".join([name, str(lines(group, others)), str(longest), *times]) + " |"


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="*", metavar="FILE", help="further groups")
    options = parser.parse_args()
    print("| claim | lines | lines, disguised | ms | ms by a chain |\n|---|--:|--:|--:|--:|")
    for name, given in [*NAMED.items(), *((path.stem, path) for path in options.files)]:
        print(row(name, certify.read_group(given)), flush=True)
    for name, cycles in POSITIONS.items():
        print(row(name, certify.read_group("Rubik"), *certify.read_group(cycles).generators))


if __name__ == "__main__":
    main()
