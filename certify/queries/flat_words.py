"""Flat words for membership proofs, where one can be had at small cost."""

from collections.abc import Sequence

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.elements import Program, distinct, inverted
from certify.groups.permutation import Group, Permutation, Word
from certify.groups.structure import Structure

ALWAYS_UP_TO_ORDER = 50_000
SEARCH_UP_TO_DEGREE = 256
READABLE_LETTERS = 150

Images = tuple[int, ...]  # of the base, which determine an element
Ball = dict[Images, tuple[Images, int] | None]  # how each element was first reached


def flat_word(group: Group, structure: Structure, element: Permutation, search: bool) -> Word | None:
    """A flat word for a member. A small group always gives one; a larger one is searched if `search`."""
    chain = structure.chain
    if chain.order() > ALWAYS_UP_TO_ORDER:
        return searched_word(group, element) if search and chain.domain.size <= SEARCH_UP_TO_DEGREE else None
    letters = [(generator, sign) for generator in distinct(structure.generators) for sign in (1, -1)]
    perm, base = chain.domain.encode(element), tuple(chain.base())
    paths = meet([generator.power(sign) for generator, sign in letters], base, tuple(perm[x] for x in base))
    if paths is None:
        return None
    there, back = ([letters[move] for move in path] for path in paths)
    return Program(structure.generators).word(there + inverted(back))


def searched_word(group: Group, element: Permutation) -> Word | None:
    """A word from a brief search, if it would read better than a program."""
    from certify.words.short import cheap_word

    word = cheap_word(group, element)
    return word if word is not None and len(word) <= READABLE_LETTERS else None


def meet(moves: Sequence[Perm], start: Images, goal: Images) -> tuple[list[int], list[int]] | None:
    """Shortest paths from `start` and from `goal` to one place, found by growing a ball round each."""
    balls: tuple[Ball, Ball] = ({start: None}, {goal: None})
    frontiers = [[start], [goal]]
    if start == goal:
        return [], []
    while frontiers[0] and frontiers[1]:
        side = len(frontiers[1]) < len(frontiers[0])
        ball, reached = balls[side], []
        for images in frontiers[side]:
            if len(ball) > ALWAYS_UP_TO_ORDER:  # only if the chain was incomplete
                return None
            for number, move in enumerate(moves):
                after = tuple([move[x] for x in images])
                if after not in ball:
                    ball[after] = (images, number)
                    if after in balls[not side]:
                        return path_to(balls[0], after), path_to(balls[1], after)
                    reached.append(after)
        frontiers[side] = reached
    return None


def path_to(ball: Ball, images: Images) -> list[int]:
    """The moves from the ball's centre."""
    path = []
    while edge := ball[images]:
        images, move = edge
        path.append(move)
    return path[::-1]
