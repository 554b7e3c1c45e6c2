"""Changed and spliced certificates from Hypothesis. Each is rejected cleanly, or its claim is true,
and the two arithmetics agree on it.

python -m tests.soundness.mutations [--cases N] [--seed S]
"""

import argparse
import json
import struct
from collections import Counter
from random import Random

import hypothesis
from hypothesis import strategies as st

from tests.soundness.changes import Workshop, forged, genuine
from tests.soundness.oracle import fate
from tests.soundness.samples import random_certificates

RECIPE = struct.Struct("<BHHH")  # change or splice, which certificate, which place, which new value
BATCH = 256  # recipes in one example, since drawing an example costs more than checking a certificate


class Trial:
    """Counts how the cases end. One that was met before, or is no change at all, does not count."""

    def __init__(self):
        self.fates, self.seen, self.workshop = Counter(), set(), None
        self.with_wreath_steps = 0

    def attempt(self, kind, original, place, choice):
        make = self.workshop.spliced if kind % 2 else self.workshop.changed
        certificate = make(original, place, choice)
        if (key := hash(text := json.dumps(certificate))) not in self.seen:
            start = "valid" if original % len(self.workshop.originals) < self.workshop.genuine else "forged"
            self.fates[start, make.__name__, fate(certificate)] += 1
            self.with_wreath_steps += '"factor"' in text
            self.seen.add(key)

    def run(self, valid, forgeries, examples, seed):
        self.workshop = Workshop(valid, forgeries)
        self.seen |= {hash(json.dumps(certificate)) for certificate, _ in self.workshop.originals}
        checks = list(hypothesis.HealthCheck)

        @hypothesis.seed(seed)
        @hypothesis.settings(
            max_examples=examples,
            phases=[hypothesis.Phase.generate],
            database=None,
            deadline=None,
            suppress_health_check=checks,
        )
        @hypothesis.given(st.binary(min_size=BATCH * RECIPE.size, max_size=BATCH * RECIPE.size))
        def no_false_claim_passes(recipes):
            for recipe in RECIPE.iter_unpack(recipes):
                self.attempt(*recipe)

        no_false_claim_passes()

    def from_valid(self):
        return sum(count for (start, *_), count in self.fates.items() if start == "valid")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=10**6, help="distinct ones, from valid certificates")
    parser.add_argument("--seed", type=int, default=0)
    options, trial = parser.parse_args(), Trial()
    seed = options.seed * 10**6
    while trial.from_valid() < options.cases:
        seed += 1
        valid, forgeries = ([], []) if seed % 4 != 1 else (genuine(), forged())  # these are soon used up
        trial.run([*valid, *random_certificates(Random(seed), 30)], forgeries, 400, seed)
        print(f"{trial.from_valid()} from valid certificates, {trial.fates.total()} in all", flush=True)
    for key, count in sorted(trial.fates.items()):
        print(count, *key, sep="\t")
    print(f"{trial.with_wreath_steps} of all these have a wreath step")


if __name__ == "__main__":
    main()
