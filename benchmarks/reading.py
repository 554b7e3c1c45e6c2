"""How long groups take to read, in each notation: `python -m benchmarks.reading FOLDER`."""

import argparse
import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.timing import Clock
from certify.groups.permutation import Group, Permutation
from certify.notation import read_group

SMALL_GROUPS = 10_000


def spellings(group: Group) -> dict[str, str]:
    """The group as each system writes it."""
    written = [str(each) for each in group.generators]
    mappings, degree = [each.mapping() for each in group.generators], max(group.support())
    images = [[mapping.get(x, x) for x in range(1, degree + 1)] for mapping in mappings]
    gap = f"G := Group([{', '.join(written)}]);"
    braces = [each.replace(")(", "},{").replace("(", "{{").replace(")", "}}") for each in written]
    return {
        "named cycles": "\n".join(map(" = ".join, zip(group.names, written, strict=True))),
        "GAP, wrapped at 78 columns": "\\\n".join(gap[i : i + 78] for i in range(0, len(gap), 78)),
        "Magma": f"G := PermutationGroup< {degree} | {', '.join(written)} >;",
        "SymPy": f"PermutationGroup({', '.join('Permutation' + each for each in written)})",
        "Sage": f"PermutationGroup({[list(each.cycles) for each in group.generators]})",
        "Mathematica": f"PermutationGroup[{{{', '.join(f'Cycles[{each}]' for each in braces)}}}]",
        "JSON image lists": json.dumps(images),
        "CSV": "\n".join(",".join(map(str, row)) for row in images),
    }


def small_groups() -> list[list[str]]:
    """Pairs of random permutations of 12 points."""
    random, points = Random(0), range(1, 13)
    mappings = (dict(zip(points, random.sample(points, 12), strict=True)) for _ in range(2 * SMALL_GROUPS))
    written = [str(Permutation.from_mapping(mapping)) for mapping in mappings]
    return [written[i : i + 2] for i in range(0, len(written), 2)]


def seconds(work: Callable[[], object]) -> float:
    """The least CPU time of three runs."""
    times = []
    for _ in range(3):
        clock = Clock()
        work()
        times.append(clock.cpu_seconds)
    return min(times)


def main() -> None:
    """Print a line for each notation."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="a folder of groups, of which the largest file is used")
    group = read_group(max(parser.parse_args().folder.glob("*.txt"), key=lambda path: path.stat().st_size))
    for name, text in spellings(group).items():
        if read_group(text).generators != group.generators:
            raise SystemExit(f"{name} is misread")
        print(f"{name:28} {len(text) / 1e6:4.1f} MB {seconds(partial(read_group, text)):5.2f} s")
    lists = small_groups()
    print(
        f"{SMALL_GROUPS:,} lists of two cycle strings {seconds(lambda: list(map(read_group, lists))):5.2f} s"
    )


if __name__ == "__main__":
    main()
