"""Words in the adjacent transpositions x_i = (i, i+1) of S_n. docs/spec/rules-coxeter.md has the proofs."""

from itertools import pairwise
from typing import Any

from ..ledger import LOOP, Ledger
from ..reading import (
    MAX_POINTS,
    Rejected,
    array,
    at,
    boolean,
    brief,
    fields,
    index,
    integer,
    require,
    text,
    within,
)


def read_letters(value: Any, degree: int, ledger: Ledger, what: str) -> list[int]:
    """A word, as the index i of each letter x_i."""
    letters = array(value, what)
    ledger.spend(4 * LOOP * len(letters))
    valid = not letters or (set(map(type, letters)) == {int} and min(letters) > 0 and max(letters) < degree)
    require(valid, f"{what} needs letters below the degree")
    return letters


def evaluate(letters: list[int], points: list[int]) -> list[int]:
    """From the point at each place, the point that the word leaves there."""
    for i in letters:
        j = i + 1
        points[i], points[j] = points[j], points[i]
    return points


def count_inversions(letters: list[int], points: list[int]) -> int:
    """Apply the word to `points`, and give the inversions gained: each letter adds or removes one."""
    inversions = 0
    for i in letters:
        left, right = points[i], points[i + 1]
        points[i], points[i + 1] = right, left
        inversions += 1 if left < right else -1
    return inversions


def check_normal_form(letters: list[int]) -> None:
    """A normal form is made of runs x_k x_(k-1) ... x_j whose first letters increase."""
    first = expected = 0  # the first letter of the latest run, and the letter that would continue it
    for i in letters:
        if i != expected:
            if i <= first:
                raise Rejected("the runs must begin with increasing letters")
            first = i
        expected = i - 1


def sides(rule: str, i: int, j: int) -> tuple[list[int], list[int]]:
    """The two sides of the named relation, whose left side begins x_i x_j."""
    if rule == "cancel":
        return [i, i], []
    if rule == "commute":
        require(abs(i - j) > 1, "only letters that differ by 2 or more commute")
        return [i, j], [j, i]
    require(rule == "braid", "the relation must be cancel, commute or braid")
    require(abs(i - j) == 1, "only neighbouring letters braid")
    return [i, j, i], [j, i, j]


def replay(word: list[int], steps: list[Any], ledger: Ledger) -> list[int]:
    """The word after each step has replaced one side of a relation by the other."""
    places = [integer(array(step, "a step", 2)[1], "a step's place", 0) for step in steps]
    ledger.spend(LOOP * sum(32 + min(abs(b - a), len(word)) for a, b in pairwise([0, *places])))
    before, after = word[:0], word[::-1]  # the word is cut at the latest step, so a near one costs little
    for number, (rule, place) in enumerate(steps, 1):
        with at(f"step {number}"):
            index(place, len(before) + len(after) - 1, "its place")
            after.extend(before.pop() for _ in range(len(before) - place))
            before.extend(after.pop() for _ in range(place - len(before)))
            left, right = sides(text(rule, "a relation"), after[-1], after[-2])
            require(after[-len(left) :] == left[::-1], "the relation's left side is not there")
            after[-len(left) :] = right[::-1]
            ledger.note("relation", rule=rule, place=place, left=left, right=right)
    return before + after[::-1]


def check_coxeter(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """A normal form with the word's value and one letter for each inversion is a shortest word for it."""
    _, degree, word, answer = fields(claim, "query degree word answer", "the claim")
    identity, length, normal = fields(answer, "identity length normal_form", "the answer")
    (steps,) = fields(evidence, "derivation", "the evidence")
    within(integer(degree, "the degree", 1), MAX_POINTS, "the degree")
    word = read_letters(word, degree, ledger, "the word")
    normal = read_letters(normal, degree, ledger, "the normal form")
    points = list(range(degree + 1))
    reached, inversions = evaluate(word, points.copy()), count_inversions(normal, points)
    with ledger.step("counting inversions", points=points):
        require(reached == points, "the word and the normal form are not equal")
        require(integer(length, "the length") == inversions, "the length is not the number of inversions")
        require(len(normal) == length, "the normal form does not have the stated length")
        require(boolean(identity, "identity") == (length == 0), "only the identity has no inversion")
    with ledger.step("normal form"):
        check_normal_form(normal)
    if steps is not None:
        with ledger.step("Coxeter relations"):
            require(replay(word, array(steps, "the derivation"), ledger) == normal, "they end elsewhere")
    given, form = (brief(" ".join(f"x{i}" for i in each[:100]) or "()") for each in (word, normal))
    value = (
        "the identity" if identity else f"not the identity, and has the shortest word and normal form {form}"
    )
    return f"in S_{degree}, {given} is {value}, of length {length}"
