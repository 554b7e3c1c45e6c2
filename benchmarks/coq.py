"""How long coqc takes on exported proofs.

`python -m benchmarks.coq FOLDER` reads m11.txt, m24.txt, cube3.txt and co3-276.txt, and exits with
status 1 if a target is missed. Further names, such as suz-1782, time the orders of those groups instead.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import certify
from benchmarks.timing import Clock, Run, run
from certify.notation import read_group
from certify.proofs.coq import theorem_of
from certify.proofs.coq.cost import estimate
from certify.proofs.coq.writing import write_file
from certify.records.result import Result, serialise

CLOSED = "Closed under the global context\n"

Case = tuple[str, Result, float | None]  # a name, a certificate and the target in seconds


def every_query(path: Path) -> Iterator[tuple[str, Result]]:
    """Each query and answer. The non-member is even and keeps the orbit, so that it needs a chain."""
    first, second, *_ = read_group(path).generators
    inside = [str((first * second) ** 2 * first), str(second**2 * first * second * first)]
    yield "member, yes", certify.member(path, inside[0])
    yield "member, no", certify.member(path, "(1,2,3)")
    yield "subgroup, yes", certify.subgroup(path, inside)
    yield "subgroup, no", certify.subgroup(path, [*inside, "(1,2,3)"])
    yield "orbit", certify.orbit(path, 1)
    yield "tree", certify.tree(path, 1)
    yield "stabiliser", certify.stabiliser(path, 1)
    yield "base", certify.base(path)
    yield "order", certify.order(path)


def targets(folder: Path) -> Iterator[Case]:
    """The cases that have a target."""
    for name in ("m11", "m24"):
        for query, result in every_query(folder / f"{name}.txt"):
            yield f"{name} {query}", result, 20
    yield "cube3 order", certify.order(folder / "cube3.txt"), 60
    yield "cube3 flipped edge", certify.member(folder / "cube3.txt", "(2,31)"), 60
    yield "co3-276 order", certify.order(folder / "co3-276.txt"), 120


def compile_proof(text: str) -> Run:
    """A run of coqc, which must find no assumptions."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "Claim.v").write_text(text, encoding="utf-8")
        done = run("coqc", "Claim.v", folder=folder)
    if done.output != CLOSED:
        raise SystemExit(f"coqc did not accept the proof: {done.output}")
    return done


def measure(name: str, result: Result, target: float | None) -> bool:
    """Print a row of the table, and say whether the target is met."""
    clock = Clock()
    theorem = theorem_of(serialise(result.certificate).encode())
    text = write_file(theorem)
    export, done, foreseen = clock.seconds, compile_proof(text), estimate(theorem)
    cells = [name, f"{export:.2f}", f"{done.seconds:.1f}", f"{done.cpu_seconds:.1f}", str(target or "")]
    cells += [f"{done.megabytes * 2**20 / 1e9:.2f}", f"{foreseen[0]:.1f} s, {foreseen[1] / 1e9:.2f} GB"]
    print(f"| {' | '.join(cells)} |", flush=True)
    return target is None or done.seconds <= target


def main() -> None:
    """Run the benchmark."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    arguments = parser.parse_args()
    orders = (
        (f"{name} order", certify.order(arguments.folder / f"{name}.txt"), None) for name in arguments.names
    )
    print("| claim | export, s | coqc, s | its CPU, s | target, s | peak, GB | estimate beyond the library |")
    print("|---" * 7 + "|")
    met = [measure(*case) for case in (orders if arguments.names else targets(arguments.folder))]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
