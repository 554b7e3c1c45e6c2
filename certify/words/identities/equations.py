"""All the equations x y = z w among four lists of words, by the compiled join."""

from dataclasses import dataclass
from threading import Event

import numpy as np

from certify.groups.permutation import Group
from certify.support.errors import LimitError
from certify.words.alphabet import Alphabet
from certify.words.four_lists.buckets import Half
from certify.words.four_lists.join import Join
from certify.words.four_lists.lists import WordList, junctions
from certify.words.spelling import Spelling


@dataclass(frozen=True)
class Equations:
    """Each of the `lists` is a number of words and their letters.

    No identity is wanted in which two neighbours are `merging`, or in which x meets y, or w^-1 meets
    z^-1, other than in one of the `pairs`.
    """

    group: Group
    metric: str
    memory: int
    base: tuple[int, ...]
    lists: tuple[tuple[int, bytes], ...]
    merging: tuple[bytes, ...]
    pairs: bytes

    def prepare(self) -> "EquationsJob":
        """Evaluate the lists."""
        return EquationsJob(self)


class EquationsJob:
    """Gives each equation as the identity x y (z w)^-1."""

    def __init__(self, request: Equations) -> None:
        alphabet = Alphabet(Spelling(request.group, request.metric), request.memory // 2)
        self.lists = x, y, z, w = [
            WordList.of(
                np.frombuffer(letters, np.uint8).reshape(count, len(letters) // count), alphabet.moves
            )
            for count, letters in request.lists
        ]
        pairs = np.frombuffer(request.pairs, np.uint8).reshape(-1, 2)
        left, right = Half(request.base, x, y), Half(request.base, z, w)
        self.join = Join(alphabet.moves, left, right, junctions(pairs), request.memory, eager=False)
        self.inverses = np.array(alphabet.inverses, np.uint8)
        self.right = self.join.index(right, junctions(self.inverses[pairs[:, ::-1]]))
        self.merging = np.zeros((256, 256), bool)
        self.merging[tuple(np.array(list(map(list, request.merging))).T)] = True
        self.tasks, self.workspace, self.fingerprint = (
            self.join.tasks,
            self.join.workspace,
            self.join.fingerprint(),
        )
        self.most = request.memory // 1024

    def run(self, task: int, stop: Event) -> list[list[int]]:
        """The task's identities."""
        found: list[list[int]] = []
        for hits in self.join.hits(self.right, task, self.most, stop):
            x, y, z, w = (each.words[hits[:, i]] for i, each in enumerate(self.lists))
            words = np.hstack([x, y, self.inverses[np.hstack([z, w])[:, ::-1]]])
            found += words[~self.merging[words, np.roll(words, -1, axis=1)].any(axis=1)].tolist()
            if max(len(hits), len(found)) >= self.most:
                raise LimitError("the identities are too many to sort in the memory allowed")
        return found
