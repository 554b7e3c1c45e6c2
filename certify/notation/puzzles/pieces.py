"""Sets of pieces with orientations, as points and colours.

Each slot of a set has a point for each orientation. The points count from 1, slot by slot and set by set.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from certify.groups.permutation import Group, Permutation
from certify.groups.positions import Colouring
from certify.notation.limits import MAX_DEGREE, MAX_WORK, within
from certify.notation.text import brief
from certify.support.errors import InputError


class Slots(NamedTuple):
    """For each slot of a set, its piece (from 0) and how that is turned, which is known modulo `moduli`.

    A move is given as what it makes of the position in which slot i has piece i, not turned.
    """

    pieces: Sequence[int]
    turns: Sequence[int]
    moduli: Sequence[int] = ()


@dataclass(frozen=True)
class PieceSet:
    """Slots that pieces may be moved between."""

    name: str
    size: int
    orientations: int
    first: int  # point

    def solved(self) -> Slots:
        """Piece i in slot i."""
        return Slots(range(self.size), [0] * self.size)

    def point(self, slot: int, turn: int) -> int:
        """The point of a slot for an orientation."""
        return self.first + slot * self.orientations + turn % self.orientations

    def check(self, slots: Slots, is_move: bool) -> None:
        """Refuse what is no position of this set, or no move."""
        name, top = brief(self.name), self.orientations - 1
        for row in slots[: 2 + bool(slots.moduli)]:
            if len(row) != self.size:
                raise InputError(f"{name} has {self.size} pieces, but {len(row)} numbers are given")
        if any(turn > top for turn in slots.turns):
            raise InputError(f"an orientation in {name} must be from 0 to {top}")
        if any(self.orientations % modulus for modulus in slots.moduli):
            raise InputError(f"an orientationMod in {name} must divide {self.orientations}")
        if is_move and sorted(slots.pieces) != list(range(self.size)):
            raise InputError(f"a move must name each piece of {name} once")


@dataclass
class Puzzle:
    """A group, and what its source says of positions. A scramble may use `moves` and `derived` too."""

    group: Group = Group((), ())
    goal: Colouring | None = None
    sets: dict[str, PieceSet] = field(default_factory=dict)
    solved: Mapping[str, Slots] = field(default_factory=dict)
    moves: dict[str, Permutation] = field(default_factory=dict)
    derived: dict[str, str] = field(default_factory=dict)
    degree: int = 0

    def add_set(self, name: str, size: int, orientations: int) -> None:
        """Number the points of one more set."""
        if name in self.sets:
            raise InputError(f"the set {brief(name)} is defined twice")
        if size < 1 or orientations < 1:
            raise InputError(f"the set {brief(name)} needs at least one piece and one orientation")
        self.sets[name] = PieceSet(name, size, orientations, self.degree + 1)
        self.degree += size * orientations
        within(self.degree, MAX_DEGREE, "the number of a puzzle's points")

    def set_named(self, name: str) -> PieceSet:
        """One of the sets."""
        if name not in self.sets:
            raise InputError(f"{brief(name)} is none of the sets {brief(', '.join(self.sets))}")
        return self.sets[name]

    def claim_name(self, name: str) -> None:
        """Refuse a name that one more move cannot have."""
        if name in self.moves or name in self.derived:
            raise InputError(f"the move {brief(name)} is defined twice")
        if name.split() != [name] or not name.isprintable():
            raise InputError(f"'{brief(name)}' cannot name a move")
        within((len(self.moves) + len(self.derived)) * self.degree, MAX_WORK, "the size of a puzzle's moves")

    def add_move(self, name: str, move: Mapping[str, Slots]) -> None:
        """A move, which leaves the sets that it does not name as they are."""
        self.claim_name(name)
        images: dict[int, int] = {}
        for each, slots in zip(map(self.sets.__getitem__, move), move.values(), strict=True):
            for slot, (source, turn) in enumerate(zip(slots.pieces, slots.turns, strict=True)):
                images |= {
                    each.point(source, k): each.point(slot, k + turn) for k in range(each.orientations)
                }
        self.moves[name] = Permutation.from_mapping(images)

    def colouring(self, position: Mapping[str, Slots]) -> Colouring:
        """Side k of piece p has the colour SET.p.k, with p from 1; or SET.p, if its sides are alike."""
        colours = {}
        for name, each in self.sets.items():
            pieces, turns, moduli = position[name]
            for slot, modulus in enumerate(moduli or [each.orientations] * each.size):
                for k in range(each.orientations):
                    side = f".{(k - turns[slot]) % modulus}" * (modulus > 1)
                    colours[each.point(slot, k)] = f"{name}.{pieces[slot] + 1}{side}"
        return colours
