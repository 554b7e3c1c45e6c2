"""The corpus's actions, subgroups, homomorphisms and simple groups, each confirmed by enumeration."""

from random import Random

import certify
from certify.corpus.cases import Case
from tests.soundness.oracle import is_true
from tests.soundness.topics.subgroups import certificates, questions

REPORTS = [  # questions that another system was reported to get wrong
    ("https://github.com/sympy/sympy/issues/24432", "cyclic", ["(1,2,3)", "(1,2)"]),
    (
        "https://github.com/sympy/sympy/issues/24442",
        "homomorphism",
        ["(1,2,3)", "(1,3)"],
        ["(1,2,3)", "(1,3)"],
    ),
    (
        "https://github.com/sympy/sympy/pull/16394",
        "homomorphism",
        ["(2,3,4,5)", "(2,4)"],
        ["(2,3,4,5)", "()"],
    ),
    ("https://github.com/sympy/sympy/pull/17680", "primitive", ["(1,2,3)", "(4,5,6)"]),
]


def cases():
    found = [(name, "evidence written out", certificate) for name, certificate in certificates()]
    for url, query, *arguments in REPORTS:
        found.append(
            (f"report-{url.rpartition('/')[2]}", url, getattr(certify, query)(*arguments).certificate)
        )
    for seed in range(3):
        for number, (query, arguments, options) in enumerate(questions(Random(seed))):
            certificate = getattr(certify, query)(*arguments, **options).certificate
            found.append((f"solved-{seed}-{number}", "a small random group", certificate))
    for name, origin, certificate in found:
        claim = certificate["claim"]
        assert is_true(claim), name
        yield Case(
            f"{claim['query']}-{name}", f"{origin}; answer confirmed by enumeration", claim, certificate
        )
