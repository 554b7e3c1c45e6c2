"""Text that remembers where it came from, so that an error can name the user's own line and column."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import accumulate

from certify.support.errors import InputError, LimitError

BLANK_LINES = r"\n(?:[ \t]*+\n)++"


class Unsupported(InputError):
    """Text that may be right in its own system, but uses a name, function or syntax unknown here."""


@dataclass(eq=False, slots=True)
class Text:
    """A string made from `parent`: the piece that begins at `starts[i]` began there at `origins[i]`."""

    string: str
    parent: "Text | None" = None
    starts: Sequence[int] = (0,)
    origins: Sequence[int] = (0,)
    line_starts: Sequence[int] = ()  # found when first needed

    def part(self, start: int, end: int | None = None) -> "Text":
        """A slice."""
        return Text(self.string[start:end], self, (0,), (start,))

    def strip(self, characters: str = " \t\n") -> "Text":
        """The text without these characters at either end."""
        start = len(self.string) - len(self.string.lstrip(characters))
        return self.part(start, len(self.string.rstrip(characters)))

    def sub(self, pattern: str, replacement: str | Callable[[re.Match[str]], str], needs: str = "") -> "Text":
        """The text with each match replaced. `^` and `$` match at every line.

        A pattern that cannot match without one of the characters `needs` is spared a slow search.
        """
        if needs and not any(map(self.string.__contains__, needs)):
            return self
        pieces: list[str] = []
        starts, origins, length, done = [0], [0], 0, 0
        for match in re.finditer(pattern, self.string, re.MULTILINE):
            new = replacement(match) if callable(replacement) else replacement and match.expand(replacement)
            pieces += self.string[done : match.start()], new
            length += match.start() - done + len(new)
            done = match.end()
            starts.append(length)
            origins.append(done)
        return Text("".join(pieces) + self.string[done:], self, starts, origins) if pieces else self

    def pieces(self, spans: Sequence[tuple[int, int]]) -> "Text":
        """These slices, joined."""
        starts = list(accumulate((end - start for start, end in spans[:-1]), initial=0))
        string = "".join(self.string[start:end] for start, end in spans)
        return Text(string, self, starts, [start for start, _ in spans] or [0])

    def lines(self) -> list["Text"]:
        """The lines that are not blank."""
        return [self.part(*line.span()) for line in re.finditer(".+", self.string) if line[0].strip()]

    def position(self, offset: int = 0) -> tuple[int, int]:
        """The line and column, from 1, that a character had in the original."""
        text = self
        while text.parent is not None:
            piece = bisect_right(text.starts, offset) - 1
            text, offset = text.parent, text.origins[piece] + offset - text.starts[piece]
        text.line_starts = text.line_starts or [0, *(end.end() for end in re.finditer("\n", text.string))]
        line = bisect_right(text.line_starts, offset)
        return line, offset - text.line_starts[line - 1] + 1

    def placed(self, cause: object, offset: int = 0) -> str:
        """A message that begins with its place."""
        line, column = self.position(offset)
        return f"line {line}, column {column}: {cause}"

    def error(self, cause: str, offset: int = 0) -> InputError:
        """An error at a character."""
        return InputError(self.placed(cause, offset))

    def at(self, offset: int = 0) -> "Place":
        """A block whose errors get this place, unless they have a nearer one."""
        return Place(self, offset)


class Place:
    """A context manager, written out since one is entered for every token."""

    def __init__(self, text: Text, offset: int) -> None:
        self.text, self.offset = text, offset

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError | LimitError) and not is_placed(error):
            raise type(error)(self.text.placed(error, self.offset)) from None


def is_placed(error: Exception) -> bool:
    """Whether the message begins with a line number."""
    return str(error).startswith("line ")


@contextmanager
def inside(whole: str) -> Iterator[None]:
    """Put the name of a file, or of an item in a list, before an error raised inside."""
    try:
        yield
    except (InputError, LimitError) as error:
        raise type(error)(f"{whole}: {error}") from None


def sketch(string: str) -> str:
    """The string without the middle of any long run of numbers, which can show no notation."""
    return re.sub(r"[][0-9(){}, \\\n]{400,}+", lambda run: run[0][:100] + run[0][-100:], string)


def brief(value: object) -> str:
    """The user's words, short and printable enough for a message."""
    words = " ".join(str(value)[:200].split())
    words = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in words)
    return words if len(words) <= 40 else words[:37] + "..."
