"""The answer of one query as the group of the next."""

from collections.abc import Mapping
from typing import Any

GROUP_QUERIES = ("derived", "normal-closure", "sylow", "kernel", "symmetries", "intersection", "action")


def answered_group(claim: Mapping[Any, Any], stabilisers: bool = True) -> Any:
    """The generators in a claim's answer, if that is a group; otherwise None.

    A stored claim for `stabiliser` has always been read as the group that it is about.
    """
    query, answer = claim.get("query"), claim.get("answer")
    if query == "action" and isinstance(answer, Mapping):
        return answer.get("images")
    return answer if query in GROUP_QUERIES or (stabilisers and query == "stabiliser") else None
