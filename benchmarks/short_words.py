"""Lengths and times of short words: python -m benchmarks.short_words FOLDER [NAME ...]

FOLDER holds groups/NAME.txt and words/NAME-targets.txt. A NAME that is a path gives a group file,
whose targets are drawn at random. Every table is built afresh, and every word is evaluated.
"""

import argparse
import os
import tempfile
from pathlib import Path
from random import Random
from statistics import mean

from benchmarks.timing import Clock
from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element
from certify.groups.chains.schreier_sims import complete_chain
from certify.groups.permutation import Group, Permutation, Word
from certify.notation import read_elements, read_group
from certify.support.attempt import Attempt
from certify.words.short import DEFAULT_EFFORT, ShortWords

NAMES = ["cube3", "topspin", "m24", "cube4"]
RANDOM_TARGETS = 20


def problem(folder: Path, name: str) -> tuple[Group, list[Permutation]]:
    """A group and its targets."""
    if not Path(name).is_file():
        group = read_group(folder / "groups" / f"{name}.txt")
        return group, read_elements(folder / "words" / f"{name}-targets.txt", group)
    group, random = read_group(Path(name)), Random(0)
    domain = Domain(group.support())
    generators = [Element(domain, each) for each in domain.encode_all(group.generators)]
    chain = complete_chain(domain, generators, Attempt(random))
    return group, [domain.decode(chain.random_element(random)) for _ in range(RANDOM_TARGETS)]


def checked_length(group: Group, target: Permutation, word: Word | None, metric: str) -> int:
    """The length of a word, which must spell the target."""
    value = Permutation()
    for position, exponent in word or []:
        value *= group.generators[position] ** exponent
    if word is None or value != target:
        raise SystemExit(f"wrong word for {target}")
    return len(word) if metric == "powers" else sum(abs(exponent) for _, exponent in word)


def measure(group: Group, targets: list[Permutation], metric: str, effort: int) -> None:
    """Print the figures for one group."""
    clock, words = Clock(), ShortWords(group, metric, effort, 0)
    table = words.table()
    print(f"  set-up {clock.read()}")
    print(f"  longest word {table.longest()}; with no levels merged {table.longest(most_merged=1)}")
    clock = Clock()
    ShortWords(group, metric, effort, 0).table()
    print(f"  loading from the cache {clock.read()}")
    words.word(targets[0])
    clock = Clock()
    found = [words.word(target) for target in targets]
    each = clock.read(len(targets))
    lengths = [checked_length(group, *pair, metric) for pair in zip(targets, found, strict=True)]
    print(f"  mean {mean(lengths):.1f}, most {max(lengths)}, of {len(targets)} targets; each {each}")
    swap = Permutation(((1, 2),))
    if (word := words.word(swap)) is not None:
        print(f"  {swap} takes {checked_length(group, swap, word, metric)}")


def main() -> None:
    """Measure each group named."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*", default=NAMES)
    parser.add_argument("--metric", choices=["letters", "powers"], default="letters")
    parser.add_argument("--count", type=int, help="take only so many targets")
    parser.add_argument("--effort", type=int, default=DEFAULT_EFFORT)
    parser.add_argument(
        "--compile", action="store_true", help="count compiling the kernels in the first set-up"
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as cache:
        os.environ["PERMCERT_CACHE"] = cache
        if options.compile:
            os.environ["NUMBA_CACHE_DIR"] = cache
        for name in options.names:
            print(name, flush=True)
            group, targets = problem(options.folder, name)
            measure(group, targets[: options.count], options.metric, options.effort)


if __name__ == "__main__":
    main()
