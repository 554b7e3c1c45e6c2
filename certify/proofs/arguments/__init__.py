"""For each query, the data that its template receives.

A module here, or in a package below, lists its own functions in `ARGUMENTS`.
"""

import importlib
import pkgutil
from collections.abc import Callable

from certify.proofs.values import Data
from certify.support.errors import InputError
from checker import Derivation

__all__ = ["Data", "argument_for"]


def argument_for(query: str) -> Callable[[Derivation], Data]:
    """The function that turns a derivation for this query into its template's data."""
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        arguments: dict[str, Callable[[Derivation], Data]] = getattr(
            importlib.import_module(module.name), "ARGUMENTS", {}
        )
        if query in arguments:
            return arguments[query]
    raise InputError(f"no proof is worded for the query {query!r}")
