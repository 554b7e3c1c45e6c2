"""A puzzle's position, as colours on its points."""

from dataclasses import dataclass
from typing import Any

from certify.groups.permutation import Permutation

Colouring = dict[int, str]


@dataclass(frozen=True)
class Position:
    """Two colourings of the same points, among which are all that the group moves."""

    state: Colouring
    goal: Colouring

    def is_solved_by(self, element: Permutation) -> bool:
        """Whether the element takes the state to the goal."""
        return carried(self.state, element) == self.goal

    def to_json(self) -> dict[str, Any]:
        """The fields of a claim. A colouring is one string, if each colour is one character."""
        state, goal = list(self.state.values()), [self.goal[point] for point in self.state]
        spell = "".join if all(len(colour) == 1 for colour in state + goal) else list
        return {"points": list(self.state), "state": spell(state), "goal": spell(goal)}


def carried(colouring: Colouring, element: Permutation) -> Colouring:
    """The colouring after the element, which carries the colour at x to the image of x."""
    return colouring | {image: colouring[point] for point, image in element.mapping().items()}
