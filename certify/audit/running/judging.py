"""The verdicts on the calls of one run."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from typing import TextIO

from certify.audit.files import FEW, GAP_PROMPT
from certify.audit.gap.functions import FUNCTIONS, Asker
from certify.audit.gap.transcript import typed_lines
from certify.audit.running.gap_process import find_gap
from certify.audit.running.recording import Call, record
from certify.notation.decoding import decode
from certify.records.verdicts import NOT_AUDITED, OutOfScope, Verdict, guarded, unaudited
from certify.support.errors import InputError
from certify.support.parallel import mapped
from certify.support.progress import counted
from certify.support.remarks import remark

BYTE_ORDER_MARKS = (b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff")
ASKS_NOTHING = re.compile(
    "|".join(name for name, known in FUNCTIONS.items() if not known.asks)
    + r"|(?:Set|Has)[A-Z]\w*|Name|Parent|Source|Range|Representative|ActingDomain|(?:Pseudo)?Random"
    + "|IsGroup|IsPermGroup|String|ViewObj|PrintObj"
)


class Run:
    """Running the code is done at once, and judging it on demand.

    `unaudited` counts by function the calls that have no verdict for or against, so far.
    """

    def __init__(
        self, name: str, content: bytes, gap: str | None, output: TextIO, seconds: float | None
    ) -> None:
        program = find_gap(gap)
        code = decode(content).encode() if content.startswith(BYTE_ORDER_MARKS) else content
        self.name, self.seconds, self.skipped = name, seconds, list[tuple[int, str]]()
        if is_log := bool(GAP_PROMPT.search(code.decode("latin-1"))):
            lines, self.skipped = typed_lines(code.decode(errors="surrogateescape"))
            code = "\n".join([*lines, ""]).encode(errors="surrogateescape")
        judged = [name for name, known in FUNCTIONS.items() if known.asks and name.isidentifier()]
        recording = record(program, name, code, is_log, judged, output, seconds)
        if is_log:
            remark(
                "GAP has answered the log's statements afresh; without --run, the printed answers are judged"
            )
        if is_log and recording.errors:
            remark(f"GAP reported {recording.errors} error{'s' * (recording.errors > 1)}, and went on")
        self.failure = recording.failure
        self.calls = {
            key: times
            for key, times in recording.calls.items()
            if not ASKS_NOTHING.fullmatch(key[1].function)
        }
        self.unaudited = Counter[str]()
        for (_, call), times in self.calls.items():
            self.unaudited[call.function] += times

    def verdicts(self, seed: int, jobs: int | None) -> Iterator[Verdict]:
        """One for each place and question. A question is judged once, wherever it stands."""
        questions = list(dict.fromkeys(call for _, call in self.calls))
        judge = partial(guarded, partial(judge_call, seed=seed), seconds=self.seconds)
        fresh = counted(
            "calls", mapped(judge, questions, jobs if len(questions) > FEW else 1), len(questions)
        )
        judged: dict[Call, Verdict] = {}
        for (place, call), times in self.calls.items():
            if call not in judged:
                judged[call] = next(fresh)
            if judged[call].verdict != NOT_AUDITED:
                self.unaudited[call.function] -= times
            yield replace(judged[call], file=place.file, line=place.line, question=place.text)
        next(fresh, None)
        for line, doubt in self.skipped:
            yield Verdict(
                NOT_AUDITED, f"it was not run: {doubt}", line=line, question="a statement", file=self.name
            )
        if self.failure is not None:
            is_interrupt = isinstance(self.failure, KeyboardInterrupt)
            verdict = (
                Verdict(NOT_AUDITED, "interrupted", status=130) if is_interrupt else unaudited(self.failure)
            )
            yield replace(verdict, question="the rest of the run", file=self.name)


@cache
def asker(seed: int) -> Asker:
    """One for each process, since many calls lead to the same questions."""
    return Asker(seed)


def judge_call(call: Call, seed: int) -> Verdict:
    """The verdict on GAP's value."""
    if call.arguments is None or not call.result:
        raise OutOfScope(f"no query judges {call.function}")
    ask = asker(seed)
    ask.results = []
    try:
        return ask.compare(ask.call(call.function, *call.arguments), call.result[0])
    except InputError as error:  # the script is no bad input because a query cannot take its arguments
        raise OutOfScope(str(error)) from None
