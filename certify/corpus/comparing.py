"""Whether a verified claim agrees with the expected one. Some queries have many right answers."""

import json
from typing import Any

from certify.queries.envelope import Json
from certify.records.claims import Claim, Reader
from certify.records.judging import judge
from certify.records.reading import read_claim
from certify.records.record import TABLE, named
from certify.records.verdicts import CONFIRMED, OutOfScope, brief
from certify.support.errors import InputError


def stored(claim: Json) -> Claim:
    """A case's claim, in any notation. One that cannot be understood is an error, and not passed over."""
    if not named(str(claim.get("query")).strip().lower()):
        raise InputError(f"the claim needs a 'query' among: {', '.join(TABLE)}")
    try:
        return read_claim(claim, Reader())
    except OutOfScope as error:
        raise InputError(str(error)) from None


def question(written: Json) -> object:
    """What a claim asks, in a form that is equal for claims that ask the same."""
    claim = stored(written)
    return (
        claim.query,
        claim.group,
        [claim[each.key] for each in TABLE[claim.query].arguments if not each.is_wish],
    )


def spelt(value: Any) -> str:
    """JSON in which equal values are equal text, and true is not 1."""
    return json.dumps(value, sort_keys=True)


def disagreement(expected: Json, verified: Json) -> str | None:
    """How a verified claim differs from the expected claim on the same question; None if it does not."""
    if spelt(expected) == spelt(verified):
        return None
    claim = stored(expected)
    query = TABLE[claim.query]
    answer = query.answer
    for wish in query.arguments:
        if wish.is_wish and claim[wish.key] and not verified[wish.key]:
            return f"its {claim.query} is not certified to be {wish.key}"
    differs = f"its answer is {brief(spelt(verified['answer']))}, not {brief(spelt(expected['answer']))}"
    if answer.gist is None:
        verdict = judge(claim, 0)  # two answers that are both certified agree
        return None if verdict.verdict == CONFIRMED else f"{differs}: {verdict.reason}"
    for key, read in answer.findings.items():
        if claim[key] is not None and key in verified and claim[key] != read(verified[key], claim):
            return f"it has {key} {brief(spelt(verified[key]))}, not {brief(spelt(expected[key]))}"
    right = claim.but(answer=answer.read(verified["answer"], claim))
    return None if spelt(answer.gist(claim)) == spelt(answer.gist(right)) else differs
