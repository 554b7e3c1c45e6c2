"""Putting the questions that one of GAP's functions comes to, and judging GAP's value by the answers."""

import inspect
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from certify.audit.gap.functions.values import Choice, Map, group_of, is_group, spelt
from certify.groups.permutation import Group, Permutation
from certify.notation import read_group
from certify.records.claims import Claim, Reader
from certify.records.judging import judge, reason_for, solve
from certify.records.reading import read_claim
from certify.records.result import Result
from certify.records.verdicts import CONFIRMED, REFUTED, OutOfScope, Verdict, brief

REMEMBERED = 1000  # answers
Function = TypeVar("Function", bound=Callable[..., object])


class Known(NamedTuple):
    """One of GAP's functions. One that `asks` nothing only builds a value, and a run has no need of it."""

    function: Callable[..., object]
    signature: inspect.Signature
    asks: bool


FUNCTIONS: dict[str, Known] = {}


def gap(names: str, asks: bool = True) -> Callable[[Function], Function]:
    """Enter a function in the table under GAP's names for it."""

    def enter(function: Function) -> Function:
        FUNCTIONS.update(dict.fromkeys(names.split(), Known(function, inspect.signature(function), asks)))
        return function

    return enter


def as_claim(query: str, group: Group, fields: dict[str, Any]) -> Claim:
    """A question, or with an answer among the fields a claim."""
    return read_claim({"query": query, "generators": group, **fields}, Reader(), answered="answer" in fields)


class Asker:
    """`results` are the verified answers that the present statement or call has drawn on."""

    def __init__(self, seed: int) -> None:
        self.seed, self.results = seed, list[Result]()
        self.answers: dict[tuple[str, Group, str], Result] = {}

    def __call__(self, query: str, group: Group, **fields: Any) -> Result:
        """A verified answer."""
        key = query, group, repr(fields)
        if key not in self.answers:
            if len(self.answers) == REMEMBERED:
                self.answers.clear()
            self.answers[key] = solve(as_claim(query, group, fields), self.seed)
        self.results.append(self.answers[key])
        return self.answers[key]

    def call(self, name: str, *arguments: object) -> object:
        """The value of one of GAP's functions."""
        try:
            FUNCTIONS[name].signature.bind(self, *arguments)
        except TypeError:
            raise OutOfScope(f"{name} with {len(arguments)} arguments is out of scope") from None
        return FUNCTIONS[name].function(self, *arguments)

    def order(self, group: Group) -> int:
        """The order of a group."""
        return int(self("order", group))

    def within(self, group: Group, generators: tuple[Permutation, ...]) -> bool:
        """Whether the permutations lie in the group."""
        return bool(self("subgroup", group, subgroup=generators))

    def same(self, first: Group, second: Group) -> bool:
        """Whether two groups are equal."""
        return bool(self("equal", first, other=second.generators))

    def group(self, query: str, group: Group, **fields: Any) -> Group:
        """The answer to a question whose answer is a group."""
        return read_group(self(query, group, **fields).answer or ["()"])

    def judged(self, query: str, group: Group, **fields: Any) -> Verdict:
        """The audit's verdict on a claim. It rests on the answers that led to the claim, too."""
        verdict = judge(as_claim(query, group, fields), self.seed)
        return replace(verdict, results=tuple(dict.fromkeys([*verdict.results, *reversed(self.results)])))

    def subgroup(self, query: str, group: Group, **fields: Any) -> Choice:
        """A group that a query determines, for which GAP may give any generators."""
        return Choice(
            lambda theirs: self.judged(query, group, **fields, answer=group_of(theirs).generators),
            group=lambda: self.group(query, group, **fields),
        )

    def verdict(self, holds: bool, theirs: object, right: object, reason: str = "") -> Verdict:
        """The verdict on a value that the answers so far have shown to be right or wrong."""
        latest = tuple(dict.fromkeys(reversed(self.results)))
        if not latest:
            raise OutOfScope("this is no question that has a certificate")
        if holds:
            return Verdict(CONFIRMED, latest[0].verdict, spelt(theirs), spelt(theirs), latest)
        why = (
            reason_for(latest[0])
            if len(latest) == 1
            else " ".join(brief(each.verdict, 400) for each in latest[:4])
        )
        return Verdict(
            REFUTED, f"{reason}: {why}" if reason else why, spelt(theirs), spelt(right), latest, status=1
        )

    def compare(self, right: object, theirs: object) -> Verdict:
        """The verdict on GAP's value, given what a function here has made of the same arguments."""
        if isinstance(right, Choice):
            return right.judge(theirs)
        return self.verdict(self.agree(right, theirs), theirs, right)

    def agree(self, right: object, theirs: object) -> bool:
        """Whether two values are equal. Nothing is concluded from one of an unexpected kind."""
        if is_group(right):
            return self.same(group_of(right), group_of(theirs))
        if isinstance(right, list | tuple) and isinstance(theirs, list | tuple):
            return len(right) == len(theirs) and all(map(self.agree, right, theirs))
        if type(right) is type(theirs) and isinstance(right, int | Permutation):
            return right == theirs
        if all(isinstance(each, Map | None) for each in (right, theirs)):
            return type(right) is type(theirs)  # a mapping is the one that its arguments spell out
        raise OutOfScope("the values are not of kinds that can be compared")
