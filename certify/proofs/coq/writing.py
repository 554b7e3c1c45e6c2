"""Coq's syntax for a theorem's values, and the templates that put them in a file."""

import re
import textwrap
from collections.abc import Iterable
from functools import cache

import jinja2

from certify.groups.permutation import Word
from certify.proofs.coq.graphs import graphs_of, vertices_of
from certify.proofs.coq.library import PROVED_IN, files_for, source
from certify.proofs.coq.theorems import Cycles, Theorem, depths, read_cycles
from certify.proofs.environment import BUILT_IN

LONGEST_LIST = 2000  # Coq's parser recurses on a list, so a longer one is joined from parts
LONGEST_DECIMAL = 10**100  # Coq reads decimals in quadratic time, and hexadecimals in linear
LONGEST_ORDER, PART = 500, 90  # in digits
WIDTH = 100
PLAIN_NAME = re.compile(r"(?![GH]$)[A-Za-z]_?[0-9]{0,9}")  # no keyword, and nothing that the theorem uses


def write_file(theorem: Theorem, library: str | None = None) -> str:
    """A whole file: the definitions and the lemmas that it uses, or a library's name; and the theorem."""
    text = write_theorem(theorem)
    if library is not None:
        return environment().get_template("requires.v.j2").render(library=library) + "\n" + text
    code = re.sub(r"\(\*.*\*\)", "", text)  # a comment may hold a user's name for a generator
    return write_library(re.findall(r"[A-Za-z_]+", code)) + "\n" + text


def write_library(words: Iterable[str] | None = None) -> str:
    """The definitions, and the lemmas behind these words; or the whole library, to be compiled alone."""
    names = ["definitions", *files_for(PROVED_IN if words is None else words)]
    definitions = [source(name) for name in names if name.endswith("definitions")]
    lemmas = [source(name) for name in names if not name.endswith("definitions")]
    template = environment().get_template("library.v.j2")
    return template.render(alone=words is None, definitions=definitions, lemmas=lemmas)


def write_theorem(theorem: Theorem) -> str:
    """The evidence, the theorem and its proof."""
    shown = {name: getattr(theorem, name) for name in ("claim", "evidence", "reason", "generators", "others")}
    if graphs := graphs_of(theorem):
        template = environment().get_template("graph_theorem.v.j2")
        return template.render(shown, graphs=graphs, vertices=vertices_of(theorem))
    template = environment().get_template("theorem.v.j2")
    return template.render(shown, identifiers=identifiers(theorem.claim["names"]))


@cache
def environment() -> jinja2.Environment:
    """The templates, with the filters that write values."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(BUILT_IN / "coq"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    filters = (
        number,
        numbers,
        decimal,
        listed,
        pairs,
        read_cycles,
        cycles,
        word,
        rows,
        depths,
        comment,
        filled,
    )
    templates.filters.update({each.__name__: each for each in filters})
    templates.filters["each"] = lambda values, macro: map(macro, values)
    return templates


def identifiers(names: list[str]) -> list[str]:
    """The user's names if all are plain and distinct, such as U or a1; otherwise a1, a2, ..."""
    if len(set(names)) == len(names) and all(map(PLAIN_NAME.fullmatch, names)):
        return names
    return [f"a{position + 1}" for position in range(len(names))]


def comment(text: str) -> str:
    """A comment that shows a user's text. Without stars and quotes, nothing in it can end or extend it."""
    safe = (each if each.isprintable() and each not in '*"\\' else f"\\u{ord(each):04x}" for each in text)
    return f"(* {''.join(safe)} *)"


def number(value: int) -> str:
    """A numeral that can stand as an argument."""
    digits = str(value) if abs(value) < LONGEST_DECIMAL else hex(value)
    return f"({digits})" if value < 0 else digits


def decimal(digits: str) -> str:
    """A number from its digits. Coq cannot read a very long numeral, so that is put together from parts."""
    if len(digits) <= LONGEST_ORDER:
        return digits
    parts = [digits[max(0, end - PART) : end] for end in range(len(digits), 0, -PART)]
    return f"(fold_left (fun n digits => 10 ^ {PART} * n + digits)\n  {listed(reversed(parts))} 0)"


def listed(terms: Iterable[str], separator: str = "; ") -> str:
    """A list that can stand as an argument."""
    items = list(terms)
    if len(items) <= LONGEST_LIST:
        return f"[{separator.join(items)}]"
    parts = (listed(items[i : i + LONGEST_LIST], separator) for i in range(0, len(items), LONGEST_LIST))
    return f"({' ++ '.join(parts)})"


def numbers(values: Iterable[int]) -> str:
    """A list of points or positions."""
    return listed(map(number, values))


def pairs(values: Iterable[list[int]]) -> str:
    """Edges or arcs."""
    return listed(f"({number(x)},{number(y)})" for x, y in values)


def cycles(permutation: Cycles) -> str:
    """The cycles of a permutation."""
    return listed(map(numbers, permutation))


def word(letters: Word) -> str:
    """A word."""
    return listed(f"Pow~{position}~{number(exponent)}" for position, exponent in letters)


def rows(tree: dict[str, list[int]]) -> str:
    """The rows of a Schreier vector."""
    return listed(
        f"Child~{number(point)}~{number(parent)}~{number(label)}" if label else f"Root~{number(point)}"
        for point, parent, label in zip(tree["orbit"], tree["parent"], tree["label"], strict=True)
    )


def filled(text: str, indent: int = 4) -> str:
    """Lines of a readable width. A ~ after a letter or digit is a space at which no line breaks."""
    fill = textwrap.TextWrapper(
        WIDTH, subsequent_indent=" " * indent, break_long_words=False, break_on_hyphens=False
    ).fill
    return re.sub(r"(?<=\w)~", " ", "\n".join(map(fill, text.split("\n"))))
