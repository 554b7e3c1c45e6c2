"""The search among the words of one length."""

import math
from dataclasses import dataclass, replace
from itertools import chain
from threading import Event
from weakref import WeakValueDictionary

import numpy as np

from certify.groups.arithmetic.orbits import orbit
from certify.groups.permutation import Group
from certify.words.alphabet import Alphabet
from certify.words.four_lists.buckets import Half
from certify.words.four_lists.dissection import Dissection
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

    def prepare(self) -> "FourLists | MoreLists":
        """Build the lists."""
        ball = ball_of(self.group, self.metric, self.memory)  # held, so that the job finds its spheres
        radius = ball.reach(-(-self.length // 4))
        count = 4 if self.eager else lists_for(self.length, radius)
        return FourLists(self, radius) if count == 4 else MoreLists(self, radius, count)


def lists_for(length: int, radius: int) -> int:
    """The number of lists that searches a length soonest, if spheres up to this radius fit in memory."""
    return max(count for count in (4, 7, 11) if count == 4 or length > (count - 1) * radius)


class LengthJob:
    """Finds a word if the shortest has just this length; otherwise it may or may not.

    Where the lists fall short of the length, each *ending* of the missing length is tried in turn.
    With lists of size S, R words take time R / S^2 with four lists, R / S^3 with seven, R / S^4 with eleven.
    """

    def __init__(self, request: Length, radius: int, count: int) -> None:
        self.request, self.ball = request, ball_of(request.group, request.metric, request.memory)
        inner = min(request.length, count * radius)
        self.lists = [self.ball.spheres[(inner + i) // count] for i in range(count)]
        whole, rest = divmod(request.length - inner, radius)
        self.endings = [self.ball.spheres[r] for r in [radius] * whole + [rest]]

    def _ending(self, number: int) -> tuple[list[int], tuple[int, ...]]:
        """The letters that lead back from the end, and the state that they reach."""
        letters, state = [], self.request.end
        for sphere in self.endings:
            number, i = divmod(number, len(sphere))
            letters += sphere.words[i].tolist()
            state = tuple(sphere.rows[i].take(state).tolist())
        return letters, state


class FourLists(LengthJob):
    """A task is a run of buckets, for one ending."""

    def __init__(self, request: Length, radius: int) -> None:
        super().__init__(request, radius, 4)
        ball, (y, w, x, z) = self.ball, self.lists
        self.left, self.right = Half(request.start, x, y), Half(request.end, z, w)
        self.follows = follows = junctions(ball.spheres[2].words if radius > 1 else None)
        self.join = Join(ball.alphabet.moves, self.left, self.right, follows, request.memory, request.eager)
        self.tasks = self.join.tasks * math.prod(map(len, self.endings))
        self.workspace, self.fingerprint = self.join.workspace, f"{radius} {self.join.fingerprint()}"
        self._latest = 0, self.join.index(replace(self.right, state=self._ending(0)[1]), follows)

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


class MoreLists(LengthJob):
    """A task is one guess of the dissection, for one ending."""

    def __init__(self, request: Length, radius: int, count: int) -> None:
        super().__init__(request, radius, count)
        self.lists.reverse()  # the longer ones are stored, since every product of the others is made
        self.orbits = [
            sorted(orbit(self.ball.alphabet.spelling.generators, point)) for point in request.start
        ]
        self.workspace, self.fingerprint = request.memory // 2, f"{radius} {count} lists"
        self.capacity = max(1, self.workspace // (12 * (count + len(request.start))))
        self.guessed = Dissection(self.orbits, self.capacity, Event()).guessed(self.lists, len(request.start))
        self.tasks, self.steps = math.prod([*map(len, self.guessed), *map(len, self.endings)]), 0

    def run(self, task: int, stop: Event) -> list[list[int]]:
        """The letters of the task's first word, if it has one."""
        guess, alphabet = [], self.ball.alphabet
        for images in self.guessed:
            task, position = divmod(task, len(images))
            guess.append(images[position])
        (back, state), dissection = self._ending(task), Dissection(self.orbits, self.capacity, stop)
        start, end = np.array(self.request.start), np.array(state)
        for product in chain.from_iterable(
            dissection.through(self.lists, start, np.array(guess, np.intp), end)
        ):
            letters = [x for each, i in zip(self.lists, product, strict=True) for x in each.words[i].tolist()]
            value = alphabet.spelling.value(alphabet.spelled(letters))
            if tuple(value[point] for point in self.request.start) == state:
                return [letters + alphabet.inverted(back)]
        self.steps += dissection.steps
        return []
