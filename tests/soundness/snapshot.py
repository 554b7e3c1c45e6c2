"""What the checker says, records and charges for each case of the corpus.

After a deliberate change to any of these:  python -m tests.soundness.snapshot [TOPIC...]
"""

import hashlib
import sys
from array import array
from collections import Counter
from functools import cache
from pathlib import Path
from unittest.mock import patch

import checker
from tests.helpers.forging import all_forgeries
from tests.soundness import topics
from tests.soundness.changes import stored

FOLDER = Path(__file__).with_name("snapshots")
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
    """The stored cases, each topic's certificates, and the forgeries that are not stored."""
    listed = {f"{case['file']}: {case['name']}": case | {"topic": "corpus"} for case in stored(*FILES)}
    del listed[
        "forgeries/queries: unknown-query"
    ]  # its query has since been added; tests/forgeries has another
    for topic, certificates in topics.defined("certificates").items():
        listed |= {f"{topic}: {name}": {"certificate": each, "topic": topic} for name, each in certificates()}
    for family, (name, forgery, reason) in all_forgeries():
        listed.setdefault(f"forgeries/{family}: {name}", {"forgery": forgery, "reason": reason})
    return listed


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
        def __init__(self, *arguments):
            super().__init__(*arguments)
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
    return dict(line.split("\t") for path in FOLDER.glob("*.tsv") for line in path.read_text().splitlines())


def check(name):
    """A forgery is rejected for its reason, and a certificate is accepted just as it was."""
    case = cases()[name]
    if "certificate" in case:
        assert observed(case["certificate"]) == frozen()[name], f"{name} has changed. {__doc__}"
        return
    try:
        checker.verify(case["forgery"])
    except checker.Rejected as error:
        assert case["reason"] in str(error), (name, str(error))
    else:
        raise AssertionError(f"the forgery {name} is accepted")


def renew(topic):
    own = {name: case for name, case in cases().items() if "certificate" in case and case["topic"] == topic}
    rows = "".join(f"{name}\t{observed(case['certificate'])}\n" for name, case in own.items())
    (FOLDER / f"{topic}.tsv").write_text(rows)


if __name__ == "__main__":
    for each in sys.argv[1:] or ["corpus", *topics.defined("certificates")]:
        renew(each)
