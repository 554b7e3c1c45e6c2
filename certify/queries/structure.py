"""Whether a group is abelian, nilpotent or solvable, and whether a subgroup is normal."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, Program, distinct
from certify.groups.arithmetic.orbits import orbits
from certify.groups.black_box.commuting import BlackBox, Subproduct, random_subproduct
from certify.groups.chains.chain import Chain
from certify.groups.permutation import Group, Permutation
from certify.groups.series.central import CentralTower
from certify.groups.series.coprime_orders import Pair, Sampler, coprime_pair, coprime_triple
from certify.groups.series.solvable import SolvableTower, derived_length_bound, looks_solvable
from certify.groups.series.sparse_generators import solvable_tower
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import Json, about
from certify.queries.membership import decide, find_outsider, member_evidence
from certify.support.attempt import Attempt
from certify.support.errors import LimitError

PAK_ROUNDS = 8  # a pair that they miss is found by the exact test
FEW_GENERATORS = 12  # up to here the proof of commutativity compares every two
FIRST_PAIRS = 12  # tried before a central series is begun
MAX_TRIPLES = 20_000
FEW_CONJUGATES = 40  # more are sifted, since their words would be longer than the chain


class Problem:
    """A group's generators as elements, and the forms of evidence about them."""

    def __init__(self, group: Group, attempt: Attempt) -> None:
        self.group, self.random, self.domain = group, attempt.random, Domain(group.support())
        self.elements = [Element(self.domain, perm) for perm in self.domain.encode_all(group.generators)]
        self.generators = distinct(self.elements)
        self.box = BlackBox([each.perm for each in self.generators], self.domain.multiply, self.domain.equal)

    def commuting(self) -> Json | Pair:
        """Evidence that the group is abelian, or two generators that do not commute."""
        rounds = (self.box.round(self.random) for _ in range(PAK_ROUNDS))
        suspects = (pair[0] for pair in rounds if pair)
        central: list[Subproduct] = []
        for subproduct in chain(suspects, self.transitive_subproducts()):
            if opposed := self.box.opposed_generators(self.box.value(subproduct)):
                return self.generators[opposed[0]], self.generators[opposed[1]]
            central.append(subproduct)
        program = Program(self.elements)
        words = [program.word([(self.generators[i], 1) for i in each]) for each in central]
        return {"by": "commuting", "central": words}

    def transitive_subproducts(self) -> Iterator[Subproduct]:
        """A few subproducts that together have the group's orbits."""
        perms, points = self.box.generators, range(self.domain.size)
        if len(perms) <= FEW_GENERATORS:
            yield from ((position,) for position in range(len(perms)))
            return
        wanted, reached, values = len(orbits(perms, points)), len(points), []
        while reached > wanted:
            if subproduct := random_subproduct(len(perms), self.random):
                yield subproduct
                values.append(self.box.value(subproduct))
                reached = len(orbits(values, points))

    def refuted(self, query: str, pair: Pair) -> Json:
        """A certificate for the answer no."""
        program = Program(self.elements)
        words = [program.word(element.word or [(element, 1)]) for element in pair]
        return about(self.group, query, {"program": program.lines, "pair": words}, answer=False)

    def series(self, query: str, tower: SolvableTower) -> Json:
        """A certificate for the answer yes."""
        program = Program(self.elements)
        steps = [{"rule": "normal", "element": program.position(z), "index": m} for z, m in tower.steps]
        base = [self.domain.points[point] for point in tower.chain.trimmed().base()]
        evidence = {"by": "series", "program": program.lines, "base": base, "steps": steps}
        return about(self.group, query, evidence, answer=True)


def abelian(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is abelian, or is not."""
    problem = Problem(group, attempt)
    found = problem.commuting()
    if isinstance(found, dict):
        return about(group, "abelian", found, answer=True)
    return problem.refuted("abelian", found)


def nilpotent(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is nilpotent, or is not."""
    problem = Problem(group, attempt)
    found = problem.commuting()
    if isinstance(found, dict):
        return about(group, "nilpotent", found, answer=True)
    sampler, tower = Sampler(problem.generators, attempt.random), CentralTower(problem.generators)

    def candidates() -> Iterator[Pair]:
        samples = ((first, second) for first, second, _ in sampler.pairs())
        yield from islice(samples, FIRST_PAIRS)
        for deeper in tower.descents():
            yield deeper, attempt.random.choice(problem.generators)
            yield deeper, sampler.mixed()
            yield next(samples)

    for first, second in chain([found], candidates()):
        if pair := coprime_pair(first, second):
            return problem.refuted("nilpotent", pair)
    return problem.series("nilpotent", tower)


def solvable(group: Group, attempt: Attempt) -> Json:
    """A certificate that the group is solvable, or is not."""
    problem = Problem(group, attempt)
    found = problem.commuting()
    if isinstance(found, dict):
        return about(group, "solvable", found, answer=True)
    generators, domain = problem.generators, problem.domain
    hopeful = looks_solvable(generators, domain, attempt.random)
    if hopeful and (tower := solvable_tower(generators, Chain(domain), (), attempt.random)):
        return problem.series("solvable", tower)
    most, rounds = 6 * derived_length_bound(domain.size), 0
    for first, second, short in islice(Sampler(generators, attempt.random).pairs(), MAX_TRIPLES):
        rounds = 1 if short else min(most, rounds + 1)
        if pair := coprime_triple(first, second, attempt.random, rounds):
            return problem.refuted("solvable", pair)
    raise LimitError(f"neither a series nor a perfect subgroup was found in {MAX_TRIPLES} tries")


def normal(group: Group, generators: Sequence[Permutation], attempt: Attempt, readable: bool = True) -> Json:
    """A certificate that the generators give a normal subgroup, or do not."""

    def certificate(answer: bool, **evidence: object) -> Json:
        return about(group, "normal", evidence, subgroup=list(map(str, generators)), answer=answer)

    outsider, inside = decide(group, generators, attempt, readable)
    if outsider is not None:
        return certificate(False, outsider=outsider, conjugator=None, reason=inside)
    subgroup, origins = Group.of(generators), new_conjugates(group, generators)
    conjugates = list(origins)
    if not conjugates:
        return certificate(True, subgroup=inside, conjugates={"by": "words", "program": [], "words": []})
    found = find_outsider(subgroup, conjugates, attempt)
    if not isinstance(found, Structure):
        outsider, conjugator = origins[conjugates[found[0]]]
        return certificate(False, outsider=outsider, conjugator=conjugator, reason=found[1])
    if len(conjugates) <= FEW_CONJUGATES:
        closed = member_evidence(subgroup, conjugates, found, attempt, readable)
    else:
        closed = {"by": "sifting", "group": Description(found, attempt).evidence}
    return certificate(True, subgroup=inside, conjugates=closed)


def new_conjugates(group: Group, generators: Sequence[Permutation]) -> dict[Permutation, tuple[int, int]]:
    """Each g^-1 h g that is not among the generators h, with the first positions of h and g to give it."""
    domain = Domain(group.support() | Group.of(generators).support())
    inner = domain.encode_all(generators)
    seen, found = set(map(bytes, inner)), {}
    for g, outer in enumerate(domain.encode_all(group.generators)):
        inverse = domain.inverse(outer)
        for h, element in enumerate(inner):
            conjugate = domain.multiply(domain.multiply(inverse, element), outer)
            if bytes(conjugate) not in seen:
                seen.add(bytes(conjugate))
                found[domain.decode(conjugate)] = (h, g)
    return found
