"""Following a GAP session, statement by statement."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from certify.audit.gap import printed as printing
from certify.audit.gap.functions import FUNCTIONS, Asker
from certify.audit.gap.functions.objects import ACTIONS
from certify.audit.gap.functions.values import Choice, is_group
from certify.audit.gap.memory import RECENT, Known, Memory
from certify.audit.gap.transcript import printed_values, prompted, unrunnable
from certify.groups.permutation import Permutation
from certify.notation.gap import Functions, value_of
from certify.notation.scripts.sessions import Exchange
from certify.notation.scripts.statements import statements
from certify.notation.scripts.syntax import Footprint, Statement
from certify.notation.scripts.vocabulary import HARMLESS, prints
from certify.notation.systems import GAP
from certify.notation.values.scope import Unknown
from certify.records.verdicts import CONFIRMED, FAILURES, OutOfScope, Verdict, brief, unaudited
from certify.support.errors import InputError
from certify.support.time_limit import time_limit

BUILT_IN = frozenset(  # the notation's reader has these, with GAP's own generators
    [
        *("SymmetricGroup", "AlternatingGroup", "CyclicGroup", "DihedralGroup", "MathieuGroup", "PSL", "PGL"),
        *("ProjectiveSpecialLinearGroup", "ProjectiveGeneralLinearGroup", "PermList", "Concatenation"),
    ]
)
CONSTANTS = frozenset(["true", "false", "IsPermGroup", *ACTIONS])
HOUSEKEEPING = re.compile(  # these print nothing, and change no answer
    r'quit|QUIT|(?:LogTo|START_TEST|STOP_TEST|SetName|SetInfoLevel|SetAssertionLevel)\s*\((?:[\w\s,]|"[^"]*")*\)'
)


class Session:
    """The state of GAP, as far as it is known."""

    def __init__(self, seed: int, seconds: float | None = None) -> None:
        self.ask, self.seconds = Asker(seed), seconds
        self.functions: Functions = {"not": negation} | {
            name: partial(self.ask.call, name) for name in FUNCTIONS
        }
        self.vocabulary = {*self.functions, *BUILT_IN, *CONSTANTS}
        self.memory = Memory(self.vocabulary)

    def verdicts(self, log: str) -> Iterator[Verdict]:
        """A verdict for each statement, but for definitions that are understood."""
        for exchange in prompted(log):
            found = [
                each
                for each in statements(exchange.typed, GAP)
                if not HOUSEKEEPING.fullmatch(each.text.string)
            ]
            gave_values = len(printed_values(exchange)) == sum(each.ending == ";" for each in found)
            gave_values &= not any(prints(name) for each in found for name in each.footprint.mentioned)
            for statement, output in zip(found, self.outputs(found, exchange), strict=True):
                line = statement.text.position()[0]
                if gave_values and statement.ending == ";" and not statement.is_block:
                    self.know_as_functions(statement.footprint)
                if exchange.has_failed:  # a procedure that is called for a value fails only after its work
                    statement.footprint.procedures |= statement.footprint.called
                doubt = (
                    unrunnable(exchange) or exchange.doubt or (None if statement.ending else "a ; is missing")
                )
                if verdict := self.follow(statement, output, doubt, line):
                    yield replace(verdict, line=line, question=brief(" ".join(statement.text.string.split())))

    def outputs(self, found: list[Statement], exchange: Exchange) -> list[str | None]:
        """What each statement printed, where that can be told. One's text may run into another's."""
        values, loud = printed_values(exchange), [each for each in found if each.ending != ";;"]
        is_quiet = all(self.prints_only_its_value(each) for each in found)
        if len(loud) == 1 and values and (is_quiet or len(found) == 1):
            values = [" ".join(values)]
        is_clear = len(values) == len(loud) and (is_quiet or len(found) == 1)
        shown = iter(values)
        return [next(shown) if is_clear and each.ending != ";;" else None for each in found]

    def prints_only_its_value(self, statement: Statement) -> bool:
        """Whether all that it calls is known to print nothing."""
        footprint = statement.footprint
        is_known = all(
            not isinstance(self.memory.names.get(name), Unknown) and self.memory.power(name) == HARMLESS
            for name in footprint.called
        )
        return is_known and not statement.is_block and not any(map(prints, footprint.mentioned))

    def follow(
        self, statement: Statement, output: str | None, doubt: str | None, line: int
    ) -> Verdict | None:
        """Judge one statement, and remember or forget what it assigns."""
        name = next(iter(statement.names), None)
        try:
            if doubt or name in RECENT or name in self.vocabulary:
                raise OutOfScope(doubt or f"{name} is given another meaning")
            with time_limit(self.seconds):
                known = self.evaluate(statement)
        except FAILURES as error:
            self.pass_over(statement, None if doubt else output, line)
            return unaudited(OutOfScope(str(error)) if isinstance(error, InputError) else error)
        self.memory.bind(name, known)
        try:
            with time_limit(self.seconds):
                return None if statement.ending == ";;" else self.judge(known, output, name, line)
        except FAILURES as error:
            return unaudited(OutOfScope(str(error)) if isinstance(error, InputError) else error)

    def know_as_functions(self, footprint: Footprint) -> None:
        """What gave a value is no procedure, if it is GAP's own and had no text to run or to print."""
        if not (footprint.strings or footprint.called & self.memory.names.keys()):
            footprint.procedures -= footprint.called

    def pass_over(self, statement: Statement, output: str | None, line: int) -> None:
        """Forget what may have changed. A group or permutation that GAP printed stands in for the value."""
        footprint, name = statement.footprint, next(iter(statement.names), None)
        is_value = output is not None and not (statement.is_block or any(map(prints, footprint.mentioned)))
        if is_value:
            self.know_as_functions(footprint)
        is_plain = footprint.assigned == set(statement.names) and not footprint.stores
        is_plain &= name is not None or not footprint.called & self.memory.names.keys()
        self.memory.distrust(footprint, line)
        if output is None or not (is_value and is_plain) or name in self.vocabulary:
            return
        with suppress(*FAILURES):
            value = printing.literal(output)
            if isinstance(value, Permutation) or is_group(value):
                self.memory.give(["last", name or "last"], Known(value))

    def judge(self, known: Known, output: str | None, name: str | None, line: int) -> Verdict | None:
        """The verdict on what was printed for a value. One that GAP has wrong is forgotten."""
        value, names = known.value, {"last", name or "last"}
        is_answer = (
            isinstance(value, Choice) or known.is_asked or (isinstance(value, int) and bool(known.results))
        )
        self.ask.results = list(known.results)
        if output is None:
            if is_answer:
                raise OutOfScope("no output can be matched to this statement")
            return None
        if verdict := printing.wrong_size(value, output, self.ask):
            pass
        elif is_answer:
            verdict, value = printing.judge_printed(value, output, self.ask)
            if value is not known.value:
                self.memory.give(names, Known(value, verdict.results[::-1]))
        elif not printing.echoes(value, output):
            verdict = unaudited(OutOfScope("GAP shows another value than the one that was read here"))
        elif name or is_group(value):
            return None
        else:
            raise OutOfScope("this is no question that has a certificate")
        if verdict.verdict != CONFIRMED:
            same = {other for other, held in self.memory.names.items() if held is known.value}
            self.memory.distrust(Footprint(assigned=names | (same if is_group(known.value) else set())), line)
        return verdict

    def evaluate(self, statement: Statement) -> Known:
        """The right value of a statement, all of whose parts must be understood."""
        names, footprint = self.memory.names, statement.footprint
        if statement.is_block or footprint.has_function:
            raise OutOfScope("loops, conditions and functions are not followed")
        words = sorted(footprint.mentioned, key=statement.text.string.find)
        for word in words:
            if isinstance(lost := names.get(word), Unknown):
                raise OutOfScope(f"it depends on {brief(word, 40)}, {lost.error}")
        for word in words:
            if word not in self.vocabulary and word not in names:
                raise OutOfScope(f"{brief(word, 40)} is neither in scope nor defined in this log")
        if isinstance(statement.expression, InputError) or footprint.strings or footprint.stores:
            raise OutOfScope("this kind of statement is out of scope")
        inherited = [result for word in words for result in self.memory.results.get(word, ())]
        self.ask.results = list(inherited)
        value = value_of(statement, {name: name for name in ACTIONS} | names, self.functions)
        return Known(value, tuple(dict.fromkeys(self.ask.results)), len(self.ask.results) > len(inherited))


def negation(truth: object) -> bool:
    """GAP's `not`."""
    if not isinstance(truth, bool):
        raise OutOfScope("not needs a truth value")
    return not truth
