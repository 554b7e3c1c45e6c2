"""`python -m benchmarks.learning FOLDER [PART...]`: the learner's figures. Inputs are made in FOLDER."""

import argparse
import statistics
import sys
from array import array
from bisect import bisect_left
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.timing import GAP, Clock, run
from certify.learning import certificates
from certify.learning.folding.graph import Graph
from certify.learning.folding.system import System, Words
from certify.learning.reading.equations import read_problem
from certify.queries.envelope import envelope
from certify.records.result import serialise
from certify.support.files import write_atomically

LETTERS = ("x", "x^-1", "y", "y^-1")
PRINTED = {5: 5, 9: 24, 13: 130, 17: 778, 21: 5272, 25: 37987, 29: 282159}  # Fiat et al., Example 6
SEEDS = {21: 11, 25: 11, 29: 5}
GAP_PROGRAM = """LoadPackage("fga");; F := FreeGroup(2);;
words := List(%s, letters -> AssocWordByLetterRep(FamilyObj(F.1), letters));;
H := Subgroup(F, words);; start := Runtime();; FreeGroupAutomaton(H);;
Print(Runtime() - start, " ", RankOfFreeGroup(H), "\\n");
"""


def random_words(random: np.random.Generator, count: int, length: int) -> Any:
    """A row for each uniformly random reduced word in x and y."""
    words = np.empty((count, length), np.int32)
    words[:, 0] = random.integers(4, size=count)
    for place in range(1, length):
        words[:, place] = words[:, place - 1] ^ 1 ^ random.integers(1, 4, size=count)
    return words


def observations(folder: Path, count: int, states: int, wrong: Iterable[int] = ()) -> Path:
    """A file of equations of length 9 that hold in two random permutations, but for the `wrong` lines."""
    path = folder / "-".join(map(str, ["equations", count, states, *wrong]))
    if not path.exists():
        random = np.random.default_rng(0)
        x, y = random.permutation(states), random.permutation(states)
        images, words = np.array([x, np.argsort(x), y, np.argsort(y)]), random_words(random, count, 9)
        starts = ends = random.integers(states, size=count)
        for column in words.T:
            ends = images[column, ends]
        for line in wrong:
            ends[line - 1] = (ends[line - 1] + 1) % states
        rows = zip(starts.tolist(), words.tolist(), ends.tolist(), strict=True)
        lines = (f"{i + 1} {' '.join(LETTERS[letter] for letter in word)} = {j + 1}\n" for i, word, j in rows)
        write_atomically(path, "".join(lines))
    return path


def solve_and_write(equations: str, certificate: str) -> None:
    """What `certify learn` does, without the check."""
    parts = certificates.learn(read_problem(Path(equations)))
    write_atomically(certificate, serialise(envelope(*parts)))
    print(parts.claim["answer"]["status"])


def measure(label: str, *arguments: object) -> tuple[float, str]:
    """Print the wall time and peak memory of a Python process, and give the time and its output."""
    done = run(sys.executable, *arguments)
    print(f"  {label:24} {done}  {done.output.split()[0]}", flush=True)
    return done.seconds, done.output


def stages(folder: Path, count: int, states: int) -> list[float]:
    """The times of solving, of checking and of the whole command."""
    equations, certificate = observations(folder, count, states), folder / "certificate.json"
    print(f"{count:,} equations over {states:,} states")
    script = "import sys, benchmarks.learning as b; b.solve_and_write(*sys.argv[1:])"
    runs = [
        measure("read, fold and write", "-c", script, equations, certificate),
        measure("check", "-m", "checker", certificate),
        measure("certify learn -o", "-m", "certify", "learn", equations, "-o", certificate),
    ]
    print(f"  {'certificate':24} {certificate.stat().st_size / 2**20:15.0f} MB")
    return [seconds for seconds, _ in runs]


def million(folder: Path) -> None:
    """A million equations, against a tenth of them on the same states and on a tenth of the states."""
    certificates.learn(read_problem(observations(folder, 10_000, 200)))  # fills Numba's cache
    large = stages(folder, 10**6, 20_000)
    for states in (2_000, 20_000):
        ratios = [one / other for one, other in zip(large, stages(folder, 10**5, states), strict=True)]
        print("  ten times the equations:", ", ".join(f"{ratio:.1f}" for ratio in ratios), "times as long")


def wrong_lines(folder: Path) -> None:
    """Wrong observations among a million."""
    for wrong in ([123_456], range(50_000, 10**6, 100_000)):
        equations = observations(folder, 10**6, 20_000, wrong)
        _, output = measure(f"{len(wrong)} wrong", "-m", "certify", "learn", equations)
        conflict, _, suspects = output.partition("\nsuspect")
        named = sum(f"  line {line}:" in suspects for line in wrong)
        print(f"  {conflict.count(' line ')} in conflict; {suspects.count(' line ')} suspects, {named} right")


def one_state(words: Any) -> System:
    """The system that says each row of letters is a known word."""
    offsets = array("i", range(0, words.size + 1, words.shape[1]))
    return System.of_known(["x", "y"], Words(offsets, array("i", words.tobytes())))


def against_gap(folder: Path) -> None:
    """CPU time to fold a million letters that are in memory, as short words and as long ones."""
    warm = one_state(random_words(np.random.default_rng(0), 10**4, 9))
    Graph(warm).refutes(warm)
    for count, length in ((111_111, 9), (47_619, 21), (34_483, 29)):
        words = random_words(np.random.default_rng(0), count, length)
        system, clock = one_state(words), Clock()
        graph = Graph(system, stop_when_solved=True)
        if graph.vertices < graph.states + graph.size:  # the rest are evaluated, as in `certify learn`
            graph.refutes(system)
        ours = clock.cpu_seconds
        write_atomically(folder / "fold.g", GAP_PROGRAM % np.array([1, -1, 2, -2])[words].tolist())
        milliseconds, rank = map(int, run(*GAP, folder / "fold.g").output.split())
        if rank != graph.edge_count - len({vertex for edge in graph.edges() for vertex in edge[::2]}) + 1:
            raise SystemExit("the two folded graphs differ in rank")
        print(f"{count:7,} of length {length:4}: {ours:.3f} s, FGA {milliseconds / 1000:.2f} s", end=", ")
        print(f"{milliseconds / 1000 / ours:.1f} times as fast")


def threshold(length: int, seed: int) -> int:
    """How many random reduced words of this length it takes to generate the free group."""
    random = np.random.default_rng([length, seed])
    words = random_words(random, 2 * PRINTED[length], length)
    while not (graph := Graph(one_state(words), stop_when_solved=True)).solved:
        words = np.vstack([words, random_words(random, len(words), length)])
    return bisect_left(graph.paths.offsets, graph.vertices - graph.states)


def thresholds(folder: Path) -> None:
    """The thresholds beside the paper's."""
    print("length  printed   median     mean    least     most  seeds")
    for length, printed in PRINTED.items():
        found = [threshold(length, seed) for seed in range(SEEDS.get(length, 101))]
        figures = printed, statistics.median(found), statistics.mean(found), min(found), max(found)
        print(f"{length:6}", *(f"{figure:8.0f}" for figure in figures), f"{len(found):6}", flush=True)


PARTS = {"million": million, "wrong": wrong_lines, "gap": against_gap, "thresholds": thresholds}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
    options = parser.parse_args()
    if not set(options.parts) <= PARTS.keys():
        parser.error(f"the parts are {', '.join(PARTS)}")
    options.folder.mkdir(parents=True, exist_ok=True)
    for part in options.parts or PARTS:
        PARTS[part](options.folder)
