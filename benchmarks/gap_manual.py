"""Audit the examples of GAP's own manual: from the log alone, and by running them.

Usage: python -m benchmarks.gap_manual [CHAPTER...], such as tut/chap5 or ref/chap41

The chapters are read from Debian's gap-online-help. A refuted answer is shown, to be looked at.
"""

import argparse
import json
import re
import subprocess
import tempfile
from collections import Counter
from contextlib import chdir
from pathlib import Path

from benchmarks.timing import CERTIFY, Clock, run
from certify.audit.gap.transcript import typed_lines
from certify.audit.running.judging import Run

MANUAL = Path("/usr/share/gap/doc")
CHAPTERS = ["tut/chap5", "ref/chap39", "ref/chap40", "ref/chap41", "ref/chap42", "ref/chap43"]
EXAMPLE_LINE = re.compile(r" *\x1b\[4X(\x1b\[2[58]X.*)")
ENDLESS = re.compile(r"gap> .*\n#I .*might be infinite\n")  # the manual shows one that never returns
TIME = re.compile(r"\btime;")  # which differs from run to run
MARKUP = re.compile(r"\x1b\[[0-9;]*X")


def examples(chapter: str) -> str:
    """A chapter's examples, as one log."""
    lines = (MANUAL / f"{chapter}.txt").read_text("utf-8").splitlines()
    log = "".join(MARKUP.sub("", found[1]) + "\n" for line in lines if (found := EXAMPLE_LINE.match(line)))
    return TIME.sub("0;", ENDLESS.sub("", log))


def audit(path: Path, *options: str) -> str:
    """The counts of one audit, its time, and what it refuted."""
    done = run(*CERTIFY, "audit", "--json", *options, path, check=False, timeout=600)
    verdicts = [json.loads(line) for line in done.output.splitlines()]
    refuted = [
        f"\n    line {each['line']}: {each['question']}" for each in verdicts if each["verdict"] == "refuted"
    ]
    return f"{dict(Counter(each['verdict'] for each in verdicts))} in {done}{''.join(refuted)}"


def gap_alone(log: str, folder: Path) -> tuple[float, float, bool]:
    """GAP's time on a log without recording and with it, and whether it printed the same."""
    clock, typed = Clock(), "\n".join([*typed_lines(log)[0], ""])
    plain = subprocess.run(
        ["gap", "-q", "-T"], input=typed, text=True, capture_output=True, cwd=folder
    ).stdout
    between = clock.seconds
    with open(folder / "printed", "w") as printed:
        Run("log", log.encode(), None, printed, None)
    return between, clock.seconds - between, (folder / "printed").read_text() == plain


def main() -> None:
    """Three lines a chapter."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", nargs="*", default=CHAPTERS)
    for chapter in parser.parse_args().chapters:
        with tempfile.TemporaryDirectory() as folder, chdir(folder):
            path, log = Path(folder, "examples.log"), examples(chapter)
            path.write_text(log)
            print(f"{chapter}\n  log: {audit(path)}\n  run: {audit(path, '--run')}")
            plain, recorded, same = gap_alone(log, Path(folder))
            print(f"  GAP: {plain:.1f} s, and {recorded:.1f} s recorded; the same output: {same}")


if __name__ == "__main__":
    main()
