"""Whole commands, check included, beside GAP's `Size`: python -m benchmarks.commands FILE ...

For each group: `certify order`, and `certify stabiliser` for five random points.
"""

import argparse
from pathlib import Path
from random import Random

import certify
from benchmarks.orders import figures, run_gap
from benchmarks.timing import CERTIFY, Run, run

HEADINGS = "group|points|order s|peak MB|stabiliser s|GAP's Size s|all of GAP s"


def row(path: Path, options: argparse.Namespace) -> str:
    """One group's figures."""

    def seconds(done: Run) -> float:
        return done.cpu_seconds if options.cpu else done.seconds

    def shown(done: Run) -> str:
        return "failed" if done.status else f"{'>' * (done.status is None)}{seconds(done):.1f}"

    points = sorted(certify.read_group(path).support())
    order = run(*CERTIFY, "order", path, timeout=options.timeout, check=False)
    cells = [path.stem, f"{len(points):,}", shown(order), f"{order.megabytes:.0f}", "-", "-", "-"]
    if order.status == 0 and options.points:
        chosen = Random("points").sample(points, options.points)  # not the seed that relabelled the group
        cells[4] = shown(run(*CERTIFY, "stabiliser", path, *chosen, timeout=options.timeout, check=False))
    if gap := run_gap(path, options.gap_timeout):
        if order.status == gap.status == 0 and figures(gap)["order"] not in order.output.split():
            raise SystemExit(f"{path}: the systems disagree on the order")
        cells[5:] = (
            f"{figures(gap)['cpu' if options.cpu else 'solve']:.1f}" if figures(gap) else "-",
            shown(gap),
        )
    return f"| {' | '.join(cells)} |"


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", metavar="FILE")
    parser.add_argument("--points", type=int, default=5, help="for the stabiliser; 0 leaves it out")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each command")
    parser.add_argument("--gap-timeout", type=float, default=60, help="seconds for GAP; 0 leaves it out")
    parser.add_argument("--cpu", action="store_true", help="give CPU times, which suit a busy machine")
    options = parser.parse_args()
    print("| " + HEADINGS.replace("|", " | ") + " |\n|---" + "|--:" * HEADINGS.count("|") + "|")
    for path in options.paths:
        print(row(path, options), flush=True)


if __name__ == "__main__":
    main()
