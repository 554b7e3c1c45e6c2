"""Times `certify coxeter` on a million letters, as a whole process: python -m benchmarks.coxeter"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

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


def timed(path: Path) -> tuple[float, float, str]:
    """The wall and CPU time of one run, and the line of its output that gives the length."""
    start, command = os.times(), [sys.executable, "-m", "certify", "coxeter", str(path)]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    *_, user, system, wall = (after - before for before, after in zip(start, os.times(), strict=True))
    return wall, user + system, output.splitlines()[1]


def main() -> None:
    """Print the median run of each word."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "word.txt"
        for name, word in words().items():
            path.write_text(" ".join(f"x{i}" for i in word))
            wall, cpu, length = sorted(timed(path) for _ in range(RUNS))[RUNS // 2]
            print(f"{name:26} {length:16} {wall:.2f} s ({cpu:.2f} s CPU)", flush=True)


if __name__ == "__main__":
    main()
