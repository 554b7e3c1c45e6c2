"""Reading a claim or a question by its query's record."""

import re
from collections.abc import Mapping
from typing import Any

from certify.groups.permutation import Group
from certify.notation.text import inside
from certify.records.claims import Claim, Reader, generated
from certify.records.record import TABLE, Query, Read, Settings, named
from certify.records.result import Result
from certify.records.values import listed
from certify.records.verdicts import OutOfScope, brief
from certify.support.errors import InputError
from certify.support.plain import plainly

REMARKS = re.compile(
    r"id|name|title|label|tags?|source|system|version|tool|ref|reference|url|page|comments?|description|notes?"
    r"|remarks?|why|reason|author|date|time|seed|[_#$].*",
    re.IGNORECASE,
)


def read_claim(written: Any, reader: Reader, answered: bool = True) -> Claim:
    """The claim in an object, or in a certificate. If it is not `answered`, just its question."""
    query = query_of(written)
    claim = Claim(query.name)
    claim.written, claim.reader = known_fields(claim_in(written), query), reader
    if query.on_group:
        claim.group = read_field(claim, "generators", lambda value, _: reader.group(value))
        claim.group = read_field(claim, "names", renamed, optional=True) or claim.group
    for argument in query.arguments:
        claim.own[argument.key] = read_field(claim, argument.key, argument.read, argument.optional)
    if answered:
        claim.answer = read_field(claim, "answer", query.answer.read)
        for key, read in query.answer.findings.items():
            claim.own[key] = read_field(claim, key, read, optional=True)
    return query.settle(claim) if query.settle else claim


def claim_in(written: Any) -> Mapping[Any, Any]:
    """The object that is a claim, or the claim of a certificate."""
    if isinstance(written, Mapping) and "claim" in written and "query" not in written:
        written = written["claim"]
    if not isinstance(written, Mapping) or not isinstance(written.get("query"), str):
        raise InputError('a claim is an object with a "query", such as "order"')
    return written


def query_of(written: Any) -> Query:
    """The record of the query that a claim names."""
    name = claim_in(written)["query"].strip().lower()
    if query := named(name):
        return query
    raise OutOfScope(f"the query '{brief(name, 40)}' is none of {', '.join(sorted(TABLE))}")


def known_fields(written: Mapping[Any, Any], query: Query) -> dict[Any, Any]:
    """The fields under their usual names. An unknown one might change the meaning, so it is refused."""
    values = dict(written)
    for synonym, key in [("group", "generators"), *((each.synonym, each.key) for each in query.arguments)]:
        if synonym and synonym in values and key not in values:
            values[key] = values.pop(synonym)
    own = [argument.key for argument in query.arguments]
    known = ["query", *["generators", "names"] * query.on_group, *own, *query.answer.findings, "answer"]
    for key in values:
        if key not in known and not REMARKS.fullmatch(str(key)):
            shown = brief(str(key), 40)
            advice = f"if the field '{shown}' is a remark, begin its name with _"
            if key in ("set", "sets", "cells", "tuple", "graph", "digraph"):
                advice = f'symmetries and transporter take such a thing, as "object": {{"{key}": ...}}'
            raise InputError(
                f"a claim for {query.name} has no key '{shown}', but only {', '.join(known)}; {advice}"
            )
    return values


def read_field(claim: Claim, key: str, read: Read, optional: bool = False) -> Any:
    """One field, with its name in any error. An optional one may be absent or null."""
    if optional and claim.written.get(key) is None:
        return None
    if key not in claim.written:
        raise InputError(f"the field '{key}' is missing")
    try:
        return read(claim.written[key], claim)
    except InputError as error:
        raise InputError(f"{key}: {error}") from None


def renamed(value: Any, claim: Claim) -> Group:
    """The claim's group, with these names for its generators."""
    names, generators = listed(value, "names"), claim.group.generators
    if len(names) != len(generators):
        raise InputError(f"there are {len(names)} names for {len(generators)} generators")
    if not all(isinstance(name, str) and name and name.isprintable() for name in names):
        raise InputError("a name must be printable text")
    if len(set(zip(names, generators, strict=True))) != len(set(names)):
        raise InputError("one name is given to two permutations")
    return Group(generators, tuple(names))


def posed(query: Query, group: Group, values: list[Any], reader: Reader) -> Claim:
    """The question that the arguments of a function or a command pose, in the record's order."""
    claim = Claim(query.name, group)
    claim.written = {argument.key: value for argument, value in zip(query.arguments, values, strict=True)}
    claim.reader = reader
    for argument, value in zip(query.arguments, values, strict=True):
        if not (argument.optional and value is None):
            with inside(argument.key):
                value = argument.read(value, claim)
        claim.own[argument.key] = value
    return query.settle(claim) if query.settle else claim


def ask(query: Query, group: Any, *values: Any, seed: int, plain: bool, elementary: bool = False) -> Result:
    """What a query's typed function does."""
    claim = posed(query, Reader().group(group), list(values), Reader())
    with plainly(plain):
        return query.solve(claim, Settings(seed, elementary))


def question_in_words(claim: Claim) -> str:
    """What was asked, in a few words."""
    query = TABLE[claim.query]
    phrases = [each.phrase(claim[each.key]) for each in query.arguments if claim.get(each.key) is not None]
    own = " ".join(filter(None, phrases))
    group = generated(claim.group.generators) if query.on_group else ""
    return " ".join(filter(None, [claim.query, own, "in" if own else "", group]))
