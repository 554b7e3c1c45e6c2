"""Files of claims or questions: JSON Lines, or a JSON array, as people and programs write them."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from certify.support.errors import InputError

JSON_START = re.compile(r"^[ \t\[]*\{|\A\s*\[\s*\]", re.MULTILINE)
SEPARATORS = re.compile(r"[\s,]*")
TRAILING_COMMA = re.compile(r'("(?:[^"\\]|\\.)*+"?)|,(?=\s*+(?:[}\]]|\Z))')  # outside strings
MAX_DIGITS = 4000


def json_lines(text: str) -> Iterator[tuple[int, str]]:
    """The text of each claim, with its line. One may span lines if it is well formed, as in a JSON array."""
    is_array = bool(re.match(r"\s*\[\s*[{\]]", text)) and text.rstrip().endswith("]")
    position, stop = (text.index("[") + 1, text.rindex("]")) if is_array else (0, len(text))
    line, counted, first = 1, 0, True
    while (position := next(SEPARATORS.finditer(text, position, stop)).end()) < stop:
        line, counted = line + text.count("\n", counted, position), position
        end = record_end(text, position, stop, is_array)
        record, position = text[position:end], end
        is_title = first and not re.search(r"[{}\[\]]", record)
        if not (is_title or record.startswith(("#", "//", "```"))):
            first = False
            yield line, record


def record_end(text: str, start: int, stop: int, is_array: bool) -> int:
    """The end of the line, unless an object that begins here is complete at some other place."""
    end = text.find("\n", start, stop)
    end = stop if end < 0 else end
    if text[start] == "{" and (is_array or not text[start:end].rstrip(" \t,").endswith("}")):
        try:
            return json.JSONDecoder(parse_int=str).raw_decode(text, start)[1]
        except (ValueError, RecursionError):
            pass
    return end


def parse_line(text: str) -> Any:
    """The value of one of those texts."""
    tidied = TRAILING_COMMA.sub(lambda found: found[1] or " ", text)
    try:
        return json.loads(tidied, object_pairs_hook=unique_keys, parse_int=whole_number, parse_float=number)
    except json.JSONDecodeError as error:
        raise InputError(f"not JSON, at column {error.colno}: {error.msg}") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """An object in which no key stands twice."""
    record = dict(pairs)
    if len(record) < len(pairs):
        raise InputError("a key stands twice, so the claim has two readings")
    return record


def whole_number(digits: str) -> int | Decimal:
    """An integer, which as an order may be too long for `int`."""
    return int(digits) if len(digits) <= MAX_DIGITS else Decimal(digits)


def number(digits: str) -> int | float:
    """A number with a point, as which a table's export writes integers too."""
    whole = re.fullmatch(r"(-?[0-9]{1,15})\.0+", digits)
    return int(whole[1]) if whole else float(digits)
