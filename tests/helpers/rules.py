"""Order certificates for small groups by a chosen rule, which the solver keeps for large ones."""

import json
from random import Random
from unittest.mock import patch

import certify
from certify.groups import analysis
from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, distinct, product
from certify.groups.arithmetic.orbits import minimal_blocks, orbits
from certify.groups.chains.chain import Chain
from certify.groups.chains.ladders import best_ladder
from certify.groups.chains.schreier_sims import small_chain
from certify.groups.chains.trees import Tree
from certify.groups.reductions.alternating import Alternating
from certify.groups.rule_choice import LevelPlanner, NormalSteps
from certify.groups.series.solvable import SolvableTower
from certify.groups.structure import Structure
from certify.queries.descriptions import Description
from certify.queries.envelope import about
from certify.queries.stabilisers import in_decimal
from certify.support.attempt import Attempt

RULES = ("schreier", "blocks", "double-coset", "normal", "jordan")


def encoded(permutations, points=()):
    domain = Domain([*points, *(point for each in permutations for point in each.support())])
    return domain, [Element(domain, domain.encode(each)) for each in permutations]


def rules_for(rule, chain):
    rules = []
    for level in reversed(range(len(chain.trees))):
        planner = LevelPlanner(chain.trees[level], Chain(chain.domain, chain.trees[level + 1 :]), Random(0))
        suborbits = sorted(orbits([each.perm for each in planner.subgroup], planner.tree.points), key=len)
        if rule == "blocks":
            rules += planner.block_steps(best_ladder(planner.tree, planner.below, suborbits), 0)
        elif (
            rule == "block-double-coset"
            and len(ladder := best_ladder(planner.tree, planner.below, suborbits)) > 1
        ):
            upper, rungs = planner.from_block(ladder)
            rules += [*planner.block_steps(ladder[:-1], 0), *upper.double_cosets(rungs)]
        elif rule == "double-coset":
            rules += planner.double_cosets(best_ladder(planner.tree, planner.below, suborbits))
        else:
            rules.append(planner.elementary)
    return rules


def order_claim(group, structure, rules):
    evidence = {"group": Description(structure, Attempt(Random(0)), rules).evidence}
    return json.loads(json.dumps(about(group, "order", evidence, answer=in_decimal(structure.factors()))))


def short_cycle(chain, generators):
    """A 2-cycle or 3-cycle of the group that a Jordan step accepts, found by trying them all."""
    domain, perms = chain.domain, [each.perm for each in generators]
    points = range(domain.size)
    for cycle in [(x, y, *z) for x in points for y in points[x + 1 :] for z in [(), *zip(points[y + 1 :])]]:
        images = dict(zip(cycle, cycle[1:] + cycle[:1], strict=True))
        perm = domain.pack(images.get(point, point) for point in points)
        if perm in chain and len(minimal_blocks(perms, domain.size, cycle)[0]) >= 3:
            return product(domain, chain.word(perm))
    return None


def order_by(rule, generators):
    """A true order certificate that uses `rule`; None if the rule does not apply to the group."""
    group = certify.read_group(generators)
    domain, elements = encoded(group.generators)
    chain, reductions = small_chain(domain, distinct(elements), []).trimmed(), []
    if rule == "normal":
        tower = SolvableTower(distinct(elements), Chain(domain), [])
        if not tower.climb():
            return None
        return order_claim(group, Structure([], elements, tower.chain), [NormalSteps(tower.steps)])
    if rule == "jordan":
        if (cycle := short_cycle(chain, elements)) is None:
            return None
        reductions = [Alternating(elements, cycle, ())]
        kept = set(domain.points) - reductions[0].dropped
        domain, elements = encoded([reductions[0].project(each) for each in group.generators], kept)
        chain = small_chain(domain, distinct(elements), []).trimmed()
    return order_claim(group, Structure(reductions, elements, chain), rules_for(rule, chain))


def order_with_sampled_stabiliser(rule, generators, random):
    """An order certificate whose first stabiliser is replaced by a random subgroup of it.

    All below that level is honest, so the claim is true just if the subgroup is the whole stabiliser.
    """
    group = certify.read_group(generators)
    domain, elements = encoded(group.generators)
    moving = distinct(elements)
    root = random.choice(domain.cycles(moving[0].perm)[0])
    top = Tree(domain, root, moving)
    words = (
        [(random.choice(moving), 1) for _ in range(random.randint(1, 8))] for _ in range(random.randint(0, 3))
    )
    below = small_chain(domain, distinct(map(top.fix_root, words)), []).trimmed()
    chain = Chain(domain, [top, *below.trees])
    if rule != "normal":
        rules = rules_for(rule, chain)
    else:
        steps = [(product(domain, top.word(random.choice(top.points))), len(top))]
        rules = [*rules_for("schreier", below), NormalSteps(steps)]
    return order_claim(group, Structure([], elements, chain), rules)


def wreath_steps_on_small_groups():
    """A block in which the solver seeks wreath steps at any degree."""
    return patch.multiple(analysis, LARGE_BLOCK=2, LARGE_DEGREE=2, WREATH_DEGREE=2)
