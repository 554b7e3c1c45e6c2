"""What was typed in a GAP log, and the values that GAP printed."""

import re

from certify.notation.scripts.sessions import CONDITIONAL, Exchange, exchanges
from certify.notation.systems import GAP
from certify.notation.text import Text

LOGGING = re.compile(r"(?:^|;)\s*(?:Input|Output)?LogTo\b")  # run again, it would overwrite the log


def prompted(log: str) -> list[Exchange]:
    """The exchanges of a log. What stands before the first prompt, such as GAP's banner, is passed over."""
    return exchanges(Text(log), GAP)[1:]


def unrunnable(exchange: Exchange) -> str | None:
    """Why what was typed has no meaning outside the log, if that is so."""
    if exchange.prompt.startswith("brk"):
        return "names may have other values in a break loop"
    if exchange.doubt == CONDITIONAL:
        return CONDITIONAL
    return "the statement is not finished" if exchange.is_open() else None


def printed_values(exchange: Exchange) -> list[str]:
    """What was printed, with the lines of each wrapped value joined."""
    values: list[list[str]] = []
    depth, goes_on = 0, False
    for start, end in exchange.printed_lines:
        line = exchange.log.string[start:end].rstrip()
        if not (goes_on or depth > 0):
            values.append([])
        goes_on = line.endswith(("\\", "*", "^"))
        values[-1].append(line[:-1].lstrip() if line.endswith("\\") else line.strip() + " ")
        depth += sum(map(line.count, "([<")) - sum(map(line.count, ")]>"))
    return ["".join(parts).strip() for parts in values]


def typed_lines(log: str) -> tuple[list[str], list[tuple[int, str]]]:
    """What to type again, each on its own line; and the lines of what is left out, with the reason."""
    lines, skipped = [""] * (log.count("\n") + 1), []
    for exchange in prompted(log):
        typed = exchange.typed
        if reason := unrunnable(exchange):
            skipped += [(exchange.line, reason)] * bool(typed.string.strip())
        elif not LOGGING.search(typed.string) and not typed.string.lstrip().startswith("?"):
            for start, end in exchange.typed_lines:
                ending = ";" * (exchange.prompt == "#@" and start < end)
                lines[exchange.log.position(start)[0] - 1] += log[start:end].rstrip("\n") + ending
    return lines, skipped
