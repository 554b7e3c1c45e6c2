"""What a word must do, and the search for it where plain Python is quickest."""

from dataclasses import dataclass
from typing import NamedTuple

from certify.groups.permutation import Word
from certify.words.short.both_ends import Ball
from certify.words.spelling import Spelling, inverted

WIDEST_LAYER = 250_000  # steps; about what starting the compiled search costs
WIDEST_COMPLETE_LAYER = 2**24  # as many as the checker may take
BYTES_PER_STEP = 250


@dataclass(frozen=True)
class Goal:
    """A word must take each point of `start` to the one beside it in `end`, by a spelling's numbers.

    Some word does. `start` has about e^`log_images` images in the group, and the number of letters
    in such a word has this `parity`, if that is known. If the lists `are_colours`, a word must carry one
    colouring of all the points to the other.
    """

    start: tuple[int, ...]
    end: tuple[int, ...]
    log_images: float = 0.0
    parity: int | None = None
    are_colours: bool = False


class Meeting(NamedTuple):
    """A shortest word; or else no word has a length up to `cleared`."""

    word: Word | None
    cleared: int


def meet(spelling: Spelling, goal: Goal, longest: int, memory: int, complete: bool = False) -> Meeting:
    """Search from both ends, for as long as the layers are small, or as a `complete` one may afford."""
    if goal.start == goal.end:
        return Meeting([], 0)
    near, far = (Ball(spelling, each, goal.are_colours) for each in (goal.start, goal.end))
    for cleared in range(longest):
        ball, other = (near, far) if len(near.rim) <= len(far.rim) else (far, near)
        if not ball.rim:
            break
        held = (len(near.parents) + len(far.parents)) * (ball.price + len(goal.start) // BYTES_PER_STEP)
        if ball.next_cost() > min(
            WIDEST_COMPLETE_LAYER if complete else WIDEST_LAYER, memory // BYTES_PER_STEP - held
        ):
            return Meeting(None, cleared)
        if (key := ball.widen(other)) is not None:
            return Meeting(spelling.reduced(near.word(key) + inverted(far.word(key))), cleared)
    return Meeting(None, longest)
