"""GAP's values, beyond numbers, truth values, permutations, lists and groups with known generators."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from certify.groups.permutation import Group, Permutation
from certify.records.verdicts import OutOfScope, Verdict

FAIL = None
NO_GROUP = "a value is not a permutation group"


@dataclass(frozen=True)
class Abstract:
    """A group for which GAP may hold other generators than these."""

    group: Group


@dataclass(frozen=True)
class Map:
    """It takes `generators` to `images`, and need be no homomorphism, nor defined on all of `source`."""

    source: Group
    range: Group | None  # if it is known
    generators: tuple[Permutation, ...]
    images: tuple[Permutation, ...]


@dataclass(frozen=True)
class Class:
    """The conjugacy class of an element."""

    group: Group
    representative: Permutation


@dataclass(frozen=True)
class Coset:
    """A right coset."""

    subgroup: Group
    representative: Permutation


@dataclass(frozen=True)
class Transversal:
    """Elements that stand for the right cosets of a subgroup."""

    group: Group
    subgroup: Group
    representatives: tuple[Permutation, ...]


@dataclass(frozen=True)
class Letters:
    """A word in a free group, as GAP's ExtRepOfObj: a generator's number, its exponent, and so on."""

    syllables: tuple[int, ...]


@dataclass(frozen=True)
class Chain:
    """Some stabiliser chain of a group."""

    group: Group


@dataclass(frozen=True)
class Other:
    """A value of a kind that no query is about."""


@dataclass(frozen=True)
class Choice:
    """An answer that GAP may rightly give in several ways, so that its own must be judged.

    Where all right answers agree on it, `group` gives the group that it is, `size` its Size or Length, and
    `points` its Set. `about` is the group that a word or a list of classes belongs to.
    """

    judge: Callable[[Any], Verdict]
    group: Callable[[], Group] | None = None
    size: Callable[[], int] | None = None
    points: Callable[[], list[int]] | None = None
    about: Group | None = None


def is_group(value: object) -> bool:
    """Whether the value is a group, which may not be known in full."""
    return isinstance(value, Group | Abstract) or (isinstance(value, Choice) and bool(value.group))


def group_of(value: object) -> Group:
    """The group that a value is, with some generators."""
    if isinstance(value, Choice) and value.group:
        return value.group()
    if isinstance(value, Abstract):
        return value.group
    if isinstance(value, Group):
        return Group.of(value.generators)
    raise OutOfScope("it depends on a choice of GAP's" if isinstance(value, Choice) else NO_GROUP)


def element(value: object) -> Permutation:
    """A permutation. A list of lists would be a matrix in GAP."""
    if not isinstance(value, Permutation):
        raise OutOfScope("a value is not a permutation")
    return value


def elements(value: object) -> tuple[Permutation, ...]:
    """A list of permutations."""
    return tuple(map(element, items(value)))


def generators_of(value: object) -> tuple[Permutation, ...]:
    """Generators of a group, or of the group that a permutation or a list of them generates."""
    if isinstance(value, Permutation):
        return (value,)
    return elements(value) if is_list(value) else group_of(value).generators


def point(value: object) -> int:
    """One of GAP's points."""
    if type(value) is not int or not 0 < value < 2**60:
        raise OutOfScope("a value is not a point")
    return value


def is_list(value: object) -> bool:
    """Whether the value is a list whose items are known."""
    return isinstance(value, list | tuple)


def items(value: object) -> tuple[Any, ...]:
    """The items of a list."""
    if not isinstance(value, list | tuple):
        raise OutOfScope("a value is not a list whose items are known")
    return tuple(value)


def spelt(value: object) -> Any:
    """A value as a verdict shows it, in JSON."""
    if isinstance(value, bool):
        return value
    if isinstance(value, int):
        return str(Decimal(value))
    if isinstance(value, list | tuple):
        return [each if type(each) is int and each < 2**53 else spelt(each) for each in value]
    if isinstance(value, Group | Abstract):
        return spelt(group_of(value).generators)
    if isinstance(value, Map):
        return f"[{', '.join(map(str, value.generators))}] -> [{', '.join(map(str, value.images))}]"
    if isinstance(value, Coset):
        return {"subgroup": spelt(value.subgroup), "representative": str(value.representative)}
    return "fail" if value is FAIL else str(value)
