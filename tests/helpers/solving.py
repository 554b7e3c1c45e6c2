"""The solver, kept to its chains."""

from unittest.mock import patch


def chains_only():
    """A context, or a decorator, within which no shorter reason is sought for an order or a non-member."""
    return patch("certify.queries.reasons.wants_reason", lambda *_: False)
