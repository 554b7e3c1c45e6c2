"""Judging other systems' answers. docs/how-to/audit.md describes what is read and how it is judged."""

from collections.abc import Iterable, Mapping
from typing import Any

from certify.audit.reports import Report
from certify.records.verdicts import Verdict
from certify.support.plain import plainly

__all__ = ["Report", "Verdict", "assert_sympy", "audit_claims", "audit_file", "audit_sympy"]


def audit_file(
    source: Any,
    *,
    seed: int = 0,
    notation: str | None = None,
    compose: str | None = None,
    graph: Any = None,
    plain: bool = False,
) -> Report:
    """Audit JSON Lines of claims, a GAP log or a .tst file, given as a path, as bytes or as text.

    With a `graph`, the source is what dreadnaut printed for it.
    """
    from certify.audit import dreadnaut
    from certify.audit.files import verdicts_in
    from certify.records.claims import Reader

    with plainly(plain):
        if graph is not None:
            return Report(tuple(dreadnaut.verdicts(source, graph, seed)))
        return Report(tuple(verdicts_in(source, seed, Reader(notation, compose))))


def audit_claims(
    claims: Iterable[Mapping[str, Any]] | Mapping[str, Any], *, seed: int = 0, plain: bool = False
) -> Report:
    """Audit claims, whose groups and elements may be text, lists or SymPy objects.

    >>> print(audit_claims([{"query": "order", "generators": "S4", "answer": 12}]).verdicts[0].answer)
    24
    """
    from certify.audit.files import verdicts_on

    with plainly(plain):
        return Report(tuple(verdicts_on(claims, seed)))


def audit_sympy(
    group: Any,
    *,
    elements: Iterable[Any] = (),
    subgroups: Iterable[Any] = (),
    seed: int = 0,
    plain: bool = False,
) -> Report:
    """Put the supported questions to a SymPy group, and audit its replies.

    They are asked of a few elements and subgroups that `seed` chooses, and of those given.
    """
    from certify.audit.sympy_groups import Interview

    with plainly(plain):
        return Report(tuple(Interview(group, seed).verdicts(elements, subgroups)))


def assert_sympy(
    group: Any,
    *,
    elements: Iterable[Any] = (),
    subgroups: Iterable[Any] = (),
    seed: int = 0,
    plain: bool = False,
) -> Report:
    """`audit_sympy` for a test: raise AssertionError unless every reply is confirmed."""
    __tracebackhide__ = True  # pytest then points at the caller
    report = audit_sympy(group, elements=elements, subgroups=subgroups, seed=seed, plain=plain)
    if faults := [*report.refuted, *report.not_audited]:
        raise AssertionError("\n".join([report.summary(), *map(str, faults)]))
    return report
