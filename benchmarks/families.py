"""Groups of known order, of any size, for benchmarks and tests.

`python -m benchmarks.families FOLDER` writes the scaling series and a set of products as group files.
"""

import argparse
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import factorial, prod
from pathlib import Path
from random import Random
from typing import TypeVar

from certify.groups.permutation import Group, Permutation

Point = TypeVar("Point", bound=Hashable)


@dataclass(frozen=True)
class Known:
    """Generators, as lists of the images of 0, 1, ..., and the order that theory gives."""

    images: list[list[int]]
    order: int

    @property
    def degree(self) -> int:
        """The number of points."""
        return len(self.images[0])

    def group(self, seed: int = 0) -> Group:
        """The group on the points 1, 2, ..., relabelled at random."""
        labels = Random(seed).sample(range(1, self.degree + 1), self.degree)
        mappings = ({labels[x]: labels[y] for x, y in enumerate(each)} for each in self.images)
        return Group.of(map(Permutation.from_mapping, mappings))


def acting(points: Sequence[Point], maps: Sequence[Callable[[Point], Point]], order: int) -> Known:
    """The group that some functions generate on `points`."""
    number = {point: i for i, point in enumerate(points)}
    return Known([[number[move(point)] for point in points] for move in maps], order)


def from_cycles(cycles: Sequence[Sequence[Sequence[int]]], order: int) -> Known:
    """A group that is given by each generator's cycles."""
    mappings = [Permutation.from_cycles(each).mapping() for each in cycles]
    points = sorted({point for mapping in mappings for point in mapping})
    return Known([[points.index(each.get(x, x)) for x in points] for each in mappings], order)


def cyclic(n: int) -> Known:
    """The cyclic group on n points."""
    return Known([[*range(1, n), 0]], n)


def dihedral(n: int) -> Known:
    """The symmetries of an n-gon."""
    return acting(range(n), [lambda x: (x + 1) % n, lambda x: -x % n], 2 * n)


def symmetric(n: int) -> Known:
    """The symmetric group, by a long cycle and a transposition."""
    return Known([[*range(1, n), 0], [1, 0, *range(2, n)]], factorial(n))


def random_pair(n: int, seed: int = 0) -> Known:
    """Two random permutations, which almost surely generate A_n or S_n."""
    random = Random(seed)
    images = [random.sample(range(n), n) for _ in range(2)]
    odd = any(Permutation.from_mapping(dict(enumerate(each))).is_odd() for each in images)
    return Known(images, factorial(n) // (1 if odd else 2))


def mathieu11() -> Known:
    """M11, by the generators of Cohen, Murray, Pollet and Sorge."""
    return from_cycles([[(1, 10), (2, 8), (3, 11), (5, 7)], [(1, 4, 7, 6), (2, 11, 10, 9)]], 7920)


def psl2(p: int) -> Known:
    """PSL(2,p) on the projective line, for an odd prime p, which stands for infinity."""

    def invert(x: int) -> int:
        return p - x if x in (0, p) else -pow(x, -1, p) % p

    return acting(range(p + 1), [lambda x: x if x == p else (x + 1) % p, invert], p * (p * p - 1) // 2)


def linear(d: int) -> Known:
    """GL(d,2) on the non-zero vectors."""
    maps: list[Callable[[int], int]] = [lambda v: v ^ (v & 1) << 1, lambda v: v >> 1 | (v & 1) << d - 1]
    return acting(range(1, 2**d), maps, prod(2**d - 2**i for i in range(d)))


def on_pairs(known: Known) -> Known:
    """The action on unordered pairs."""
    pairs = {frozenset(pair): i for i, pair in enumerate(combinations(range(known.degree), 2))}
    return Known(
        [[pairs[frozenset(each[x] for x in pair)] for pair in pairs] for each in known.images], known.order
    )


def direct(first: Known, second: Known) -> Known:
    """The direct product, on the disjoint union."""
    m, n = first.degree, second.degree
    left = [[*each, *range(m, m + n)] for each in first.images]
    right = [[*range(m), *(m + y for y in each)] for each in second.images]
    return Known(left + right, first.order * second.order)


def wreath(bottom: Known, top: Known) -> Known:
    """The wreath product with a transitive `top`, on copies of the bottom group's points."""
    m, n = bottom.degree, top.degree
    inside = [[*each, *range(m, m * n)] for each in bottom.images]
    across = [[each[x // m] * m + x % m for x in range(m * n)] for each in top.images]
    return Known(inside + across, bottom.order**n * top.order)


def sylow(p: int, depth: int) -> Known:
    """A Sylow p-subgroup of the symmetric group on p^depth points."""
    return cyclic(p) if depth == 1 else wreath(sylow(p, depth - 1), cyclic(p))


def even(known: Known) -> Known:
    """The even permutations in a group that has odd ones, by Schreier generators."""
    parities = [Permutation.from_mapping(dict(enumerate(each))).is_odd() for each in known.images]
    odd = known.images[parities.index(True)]
    back, images = sorted(range(known.degree), key=odd.__getitem__), []
    for each, is_odd in zip(known.images, parities, strict=True):
        images.append([back[y] for y in each] if is_odd else each)
        images.append([each[y] if is_odd else back[each[y]] for y in odd])
    return Known([each for each in images if each != sorted(each)], known.order // 2)


def copies(known: Known, count: int) -> Known:
    """The direct power, each copy with its own generators."""
    m = known.degree
    starts = range(0, m * count, m)
    images = [
        [*range(s), *(s + y for y in each), *range(s + m, m * count)] for s in starts for each in known.images
    ]
    return Known(images, known.order**count)


def scrambled(known: Known, seed: int = 0) -> Known:
    """The same group, by three or more generators that are long products of its own."""
    random, images = Random(seed), [*known.images, *[list(range(known.degree))] * (3 - len(known.images))]
    for _ in range(100 * len(images)):
        i, j = random.sample(range(len(images)), 2)
        images[i] = [images[j][x] for x in images[i]]
    return Known(images, known.order)


def series() -> Iterator[tuple[str, Known]]:
    """Pairs of groups whose degrees differ tenfold, then relatives and products of the usual benchmarks."""
    yield from ((f"scale-dihedral-{n}", dihedral(n)) for n in (2000, 20000, 200000))
    yield from ((f"scale-psl2-{p}", psl2(p)) for p in (1009, 10007, 100003))
    yield from ((f"scale-random-{n}", random_pair(n)) for n in (1000, 10000, 100000))
    yield "gl12-2", linear(12)
    yield "s60-pairs", on_pairs(symmetric(60))
    yield "sylow2-s512", sylow(2, 9)
    yield "sylow3-s243", sylow(3, 5)
    yield "random-1000-x-random-500", direct(random_pair(1000), random_pair(500))
    yield "psl2-10007-x-dihedral-20000", direct(psl2(10007), dihedral(20000))
    yield "gl10-2-x-random-1000", direct(linear(10), random_pair(1000))
    yield "sylow2-s256-x-m11", direct(sylow(2, 8), mathieu11())
    yield "s40-pairs-x-psl2-1009", direct(on_pairs(symmetric(40)), psl2(1009))
    yield "random-100-wr-s20", wreath(random_pair(100), symmetric(20))
    yield "s5-wr-s50", wreath(symmetric(5), symmetric(50))
    yield "m11-wr-m11", wreath(mathieu11(), mathieu11())
    yield "m11-wr-s30", wreath(mathieu11(), symmetric(30))
    yield "c2-wr-s100", wreath(cyclic(2), symmetric(100))
    yield "psl2-1009-wr-s4", wreath(psl2(1009), symmetric(4))
    yield "psl2-10007-wr-c2", wreath(psl2(10007), cyclic(2))
    yield "dihedral-2003-wr-s5", wreath(dihedral(2003), symmetric(5))
    yield "gl8-2-wr-s3", wreath(linear(8), symmetric(3))
    yield "sylow2-s32-wr-s6", wreath(sylow(2, 5), symmetric(6))
    yield "sylow2-s64-wr-s5", wreath(sylow(2, 6), symmetric(5))
    yield "sylow2-s256-x-psl2-10007", direct(sylow(2, 8), psl2(10007))
    yield "s3-wr-s100", wreath(symmetric(3), symmetric(100))
    yield "m11-wr-psl2-10007", wreath(mathieu11(), psl2(10007))
    yield "sylow2-s4096", sylow(2, 12)
    yield "scrambled-m11-wr-s30", scrambled(wreath(mathieu11(), symmetric(30)))
    yield "scrambled-gl10-2-wr-m11", scrambled(wreath(linear(10), mathieu11()))
    yield "scrambled-s40-pairs-wr-s5", scrambled(wreath(on_pairs(symmetric(40)), symmetric(5)))
    yield "scrambled-s5-wr-gl8-2", scrambled(wreath(symmetric(5), linear(8)))
    yield "scrambled-s3-wr-s100", scrambled(wreath(symmetric(3), symmetric(100)))
    yield "scrambled-sylow2-s256", scrambled(sylow(2, 8))


def write(folder: Path, groups: Iterable[tuple[str, Known]]) -> None:
    """Write a file for each name and group."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, known in groups:
        group = known.group()
        lines = [f"{name} = {each}\n" for name, each in zip(group.names, group.generators, strict=True)]
        (folder / f"{name}.txt").write_text("".join(lines))


def main() -> None:
    """Write the series."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    write(parser.parse_args().folder, series())


if __name__ == "__main__":
    main()
