"""Taking away what surrounds the mathematics: comments, prompts, bullets and the like."""

import re
from dataclasses import dataclass

from certify.notation.cycles import NAME
from certify.notation.formulas.latex import from_latex
from certify.notation.formulas.prose import holds_points
from certify.notation.limits import numbers
from certify.notation.systems import LATEX, MAGMA, MATHEMATICA, PAPER, PYTHON_SYSTEMS, SEMICOLON_SYSTEMS
from certify.notation.text import BLANK_LINES, Text, sketch
from certify.notation.values.arithmetic import span
from certify.notation.values.scope import Element, Scope

STRING = r""""[^"\n]*+"|'(?<![\w)\]}']')[^'\n]*+'"""
BLOCK_COMMENT = r"/\*(?:(?!/\*)[\s\S])*?\*/"
ASSIGNED = rf"{NAME}'*+[ \t]*+:?=(?!=)"
PROMPT = r"^[ \t]*+(?:gap>|brk>|sage:|\.\.\.\.?:|>>>|\.\.\.(?= |$)|In ?\[[0-9]+\]:=?|>(?= ++[^;\s]))"
BULLET = r"^[ \t]*+(?:[-*•]|[0-9]+[.):,;\t]|[a-z]\))[ \t]*+(?=[(\[\"]|" + ASSIGNED + ")"
CELL_NAME = rf'^[ \t]*+"?({NAME}\'?)"?(?:[ \t]*+[,;][ \t]*+|[ \t]++)(?="?[(\[])'
MODULE = r"(?<![\w.])(?:[a-z_]++\.){1,4}(?=Permutation\w*\(|Cycle\(|[A-Z]\w*Group\()"
STACKED = r"[\[<][ \t]*+\n(?:[ \t]*+(?:\([0-9, ]++\))++[ \t]*+\n){2,}+[ \t]*+[\]>]"
ELLIPSIS = r"(?<![0-9])(?:([0-9]++)[ ,]++)?([0-9]++)([ ,]*+)(?:\.\.\.|…|⋯)[ ,]*+([0-9]++)"


@dataclass(frozen=True)
class Exchange:
    """What was typed, and what the system then printed."""

    typed: Text
    printed: Text | None = None


def is_latex(scope: Scope, text: Text) -> bool:
    """Whether the text is to be read as LaTeX."""
    return scope.system == PAPER and (
        scope.notation == "latex" or bool(re.search(LATEX, sketch(text.string)))
    )


def without_comments(text: Text, system: str) -> Text:
    """The text with no comments or blank lines, and with lines that end in a backslash joined to the next."""
    if system == MATHEMATICA:
        comment = r"\(\*(?:(?!\(\*)[\s\S])*?\*\)|#.*"
    elif system in PYTHON_SYSTEMS:
        comment = r'#.*|"""[\s\S]*?"""'
    elif system == MAGMA:
        comment = rf"//.*|{BLOCK_COMMENT}|#(?!{NAME}[ \t]*+[;,)]).*"
    else:
        comment = rf"#.*|//.*|{BLOCK_COMMENT}" + (r"|%(?<!\\%).*" if system == PAPER else "")
    text = text.sub(
        rf"{comment}|```[a-z]*$|`|{STRING}", lambda found: found[0] if _is_string(found[0]) else ""
    )
    return text.sub(r"\\(?<!\\\\)[ \t]*+\n(?:> )?", "").sub(BLANK_LINES, "\n")


def _is_string(found: str) -> bool:
    return found[0] in "'\"" and not found.startswith('"""')


def tidied(text: Text, scope: Scope) -> Text:
    """The text in the grammar's own signs."""
    text = without_comments(_with_plain_names(text, scope), scope.system)
    if is_latex(scope, text):
        text = from_latex(text)
    text = text.sub(r"^[ \t]*+[-=*_~+─—][-=*_~+─— \t]{2,}+$", "", needs="-=*_~+─—")
    if scope.system == PAPER:
        return _paper(text, scope)
    if scope.system in PYTHON_SYSTEMS:
        return text.sub(MODULE, "", needs=".").sub(r"\(\*(?=[\w\[])", "(")
    if scope.system == MAGMA:  # the universe of a set or sequence, as in { G | x, y }, changes nothing
        text = text.sub(rf"([\[{{])\s*+{NAME}(?:\([0-9]++\))?\s*+\|", r"\1", needs="|")
    return text.sub(r"\\(?=[\[(])", "") if scope.system in SEMICOLON_SYSTEMS else text


def _with_plain_names(text: Text, scope: Scope) -> Text:
    """Generators with names such as `2F` or `turn left` get stand-ins that the grammar can read."""
    names = scope.group.names if scope.group else ()
    odd = {name for name in names if not re.fullmatch(NAME, name) and re.search(NAME, name)}
    if not odd:
        return text
    stand_ins = {name: f"_{i}_" for i, name in enumerate(sorted(odd))}
    for name, stand_in in stand_ins.items():
        scope.names[stand_in] = scope.names[name]
    choices = "|".join(map(re.escape, sorted(odd, key=lambda name: (-len(name), name))))
    return text.sub(rf"(?<![\w^\"])(?:{choices})(?![^\W⁰¹²³⁴⁵⁶⁷⁸⁹])", lambda name: stand_ins[name[0]])


def _paper(text: Text, scope: Scope) -> Text:
    text = text.sub("[⟨〈〈‹]", "<").sub("[⟩〉〉›]", ">")
    text = text.sub(r"\.(?<=[0-9]\.)0++(?=\s*+[,\]])", "")
    text = text.sub(r"⎛([^⎛⎞]*)⎞\s*+⎝([^⎛⎝⎠]*)⎠", r"(\1;\2)")
    with text.at():
        text = text.sub(ELLIPSIS, lambda dots: _filled_in(dots, scope), needs=".…⋯")
    text = text.sub(r"\(([0-9 \t]++)\n([0-9 \t]++)\)", _two_rows)
    text = text.sub(r"\[(?:\s*+\[[0-9\s]++\])++\s*+\]", lambda array: re.sub(r"\]\s+\[", "],[", array[0]))
    if stacked := re.search(STACKED, text.string):
        raise text.error(
            "put commas between these lines, or join them if they are one permutation", stacked.start()
        )
    return _with_plain_statements(text, scope)


def _with_plain_statements(text: Text, scope: Scope) -> Text:
    """Lists with bullets, tables of names and cycles, and sentences, as assignments."""
    bracketed = re.findall(r"^[^\n(\[]*+[(\[]\s*+[0-9)\]].*", text.string, re.MULTILINE)
    bracketed = [line for line in bracketed if holds_points(line) or "()" in line]
    if bracketed and all(re.match(BULLET, line) for line in bracketed):
        text = text.sub(BULLET, "")
    names = [re.match(CELL_NAME, line) for line in bracketed]
    if "=" not in text.string and all(name and _is_free(name[1], scope) for name in names):
        text = text.sub(CELL_NAME, r"\1 = ")
    text = text.sub(
        rf"(?:[≤∈≅]|(?<=[)>]) in )[ \t]*+{NAME}(?:\([0-9, ]+\))?(?=[ \t]*+(?:[,.;]|$))", "", needs="≤∈≅i"
    )
    text = text.sub(
        rf"\b(?:[Ll]et|and|where|with)\b[ \t]*+(?={ASSIGNED})|(?<=[),]) and (?=[(\[])", ";", needs="=d"
    )
    return text.sub(rf"(?<=[)\]>,])[ \t]*+(?={ASSIGNED})", ";", needs="=")


def _is_free(name: str, scope: Scope) -> bool:
    return not isinstance(scope.names.get(name), Element) and not scope.alphabet.spell(name)


def _filled_in(dots: re.Match[str], scope: Scope) -> str:
    """The numbers that 1, 3, ..., 9 stands for. If they do not come out, the dots stay and are an error."""
    before, first, last = numbers([dots[1] or dots[2], dots[2], dots[4]])
    step = first - before or (1 if last > first else -1)
    points = span(before, last, step, scope)
    scope.spend(3 * len(points) * len(dots[4]))
    return ("," if "," in dots[0] else " ").join(map(str, points)) if points[-1:] == [last] else dots[0]


def _two_rows(match: re.Match[str]) -> str:
    is_two_line = match[1].split() and sorted(match[1].split()) == sorted(match[2].split())
    return f"({match[1]};{match[2]})" if is_two_line else match[0]


def exchanges(text: Text, system: str) -> list[Exchange]:
    """A session cut at its prompts. Text without prompts is all typed."""
    if system == PAPER or not re.search(PROMPT, text.string, re.MULTILINE):
        return [Exchange(text)]
    found, start = [], 0
    prompts_then_rest = rf"(?:{PROMPT}.*+\n?)++((?:(?!{PROMPT}).*+(?:\n|\Z))*+)"
    for prompted in re.finditer(prompts_then_rest, text.string, re.MULTILINE):
        end = _end_of_typing(text.string, start, prompted.start(1), prompted.end(), system)
        printed = text.part(end, prompted.end()).sub(r"^[ \t]*+Out ?\[[0-9]+\][=:]", "").strip()
        found.append(Exchange(text.part(start, end).sub(PROMPT, ""), printed if printed.string else None))
        start = prompted.end()
    return found


def _end_of_typing(string: str, start: int, unprompted: int, end: int, system: str) -> int:
    """Lines without a prompt were typed as well if they finish a statement or make an assignment."""
    if re.search(rf"^{ASSIGNED}", string[unprompted:end], re.MULTILINE) and system != MAGMA:
        return end
    depth, position = _depth(string[start:unprompted]), unprompted
    finished = system not in SEMICOLON_SYSTEMS or string[start:unprompted].rstrip().endswith(";")
    for line in string[unprompted:end].splitlines(keepends=True):
        if depth <= 0 and finished and not re.match(rf"\s*+{NAME}\s*+(?:<[^<>]*>\s*+)?:=", line):
            break
        depth, position = depth + _depth(line), position + len(line)
        finished = system not in SEMICOLON_SYSTEMS or line.rstrip().endswith(";")
    return position


def _depth(string: str) -> int:
    code = re.sub(STRING, "", string)
    return sum(map(code.count, "([{")) - sum(map(code.count, ")]}"))
