"""Nearly uniform random elements, by product replacement with an accumulator."""

from collections.abc import Sequence
from random import Random

from certify.groups.arithmetic.elements import Element, product, subproduct

POOL = 10
WELL_MIXED = 50  # steps of warming up, where a few more lines of program do not matter


class Mixer:
    """Words grow exponentially, at two products a step, so few program lines give well-mixed elements."""

    def __init__(self, generators: Sequence[Element], random: Random, warm_up: int = 0) -> None:
        self.domain, self.generators, self.random = generators[0].domain, generators, random
        self.pool = list(generators)
        if len(generators) > POOL:
            self.pool = [product(self.domain, subproduct(generators, random)) for _ in range(POOL)]
        while len(self.pool) < 4:
            self.pool.append(product(self.domain, subproduct(generators, random)))
        self.accumulator = random.choice(self.pool)
        for _ in range(warm_up):
            self.stir()

    def stir(self) -> Element:
        """Replace one element of the pool by its product with another."""
        pool, size = self.pool, len(self.pool)
        sign, rest = divmod(int(self.random.random() * 2 * size * (size - 1)), size * (size - 1))
        i, j = divmod(rest, size - 1)
        first, second = (pool[i], pool[j + (j >= i)]) if sign else (pool[j + (j >= i)], pool[i])
        pool[i] = Element(
            self.domain, self.domain.multiply(first.perm, second.perm), [(first, 1), (second, 1)]
        )
        return pool[i]

    def draw(self) -> Element:
        """The next element. The subproduct keeps it out of any one proper subgroup half of the time."""
        word = [(self.accumulator, 1), (self.stir(), 1)]
        word += [(each, 1) for each in self.generators if self.random.getrandbits(1)]
        self.accumulator = product(self.domain, word)
        return self.accumulator
