"""Following a GAP session, statement by statement."""

import re
from collections.abc import Iterator
from dataclasses import replace

from certify.audit.gap import printed as printing
from certify.audit.gap.library import BUILT_IN, CONSTANTS, Library, Question, is_group
from certify.audit.gap.memory import RECENT, Known, Memory, without_strings, words_in
from certify.audit.gap.transcript import OPENS, Exchange, Statement, exchanges
from certify.notation.gap import evaluate_gap
from certify.records.verdicts import CONFIRMED, FAILURES, OutOfScope, Verdict, brief, unaudited
from certify.support.errors import InputError

ASSIGNMENT = re.compile(r"([A-Za-z_][A-Za-z0-9_]*)\s*:=\s*")
PLAIN = re.compile(r"[A-Za-z0-9_\s,.()\[\]*/^+=-]*")
SIGNS = re.compile(r"[(\[]|[)\]]|\bin\b|=|<>")
CALL = re.compile(r"([\w@]+)\s*\(")
HOUSEKEEPING = re.compile(  # these print nothing, and change no answer
    r'quit|QUIT|(?:LogTo|START_TEST|SetName|SetInfoLevel|SetAssertionLevel)\s*\([\w\s,"]*\)'
)
FAREWELL = re.compile(r'STOP_TEST\s*\([\w\s,"]*\)')
OPERATORS = frozenset(["in", "not"])


class Session:
    """The state of GAP, as far as it is known."""

    def __init__(self, seed: int) -> None:
        self.memory, self.library = Memory(), Library(seed)
        self.functions = self.library.functions()
        self.vocabulary = {*self.functions, *BUILT_IN, *CONSTANTS, *OPERATORS}

    def verdicts(self, log: str) -> Iterator[Verdict]:
        """A verdict for each statement, but for definitions that are understood."""
        for exchange in exchanges(log):
            statements = [each for each in exchange.statements if not self.is_housekeeping(each)]
            outputs = self.outputs(statements, exchange)
            for statement, output in zip(statements, outputs, strict=True):
                if verdict := self.follow(statement, output, exchange.doubt):
                    yield replace(verdict, line=statement.line, question=brief(statement.text))

    @staticmethod
    def is_housekeeping(statement: Statement) -> bool:
        """Whether a statement asks nothing and defines nothing."""
        code = without_strings(statement.text)
        return bool(HOUSEKEEPING.fullmatch(code) or FAREWELL.fullmatch(code))

    def outputs(self, statements: list[Statement], exchange: Exchange) -> list[str | None]:
        """What each statement printed, where that can be told.

        A known function prints one value, but an unknown one may print any number of lines.
        """
        values, loud = exchange.values(), [each for each in statements if not each.silent]
        calls = (set(CALL.findall(without_strings(each.text))) for each in statements)
        unknown = sum(not called <= self.vocabulary for called in calls)
        if len(loud) == 1 and values and (not unknown or len(statements) == 1):
            values = [" ".join(values)]
        is_clear = len(values) == len(loud) and unknown <= 1
        shown = iter(values)
        return [next(shown) if is_clear and not each.silent else None for each in statements]

    def follow(self, statement: Statement, output: str | None, doubt: str | None) -> Verdict | None:
        """Judge one statement, and remember or forget what it assigns."""
        assignment = ASSIGNMENT.match(statement.text)
        name, expression = (
            (assignment[1], statement.text[assignment.end() :]) if assignment else (None, statement.text)
        )
        try:
            if doubt or name in RECENT or name in self.vocabulary:
                raise OutOfScope(doubt or f"{name} is given another meaning")
            known = self.evaluate(expression)
        except FAILURES as error:
            self.memory.distrust(statement.text, statement.line)
            return unaudited(OutOfScope(str(error)) if isinstance(error, InputError) else error)
        self.memory.bind(name, known)
        try:
            return None if statement.silent else self.judge(known, output, name, statement.line)
        except FAILURES as error:
            return unaudited(error)

    def judge(self, known: Known, output: str | None, name: str | None, line: int) -> Verdict | None:
        """The verdict on what was printed for a value. One that GAP has wrong is forgotten."""
        value, names = known.value, {"last", name or "last"}
        is_answer = isinstance(value, Question) or (isinstance(value, int) and bool(known.results))
        if output is None:
            if is_answer:
                raise OutOfScope("no output can be matched to this statement")
            return None
        if is_group(value) and (verdict := printing.wrong_size(value, output, self.library)):
            pass
        elif isinstance(value, Question):
            verdict, value = printing.judge_question(value, output, self.library)
            verdict = replace(verdict, results=verdict.results + known.results)
            self.memory.known.update(dict.fromkeys(names, replace(known, value=value)))
        elif isinstance(value, int) and is_answer:
            verdict = printing.judge_number_or_truth(value, known.results, output)
        elif not printing.echoes(value, output):
            verdict = unaudited(OutOfScope("GAP shows another value than the one that was read here"))
        elif name or is_group(value):
            return None
        else:
            raise OutOfScope("this is no question that has a certificate")
        if verdict.verdict != CONFIRMED:
            same = {other for other, held in self.memory.known.items() if held.value is known.value}
            self.memory.forget(names | (same if is_group(known.value) else set()), line)
        return verdict

    def evaluate(self, expression: str) -> Known:
        """The right value of an expression, all of whose parts must be understood."""
        words = words_in(expression)
        if OPENS.intersection(words) or "->" in expression:
            raise OutOfScope("loops, conditions and functions are not followed")
        for word in words:
            if word in self.memory.lost:
                raise OutOfScope(
                    f"it depends on {brief(word, 40)}, which is not known after line {self.memory.lost[word]}"
                )
        for word in words:
            if word not in self.vocabulary and word not in self.memory.known:
                raise OutOfScope(f"{brief(word, 40)} is neither in scope nor defined in this log")
        if not PLAIN.fullmatch(expression.replace("<>", "=")):
            raise OutOfScope("this kind of statement is out of scope")
        used = {word: self.memory.known[word] for word in words if word in self.memory.known}
        self.library.results = [result for known in used.values() for result in known.results]
        value = self.value(expression, {word: known.value for word, known in used.items()})
        return Known(value, tuple(dict.fromkeys(self.library.results)))

    def value(self, expression: str, names: dict[str, object]) -> object:
        """`not`, `in`, `=` and `<>` bind least tightly, and the notation's reader does the rest."""
        if negation := re.match(r"\s*not\b", expression):
            truth = self.value(expression[negation.end() :], names)
            if not isinstance(truth, bool):
                raise OutOfScope("not needs a truth value")
            return not truth
        depth, outermost, enclosed = 0, None, expression.lstrip().startswith("(")
        for sign in SIGNS.finditer(expression):
            depth += (sign[0] in "([") - (sign[0] in ")]")
            if depth == 0 and sign[0] in ("in", "=", "<>"):
                outermost = sign
            enclosed = enclosed and (depth > 0 or not expression[sign.end() :].strip())
        if outermost:
            left, right = (
                self.value(side, names)
                for side in (expression[: outermost.start()], expression[outermost.end() :])
            )
            if outermost[0] == "in":
                return self.library.contains(right, left)
            return self.library.equal(left, right) == (outermost[0] == "=")
        if re.search(r"\b(?:in|not)\b|=|<>", expression):
            if not enclosed:
                raise OutOfScope("a comparison inside another expression is out of scope")
            return self.value(expression.strip()[1:-1], names)
        return evaluate_gap(expression, names, self.functions)
