"""Cutting a session's log into what was typed and what the system printed."""

import re
from dataclasses import dataclass, field

from certify.notation.scripts.tokens import COMMENT, STRING, block_step, bracket_step, tokens
from certify.notation.systems import GAP, MAGMA, MATHEMATICA, PYTHON
from certify.notation.text import Text

PROMPT = {
    GAP: r"(?:gap|brk(?:_[0-9]+)?)> ?",
    MAGMA: r"(?:Magma )?>(?!>) ?",
    MATHEMATICA: r"In\[[0-9]+\]:= ?",
    PYTHON: r"(?:>>>|sage:|In ?\[[0-9 ]*\]:) ?",
}
CONTINUATION = {GAP: r">(?: |$)", MAGMA: r"[a-z|]*>(?!>) ?", MATHEMATICA: "(?!)", PYTHON: r"\.{3,4}:?(?: |$)"}
ERROR = re.compile(r"Error, |Syntax error|^\s*(?:\w*Error\b|Traceback|(?:Runtime|User) error|\w+::\w+:)")
DIRECTIVE = re.compile(r"#@(if|fi|exec)\b")  # of GAP's .tst files
ASIDE = re.compile(r"\s*(?:#|```|$)")
LOOKS_TYPED = {GAP: r"\w++\s*+:=|[^#]*;\s*(?:#.*)?$", MAGMA: r"\w++\s*+(?:<[^<>]*>\s*+)?:=|.*;\s*$"}
FAILED = "the system reported an error"
CONDITIONAL = "whether this is run depends on a condition"
UNSHOWN = "the file has this run without showing what it prints"


@dataclass
class Exchange:
    """The lines typed at one prompt, and those printed before the next."""

    log: Text
    language: str
    prompt: str = ""
    line: int = 1
    doubt: str | None = None  # why none of it can be relied on
    typed_lines: list[tuple[int, int]] = field(default_factory=list)
    printed_lines: list[tuple[int, int]] = field(default_factory=list)
    depth: int = 0
    last: str = ";"  # token
    awaits_reply: bool = False
    has_failed: bool = False
    may_print_code: bool = False

    @property
    def typed(self) -> Text:
        """The input, without its prompts."""
        return self.log.pieces(self.typed_lines)

    @property
    def printed(self) -> Text:
        """The output."""
        return self.log.pieces(self.printed_lines).sub(r"\A\s*Out ?\[[0-9]+\][=:]", "").strip()

    def is_open(self) -> bool:
        """Whether the system would wait for more."""
        return self.depth > 0 or (self.language in LOOKS_TYPED and self.last not in (";", ";;"))

    def type(self, start: int, end: int) -> None:
        """Take one more line of input."""
        self.typed_lines.append((start, end))
        for token in tokens(self.log.string[start:end].rstrip(), self.language):
            step = block_step(token, self.last, self.language)
            self.depth = max(0, self.depth + (step if self.language in LOOKS_TYPED else bracket_step(token)))
            self.awaits_reply |= token.text == ";" and not self.depth
            self.may_print_code |= token.kind == "string" or token.text in ("Print", "Display", "print")
            self.last = token.text


def is_session(text: Text, language: str) -> bool:
    """Whether a line begins with a prompt, outside any string or comment."""
    prompt = rf"(?m)^[ \t]*+{PROMPT[language]}"
    if language in LOOKS_TYPED:  # a lone > may also be a sign
        prompt = r"(?m)^[ \t]*+(?:gap>|Magma >|> *+\w++ *+(?:<[^<>]*> *+)?:=)|\A\s*+>"
    if not re.search(prompt, text.string):
        return False
    return bool(re.search(prompt, re.sub(f"{COMMENT[language]}|{STRING[language]}", '""', text.string)))


def exchanges(log: Text, language: str) -> list[Exchange]:
    """The exchanges. The first has no prompt, and holds what stands before any."""
    found, conditions = [Exchange(log, language)], 0
    at_start = re.compile(rf"[ \t]*+(?:({PROMPT[language]})|{CONTINUATION[language]})")
    for number, line in enumerate(re.finditer(".*\n|.+", log.string), 1):
        current, (start, end) = found[-1], line.span()
        marked = at_start.match(line[0])
        if not marked and language == GAP and current.prompt and not current.is_open():
            # GAP does not end a line that was left unfinished before it prompts.
            is_commented = re.match(r"[\s#]*+gap>", line[0]) and not current.may_print_code
            marked = None if is_commented else re.search(f"({PROMPT[GAP]})", line[0])
            _unprompted(found, start, start + marked.start() if marked else start, is_output=True)
        if directive := DIRECTIVE.match(line[0]):
            conditions = max(0, conditions + (directive[1] == "if") - (directive[1] == "fi"))
            found.append(Exchange(log, language, "#@", number, UNSHOWN))
            found[-1].type(start + directive.end() if directive[1] == "exec" else end, end)
            found[-1].last = ";"
        elif marked:
            goes_on = current.is_open() and (language == MAGMA or not marked[1])
            if not goes_on and (marked[1] or current.printed_lines or not current.prompt):
                found.append(
                    Exchange(log, language, marked[0].strip(), number, CONDITIONAL if conditions else None)
                )
            found[-1].type(start + marked.end(), end)
        else:
            _unprompted(found, start, end)
    _doubt_printed_prompts(found)
    return found


def _unprompted(found: list[Exchange], start: int, end: int, is_output: bool = False) -> None:
    """Lines that were pasted have no prompt, so a line that finishes a statement or is one was typed."""
    current = found[-1]
    line, language = current.log.string[start:end], current.language
    if ERROR.search(line) and current.prompt:
        current.doubt, current.has_failed = current.doubt or FAILED, True
    if current.has_failed or is_output:
        pass
    elif not current.prompt or (current.is_open() and not (current.awaits_reply or current.printed_lines)):
        current.type(start, end)
        current.awaits_reply &= not current.is_open()
        return
    elif re.match(LOOKS_TYPED.get(language, r"\w++\s*+=(?!=)"), line.rstrip()) and (
        language in LOOKS_TYPED or not current.may_print_code
    ):
        doubt = current.doubt or ("this line may be typed or printed" if current.may_print_code else None)
        if current.printed_lines or doubt:
            found.append(current := Exchange(current.log, language, current.prompt, current.line, doubt))
        current.type(start, end)
        current.awaits_reply = False
        return
    if not ASIDE.match(line):
        current.printed_lines.append((start, end))


def _doubt_printed_prompts(found: list[Exchange]) -> None:
    doubt = None
    for exchange in found:
        exchange.doubt = exchange.doubt or doubt
        if exchange.may_print_code and re.search(
            f"[\"'].*{PROMPT[exchange.language]}", exchange.typed.string
        ):
            doubt = None if exchange.language == MAGMA else "the session may have printed this prompt itself"
