"""Which method writes which element. Only a table needs NumPy and Numba."""

from functools import cached_property
from math import prod
from random import Random
from typing import TYPE_CHECKING

from certify.groups.analysis import analyse
from certify.groups.arithmetic.domain import Perm
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.structure import Structure
from certify.support.attempt import Attempt
from certify.support.errors import InputError, LimitError
from certify.words.short.abelian import AbelianTable, all_commute, single_power
from certify.words.short.both_ends import diameter, meet, telling_points
from certify.words.short.minkwitz import quick_word
from certify.words.spelling import CARE, TOO_LARGE, Spelling

if TYPE_CHECKING:
    from certify.words.tables.table import Table
    from certify.words.tables.writing import Writer

DEFAULT_EFFORT = 4
MAX_EFFORT = 8

GLANCE, CHEAP_MEETING, MEETING = 20_000, 150_000, 1_000_000  # steps of the search from both ends
QUICK_STEPS = 60_000
MEETING_ORDER = 2 * 10**9  # up to this order, the two ends of a search usually meet
MAX_COSETS = 250_000  # the sum of a chain's orbit lengths
FEW_GENERATORS = 64
LONG = 1000  # a word so long may be the table's long way round to a near element


class ShortWords:
    """Writes the members of one group as short words. A table is built or loaded when first needed."""

    def __init__(self, group: Group, metric: str, effort: int, seed: int) -> None:
        if metric not in ("letters", "powers"):
            raise InputError(f"the metric must be letters or powers, not {metric!r}")
        if type(effort) is not int or not 1 <= effort <= MAX_EFFORT:
            raise InputError(f"the effort must be an integer from 1 to {MAX_EFFORT}, not {effort!r}")
        self._spelling, self._effort, self._seed = Spelling(group, metric), effort, seed
        self._writers: dict[tuple[Permutation, ...], Writer] = {}

    def word(self, element: Permutation) -> Word | None:
        """A reduced word for the element; None only for a non-member."""
        spelling = self._spelling
        if (target := spelling.encode(element)) is None:
            return None
        word = meet(spelling, target, telling_points(spelling, target), GLANCE)
        if word is None and element in self._structure:
            word = self._member_word(target)
        return None if word is None else spelling.published(word)

    def longest(self) -> int:
        """A length that no word exceeds: the table's longest word, or a small group's diameter."""
        if self._order <= MEETING and (found := diameter(self._spelling, self._base, MEETING)) is not None:
            return found
        return (self._abelian or self.table()).longest()

    def table(self) -> "Table":
        """The table, from the cache if it is there and sound."""
        return self.writer().table

    def writer(self, like: tuple[Permutation, ...] = ()) -> "Writer":
        """What writes members by a table: up to a left factor in the subgroup that `like` generates."""
        if like not in self._writers:
            if sum(self._structure.factors()) > MAX_COSETS:
                raise LimitError(TOO_LARGE)
            from certify.words.tables.writing import Writer

            perms = self._spelling.domain.encode_all(like)
            self._writers[like] = Writer(self._spelling, self._order, self._effort, self._seed, perms)
        return self._writers[like]

    @cached_property
    def _structure(self) -> Structure:
        return analyse(self._spelling.permutations, Attempt(Random(self._seed), CARE))

    @cached_property
    def _order(self) -> int:
        return prod(self._structure.factors())

    @cached_property
    def _base(self) -> list[int]:
        chain, number = self._structure.chain, self._spelling.domain.number
        points = {chain.domain.points[point] for point in chain.base()}
        points.update(
            point for reduction in self._structure.reductions for block in reduction.blocks for point in block
        )
        return [number[point] for point in sorted(points)]

    @cached_property
    def _abelian(self) -> AbelianTable | None:
        spelling = self._spelling
        return AbelianTable(spelling, range(len(spelling.generators))) if all_commute(spelling) else None

    def _member_word(self, target: Perm) -> Word:
        spelling = self._spelling
        if self._order <= MEETING_ORDER and (word := meet(spelling, target, self._base, MEETING)):
            return word
        words = [single_power(spelling, target)]
        if words[0] and spelling.length(words[0]) == 1:
            return words[0]
        try:
            words.append(self._abelian.word(target) if self._abelian else self.writer().word(target))
        except LimitError:
            if not any(words := [*words, self._near(target)]):
                raise
        else:
            if not self._abelian and spelling.length(words[-1] or []) > LONG:
                words.append(self._near(target))
        return min(filter(None, words), key=spelling.length)

    def _near(self, target: Perm) -> Word | None:
        return meet(self._spelling, target, telling_points(self._spelling, target), MEETING)


def cheap_word(group: Group, element: Permutation) -> Word | None:
    """A fairly short word within a fraction of a second, without Numba or the disk; or None."""
    spelling = Spelling(group, "letters")
    if (target := spelling.encode(element)) is None:
        return None
    word = meet(spelling, target, telling_points(spelling, target), CHEAP_MEETING)
    if word is None and len(spelling.generators) <= FEW_GENERATORS:
        if all_commute(spelling):
            word = AbelianTable(spelling, range(len(spelling.generators))).word(target)
        else:
            words = [single_power(spelling, target), quick_word(spelling, target, QUICK_STEPS)]
            word = min(filter(None, words), key=spelling.length, default=None)
    return None if word is None else spelling.published(word)
