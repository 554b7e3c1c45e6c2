"""Answering a stored claim's question again."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from certify.api import learning, queries, structure, words
from certify.api.coxeter import coxeter
from certify.audit.claims import FIELDS, SYNONYMS, Claim, Reader, read_claim
from certify.audit.verdicts import OutOfScope
from certify.queries.envelope import Json
from certify.records.result import Result
from certify.support.errors import InputError

GROUP = {"generators": list, "names": list}
SYSTEM = {"states": list, "unknowns": list, "equations": list}
KNOWLEDGE = {"unknowns": list, "known": list, "word": str}
QUESTIONS: dict[str, dict[str, Any]] = {  # the keys that pose each query that an audit does not read
    "word-within": GROUP | {"element": str | list, "metric": str, "max_length": int},
    "identities": GROUP | {"metric": str, "max_length": int},
    "coxeter": {"degree": int, "word": list},
    "learn": SYSTEM,
    "follows": SYSTEM | {"equation": str},
    "closure": KNOWLEDGE,
    "protocol": KNOWLEDGE,
}
FINDINGS = {
    "learn": ("forced", "missing", "conflict", "suspects"),
    "follows": ("refuted",),
    "closure": ("witness",),
    "protocol": ("witness",),
}


def query_of(claim: Json) -> str:
    """The query that a claim answers."""
    written = claim.get("query")
    query = written.strip().lower() if isinstance(written, str) else ""
    query = SYNONYMS.get(query, query)
    if query not in FIELDS and query not in QUESTIONS:
        raise InputError(f"the claim needs a 'query' among: {', '.join([*FIELDS, *QUESTIONS])}")
    return query


def group_claim(claim: Json) -> Claim:
    """A claim about a group, in any notation."""
    try:
        return read_claim(claim, Reader())
    except OutOfScope as error:
        raise InputError(str(error)) from None


def question(claim: Json) -> object:
    """What a claim asks, in a form that is equal for claims that ask the same."""
    query = query_of(claim)
    if query in FIELDS:
        return replace(group_claim(claim), answer=None, length=None, shortest=False)
    kinds = QUESTIONS[query] | {"answer": object}
    for key in claim.keys() - {"query", *kinds, *FINDINGS.get(query, ())}:
        raise InputError(f"a claim for {query} has no key {key[:40]!a}")
    for key, kind in kinds.items():
        if key not in claim or not isinstance(claim[key], kind):
            raise InputError(f"a claim for {query} needs '{key}', spelt as in a certificate")
    return [query, *(claim[key] for key in QUESTIONS[query])]


def solve(claim: Json) -> Result:
    """A fresh answer, from the functions that users call."""
    query = query_of(claim)
    if query in FIELDS:
        return solve_group(group_claim(claim))
    question(claim)
    return SOLVERS[query](claim)


def solve_group(claim: Claim, max_length: int | None = None) -> Result:
    """A fresh answer to a question about a group."""
    if claim.query == "word":
        from certify.words.options import Options

        options = Options(claim.metric, max_length=max_length, shortest=claim.shortest)
        with words.solving(claim.group, options, None) as solver:
            return words.answer(solver, claim.element if claim.images is None else dict(claim.images))
    own = {
        "element": claim.element,
        "subgroup": list(map(str, claim.subgroup)) or ["()"],
        "points": claim.points,
        "point": claim.points[0] if claim.points else None,
    }
    function: Callable[..., Result] = getattr(queries, claim.query, None) or getattr(structure, claim.query)
    return function(claim.group, *(own[key] for key in FIELDS[claim.query]))


def as_word_claim(claim: Json) -> Claim:
    """The group, metric and target of a claim that bounds the length of words."""
    asked = {key: claim[key] for key in ("generators", "names", "metric")}
    unanswered = {"answer": None, "length": None, "shortest": False}
    return group_claim({"query": "word", "element": claim.get("element", "()")} | asked | unanswered)


def solve_knowledge(claim: Json) -> Result:
    """A fresh answer about known words. A protocol's claim holds just these, and not its description."""
    from certify.learning import certificates
    from certify.learning.reading.known_words import read_knowledge

    if not all(isinstance(pair, list) and len(pair) == 2 for pair in claim["known"]):
        raise InputError("'known' must list [name, word] pairs")
    known = {f"w{number}": word or "()" for number, (_, word) in enumerate(claim["known"], 1)}
    knowledge = read_knowledge(known, claim["word"] or "()", claim["unknowns"])
    solver = certificates.protocol if query_of(claim) == "protocol" else certificates.closure
    return learning.checked(lambda: solver(knowledge), 0)


def system(claim: Json) -> Json:
    """The arguments that state a system of equations."""
    return {key: claim[key] for key in SYSTEM}


SOLVERS: dict[str, Callable[[Json], Result]] = {
    "word-within": lambda claim: solve_group(as_word_claim(claim), claim["max_length"]),
    "identities": lambda claim: words.identities(
        as_word_claim(claim).group, claim["max_length"], metric=claim["metric"]
    ),
    "coxeter": lambda claim: coxeter(claim["word"], degree=claim["degree"]),
    "learn": lambda claim: learning.learn(**system(claim)),
    "follows": lambda claim: learning.follows(**system(claim), equation=claim["equation"]),
    "closure": solve_knowledge,
    "protocol": solve_knowledge,
}
