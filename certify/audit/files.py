"""Telling JSON Lines from GAP's logs, and auditing the former."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from certify.notation.decoding import decode, tidy
from certify.records.claims import Reader
from certify.records.json_lines import JSON_START, json_lines, parse_line
from certify.records.judging import judge, require_judge
from certify.records.reading import query_of, question_in_words, read_claim
from certify.records.verdicts import FAILURES, Verdict, brief, guarded, unaudited
from certify.support.errors import InputError
from certify.support.files import read_bytes
from certify.support.parallel import mapped
from certify.support.progress import counted

GAP_PROMPT = re.compile(r"^[ \t]*gap>", re.MULTILINE)
FEW = 40  # so many claims are not worth starting processes for


def verdicts_in(
    source: Any, seed: int, reader: Reader, jobs: int | None = 1, seconds: float | None = None
) -> Iterator[Verdict]:
    """The verdicts on a file, one at a time. `jobs` processes share the claims, which have `seconds` each."""
    require_seed(seed)
    text = text_of(source)
    if GAP_PROMPT.search(text):
        from certify.audit.gap.session import Session

        return Session(seed, seconds).verdicts(text)
    if text.strip() and not JSON_START.search(text):
        raise InputError(
            "this is neither JSON Lines of claims nor a GAP log, whose lines begin with gap>. "
            "A GAP script is audited by running it, with --run; the output of dreadnaut needs --graph GRAPH"
        )
    lines = list(json_lines(text))
    judge_line = partial(verdict_on_line, seed=seed, reader=reader, seconds=seconds)
    return counted("claims", mapped(judge_line, lines, jobs if len(lines) > FEW else 1), len(lines))


def verdicts_on(claims: Any, seed: int) -> Iterator[Verdict]:
    """The verdicts on claims that are Python objects, numbered from 1."""
    require_seed(seed)
    if isinstance(claims, str | bytes) or not isinstance(claims, Iterable):
        raise InputError("the claims must be a list of dicts; audit_file reads text")
    listed = [claims] if isinstance(claims, Mapping) else claims
    return (verdict_on(claim, line, seed, Reader()) for line, claim in enumerate(listed, 1))


def require_seed(seed: int) -> None:
    """Refuse a bad seed once, and not on every line."""
    if type(seed) is not int:
        raise InputError(f"the seed must be an integer, not {seed!r}")


def text_of(source: Any) -> str:
    """The text of a file, of bytes, or of a string that is no file's name."""
    is_name = isinstance(source, str) and not re.search(r"[\n{]|gap>", source) and source
    content = read_bytes(source) if is_name or isinstance(source, os.PathLike) else source
    if not isinstance(content, str | bytes):
        raise InputError(f"a path, bytes or text is needed, not {type(source).__name__}")
    return tidy(content) if isinstance(content, str) else decode(content)


def verdict_on_line(numbered: tuple[int, str], seed: int, reader: Reader, seconds: float | None) -> Verdict:
    """The verdict on one JSON object."""
    line, text = numbered
    try:
        claim = parse_line(text)
    except InputError as error:
        return replace(unaudited(error), line=line, question=brief(text, 60))
    return verdict_on(claim, line, seed, reader, seconds)


def verdict_on(written: Any, line: int, seed: int, reader: Reader, seconds: float | None = None) -> Verdict:
    """The verdict on one claim."""
    record = written if isinstance(written, Mapping) else {}
    label = record.get("id") if isinstance(record.get("id"), str | int) else None
    try:
        require_judge(query_of(written))
        claim = read_claim(written, reader)
    except FAILURES as error:
        question = record["query"] if isinstance(record.get("query"), str) else "a claim"
        return replace(unaudited(error), line=line, question=brief(question, 60), id=label)
    return replace(
        guarded(judge, claim, seed, seconds=seconds), line=line, question=question_in_words(claim), id=label
    )
