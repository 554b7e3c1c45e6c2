"""The time of a check, in each arithmetic.

python -m benchmarks.checking CERT... [--only numpy|plain] [--no-samples]
"""

import argparse
import sys
from pathlib import Path

import checker
from benchmarks.timing import Clock
from certify.checking.numpy_arithmetic import NumpyArithmetic
from checker.elementary import chains

ARITHMETICS = {"numpy": NumpyArithmetic, "plain": None}


def timed(certificate: bytes, arithmetic: str) -> str:
    """The seconds of processor time that the check takes."""
    clock = Clock()
    try:
        checker.verify(certificate, arithmetic=ARITHMETICS[arithmetic])
    except checker.LimitReached:
        return "over the limit"
    return f"{clock.cpu_seconds:.2f} s"


def main() -> None:
    """Print a line for each certificate and arithmetic."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, metavar="CERT")
    parser.add_argument("--only", choices=ARITHMETICS)
    parser.add_argument("--no-samples", action="store_true", help="evaluate each product at every point")
    options = parser.parse_args()
    if options.no_samples:
        chains.SAMPLED = sys.maxsize
    for path in options.paths:
        for arithmetic in [options.only] if options.only else ARITHMETICS:
            print(path.stem, arithmetic, timed(path.read_bytes(), arithmetic), sep="\t", flush=True)


if __name__ == "__main__":
    main()
