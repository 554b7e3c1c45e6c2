"""Writing an element with a table. Many elements have words as short as its own, and all are searched."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cached_property, partial, reduce
from random import Random

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.random_elements import Mixer
from certify.groups.permutation import Word
from certify.support.errors import LimitError
from certify.words.spelling import Spelling, inverted
from certify.words.symmetries import Symmetry, relabellings, turned
from certify.words.tables import cache, planning
from certify.words.tables.cosets import Cosets
from certify.words.tables.table import NARROWING, Table

Form = tuple[Perm, Callable[[Word], Word]]  # an element, and what makes its word one for the target

SEARCHES = 2  # side by side, whatever the number of cores, so that every machine finds the same word
CONJUGATES = 24
COSET_MEMBERS = 2000  # that are tried where the table cannot use all of a coset's freedom


class Writer:
    """Words for the members g of a group of this order; or, for one in H g, where `like` generates H."""

    def __init__(self, spelling: Spelling, order: int, effort: int, seed: int, like: Sequence[Perm]) -> None:
        self.spelling, self.domain, self.effort, self.seed = spelling, spelling.domain, effort, seed
        self.cosets = cosets = Cosets(spelling, like) if like else None
        self.tabled, self.order = cosets.spelling if cosets else spelling, None if cosets else order
        self.path = cache.table_path(self.tabled, effort, seed, cosets.points.values() if cosets else ())
        self.refusal: LimitError | None = None

    @cached_property
    def table(self) -> Table:
        """The table, from the cache if it is there and sound."""
        return cache.load(self.path, self.tabled, self.order) or self._built()

    def _built(self) -> Table:
        if self.refusal:
            raise self.refusal
        try:
            table = planning.planned_table(self.spelling, self.effort, self.seed, self.cosets)
        except LimitError as refusal:
            self.refusal = refusal
            raise
        cache.save(self.path, table.contents)
        return table

    @cached_property
    def relabellings(self) -> list[tuple[Perm, Symmetry]]:
        """Those that take the question to one that the same table answers."""
        return [
            each for each in relabellings(self.spelling) if not self.cosets or self.cosets.are_kept(each[0])
        ]

    def word(self, target: Perm) -> Word:
        """The shortest word that the searches find."""
        word, same = (
            self._searched(self.table, target),
            self.cosets.same if self.cosets else self.domain.equal,
        )
        if not same(self.spelling.value(word), target):  # a saved table that is well formed, and wrong
            self.table = self._built()
            word = self._searched(self.table, target)
        return word

    def _searched(self, table: Table, target: Perm) -> Word:
        forms, steps = self._forms(target), planning.search_steps(self.effort)
        shares = [forms[first::SEARCHES] for first in range(min(SEARCHES, len(forms)))]
        with ThreadPoolExecutor(SEARCHES) as pool:
            words = list(pool.map(partial(self._best, table, steps), shares))
        # A narrow search often does better on a conjugate, if few points move.
        for form in self._conjugates(target, [] if self.cosets else table.moves[: table.width(steps) // 16]):
            with suppress(LimitError):
                words.append(self._best(table, steps >> 2 * NARROWING, [form]))
        return min(words, key=self.spelling.length)

    def _best(self, table: Table, steps: int, forms: list[Form]) -> Word:
        starts = [self.cosets.images(element) if self.cosets else element for element, _ in forms]
        position, word = table.best(starts, steps)
        return self.spelling.reduced(forms[position][1](word))

    def _forms(self, target: Perm) -> list[Form]:
        """The target under each relabelling; and the inverses of those, or other members of their cosets."""
        domain, forms = self.domain, list[Form]()
        for perm, symmetry in self.relabellings:
            element = reduce(domain.multiply, [perm, target, domain.inverse(perm)])
            forms.append((element, partial(turned, self.spelling, symmetry)))
        if not self.cosets:
            return forms + [(domain.inverse(each), partial(_inverted, back)) for each, back in forms]
        mixer = Mixer([Element(domain, each) for each in self.cosets.like], Random(self.seed))
        others = (COSET_MEMBERS // len(forms) if self.cosets.is_cut else 0) * forms
        return forms + [(domain.multiply(mixer.draw().perm, each), back) for each, back in others]

    def _conjugates(self, target: Perm, moves: Word) -> list[Form]:
        forms: list[Form] = []
        for move in moves[:CONJUGATES]:
            perm = self.spelling.value([move])
            element = reduce(self.domain.multiply, [self.domain.inverse(perm), target, perm])
            forms.append((element, partial(_between, [move])))
        return forms


def _inverted(back: Callable[[Word], Word], word: Word) -> Word:
    return back(inverted(word))


def _between(outer: Word, word: Word) -> Word:
    return outer + word + inverted(outer)
