"""`python -m checker CERT...`: one verdict for each certificate."""

import argparse
import sys
from collections.abc import Callable

from . import Derivation, LimitReached, Rejected, verify
from .loading import read_file


def report_verdicts(paths: list[str], check: Callable[[bytes], Derivation] = verify) -> int:
    """Print the verdicts. The status is 0 if all are verified, and otherwise the least of the others."""
    statuses = set()
    for path in paths:
        try:
            status, verdict = 0, str(check(read_file(path)))
        except Rejected as error:
            status, verdict = 1, f"REJECTED: {error}"
        except OSError as error:
            status, verdict = 2, f"error: cannot read {path!a}: {error.strerror}"
        except (LimitReached, MemoryError) as error:
            status, verdict = 3, f"LIMIT REACHED: {str(error) or 'out of memory'}; nothing is claimed"
        line = verdict if len(paths) == 1 else f"{verdict} [{path!a}]"
        print(
            line.encode("ascii", "backslashreplace").decode(), file=sys.stderr if status > 1 else sys.stdout
        )
        statuses.add(status)
    return min(statuses - {0}, default=0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m checker", description="Verify permcert certificates.")
    parser.add_argument("paths", nargs="+", metavar="CERT", help="a JSON file, gzipped or not, or -")
    try:
        sys.exit(report_verdicts(parser.parse_args().paths))
    except Exception as fault:  # Python's own status would be 1, which means a rejection
        parser.exit(4, f"internal error: {fault!a}; nothing is claimed\n")
