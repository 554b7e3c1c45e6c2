"""A question about a group, with the answer that someone gave, once it has been read."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from certify.groups.permutation import Group, Permutation, Word
from certify.notation import element_word, read_element, read_group, read_subgroup
from certify.notation.systems import SYMPY, check_options, is_numbered_by_system
from certify.records.verdicts import brief
from certify.support.errors import InputError

Value = TypeVar("Value")
NO_GROUP = Group.of([])  # of a question about equations or abstract words


@dataclass(frozen=True)
class Reader:
    """The notation's readers, with the user's options."""

    notation: str | None = None
    compose: str | None = None
    else_notation: str | None = None  # for what stands beside a group, and cannot be read without it

    def __post_init__(self) -> None:
        check_options(self.notation, self.compose)

    def group(self, value: Any) -> Group:
        """The group of a claim."""
        return read_group(value, notation=self.notation, compose=self.compose)

    def beside(self, read: Callable[..., Value], value: Any, group: Group) -> Value:
        """What one of the notation's readers makes of a value that stands beside a group."""
        if self.else_notation == SYMPY and is_numbered_by_system(str(value)):
            return read(value, group, notation=SYMPY, compose=self.compose)
        try:
            return read(value, group, notation=self.notation, compose=self.compose)
        except InputError as error:
            if self.else_notation is None or "--from" not in str(error):
                raise
            return read(value, group, notation=self.else_notation, compose=self.compose)

    def element(self, value: Any, group: Group) -> Permutation:
        """A permutation, which may be a word."""
        return self.beside(read_element, value, group)

    def word(self, value: Any, group: Group) -> Word | None:
        """The short word in the generators that an element is written as, if it is."""
        return self.beside(element_word, value, group)

    def generators(self, value: Any, group: Group) -> tuple[Permutation, ...]:
        """Those of a second group."""
        return self.beside(read_subgroup, value, group).generators


class Claim:
    """`claim[key]` is one of the query's own fields, as in `Claim("orbit", group, point=3)["point"]`.

    While a claim is read, `written` holds its fields as the user gave them, and `reader` reads them.
    """

    written: Mapping[str, Any] = {}
    reader = Reader()

    def __init__(self, query: str, group: Group = NO_GROUP, answer: Any = None, **own: Any) -> None:
        self.query, self.group, self.answer, self.own = query, group, answer, own

    def __getitem__(self, key: str) -> Any:
        return self.own[key]

    def get(self, key: str, default: Any = None) -> Any:
        """A field that may be absent."""
        return self.own.get(key, default)

    def but(self, **changes: Any) -> "Claim":
        """A claim that differs in its query, its group, its answer or some of its own fields."""
        return Claim(
            **({"query": self.query, "group": self.group, "answer": self.answer} | self.own | changes)
        )


def generated(generators: Iterable[Permutation]) -> str:
    """A group as a line of text names it."""
    return f"<{brief(', '.join(map(str, generators)), 60)}>"
