"""What an expression is read in: a system's conventions, the names defined so far, and the work left."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from certify.groups.permutation import Group, Permutation
from certify.notation.cycles import CHOOSE_ORDER, RIGHT_TO_LEFT, is_compact, looks_printed_by_sympy, product
from certify.notation.limits import MAX_WORK, TOO_LARGE
from certify.notation.systems import PAPER, SAGE_OR_SYMPY, SYMPY
from certify.notation.text import Text, Unsupported, brief
from certify.notation.values.alphabet import Alphabet
from certify.support.errors import InputError, LimitError

MAX_WORD = 10_000  # factors of a word that counts as short

Letters = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class Element:
    """A permutation, with what is known of how it was written."""

    permutation: Permutation
    name: str | None = None
    word: Letters | None = None  # in the generators of the scope's group
    in_cycles: bool = False  # written out, with no name or function


IDENTITY = Element(Permutation(), word=())


@dataclass(frozen=True)
class Unknown:
    """The value of a name whose definition could not be read."""

    error: InputError


@dataclass(frozen=True)
class Builtin:
    """A word of the system's own: a function, a module or a flag."""

    name: str

    def __str__(self) -> str:
        return self.name


class Scope:
    """`sample` is the whole input, and `group` the one whose generators words may use.

    `read_string` gives the permutation in a string that stands inside another value.
    """

    def __init__(
        self,
        sample: str,
        notation: str | None = None,
        compose: str | None = None,
        group: Group | None = None,
        read_string: "Callable[[Text, Scope], Element] | None" = None,
    ) -> None:
        self.samples = [sample]
        self.notation, self.compose, self.group, self.read_string = notation, compose, group, read_string
        self.notes: dict[str, None] = {}  # the choices that were made, in order
        self.setting: Text | None = None  # a statement that may have changed what later ones mean
        self.system = PAPER
        self.names: dict[str, object] = {}
        self.functions: dict[str, Callable[[list[object]], object]] = {}
        self.alphabet = Alphabet()
        self.work_left = MAX_WORK + 50 * len(sample)
        self.built: list[Group] = []  # by any function, whether or not it was then given a name
        self.well_known: dict[int, Group] = {}  # by id, as are the next
        self.reordered: dict[int, Group] = {}  # groups for which the system may hold other generators
        self.ambient: dict[int, Group] = {}  # groups that served only to hold an element or a subgroup
        if group is not None:
            for i, (name, generator) in enumerate(zip(group.names, group.generators, strict=True)):
                if name not in self.names:
                    self.bind(name, Element(generator, word=((i, 1),)))
                if isinstance(other := group.defined.get(name), Permutation) and other != generator:
                    doubt = f"{brief(name)} is generator {i + 1}, but GROUP's text gives that name to another"
                    self.names[name] = Unknown(InputError(f"{doubt} permutation; write out the one you mean"))

    def defined(self) -> dict[str, Permutation | Group]:
        """The permutations and groups that have names."""
        values = {name: getattr(value, "permutation", value) for name, value in self.names.items()}
        return {name: value for name, value in values.items() if isinstance(value, Permutation | Group)}

    @cached_property
    def compact(self) -> bool:
        """Whether (12) is a cycle of two points."""
        if self.notation in ("compact", "separated", SYMPY) or self.system == SYMPY:
            return self.notation == "compact"
        sample = "\n".join(self.samples)
        if self.system == SAGE_OR_SYMPY and looks_printed_by_sympy(sample):
            return False
        compact = is_compact(sample, self.compose)
        self.note(
            "each digit in a cycle is a point" if compact else "a number alone in brackets is a fixed point"
        )
        return compact

    def add_to_sample(self, string: str) -> None:
        """Count one of the strings in a Python object as part of the input."""
        self.samples.append(string)
        self.work_left += 50 * len(string) + 200

    def note(self, choice: str) -> None:
        """Record a choice between readings, for the user to be told of."""
        self.notes[choice] = None

    def undefined(self, name: str, hint: str = "") -> Unsupported:
        """The error for a name that has no value."""
        if self.group is None:
            return Unsupported(f"{brief(name)} is not defined{hint}")
        known = brief(", ".join(self.group.names[:20])) or "none"
        return Unsupported(f"{brief(name)} is not the name of a generator; the names are {known}")

    def check_settings(self) -> None:
        """Refuse to compute what a setting may have changed."""
        if self.setting is not None:
            raise Unsupported(
                f"line {self.setting.position()[0]} is not understood, and may have changed what this means; "
                "take that line out, or give the generators themselves"
            )

    def bind(self, name: str, value: object) -> None:
        """Give a name to a value."""
        if isinstance(value, Element):
            value = replace(value, name=name, in_cycles=False)
            self.alphabet.add(name)
        self.names[name] = value

    def spend(self, images: int) -> None:
        """Count work that is about to be done."""
        self.work_left -= images
        if self.work_left < 0:
            raise LimitError(f"evaluating this takes over the limit of {MAX_WORK:,} images of points")

    def multiply(self, factors: Sequence[Element], unsettled: bool = False) -> Element:
        """The product. If the notation leaves its order `unsettled`, that must be given or not matter."""
        if self.compose == RIGHT_TO_LEFT and (unsettled or self.system == PAPER):
            factors = factors[::-1]
        self.spend(sum(_size(factor) for factor in factors))
        distinct = {id(factor): factor for factor in factors}
        known = {key: factor.permutation.mapping() for key, factor in distinct.items()}
        mappings = [known[id(factor)] for factor in factors]
        result = product(mappings)
        if unsettled and self.compose is None and result != product(mappings[::-1]):
            raise InputError(f"the factors overlap, so the order of composition matters; {CHOOSE_ORDER}")
        in_cycles = all(factor.in_cycles for factor in factors)
        return Element(result, word=_joined([factor.word for factor in factors]), in_cycles=in_cycles)

    def power(self, base: Element, exponent: int) -> Element:
        """A power, whose cost does not grow with the exponent."""
        self.spend(3 * _size(base))
        result = base.permutation**exponent
        return Element(result, word=_repeated(base.word, exponent), in_cycles=base.in_cycles)

    def conjugate(self, base: Element, by: Element) -> Element:
        """The product of the inverse of `by`, the base, and `by`."""
        return self.multiply([self.power(by, -1), base, by])

    def commutator(self, first: Element, second: Element) -> Element:
        """The product of the two inverses and then the two elements."""
        return self.multiply([self.power(first, -1), self.power(second, -1), first, second])


def _size(element: Element) -> int:
    return 1 + sum(map(len, element.permutation.cycles))


def _joined(words: list[Letters | None]) -> Letters | None:
    known = [word for word in words if word is not None]
    if len(known) < len(words) or sum(map(len, known)) > MAX_WORD:
        return None
    return tuple(letter for word in known for letter in word)


def _repeated(word: Letters | None, exponent: int) -> Letters | None:
    if word is None:
        return None
    if not word or exponent == 0:
        return ()
    if len(word) == 1:
        ((position, power),) = word
        return ((position, power * exponent),) if abs(power * exponent) < TOO_LARGE else None
    if len(word) * abs(exponent) > MAX_WORD:
        return None
    return (word if exponent > 0 else tuple((i, -power) for i, power in reversed(word))) * abs(exponent)
