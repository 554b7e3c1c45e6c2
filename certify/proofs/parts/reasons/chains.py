"""A chain in place of a short reason, for templates that are written to show one."""

import json
from collections.abc import Callable
from typing import Any

import checker
from certify.groups.analysis import analyse
from certify.groups.permutation import Permutation
from certify.proofs.parts.notation import Generated
from certify.proofs.values import Record
from certify.queries.descriptions import Description
from certify.queries.membership import sifting_evidence
from certify.support.attempt import Attempt, retrying
from checker.elementary.groups import Group
from checker.elementary.membership import check_nonmember
from checker.ledger import Ledger, Step
from checker.permutations.arithmetic import Perm, cycles_of
from checker.permutations.space import Space


class Deferred(Record):
    """A record whose other fields are those of `make()`, which is called when one of them is first read."""

    def __init__(self, make: Callable[[], Record], **known: object) -> None:
        super().__init__(_make=[make], **known)

    def __getattr__(self, name: str) -> Any:
        if name.startswith(("_", "jinja_")) or not self._make:
            raise AttributeError(name)
        vars(self).update(vars(self._make.pop()()))
        return getattr(self, name)


def chain_steps(group: Generated, outsider: Perm | None = None) -> list[Step]:
    """The checker's steps for a new chain of the group, and for an outsider that does not sift through it."""
    points = group.space.points

    def decoded(element: Perm) -> Permutation:
        return Permutation.from_cycles([int(points[x]) for x in cycle] for cycle in cycles_of(element))

    def once(attempt: Attempt) -> list[Step]:
        ledger = Ledger(True, group.space.ledger.offered)
        space = Space(points, ledger)
        generators = [space.from_images(each) for each in group.elements]
        structure = analyse(list(map(decoded, generators)), attempt)
        if outsider is None:
            Group(space, generators, as_json(Description(structure, attempt).evidence))
        else:
            evidence = sifting_evidence(structure, decoded(outsider), attempt)
            check_nonmember(space, generators, space.from_images(outsider), as_json(evidence))
        return ledger.steps

    return retrying(once, checker.Rejected, seed=0, elementary=False)


def as_json(value: object) -> Any:
    """With lists in place of tuples, as the checker reads evidence."""
    return json.loads(json.dumps(value))
