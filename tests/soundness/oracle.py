"""Whether any claim is true, and what the checker makes of any certificate."""

import json
from functools import lru_cache

from tests.soundness import enumeration, free_groups, topics
from tests.soundness.arithmetics import same_outcome
from tests.soundness.enumeration import TooLarge

TESTS = enumeration.TESTS | free_groups.TESTS
TESTS |= {query: test for tests in topics.defined("TESTS").values() for query, test in tests.items()}


def is_true(claim):
    """Raises `TooLarge` for a claim that is beyond enumeration."""
    return text_is_true(json.dumps(claim))


@lru_cache(2**14)
def text_is_true(text):
    claim = json.loads(text)
    if claim["query"] in TESTS:
        return TESTS[claim["query"]](claim)
    return json.dumps(enumeration.ANSWERS[claim["query"]](claim)) == json.dumps(claim["answer"])


def fate(certificate):
    """How a certificate ends. A false claim that passes, a crash or a second verdict is an exception."""
    end, claim, *_ = same_outcome(certificate)
    if end != "verified":
        return end
    try:
        assert is_true(claim), f"a false claim passes: {certificate}"
    except TooLarge:
        return "accepted, beyond enumeration"
    return "accepted and true"
