"""The relabellings of the points that turn each generator into a generator or the inverse of one."""

from collections.abc import Sequence

from certify.groups.arithmetic.orbits import orbit
from certify.words.alphabet import Alphabet

Signed = tuple[int, int]  # a generator, and 1 or -1


def symmetries(alphabet: Alphabet) -> list[bytes]:
    """Permutations of the letters, as tables for `translate`, that generate all those of relabellings."""
    finder, spelling = Finder(alphabet), alphabet.spelling
    found: list[bytes] = []
    for level in reversed(range(len(spelling.generators))):
        fixed = [(generator, 1) for generator in range(level)]
        for image in finder.signed:
            if alphabet.letter_of[image] in orbit(found, alphabet.letter_of[level, 1]):
                continue
            if images := finder.completed([*fixed, image]):
                turned = [(images[g][0], images[g][1] * exponent) for g, exponent in alphabet.syllables]
                letters = [
                    alphabet.letter_of[g, spelling.least_exponent(g, exponent)] for g, exponent in turned
                ]
                found.append(bytes(letters).ljust(256, b"\0"))
    return found


class Finder:
    """A backtrack search over the images of the generators."""

    def __init__(self, alphabet: Alphabet) -> None:
        permutations = alphabet.spelling.permutations
        candidates = [(generator, sign) for generator in range(len(permutations)) for sign in (1, -1)]
        self.signed = [each for each in candidates if each in alphabet.letter_of]
        self.perms = {each: alphabet.moves[alphabet.letter_of[each]].tolist() for each in self.signed}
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
        if self.shapes[last] != self.shapes[image]:
            return False
        for generator, (other, _) in enumerate(images[:-1]):
            if other == image or self.overlaps[last][generator] != self.overlaps[image][other]:
                return False
        return conjugate(
            [(self.perms[generator, 1], self.perms[each]) for generator, each in enumerate(images)]
        )


def conjugate(pairs: Sequence[tuple[list[int], list[int]]]) -> bool:
    """Whether one relabelling turns the first permutation of each pair into the second."""
    placed: set[int] = set()
    free = dict.fromkeys(range(len(pairs[0][0])))
    for root in range(len(free)):
        if root not in placed:
            part = next(filter(None, (relabelling(pairs, root, image) for image in free)), None)
            if part is None:
                return False
            placed.update(part)
            for image in part.values():
                del free[image]
    return True


def relabelling(pairs: Sequence[tuple[list[int], list[int]]], root: int, image: int) -> dict[int, int] | None:
    """The relabelling of the root's orbit that gives it this image, if there is one."""
    images, taken, queue = {root: image}, {image}, [root]
    for point in queue:
        for ours, theirs in pairs:
            reached, forced = ours[point], theirs[images[point]]
            if reached not in images and forced not in taken:
                images[reached] = forced
                taken.add(forced)
                queue.append(reached)
            elif images.get(reached) != forced:
                return None
    return images
