"""The relabellings of the points that turn each generator into a generator or the inverse of one."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import inf

from certify.groups.arithmetic.domain import Perm
from certify.groups.arithmetic.orbits import orbit
from certify.groups.permutation import Word
from certify.words.spelling import Spelling

Signed = tuple[int, int]  # a generator, and 1 or -1
Symmetry = list[Signed]  # the image of each generator

MOST_RELABELLINGS = 128
STEPS = 1_000_000  # images compared in looking for them


def symmetries(spelling: Spelling, steps: float = inf) -> list[Symmetry]:
    """Symmetries that generate all the others, or those of them that are found within the steps."""
    finder = Finder(spelling, steps)
    number = {each: position for position, each in enumerate(finder.signed)}
    found: list[Symmetry] = []
    actions: list[list[int]] = []
    for level in reversed(range(len(spelling.generators))):
        fixed = [(generator, 1) for generator in range(level)]
        for image in finder.signed:
            if finder.steps < 0:
                return found
            if number[image] not in orbit(actions, number[level, 1]) and (
                images := finder.completed([*fixed, image])
            ):
                found.append(images)
                actions.append([number[each] for each in turned(spelling, images, finder.signed)])
    return found


def turned(spelling: Spelling, symmetry: Symmetry, word: Word) -> Word:
    """The image of each power in a word."""
    powers = ((symmetry[generator][0], symmetry[generator][1] * exponent) for generator, exponent in word)
    return [(generator, spelling.least_exponent(generator, exponent)) for generator, exponent in powers]


def relabellings(spelling: Spelling) -> Iterator[tuple[Perm, Symmetry]]:
    """Some permutations r, 1 first, each with its symmetry: r^-1 w r is the word w, turned by that."""
    domain, finder, steps = spelling.domain, Finder(spelling, 0), []
    for symmetry in symmetries(spelling, STEPS):
        images = finder.relabelling(symmetry) or {}
        steps.append((domain.pack(images[point] for point in range(domain.size)), symmetry))
    found = [(domain.identity, [(generator, 1) for generator in range(len(spelling.generators))])]
    for perm, symmetry in islice(found, MOST_RELABELLINGS):  # the list grows as it is read
        yield perm, symmetry
        for step, turn in steps:
            product = turned(spelling, turn, symmetry)
            if all(product != other for _, other in found):
                found.append((domain.multiply(perm, step), product))


class Finder:
    """A backtrack search over the images of the generators, which finds nothing once its steps are spent."""

    def __init__(self, spelling: Spelling, steps: float) -> None:
        permutations, domain, self.steps = spelling.permutations, spelling.domain, steps
        self.signed = [(g, sign) for g, order in enumerate(spelling.orders) for sign in (1, -1)[: order - 1]]
        self.perms = {
            (g, sign): list(domain.power(spelling.generators[g], sign)[: domain.size])
            for g, sign in self.signed
        }
        supports = [set(each.support()) for each in permutations]
        self.overlaps = [[len(first & second) for second in supports] for first in supports]
        self.shapes = [
            (sorted(map(len, each.cycles)), sorted(overlaps))
            for each, overlaps in zip(permutations, self.overlaps, strict=True)
        ]

    def completed(self, images: list[Signed]) -> list[Signed] | None:
        """Images for all the generators that begin with these, of which only the last is in doubt."""
        if not self.possible(images):
            return None
        if len(images) == len(self.shapes):
            return images
        return next(filter(None, (self.completed([*images, image]) for image in self.signed)), None)

    def possible(self, images: list[Signed]) -> bool:
        """Whether some relabelling gives the first generators these images."""
        last, image = len(images) - 1, images[-1][0]
        self.steps -= len(images)
        if self.steps < 0 or self.shapes[last] != self.shapes[image]:
            return False
        for generator, (other, _) in enumerate(images[:-1]):
            if other == image or self.overlaps[last][generator] != self.overlaps[image][other]:
                return False
        return self.relabelling(images) is not None

    def relabelling(self, images: Sequence[Signed]) -> dict[int, int] | None:
        """A relabelling that gives the first generators these images, if there is one."""
        pairs = [(self.perms[generator, 1], self.perms[each]) for generator, each in enumerate(images)]
        placed: dict[int, int] = {}
        free = dict.fromkeys(range(len(pairs[0][0])))
        for root in range(len(free)):
            if root not in placed:
                part = next(filter(None, (self.on_orbit(pairs, root, image) for image in free)), None)
                if part is None:
                    return None
                placed.update(part)
                for image in part.values():
                    del free[image]
        return placed

    def on_orbit(self, pairs: Sequence[tuple[Perm, Perm]], root: int, image: int) -> dict[int, int] | None:
        """The relabelling of the root's orbit that gives it this image, if there is one."""
        images, taken, queue = {root: image}, {image}, [root]
        for point in queue:
            self.steps -= len(pairs)
            for ours, theirs in pairs:
                reached, forced = ours[point], theirs[images[point]]
                if reached not in images and forced not in taken:
                    images[reached] = forced
                    taken.add(forced)
                    queue.append(reached)
                elif images.get(reached) != forced:
                    return None
        return images
