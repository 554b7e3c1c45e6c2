"""The two ways a check can fail, and strict readers for JSON values."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

Word = list[tuple[int, int]]  # the position of an element, and its exponent

MAX_POINTS = 2 * 10**6
MAX_DIGITS = 4000
TOO_LARGE = 10**MAX_DIGITS


class Rejected(Exception):
    """The certificate does not prove its claim."""


class LimitReached(Exception):
    """Checking would pass a stated limit, so nothing is claimed either way."""


def require(condition: bool, failure: str) -> None:
    """Reject the certificate unless `condition` holds."""
    if not condition:
        raise Rejected(failure)


def within(amount: int, limit: int, what: str) -> None:
    """Refuse to go on if `amount` is over `limit`."""
    if amount > limit:
        raise LimitReached(f"{what} is over the limit of {limit}")


@contextmanager
def at(place: str) -> Iterator[None]:
    """Put `place` in front of any rejection raised inside."""
    try:
        yield
    except Rejected as error:
        raise Rejected(f"{place}: {error}") from None


def fields(value: Any, keys: str, what: str) -> list[Any]:
    """The values of an object that has exactly the space-separated `keys`, in their order."""
    names = keys.split()
    require(type(value) is dict, f"{what} must be an object")
    for name in names:
        require(name in value, f"{what} lacks the key '{name}'")
    for name in value:
        require(name in names, f"{what} has the unknown key {brief(ascii(name))}")
    return [value[name] for name in names]


def choice(value: Any, key: str, options: Any, what: str) -> str:
    """The entry `key` of an object, which must be one of `options`."""
    found = value.get(key) if type(value) is dict else None
    require(type(found) is str and found in options, f"{what} needs a '{key}' among: {', '.join(options)}")
    return str(found)


def array(value: Any, what: str, length: int | None = None) -> list[Any]:
    """A list, of the given length if there is one."""
    if type(value) is not list:
        raise Rejected(f"{what} must be a list")
    if length is not None and len(value) != length:
        raise Rejected(f"{what} must have length {length}")
    return list(value)


def text(value: Any, what: str) -> str:
    """A string."""
    require(type(value) is str, f"{what} must be a string")
    return str(value)


def boolean(value: Any, what: str) -> bool:
    """True or false, and not 1 or 0."""
    require(type(value) is bool, f"{what} must be true or false")
    return bool(value)


def integer(value: Any, what: str, least: int | None = None) -> int:
    """An integer, and not true or 1.0."""
    if type(value) is not int:
        raise Rejected(f"{what} must be an integer")
    if abs(value) >= TOO_LARGE:
        raise LimitReached(f"{what} is over the limit of {MAX_DIGITS} digits")
    if least is not None and value < least:
        raise Rejected(f"{what} must be at least {least}")
    return value


def index(value: Any, size: int, what: str) -> int:
    """A position in a list of `size` items."""
    if integer(value, what, 0) >= size:
        raise Rejected(f"{what} must be less than {size}")
    return int(value)


def read_word(value: Any, size: int) -> Word:
    """A word in the first `size` elements."""
    pairs = [array(pair, "a letter", 2) for pair in array(value, "a word")]
    return [(index(base, size, "a letter's index"), integer(power, "an exponent")) for base, power in pairs]


def brief(words: str, length: int = 200) -> str:
    """`words`, cut to a length that suits a verdict."""
    return words if len(words) <= length else words[:length] + "..."
