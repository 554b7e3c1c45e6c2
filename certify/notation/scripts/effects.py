"""What a program's statement may have done, when it cannot be evaluated here."""

import re
from collections.abc import Mapping

from certify.notation.cycles import NAME
from certify.notation.formulas.typography import STRING
from certify.notation.text import UnknownFunction
from certify.notation.values.functions import FUNCTIONS

QUERY = re.compile(
    r"(?:Group)?Order|Size|Length|Print\w*|Display|View|Is[A-Z]\w*|Nr\w+|Orbit\w*|StructureDescription"
    r"|print|len|order|cardinality|is_\w+|orbits?"
)
GIVES_A_GROUP = re.compile(
    r"(?i)group|stabili|centr[ae]|center|normal|closure|intersection|action|image|kernel|product|socle|core"
    r"|^(?:sub|ncl|quo|Sym|Alt|P[SG]L)$"
)
CHANGES_A_LIST = re.compile(
    r"\b(?:Add|AddSet|Append|Remove|Unbind|Sort|Include|Exclude|Prune|UniteSet|AppendTo|PrependTo|del)\b"
    r"|\.(?:append|extend|insert|pop|remove|clear|sort|reverse)\b|\(\s*+~"
)
TARGET = re.compile(
    rf"(?<![\w.])({NAME})\s*+((?:\[[^][]*+\]\s*+|\.\w++\s*+){{0,9}}+)(?:\.?<[^<>]*+>\s*+)?"
    r"(?:(?:[-+*/^]|cat|join)?:?=(?!=)|,(?=[\w\s,]{0,200}+:?=))"
)


class Unread:
    """The signs that can be seen without parsing. `names` are those defined before the statement."""

    def __init__(self, statement: str, error: Exception, names: Mapping[str, object]) -> None:
        self.is_well_formed = isinstance(error, UnknownFunction)
        self.code, self.names = re.sub(STRING, '""', statement), names
        self.called = set(re.findall(rf"(?<!\w)({NAME})\s*+[(\[<]", self.code)) - names.keys()

    def is_query(self) -> bool:
        """Whether all that is unknown in it is questions, such as Size, which give no group."""
        foreign = self.called - FUNCTIONS.keys()
        return self.is_well_formed and bool(foreign) and all(map(QUERY.fullmatch, foreign))

    def may_give_group(self) -> bool:
        """Whether it calls something that looks as if it built a group."""
        return not self.is_query() and any(map(GIVES_A_GROUP.search, self.called))

    def spoilt(self, equals_assigns: bool) -> list[str]:
        """The names that it assigns to, and the lists that it may change, under all their names."""
        outside_brackets = re.sub(r"\([^()]*\)", "()", self.code)
        targets = TARGET.findall(outside_brackets) if equals_assigns or ":=" in self.code else []
        assigned = [name for name, part in targets if not part or name in self.names]
        touched = re.findall(NAME, self.code) if CHANGES_A_LIST.search(self.code) else assigned
        lists = {id(self.names[name]) for name in touched if isinstance(self.names.get(name), list)}
        aliases = [name for name, value in self.names.items() if id(value) in lists] if lists else []
        return list(dict.fromkeys(assigned + aliases))
