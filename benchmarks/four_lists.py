"""The four-list search, each command as a whole process.

python -m benchmarks.four_lists DATA [--parts cube2 twenty fourteen identities] [--count N]

DATA holds groups/cube2.txt and groups/cube3.txt, and words/ with cube2-targets.txt, cube2-shortest.txt
and cube3-targets.txt.
"""

import argparse
import json
import tempfile
from collections import Counter
from pathlib import Path
from random import Random
from statistics import median
from typing import Any

from benchmarks.timing import CERTIFY, Run, run
from certify.notation import read_element, read_group


def certify(*arguments: object) -> Run:
    """Run a command with an empty cache, so that nothing is resumed."""
    with tempfile.TemporaryDirectory() as cache:
        return run(*CERTIFY, *arguments, "--json", environment={"PERMCERT_CACHE": cache})


def claims(done: Run) -> list[Any]:
    """What a command claimed."""
    return list(map(json.loads, done.output.splitlines()))


def summarise(title: str, runs: list[Run]) -> None:
    """The median and the extremes."""
    times = [each.seconds for each in runs]
    print(
        f"{title}, {len(runs)} runs: median {median(times):.1f} s ({min(times):.1f} to {max(times):.1f}), "
        f"{median(each.cpu_seconds for each in runs):.1f} s of CPU, "
        f"at most {max(each.megabytes for each in runs):.0f} MB"
    )


def cube2(data: Path, _count: int) -> None:
    """All targets in one command, against the known lengths."""
    done = certify(
        "word", data / "groups/cube2.txt", "--targets", data / "words/cube2-targets.txt", "--shortest"
    )
    known = map(int, (data / "words/cube2-shortest.txt").read_text().split())
    right = sum(
        claim["shortest"] and claim["length"] == n for claim, n in zip(claims(done), known, strict=True)
    )
    print(f"cube2: {right} of {len(claims(done))} certified shortest at the known length, {done}")


def on_the_cube(title: str, data: Path, targets: list[str], *options: object) -> None:
    """A command for each target, in face turns."""
    runs = []
    for target in targets:
        runs.append(certify("word", data / "groups/cube3.txt", target, "--metric", "powers", *options))
        print(f"  length {claims(runs[-1])[0]['length']}: {runs[-1]}", flush=True)
    summarise(title, runs)


def twenty(data: Path, count: int) -> None:
    """Random positions within 20 face turns."""
    targets = (data / "words/cube3-targets.txt").read_text().split()[:count]
    on_the_cube("within 20 face turns", data, targets, "--max-length", 20)


def fourteen(data: Path, count: int) -> None:
    """Shortest words for scrambles of 14 turns, of which no two neighbours commute."""
    group, random, targets = read_group(data / "groups/cube3.txt"), Random(0), []
    faces = dict(zip(group.names, group.generators, strict=True))
    for _ in range(min(count, 5)):
        turns = [random.choice(group.names)]
        while len(turns) < 14:
            last = faces[turns[-1]]
            turns.append(random.choice([name for name, face in faces.items() if face * last != last * face]))
        targets.append(str(read_element(" ".join(f"{name}^{random.randint(1, 3)}" for name in turns), group)))
    on_the_cube("shortest for 14 turns", data, targets, "--shortest")


def identities(data: Path, _count: int) -> None:
    """The classes of the cube's identities up to 16 face turns."""
    done = certify("identities", data / "groups/cube3.txt", "--metric", "powers", "--max-length", 16)
    print(f"identities by length: {dict(Counter(map(len, claims(done)[0]['answer'])))}, {done}")


def main() -> None:
    """Run the chosen parts, after one search that leaves the kernels compiled."""
    parts = {part.__name__: part for part in (cube2, twenty, fourteen, identities)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--count", type=int, default=20, help="the most targets for the cube")
    chosen = parser.parse_args()
    print(f"warm-up: {certify('identities', chosen.data / 'groups/cube3.txt', '--max-length', 12)}")
    for name in chosen.parts:
        parts[name](chosen.data, chosen.count)


if __name__ == "__main__":
    main()
