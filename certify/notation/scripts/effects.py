"""What a statement that is not understood may have changed.

It can change the names that it assigns, the lists that it can reach, and what is reached by the functions
that it calls. A function that is not known can also follow text: to a name, or to a file that does anything.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from certify.groups.permutation import Group
from certify.notation.scripts.syntax import OWN_LIST, Footprint
from certify.notation.scripts.vocabulary import CONFINED, FOREIGN, HARMLESS, power_of
from certify.notation.systems import GAP, MAGMA, MATHEMATICA
from certify.notation.values.functions import OwnGenerators
from certify.notation.values.scope import Builtin, Unknown

FILE_NAME = re.compile(r"\S*(?:/\S*|\.[a-z]{1,4})")
DEFAULT_NAME = re.compile("[fFx]_?[0-9]+")  # of generators in GAP, which it binds on request


@dataclass
class Reach:
    """All that a statement can get at. A value that it makes may keep hold of the same."""

    power: int = HARMLESS
    values: dict[int, object] = field(default_factory=dict)  # by id
    code: Footprint = field(default_factory=Footprint)  # of the functions, which look their names up late
    is_procedure: bool = False  # whether a foreign function is called for its effect
    is_made: bool = False  # whether it draws on a value that is not known

    def parts(self) -> list[object]:
        """The values, and all that is inside them."""
        return list(_parts(tuple(self.values.values())))

    def strings(self) -> list[str]:
        """The text among them."""
        return [each for each in self.parts() if isinstance(each, str)]


def _parts(value: object) -> Iterator[object]:
    """The value and all that is inside it, each once."""
    waiting, seen = [value], set()
    while waiting:
        if type(value := waiting.pop()) is not int and id(value) not in seen:
            seen.add(id(value))
            yield value
            waiting += value.values() if isinstance(value, dict) else ()
            waiting += value if isinstance(value, list | tuple) else ()


class Effects:
    """Follows what the unknown names of a program may hold, so as to tell what a statement may change."""

    def __init__(self, names: dict[str, object], language: str, functions: set[str]) -> None:
        self.names, self.language, self.functions = names, language, functions
        self.kept: dict[str, Reach] = {}  # for each unknown name
        self.has_unseen_code = False

    def power(self, name: str) -> int:
        """How much may be changed by calling what a name stands for. A final dot means storing into it."""
        value = self.names.get(name.rstrip("."), Builtin(name))
        if isinstance(value, Unknown):
            return self.kept.get(name.rstrip("."), Reach(FOREIGN)).power
        if not isinstance(value, Builtin):
            return HARMLESS
        if name.endswith("."):
            return FOREIGN
        return HARMLESS if value.name in self.functions else power_of(value.name, self.language)

    def reach(self, footprint: Footprint) -> Reach:
        """What the statement can get at, through any number of unknown names."""
        reach = Reach(CONFINED if footprint.stores else HARMLESS, {id(s): s for s in footprint.strings})
        code, own = reach.code, footprint.assigned | footprint.parameters
        waiting = [footprint]
        while waiting:
            seen = waiting.pop()
            for attribute in "deferred", "procedures", "called", "parameters":
                getattr(code, attribute).update(getattr(seen, attribute))
            for name in seen.mentioned & self.names.keys():
                held, is_handed = self.names[name], seen.handed is None or name in seen.handed
                items = held if isinstance(held, list) and not is_handed else [held]
                reach.values |= {id(each): each for each in items if not isinstance(each, Unknown | Builtin)}
            for name in seen.mentioned - code.mentioned:
                code.mentioned.add(name)
                value = self.names.get(name)
                if isinstance(value, Unknown) and (kept := self.kept.get(name)):
                    reach.values |= kept.values
                    reach.is_made = True
                    waiting.append(kept.code)
                    code.has_function |= kept.code.has_function
                if value is not None or name not in own | seen.parameters | {OWN_LIST}:
                    reach.power = max(reach.power, self.power(name))
        code.has_function |= footprint.has_function
        for (
            name
        ) in code.procedures:  # one that the statement itself names may be any of those that it reaches
            is_own = name.rstrip(".") in (own | code.parameters) - self.names.keys() or name in own
            is_own |= name.isidentifier() and name not in code.mentioned
            reach.is_procedure |= (reach.power if is_own else self.power(name)) == FOREIGN
        spelt = _words(reach.strings()) & {*self.names, OWN_LIST} if reach.power == FOREIGN else set()
        if spelt <= code.mentioned and (not spelt or footprint.handed is None):
            return reach
        return self.reach(replace(footprint, mentioned=footprint.mentioned | spelt, handed=None))

    def changes_anything(self, reach: Reach) -> bool:
        """Whether code may have been run that the text does not show."""
        if reach.power < FOREIGN and not reach.is_procedure:
            return False
        strings = reach.strings()
        is_setting = any(name[-1] == "." and self.power(name) == FOREIGN for name in reach.code.procedures)
        if reach.is_procedure and (strings or is_setting or self.has_unseen_code):
            return True
        is_users = any(
            name[0].islower() and name not in self.names
            for name in reach.code.procedures & reach.code.mentioned
        )
        return self.language == GAP and (is_users or any(map(FILE_NAME.fullmatch, strings)))

    def changed(self, footprint: Footprint, reach: Reach) -> set[str]:
        """The names that may now have another value."""
        if footprint.only_defines:
            return set(footprint.assigned)
        changed = footprint.assigned | reach.code.deferred
        known = {name: v for name, v in self.names.items() if not isinstance(v, Unknown | Builtin)}
        if self.changes_anything(reach):
            self.has_unseen_code = True
            stored = {name[:-1] for name in reach.code.procedures if name[-1] == "."}
            return changed | known.keys() | stored
        if reach.power == HARMLESS or self.language == MAGMA:  # whose calls change only names marked with ~
            return changed
        if reach.power == FOREIGN:
            changed |= known.keys() & _words(each for each in reach.strings() if "=" in each)
        if reach.is_procedure and reach.is_made and self.language == GAP:
            changed.update(filter(DEFAULT_NAME.fullmatch, known))
        if self.language == MATHEMATICA:
            return changed | (known.keys() & reach.code.mentioned)
        return changed | self.holding(known, reach)

    def holding(self, known: dict[str, object], reach: Reach) -> set[str]:
        """The names whose values hold a list that is reached. A group of SymPy's hands out its own list."""
        reached = reach.parts()
        changing = (list, dict, Group) if OWN_LIST in reach.code.mentioned else (list, dict)
        touched = {_identity(each) for each in reached if isinstance(each, changing)}
        return {
            name for name in known if touched and touched.intersection(map(_identity, _parts(known[name])))
        }

    def forget(self, footprint: Footprint, reach: Reach, unknown: Callable[[str], Unknown]) -> list[str]:
        """Make unknown all that may have changed, and return those names."""
        changed = sorted(self.changed(footprint, reach))
        code = (
            reach.code if reach.code.has_function else Footprint(mentioned=reach.code.mentioned & {OWN_LIST})
        )
        filled = [] if footprint.only_defines or reach.power == HARMLESS else footprint.mentioned
        for name in {*changed, *filled}:  # it may hold what it held, or anything that was within reach
            before = self.names.get(name)
            if isinstance(before, Unknown):
                power = reach.power if name in changed else HARMLESS
                self.kept[name] = _joined(Reach(power, reach.values, code), self.kept.get(name, Reach()))
            elif name in changed:
                self.kept[name] = Reach(reach.power, reach.values | {id(before): before}, code)
        self.names.update({name: unknown(name) for name in changed})
        return changed


def _joined(first: Reach, second: Reach) -> Reach:
    code = Footprint(has_function=first.code.has_function or second.code.has_function)
    for attribute in "mentioned", "deferred", "procedures", "called", "parameters":
        setattr(code, attribute, getattr(first.code, attribute) | getattr(second.code, attribute))
    return Reach(max(first.power, second.power), first.values | second.values, code)


def _words(strings: Iterable[str]) -> set[str]:
    return set(re.findall(r"\.generators|\w+", " ".join(strings)))


def _identity(value: object) -> int:
    return id(value.group if isinstance(value, OwnGenerators) else value)
