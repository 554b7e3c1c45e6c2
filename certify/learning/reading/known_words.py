"""Reading known words, and protocol files. docs/how-to/learning.md describes the forms."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from certify.learning.folding.system import natural_order
from certify.learning.reading.sources import items, names_in, opened, spell_all, without_comment
from certify.learning.reading.spelling import (
    LETTER,
    MOST_EXPANDED,
    NAME,
    Speller,
    composed,
    factor_of,
    parts,
    runs_in,
    with_commutators,
)
from certify.notation.text import brief, inside
from certify.support.errors import InputError, LimitError
from certify.support.remarks import remark

NAMED = re.compile(rf"\s*({NAME})\s*(?::=|=|:)(.*)")
STATEMENT = re.compile(r"(message|opponent|service)\b([^:]*):(.*)", re.IGNORECASE)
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
    word, declared = composed(word), [] if unknowns is None else names_in(unknowns)
    with opened(source) as content:
        known: dict[str, str] = {}
        places = {word: "the word"}
        for number, name, each in _entries(content):
            if name.lower() == "unknowns":
                declared += names_in(each)
            else:
                _enter(known, name or f"w{len(known) + 1}", each, number)
                places.setdefault(each, f"line {number}")
        meanings = _abbreviations(known, declared)
        plain = {each: _written_out(each, meanings) for each in places}
        places = {plain[each]: place for each, place in places.items()}
        spelt = spell_all(places, places.__getitem__, declared)
    words = {name: spelt.words[plain[each]] for name, each in known.items()}
    notes = spelt.notes if known else ["no word is known, so the closure holds only the empty word"]
    return Knowledge(spelt.unknowns, words, spelt.words[plain[word]], notes)


def _abbreviations(known: dict[str, str], declared: list[str]) -> dict[str, str]:
    """What each letter and each name of a word stands for. As in `x = x y`, the names may be only labels."""
    runs = {name: runs_in([word]) for name, word in known.items()}
    whole = {run for each in runs.values() for run in each}
    letters = set(declared) or whole.union(*map(LETTER.findall, whole))
    if any(name in runs[name] for name in known):
        return {}
    meanings, used = {letter: letter for letter in letters}, set[str]()
    for name, word in known.items():
        if name in used and name not in declared:
            raise InputError(
                f"'{name}' is used before it is defined; define it first, or list it in --unknowns"
            )
        used |= runs[name]
        if name not in declared and (name not in letters or name in whole):
            meanings[name] = f"({'' if word.strip() == '1' else _written_out(word, meanings)})"
    return meanings


def _written_out(word: str, meanings: dict[str, str]) -> str:
    def meaning(run: re.Match[str]) -> str:
        pieces = [run[0]] if run[0] in meanings else _pieces(run[0], set(meanings))
        return (
            " ".join(map(meanings.__getitem__, pieces)) if any(meanings[x] != x for x in pieces) else run[0]
        )

    if len(written := re.sub(NAME, meaning, word)) > MOST_EXPANDED + len(word):
        raise LimitError(f"the named words, written out, come to over {MOST_EXPANDED:,} characters")
    return written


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
        line = without_comment(composed(line)).strip()
        if line.lower().startswith("unknowns:"):
            yield number, "unknowns", line.partition(":")[2]
            continue
        if isinstance(content, str) and content.strip() == line and re.fullmatch(r"\[[^][]*,[^][]*\]", line):
            raise InputError(
                "this may be a list or a commutator; take the brackets off a list, or write w = [x,y]"
            )
        for piece in filter(str.strip, re.split("[,;]", with_commutators(line).strip("<>⟨⟩"))):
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
        self._warn(self.message)
        return Knowledge(
            natural_order(runs_in([self.message, *self.known.values()])), self.known, self.message
        )

    def _warn(self, message: str) -> None:
        """A slip in a name makes a new operation, and so can make a protocol look secure."""
        spellings: dict[str, str] = {}
        for name in sorted(self.meanings):
            if (other := spellings.setdefault(name.casefold(), name)) != name:
                remark(f"{other} and {name} differ only in case, and are taken to be different operations")
        words = [list(map(parts, word.split())) for word in (message, *self.known.values())]
        uses = Counter(name for word in words for name, _ in {(name, power > 0) for name, power in word})
        blocked = (name for word in words if len(word) > 1 or word is words[0] for name, _ in word)
        if lone := natural_order({name for name in blocked if uses[name] == 1}):
            remark(
                f"nothing can ever cancel {', '.join(lone)}, which no other word has; "
                "if one operation undoes another, say so, as in Da = Ea^-1"
            )


def _pieces(name: str, others: set[str]) -> list[str]:
    """Other names that spell this one. As a new operation, it could make a protocol look secure."""
    try:
        return Speller(others).split(name)
    except InputError:
        return []
