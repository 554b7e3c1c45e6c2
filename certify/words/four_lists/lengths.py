"""The search among the words of one length."""

import math
from dataclasses import dataclass, replace
from threading import Event
from weakref import WeakValueDictionary

from certify.groups.permutation import Group
from certify.words.alphabet import Alphabet
from certify.words.four_lists.buckets import Half
from certify.words.four_lists.join import Join
from certify.words.four_lists.lists import Ball, junctions
from certify.words.spelling import Spelling

_balls: WeakValueDictionary[tuple[Group, str, int], Ball] = WeakValueDictionary()


def ball_of(group: Group, metric: str, memory: int) -> Ball:
    """The ball that the searches in a group share while any holds it. It may take half of the memory."""
    ball = _balls.get((group, metric, memory))
    if ball is None:
        ball = _balls[group, metric, memory] = Ball(
            Alphabet(Spelling(group, metric), memory // 2), memory // 2
        )
    return ball


@dataclass(frozen=True)
class Length:
    """A request for a word of this length that takes `start` to `end`."""

    group: Group
    metric: str
    memory: int
    start: tuple[int, ...]
    end: tuple[int, ...]
    length: int
    eager: bool

    def prepare(self) -> "LengthJob":
        """Build the lists."""
        return LengthJob(self)


class LengthJob:
    """Finds a word if the shortest has just this length; otherwise it may or may not.

    Where four spheres that fit in memory fall short of the length, each *ending* of the missing
    length is tried in turn. With lists of size S that takes time R / S^2.
    """

    def __init__(self, request: Length) -> None:
        self.ball = ball = ball_of(request.group, request.metric, request.memory)
        radius = ball.reach(-(-request.length // 4))
        inner = min(request.length, 4 * radius)
        y, w, x, z = (ball.spheres[(inner + i) // 4] for i in range(4))
        whole, rest = divmod(request.length - inner, radius)
        self.endings = [ball.spheres[r] for r in [radius] * whole + [rest]]
        self.left, self.right = Half(request.start, x, y), Half(request.end, z, w)
        self.follows = follows = junctions(ball.spheres[2].words if radius > 1 else None)
        self.join = Join(ball.alphabet.moves, self.left, self.right, follows, request.memory, request.eager)
        self.tasks = self.join.tasks * math.prod(map(len, self.endings))
        self.workspace, self.fingerprint = self.join.workspace, f"{radius} {self.join.fingerprint()}"
        self._latest = 0, self.join.index(replace(self.right, state=self._ending(0)[1]), follows)

    def _ending(self, number: int) -> tuple[list[int], tuple[int, ...]]:
        """The letters that lead back from the end, and the state that they reach."""
        letters, state = [], self.right.state
        for sphere in self.endings:
            number, i = divmod(number, len(sphere))
            letters += sphere.words[i].tolist()
            state = tuple(sphere.rows[i].take(state).tolist())
        return letters, state

    def run(self, task: int, stop: Event) -> list[list[int]]:
        """The letters of the task's first word, if it has one."""
        number, part = divmod(task, self.join.tasks)
        (back, state), (indexed, index) = self._ending(number), self._latest
        if indexed != number:
            index = self.join.index(replace(self.right, state=state), self.follows)
            self._latest = number, index
        for ((x, y, z, w),) in self.join.hits(index, part, 1, stop):
            return [self.left.letters(x, y) + self.ball.alphabet.inverted(back + self.right.letters(z, w))]
        return []
