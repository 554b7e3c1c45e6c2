"""The orders of a folder of groups by permcert, GAP and SymPy side by side, as a Markdown table."""

import argparse
import json
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from benchmarks.timing import CERTIFY, GAP, Run, run

INSIDE = (sys.executable, "-m", "benchmarks.systems")
HEADINGS = "group|points|solve ms|check ms|evidence kB|command s|peak MB|GAP ms|GAP MB|SymPy ms|SymPy MB"


def attempted(*command: object, timeout: float) -> Run | None:
    """A run that may fail; None if it is left out."""
    return run(*command, timeout=timeout, check=False) if timeout and shutil.which(str(command[0])) else None


def figures(done: Run | None) -> dict[str, Any]:
    """The measurements on the last line of a run that succeeded."""
    return json.loads(done.output.splitlines()[-1]) if done and done.status == 0 else {}


def milliseconds(done: Run | None, key: str) -> str:
    """One measurement, or why there is none."""
    if done is None or done.status != 0:
        return "-" if done is None else "failed" if done.status else f">{1000 * int(done.seconds):,}"
    value = 1000 * figures(done)[key]
    return f"{value:,.0f}" if value >= 10 else f"{value:.1f}"


def run_gap(path: Path, timeout: float) -> Run | None:
    """`Size(Group(gens))`, with GAP's default options."""
    with tempfile.NamedTemporaryFile("w", suffix=".g") as script:
        print(run(*INSIDE, "gap", path).output if timeout else "", file=script, flush=True)
        return attempted(*GAP, script.name, timeout=timeout)


def compare(path: Path, options: argparse.Namespace) -> float | None:
    """Print one row. Gives permcert's solving time over GAP's, if GAP took at most a second."""
    whole = run(*CERTIFY, "order", path, timeout=options.timeout, check=False)
    ours = attempted(*INSIDE, "permcert", path, timeout=options.timeout)
    gap = run_gap(path, options.gap_timeout)
    sympy = attempted(*INSIDE, "sympy", path, timeout=options.sympy_timeout)
    if len({found["order"] for found in map(figures, (ours, gap, sympy)) if found}) > 1:
        raise SystemExit(f"{path}: the systems disagree on the order")
    own, theirs = figures(ours), figures(gap)
    cells = [path.stem, f"{own.get('points', 0):,}", milliseconds(ours, "solve"), milliseconds(ours, "check")]
    cells.append(f"{own['bytes'] / 1000:.1f}" if own else "-")
    cells += [f"{whole.seconds:.2f}" if whole.status == 0 else "failed", f"{whole.megabytes:.0f}"]
    for peer in (gap, sympy):
        cells += [milliseconds(peer, "solve"), f"{peer.megabytes:.0f}" if peer and figures(peer) else "-"]
    print("| " + " | ".join(cells) + " |", flush=True)
    return float(own["solve"] / theirs["solve"]) if own and theirs and theirs["solve"] <= 1 else None


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "paths", type=Path, nargs="+", metavar="FOLDER", help="a folder of .txt groups, or one file"
    )
    parser.add_argument("--timeout", type=float, default=300, help="seconds for permcert")
    parser.add_argument("--gap-timeout", type=float, default=60, help="seconds for GAP; 0 leaves it out")
    parser.add_argument("--sympy-timeout", type=float, default=40, help="seconds for SymPy; 0 leaves it out")
    options = parser.parse_args()
    files = [
        each for path in options.paths for each in (sorted(path.glob("*.txt")) if path.is_dir() else [path])
    ]
    if not files or not all(each.is_file() for each in files):
        parser.error("give folders that hold .txt groups, or such files")
    print("| " + HEADINGS.replace("|", " | ") + " |\n|---" + "|--:" * HEADINGS.count("|") + "|")
    if ratios := [ratio for path in files if (ratio := compare(path, options))]:
        mean = geometric_mean(ratios)
        print(
            f"\nWhere GAP takes at most 1 s ({len(ratios)} groups), solving takes {mean:.2f} times as long."
        )


if __name__ == "__main__":
    main()
