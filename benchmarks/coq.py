"""How long coqc takes on exported proofs, each a whole file with the lemmas that it uses.

`python -m benchmarks.coq FOLDER [NAME...]` exits with status 1 if a target is missed. With no names it times
the order of each group in FOLDER/groups but Co1, and the Shrikhande graph against the rook's. A name is that
of a group, such as co1-98280, or of a graph in FOLDER/graphs for its automorphisms, or two graphs as A:B.
"""

import argparse
import sys
import tempfile
from pathlib import Path

import certify
from benchmarks.timing import Clock, Run, run
from certify.proofs.coq.cost import estimate
from certify.proofs.coq.solving import replayable
from certify.proofs.coq.theorems import Theorem
from certify.proofs.coq.writing import write_file
from certify.records.result import Result

CLOSED = "Closed under the global context\n"
SECONDS, GIGABYTES = 300, 8


def solved(folder: Path, name: str) -> Result:
    """The claim that a name stands for."""
    if (group := folder / "groups" / f"{name}.txt").exists():
        return certify.order(group)
    graphs = [folder / "graphs" / f"{each}.s6" for each in name.split(":")]
    return certify.isomorphic(*graphs) if len(graphs) > 1 else certify.automorphisms(*graphs)


def compile_proof(text: str) -> Run:
    """A run of coqc, which must find no assumptions."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Claim.v").write_text(text, encoding="utf-8")
        done = run("coqc", "Claim.v", folder=folder)
    if done.output != CLOSED:
        raise SystemExit(f"coqc did not accept the proof: {done.output}")
    return done


def measure(name: str, result: Result) -> bool:
    """Print a row of the table, and say whether the targets are met."""
    clock = Clock()
    theorem = replayable(Theorem(result.claim, result.certificate["evidence"]))  # whatever its estimate
    text = write_file(theorem)
    export, done, foreseen = clock.cpu_seconds, compile_proof(text), estimate(theorem)
    peak = done.megabytes * 2**20 / 1e9
    cells = [name, f"{export:.2f}", f"{done.seconds:.1f}", f"{done.cpu_seconds:.1f}", f"{peak:.2f}"]
    print(f"| {' | '.join(cells)} | {foreseen[0]:.1f} s, {foreseen[1] / 1e9:.2f} GB |", flush=True)
    return done.cpu_seconds <= SECONDS and peak <= GIGABYTES


def main() -> None:
    """Run the benchmark."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    arguments = parser.parse_args()
    groups = sorted({each.stem for each in (arguments.folder / "groups").glob("*.txt")} - {"co1-98280"})
    print("| claim | export, CPU s | coqc, s | its CPU, s | peak, GB | estimate beyond the library |")
    print("|---" * 6 + "|")
    names = arguments.names or [*groups, "shrikhande:rook-4"]
    met = [measure(name, solved(arguments.folder, name)) for name in names]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
