"""Central series, built from the bottom one element at a time."""

from collections.abc import Iterator, Sequence

from certify.groups.arithmetic.elements import Element, commutator
from certify.groups.chains.chain import Chain
from certify.groups.series.solvable import SolvableTower
from certify.support.errors import LimitError

MAX_CELLS = 10**8  # images held by the commutators that wait


class CentralTower(SolvableTower):
    """A tower in which each element commutes with the whole group, modulo those before it."""

    def __init__(self, generators: Sequence[Element]) -> None:
        super().__init__(generators, Chain(generators[0].domain), ())

    def descents(self) -> Iterator[Element]:
        """Climb to the whole group, giving each commutator that is nested more deeply than all before.

        That ends just if the group is nilpotent.
        """
        deepest = 1
        for generator in self.generators:
            waiting = [(generator, iter(self.generators))] if generator.perm not in self.chain else []
            while waiting:
                element, untried = waiting[-1]
                commutators = (commutator(element, other) for other in untried)
                deeper = next((each for each in commutators if not self.holds(each)), None)
                if deeper is None:
                    waiting.pop()
                    if not self.holds(element):
                        self.add_normaliser(element)
                    continue
                waiting.append((deeper, iter(self.generators)))
                if len(waiting) > deepest:
                    deepest += 1
                    if deepest * self.domain.cost > MAX_CELLS:
                        raise LimitError(f"commutators nested {deepest} deep are too many to hold")
                    yield deeper

    def holds(self, element: Element) -> bool:
        """Whether the element lies in the group so far."""
        return self.domain.is_identity(element.perm) or element.perm in self.chain
