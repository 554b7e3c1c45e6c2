"""What a run comes to: a summary, an exit status and JUnit XML."""

from collections import Counter

from certify.corpus.judging import FAILED, LABELS, LIMITED, PASSED, UNREADABLE, Outcome
from certify.support.junit import Test, junit

FAULTS = {FAILED: "failed", UNREADABLE: "unreadable", LIMITED: "stopped at a limit"}
CHECKS = {"verified": "certificates verified", "rejected": "forgeries rejected", "solved": "problems solved"}


def exit_status(outcomes: list[Outcome]) -> int:
    """0 if every case passed, and otherwise the least of the others, as for `certify check`."""
    return min({outcome.status for outcome in outcomes} - {PASSED}, default=PASSED)


def summary(outcomes: list[Outcome]) -> str:
    """One line for the whole run."""
    statuses = Counter(outcome.status for outcome in outcomes)
    checks = Counter(check for outcome in outcomes for check in outcome.checks)
    faults = "".join(f", {statuses[status]} {words}" for status, words in FAULTS.items() if statuses[status])
    done = ", ".join(f"{words}: {checks[check]}" for check, words in CHECKS.items())
    return f"{statuses[PASSED]} of {len(outcomes)} cases passed{faults} ({done})"


def as_junit(outcomes: list[Outcome]) -> bytes:
    """A test for each case."""
    faults = {PASSED: "", FAILED: "failure", UNREADABLE: "error", LIMITED: "error"}
    tests = [
        Test(
            each.file,
            each.name or each.place,
            faults[each.status],
            LABELS[each.status],
            each.message,
            str(each),
            each.seconds,
        )
        for each in outcomes
    ]
    return junit("permcert corpus", tests)
