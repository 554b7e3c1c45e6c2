"""Checking a certificate in both arithmetics, whatever its degree."""

import checker
from certify.checking import in_numpy
from checker.permutations import space


def outcome(certificate, arithmetic):
    """How the check ends, and its words apart from the arithmetic's name."""
    large, space.LARGE = space.LARGE, 0
    try:
        derivation = checker.verify(certificate, arithmetic=arithmetic)
    except checker.Rejected as error:
        return "rejected", str(error)
    except checker.LimitReached as error:
        return "over a limit", str(error)
    finally:
        space.LARGE = large
    return "verified", derivation.claim, derivation.statement, derivation.lemmas


def same_outcome(certificate):
    plain, quick = outcome(certificate, None), outcome(certificate, in_numpy)
    assert plain == quick, f"the arithmetics differ: {plain}, {quick}, on {str(certificate)[:2000]}"
    return plain
