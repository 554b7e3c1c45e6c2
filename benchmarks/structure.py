"""Structure questions as whole commands, beside GAP's time within its process, as a Markdown table."""

import argparse
import json
import shutil
import tempfile
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.timing import CERTIFY, GAP, run

MAP = "GroupHomomorphismByImages(G, Group({images}, ()), g, {images})"
IN_GAP = {
    "transitivity": "Transitivity(G)",
    "primitive": "IsPrimitive(G)",
    "cyclic": "IsCyclic(G)",
    "perfect": "IsPerfectGroup(G)",
    "derived": "Size(DerivedSubgroup(G))",
    "normal-closure": "Size(NormalClosure(G, Group({subgroup}, ())))",
    "simple": "IsSimpleGroup(G)",
    "sylow": "Size(SylowSubgroup(G, {prime}))",
    "composition": "List(CompositionSeries(G), Size)",
    "homomorphism": MAP,
    "kernel": f"Size(Kernel({MAP}))",
}


def in_gap(question: dict[str, Any]) -> str:
    """The lines that time the usual call, on a new group."""
    given = {key: question[key] for key in ("prime",) if key in question}
    given |= {key: f"[{','.join(question.get(key, []))}]" for key in ("generators", "subgroup", "images")}
    return (
        f"g := {given['generators']};; G := Group(g, ());; start := Runtime();;\n"
        f"{IN_GAP[question['query']].format(**given)};; Display(Runtime() - start);\n"
    )


def gap_seconds(questions: list[dict[str, Any]], folder: Path, timeout: float) -> list[str]:
    """GAP's CPU time for each question that it answers in time, all in one process."""
    times = []
    if timeout and shutil.which(GAP[0]):
        (folder / "questions.g").write_text("".join(map(in_gap, questions)) + "QUIT;\n")
        done = run(*GAP, folder / "questions.g", timeout=timeout, check=False)
        times = [f"{int(line) / 1000:.2f}" for line in done.output.split() if line.isdigit()]
    return times + ["-"] * (len(questions) - len(times))


def gist(claim: dict[str, Any]) -> Any:
    """What a question's `_expected` gives."""
    return sorted(claim["factors"], key=int) if "factors" in claim else claim.get("order", claim["answer"])


def main() -> None:
    """Print a row for each group, with permcert's and GAP's CPU seconds for each query."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "file", type=Path, help="questions for `certify solve`, with cycle strings and an `id`"
    )
    parser.add_argument(
        "--gap-timeout", type=float, default=600, help="seconds for GAP in all; 0 leaves it out"
    )
    options = parser.parse_args()
    questions = [
        each for each in map(json.loads, options.file.read_text().splitlines()) if each["query"] in IN_GAP
    ]
    rows: dict[str, dict[str, str]] = {}
    times = []
    with tempfile.TemporaryDirectory() as name:
        theirs = gap_seconds(questions, Path(name), options.gap_timeout)
        for question, gap in zip(questions, theirs, strict=True):
            (path := Path(name) / "question.jsonl").write_text(json.dumps(question))
            done = run(*CERTIFY, "solve", path)
            if question.get("_expected", found := gist(json.loads(done.output))) != found:
                raise SystemExit(f"{question['id']}, {question['query']}: the answer is not the expected one")
            times.append((done.cpu_seconds, done.seconds))
            cell = f"{done.cpu_seconds:.2f} / {gap}"
            rows.setdefault(question["id"], {})[question["query"]] = cell
    queries = list(dict.fromkeys(each["query"] for each in questions))
    print(f"| group | {' | '.join(queries)} |\n|---{'|--:' * len(queries)}|")
    for group, cells in rows.items():
        print(f"| {group} | {' | '.join(cells.get(query, '') for query in queries)} |")
    for kind, each in zip(("CPU", "elapsed"), zip(*times, strict=True), strict=True):
        print(f"\n{len(each)} commands, {kind}: median {median(each):.2f} s, at most {max(each):.2f} s.")


if __name__ == "__main__":
    main()
