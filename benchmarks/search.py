"""Whole commands of search, with their checks, beside GAP and nauty.

questions FILE    JSON Lines of questions, each with `_expected`: an order, a truth, or the classes' sizes
graphs FOLDER     each .s6 file, and each beside its -twisted twin
pairs FILE        all pairs of the graphs in a graph6 file, none isomorphic, through one `certify solve`
"""

import argparse
import json
import re
import statistics
import tempfile
from itertools import combinations
from pathlib import Path
from typing import Any

from benchmarks.timing import CERTIFY, GAP, Run, run
from certify.api.graphs import about_graphs

QUERIES = ("symmetries", "transporter", "intersection", "classes")
ACTIONS = {"set": "OnSets", "tuple": "OnTuples", "cells": "OnTuplesSets", "digraph": "OnSetsTuples"}
STABILISERS = {
    "element": "Centralizer(G, {})",
    "elements": "Centralizer(G, Group({}))",
    "subgroup": "Normalizer(G, {})",
}


def in_gap(thing: dict[str, Any]) -> tuple[str, str]:
    """An object, and the action on it."""
    ((kind, content),) = thing.items()
    text = str(content).replace("'", "")
    if kind in ("element", "elements", "subgroup"):
        return (
            f"Group({text}, ())" if kind == "subgroup" else text,
            "OnTuples" if kind == "elements" else "OnPoints",
        )
    spelt = {"set": f"Set({text})", "tuple": text, "cells": f"List({text}, Set)", "digraph": f"Set({text})"}
    return spelt.get(kind, f"Set({text}, Set)"), ACTIONS.get(kind, "OnSetsSets")


def gap_script(question: dict[str, Any]) -> str:
    """The same question for GAP."""
    group, other = (f"Group([{','.join(question.get(key, []))}], ())" for key in ("generators", "other"))
    call = f"Size(Intersection(G, {other}))" if "other" in question else "List(ConjugacyClasses(G), Size)"
    if "object" in question:
        thing, action = in_gap(question["object"])
        usual = STABILISERS.get(next(iter(question["object"])), "Stabilizer(G, {}, {})")
        call = f"Size({usual.format(thing, action)})"
        if "target" in question:
            call = f"RepresentativeAction(G, {thing}, {in_gap(question['target'])[0]}, {action})"
    return f"G := {group};;\n{call};;\nQUIT;\n"


def row(name: str, done: Run, size: float, peer: Run | None) -> None:
    """Print a row of a table. The peer's time is its CPU time."""
    own = f"{'>' * (done.status is None)}{done.seconds:.2f} | {done.cpu_seconds:.2f} | {size:.1f}"
    other = "" if not peer else f"{'>' * (peer.status is None)}{peer.cpu_seconds:.2f}"
    print(f"| {name} | {own} | {other} |", flush=True)


def evidence_kb(path: Path) -> float:
    """The size of a certificate without its claim."""
    return len(json.dumps(json.loads(path.read_bytes())["evidence"], separators=(",", ":"))) / 1000


def questions(options: argparse.Namespace, scratch: Path) -> None:
    """A row for each question, and the median."""
    print("| question | s | CPU s | evidence kB | GAP CPU s |\n|---|--:|--:|--:|--:|")
    times = []
    for number, line in enumerate(options.path.read_text().splitlines()):
        question = json.loads(line)
        if question["query"] not in QUERIES or not re.search(options.only, question["id"]):
            continue
        (scratch / "question").write_text(line)
        (scratch / "question.g").write_text(gap_script(question))
        saved, size = scratch / str(number), 0.0
        done = run(
            *CERTIFY, "solve", scratch / "question", "--save", saved, timeout=options.timeout, check=False
        )
        if done.status is not None:
            claim, expected = json.loads(done.output), question["_expected"]
            found: Any = (
                claim.get("order") or sorted(claim.get("sizes", []), key=int) or claim["answer"] is not None
            )
            if (len(found) if type(expected) is int else found) != expected:
                raise SystemExit(f"{question['id']}: the answer is not the one expected")
            size = evidence_kb(next(saved.iterdir()))
        gap = options.peers and run(*GAP, scratch / "question.g", timeout=options.peers, check=False)
        row(question["id"], done, size, gap)
        times.append((done.seconds, done.cpu_seconds))
    wall, cpu = map(statistics.median, zip(*times, strict=True))
    print(f"the median of {len(times)} is {wall:.2f} s ({cpu:.2f} s CPU)")


def graphs(options: argparse.Namespace, scratch: Path) -> None:
    """A row for each graph and each pair of twins. nauty counts automorphisms, or labels both twins."""
    print("| graph | s | CPU s | evidence kB | nauty CPU s |\n|---|--:|--:|--:|--:|")
    files = [path for path in sorted(options.path.glob("*.s6")) if re.search(options.only, path.stem)]
    twins = [
        [path.with_stem(path.stem.removesuffix("-twisted")), path]
        for path in files
        if "-twisted" in path.stem
    ]
    for paths in [[path] for path in files] + twins:
        command, saved = "isomorphic" if paths[1:] else "automorphisms", scratch / "certificate"
        done = run(*CERTIFY, command, *paths, "--json", "-o", saved, timeout=options.timeout)
        (scratch / "graphs").write_text("".join(path.read_text() for path in paths))
        peer = ["nauty-labelg", "-S"] if paths[1:] else ["nauty-countg", "--a"]
        nauty = options.peers and run(*peer, "-q", scratch / "graphs", timeout=options.peers, check=False)
        if paths[1:] and json.loads(done.output)["answer"] is not None:
            raise SystemExit(f"{paths[0].stem} is isomorphic to its twin")
        row(" and ".join(path.stem for path in paths), done, evidence_kb(saved), nauty)


def pairs(options: argparse.Namespace, scratch: Path) -> None:
    """The time for a pair, in one process."""
    with (scratch / "pairs").open("w") as file:
        for pair in combinations(options.path.read_text().split(), 2):
            claim = about_graphs([*pair], [None, None], False)
            own = {key: thing.to_json() for key, thing in claim.own.items()}
            print(
                json.dumps({"query": claim.query, "generators": [*map(str, claim.group.generators)], **own}),
                file=file,
            )
    done = run(*CERTIFY, "solve", scratch / "pairs", "--save", scratch / "saved")
    answers = [json.loads(line)["answer"] for line in done.output.splitlines()]
    if any(answers):
        raise SystemExit("two of the graphs are isomorphic")
    largest = max(map(evidence_kb, (scratch / "saved").iterdir()))
    print(f"{len(answers)} pairs in {done}, with evidence of up to {largest} kB")
    print(f"a pair takes {done.seconds / len(answers):.3f} s ({done.cpu_seconds / len(answers):.3f} s CPU)")


def main() -> None:
    """Run one of the three."""
    jobs = {job.__name__: job for job in (questions, graphs, pairs)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("job", choices=jobs)
    parser.add_argument("path", type=Path)
    parser.add_argument("--only", default="", metavar="REGEX", help="of the names to run")
    parser.add_argument("--timeout", type=float, default=120, metavar="SECONDS")
    parser.add_argument(
        "--peers", type=float, default=0, metavar="SECONDS", help="run GAP or nauty for so long"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        jobs[options.job](options, Path(scratch))


if __name__ == "__main__":
    main()
