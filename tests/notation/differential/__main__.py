import argparse
from collections import Counter

from tests.notation.differential.systems import KINDS

BATCH = 5000

parser = argparse.ArgumentParser(description="Compare the readers with the real systems.")
parser.add_argument("count", type=int)
parser.add_argument("kinds", nargs="*", default=list(KINDS), help=f"of {', '.join(KINDS)}")
options, misread = parser.parse_args(), []
for kind in options.kinds:
    seeds = range(options.count)
    outcomes = sum((KINDS[kind](seeds[i : i + BATCH]) for i in seeds[::BATCH]), Counter())
    wrong = [each for each in outcomes if each.startswith("MISREAD")]
    print(*sorted(wrong, key=len)[:10], sep="\n")
    print(
        kind, {key: outcomes[key] for key in ("same", "refused", "failed")}, len(wrong), "misread", flush=True
    )
    misread += wrong
raise SystemExit(bool(misread))
