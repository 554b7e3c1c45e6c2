"""The format `permcert-corpus/1`: what one case holds."""

import json
import re
from dataclasses import dataclass
from typing import Any

import checker
from certify.queries.envelope import Json
from certify.records.result import checker_limits
from certify.support.errors import InputError
from checker.loading import load
from checker.reading import brief
from checker.tables import QUERIES

FORMAT = "permcert-corpus/1"
KEYS = {
    "name": (str,),
    "origin": (str,),
    "claim": (dict,),
    "certificate": (dict,),
    "forgery": (dict, str),
    "reason": (str,),
}
KINDS = ({"claim"}, {"certificate"}, {"claim", "certificate"}, {"forgery", "reason"})
TYPE_NAMES = {str: "a string", dict: "an object"}

# What follows these words changes with the release or with Python's version, so no reason rests on it.
PASSING_DETAIL = re.compile(r"(?:(?<=among)|(?<=JSON in UTF-8)):.*", re.DOTALL)


@dataclass(frozen=True)
class Case:
    """An expected claim, a certificate, or both; or a forgery and the reason for its rejection."""

    name: str | None = None
    origin: str | None = None
    claim: Json | None = None
    certificate: Json | None = None
    forgery: Json | str | None = None
    reason: str | None = None

    def line(self) -> str:
        """The case as it is stored."""
        given = {key: value for key, value in vars(self).items() if value is not None}
        return json.dumps({"format": FORMAT, **given}, separators=(",", ":")) + "\n"


def read_json(text: str) -> Any:
    """A JSON value, read as strictly as the checker reads one."""
    try:
        with checker_limits():
            return load(text.encode(errors="surrogatepass"))
    except checker.Rejected as error:
        raise InputError(str(error).replace("the certificate is", "this is")) from None


def read_case(text: str) -> Case:
    """The case in some JSON text. A bare certificate is a case too."""
    value = read_json(text)
    version = value.get("format") if isinstance(value, dict) else None
    if version == checker.FORMAT:
        return Case(certificate=value)
    if version != FORMAT:
        if isinstance(version, str) and version.startswith("permcert"):
            raise InputError(f"this release cannot read the format {brief(ascii(version), 40)}")
        raise InputError(f'this is no case and no certificate: a case has "format": "{FORMAT}"')
    given = {key: each for key, each in value.items() if key != "format"}
    for key, each in given.items():
        if key not in KEYS:
            raise InputError(f"the key {brief(ascii(key), 40)} is none of format, {', '.join(KEYS)}")
        if type(each) not in KEYS[key]:
            raise InputError(f"'{key}' must be {' or '.join(TYPE_NAMES[kind] for kind in KEYS[key])}")
    if given.keys() - {"name", "origin"} not in KINDS:
        raise InputError("a case holds a claim, a certificate or both; or else a forgery and a reason")
    if "reason" in given and not lasting(given["reason"]):
        raise InputError("the reason is empty, so any rejection would match it")
    return Case(**given)


def lasting(rejection: str) -> str:
    """The part of a rejection that every release words alike."""
    return " ".join(PASSING_DETAIL.sub("", rejection.strip().removeprefix("REJECTED:")).split())


def gives_reason(rejection: str, reason: str) -> bool:
    """Whether a rejection is for the stated reason."""
    return lasting(reason) in lasting(rejection)


def is_outdated(forgery: Any, reason: str) -> bool:
    """Whether the reason is that the query is unknown, and a later release has added that query."""
    claim = forgery.get("claim") if isinstance(forgery, dict) else None
    known = isinstance(claim, dict) and claim.get("query") in tuple(QUERIES)
    return known and "needs a 'query' among" in lasting(reason)
