"""Short words that leave the earlier layers alone and move very little of the next."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, chain, combinations, count, islice
from math import gcd, lcm
from operator import ne
from random import Random

from certify.groups.arithmetic.domain import Domain
from certify.groups.arithmetic.elements import Element, commutator, conjugate, distinct, product
from certify.groups.arithmetic.orbits import minimal_blocks
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.reasons.pieces import Action, Layer

MOST_PIECES = 256
PAIRS = 3  # of generators, whose products and commutators are tried before random words
BATCH, ROUNDS = 8, 60
PATIENCE = 4  # rounds without any element that fixes the earlier layers, before words are levelled

Witnesses = tuple[Element | None, Element | None, Element | None]  # a short cycle, a link and a total
Distance = Callable[[Action], int]  # from what is wanted: at most 0 if that is it
USELESS = MOST_PIECES + 1


class Search:
    """Elements act on all the layers' pieces at once, numbered layer by layer."""

    def __init__(self, layers: Sequence[Layer], random: Random) -> None:
        self.layers, self.starts = layers, [0, *accumulate(len(layer.pieces) for layer in layers)]
        self.domain, self.random = Domain(range(self.starts[-1])), random
        self.generators = [
            Element(
                self.domain,
                self.domain.pack([x + at for each, at in zip(on, self.starts, strict=False) for x in each]),
            )
            for on in zip(*(layer.actions for layer in layers), strict=True)
        ]
        self.moving = distinct(self.generators)
        self.source = self.short_words()
        self.words: list[tuple[Element, list[list[int]]]] = []  # those drawn so far, with their cycles
        self.found: list[Element] = []  # the earlier layers' short cycles and links
        self.totals: list[tuple[int, Element]] = []  # the position of an earlier layer, and its total
        self.start = self.end = 0  # of the layer in hand

    def witnesses(self, position: int, modulus: int) -> Witnesses | None:
        """Those that a layer needs, if its relation has this modulus."""
        layer, (self.start, self.end) = self.layers[position], self.starts[position : position + 2]

        def from_cycle(action: Action) -> int:
            return (sum(map(ne, action, count())) or USELESS + 3) - 3

        def from_link(action: Action) -> int:
            turns = {block: turn for block, turn in enumerate(layer.turns(action)) if turn}
            if gcd(layer.modulus, *turns.values()) > 1:
                return USELESS
            return -1 if len(turns) == 1 else 0 if links_up(layer, turns) else len(turns)

        def from_total(action: Action) -> int:
            return 0 if gcd(layer.modulus, sum(layer.turns(action))) == modulus else USELESS

        needs = (layer.size > 2 and not layer.cyclic, layer.count > 1, modulus < layer.modulus)
        own: list[Element | None] = []
        for needed, distance in zip(needs, (from_cycle, from_link, from_total), strict=True):
            known = (each for each in own if each and distance(self.action(each)) <= 0)
            own.append((next(known, None) or self.nearest(distance)) if needed else None)
            if needed and not own[-1]:
                return None
        self.found += [each for each in own[:2] if each]
        self.totals += [(position, own[2])] if own[2] else []
        return own[0], own[1], own[2]

    def action(self, element: Element) -> Action:
        """On the layer in hand."""
        start = self.start
        return [image - start for image in element.perm[start : self.end]]

    def nearest(self, distance: Distance) -> Element | None:
        """An element at no distance: a power of a short word, or of a commutator of the best so far."""
        best, least, drawn = None, USELESS, 0
        for turn in range(ROUNDS):
            if best and turn > 1 and turn % 3 != 1:
                batch = (self.shrunk(best) for _ in range(BATCH))
            elif turn > PATIENCE and turn % 3 != 1:
                batch = (self.levelled(self.random.choice(self.words)[0]) for _ in range(BATCH))
            else:
                first, drawn = drawn, drawn + (BATCH if turn else len(self.moving))
                batch = (self.word(number) for number in range(first, drawn))
            for element, cycles in batch:
                for candidate in self.powers(element, cycles):
                    if (apart := distance(self.action(candidate))) < least:
                        best, least = candidate, apart
                if least <= 0 and turn:
                    break
            if least <= 0:
                return best
        return None

    def powers(self, element: Element, cycles: list[list[int]]) -> Iterator[Element]:
        """Its least power that fixes the earlier layers, and those powers of that with prime order here."""
        least = lcm(*{len(cycle) for cycle in cycles if cycle[0] < self.start})
        order = lcm(least, *{len(cycle) for cycle in cycles if self.start <= cycle[0] < self.end})
        if order > least:
            for exponent in sorted({least, *(order // prime for prime in prime_factors(order // least))}):
                yield product(self.domain, [(element, exponent)])

    def shrunk(self, element: Element) -> tuple[Element, list[list[int]]]:
        """A commutator moves little if its two elements barely meet, and it too fixes the earlier layers."""
        other = self.random.choice(self.words)[0]
        if small := self.random.choice([None, element, *self.found[-4:], element]):
            other = conjugate(small, other)
        result = commutator(element, other)
        return result, self.domain.cycles(result.perm)

    def levelled(self, element: Element) -> tuple[Element, list[list[int]]]:
        """A multiple whose earlier invariants are 0, so that a lower power fixes the earlier layers."""
        word, perm = [(element, 1)], element.perm
        for position, total in self.totals:
            layer, (start, end) = self.layers[position], self.starts[position : position + 2]
            have, step = (
                sum(layer.turns([x - start for x in each[start:end]])) for each in (perm, total.perm)
            )
            sums = [(have + times * step) % layer.modulus for times in range(layer.modulus)]
            word.append((total, sums.index(min(sums))))
            perm = self.domain.multiply(perm, total.power(word[-1][1]))
        result = product(self.domain, word)
        return result, self.domain.cycles(result.perm)

    def word(self, number: int) -> tuple[Element, list[list[int]]]:
        """One of the short words."""
        while len(self.words) <= number:
            element = next(self.source)
            self.words.append((element, self.domain.cycles(element.perm)))
        return self.words[number]

    def short_words(self) -> Iterator[Element]:
        """The generators, some words in two that do not commute, and random words that slowly lengthen."""
        domain, moving, random = self.domain, self.moving, self.random
        yield from moving
        pairs = ((a, b) for a, b in combinations(moving, 2) if not domain.is_identity(commutator(a, b).perm))
        for a, b in islice(pairs, PAIRS):
            yield from (
                commutator(a, b),
                product(domain, [(a, 1), (b, 1)]),
                product(domain, [(a, 1), (b, -1)]),
            )
        letters = list(chain.from_iterable([(each, 1), (each, -1)] for each in moving))
        for number in count():
            yield product(domain, random.choices(letters, k=3 + min(number // 12, 9)))


def links_up(layer: Layer, turns: dict[int, int]) -> bool:
    """Whether just two blocks are turned, oppositely, and the images of that pair connect all the blocks."""
    if len(turns) != 2 or sum(turns.values()) != layer.modulus:
        return False
    on_blocks = [[image // layer.size for image in action[:: layer.size]] for action in layer.actions]
    return len(minimal_blocks(on_blocks, layer.count, list(turns))[0]) == layer.count
