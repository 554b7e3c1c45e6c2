"""The action of a group on the few cosets of a subgroup."""

from collections.abc import Iterable, Sequence

from certify.groups.arithmetic.domain import Perm
from certify.groups.chains.chain import Chain
from certify.support.attempt import Unlucky


class Cosets:
    """A leader for each coset of a chain's group that the generators reach; one too many beyond `most`."""

    def __init__(self, chain: Chain, generators: Iterable[Sequence[int]], most: int) -> None:
        self.chain, self.domain = chain, chain.domain
        self.leaders: list[Perm] = [self.domain.identity]
        perms = list(map(self.domain.pack, generators))
        for leader in self.leaders:  # the list grows as it is read
            for perm in (self.domain.multiply(leader, each) for each in perms):
                if len(self.leaders) <= most and self.number(perm) < 0:
                    self.leaders.append(perm)

    def number(self, perm: Perm) -> int:
        """Which coset holds the permutation; -1 if none does."""
        multiply, inverse = self.domain.multiply, self.domain.inverse(perm)
        return next((i for i, each in enumerate(self.leaders) if multiply(each, inverse) in self.chain), -1)

    def induced(self, images: Sequence[int]) -> tuple[int, ...]:
        """How a member of the group moves the cosets."""
        perm = self.domain.pack(images)
        numbers = tuple(self.number(self.domain.multiply(each, perm)) for each in self.leaders)
        if sorted(numbers) != list(range(len(numbers))):
            raise Unlucky
        return numbers
