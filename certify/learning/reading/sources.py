"""What the readers share: opening a source, and reading its words together."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any, NamedTuple

from certify.learning.folding.system import natural_order
from certify.learning.reading.spelling import NAME, Speller, composed, letters_of, runs_in
from certify.notation.decoding import decode
from certify.notation.text import brief, inside
from certify.support.errors import InputError, LimitError
from certify.support.files import read_bytes

SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?])\"?(?:[,;\t]|$)")


class Spelt(NamedTuple):
    """The unknowns, each word in the claim's spelling, and what was guessed on the way."""

    unknowns: list[str]
    words: dict[str, str]
    notes: list[str]


@contextmanager
def opened(source: Any) -> Iterator[Any]:
    """The tidied text of a path object, bytes or a string; or else the source. Errors name the file."""
    is_file = isinstance(source, os.PathLike)
    content = read_bytes(source) if is_file else source
    with inside(os.fsdecode(source)) if is_file else nullcontext():
        if isinstance(content, bytes | str):
            content = composed(content if isinstance(content, str) else decode(content))
            if "\0" in content:
                raise InputError("this is binary data, and not text")
        yield content


def without_comment(line: str) -> str:
    """A line up to its #. A Markdown fence counts as a comment, and a spreadsheet's #REF! does not."""
    if line.startswith("```"):
        return ""
    return line if "#" not in line or SPREADSHEET_ERROR.search(line) else line.partition("#")[0]


def items(value: Any, what: str) -> list[str]:
    """The entries of a list, or of a text that has commas or spaces between them."""
    if isinstance(value, str):
        return re.findall(r"[^\s,;{}\[\]]+", composed(value))
    if not isinstance(value, Iterable):
        raise InputError(f"{what} must be text or a list, not {brief(value)}")
    return [str(item) for item in value]


def names_in(value: Any) -> list[str]:
    """The unknowns that a user lists."""
    names = items(value, "the unknowns")
    for name in names:
        if not re.fullmatch(NAME, name):
            raise InputError(f"'{brief(name)}' cannot name an unknown: begin with a letter, and use no signs")
    return names


def spell_all(
    words: Iterable[str], place: Callable[[str], str], declared: Sequence[str], glued: bool = False
) -> Spelt:
    """Read words that share their unknowns. `place` says where a word stands, if it turns out faulty."""
    spelt, notes = dict.fromkeys(words, ""), []
    unknowns = list(dict.fromkeys(declared))
    if not unknowns:
        runs = runs_in(spelt)
        letters = letters_of(runs, spelt, glued)
        unknowns = natural_order(runs if letters is None else letters)
        if not glued and runs != letters:
            notes.append(
                f"took the unknowns to be {brief(', '.join(unknowns))}; --unknowns can say otherwise"
            )
    speller = Speller(unknowns)
    for word in spelt:
        try:
            spelt[word] = speller.spell(word)
        except (InputError, LimitError) as error:
            raise type(error)(f"{place(word)}: {error}") from None
    return Spelt(unknowns, spelt, notes)
