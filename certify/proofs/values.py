"""The plain data that templates receive. A `str` is always a user's text or name, and stays text."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from operator import ne
from types import SimpleNamespace
from typing import Any, TypeVar, overload

from checker.permutations.arithmetic import Perm, cycles_of
from checker.permutations.space import Space

Record = SimpleNamespace
Data = dict[str, Any]  # the variables of a template, or some fields of a record
Item = TypeVar("Item")


@dataclass(frozen=True)
class Number:
    """A natural number that may have too many digits for an `int` to print."""

    digits: str

    def __str__(self) -> str:
        return self.digits


@dataclass(frozen=True)
class Symbol:
    """A letter of the proof's own, such as g, s_3 or u_2(5): letter, index and argument."""

    letter: str
    index: int | None = None
    argument: int | None = None


@dataclass(frozen=True)
class Word:
    """A product of powers of names and symbols. The empty word is the identity."""

    letters: Sequence[tuple[str | Symbol, int]]


class Permutation:
    """A permutation in the user's points. `images` may be a function, called only if it is shown."""

    def __init__(self, space: Space, images: Perm | Callable[[], Perm]) -> None:
        self._space, self._images = space, images

    def _value(self) -> Perm:
        if callable(self._images):
            self._images = self._images()
        return self._images

    @property
    def moved(self) -> int:
        """The number of points that it moves."""
        return sum(map(ne, self._value(), self._space.identity))

    def cycles(self) -> Iterator[list[str]]:
        """The cycles, each as its points in decimal."""
        points = self._space.points
        return ([points[point] for point in cycle] for cycle in cycles_of(self._value()))

    def __str__(self) -> str:
        return "".join(f"({','.join(cycle)})" for cycle in self.cycles()) or "()"


class Rows(Sequence[Item]):
    """A list whose items are made from those of `source` only when they are shown."""

    def __init__(self, source: Iterable[Any], make: Callable[[Any], Item]) -> None:
        self._source, self._make = source if isinstance(source, Sequence) else list(source), make

    def __len__(self) -> int:
        return len(self._source)

    @overload
    def __getitem__(self, position: int) -> Item: ...

    @overload
    def __getitem__(self, position: slice) -> "Rows[Item]": ...

    def __getitem__(self, position: int | slice) -> "Item | Rows[Item]":
        if isinstance(position, slice):
            return Rows(self._source[position], self._make)
        return self._make(self._source[position])

    def __iter__(self) -> Iterator[Item]:
        return map(self._make, self._source)


def opening(permutation: Permutation, most: int) -> str:
    """The start of a cycle string: at most `most` points, and no cycle broken off but the first."""
    text = ""
    for cycle in islice(permutation.cycles(), most):
        if len(cycle) > most:
            return text or f"({','.join(cycle[:most])},"
        text, most = f"{text}({','.join(cycle)})", most - len(cycle)
    return text
