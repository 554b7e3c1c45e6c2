"""The evidence that describes a group to the checker."""

from collections.abc import Iterator
from itertools import pairwise
from typing import cast

from certify.groups.arithmetic.elements import Element, Program
from certify.groups.arithmetic.orbits import orbits
from certify.groups.chains.actions import Restriction
from certify.groups.chains.known_order import stabiliser_chain
from certify.groups.chains.trees import Tree
from certify.groups.reductions.alternating import Alternating
from certify.groups.reductions.wreaths import Wreath
from certify.groups.rule_choice import DoubleCosets, NormalSteps, Rule, Schreier, plan
from certify.groups.structure import Reduction, Structure
from certify.queries.envelope import Json
from certify.support.attempt import Attempt
from certify.support.progress import progress


class Description:
    """`evidence` for a structure. Words asked of `program` afterwards add their lines to it."""

    def __init__(self, structure: Structure, attempt: Attempt, rules: list[Rule] | None = None) -> None:
        chain, self.random = structure.proved or structure.chain, attempt.random
        self.program, self.points = Program(structure.generators), chain.domain.points
        self.next_point = dict(pairwise(chain.base()))
        self.named: list[Element] = []  # what generates the group so far, in the checker's eyes
        with progress("choosing rules"):
            if rules is None and structure.normal_steps is not None:
                rules = plan(structure.kernel, attempt.random, False) if structure.kernel else []
                rules.append(NormalSteps(structure.normal_steps))
            elif rules is None:
                rules = plan(chain, attempt.random, attempt.elementary)
            self.rules = rules
            for rule in reversed(rules):  # so that the program defines its elements from the top down
                if not isinstance(rule, NormalSteps):
                    self.program.indices(rule.generators)
            steps = [step for rule in rules for step in self.steps(rule)]
        self.evidence: Json = {
            "jordan": [reduction_step(each, attempt) for each in structure.reductions],
            "program": self.program.lines,
            "base": [self.points[point] for point in chain.base()],
            "steps": steps,
        }
        if structure.proved:
            trees = structure.chain.trees
            levels = [self.program.indices(tree.generators) for tree in trees]
            self.evidence["rebase"] = {"base": [self.points[tree.root] for tree in trees], "levels": levels}

    def steps(self, rule: Rule) -> Iterator[Json]:
        """The steps for one rule."""
        if isinstance(rule, NormalSteps):
            for element, index in rule.steps:
                yield {"rule": "normal", "element": self.program.position(element), "index": index}
            self.named = self.named + [element for element, _ in rule.steps]
            return
        generators = self.program.indices(rule.generators)
        if isinstance(rule, Schreier):
            yield {"rule": "schreier", "generators": generators, "index": rule.index}
        else:
            block = next((len(tree) for tree in rule.below.trees[:1] if tree.root == rule.root), 1)
            yield {
                "rule": "block-double-coset" if block > 1 else "double-coset",
                "generators": generators,
                "further": self.program.indices(rule.further),
                "suborbits": list(self.suborbits(rule)),
                "index": len(rule.points) // block,
            }
        self.named = rule.generators

    def suborbits(self, rule: DoubleCosets) -> Iterator[Json]:
        """A stabiliser for each suborbit but the fixed points and the one that the chain gives."""
        below, base = rule.below, rule.below.base()
        wanted = [each.power(-1)[rule.root] for each in rule.further]  # so that the checker has a large K
        known, action = rule.root if rule.root in base else self.next_point.get(rule.root), None
        for suborbit in orbits([each.perm for each in self.named], [*base[:1], *wanted, *rule.points]):
            if len(suborbit) > 1 and suborbit[0] != known:
                tree = Tree(below.domain, suborbit[0], self.named)
                action = action or Restriction(self.named, base)
                generators, chain = stabiliser_chain(tree, below, action, self.random)
                trees = chain.trimmed().trees
                strong = dict.fromkeys(g for each in chain.trees for g in each.generators)
                yield {
                    "point": self.points[tree.root],
                    "generators": self.program.indices(generators),
                    "base": [self.points[action.whole_point(each.root)] for each in trees],
                    "strong": self.program.indices(strong),
                }


def reduction_step(reduction: Reduction, attempt: Attempt) -> Json:
    """The Jordan step or the wreath step for a reduction."""
    program = Program(reduction.generators)
    if isinstance(reduction, Alternating):
        return {"program": program.lines, "cycle": program.position(reduction.cycle)}
    wreath = cast(Wreath, reduction)
    factors = map(wreath.structure, dict.fromkeys(wreath.patterns))
    groups = [Description(each, attempt).evidence for each in factors]
    return {"program": program.lines, "factor": program.indices(wreath.factor), "groups": groups}
