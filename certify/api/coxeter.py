"""The word problem of S_n in its adjacent transpositions."""

from typing import Any

from certify.queries.envelope import envelope
from certify.records.kinds import UNJUDGED, as_certified
from certify.records.record import Query, register
from certify.records.result import Result, accept
from certify.support.errors import InputError
from certify.support.plain import plainly


def coxeter(word: Any, *, degree: int | None = None, derivation: bool = False, plain: bool = False) -> Result:
    """Whether a word in x_i = (i, i+1) is the identity, and its normal form, which is a shortest word.

    The word is text or a list of indices. `degree` is n, by default the least that fits. With
    `derivation`, the certificate also holds each use of a Coxeter relation that leads to the normal form.

    >>> coxeter("x2 x1 x2").answer
    {'identity': False, 'length': 3, 'normal_form': [1, 2, 1]}
    """
    with plainly(plain):
        return accept(coxeter_certificate(word, degree, derivation))[0]


def coxeter_certificate(word: Any, degree: int | None, with_derivation: bool) -> bytes:
    """The certificate, not yet checked. orjson writes the arrays ten times as fast as `json` would."""
    import orjson

    from certify.notation.limits import MAX_DEGREE, within
    from certify.words.coxeter import derivation, normal_form
    from certify.words.coxeter_reading import read_letters

    if degree is not None:
        if type(degree) is not int or degree < 1:
            raise InputError(f"the degree must be a positive integer, not {degree!r}")
        within(degree, MAX_DEGREE, "the degree")
    letters = read_letters(word, degree)
    least = int(letters.max(initial=0)) + 1
    normal = normal_form(letters, least)
    answer = {"identity": not len(normal), "length": len(normal), "normal_form": normal}
    claim = {"query": "coxeter", "degree": degree or least, "word": letters, "answer": answer}
    evidence = {"derivation": derivation(letters.tolist()) if with_derivation else None}
    options = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_APPEND_NEWLINE
    return orjson.dumps(envelope(claim, evidence), option=options)


register(
    Query(
        "coxeter",
        (as_certified("degree", int, optional=True), as_certified("word", list)),
        UNJUDGED,
        lambda claim, _: coxeter(claim["word"], degree=claim["degree"]),
        on_group=False,
    )
)
