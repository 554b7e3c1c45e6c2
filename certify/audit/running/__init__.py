"""Auditing GAP as it runs: the user's text is rewritten so that GAP reports each call that it makes."""
