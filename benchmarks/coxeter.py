"""Times `certify coxeter` on a million letters, as a whole process: python -m benchmarks.coxeter"""

import tempfile
from pathlib import Path
from random import Random

from benchmarks.timing import CERTIFY, run

LETTERS = 10**6
RUNS = 5


def words() -> dict[str, list[int]]:
    """Random words at several degrees, an identity, and a word that is already shortest."""
    random = Random(0)
    found = {f"random, n = {n:,}": random.choices(range(1, n), k=LETTERS) for n in (10, 1000, 10**5, 10**6)}
    half = random.choices(range(1, 1000), k=LETTERS // 2)
    found["identity, n = 1,000"] = half + half[::-1]
    found["the reversal, n = 1,415"] = [i for top in range(1414, 0, -1) for i in range(1, top + 1)]
    return found


def main() -> None:
    """Print the median run of each word."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "word.txt"
        for name, word in words().items():
            path.write_text(" ".join(f"x{i}" for i in word))
            runs = sorted(
                (run(*CERTIFY, "coxeter", path) for _ in range(RUNS)), key=lambda each: each.seconds
            )
            print(f"{name:26} {runs[0].output.splitlines()[1]:16} {runs[RUNS // 2]}", flush=True)


if __name__ == "__main__":
    main()
