"""Systems of equations in flat arrays, with their states and unknowns numbered from 0."""

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from certify.learning.folding import kernels
from certify.learning.folding.compiling import run
from certify.learning.folding.kernels import Ints
from certify.support.errors import LimitError

MAX_LETTERS = 4 * 10**7


@dataclass(frozen=True)
class Words:
    """Word i has the letters from `offsets[i]` up to `offsets[i + 1]`."""

    offsets: Ints
    letters: Ints

    @staticmethod
    def of(words: Sequence[Ints]) -> "Words":
        """These words, each an array of letters."""
        limit_letters(sum(map(len, words)))
        return Words(array("i", accumulate(map(len, words), initial=0)), array("i", b"".join(words)))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, number: int) -> Ints:
        return self.letters[self.offsets[number] : self.offsets[number + 1]]

    def pick(self, numbers: Ints) -> "Words":
        """The words with these numbers."""
        offsets = filled(len(numbers) + 1)
        limit_letters(size := run(len(numbers), kernels.measure, self.offsets, numbers, offsets))
        picked = Words(offsets, filled(size))
        run(size, kernels.copy_words, self.offsets, self.letters, numbers, picked.letters)
        return picked


@dataclass(frozen=True)
class System:
    """Equation i says that `words[i]` takes the state `starts[i]` to the state `ends[i]`.

    After the states come the numbers of those that were not observed, which may be any state.
    """

    states: Sequence[str]
    unknowns: Sequence[str]
    starts: Ints
    words: Words
    ends: Ints
    unobserved: int = 0

    @staticmethod
    def of_known(unknowns: Sequence[str], words: Words) -> "System":
        """The system with one state, which each word fixes."""
        return System(["0"], unknowns, filled(len(words)), words, filled(len(words)))

    def only(self, equations: Iterable[int]) -> "System":
        """The system of these equations, on the same states."""
        numbers = array("i", equations)
        starts, ends = gather(self.starts, numbers), gather(self.ends, numbers)
        return replace(self, starts=starts, words=self.words.pick(numbers), ends=ends)

    def on_its_states(self) -> "System":
        """The same equations, without the states that do not occur in them."""
        if self.unobserved:
            return self
        numbers = {state: number for number, state in enumerate(sorted({*self.starts, *self.ends}))}
        starts, ends = (array("i", map(numbers.__getitem__, each)) for each in (self.starts, self.ends))
        return replace(self, states=[self.states[state] for state in numbers], starts=starts, ends=ends)

    def asking(self) -> "System":
        """The system whose last equation only asks where its word leads."""
        return replace(self, ends=self.ends[:-1] + array("i", [kernels.NONE]))


def filled(length: int, value: int = 0) -> Ints:
    """An array with one value throughout."""
    return array("i", [value]) * length


def gather(values: Ints, positions: Ints) -> Ints:
    """The values at these positions."""
    found = filled(len(positions))
    run(len(positions), kernels.gather, values, positions, found)
    return found


def limit_letters(count: int) -> None:
    """Refuse words that are too long to fold."""
    if count > MAX_LETTERS:
        raise LimitError(f"with powers written out, the words have over {MAX_LETTERS:,} letters")


def natural_order(names: Iterable[str]) -> list[str]:
    """Numbers first, by size; then names, with s2 before s10."""
    return sorted(names, key=lambda name: (name.rstrip("0123456789"), len(name), name))
