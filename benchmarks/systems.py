"""For `benchmarks.orders`: one order by permcert or SymPy, timed in this process, or the script for GAP."""

import json
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

import certify
from benchmarks.timing import Clock
from certify.groups.permutation import Group
from certify.queries import stabilisers
from certify.queries.envelope import Json
from certify.records.result import derived, serialise
from certify.support.attempt import Attempt

RUNS = 9  # at most; no new run starts after a second
GAP_PROGRAM = """
SetPrintFormattingStatus("*stdout*", false);;
gens := [{generators}];; times := [];;
repeat
  group := Group(gens, ());; start := NanosecondsSinceEpoch();; used := Runtime();;
  order := Size(group);; Add(times, NanosecondsSinceEpoch() - start); used := Runtime() - used;
until Length(times) = {runs} or Sum(times) > 10^9;
Sort(times);;
Print("{{\\"cpu\\": ", used, "e-3, ");
Print("\\"order\\": \\"", order, "\\", \\"solve\\": ", times[QuoInt(Length(times) + 1, 2)], "e-9}}\\n");
QUIT;
"""
Run = tuple[str, dict[str, float]]  # the order, and the measurements


def by_permcert(group: Group, seed: int) -> Run:
    """Solving, and all the rest up to an accepted certificate. Retries count."""
    solving = 0.0

    def solve(attempt: Attempt) -> Json:
        nonlocal solving
        clock = Clock()
        try:
            return stabilisers.order(group, attempt)
        finally:
            solving += clock.seconds

    clock = Clock()
    result = derived(solve, seed, elementary=False)[0]
    checking = clock.seconds - solving
    return result.answer, {
        "solve": solving,
        "check": checking,
        "bytes": len(serialise(result.certificate["evidence"])),
    }


def by_sympy(group: Group, seed: int) -> Run:
    """`PermutationGroup.order()` on a new group object."""
    from sympy.combinatorics import Permutation, PermutationGroup

    number = {point: i for i, point in enumerate(sorted(group.support()))}
    mappings = [each.mapping() for each in group.generators]
    fresh = PermutationGroup([Permutation([number[each.get(x, x)] for x in number]) for each in mappings])
    clock = Clock()
    order = fresh.order()
    return str(order), {"solve": clock.seconds}


def measure(system: Callable[[Group, int], Run], group: Group) -> Json:
    """The order, and the median of each measurement."""
    runs: list[Run] = []
    while len(runs) < RUNS and sum(each["solve"] + each.get("check", 0) for _, each in runs) < 1:
        runs.append(system(group, len(runs)))
    return {"order": runs[0][0], "points": len(group.support())} | {
        key: median(each[key] for _, each in runs) for key in runs[0][1]
    }


if __name__ == "__main__":
    import numpy  # noqa: F401  (imports are no part of any system's time)

    sys.set_int_max_str_digits(0)
    given = certify.read_group(Path(sys.argv[2]))
    if sys.argv[1] == "gap":
        print(GAP_PROGRAM.format(generators=",\n".join(map(str, given.generators)), runs=RUNS))
    else:
        print(json.dumps(measure({"permcert": by_permcert, "sympy": by_sympy}[sys.argv[1]], given)))
