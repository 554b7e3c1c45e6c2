"""Reading known words, and protocol files. docs/how-to/learning.md describes the forms."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from certify.learning.folding.system import natural_order
from certify.learning.reading.sources import items, names_in, opened, spell_all, without_comment
from certify.learning.reading.spelling import NAME, Speller, factor_of, parts, runs_in
from certify.notation.decoding import tidy
from certify.notation.text import brief, inside
from certify.support.errors import InputError, LimitError

NAMED = re.compile(rf"\s*({NAME})\s*(?::=|=|:)(.*)")
STATEMENT = re.compile(r"(message|opponent|service)\b([^:]*):(.*)", re.IGNORECASE)
MOST_EXPANDED = 10**6
FORMS = "'message: WORD', 'opponent: OPERATIONS', 'service NAME: WORD' or 'NAME = WORD'"


@dataclass(frozen=True)
class Knowledge:
    """Known words by their names, and the word in question, all in the claim's spelling."""

    unknowns: list[str]
    known: dict[str, str]
    word: str
    notes: list[str] = field(default_factory=list)


def read_knowledge(source: Any, word: Any, unknowns: Any = None) -> Knowledge:
    """The known words in a text, a list or a mapping from names, and the word that is asked about."""
    if not isinstance(word, str):
        raise InputError(f"the word must be text, not {brief(word)}")
    word, declared = tidy(word), [] if unknowns is None else names_in(unknowns)
    with opened(source) as content:
        known: dict[str, str] = {}
        places = {word: "the word"}
        for number, name, each in _entries(content):
            if name.lower() == "unknowns":
                declared += names_in(each)
            else:
                _enter(known, name or f"w{len(known) + 1}", each, number)
                places.setdefault(each, f"line {number}")
        spelt = spell_all(places, places.__getitem__, declared)
    words = {name: spelt.words[each] for name, each in known.items()}
    notes = spelt.notes if known else ["no word is known, so the closure holds only the empty word"]
    return Knowledge(spelt.unknowns, words, spelt.words[word], notes)


def _entries(content: Any) -> Iterable[tuple[int, str, str]]:
    """The line, the name or "", and the text of each word."""
    if isinstance(content, Mapping):
        content = [f"{name} = {word}" for name, word in content.items()]
    lines = content.split("\n") if isinstance(content, str) else content
    if not isinstance(lines, Iterable):
        raise InputError(f"the known words must be text, a path or a list, not {brief(content)}")
    for number, line in enumerate(lines, 1):
        if not isinstance(line, str):
            raise InputError(f"line {number}: a word must be text, not {brief(line)}")
        line = without_comment(tidy(line)).strip()
        if line.lower().startswith("unknowns:"):
            yield number, "unknowns", line.partition(":")[2]
            continue
        for piece in filter(str.strip, re.split("[,;]", line.strip("<>⟨⟩"))):
            named = NAMED.fullmatch(piece)
            yield (number, named[1], named[2]) if named else (number, "", piece)


def _enter(known: dict[str, str], name: str, word: str, number: int) -> None:
    if known.setdefault(name, word) != word:
        raise InputError(f"line {number}: the name '{brief(name)}' is given to two words")


def read_protocol(source: Any) -> Knowledge:
    """The operations and services that the opponent holds, and the word that hides the message."""
    with opened(source) as content:
        if not isinstance(content, str):
            raise InputError(f"the protocol must be text or a path, not {brief(content)}")
        reader = _ProtocolReader()
        for number, line in enumerate(content.split("\n"), 1):
            if line := without_comment(line).strip():
                with inside(f"line {number}"):
                    reader.read(line)
        return reader.knowledge()


class _ProtocolReader:
    def __init__(self) -> None:
        self.meanings: dict[str, str] = {}  # of each name so far, in the claim's spelling
        self.known: dict[str, str] = {}
        self.message: str | None = None
        self.characters = 0  # that the uses of named words have added

    def read(self, line: str) -> None:
        statement, definition = STATEMENT.fullmatch(line), re.fullmatch(rf"({NAME})\s*:?=(.*)", line)
        if definition:
            word = self._spell(definition[2])
            if definition[1] in self.meanings:
                raise InputError(f"'{definition[1]}' is in use already; define it once, before it is used")
            self.meanings[definition[1]] = word
        elif not statement:
            raise InputError(f"'{brief(line)}' is none of {FORMS}")
        elif statement[1].lower() == "service":
            self._hold(" ".join(statement[2].split()) or f"service {len(self.known) + 1}", statement[3])
        elif statement[1].lower() == "opponent":
            for operation in items(statement[3], "the operations"):
                self._hold(operation, operation)
        elif self.message is not None:
            raise InputError("there is a message already; give the later passes as services")
        else:
            self.message = self._spell(statement[3])

    def _hold(self, name: str, text: str) -> None:
        word = self._spell(text)
        if not name.isprintable() or self.known.setdefault(name, word) != word:
            raise InputError(f"the name '{brief(name)}' is given twice, or cannot be printed")

    def _spell(self, text: str) -> str:
        if not text.strip():
            raise InputError("a word is missing; the empty word is ()")
        runs = runs_in([text])
        self.meanings |= {run: run for run in runs if run not in self.meanings}
        factors = list(map(parts, Speller(runs).spell(text).split()))
        named = [(self.meanings[name], power) for name, power in factors if self.meanings[name] != name]
        self.characters += sum(len(word) * abs(power) for word, power in named)
        if self.characters > MOST_EXPANDED:
            raise LimitError(f"the named words, written out, come to over {MOST_EXPANDED:,} characters")
        expanded = " ".join(factor_of(f"({self.meanings[name]})", power) for name, power in factors)
        return Speller(runs_in([expanded])).spell(expanded)

    def knowledge(self) -> Knowledge:
        if self.message is None:
            raise InputError("no line says 'message: WORD', the word that is first applied to the message")
        for name in self.meanings:
            if pieces := _pieces(name, self.meanings.keys() - {name}):
                raise InputError(f"'{name}' could mean '{' '.join(pieces)}'; put spaces in it, or rename it")
        return Knowledge(
            natural_order(runs_in([self.message, *self.known.values()])), self.known, self.message
        )


def _pieces(name: str, others: set[str]) -> list[str]:
    """Other names that spell this one. As a new operation, it could make a protocol look secure."""
    try:
        return Speller(others).split(name)
    except InputError:
        return []
