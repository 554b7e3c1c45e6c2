"""Running the programs, many to a process, and comparing what the reader makes of them."""

import contextlib
import io
import json
import random
import subprocess
import sys
import tempfile
import types
from collections import Counter
from pathlib import Path

from certify.audit import audit_file
from certify.notation import read_group
from certify.support.errors import InputError
from tests.helpers.tools import require
from tests.notation.differential.grammars import GAP, SYMPY, program, session

RUN_ONE = """
SetPrintFormattingStatus("*stdout*", false);
RunOne := function(code)
  if ForAll(READ_ALL_COMMANDS(InputTextString(code), false, false, false), each -> each[1]) then
    Print("\\n@ ", List(GeneratorsOfGroup(ValueGlobal("G")), g -> List([1 .. 6], x -> x^g)), "\\n");
  else
    Print("\\n@ null\\n");
  fi;
end;;
"""


def gap(script, folder=None):
    command = [require("gap"), "-b", "-n", "-A", "-T", *["-q"] * (folder is None)]
    return subprocess.run(command, input=script, text=True, cwd=folder, capture_output=True).stdout


def elements(mappings):
    """The group that these maps of the points 0 to 6 generate."""
    generators = [[each.get(x, x) for x in range(7)] for each in mappings]
    found = {tuple(range(7))}
    for element in (waiting := list(found)):
        products = {tuple(each[x] for x in element) for each in generators} - found
        found |= products
        waiting += products
    return found


def outcome(text, mappings):
    """A program that fails in its own system has no group to compare."""
    try:
        ours = [each.mapping() for each in read_group(text, name="G").generators]
    except InputError:
        return "refused" if mappings is not None else "failed"
    if mappings is None:
        return "failed"
    theirs = [{x: y for x, y in each.items() if x != y} for each in mappings]
    return "same" if ours == theirs or elements(ours) == elements(theirs) else f"MISREAD\n{text}"


def gap_programs(seeds):
    texts = [program(GAP, seed) for seed in seeds]
    printed = gap(RUN_ONE + "".join(f"RunOne({json.dumps(text)});\n" for text in texts))
    answers = [json.loads(line[2:]) for line in printed.splitlines() if line.startswith("@ ")]
    groups = [rows and [dict(enumerate(row, 1)) for row in rows] for rows in answers]
    return Counter(outcome(*pair) for pair in zip(texts, groups, strict=True))


def sympy_group(text):
    module = types.ModuleType("__main__")
    main, sys.modules["__main__"] = sys.modules["__main__"], module
    random.seed(0)
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            exec(text, vars(module))  # noqa: S102 - the grammar's own programs
        return [dict(enumerate(each.array_form)) for each in module.G.generators]
    except Exception:
        return None
    finally:
        sys.modules["__main__"] = main


def sympy_programs(seeds):
    return Counter(outcome(text, sympy_group(text)) for text in (program(SYMPY, seed) for seed in seeds))


def gap_logs(seeds):
    """GAP's answers here are right, so a refutation is a misreading."""
    with tempfile.TemporaryDirectory() as folder:
        gap("".join(f'LogTo("{seed}");\n{session(seed)}LogTo();\n' for seed in seeds), folder)
        logs = [(Path(folder) / str(seed)).read_text() for seed in seeds]
    reports = ((log, audit_file(log)) for log in logs)
    return Counter(
        f"MISREAD\n{log}\n{report}" if report.refuted else "same" if report.confirmed else "refused"
        for log, report in reports
    )


KINDS = {"gap": gap_programs, "sympy": sympy_programs, "logs": gap_logs}
