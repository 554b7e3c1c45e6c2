"""Whole commands, check included, beside GAP's `Size`: python -m benchmarks.commands FILE ...

For each group: `certify order`, and `certify stabiliser` for five random points.
"""

import argparse
from functools import partial
from pathlib import Path
from random import Random
from statistics import median

import certify
from benchmarks.orders import figures, run_gap
from benchmarks.timing import CERTIFY, Run, run

HEADINGS = "group|points|order s|peak MB|stabiliser s|GAP's Size s|all of GAP s"


def row(path: Path, options: argparse.Namespace) -> str:
    """One group's figures. The three programs take turns, so that a slow spell of the machine hits all."""

    def seconds(done: Run) -> float:
        return done.cpu_seconds if options.cpu else done.seconds

    def shown(runs: list[Run]) -> str:
        if not runs or any(done.status for done in runs):
            return "failed" if runs else "-"
        return f"{'>' * any(done.status is None for done in runs)}{median(map(seconds, runs)):.1f}"

    points, orders, stabilisers, gaps = sorted(certify.read_group(path).support()), [], [], []
    chosen = Random("points").sample(points, options.points)  # not the seed that relabelled the group
    for seed in range(options.runs):
        command = partial(run, *CERTIFY, timeout=options.timeout, check=False)
        orders.append(order := command("order", path, "--seed", seed))
        if order.status == 0 and chosen:
            stabilisers.append(command("stabiliser", path, *chosen, "--seed", seed))
        if gap := run_gap(path, options.gap_timeout):
            if order.status == gap.status == 0 and figures(gap)["order"] not in order.output.split():
                raise SystemExit(f"{path}: the systems disagree on the order")
            gaps.append(gap)
    sizes = [figures(gap)["cpu" if options.cpu else "solve"] for gap in gaps if figures(gap)]
    cells = [path.stem, f"{len(points):,}", shown(orders), f"{max(each.megabytes for each in orders):.0f}"]
    cells += [shown(stabilisers), f"{median(sizes):.1f}" if sizes else "-", shown(gaps)]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+", metavar="FILE")
    parser.add_argument("--points", type=int, default=5, help="for the stabiliser; 0 leaves it out")
    parser.add_argument("--runs", type=int, default=1, help="each with another seed; the median is shown")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each command")
    parser.add_argument("--gap-timeout", type=float, default=60, help="seconds for GAP; 0 leaves it out")
    parser.add_argument("--cpu", action="store_true", help="give CPU times, which suit a busy machine")
    options = parser.parse_args()
    print("| " + HEADINGS.replace("|", " | ") + " |\n|---" + "|--:" * HEADINGS.count("|") + "|")
    for path in options.paths:
        print(row(path, options), flush=True)


if __name__ == "__main__":
    main()
