"""Whole commands, check included, beside GAP's `Size`: python -m benchmarks.commands FILE ...

For each group: `certify order`, and `certify stabiliser` for five random points.
"""

import argparse
from pathlib import Path
from random import Random

import certify
from benchmarks.orders import figures, run_gap
from benchmarks.timing import CERTIFY, Run, run

HEADINGS = "group|points|order s|peak MB|stabiliser s|times the order|GAP's Size s|GAP over order"


def seconds(done: Run) -> str:
    """The time of a run, or why it gave no answer."""
    return (
        f">{done.seconds:.0f}" if done.status is None else "failed" if done.status else f"{done.seconds:.1f}"
    )


def row(path: Path, options: argparse.Namespace) -> str:
    """One group's figures."""
    points = sorted(certify.read_group(path).support())
    order = run(*CERTIFY, "order", path, timeout=options.timeout, check=False)
    cells = [path.stem, f"{len(points):,}", seconds(order), f"{order.megabytes:.0f}", "-", "-", "-", "-"]
    if order.status == 0 and options.points:
        chosen = Random(0).sample(points, options.points)
        fixing = run(*CERTIFY, "stabiliser", path, *chosen, timeout=options.timeout, check=False)
        cells[4:6] = seconds(fixing), f"{fixing.seconds / order.seconds:.1f}"
    if gap := run_gap(path, options.gap_timeout):
        size = figures(gap).get("solve", gap.seconds)
        if order.status == gap.status == 0 and figures(gap)["order"] not in order.output.split():
            raise SystemExit(f"{path}: the systems disagree on the order")
        cells[6] = f"{size:.1f}" if gap.status == 0 else seconds(gap)
        if order.status == 0 and not gap.status:
            cells[7] = f"{'>' * (gap.status is None)}{size / order.seconds:.1f}"
    return f"| {' | '.join(cells)} |"


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", metavar="FILE")
    parser.add_argument("--points", type=int, default=5, help="for the stabiliser; 0 leaves it out")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each command")
    parser.add_argument("--gap-timeout", type=float, default=60, help="seconds for GAP; 0 leaves it out")
    options = parser.parse_args()
    print("| " + HEADINGS.replace("|", " | ") + " |\n|---" + "|--:" * HEADINGS.count("|") + "|")
    for path in options.paths:
        print(row(path, options), flush=True)


if __name__ == "__main__":
    main()
