"""Lengths and times for positions with like pieces: python -m benchmarks.positions GROUP STATES GOAL

STATES has a colouring on each line. The table is built afresh, and the checker verifies every word.
"""

import argparse
import os
import resource
import tempfile
from pathlib import Path
from statistics import mean

from benchmarks.timing import Clock
from certify.api.words import answer, solving
from certify.notation import read_group
from certify.notation.puzzles.reading import PositionReader
from certify.words.options import Options


def main() -> None:
    """Solve each state, and time the first apart from the others."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("group", type=Path)
    parser.add_argument("states", type=Path)
    parser.add_argument("goal")
    parser.add_argument("--effort", type=int)
    options = parser.parse_args()
    group = read_group(options.group)
    first, *others = PositionReader(options.group, group, options.goal).positions(options.states)
    with (
        tempfile.TemporaryDirectory() as cache,
        solving(group, Options(effort=options.effort), None) as solver,
    ):
        os.environ["PERMCERT_CACHE"], clock = cache, Clock()
        lengths = [answer(solver, first).claim["length"]]
        print(f"the table and the first state: {clock.read()}", flush=True)
        clock = Clock()
        lengths += [answer(solver, position).claim["length"] for position in others]
        print(f"each other state: {clock.read(max(1, len(others)))}")
    print(f"mean {mean(lengths):.1f}, most {max(lengths)}, of {len(lengths)} states")
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024} MB")


if __name__ == "__main__":
    main()
