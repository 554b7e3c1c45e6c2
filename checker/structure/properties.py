"""Abelian, nilpotent and solvable groups, and normal subgroups. Proofs: docs/spec/rules-structure.md."""

from math import gcd, lcm
from typing import Any

from ..elementary.chains import Chain
from ..elementary.membership import check_members, check_nonmember
from ..ledger import Ledger
from ..permutations.arithmetic import Perm, cycles_of
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..reading import array, at, boolean, brief, choice, fields, index, read_word, require
from ..rules.normal_step import check_normal_step

PAIR_LEMMAS = {"abelian": "non-commuting pair", "nilpotent": "coprime pair", "solvable": "coprime triple"}


def check_commuting(setting: Setting, evidence: Any) -> None:
    """G is abelian if some of its elements commute with each generator and have G's orbits."""
    space, program = setting.space, Program(setting.space, setting.generators, [])
    listed = array(fields(evidence, "by central", "the evidence")[1], "central")
    words = [read_word(word, program.start) for word in listed]
    space.ledger.hold(len(words) * space.cost)
    space.ledger.expect(2 * len(words) * program.start * space.cost)
    central = [program.evaluate(word) for word in words]
    leader: dict[int, int] = {}  # for each point, the first of its orbit
    with space.ledger.step("commuting generators", words=words, central=central, leader=leader):
        for z in central:
            commutes = all(space.product(z, g) == space.product(g, z) for g in setting.generators)
            require(commutes, "an element does not commute with a generator")
        for first, orbit in space.orbits(central, range(len(space.points))):
            leader.update(dict.fromkeys(orbit, first))
        kept = all(leader[g[point]] == leader[point] for g in setting.generators for point in leader)
        require(kept, "the central elements have smaller orbits than G")


def check_series(setting: Setting, evidence: Any, central: bool) -> None:
    """Normal steps from 1 up to G are a series with cyclic factors. It is a central series if each
    step's element commutes with the generators modulo the group before it."""
    _, lines, base, steps = fields(evidence, "by program base steps", "the evidence")
    space, generators = setting.space, setting.generators
    with space.ledger.step("central series" if central else "subnormal series") as shown:
        program = Program(space, generators, lines)
        shown["chain"] = chain = Chain(program, [space.number(x, "a point") for x in array(base, "base")])
        for done, step in enumerate(array(steps, "steps")):
            with at(f"step {done}"):
                choice(step, "rule", ["normal"], "the step")
                z = index(step.get("element"), len(program.elements), "element")
                if central:
                    for g in range(len(generators)):
                        commutator = program.evaluate([(z, -1), (g, -1), (z, 1), (g, 1)])
                        chain.require_member(commutator, "commutator", first=z, second=g)
                    chain.named = []  # the group so far is normal in G, so no conjugate needs sifting
                check_normal_step(chain, step)
        for position, generator in enumerate(generators):
            chain.require_member(generator, "generator", generator=position)


def check_pair(setting: Setting, evidence: Any, query: str) -> None:
    """Let x y != y x in G. Then G is not abelian; it is not nilpotent if x and y have coprime orders;
    and it is not solvable if the order of x y is coprime to both as well."""
    space, (lines, pair) = setting.space, fields(evidence, "program pair", "the evidence")
    with space.ledger.step(PAIR_LEMMAS[query]) as shown:
        program = Program(space, setting.generators, lines)
        words = [read_word(word, len(program.elements)) for word in array(pair, "pair", 2)]
        x, y = map(program.evaluate, words)
        xy, yx = space.product(x, y), space.product(y, x)
        require(xy != yx, "the two elements commute")
        a, b, c = (lcm(*set(map(len, cycles_of(element)))) for element in (x, y, xy))
        require(query == "abelian" or gcd(a, b) == 1, "the two orders are not coprime")
        require(query != "solvable" or gcd(a * b, c) == 1, "the product's order is not coprime to both")
        shown.update(program=program, words=words, x=x, y=y, xy=xy, yx=yx, orders=(a, b, c))


def check_property(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is abelian, nilpotent or solvable, or is not. The first implies the other two."""
    (answer,), query = own_fields(claim, "answer"), claim["query"]
    setting, ways = Setting(claim, ledger), ["commuting"] if query == "abelian" else ["commuting", "series"]
    if not boolean(answer, "the answer"):
        check_pair(setting, evidence, query)
    elif choice(evidence, "by", ways, "the evidence") == "commuting":
        check_commuting(setting, evidence)
    else:
        check_series(setting, evidence, central=query == "nilpotent")
    return f"{setting.text} is {'' if answer else 'not '}{query}"


def check_normal(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """H is normal in G just if its generators lie in G, and their conjugates by G's lie in H."""
    subgroup, answer = own_fields(claim, "subgroup answer")
    setting = Setting(claim, ledger, array(subgroup, "subgroup"))
    space, outer, inner = setting.space, setting.generators, setting.others
    conjugates: dict[Perm, tuple[int, int]] = {}  # those that are new, and the first h and g to give each
    with ledger.step("normality test") as shown:
        if boolean(answer, "the answer"):
            inside, closed = fields(evidence, "subgroup conjugates", "the evidence")
            check_members(space, outer, inner, inside)
            ledger.expect(2 * len(outer) * len(inner) * space.cost)
            known = set(inner)
            for g, by in enumerate(outer):
                for h, element in enumerate(inner):
                    conjugate = space.conjugate(element, by)
                    if conjugate not in known and conjugate not in conjugates:
                        ledger.hold(space.cost)
                        conjugates[conjugate] = (h, g)
            ledger.note("conjugates", conjugates=conjugates)
            with at("conjugates"):
                check_members(space, inner, list(conjugates), closed)
        else:
            outsider, conjugator, reason = fields(evidence, "outsider conjugator reason", "the evidence")
            element = inner[index(outsider, len(inner), "outsider")]
            if conjugator is not None:
                element = space.conjugate(element, outer[index(conjugator, len(outer), "conjugator")])
            shown.update(outsider=outsider, conjugator=conjugator, element=element)
            check_nonmember(space, outer if conjugator is None else inner, element, reason)
    return f"<{brief(', '.join(subgroup))}> is {'' if answer else 'not '}a normal subgroup of {setting.text}"
