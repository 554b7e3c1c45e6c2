import argparse
from collections import Counter

from tests.notation.differential.systems import KINDS

BATCH = 2500

parser = argparse.ArgumentParser(description="Compare the readers with the real systems.")
for kind in KINDS:
    parser.add_argument(f"--{kind}", type=int, default=0, metavar="COUNT")
counts, outcomes = vars(parser.parse_args()), {kind: Counter() for kind in KINDS}
for start in range(0, max(counts.values()), BATCH):
    for kind, total in outcomes.items():
        if seeds := range(start, min(start + BATCH, counts[kind])):
            for outcome, count in KINDS[kind](seeds).items():
                total[outcome.partition("\n")[0]] += count
                if outcome.startswith("MISREAD"):
                    print(outcome)
            print(kind, dict(total), flush=True)
raise SystemExit(any(total["MISREAD"] for total in outcomes.values()))
