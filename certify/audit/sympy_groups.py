"""Putting questions to a SymPy group, and auditing its replies."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from random import Random
from typing import Any

from certify.api.word_claims import word_claim
from certify.audit.files import require_seed
from certify.audit.sympy_structure import structure_questions
from certify.groups.permutation import Group, Permutation, Word
from certify.notation import read_element, read_group, read_subgroup
from certify.notation.sympy_objects import group_to_sympy, to_sympy
from certify.records.claims import Claim, Reader
from certify.records.judging import judge
from certify.records.reading import read_claim
from certify.records.record import TABLE
from certify.records.verdicts import NOT_AUDITED, OutOfScope, Verdict, brief, guarded
from certify.support.errors import InputError

SAMPLES = 3  # of points, and of each kind of element
LETTERS = 8  # in a sampled member
WORDS_UP_TO_DEGREE = 12  # SymPy's words grow exponentially with the length of the base


class Interview:
    """The questions go to the caller's own objects, since what SymPy has cached can change its replies."""

    def __init__(self, group: Any, seed: int) -> None:
        from sympy.combinatorics import PermutationGroup

        require_seed(seed)
        if not isinstance(group, PermutationGroup):
            raise InputError(f"a SymPy PermutationGroup is needed, not {type(group).__name__}")
        self.theirs, self.group, self.degree = group, read_group(group), int(group.degree)
        self.seed, self.random, self.asked = seed, Random(seed), 0

    def verdicts(self, elements: Iterable[Any], subgroups: Iterable[Any]) -> Iterator[Verdict]:
        """The verdict on each reply."""
        targets = [read_element(each, self.group) for each in as_list(elements, "elements")]
        given = [self.subgroup(each) for each in as_list(subgroups, "subgroups")]
        members = [self.member() for _ in range(SAMPLES)]
        yield from self.about_group()
        if not self.degree:  # then SymPy has no permutation of the group's size to ask about
            return
        yield from self.about_points()
        for element in dict.fromkeys([*members, *self.others(members), *targets]):
            has_word = element in targets or (element in members and self.degree <= WORDS_UP_TO_DEGREE)
            yield from self.about_element(element, has_word)
        commutator = (members[1] * members[0]) ** -1 * members[0] * members[1]
        sampled = [(Permutation(),), (members[0],), (commutator, members[2]), (self.others(members)[0],)]
        for generators in dict.fromkeys(sampled):
            yield from self.about_subgroup(group_to_sympy(generators, self.degree))
        for subgroup in given:
            yield from self.about_subgroup(subgroup, again=True)
        for question, query, fields, reply in structure_questions(
            self.theirs, self.group, members[0], self.seed
        ):
            claim = read_claim({"query": query, "generators": self.group, **fields}, Reader(), answered=False)
            verdict = self.ask(question, claim, partial(read_reply, claim, reply))
            # A user's test that passes must not come to fail for want of an answer to these.
            if verdict.verdict != NOT_AUDITED or verdict.status == 4:
                yield verdict

    def member(self) -> Permutation:
        """A random product of the generators."""
        product = Permutation()
        for generator in self.random.choices(self.group.generators, k=self.random.randint(2, LETTERS)):
            product *= generator
        return product

    def others(self, members: list[Permutation]) -> list[Permutation]:
        """Members times a random transposition or 3-cycle, which are mostly no members."""
        sizes = (min(self.degree, 2 + i % 2) for i in range(len(members)))
        cycles = (Permutation.from_cycles([self.random.sample(range(self.degree), size)]) for size in sizes)
        return [member * cycle for member, cycle in zip(members, cycles, strict=True)]

    def subgroup(self, value: Any) -> Any:
        """A SymPy group of the same degree, since for SymPy no other is a subgroup."""
        generators = read_subgroup(value, self.group).generators
        fits = getattr(value, "degree", None) == self.degree
        subgroup = value if fits else group_to_sympy(generators, self.degree)
        if subgroup.degree != self.degree:
            raise InputError(f"a subgroup moves a point beyond the group's, which end at {self.degree - 1}")
        return subgroup

    def ask(self, question: str, claim: Claim, reply: Callable[[], Any]) -> Verdict:
        """The verdict on one reply, which `reply` gives in the form of a claim's answer."""

        def audited() -> Verdict:
            try:
                answer = reply()
            except Exception as error:  # whatever SymPy raises, the other questions are still to be asked
                raise OutOfScope(f"no answer, but {type(error).__name__}: {brief(str(error))}") from None
            return judge(claim.but(answer=answer), self.seed)

        self.asked += 1
        return replace(guarded(audited), line=self.asked, question=question)

    def about_group(self) -> Iterator[Verdict]:
        """The order, a base and the three properties."""
        theirs, group = self.theirs, self.group
        yield self.ask("G.order()", Claim("order", group), lambda: str(Decimal(int(theirs.order()))))
        yield self.ask("G.base", Claim("base", group), lambda: list(map(int, theirs.base)))
        for query in ("solvable", "nilpotent", "abelian"):
            yield self.has(query, theirs, "G")

    def has(self, query: str, theirs: Any, name: str) -> Verdict:
        """One property of a group."""
        claim = Claim(query, read_group(theirs))
        return self.ask(f"{name}.is_{query}", claim, lambda: bool(getattr(theirs, f"is_{query}")))

    def about_points(self) -> Iterator[Verdict]:
        """Orbits and stabilisers."""
        points = sorted(self.random.sample(range(self.degree), min(SAMPLES, self.degree)))
        for point in points:
            yield from self.about_point(point)
        if len(points) > 1:
            yield self.ask(
                f"G.pointwise_stabilizer({points[:2]})",
                Claim("stabiliser", self.group, points=tuple(points[:2])),
                lambda: read_group(self.theirs.pointwise_stabilizer(points[:2])).generators,
            )

    def about_point(self, point: int) -> Iterator[Verdict]:
        """One orbit and one stabiliser."""
        claim, theirs = Claim("orbit", self.group, point=point), self.theirs
        yield self.ask(f"G.orbit({point})", claim, lambda: sorted(map(int, theirs.orbit(point))))
        claim = Claim("stabiliser", self.group, points=(point,))
        yield self.ask(
            f"G.stabilizer({point})", claim, lambda: read_group(theirs.stabilizer(point)).generators
        )

    def about_element(self, element: Permutation, has_word: bool) -> Iterator[Verdict]:
        """Membership, and a word."""
        claim, theirs = Claim("member", self.group, element=element), to_sympy(element, self.degree)
        name = brief(str(element), 60)
        yield self.ask(f"G.contains({name})", claim, lambda: bool(self.theirs.contains(theirs)))
        if has_word:
            yield self.ask(
                f"G.generator_product({name}, original=True)",
                word_claim(self.group, element),
                lambda: as_word(self.theirs.generator_product(theirs, original=True), self.group),
            )

    def about_subgroup(self, theirs: Any, again: bool = False) -> Iterator[Verdict]:
        """Whether it is a subgroup and normal; and with `again`, the latter after its own properties."""
        claim = Claim("normal", self.group, subgroup=read_group(theirs).generators)
        name = f"<{brief(', '.join(map(str, claim['subgroup'])), 60)}>"
        inside = claim.but(query="subgroup")
        yield self.ask(f"{name}.is_subgroup(G)", inside, lambda: bool(theirs.is_subgroup(self.theirs)))
        yield self.ask(f"{name}.is_normal(G)", claim, lambda: bool(theirs.is_normal(self.theirs)))
        if again:
            yield self.has("abelian", theirs, name)
            question = f"{name}.is_normal(G), after is_abelian was read"
            yield self.ask(question, claim, lambda: bool(theirs.is_normal(self.theirs)))


def read_reply(claim: Claim, reply: Callable[[], Any]) -> Any:
    """A reply, as the claim's record reads an answer."""
    return TABLE[claim.query].answer.read(reply(), claim)


def as_list(items: Any, what: str) -> list[Any]:
    """The items of a list, which one permutation or one group is not."""
    if isinstance(items, str) or not isinstance(items, Iterable) or hasattr(items, "is_Atom"):
        raise InputError(f"the {what} must be given as a list")
    return list(items)


def as_word(factors: Iterable[Any], group: Group) -> Word:
    """SymPy lists generators and their inverses, with the last factor first."""
    letters = {each**sign: (i, sign) for sign in (-1, 1) for i, each in enumerate(group.generators)}
    letters[Permutation()] = (0, 0)
    known: dict[Any, tuple[int, int]] = {}
    word = []
    for factor in factors:
        if factor not in known:
            if (permutation := read_element(factor, group)) not in letters:
                raise ValueError(f"the factor {permutation} is no generator, nor the inverse of one")
            known[factor] = letters[permutation]
        word.append(known[factor])
    return word[::-1]
