"""Fast arithmetic, on the points of a problem numbered from 0."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, reduce
from itertools import chain, compress
from operator import ne
from typing import Any

from certify.groups.permutation import Permutation
from certify.support.errors import LimitError

Perm = Sequence[int]  # 256 bytes up to that many points; beyond, a memoryview of a NumPy array

MAX_CELLS = 10**8  # generators times points
NARROW_FROM = (
    2**14
)  # points; from here on, 32-bit images gain more in the cache than NumPy loses by widening them


class Domain:
    """The user's points in increasing order. `points[i]` has the number i."""

    def __init__(self, points: Iterable[int]) -> None:
        self.points = sorted(set(points))
        self.size = len(self.points)
        self.small = self.size <= 256
        self.cost = 48 if self.small else self.size  # of one product in the checker, in look-ups
        self.multiply: Callable[[Any, Any], Perm] = bytes.translate if self.small else _take
        self.identity: Any = self.pack(range(self.size))

    @cached_property
    def number(self) -> dict[int, int]:
        """The number of each of the user's points."""
        return dict(zip(self.points, range(self.size), strict=True))

    def some_images(self, points: Iterable[int]) -> Perm:
        """Points that can stand first in a product, in place of a permutation, to get their images."""
        if self.small:
            return bytes(points)
        import numpy as np

        kind = np.intp if self.size < NARROW_FROM else np.int32
        if isinstance(points, range):
            return np.arange(points.start, points.stop, points.step, dtype=kind).data
        return (np.array(points, kind) if isinstance(points, memoryview) else np.fromiter(points, kind)).data

    def pack(self, images: Iterable[int]) -> Perm:
        """The permutation with these images of 0, 1, ..."""
        return bytes(images) + bytes(range(self.size, 256)) if self.small else self.some_images(images)

    def encode(self, permutation: Permutation) -> Perm:
        """A user's permutation, all of whose points must be in the domain."""
        cycles = permutation.cycles
        if self.small:
            turned = (zip(cycle, cycle[1:] + cycle[:1], strict=True) for cycle in cycles)
            return self.patched(self.identity, chain.from_iterable(turned))
        import numpy as np

        points = np.fromiter(map(self.number.__getitem__, chain.from_iterable(cycles)), np.intp)
        lengths, images = np.fromiter(map(len, cycles), np.intp), self.identity.obj.copy()
        ends = lengths.cumsum()
        images[points[:-1]] = points[1:]
        images[points[ends - 1]] = points[ends - lengths]  # each cycle closes
        return memoryview(images)

    def patched(self, element: Any, changes: Iterable[tuple[int, int]]) -> Perm:
        """The element with other images for some of the user's points."""
        images, number = bytearray(element) if self.small else element.obj.copy().data, self.number
        for point, image in changes:
            images[number[point]] = number[image]
        return bytes(images) if self.small else images

    def encode_all(self, permutations: Sequence[Permutation]) -> list[Perm]:
        """Several permutations, if they fit in memory."""
        if len(permutations) * self.size > MAX_CELLS:
            raise LimitError(f"{len(permutations)} permutations of {self.size} points are too many to hold")
        return [self.encode(permutation) for permutation in permutations]

    def decode(self, element: Perm) -> Permutation:
        """The same permutation of the user's points."""
        return Permutation(tuple(tuple(self.points[x] for x in cycle) for cycle in self.cycles(element)))

    def restrictor(self, whole: "Domain") -> Callable[[Any], Perm]:
        """The map that takes a permutation of the domain whose numbers are the points here."""
        if whole.small:
            return lambda element: self.pack(self.number[element[point]] for point in self.points)
        import numpy as np

        points = np.array(self.points)
        numbers = np.zeros(whole.size, np.uint8 if self.small else self.identity.obj.dtype)
        numbers[points] = np.arange(self.size)
        padding = self.identity[self.size :]

        def restrict(element: Any) -> Perm:
            images = numbers.take(element.obj.take(points))
            return bytes(images.tobytes() + padding) if self.small else memoryview(images)

        return restrict

    def cycles(self, element: Perm) -> list[list[int]]:
        """The cycles longer than 1, each from its least point."""
        seen, cycles = bytearray(self.size), []
        for start in self.moved(element):
            if not seen[start]:
                cycle, point = [start], element[start]
                while point != start:
                    cycle.append(point)
                    seen[point], point = True, element[point]
                cycles.append(cycle)
        return cycles

    def least_points(self, generators: Sequence[Any]) -> Perm:
        """For each point of a large domain, the least point of its orbit, by hooking trees together."""
        import numpy as np

        least, changed = self.identity.obj.copy(), True
        while changed:
            changed = False
            for generator in generators:
                across = least.take(generator.obj)
                apart = np.flatnonzero(across != least)
                if apart.size:
                    changed, first, second = True, least[apart], across[apart]
                    np.minimum.at(least, np.maximum(first, second), np.minimum(first, second))
                    while not np.array_equal(above := least.take(least), least):
                        least = above
        return memoryview(least)

    def mask(self, points: Iterable[int]) -> int:
        """A set of points as an integer, with as many bits set, to be compared with a `support`."""
        marks = bytearray(self.size)
        for point in points:
            marks[point] = True
        return int.from_bytes(marks) if self.small else _packed(marks)

    def support(self, element: Any) -> int:
        """The mask of the points that an element moves."""
        if self.small:
            return int.from_bytes(bytes(map(ne, element[: self.size], self.identity)))
        return _packed(element.obj != self.identity.obj)

    def moved(self, element: Any) -> list[int]:
        """The points that an element moves."""
        if self.small:
            return list(compress(range(self.size), map(ne, element, self.identity)))
        return list((element.obj != self.identity.obj).nonzero()[0].tolist())

    def is_identity(self, element: Any) -> bool:
        """Whether the element moves nothing."""
        return self.equal(element, self.identity)

    def equal(self, first: Any, second: Any) -> bool:
        """Whether two elements are the same."""
        return bool(first == second if self.small else first.tobytes() == second.tobytes())

    def inverse(self, element: Any) -> Perm:
        """The inverse."""
        if self.small:
            return bytes.maketrans(element, self.identity)
        images = self.identity.obj.copy()
        images[element.obj.astype("intp", copy=False)] = self.identity.obj
        return memoryview(images)

    def product(self, first: Perm, others: Sequence[Perm]) -> Perm:
        """`first` times the others. From the right, each look-up is in the table that was made last."""
        if others and not self.small and len(first) == self.size:
            *earlier, last = others
            for each in reversed(earlier):
                last = _take(each, last)
            return _take(first, last)
        return reduce(self.multiply, others, first)

    def power(self, element: Perm, exponent: int) -> Perm:
        """A power, by repeated squaring."""
        if exponent < 0:
            element, exponent = self.inverse(element), -exponent
        result: Perm = element if exponent else self.identity
        for bit in bin(exponent)[3:]:
            result = self.multiply(result, result)
            if bit == "1":
                result = self.multiply(result, element)
        return result


def _take(first: Any, second: Any) -> Perm:
    return memoryview(second.obj.take(first.obj, None, None, "wrap"))  # the mode that tests least


def _packed(marks: Any) -> int:
    import numpy as np

    return int.from_bytes(np.packbits(marks).tobytes())
