"""From a script or a log to the calls that GAP made when it ran."""

import json
import os
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any, TextIO

from certify.audit.gap.functions.values import Class, Coset, Letters, Map, Other, Transversal
from certify.audit.running.gap_process import ADVICE, run_gap
from certify.audit.running.rewriting import Place, rewrite
from certify.groups.permutation import Group, Permutation
from certify.support.errors import InputError, LimitError
from certify.support.time_limit import time_limit

RECORDER = Path(__file__).with_name("recorder.g")
REWRITTEN = re.compile(r"PERMCERT_CALL\( ?[0-9]+, ?(\w+) ?\)")
CALLED = re.compile(r"[A-Z]\w*")
ERROR = re.compile(r"Error\b|Syntax error\b")
TAGS = {"map": Map, "class": Class, "coset": Coset, "transversal": Transversal, "word": Letters}


@dataclass(frozen=True)
class Call:
    """A call of GAP's. `result` holds its value, if it had one. With no `arguments`, nothing can judge it."""

    function: str
    arguments: tuple[Any, ...] | None = None
    result: tuple[Any, ...] = ()


@dataclass
class Recording:
    """How often each call was made at each place, in the order of their first times.

    `failure` says why the code did not run to its end, and `errors` counts those that a log went on after.
    """

    calls: Counter[tuple[Place, Call]] = field(default_factory=Counter)
    failure: InputError | LimitError | KeyboardInterrupt | None = None
    errors: int = 0


class Recorder:
    """One run of GAP, with a scratch folder for the rewritten files."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.places, self.errors = folder, list[Place](), list[str]()
        self.copies: dict[tuple[str, bytes], Path] = {}

    def copy(self, name: str, code: bytes) -> Path:
        """The rewritten copy of a file. Its bytes are kept, whatever their encoding."""
        if (name, code) not in self.copies:
            path = self.copies[name, code] = self.folder / f"{len(self.copies)}.g"
            rewritten = rewrite(code.decode(errors="surrogateescape"), name, self.places)
            path.write_bytes(rewritten.encode(errors="surrogateescape"))
        return self.copies[name, code]

    def reply_to(self, request: bytes) -> bytes:
        """GAP is about to read a file, and asks for its copy."""
        name, code = map(bytes, json.loads(request))
        return os.fsencode(self.copy(os.fsdecode(name), code))

    def take_error(self, line: bytes) -> None:
        """Pass on a line of standard error, with the user's own names in it."""
        if os.fsencode(RECORDER) in line:  # a frame of a traceback
            return
        text = REWRITTEN.sub(r"\1", line.decode(errors="replace"))
        for (name, _), path in self.copies.items():
            text = text.replace(str(path), name)
        if ERROR.match(text):
            self.errors.append(text)
        print(text, file=sys.stderr, flush=True)

    def run(
        self, gap: str, name: str, code: bytes, is_log: bool, functions: Collection[str], output: TextIO
    ) -> int:
        """A log is typed in, so that `last` works and an error ends one statement. A script is read."""
        copy = self.copy(name, code)
        environment = {
            "PERMCERT_REPORTS": str(self.folder / "reports"),
            "PERMCERT_FUNCTIONS": " ".join(functions),
        }
        if is_log:
            command, typed = [gap, "-q", "-T", str(RECORDER)], copy
        else:
            command, typed = [gap, "-q", "--quitonbreak", "--alwaystrace", str(RECORDER), str(copy)], None
            environment |= {"PERMCERT_SCRIPT": str(copy), "PERMCERT_NAME": name}
        return run_gap(command, typed, environment, output, self.take_error, self.reply_to)


def record(
    gap: str,
    name: str,
    code: bytes,
    is_log: bool,
    functions: Collection[str],
    output: TextIO,
    seconds: float | None,
) -> Recording:
    """Run the code. Calls of `functions` come with their values. However GAP ends, those so far are kept."""
    recording = Recording()
    with tempfile.TemporaryDirectory(prefix="permcert-") as folder:
        recorder, reports = Recorder(Path(folder)), Path(folder, "reports")
        reports.touch()
        try:
            with time_limit(seconds):
                status = recorder.run(gap, name, code, is_log, functions, output)
        except (LimitError, KeyboardInterrupt) as error:
            recording.failure = error
        else:
            if not reports.stat().st_size:
                raise InputError(f"{gap} did not start as GAP 4.11 or later does; {ADVICE}")
            if status or (not is_log and any(each.startswith("Syntax") for each in recorder.errors)):
                cause = f": {recorder.errors[-1].removesuffix(' called from')}" if recorder.errors else ""
                recording.failure = InputError(
                    f"GAP stopped {f'with status {status}' if status else 'reading'}{cause}"
                )
            recording.errors = len(recorder.errors)
        with open(reports, "rb") as lines:
            recording.calls = calls_in(lines, recorder.places)
    return recording


def calls_in(lines: Iterable[bytes], places: list[Place]) -> Counter[tuple[Place, Call]]:
    """The calls in what recorder.g wrote. A last line that was cut short is left out."""
    groups: dict[int, Group] = {}
    calls = Counter[tuple[Place, Call]]()
    for line, times in Counter(line for line in lines if line.endswith(b"\n")).items():
        kind, *parts = json.loads(line, parse_int=lambda digits: int(Decimal(digits)))
        if kind == "group":
            groups[parts[0]] = Group.of(value_of(parts[1:], groups))
        elif kind == "call":
            place, function, *values = parts
            written = CALLED.match(places[place - 1].text)
            if not values and written and function not in places[place - 1].text:
                function = written[0]  # GAP knows it by another of its names
            calls[places[place - 1], Call(function, *value_of(values, groups))] += times
    return calls


def value_of(written: Any, groups: dict[int, Group]) -> Any:
    """A value as recorder.g spells it. A list becomes a tuple, so that calls can be compared."""
    match written:
        case list():
            return tuple(value_of(each, groups) for each in written)
        case str():
            cycles = (cycle.split(",") for cycle in written[1:-1].split(")(") if cycle)
            return Permutation.from_cycles([int(point) for point in cycle] for cycle in cycles)
        case {"group": number}:
            return groups[number]
        case {"name": name}:
            return name
        case dict():
            for tag, kind in TAGS.items():
                if isinstance(written.get(tag), list):
                    parts = value_of(written[tag], groups)
                    return Other() if Other() in parts else kind(*parts)
            return Other()
    return written
