"""Mutation testing of checker/ and of the NumPy arithmetic. Each mutant lives in a forked process.

python -m tests.soundness.mutants [MODULE...] [--only FILE]

A MODULE is named as in checker/, such as rules.jordan, or is a folder there; or it is numpy_arithmetic.
"""

import argparse
import ast
import gc
import importlib
import inspect
import os
import resource
import signal
import sys
import time
from collections import Counter
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import NamedTuple

import pytest

import checker
from certify.checking import numpy_arithmetic
from tests.soundness import operators, snapshot

FOLDER = Path(checker.__file__).parent
MODULES = {
    ".".join(path.relative_to(FOLDER).with_suffix("").parts): path for path in sorted(FOLDER.rglob("*.py"))
}
MODULES["numpy_arithmetic"] = Path(numpy_arithmetic.__file__)
FILES = set(map(str, MODULES.values()))
EQUIVALENT = Path(__file__).with_name("equivalent.tsv")
EDGES = [f"tests.soundness.{path.stem}" for path in sorted(Path(__file__).parent.glob("test_edges*.py"))]
ENDS = {0: "survived", 1: "failed a test"}
SECONDS, MEMORY = 0.5, 2**31  # for a mutant that never stops


class Test(NamedTuple):
    name: str
    seconds: float
    lines: set


def compiled(tree, path):
    return compile(ast.fix_missing_locations(tree), str(path), "exec")


def load(codes):
    """Import the checker afresh from these code objects."""
    for name in [name for name in sys.modules if name.partition(".")[0] == "checker"]:
        del sys.modules[name]
    for name in [numpy_arithmetic.__name__, *EDGES]:
        sys.modules.pop(name, None)
    ordinary = SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: codes.get(loader.path) or ordinary(loader, name)
    snapshot.checker = importlib.import_module("checker")


def edge_tests():
    """The name of each test that is not a case of the snapshot, after its module's."""
    return [
        f"{each}.{name}"
        for each in EDGES
        for name in vars(importlib.import_module(each))
        if name.startswith("test_")
    ]


def perform(name):
    if name in snapshot.cases():
        snapshot.check(name)
    else:
        module, _, function = name.rpartition(".")
        test = getattr(importlib.import_module(module), function)
        with pytest.MonkeyPatch.context() as monkeypatch:  # the one fixture that these tests may take
            test(*[monkeypatch][: len(inspect.signature(test).parameters)])


def traced(test):
    """The checker's lines that a test runs, and its time."""
    lines, start = set(), time.process_time()

    def note(frame, event, _):
        if frame.f_code.co_filename in FILES:
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return note
        return None

    sys.settrace(note)
    try:
        test()
    finally:
        sys.settrace(None)
    return time.process_time() - start, lines


def all_tests():
    """Each test, the quickest first. The cases of large groups would slow each mutant, and add nothing."""
    for name in MODULES.keys() - {"__init__", "__main__", "numpy_arithmetic"}:
        importlib.import_module(
            f"checker.{name.removesuffix('.__init__')}"
        )  # or the first test would seem to own it
    names = [name for name in snapshot.cases() if not name.startswith("large-groups")] + edge_tests()
    tests = [Test(name, *traced(partial(perform, name))) for name in names]
    return sorted(tests, key=lambda test: test.seconds)


def run(tests):
    for test in tests:
        signal.setitimer(signal.ITIMER_PROF, SECONDS + 2 * test.seconds)
        perform(test.name)


def end_of(mutant, tree, path, codes, tests):
    if not (process := os.fork()):
        status = 1
        try:
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
            signal.setitimer(signal.ITIMER_PROF, SECONDS)
            if mutant:
                operators.apply(mutant)
            load(codes | {str(path): compiled(tree, path)})
            run(tests)
            status = 0
        finally:
            os._exit(status)
    return ENDS.get(os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]), "ran out of time")


def reaching(tests, path, mutant):
    """The tests that run a mutant's statement; all of them if it is run on import, or never."""
    lines = {(str(path), line) for line in mutant.lines}
    return [test for test in tests if not lines.isdisjoint(test.lines)] or tests


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="*", metavar="MODULE")
    parser.add_argument("--only", type=Path, metavar="FILE", help="retry the survivors in an earlier output")
    options, ends = parser.parse_args(), Counter()
    trees = {path: ast.parse(path.read_text()) for path in MODULES.values()}
    codes, tests = {str(path): compiled(tree, path) for path, tree in trees.items()}, all_tests()
    equivalent = {line.partition("\t")[0] for line in EQUIVALENT.read_text().splitlines()}
    wanted = options.only and options.only.read_text()
    snapshot.frozen()
    gc.freeze()  # or each process would copy all the memory that the collector visits
    if end_of(None, *list(trees.items())[0][::-1], codes, tests) != "survived":
        sys.exit("the tests fail on the checker as it is")
    for name, path in MODULES.items():
        chosen = not options.modules or {name, name.partition(".")[0]} & set(options.modules)
        for mutant in operators.mutants(trees[path]) if chosen else []:
            key = f"{name}.{mutant.key}"
            if key in equivalent:
                ends["equivalent"] += 1
            elif wanted is None or f"\t{key}\n" in wanted:
                ends[end := end_of(mutant, trees[path], path, codes, reaching(tests, path, mutant))] += 1
                if end == "survived":
                    print(f"survived at line {mutant.lines[0]}\t{key}", flush=True)
    print(f"{ends.total()} mutants: {dict(ends)}")
    sys.exit(bool(ends["survived"]))


if __name__ == "__main__":
    main()
