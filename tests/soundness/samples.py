"""Fresh valid certificates for every query and rule, about things small enough to enumerate."""

import certify
from benchmarks import families
from certify.api.coxeter import coxeter
from certify.records.claims import Reader
from certify.records.reading import read_claim
from certify.records.record import TABLE, Settings
from tests.corpus.problems import knowledge, questions_about
from tests.helpers.equations import planted, random_word, spelt, written
from tests.helpers.groups import show
from tests.helpers.rules import RULES, order_by, wreath_steps_on_small_groups
from tests.soundness import topics


def random_generators(random, degree=6):
    """Two or three permutations of random subsets, which makes small groups of many kinds."""
    supports = (
        random.sample(range(1, degree + 1), random.randint(2, degree)) for _ in range(random.randint(2, 3))
    )
    return [show(zip(some, random.sample(some, len(some)), strict=True)) for some in supports]


def answered(question):
    """The solver's certificate."""
    claim = read_claim(question, Reader(), answered=False)
    return TABLE[claim.query].solve(claim, Settings()).certificate


def about_a_group(random):
    generators = random_generators(random)
    yield from map(answered, questions_about(generators))
    if set(generators) != {"()"}:
        yield from filter(None, (order_by(rule, generators) for rule in RULES))
    yield certify.word(generators, random_generators(random)[0], max_length=random.randint(0, 2)).certificate
    yield certify.identities(generators[:2], 4).certificate


def about_a_product(random):
    """Certificates with wreath steps, for a product on at most 9 points."""
    small = [families.cyclic(2), families.cyclic(3), families.symmetric(3)]
    known = random.choice([families.wreath, families.direct])(*random.choices(small, k=2))
    group, points = known.group(random.getrandbits(16)), range(1, known.degree + 1)
    stranger = show(zip(points, random.sample(points, len(points)), strict=True))
    with wreath_steps_on_small_groups():
        results = [certify.order(group), certify.base(group), certify.member(group, stranger)]
        results += [certify.stabiliser(group, random.sample(points, count)) for count in (1, 2)]
    return [result.certificate for result in results]


def about_equations(random):
    system = written(planted(random, 3, random.randint(2, 7), random.randint(1, 3))[1])
    question = f"{random.randint(1, 3)} {spelt(random_word(random, 2))} = {random.randint(1, 3)}"
    for equations in (system, [*system, question]):
        yield certify.learn(equations, states=3, unknowns="x,y").certificate
    yield certify.follows(system, question, states=3, unknowns="x,y").certificate
    for query, answer in (("closure", False), ("protocol", "secure")):
        known = [spelt(random_word(random, random.randint(1, 3))) for _ in range(2)]
        yield answered(knowledge(query, known, spelt(random_word(random, 3)), answer))
    yield coxeter([random.randint(1, 4) for _ in range(6)], derivation=True).certificate


def random_certificates(random, count):
    """About 30 certificates for each of `count` random groups and systems."""
    makers = [about_a_group, about_a_product, about_equations, *topics.defined("fresh").values()]
    return [each for _ in range(count) for make in makers for each in make(random)]
