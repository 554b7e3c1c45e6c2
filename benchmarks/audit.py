"""Time `certify audit` on claims about random groups of degree up to 12, half of them wrong.

Usage: python -m benchmarks.audit FOLDER [--claims 10000]

The claims are written to FOLDER, and kept for later runs. SymPy supplies the right answers.
"""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random
from typing import Any

from sympy.combinatorics import Permutation, PermutationGroup

from benchmarks.timing import CERTIFY, run
from certify.support.files import write_atomically

TARGET_SECONDS = 15
Row = tuple[str, dict[str, Any], Any, Any]  # a query, its own fields, a right answer and a wrong one


def text(permutation: Any) -> str:
    """Cycles, as a claim writes them."""
    return "".join(f"({','.join(map(str, cycle))})" for cycle in permutation.cyclic_form) or "()"


def random_permutation(degree: int, random: Random) -> Any:
    """Half move all points at random; the others move a few, which gives groups of many kinds."""
    points = random.sample(range(degree), degree if random.random() < 0.5 else random.randint(2, degree))
    images = dict(zip(points, random.sample(points, len(points)), strict=True))
    return Permutation([images.get(point, point) for point in range(degree)])


def rows(random: Random) -> Iterator[Row]:
    """A claim of each kind about one random group."""
    degree = random.randint(4, 12)
    generators = [random_permutation(degree, random) for _ in range(random.randint(2, 3))]
    group, other, point = PermutationGroup(generators), random_permutation(degree, random), degree // 2
    letters = [(random.randrange(len(generators)), random.randint(1, 3)) for _ in range(6)]
    member = Permutation.rmul(*(generators[i] ** power for i, power in reversed(letters)))
    word, subgroup = (
        [[f"a{i + 1}", power] for i, power in letters],
        PermutationGroup([member, other][: 1 + point % 2]),
    )
    inside, listed = all(map(group.contains, subgroup.generators)), list(map(text, subgroup.generators))
    normal = inside and all(subgroup.contains(h ^ g) for h in subgroup.generators for g in generators)
    orbit, fixing = sorted(group.orbit(point)), list(map(text, group.stabilizer(point).generators))
    shared = {"generators": list(map(text, generators))}
    truths: list[tuple[str, dict[str, Any], bool]] = [
        ("member", {"element": text(other)}, group.contains(other)),
        ("subgroup", {"subgroup": listed}, inside),
        ("normal", {"subgroup": listed}, normal),
        *((query, {}, getattr(group, f"is_{query}")) for query in ("abelian", "solvable", "nilpotent")),
    ]
    for query, own, right in truths:
        yield query, shared | own, bool(right), not right
    yield "order", shared, str(group.order()), str(2 * group.order())
    yield "orbit", shared | {"point": point}, orbit, orbit[1:]
    if group.stabilizer(point).order() > 1:
        yield "stabiliser", shared | {"points": [point]}, fixing, ["()"]
        yield "base", shared, group.base, [point]
    if not generators[0].is_Identity:
        yield "word", shared | {"element": text(member)}, word, [*word, ["a1", 1]]


def claims(random: Random) -> Iterator[str]:
    """Lines without end. The id of each is the verdict that it should get."""
    while True:
        for query, own, right, wrong in rows(random):
            verdict, answer = random.choice([("confirmed", right), ("refuted", wrong)])
            yield json.dumps({"id": verdict, "query": query, **own, "answer": answer}) + "\n"


def main() -> int:
    """Run the command once, and compare every verdict with the expected one."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--claims", type=int, default=10_000)
    options = parser.parse_args()
    path = options.folder / f"claims-{options.claims}.jsonl"
    if not path.exists():
        options.folder.mkdir(parents=True, exist_ok=True)
        write_atomically(path, "".join(islice(claims(Random(0)), options.claims)))
    done = run(*CERTIFY, "audit", "--json", path, check=False)
    verdicts = list(map(json.loads, done.output.splitlines()))
    right = sum(each["verdict"] == each.get("id") for each in verdicts)
    print(f"{dict(Counter(each['verdict'] for each in verdicts))}; {right} of {options.claims} as expected")
    print(f"{done} (target: {TARGET_SECONDS} s for 10,000)")
    return int(right != options.claims)


if __name__ == "__main__":
    sys.exit(main())
