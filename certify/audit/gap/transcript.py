"""Cutting a log into what was typed and what GAP printed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

PROMPT = re.compile(r"[ \t]*(gap|brk(?:_[0-9]+)?)> ?")
CONTINUATION = re.compile(r"[ \t]*>(?: |$)")
DIRECTIVE = re.compile(r"#@(if|fi|exec)\b(.*)")  # of a .tst file
ERROR = re.compile(r"\s*(?:Error\b|Syntax error\b)")
ASIDE = re.compile(r"\s*(?:#|```|$)")
LITERAL = r'"""[\s\S]*?"""|"(?:[^"\\]|\\.)*+"|' + r"'(?:[^'\\]|\\.+?)'"
TOKEN = re.compile(rf"#.*|{LITERAL}|(?:[\w@]|\\.)++|;;?|\"")
LOGGING = re.compile(r"(?:Input|Output)?LogTo\b")  # run again, it would overwrite the log
OPENS = frozenset(["function", "if", "do", "repeat"])
CLOSES = frozenset(["end", "fi", "od", "until"])


@dataclass(frozen=True)
class Statement:
    """One statement on one line, without its comments and its semicolons."""

    line: int
    text: str
    silent: bool  # it ended in two semicolons


@dataclass
class Exchange:
    """The statements typed at one prompt, and the lines printed before the next."""

    line: int
    doubt: str | None = None  # why none of it can be relied on
    unrunnable: str | None = None  # why it is not typed again
    typed: list[tuple[int, str]] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    printed: list[str] = field(default_factory=list)
    unfinished: list[str] = field(default_factory=list)  # the pieces of the statement being typed
    start: int = 0  # the line of that statement
    depth: int = 0  # of its blocks
    held: str = ""  # a line whose last word or string goes on in the next

    def is_open(self) -> bool:
        """Whether GAP would wait for more."""
        return bool(self.unfinished or self.held)

    def type(self, line: int, text: str) -> None:
        """Take one more line of input."""
        self.typed.append((line, text))
        text, self.held = self.held + text, ""
        if text.endswith("\\") and "#" not in text:
            self.held = text[:-1]
            return
        position = 0
        for token in TOKEN.finditer(text):
            word = token[0]
            self.depth = max(0, self.depth + (word in OPENS) - (word in CLOSES))
            if word == '"':
                self.doubt = "a string is not closed on its line"
            elif word[0] == "#":
                text = text[: token.start()]
            elif word[0] == ";" and not self.depth:
                self._add(line, text[position : token.start()])
                self.finish(silent=word == ";;")
                position = token.end()
        self._add(line, text[position:])

    def _add(self, line: int, piece: str) -> None:
        if piece.strip():
            self.start = self.start if self.unfinished else line
            self.unfinished.append(piece.strip())

    def finish(self, silent: bool) -> None:
        """End the statement."""
        if self.unfinished:
            self.statements.append(Statement(self.start, " ".join(self.unfinished), silent))
        self.unfinished = []

    def show(self, text: str) -> None:
        """Take one more line of output."""
        if ERROR.match(text):
            self.doubt = "GAP reported an error"
        if not ASIDE.match(text):
            self.printed.append(text.rstrip())

    def closed(self) -> "Exchange":
        """The exchange, now that nothing more belongs to it."""
        if self.is_open():
            self.unrunnable = "the statement is not finished"
            self.doubt = self.doubt or self.unrunnable
            self._add(self.line, self.held)
            self.finish(silent=False)
        return self

    def values(self) -> list[str]:
        """What was printed, with the lines of each wrapped value joined."""
        values: list[list[str]] = []
        depth, goes_on = 0, False
        for line in self.printed:
            if not (goes_on or depth > 0):
                values.append([])
            goes_on = line.endswith(("\\", "*", "^"))
            values[-1].append(line[:-1].lstrip() if line.endswith("\\") else line.strip() + " ")
            depth += sum(map(line.count, "([<")) - sum(map(line.count, ")]>"))
        return ["".join(parts).strip() for parts in values]


def exchanges(log: str) -> Iterator[Exchange]:
    """The exchanges of a log. What stands before the first prompt, such as GAP's banner, is passed over."""
    current, conditions = Exchange(0), 0
    for number, line in enumerate(log.split("\n"), 1):
        prompt, directive = PROMPT.match(line), DIRECTIVE.match(line)
        if prompt or directive:
            yield current.closed()
            current = Exchange(number)
        if directive:
            conditions = max(0, conditions + (directive[1] == "if") - (directive[1] == "fi"))
            if directive[1] == "exec":
                current.doubt = "the file has this run without showing what it prints"
                current.type(number, directive[2] + ";")
        elif prompt:
            if prompt[1] != "gap":
                current.doubt = current.unrunnable = "names may have other values in a break loop"
            elif conditions:
                current.doubt = current.unrunnable = "whether this is run depends on a condition"
            if not line[prompt.end() :].lstrip().startswith("?"):
                current.type(number, line[prompt.end() :])
        elif (more := CONTINUATION.match(line)) and (current.is_open() or not current.printed):
            current.type(number, line[more.end() :])
        elif current.is_open() and not (current.statements or current.printed or ERROR.match(line)):
            current.type(number, line)  # pasted lines have no prompt
        elif current.line:
            current.show(line)
    yield current.closed()


def typed_lines(log: str) -> tuple[list[str], list[tuple[int, str]]]:
    """What to type again, each on its own line; and the lines of what is left out, with the reason."""
    lines, skipped = [""] * (log.count("\n") + 1), []
    for exchange in exchanges(log):
        if exchange.unrunnable:
            skipped += [(exchange.line, exchange.unrunnable)] * bool(exchange.statements)
        elif not any(LOGGING.match(each.text) for each in exchange.statements):
            for line, text in exchange.typed:
                lines[line - 1] = text
    return lines, skipped
