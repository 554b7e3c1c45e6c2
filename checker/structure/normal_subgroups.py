"""Normal closures, derived subgroups and perfect groups. docs/spec/rules-subgroups.md has the proofs."""

from collections import Counter
from itertools import combinations
from typing import Any

from ..ledger import Ledger
from ..permutations.arithmetic import Perm
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space
from ..reading import Word, array, boolean, fields, require
from .facts import Perms, angled, check_inside, check_outside, order_of, read_permutations, require_order


def conjugates(space: Space, elements: Perms, by: Perms) -> list[Perm]:
    """Each g^-1 h g. A group that holds them for its generators h is normalised by each g."""
    space.ledger.hold(len(elements) * len(by) * space.cost)
    return [space.conjugate(h, g) for g in by for h in elements]


def commutators(space: Space, generators: Perms) -> list[Perm]:
    """Each g^-1 h^-1 g h, for g before h, without repeats."""
    space.ledger.expect(len(generators) ** 2 * space.cost)
    found: dict[Perm, None] = {}
    for g, h in combinations(generators, 2):
        if (commutator := space.product(space.inverse(g), space.inverse(h), g, h)) not in found:
            space.ledger.hold(space.cost)
            found[commutator] = None
    return list(found)


def cancels(word: Word, commuting: bool) -> bool:
    """Whether the word is 1 in every group; or, if `commuting`, in every abelian group."""
    if commuting:
        totals: Counter[int] = Counter()
        for letter, power in word:
            totals[letter] += power
        return not any(totals.values())
    reduced: Word = []
    for letter, power in word:
        total = power + reduced.pop()[1] if reduced and reduced[-1][0] == letter else power
        reduced += [(letter, total)] if total else []
    return not reduced


def check_built(space: Space, generators: Perms, seeds: Perms | None, elements: Perms, evidence: Any) -> None:
    """The elements lie in N, the normal closure of the `seeds` in G; with None for those, in N = G'.

    A line of a program lies in N if it cancels once its letters that lie in N are struck out.
    """
    lines, positions, inside = fields(evidence, "program built inside", "the evidence")
    with space.ledger.step("products of commutators" if seeds is None else "products of conjugates") as shown:
        program = Program(space, [*generators, *(seeds or ())], lines)
        known = set(range(len(generators), program.start))
        for position, line in enumerate(program.lines, program.start):
            if cancels([letter for letter in line if letter[0] not in known], commuting=seeds is None):
                known.add(position)
        built = program.positions(positions, "built")
        require(known.issuperset(built), "a line is not shown to lie in the normal subgroup")
        check_inside(space, program.select(built), elements, inside)
        shown.update(program=program, known=known, built=built)


def check_normal_closure(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """N is the normal closure of H <= G if it lies in that closure, holds H, and G normalises it."""
    subgroup, answer, claimed = own_fields(claim, "subgroup answer order")
    inside, built, closed = fields(evidence, "subgroup built closed", "the evidence")
    setting = Setting(claim, ledger, array(subgroup, "subgroup") + array(answer, "the answer"))
    space, generators = setting.space, setting.generators
    seeds, normal = setting.others[: len(subgroup)], setting.others[len(subgroup) :]
    with ledger.step("normal closure"):
        check_inside(space, generators, seeds, inside)
        check_built(space, generators, seeds, normal, built)
        require_order(order_of(space, normal, closed, seeds + conjugates(space, normal, generators)), claimed)
    return (
        f"the normal closure of {angled(subgroup)} in {setting.text} is {angled(answer)}, of order {claimed}"
    )


def check_derived(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """N = G' if it lies in G', holds the commutators of G's generators, and G normalises it."""
    answer, claimed = own_fields(claim, "answer order")
    built, closed = fields(evidence, "built closed", "the evidence")
    setting = Setting(claim, ledger, array(answer, "the answer"))
    space, generators, normal = setting.space, setting.generators, setting.others
    with ledger.step("derived subgroup"):
        check_built(space, generators, None, normal, built)
        members = commutators(space, generators) + conjugates(space, normal, generators)
        require_order(order_of(space, normal, closed, members), claimed)
    return f"the derived subgroup of {setting.text} is {angled(answer)}, of order {claimed}"


def check_perfect(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """G is perfect if its generators lie in G'. It is not if one is outside a group that holds G'."""
    (answer,) = own_fields(claim, "answer")
    setting = Setting(claim, ledger)
    space, generators = setting.space, setting.generators
    if boolean(answer, "the answer"):
        check_built(space, generators, None, generators, evidence)
    else:
        listed, closed, outside = fields(evidence, "normal closed outside", "the evidence")
        normal = read_permutations(space, listed, "normal")
        with ledger.step("abelian quotient", normal=normal):
            members = commutators(space, generators) + conjugates(space, normal, generators)
            check_inside(space, normal, members, closed)
            check_outside(space, normal, generators, outside)
    return f"{setting.text} is {'' if answer else 'not '}perfect"
