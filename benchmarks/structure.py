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


def gap_seconds(question: dict[str, Any], folder: Path, timeout: float) -> str:
    """The CPU time of the usual call, on a new group."""
    if not timeout or not shutil.which(GAP[0]):
        return "-"
    given = {
        key: f"[{','.join(value)}]" if isinstance(value, list) else value for key, value in question.items()
    }
    (folder / "question.g").write_text(
        f"g := {given['generators']};; G := Group(g, ());; start := Runtime();;\n"
        f"{IN_GAP[question['query']].format(**given)};; Display(Runtime() - start);\nQUIT;\n"
    )
    done = run(*GAP, folder / "question.g", timeout=timeout, check=False)
    return (
        f"{int(done.output) / 1000:.2f}" if done.status == 0 else "failed" if done.status else f">{timeout:g}"
    )


def gist(claim: dict[str, Any]) -> Any:
    """What a question's `_expected` gives."""
    return sorted(claim["factors"], key=int) if "factors" in claim else claim.get("order", claim["answer"])


def main() -> None:
    """Print a row for each group, with permcert's and GAP's seconds for each query."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "file", type=Path, help="questions for `certify solve`, with cycle strings and an `id`"
    )
    parser.add_argument("--gap-timeout", type=float, default=30, help="seconds for GAP; 0 leaves it out")
    options = parser.parse_args()
    questions = [
        each for each in map(json.loads, options.file.read_text().splitlines()) if each["query"] in IN_GAP
    ]
    rows: dict[str, dict[str, str]] = {}
    times = []
    with tempfile.TemporaryDirectory() as name:
        for question in questions:
            (path := Path(name) / "question.jsonl").write_text(json.dumps(question))
            done = run(*CERTIFY, "solve", path)
            if question.get("_expected", found := gist(json.loads(done.output))) != found:
                raise SystemExit(f"{question['id']}, {question['query']}: the answer is not the expected one")
            times.append(done.seconds)
            own = {key: value for key, value in question.items() if not key.startswith("_")}
            cell = f"{done.seconds:.2f} / {gap_seconds(own, Path(name), options.gap_timeout)}"
            rows.setdefault(question["id"], {})[question["query"]] = cell
    queries = list(dict.fromkeys(each["query"] for each in questions))
    print(f"| group | {' | '.join(queries)} |\n|---{'|--:' * len(queries)}|")
    for group, cells in rows.items():
        print(f"| {group} | {' | '.join(cells.get(query, '') for query in queries)} |")
    print(f"\n{len(times)} questions: median {median(times):.2f} s, at most {max(times):.2f} s.")


if __name__ == "__main__":
    main()
