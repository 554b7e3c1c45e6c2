"""Sequences of moves as puzzlers write them: R U2' (R U)3 [R, U] [F: R]."""

import re

from certify.groups.permutation import Permutation
from certify.notation.limits import MAX_NESTING, MAX_WORK, numbers, within
from certify.notation.puzzles.pieces import Puzzle
from certify.notation.text import brief
from certify.support.errors import InputError

TOKEN = re.compile(r"[(\[,:]|[)\]]?[^\s()\[\],:]*")
AMOUNT = re.compile(r"(?:\^(-?))?([0-9]*)('?)")


class Algorithms:
    """Evaluates sequences. [A, B] is A B A' B', and [A: B] is A B A'."""

    def __init__(self, puzzle: Puzzle) -> None:
        self.puzzle, self.known, self.work = puzzle, dict(puzzle.moves), 0

    def value(self, text: str, depth: int = 0) -> Permutation:
        """The permutation that a sequence makes."""
        tokens = [token for token in TOKEN.findall(re.sub("//.*", "", text)) if token][::-1]
        value = self._sequence(tokens, depth)
        if tokens:
            raise InputError(f"the {brief(tokens[-1])} in '{brief(text)}' has no bracket before it")
        return value

    def move(self, name: str, depth: int = 0) -> Permutation:
        """A move that is given or derived."""
        if name not in self.known:
            if depth > MAX_NESTING:
                raise InputError(f"the move {brief(name)} is derived from itself, or through too many others")
            self.known[name] = self.value(self.puzzle.derived[name], depth + 1)
        return self.known[name]

    def _sequence(self, tokens: list[str], depth: int) -> Permutation:
        within(depth, 2 * MAX_NESTING, "the depth of nesting")
        value = Permutation()
        while tokens and tokens[-1][0] not in ")],:":
            self.work += self.puzzle.degree
            within(self.work, 10 * MAX_WORK, "the length of a sequence, times the number of points,")
            token = tokens.pop()
            value *= self._bracket(token, tokens, depth + 1) if token in "([" else self._turn(token, depth)
        return value

    def _bracket(self, opening: str, tokens: list[str], depth: int) -> Permutation:
        value = first = self._sequence(tokens, depth)
        if opening == "[":
            if not tokens or (sign := tokens.pop()) not in ",:":
                raise InputError("square brackets must hold [A, B] or [A: B]")
            second = self._sequence(tokens, depth)
            value = first * second * first**-1 * second ** -(sign == ",")
        closing = tokens.pop() if tokens else " "
        if opening + closing[0] not in ("()", "[]") or (amount := _amount(closing[1:])) is None:
            raise InputError(f"a {opening} is not closed, or its repetition cannot be read")
        return value**amount

    def _turn(self, token: str, depth: int) -> Permutation:
        """The longest name with which the token begins, to the power that follows."""
        for end in range(min(len(token), 100), 0, -1):
            for name, sign in (token[:end], 1), (token[:end] + "'", -1):
                is_known = name in self.known or name in self.puzzle.derived
                if is_known and (amount := _amount(token[end:])) is not None:
                    return self.move(name, depth) ** (sign * amount)
        raise InputError(f"{brief(token)} is none of the moves {brief(', '.join(self.known))}")


def _amount(suffix: str) -> int | None:
    if not (found := AMOUNT.fullmatch(suffix)) or ("^" in suffix and not found[2]):
        return None
    return numbers([found[2] or "1"])[0] * (-1 if bool(found[1]) != bool(found[3]) else 1)
