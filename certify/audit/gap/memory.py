"""The names of a session: those whose values are known, and those that something may have changed."""

from collections.abc import Collection
from dataclasses import dataclass

from certify.audit.gap.functions.values import Class, Coset, Map, is_group
from certify.groups.permutation import Permutation
from certify.notation.scripts.effects import Effects, Reach
from certify.notation.scripts.syntax import Footprint
from certify.notation.scripts.vocabulary import FOREIGN
from certify.notation.systems import GAP
from certify.notation.values.scope import Unknown
from certify.records.result import Result
from certify.support.errors import InputError

RECENT = ("last", "last2", "last3")


@dataclass(frozen=True)
class Known:
    """A value, and the verified results that it was made from."""

    value: object
    results: tuple[Result, ...] = ()
    is_asked: bool = False  # whether its own statement needed any of them


class Memory(Effects):
    """When in doubt it forgets, so that a value in `names` is the one that GAP had."""

    def __init__(self, functions: set[str]) -> None:
        super().__init__({}, GAP, functions)
        self.results: dict[str, tuple[Result, ...]] = {}

    def bind(self, name: str | None, known: Known) -> None:
        """Record the value of a statement, under its name if it is an assignment."""
        for newer, older in (RECENT[1:], RECENT[:2]):
            if newer in self.names:
                self.give([older], Known(self.names[newer], self.results.get(newer, ())))
                self.kept[older] = self.kept.get(newer, Reach())
        self.give(["last", name or "last"], known)

    def give(self, names: Collection[str], known: Known) -> None:
        """Give these names a value."""
        for name in names:
            self.names[name], self.results[name] = known.value, known.results

    def distrust(self, footprint: Footprint, line: int) -> None:
        """Forget whatever a statement that was not followed may have changed."""
        footprint.assigned.update(RECENT)
        for name in RECENT:  # or they would come to hold all that was ever mentioned
            if name not in footprint.mentioned:
                self.names.pop(name, None)
        cause = f"which is not known after line {line}"
        self.forget(footprint, self.reach(footprint), lambda name: Unknown(InputError(cause)))

    def changes_anything(self, reach: Reach) -> bool:
        """A verdict blames GAP, so here even a call for a value is not trusted if it may be the user's."""
        called = (reach.code.called & reach.code.mentioned) - reach.code.parameters - self.names.keys()
        is_users = self.has_unseen_code or any(name[0].islower() and name != "rec" for name in called)
        return (reach.power == FOREIGN and is_users) or super().changes_anything(reach)

    def holding(self, known: dict[str, object], reach: Reach) -> set[str]:
        """GAP may give one object under many names. A procedure may tell it anything about a group."""
        reached = reach.parts()
        kinds = [is_mutable] * any(map(is_mutable, reached))
        kinds += [has_attributes, is_mutable] * (reach.is_procedure and any(map(has_attributes, reached)))
        return {name for name, value in known.items() if any(kind(value) for kind in kinds)}


def has_attributes(value: object) -> bool:
    """Whether GAP can be told things about the value."""
    return isinstance(value, Map | Class | Coset) or is_group(value)


def is_mutable(value: object) -> bool:
    """Whether GAP can change the value in place."""
    return not (value is None or isinstance(value, int | Permutation | str | tuple) or has_attributes(value))
