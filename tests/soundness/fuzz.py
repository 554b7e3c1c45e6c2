"""Fuzz one reader with atheris. The first input of each kind of fault is kept in DIR/faults.

python -m tests.soundness.fuzz TARGET DIR [libFuzzer's options, such as -runs=100000]
"""

import argparse
import sys
import time
import traceback
from pathlib import Path

import atheris

SLOW = 10  # seconds of CPU time for one input, with the fuzzer's instruments on
OPTIONS = ["-seed=1", "-max_len=1500", "-rss_limit_mb=2048", "-timeout=300", "-print_final_stats=1"]


def main():
    with atheris.instrument_imports(include=["certify", "checker"], exclude=["certify.words.tables"]):
        import certify.audit.gap.session
        import certify.notation.reading  # noqa: F401
        from tests.soundness.targets import TARGETS, feed, seeds
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("folder", type=Path, metavar="DIR")
    options, others = parser.parse_known_args()
    inputs, faults = options.folder / options.target, options.folder / "faults"
    for folder in (inputs, faults):
        folder.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds(options.target)):
        (inputs / f"seed-{number}").write_bytes(seed)

    def keep(kind, data, details):
        if not (path := faults / f"{options.target}-{kind}").exists():
            path.write_bytes(data)
            print(f"FAULT {path}\n{details}", flush=True)

    def one_input(data):
        start = time.process_time()
        try:
            feed(options.target, data)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            keep(
                f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.lineno}",
                data,
                traceback.format_exc(),
            )
        if (seconds := time.process_time() - start) > SLOW:
            keep(f"slow-{len(data)}", data, f"{seconds:.0f} s")

    atheris.Setup([sys.argv[0], str(inputs), f"-artifact_prefix={faults}/", *OPTIONS, *others], one_input)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
