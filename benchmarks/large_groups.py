"""Write large groups for `benchmarks.commands`: python -m benchmarks.large_groups FOLDER [GROUP ...]

Each GROUP is a file of a transitive group. It adds its action on pairs, and those of a point stabiliser
on its orbits, where these have 10,000 to 50,000 points.
"""

import argparse
from collections.abc import Iterator
from itertools import product
from math import comb, gcd, prod
from pathlib import Path
from random import Random

import certify
from benchmarks import families as f
from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.orbits import orbits

DEGREES = range(10_000, 50_001)


def projective(d: int, p: int, symplectic: bool = False) -> f.Known:
    """PSL(d,p) or PSp(d,p), for a prime p, on the points of projective space.

    The generators are three products of random transvections, which almost surely give the whole group.
    """
    import numpy as np

    random, digits = Random(0), p ** np.arange(d)
    points = np.array(
        [(*rest, 1, *[0] * (d - 1 - i)) for i in range(d) for rest in product(range(p), repeat=i)]
    )
    number = np.zeros(p**d, int)
    for scalar in range(1, p):
        number[points * scalar % p @ digits] = np.arange(len(points))

    def element() -> list[int]:
        matrix = np.eye(d, dtype=int)
        for _ in range(4 * d + random.randrange(p)):
            u, v = (np.array(random.choices(range(p), k=d)) for _ in range(2))
            if symplectic:
                u = np.concatenate([v[d // 2 :], -v[: d // 2]])
            else:
                i = random.randrange(d)
                u[i], v[i] = 0, 1
                u[i] = -u @ v
            matrix = (matrix + np.outer(matrix @ u, v)) % p
        return list(number[points @ matrix % p @ digits].tolist())

    if symplectic:
        order = p ** (d * d // 4) * prod(p**i - 1 for i in range(2, d + 1, 2)) // gcd(2, p - 1)
    else:
        order = prod(p**d - p**i for i in range(d)) // (p - 1) // gcd(d, p - 1)
    return f.Known([element() for _ in range(3)], order)


def series() -> Iterator[tuple[str, f.Known]]:
    """Classical groups on about 100,000 points, then solvable groups and products."""
    yield from ((f"psl{d}-{p}", projective(d, p)) for d, p in ((3, 317), (4, 47), (8, 5), (11, 3), (17, 2)))
    yield from ((f"psp{d}-{p}", projective(d, p, symplectic=True)) for d, p in ((4, 47), (8, 5)))
    yield from (
        (f"scrambled-sylow{p}-s{p**k}", f.scrambled(f.sylow(p, k)))
        for p, k in ((2, 10), (2, 11), (3, 7), (5, 5))
    )
    yield "scrambled-sylow2-a512", f.scrambled(f.even(f.sylow(2, 9)))
    yield "scrambled-d30-wr-d150", f.scrambled(f.wreath(f.dihedral(30), f.dihedral(150)))
    yield "scrambled-sylow2-s256-x-psl2-10007", f.scrambled(f.direct(f.sylow(2, 8), f.psl2(10007)))
    yield "scrambled-s20-wr-psl2-1009", f.scrambled(f.wreath(f.symmetric(20), f.psl2(1009)))
    yield "m11-500-times", f.copies(f.mathieu11(), 500)
    yield "m11-wr-d1000", f.wreath(f.mathieu11(), f.dihedral(1000))
    yield "s20-wr-psl2-1009", f.wreath(f.symmetric(20), f.psl2(1009))


def actions(path: Path) -> Iterator[tuple[str, f.Known]]:
    """Those of the right degree. Their orders are not known here, and are given as 0."""
    group = certify.read_group(path)
    domain = Domain(group.support())
    if comb(domain.size, 2) in DEGREES:
        images = [list(each[: domain.size]) for each in domain.encode_all(group.generators)]
        yield f"{path.stem}-pairs", f.on_pairs(f.Known(images, 0))
    fixing = domain.encode_all(
        certify.read_group(certify.stabiliser(group, domain.points[0]).answer).generators
    )
    for orbit in orbits(fixing, range(domain.size)):
        if len(orbit) in DEGREES:
            yield f"{path.stem}-on-{len(orbit)}", f.acting(orbit, [each.__getitem__ for each in fixing], 0)


def main() -> None:
    """Write the files."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("groups", type=Path, nargs="*", metavar="GROUP")
    options = parser.parse_args()
    for each in (series(), *map(actions, options.groups)):
        f.write(options.folder, each)


if __name__ == "__main__":
    main()
