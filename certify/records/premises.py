"""Questions that take something for granted, such as that one group lies in another."""

import importlib
from collections.abc import Callable

from certify.queries.envelope import Json
from certify.records.claims import Claim
from certify.records.judging import reason_for, solve
from certify.records.record import TABLE, Settings
from certify.records.result import Result, certified
from certify.support.attempt import Attempt, Unlucky
from certify.support.errors import InputError

FAILURES = {
    "subgroup": "the subgroup does not lie in the group",
    "homomorphism": "no homomorphism has these images",
}


def solver_given(premise: str, key: str, name: str) -> Callable[[Claim, Settings], Result]:
    """As `record.solver`, where the query `premise` must be true of the field `key`.

    A solver that doubts it gives up its attempt. It is bad input only once the opposite is certified.
    """
    module, _, function = f"certify.queries.{name}".rpartition(".")

    def solve_given(claim: Claim, given: Settings) -> Result:
        certificate = getattr(importlib.import_module(module), function)
        own = [claim.get(argument.key) for argument in TABLE[claim.query].arguments]

        def once(attempt: Attempt) -> Json:
            try:
                return dict(certificate(claim.group, *own, attempt))
            except Unlucky:
                if claim.get(key) is not None:
                    result = solve(Claim(premise, claim.group, **{key: claim[key]}), given.seed)
                    if not result:
                        raise InputError(f"{FAILURES[premise]}: {reason_for(result)}") from None
                raise

        return certified(once, given.seed, given.elementary)

    return solve_given
