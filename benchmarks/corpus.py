"""The paper's 1,600 problems solved and checked, and the table of docs/figures.md.

python -m benchmarks.corpus corpus/papers
"""

import argparse
import json
from pathlib import Path
from statistics import mean

import certify
from benchmarks.timing import CERTIFY, Clock, run

TARGET_SECONDS = 10
ROWS = [
    *(f"evaluation/{count}-of-sym{degree}" for degree in (5, 8) for count in (2, 4)),
    *(f"runs/{name}" for name in ("a5", "a8", "m11")),
]


def whole_run(folder: Path) -> None:
    """Time the command as a user runs it, start-up included."""
    done = run(*CERTIFY, "corpus", "check", folder, "--solve")
    print(f"{done.output}{done} (target {TARGET_SECONDS} s)")


def lines(proof: str) -> int:
    """The lines of a text proof that are not blank."""
    return sum(bool(line.strip()) for line in proof.splitlines())


def row(path: Path, proofs: int) -> str:
    """For members and for non-members: how many, the mean lines of a proof, and the mean CPU time."""
    claims = [json.loads(line)["claim"] for line in path.read_text().splitlines()]
    cells = [path.stem]
    for answer, details in ((True, ["normal"]), (False, ["normal", "full"])):
        clock = Clock()
        results = [
            certify.member(each["generators"], each["element"]) for each in claims if each["answer"] is answer
        ]
        milliseconds = 1000 * clock.cpu_seconds / len(results)
        lengths = (mean(lines(each.proof(detail=detail)) for each in results[:proofs]) for detail in details)
        cells += [str(len(results)), *(f"{length:.1f}" for length in lengths), f"{milliseconds:.1f}"]
    cells.append(f"{mean(int(certify.order(each['generators'])) for each in claims):.1f}")
    return f"| {' | '.join(cells)} |"


def main() -> None:
    """Print the time, and then the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--proofs", type=int, default=400, help="the most to measure for a cell; 0 for no table"
    )
    options = parser.parse_args()
    whole_run(options.folder / "evaluation")
    if options.proofs:
        certify.member("(1,2,3), (1,2)", "(1,3)").proof()  # so that no row pays for the imports
        print("| problems | members | lines | ms | non-members | lines | lines in full | ms | order |")
        for name in ROWS:
            print(row(options.folder / f"{name}.jsonl", options.proofs), flush=True)


if __name__ == "__main__":
    main()
