"""Sorting identities into classes, and what the shorter ones say about longer words."""

from collections import defaultdict
from collections.abc import Iterable

from certify.support.errors import LimitError
from certify.support.progress import progress
from certify.words.alphabet import Alphabet

BYTES_PER_WORD = 110  # in a set, beside its letters


def necklace(word: bytes) -> bytes:
    """The least rotation."""
    twice, size, first = word + word, len(word), min(word)
    return min([twice[i : i + size] for i in range(size) if word[i] == first])


class Classes:
    """The identities that are listed so far, as the rules that they give.

    `wasteful` holds the words that make more than half of one, and `exchanges` takes a half of one to
    each word that the other half makes it equal to.
    """

    def __init__(self, alphabet: Alphabet, memory: int) -> None:
        self.memory, self.held, self.symmetries = memory, 0, alphabet.symmetries()
        self.inverses = bytes(alphabet.inverses).ljust(256, b"\0")
        powers: dict[int, list[int]] = defaultdict(list)
        for (generator, _), letter in alphabet.letter_of.items():
            powers[generator].append(letter)
        pairs: Iterable[tuple[int, int]] = enumerate(alphabet.inverses)
        if alphabet.spelling.powers:
            pairs = ((first, second) for each in powers.values() for first in each for second in each)
        self.wasteful, self.exchanges = set(map(bytes, pairs)), dict[bytes, tuple[bytes, ...]]()
        self.sizes = {2}

    def inverted(self, word: bytes) -> bytes:
        """The inverse word."""
        return word[::-1].translate(self.inverses)

    def require_room(self, words: int, length: int) -> None:
        """Stop before this many more words would outgrow the memory."""
        if self.held + words * (BYTES_PER_WORD + length) > self.memory:
            raise LimitError("the identities are too many to sort in the memory allowed")

    def ends_well(self, word: bytes) -> bool:
        """Whether no ending of the word is wasteful, or can be exchanged for an earlier word."""
        endings = (word[-size:] for size in self.sizes if size <= len(word))
        return not any(end in self.wasteful or min(self.exchanges.get(end, (end,))) < end for end in endings)

    def sort(self, identities: list[bytes], more_to_come: bool) -> list[bytes]:
        """The least word of each class that is not trivial, from words of one length that include those."""
        seen: set[bytes] = set()
        least = []
        with progress("sorting identities", len(identities)) as shown:
            for word in sorted(identities):
                shown.done += 1
                if word not in seen and word == necklace(word) and (forms := self.exchanged(word)):
                    least.append(word)
                    self.add_images(forms, seen)
        if more_to_come:
            self.learn(seen)
        return least

    def exchanged(self, word: bytes) -> list[bytes] | None:
        """The necklaces that exchanges reach from this one; None if one is less, or has a wasteful part."""
        forms, known, length = [word], {word}, len(word)
        parts = [slice(i, i + size) for size in self.sizes for i in range(length)]
        for form in forms:
            twice = form + form
            pieces = [twice[part] for part in parts]
            if not self.wasteful.isdisjoint(pieces):
                return None
            for part, others in zip(parts, map(self.exchanges.get, pieces), strict=True):
                for other in others or ():
                    if (new := necklace(other + twice[part.stop : part.start + length])) < word:
                        return None
                    if new not in known:
                        known.add(new)
                        forms.append(new)
            self.require_room(2 * len(forms), length)
        return forms

    def add_images(self, forms: list[bytes], seen: set[bytes]) -> None:
        """Add the forms to `seen`, with their images under inversion and the symmetries."""
        seen.update(forms)
        waiting = [forms]
        while waiting:
            forms = waiting.pop()
            for step, table in [(-1, self.inverses), *((1, table) for table in self.symmetries)]:
                if necklace(forms[0][::step].translate(table)) not in seen:
                    self.require_room(len(seen) + len(forms), len(forms[0]))
                    waiting.append([necklace(form[::step].translate(table)) for form in forms])
                    seen.update(waiting[-1])

    def learn(self, necklaces: set[bytes]) -> None:
        """Take in the rules of all the listed identities of one length."""
        for word in necklaces:
            twice, length, half = word + word, len(word), len(word) // 2
            before = len(self.wasteful) + 2 * len(self.exchanges)
            self.wasteful.update([twice[i : i + half + 1] for i in range(length)])
            self.sizes.add(half + 1)
            if length % 2 == 0:
                self.sizes.add(half)
                for i in range(length):
                    piece, other = twice[i : i + half], self.inverted(twice[i + half : i + length])
                    if other not in (others := self.exchanges.get(piece, ())):
                        self.exchanges[piece] = (*others, other)
            self.held += (len(self.wasteful) + 2 * len(self.exchanges) - before) * (BYTES_PER_WORD + half)
            self.require_room(len(necklaces), length)
