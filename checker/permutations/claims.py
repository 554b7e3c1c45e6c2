"""The part that all claims about a group share: its generators and their names."""

from collections.abc import Sequence
from typing import Any

from ..ledger import Ledger
from ..reading import array, brief, fields, integer, require, text
from .space import Space, read_cycles


def own_fields(claim: Any, keys: str) -> list[Any]:
    """The values of the query's own `keys`, in a claim that has those and the common ones alone."""
    return fields(claim, "query generators names " + keys, "the claim")[3:]


class Setting:
    """The group G of a claim, on the points named by its generators and by `others` and `points`."""

    def __init__(
        self, claim: Any, ledger: Ledger, others: Sequence[Any] = (), points: Sequence[Any] = ()
    ) -> None:
        strings = array(claim["generators"], "generators")
        self.names = [text(name, "a name") for name in array(claim["names"], "names", len(strings))]
        require(all(name and name.isprintable() for name in self.names), "a name must be printable text")
        cycles = [read_cycles(string, "a generator") for string in strings]
        cycles += [read_cycles(string, "a permutation") for string in others]
        named = [str(integer(point, "a point", 0)) for point in points]
        self.space = Space(named + [point for each in cycles for cycle in each for point in cycle], ledger)
        ledger.hold(len(cycles) * self.space.cost)
        permutations = [self.space.permutation(each) for each in cycles]
        self.generators, self.others = permutations[: len(strings)], permutations[len(strings) :]
        self.points = [self.space.numbers[point] for point in named]
        by_name = dict(zip(self.names, self.generators, strict=True))
        for name, generator in zip(self.names, self.generators, strict=True):
            require(by_name[name] == generator, f"the name {brief(name)} is given to two permutations")
        self.text = f"G = <{brief(', '.join(strings))}>"
        ledger.note("setting", setting=self)
