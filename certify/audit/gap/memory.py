"""The names of a session: those whose values are known, and those that something may have changed."""

import re
from dataclasses import dataclass

from certify.audit.gap.library import is_group
from certify.audit.gap.transcript import LITERAL
from certify.groups.permutation import Permutation
from certify.records.result import Result

WORD = re.compile(r"(?:[\w@]|\\.)++")
TARGET = re.compile(rf"\bfor\s+({WORD.pattern})|\bUnbind\s*\(\s*({WORD.pattern})|({WORD.pattern})\s*:=")
KEYWORDS = "function|rec|if|then|elif|else|while|do|repeat|until|in|not|and|or|return|mod"
LOWER_CASE_CALL = re.compile(rf"(?<![\w@])(?!(?:{KEYWORDS})\b)([a-z]\w*)\s*\(")
RUNS_ANYTHING = re.compile(
    r"(?:Re[a-z]*read|Read)(?!Line|Byte|All|CSV)\w*|READ\w*|Eval\w*|Test|TestDirectory|Edit|\w*Global\w*"
    r"|\w*_GVAR|Assign\w*|\w*Variables"
)
SETTER = re.compile(r"Set(?!Name$)[A-Z]|Setter|Reset[A-Z]|Use[A-Z]|Install[A-Z]")
RECENT = ("last", "last2", "last3")


@dataclass(frozen=True)
class Known:
    """A value, and the verified results that it was made from."""

    value: object
    results: tuple[Result, ...] = ()


def without_strings(text: str) -> str:
    """A statement with its strings emptied."""
    return re.sub(LITERAL, '""', text)


def words_in(text: str) -> list[str]:
    """The names and keywords in a statement, each once."""
    return [word for word in dict.fromkeys(WORD.findall(without_strings(text))) if not word.isdigit()]


def targets_in(code: str) -> set[str]:
    """The names that some code assigns to."""
    return {name for found in TARGET.findall(code) for name in found if name}


class Memory:
    """When in doubt it forgets, so that a value in `known` is the one that GAP had."""

    def __init__(self) -> None:
        self.known: dict[str, Known] = {}
        self.lost: dict[str, int] = {}  # the line on which each other name was last assigned or forgotten
        self.exposed: set[str] = set()  # to the session's own functions, any of which may be called later
        self.assignable: set[str] = set()  # by those functions
        self.has_setter = False  # whether one of them sets attributes, which could be false
        self.foreign = False  # whether code has been read that the log does not show

    def bind(self, name: str | None, known: Known) -> None:
        """Record the value of a statement, under its name if it is an assignment."""
        for newer, older in (RECENT[1:], RECENT[:2]):
            self.known.pop(older, None)
            if newer in self.known:
                self.known[older] = self.known[newer]
        for each in ("last", name) if name else ("last",):
            self.known[each] = known
            self.lost.pop(each, None)

    def forget(self, names: set[str], line: int) -> None:
        """Give up these names."""
        for name in names:
            self.known.pop(name, None)
            self.lost[name] = line

    def distrust(self, text: str, line: int) -> None:
        """Forget whatever a statement that was not followed may have changed."""
        code = without_strings(text)
        words, targets = set(words_in(code)), targets_in(code)
        if body := re.search(r"(?:\bfunction\b|->).*", code):
            self.exposed.update(words_in(body[0]))
            self.assignable |= targets_in(body[0])
        self.foreign = self.foreign or any(map(RUNS_ANYTHING.fullmatch, words))
        unseen = set(LOWER_CASE_CALL.findall(code)) - self.lost.keys() - targets  # defined before the log
        reached = [known.value for name, known in self.known.items() if name in words or name in self.exposed]
        changes_lists = any(map(is_mutable, reached))  # then all go, as names may share or nest lists
        sets_attributes = "!" in code or any(map(SETTER.match, words)) or self.has_setter
        self.has_setter = self.has_setter or (sets_attributes and body is not None)
        doomed = {
            name
            for name, known in self.known.items()
            if self.foreign
            or unseen
            or name in self.assignable
            or (changes_lists and is_mutable(known.value))
            or (sets_attributes and not isinstance(known.value, int | Permutation))
        }
        self.forget(doomed | targets | set(RECENT), line)


def is_mutable(value: object) -> bool:
    """Whether GAP can change the value in place."""
    return not (isinstance(value, int | Permutation) or is_group(value))
