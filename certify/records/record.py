"""The record of a query, and the table of all records. docs/development.md walks through one."""

import importlib
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from certify.records.claims import Claim
from certify.records.result import Result, certified
from certify.records.verdicts import Verdict

TOPICS = (  # the headings of `certify --help`
    "Orders, members and orbits",
    "Structure",
    "Actions and homomorphisms",
    "Symmetries and graphs",
    "Words",
    "Equations and protocols",
    "Certificates and audits",
)
BASICS, STRUCTURE, ACTIONS, SYMMETRIES, WORDS, EQUATIONS, CERTIFICATES = TOPICS

Read = Callable[[Any, Claim], Any]  # from a value as it was written, and the claim as far as it is read


@dataclass(frozen=True)
class Settings:
    """How to solve. An audit needs no `readable` evidence, such as flat words, which takes longer to find."""

    seed: int = 0
    elementary: bool = False
    readable: bool = True


@dataclass(frozen=True)
class Argument:
    """One of a query's own fields. `phrase` words its value for a line of an audit, as in "of 1, 2".

    A command takes it as `metavar`: a file, - or the text itself, unless `parse` is there to read what was
    typed. If `metavar` ends in three dots, `parse` gets a list.
    """

    key: str
    read: Read
    phrase: Callable[[Any], str] = lambda _: ""
    _: KW_ONLY
    metavar: str = ""
    help: str = "A file, - or the text itself."
    parse: Callable[[Any], Any] | None = None
    optional: bool = False
    is_wish: bool = False  # it asks for a stronger claim about the same question
    synonym: str | None = None


@dataclass(frozen=True)
class Answer:
    """A kind of answer: how another's is read and judged, and how a command shows ours.

    `findings` are further fields of a claim that belong to its answer, such as a group's order. Another's
    claim may leave them out; `judge` must judge those that it has. With no `judge` the query is not audited.
    `gist` is the part of a verified claim that its question determines, for a corpus to compare.
    """

    read: Read
    judge: Callable[[Claim, int], Verdict] | None
    show: Callable[[Result], str] = lambda result: str(result.answer)
    findings: Mapping[str, Read] = field(default_factory=dict)
    gist: Callable[[Claim], Any] | None = None


@dataclass(frozen=True)
class Usage:
    """A command's place in `certify --help`. `example` is its arguments, as a shell reads them."""

    topic: str
    summary: str
    example: str


@dataclass(frozen=True)
class Query:
    """All that the commands, `certify solve`, the audit and the corpus know of a query.

    With a `usage` it has a command made for it. `reason` says in a sentence why the answer of a certificate
    holds. `settle` completes a claim whose fields depend on each other.
    """

    name: str
    arguments: tuple[Argument, ...]
    answer: Answer
    solve: Callable[[Claim, Settings], Result]
    usage: Usage | None = None
    _: KW_ONLY
    synonyms: tuple[str, ...] = ()
    reason: Callable[[Any], str] | None = None
    settle: Callable[[Claim], Claim] | None = None
    on_group: bool = True
    elementary: bool = True  # whether Schreier's lemma alone can do


TABLE: dict[str, Query] = {}  # filled by the modules of certify.api, all of which `certify` imports


def register(query: Query) -> Query:
    """Enter a record in the table."""
    TABLE[query.name] = query
    return query


def named(name: str) -> Query | None:
    """The record with this name or synonym."""
    return TABLE.get(name) or next((query for query in TABLE.values() if name in query.synonyms), None)


def solver(name: str, *settings: str) -> Callable[[Claim, Settings], Result]:
    """Solve by a function of certify.queries, such as "stabilisers.order", which is loaded when needed.

    It takes the group, the query's own fields, an attempt and the named `settings`, and gives a certificate.
    """
    module, _, function = f"certify.queries.{name}".rpartition(".")

    def solve(claim: Claim, given: Settings) -> Result:
        certificate = getattr(importlib.import_module(module), function)
        own = [claim.get(argument.key) for argument in TABLE[claim.query].arguments]
        more = {key: getattr(given, key) for key in settings}
        return certified(
            lambda attempt: certificate(claim.group, *own, attempt, **more), given.seed, given.elementary
        )

    return solve
