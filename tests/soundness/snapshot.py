"""What the checker says, records and charges for each case of the corpus.

After a deliberate change to any of these:  python -m tests.soundness.snapshot
"""

import hashlib
from array import array
from collections import Counter
from functools import cache
from pathlib import Path
from unittest.mock import patch

import checker
from tests.soundness import corners
from tests.soundness.changes import stored

PATH = Path(__file__).with_name("snapshot.tsv")
FILES = (
    "forgeries/*",
    "faults",
    "rules",
    "other-queries",
    "small-groups",
    "papers/examples",
    "large-groups",
    "wreaths",
)


@cache
def cases():
    listed = {f"{case['file']}: {case['name']}": case for case in stored(*FILES)}
    return listed | {f"corners: {name}": {"certificate": each} for name, each in corners.certificates()}


def plain(value):
    """A recorded value, spelt the same in every process."""
    if isinstance(value, list | tuple | array):
        return [plain(each) for each in value[:300]]
    if isinstance(value, set | dict):
        items = value.items() if isinstance(value, dict) else value
        return sorted(repr(plain(each)) for each in items)
    if isinstance(value, int | str | bytes | None):
        return value
    if isinstance(value, checker.ledger.Step):
        return value.lemma, plain(value.values), plain(value.steps)
    return type(value).__name__


def observed(certificate):
    """Digests of the verdict and of the recorded steps, then the work, memory and foreseen work charged."""
    charged = Counter()

    class Counting(checker.ledger.Ledger):
        def __init__(self, record):
            super().__init__(record)
            charged["ledger"] = self

        def expect(self, units):
            charged["foreseen"] += units
            super().expect(units)

    with patch.object(checker, "Ledger", Counting):
        derivation = checker.verify(certificate, record=True)
    digests = (
        hashlib.sha256(str(each).encode()).hexdigest()[:8] for each in (derivation, plain(derivation.steps))
    )
    ledger = charged["ledger"]
    return " ".join(map(str, [*digests, ledger.work, ledger.cells, ledger.cached, charged["foreseen"]]))


@cache
def frozen():
    return dict(line.split("\t") for line in PATH.read_text().splitlines())


def check(name):
    """A forgery is rejected for its reason, and a certificate is accepted just as it was."""
    case = cases()[name]
    if "certificate" in case:
        assert observed(case["certificate"]) == frozen()[name], f"{name} has changed. {__doc__}"
        return
    try:
        checker.verify(case["forgery"])
    except checker.Rejected as error:
        assert str(error).startswith(case["reason"]), (name, str(error))
    else:
        raise AssertionError(f"the forgery {name} is accepted")


if __name__ == "__main__":
    genuine = {name: case["certificate"] for name, case in cases().items() if "certificate" in case}
    PATH.write_text("".join(f"{name}\t{observed(each)}\n" for name, each in genuine.items()))
