"""The search for identities, one length after another."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from itertools import groupby

from certify.groups.arithmetic.orbits import orbits
from certify.groups.permutation import Group, Permutation, Word
from certify.support.errors import LimitError
from certify.words.alphabet import Alphabet
from certify.words.identities.classes import Classes
from certify.words.options import Options
from certify.words.running import Runner
from certify.words.spelling import Spelling

PLAIN_PRODUCTS = 150_000  # up to here, Python is done before the compiled search has started
BYTES_PER_FIND = 400
MAX_SYMMETRIES = 200  # that prune the search; all of them sort its results


class Listing:
    """Finds the least word of each class, among others.

    Every part of that word ends well. No symmetry lowers its beginning, and none takes any of its
    letters, or their inverses, below its first letter, the *opener*.
    """

    def __init__(self, group: Group, base: list[int], options: Options, runner: Runner) -> None:
        self.group, self.base, self.options, self.runner = group, base, options, runner
        self.alphabet = Alphabet(Spelling(group, options.metric), options.budget // 2)
        if len(self.alphabet.moves) > 256:
            raise LimitError("identities are listed for at most 256 words of length 1")
        self.classes = Classes(self.alphabet, options.budget)
        tables = [*self.classes.symmetries, self.classes.inverses]
        self.opener_of = {
            x: each[0] for each in orbits(tables, range(len(self.alphabet.moves))) for x in each
        }
        self.openers = sorted(set(self.opener_of.values()))
        self.symmetries = some_products(self.classes.symmetries, len(self.alphabet.moves))
        self.merging = tuple(sorted(self.classes.wasteful))
        self.lists: dict[tuple[int, bool], list[list[bytes]]] = {}

    def identities(self, longest: int) -> Iterator[Word]:
        """A word from each class, shortest first."""
        spelling = self.alphabet.spelling
        own = sorted(self.among_generators(), key=spelling.length)
        yield from (word for word in own if spelling.length(word) <= longest)
        for length in range(3, longest + 1):
            if not self.openers or not self.words(0, -(-length // 4)):
                return
            found = [word for opener in self.openers for word in self.equations(length, opener)]
            for word in self.classes.sort(found, length < longest):
                runs = ((self.alphabet.syllables[letter], len(list(run))) for letter, run in groupby(word))
                yield spelling.published([(generator, power * times) for (generator, power), times in runs])

    def among_generators(self) -> Iterator[Word]:
        """The identities of lengths 1 and 2, which the alphabet has absorbed."""
        alphabet, spelling = self.alphabet, self.alphabet.spelling
        for generator, order in enumerate(spelling.orders):
            if (spelling.powers or order == 2) and alphabet.letter_of[generator, 1] in self.openers:
                yield spelling.published([(generator, order)])
        for (generator, exponent), letter in alphabet.letter_of.items():
            other, power = alphabet.syllables[letter]
            if other != generator and exponent > 0:
                yield spelling.published([(other, -power), (generator, exponent)])
        undone: dict[Permutation, Word] = {Permutation(): []}
        for position, each in zip(spelling.positions, spelling.permutations, strict=True):
            undone |= {each: [(position, -1)], each**-1: [(position, 1)]}
        for position, each in enumerate(self.group.generators):
            if position not in spelling.positions:
                yield [*undone[each], (position, 1)]

    def words(self, opener: int, length: int, opening: bool = False) -> list[bytes]:
        """The words of a length that may be part of a least word with this opener, or its opening part."""
        lists = self.lists.setdefault((opener, opening), [[b""], [bytes([opener])]] if opening else [[b""]])
        letters = [bytes([letter]) for letter, least in sorted(self.opener_of.items()) if least >= opener]
        while len(lists) <= length:
            lists.append([])
            for word in lists[-2]:
                for longer in filter(self.classes.ends_well, (word + letter for letter in letters)):
                    if not opening or all(longer <= longer.translate(table) for table in self.symmetries):
                        lists[-1].append(longer)
                self.classes.require_room(4 * len(lists[-1]), length + self.alphabet.moves[0].nbytes)
        return lists[length]

    def equations(self, length: int, opener: int) -> list[bytes]:
        """The identities x y (z w)^-1 of a length that may be least words with this opener."""
        sizes = [(length + i) // 4 for i in (2, 0, 3, 1)]
        if sizes[3] and len(self.symmetries) >= len(self.alphabet.moves):  # then openings are few
            sizes[0], sizes[3] = sizes[0] + 1, sizes[3] - 1
        x, y = self.words(opener, sizes[0], opening=True), self.words(opener, sizes[1])
        z, w = (list(map(self.classes.inverted, self.words(opener, size))) for size in sizes[2:])
        z = [word for word in z if word[0] != opener]
        if not (x and y and z and w):
            return []
        if self.alphabet.spelling.domain.small and len(x) * len(y) + len(z) * len(w) <= PLAIN_PRODUCTS:
            return self.plain_join(x, y, z, w)
        from certify.words.identities.equations import Equations

        lists = tuple((len(each), b"".join(each)) for each in (x, y, z, w))
        options, pairs = self.options, b"".join(self.words(opener, 2))
        request = Equations(
            self.group, options.metric, options.budget, tuple(self.base), lists, self.merging, pairs
        )
        found = self.runner.run(request, f"identities of length {length}", options.budget // BYTES_PER_FIND)
        self.classes.require_room(len(found), BYTES_PER_FIND)  # which fails if the run was cut short
        return list(map(bytes, found))

    def plain_join(self, x: list[bytes], y: list[bytes], z: list[bytes], w: list[bytes]) -> list[bytes]:
        """The same identities, for few products of small degree."""
        moves = [move.tobytes().ljust(256, b"\0") for move in self.alphabet.moves]

        def values(words: list[bytes], start: bytes) -> list[tuple[bytes, bytes]]:
            return [(word, reduce(bytes.translate, (moves[i] for i in word), start)) for word in words]

        def products(first: list[bytes], second: list[bytes]) -> Iterator[tuple[bytes, bytes]]:
            tails = values(second, bytes(range(256)))
            for head, state in values(first, bytes(self.base)):
                yield from ((head + tail, state.translate(perm)) for tail, perm in tails)

        reached: dict[bytes, list[bytes]] = defaultdict(list)
        for word, state in products(x, y):
            reached[state].append(word)
        found: list[bytes] = []
        for word, state in products(z, w):
            if state in reached:
                self.classes.require_room(len(found), 2 * len(word))
                found += [half + self.classes.inverted(word) for half in reached[state]]
        return found


def some_products(tables: list[bytes], letters: int) -> list[bytes]:
    """The group of some permutations of the letters, or a part of it if it is large."""
    products = [bytes(range(letters))]
    for product in products:
        if len(products) < MAX_SYMMETRIES:
            products += sorted({product.translate(table) for table in tables}.difference(products))
    return [product.ljust(256, b"\0") for product in products]
