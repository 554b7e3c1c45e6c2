"""Words for elements, and for targets with don't-care points."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from random import Random

from certify.groups.analysis import analyse
from certify.groups.arithmetic.domain import Domain, Perm
from certify.groups.arithmetic.elements import Element
from certify.groups.arithmetic.orbits import orbits
from certify.groups.chains.schreier_sims import EXHAUSTIVE_AFTER, complete_chain
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.membership import nonmember_evidence
from certify.support.attempt import Attempt, Unlucky
from certify.support.errors import LimitError
from certify.words.goals import Goal, meet
from certify.words.options import LONGEST, Options
from certify.words.running import Runner
from certify.words.short import DEFAULT_EFFORT, ShortWords
from certify.words.spelling import Spelling

Target = Permutation | Mapping[int, int]  # a mapping leaves the other points' images free


class WordSolver:
    """Certificates for any number of targets in one group. No target's word depends on the others."""

    def __init__(self, group: Group, options: Options, runner: Runner) -> None:
        self.group, self.options, self.runner = group, options, runner
        self.spelling = Spelling(group, options.metric)
        self.domain = self.spelling.domain
        self.longest = LONGEST if options.max_length is None else options.max_length
        self.searching = options.shortest or options.max_length is not None
        self._structures: dict[int, Structure] = {}
        self._latest_search: object = None  # which keeps its lists alive for the next target

    @cached_property
    def short_words(self) -> ShortWords:
        """The tables, built when first needed."""
        effort = DEFAULT_EFFORT if self.options.effort is None else self.options.effort
        return ShortWords(self.group, self.options.metric, effort, self.options.seed)

    @cached_property
    def orbits(self) -> list[list[int]]:
        """The group's orbits on the points that it moves."""
        return list(orbits(self.spelling.generators, range(self.domain.size)))

    def structure(self, attempt: Attempt) -> Structure:
        """The group's structure, found once for all targets."""
        if attempt.failures not in self._structures:
            own = replace(attempt, random=Random(f"{self.options.seed} {attempt.failures}"))
            self._structures[attempt.failures] = analyse(self.group.generators, own)
        return self._structures[attempt.failures]

    def base(self, structure: Structure) -> list[int]:
        """Points whose images tell the members apart."""
        return list(range(self.domain.size)) if structure.reductions else structure.chain.base()

    def identities(self, attempt: Attempt) -> Json:
        """A certificate that lists the identities up to the maximum length."""
        from certify.words.identities.listing import Listing

        listing = Listing(self.group, self.base(self.structure(attempt)), self.options, self.runner)
        words = [named(self.group, word) for word in listing.identities(self.longest)]
        own = {"metric": self.options.metric, "max_length": self.longest, "answer": words}
        return about(self.group, "identities", {}, **own)

    def certificate(self, target: Target, attempt: Attempt, known: Word | None = None) -> Json:
        """A word, or that there is none within the maximum length, or none at all.

        `known` is a word that the user gave for the target, by the positions of the group's generators.
        """
        if not isinstance(target, Permutation):
            return self.for_images(target, attempt)
        structure = self.structure(attempt)
        if target not in structure:
            evidence = nonmember_evidence(self.group, target, attempt)
            if evidence is None:
                raise Unlucky
            return self.no_word(target, evidence)
        if not self.searching:
            return self.found(target, self.short_word(target, known))
        images = dict(zip(range(self.domain.size), self.domain.encode(target), strict=False))
        goal = self.goal(images, self.base(structure), structure.factors())
        if known is not None and not self.options.shortest and self.length(known) <= self.longest:
            word = self.quick_word(goal, self.length(known))
            return self.found(target, known if word is None else word)
        return self.searched(target, goal, lambda: self.short_word(target, known))

    def for_images(self, target: Mapping[int, int], attempt: Attempt) -> Json:
        """The certificate for a target with don't-care points."""
        number, points = self.domain.number, self.domain.points
        orbit_of = {points[point]: points[each[0]] for each in self.orbits for point in each}
        for point, image in sorted(target.items()):
            if orbit_of.get(point, point) != orbit_of.get(image, image):
                return self.no_word(target, {"by": "orbit", "point": point})
        images = {number[point]: number[image] for point, image in sorted(target.items()) if point in number}
        if (word := self.quick_word(goal := self.goal(images, list(images), []), self.longest)) is not None:
            return self.found(target, word, goal)
        fixed = [points[point] for point in images]
        structure = analyse(self.group.generators, replace(attempt, elementary=True), fixed)
        spare = iter(sorted(set(range(self.domain.size)) - set(images.values())))
        perm = self.domain.pack(images[x] if x in images else next(spare) for x in range(self.domain.size))
        rest = structure.chain.sift(perm)[0]
        if any(rest[point] != point for point in images):
            return self.no_word(target, {"by": "sifting", "group": Description(structure, attempt).evidence})
        member = self.domain.decode(self.domain.multiply(self.domain.inverse(rest), perm))
        if not self.searching:
            return self.found(target, self.short_word(member))
        trees = [tree for tree in structure.chain.trees if tree.root in images]
        goal = self.goal(images, [tree.root for tree in trees], [len(tree) for tree in trees])
        return self.searched(target, goal, lambda: self.short_word(member))

    def goal(self, images: Mapping[int, int], points: list[int], factors: list[int]) -> Goal:
        """The goal of giving `points` their images, which settles those of the other points."""
        ends = tuple(images[point] for point in points)
        return Goal(tuple(points), ends, sum(map(math.log, factors)), self.parity(images))

    def parity(self, images: Mapping[int, int]) -> int | None:
        """The parity of each word with these images, if every move is odd on some set that they cover."""
        if self.spelling.powers and any(order > 2 for order in self.spelling.orders):
            return None

        def is_odd(perm: Mapping[int, int] | Perm, points: list[int]) -> bool:
            return Permutation.from_mapping({point: perm[point] for point in points}).is_odd()

        for points in [list(range(self.domain.size)), *self.orbits]:
            covered = all(point in images for point in points)
            if covered and all(is_odd(generator, points) for generator in self.spelling.generators):
                return int(is_odd(images, points))
        return None

    def short_word(self, member: Permutation, known: Word | None = None) -> Word:
        """A word from the tables, unless the known one is shorter."""
        word = self.short_words.word(member)
        if word is None:
            raise Unlucky
        return word if known is None else min(word, known, key=self.length)

    def quick_word(self, goal: Goal, longest: int) -> Word | None:
        """A shortest word, if a small search finds it."""
        word = meet(self.spelling, goal, longest, self.options.budget).word
        return None if word is None else self.spelling.published(word)

    def searched(self, target: Target, goal: Goal, short_word: Callable[[], Word]) -> Json:
        """The outcome of a complete search."""
        word, cleared = meet(self.spelling, goal, self.longest, self.options.budget)
        if word is None and cleared < self.longest:
            word = self.four_lists(goal, cleared + 1, short_word)
        elif word is not None:
            word = self.spelling.published(word)
        if word is not None:
            return self.found(target, word, goal)
        return self.none_within(target, self.telling_points(goal))

    def four_lists(self, goal: Goal, least: int, short_word: Callable[[], Word]) -> Word | None:
        """A word of at least this length, from the compiled search."""
        from certify.words.four_lists.search import Search

        def any_word() -> Word | None:
            try:
                word = short_word()
            except LimitError:
                return None
            return word if self.length(word) <= self.longest else None

        fallback = None if self.options.shortest else any_word
        try:
            self._latest_search = search = Search(self.group, goal, self.options, self.runner)
        except LimitError:  # the moves do not fit in memory
            if fallback is None or (word := fallback()) is None:
                raise
            return word
        return search.word(least, self.longest, fallback)

    def length(self, word: Word) -> int:
        """The length in the metric."""
        return self.spelling.length(word)

    def subject(self, target: Target) -> Json:
        """The fields that say what a claim is about."""
        element = (
            str(target) if isinstance(target, Permutation) else [list(x) for x in sorted(target.items())]
        )
        return {"element": element, "metric": self.options.metric}

    def telling_points(self, goal: Goal) -> Json:
        """The evidence for a lower bound: the points whose images the checker need follow."""
        return {"points": [self.domain.points[point] for point in goal.start]}

    def found(self, target: Target, word: Word, goal: Goal | None = None) -> Json:
        """The certificate for a word. If a shortest was asked for, it is one for `goal`."""
        shortest = self.options.shortest
        evidence = self.telling_points(goal) if shortest and word and goal else {}
        own = {"length": self.length(word), "shortest": shortest, "answer": named(self.group, word)}
        return about(self.group, "word", evidence, **self.subject(target), **own)

    def none_within(self, target: Target, evidence: Json) -> Json:
        """The certificate that every word is longer than the maximum."""
        own = {**self.subject(target), "max_length": self.longest, "answer": False}
        return about(self.group, "word-within", evidence, **own)

    def no_word(self, target: Target, evidence: Json) -> Json:
        """The certificate for a non-member."""
        own = {"length": None, "shortest": False, "answer": None}
        return about(self.group, "word", evidence, **self.subject(target), **own)


def named(group: Group, word: Word) -> list[list[str | int]]:
    """A word as a claim writes it."""
    return [[group.names[position], exponent] for position, exponent in word]


def random_members(group: Group, count: int, seed: int) -> list[Permutation]:
    """Independent, uniformly random members, from a chain that is complete for certain."""
    random, domain = Random(seed), Domain(group.support())
    generators = [Element(domain, perm) for perm in domain.encode_all(group.generators)]
    chain = complete_chain(domain, generators, Attempt(random, EXHAUSTIVE_AFTER))
    return [domain.decode(chain.random_element(random)) for _ in range(count)]
