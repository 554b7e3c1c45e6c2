"""Points, numbers and truth values, as people write them in a claim."""

import operator
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Integral
from typing import Any

from certify.records.verdicts import brief
from certify.support.errors import InputError

MAX_POINT = 10**4000


def as_point(value: Any) -> int:
    """A non-negative integer of any integer type."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise InputError(f"{value!r} is not a point: points are non-negative integers")
    point = operator.index(value)
    if abs(point) >= MAX_POINT:
        raise InputError("a point may have at most 4,000 digits")
    if point < 0:
        raise InputError(f"{point} is not a point: points are non-negative integers")
    return point


def listed(value: Any, what: str) -> list[Any]:
    """The items of a list, which a string or an object is not."""
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise InputError(f"a list of {what} is needed, not {brief(repr(value), 40)}")
    return list(value)


def read_point(value: Any) -> int:
    """A point, which may be in quotes."""
    is_digits = isinstance(value, str) and re.fullmatch(r" *[0-9]{1,4000} *", value)
    return as_point(int(value) if is_digits else value)


def read_points(value: Any) -> list[int]:
    """A list of points."""
    return [read_point(each) for each in listed(value, "points")]


def read_point_or_points(value: Any) -> list[int]:
    """A list of points, or one alone."""
    return [read_point(value)] if isinstance(value, Integral | str) else read_points(value)


def read_truth(value: Any) -> bool:
    """True or false, yes or no."""
    spelt = str(value).strip().lower()
    if spelt not in ("true", "false", "yes", "no"):
        raise InputError(f"true or false is needed, not {brief(repr(value), 40)}")
    return spelt in ("true", "yes")


def read_integer(value: Any) -> int:
    """A whole number."""
    if isinstance(value, bool) or not isinstance(value, Integral) or abs(int(value)) >= 10**4000:
        raise InputError("a whole number of at most 4,000 digits is needed")
    return int(value)


def read_order(value: Any) -> str:
    """Decimal digits, of which there may be more than `str` gives for an int."""
    if isinstance(value, Integral) and not isinstance(value, bool):
        value = Decimal(int(value))
    if isinstance(value, float) and value >= 2**53:
        raise InputError(f"{value} has been rounded; write all the digits, in a string")
    digits = re.fullmatch(r"\s*(-?)([0-9]+|[0-9]{1,3}(?:[, _][0-9]{3})+)(?:\.0)?\s*", str(value))
    if not digits:
        raise InputError(f"an order in decimal digits is needed, not {brief(repr(value), 40)}")
    return digits[1] + (re.sub("[, _]", "", digits[2]).lstrip("0") or "0")
