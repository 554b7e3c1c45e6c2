"""Steps of four lists and of more, where memory is short: python -m benchmarks.dissection

Each row rules out one length of face turns for a random position of Rubik's cube. A step makes one product.
Those of four lists follow from the sizes of the lists. The others, and all times, are scaled up from
tasks drawn at random.
"""

import argparse
import math
from random import Random
from threading import Event

from benchmarks.timing import Clock
from certify.groups.analysis import analyse
from certify.notation import read_group
from certify.queries.word import random_members
from certify.support.attempt import Attempt
from certify.words.four_lists.lengths import FourLists, Length, MoreLists, ball_of, lists_for

# The radius of the spheres that fit in some memory, a length, and that memory in bytes.
ROWS = [(1, 7, 2**14), (1, 11, 2**14), (2, 13, 2**20), (2, 14, 2**20), (2, 16, 2**20)]


def sampled(job: FourLists | MoreLists, seconds: float) -> tuple[float, float]:
    """The ratio of all tasks to those that were run, and the CPU seconds for them all."""
    random = Random(0)
    job.run(random.randrange(job.tasks), Event())  # which compiles
    clock, count = Clock(), 0
    if isinstance(job, MoreLists):
        job.steps = 0
    while clock.cpu_seconds < seconds:
        job.run(random.randrange(job.tasks), Event())
        count += 1
    return job.tasks / count, clock.cpu_seconds * job.tasks / count


def main() -> None:
    """Print the table."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=2, help="of tasks, for each figure")
    seconds, group = parser.parse_args().seconds, read_group("Rubik")
    base = tuple(analyse(group.generators, Attempt(Random(0), elementary=True)).chain.base())
    images = random_members(group, 1, 0)[0].mapping()
    end = tuple(images.get(point + 1, point + 1) - 1 for point in base)
    print("| words in a list | length | four lists: steps | CPU s | lists | steps | CPU s |")
    for radius, length, memory in ROWS:
        request = Length(group, "powers", memory, base, end, length, False)
        radius = (ball := ball_of(group, "powers", memory)).reach(radius)
        four, more = FourLists(request, radius), MoreLists(request, radius, max(7, lists_for(length, radius)))
        steps = (len(four.left) + len(four.right)) * math.prod(map(len, four.endings))
        (_, slow), (scale, quick) = sampled(four, seconds / 4), sampled(more, seconds)
        figures = f"{steps:.1e} | {slow:.1e} | {len(more.lists)} | {more.steps * scale:.1e} | {quick:.1e}"
        print(f"| {len(ball.spheres[radius]):,} | {length} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
